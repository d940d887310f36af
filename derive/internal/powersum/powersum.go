// Package powersum reads a formula as a sum of multiples of powers of one variable,
// whose exponents may be symbolic. What it gives is a suggestion; nothing rests on it.
package powersum

import (
	"context"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Term is Coeff times the variable to the power Exponent. Neither has the variable.
type Term struct{ Coeff, Exponent expr.Expr }

// IsConstant reports whether the exponent of t is 0.
func (t Term) IsConstant() bool { return t.Exponent.Equal(expr.Int(0)) }

// A Reader reads formulas under assumptions. It uses them to split powers, and to give
// a power of −1 its value.
type Reader struct {
	Assume   []expr.Relation
	Integers []string
}

// Terms returns the terms of e for x > 0, with distinct exponents. It reports false if e is no such sum.
func (r Reader) Terms(ctx context.Context, e expr.Expr, x string) ([]Term, bool) {
	r.Assume = slices.DeleteFunc(slices.Clone(r.Assume), func(a expr.Relation) bool { return a.Difference().Has(x) })
	r.Assume = append(r.Assume, expr.Relation{Left: expr.Var(x), Op: expr.Greater})
	g, f, ok := r.Open(ctx, e)
	if !ok {
		return nil, false
	}
	powers := map[multi.Var]multi.Poly{} // the exponent of each atom that is a power of x
	for v, atom := range g.Atoms() {
		switch {
		case !atom.Expr.Has(x):
		case atom.Kind == kernel.Real:
			powers[multi.Var(v)] = multi.Int(1)
		case atom.Kind == kernel.Power && g.Expr(atom.Base).Equal(expr.Var(x)):
			powers[multi.Var(v)] = atom.Exponent
		default:
			return nil, false
		}
	}
	split := func(monomial multi.Poly) (rest, exponent multi.Poly) {
		for v, each := range powers {
			d := monomial.Degree(v)
			monomial, exponent = monomial.Coeff(v, d), exponent.Add(each.Mul(multi.Int(int64(d))))
		}
		return monomial, exponent
	}
	scale, lowered := multi.Int(1).Frac(), multi.Poly{}
	for _, d := range f.Den() {
		rest, exponent := split(d.Poly)
		if !exponent.IsZero() && d.Poly.Len() > 1 {
			return nil, false
		}
		inverse, _ := rest.Frac().Pow(-d.Power)
		scale, lowered = scale.Mul(inverse), lowered.Add(exponent.Mul(multi.Int(int64(d.Power))))
	}
	var coeffs, exponents []multi.Poly
	for _, monomial := range f.Num().Terms() {
		rest, exponent := split(monomial)
		if i := slices.IndexFunc(exponents, exponent.Equal); i >= 0 {
			coeffs[i] = coeffs[i].Add(rest)
		} else {
			coeffs, exponents = append(coeffs, rest), append(exponents, exponent)
		}
	}
	terms := make([]Term, len(coeffs))
	for i := range terms {
		terms[i] = Term{Write(ctx, g, coeffs[i].Frac().Mul(scale)), g.Expr(exponents[i].Sub(lowered))}
	}
	return terms, true
}

// Open returns the normal form of e, in lowest terms, with the values that are assumed of
// powers of −1. It takes a symbolic power of 0 to be 0, and any other base not to be 0.
func (r Reader) Open(ctx context.Context, e expr.Expr) (*kernel.Goal, multi.Frac, bool) {
	c := kernel.Claim{Relation: expr.Relation{Left: e}, Assume: slices.Clip(r.Assume), Integers: r.Integers}
	for part := range e.All() {
		if part.Kind() == expr.KindPow && len(part.Arg(0).Variables()) > 0 && len(part.Arg(1).Variables()) > 0 {
			c.Assume = append(c.Assume, expr.Relation{Left: part.Arg(0), Op: expr.NotEqual})
		}
	}
	g, err := kernel.Open(ctx, c)
	if err != nil {
		return nil, multi.Frac{}, false
	}
	f, atoms := g.Difference(), g.Atoms()
	for v, atom := range atoms {
		if atom.Kind == kernel.Unsplit && atom.Base.IsZero() {
			f = f.WithNum(f.Num().Substitute(multi.Var(v), multi.Poly{}))
		}
	}
	for _, l := range g.Given() {
		vars := l.Poly().Vars()
		if len(vars) != 1 || atoms[vars[0]].Kind != kernel.Power || !atoms[vars[0]].Base.Equal(multi.Int(-1)) {
			continue
		}
		for _, value := range []multi.Poly{multi.Int(1), multi.Int(-1)} {
			if other, _ := l.Poly().Substitute(vars[0], value.Neg()).Rat(); other != nil && !expr.Sign(other.Sign()).Implies(l.Signs()) {
				f = f.WithNum(f.Num().Substitute(vars[0], value))
			}
		}
	}
	f = f.Cancel()
	return g, f, f.Num().Err() == nil
}

// Simplified returns e as a product of powers, or as it is if it has no normal form.
func (r Reader) Simplified(ctx context.Context, e expr.Expr) expr.Expr {
	if g, f, ok := r.Open(ctx, e); ok {
		return Write(ctx, g, f)
	}
	return e
}

// Centre returns the base of the first symbolic power in e that depends on x, and the x at
// which that is 0. It reports false unless there is one, and it is x or −x plus a constant.
func (r Reader) Centre(ctx context.Context, e expr.Expr, x string) (base, centre expr.Expr, ok bool) {
	for part := range e.Unfold().All() {
		if base = part.Arg(0); part.Kind() != expr.KindPow || !base.Has(x) || len(part.Arg(1).Variables()) == 0 {
			continue
		}
		for _, zero := range []expr.Expr{expr.Sub(expr.Var(x), base), expr.Add(expr.Var(x), base)} {
			if centre = (Reader{Integers: r.Integers}).Simplified(ctx, zero); !centre.Has(x) {
				return base, centre, true
			}
		}
		break
	}
	return base, expr.Int(0), false
}
