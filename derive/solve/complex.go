package solve

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/nonreal"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A ComplexRoot is a root that is not real. Each part is rounded by itself. Its Real
// is the part itself if it has a closed form, and otherwise a rational with those digits.
type ComplexRoot struct {
	Re           Value `json:"re"`
	Im           Value `json:"im"`
	Multiplicity int   `json:"multiplicity"`

	factor poly.Poly // of which it is a root
}

func (z ComplexRoot) isRounded() bool { return z.Re.Rounded || z.Im.Rounded }

// WithComplex returns s with the roots that are not real, by rising real part and with
// each pair of conjugates together. Those of a quadratic factor have closed forms, which
// the kernel has checked.
func (s Solution) WithComplex(ctx context.Context) (Solution, error) {
	if s.Complex = []ComplexRoot{}; s.Degree < 1 {
		return s, nil
	}
	p, err := s.withoutPoles(ctx)
	if err != nil || p.Degree() < 2 {
		return s, err
	}
	factors, err := closed.CheapFactors(ctx, p)
	if err != nil {
		return Solution{}, err
	}
	var upper []ComplexRoot
	for _, f := range factors {
		parts, err := f.Poly.SquareFree(ctx)
		if err != nil {
			return Solution{}, err
		}
		for _, part := range parts {
			found, err := upperRoots(ctx, part.Poly, s.digits)
			if err != nil {
				return Solution{}, err
			}
			for _, z := range found {
				z.Multiplicity, z.factor = f.Multiplicity*part.Multiplicity, part.Poly
				upper = append(upper, z)
			}
		}
	}
	order := func(a, b Value) int {
		if a.Decimal == b.Decimal {
			return 0
		}
		side, _ := a.Real.Cmp(ctx, b.Real) // it fails only if ctx ends
		return side
	}
	slices.SortStableFunc(upper, func(z, w ComplexRoot) int { return cmp.Or(order(z.Re, w.Re), order(z.Im, w.Im)) })
	for _, z := range upper {
		conjugate := z
		if conjugate.Im, err = negated(ctx, z.Im); err != nil {
			return Solution{}, err
		}
		s.Complex = append(s.Complex, conjugate, z)
	}
	return s, ctx.Err()
}

// withoutPoles returns the equation's polynomial, less the factors that a denominator has.
func (s Solution) withoutPoles(ctx context.Context) (poly.Poly, error) {
	p := s.poly
	for _, shared := range s.divisors {
		for shared.Degree() > 0 {
			var err error
			if shared, err = poly.GCD(ctx, p, shared); err != nil {
				return p, err
			}
			p, _, _ = p.DivMod(shared) // which is not 0
		}
	}
	return p, nil
}

// upperRoots returns the roots of a square-free f that lie above the real axis.
func upperRoots(ctx context.Context, f poly.Poly, digits int) (all []ComplexRoot, err error) {
	if f.Degree() == 2 {
		return upperQuadraticRoots(ctx, f, digits)
	}
	found, err := nonreal.Find(ctx, f, digits)
	written := func(part nonreal.Part) (v Value) {
		if err == nil {
			v, err = valueOf(ctx, roots.FromRat(part.Value), digits)
		}
		if !part.Exact {
			v.Exact = ""
		}
		return v
	}
	for _, z := range found {
		all = append(all, ComplexRoot{Re: written(z.Re), Im: written(z.Im)})
	}
	return all, err
}

func upperQuadraticRoots(ctx context.Context, f poly.Poly, digits int) ([]ComplexRoot, error) {
	f = monic(f)
	re := new(big.Rat).Quo(f.Coeff(1), big.NewRat(-2, 1))
	square := f.Eval(re)
	if square.Sign() <= 0 {
		return nil, nil
	}
	var z ComplexRoot
	var err error
	if z.Re, err = valueOf(ctx, roots.FromRat(re), digits); err != nil {
		return nil, err
	}
	if z.Im, err = surdValue(ctx, closed.Sqrt(square), digits); err != nil {
		return nil, err
	}
	b := writeup.NewBuilder(ctx, "")
	b.Prove("#1 = (x - #2)^2 + #3^2", f.Expr("x"), z.Re.form, z.Im.form)
	_, err = b.Done()
	return []ComplexRoot{z}, err
}

// negated returns −v, for a positive v that is rational or the square root of a rational.
func negated(ctx context.Context, v Value) (Value, error) {
	if r, ok := v.Real.Rat(); ok {
		v.Real = roots.FromRat(r.Neg(r))
	} else if both, err := roots.Find(ctx, v.Real.Poly()); err != nil {
		return v, err
	} else {
		v.Real = both[0].Real
	}
	if v.Decimal = "-" + v.Decimal; v.Exact != "" {
		v.setForm(expr.Neg(v.form))
	}
	return v, nil
}
