package zpoly

// The gcd g of a and b is found modulo primes. For a prime that divides
// neither leading coefficient, the gcd of the images is a multiple of the
// image of g, and for all but finitely many primes equals it. So one coprime
// pair of images proves g = 1; otherwise the images of least degree are
// joined by the Chinese remainder theorem until they stop changing, and the
// result is g if it divides both a and b.

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/poly/internal/modp"
)

// GCD returns the primitive greatest common divisor of a and b, with a
// positive leading coefficient. That of two zeros is zero.
func GCD(ctx context.Context, a, b Poly) (Poly, error) {
	_, a = a.Primitive()
	_, b = b.Primitive()
	if len(a) == 0 {
		return b, nil
	}
	if len(b) == 0 || a.Compare(b) == 0 {
		return a, nil
	}
	va, vb := a.Valuation(), b.Valuation()
	if a, b = a[va:], b[vb:]; len(a) < len(b) {
		a, b = b, a
	}
	g, err := modularGCD(ctx, a, b)
	if err != nil {
		return nil, err
	}
	return append(Zeros(min(va, vb)), g...), nil
}

// modularGCD is GCD for primitive a and b, where b has the lesser degree.
func modularGCD(ctx context.Context, a, b Poly) (Poly, error) {
	var g Poly // the gcd with leading coefficient lead, modulo modulus
	var lead, modulus *big.Int
	for f := range modp.LargePrimes() {
		if f.Reduce(a.Lead()) == 0 || f.Reduce(b.Lead()) == 0 {
			continue
		}
		image, err := f.GCD(ctx, f.Image(a), f.Image(b))
		switch {
		case err != nil:
			return nil, err
		case image.Degree() == 0:
			return Poly{One}, nil
		case len(image) == len(b):
			// Either b is the gcd, or the prime is of no use.
			if ok, err := a.DivisibleBy(ctx, b); ok || err != nil {
				return b, err
			}
			continue
		case g == nil || len(image) < len(g):
			g, modulus = Zeros(len(image)), big.NewInt(1)
		case len(image) > len(g):
			continue
		}
		if lead == nil {
			lead = IntGCD(a.Lead(), b.Lead())
		}
		if g.join(modulus, f, f.Scale(image, f.Reduce(lead))) {
			continue
		}
		_, candidate := g.Primitive()
		ok, err := b.DivisibleBy(ctx, candidate)
		if ok {
			ok, err = a.DivisibleBy(ctx, candidate)
		}
		if ok || err != nil {
			return candidate, err
		}
	}
	panic("unreachable: the primes do not run out")
}

// join updates a, known modulo modulus, to agree with image too, and
// multiplies modulus by the prime. It reports whether a changed.
func (a Poly) join(modulus *big.Int, f modp.Field, image modp.Poly) (changed bool) {
	inverse := f.Inverse(f.Reduce(modulus))
	for i, c := range a {
		step := int64(f.Times(f.Diff(image[i], f.Reduce(c)), inverse))
		if step == 0 {
			continue
		}
		if step > int64(f)/2 {
			step -= int64(f)
		}
		z := big.NewInt(step)
		a[i], changed = z.Add(c, z.Mul(z, modulus)), true
	}
	modulus.Mul(modulus, big.NewInt(int64(f)))
	return changed
}
