package rewrite

import (
	"context"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Steps writes up the factorization by school methods, as far as they go. It says
// so where they stop.
func (f Factorization) Steps(ctx context.Context) (writeup.Derivation, error) {
	id, err := f.identity(ctx)
	if err != nil {
		return writeup.Derivation{}, err
	}
	b, r := id.writer(ctx, newWriteUp(ctx, "Factoring", id.typed)), id.ring(ctx)
	w := school.Working{From: id.typed}
	w.Unfold()
	if above, below, isFraction := overOneLine(r, &w); isFraction {
		sides := 0 // that have a working
		if len(w.Moves) > 0 {
			b.working(w)
		}
		for i, side := range []expr.Expr{above, below} {
			if own := factored(r, school.Working{From: side}, nil); len(own.Moves) > 0 {
				b.Say([]string{"Factor the numerator:", "Factor the denominator:"}[i])
				b.working(own)
				sides++
			}
		}
		if sides > 0 || len(w.Moves) > 0 && !w.Last().Equal(f.product) {
			b.Say("So")
		}
		if sides > 0 || len(w.Moves) == 0 || !w.Last().Equal(f.product) {
			b.showIdentity()
		}
	} else {
		w = factored(r, w, &f.product)
		if b.working(w); len(w.Moves) > 1 {
			b.Say("So #1.", writeup.InProse(stated(id.fact)))
		}
	}
	b.Fail(r.Err())
	b.sayConditions()
	b.Continue("#1", writeup.Words(f.remark()))
	whyNoFurther(b.Builder, r, r.Factored(r.Read(f.product)))
	sayNotes(b.Builder, f.Notes)
	return b.Done()
}

// whyNoFurther gives the discriminant of a factor that is a quadratic in one
// letter, if there is just one.
func whyNoFurther(b *writeup.Builder, r *ring.Ring, product ring.Product) {
	quadratics := slices.DeleteFunc(product.Factors, func(g multi.Factor) bool {
		vars := g.Poly.Vars()
		return len(vars) > 1 || g.Poly.Degree(vars[0]) != 2
	})
	if len(quadratics) != 1 {
		return
	}
	g := quadratics[0].Poly
	x := g.Vars()[0]
	value := g.Coeff(x, 1).Pow(2).Sub(g.Coeff(x, 2).Mul(g.Coeff(x, 0)).Mul(multi.Int(4)))
	coefficient := func(power int) expr.Expr { return r.Polynomial(g.Coeff(x, power)) }
	worked := expr.Sub(expr.Pow(coefficient(1), expr.Int(2)), expr.Mul(expr.Int(4), coefficient(2), coefficient(0)))
	b.Continue("The discriminant of #1 is $!#2 = #3$, which is not a square.", writeup.Math(r.Polynomial(g)), writeup.Math(worked), writeup.Math(r.Polynomial(value)))
}

// overOneLine carries the working on to a polynomial, or else to one fraction of them.
func overOneLine(r *ring.Ring, w *school.Working) (above, below expr.Expr, ok bool) {
	e := w.Last()
	switch {
	case isPolynomial(e):
		return above, below, false
	case e.Kind() == expr.KindDiv && isPolynomial(e.Arg(0)) && isPolynomial(e.Arg(1)):
		return e.Arg(0), e.Arg(1), true
	}
	result := r.Fraction(r.Lowest(r.Read(e)))
	w.Simplify(r, result)
	if isPolynomial(result) {
		return above, below, false
	} else if result.Kind() == expr.KindNeg {
		result = result.Arg(0)
	}
	return result.Arg(0), result.Arg(1), true
}

// isPolynomial reports whether e is one as it stands.
func isPolynomial(e expr.Expr) bool {
	k, isNumber := e.Arg(1).Rat()
	switch e.Kind() {
	case expr.KindRoot, expr.KindAbs:
		return false
	case expr.KindDiv:
		return isNumber && isPolynomial(e.Arg(0))
	case expr.KindPow:
		return (!isNumber && len(e.Arg(1).Variables()) == 0 || isNumber && k.IsInt() && k.Sign() >= 0) && isPolynomial(e.Arg(0))
	case expr.KindSum, expr.KindProduct:
		return true
	case expr.KindFactorial, expr.KindBinomial:
		return len(e.Variables()) == 0
	}
	return !slices.ContainsFunc(e.Args(), func(a expr.Expr) bool { return !isPolynomial(a) })
}

// factored carries a working on to the irreducible factors of the polynomial that
// it has reached. They are written as product, unless that is nil.
func factored(r *ring.Ring, w school.Working, product *expr.Expr) school.Working {
	whole := r.Lowest(r.Read(w.Last()))
	bySchool, complete := w.Factor(r, nil), r.Factored(whole)
	rule := school.Gather
	if slices.ContainsFunc(bySchool.Factors, func(f multi.Factor) bool { return complete.Power(f.Poly) == 0 }) && bySchool.Content.Sign() != 0 {
		rule = school.NoMethod
	}
	if product == nil {
		w.End(rule, r.Product(complete))
	} else {
		w.End(rule, *product)
	}
	return w
}
