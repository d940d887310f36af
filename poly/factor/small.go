package factor

// A factor of degree 1 or 2 over Z splits modulo p into factors of
// x^(p²) - x. If each of those occurs just once, they can be lifted one by
// one, and tried alone and in pairs. For most polynomials some small prime
// leaves nothing to try.

import (
	"context"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/internal/modp"
	"github.com/tusi/tusi/poly/internal/padic"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// Small returns the distinct irreducible factors of p of degree 1 and 2, in
// the form and order that [Of] gives them. It is quick even when the degree
// is high or the other factors are hard to find. The error for p = 0 is
// [poly.ErrZero].
func Small(ctx context.Context, p poly.Poly) ([]poly.Poly, error) {
	if p.IsZero() {
		return nil, poly.ErrZero
	}
	_, a := integers(p).Primitive()
	var found []zpoly.Poly
	if a[0].Sign() == 0 {
		a, found = a[a.Valuation():], []zpoly.Poly{{zpoly.Zero, zpoly.One}}
	}
	// The square-free parts are dear at high degree, and seldom needed.
	more, settled, err := smallFactors(ctx, a, false)
	if err != nil {
		return nil, err
	}
	if found = append(found, more...); !settled {
		parts, err := a.SquareFree(ctx)
		if err != nil {
			return nil, err
		}
		for _, part := range parts {
			if more, _, err = smallFactors(ctx, part.Base, true); err != nil {
				return nil, err
			}
			found = append(found, more...)
		}
	}
	slices.SortFunc(found, zpoly.Poly.Compare)
	factors := make([]poly.Poly, len(found))
	for i, f := range found {
		factors[i] = public(f)
	}
	return factors, nil
}

// Primes up to smallPrimes are compared, unless one leaves so little to lift
// (cheapLift bits in all) that trying another would cost more.
const (
	smallPrimes = 40
	cheapLift   = 200
)

// smallFactors finds the small factors of a primitive a with a(0) ≠ 0. Unless
// a is square-free, no prime may suit, and then settled is false.
func smallFactors(ctx context.Context, a zpoly.Poly, squareFree bool) (_ []zpoly.Poly, settled bool, _ error) {
	if a.Degree() == 0 {
		return nil, true, nil
	}
	var prime modp.Field
	var fewest modp.Poly
	for p := range modp.PrimesAbove(2) {
		cheap := fewest != nil && fewest.Degree()*normBits(a) < cheapLift
		if cheap || p > smallPrimes && (fewest != nil || !squareFree) {
			break
		}
		part, err := smallPart(ctx, p, a)
		if err != nil || part.Degree() == 0 {
			return nil, true, err
		}
		if part != nil && (fewest == nil || len(part) < len(fewest)) {
			prime, fewest = p, part
		}
	}
	if fewest == nil {
		return nil, false, nil
	}
	factors, err := liftSmall(ctx, a, prime, fewest)
	return factors, true, err
}

// smallPart returns the product of the factors of degree 1 and 2 of a modulo
// p, or nil if one is repeated or p lowers the degree.
func smallPart(ctx context.Context, p modp.Field, a zpoly.Poly) (modp.Poly, error) {
	x, image := modp.Poly{0, 1}, p.Image(a)
	if len(image) < len(a) {
		return nil, nil
	}
	part, err := p.GCD(ctx, image, p.Sub(p.Modulo(image).Pow(x, uint64(p*p)), x))
	if err != nil {
		return nil, err
	}
	if repeated, err := p.GCD(ctx, p.Derivative(image), part); repeated.Degree() != 0 {
		return nil, err
	}
	return part, nil
}

// liftSmall returns the small factors of a, given its smallPart.
func liftSmall(ctx context.Context, a zpoly.Poly, p modp.Field, part modp.Poly) ([]zpoly.Poly, error) {
	splitting, err := p.Split(ctx, part)
	if err != nil {
		return nil, err
	}
	images, err := splitting.Factors(ctx)
	if err != nil {
		return nil, err
	}
	tower := padic.NewTower(p, normBits(a)+40)
	var factors, single []zpoly.Poly // single: linear, and in no factor so far
	for _, image := range images {
		f, err := tower.SmallFactor(ctx, a, image)
		if err != nil {
			return nil, err
		}
		g, err := assemble(ctx, a, tower.Top(), []zpoly.Poly{f})
		for i := 0; g == nil && err == nil && f.Degree() == 1 && i < len(single); i++ {
			g, err = assemble(ctx, a, tower.Top(), []zpoly.Poly{f, single[i]})
		}
		switch {
		case err != nil:
			return nil, err
		case g != nil:
			factors = append(factors, g)
		case f.Degree() == 1:
			single = append(single, f)
		}
	}
	return factors, nil
}
