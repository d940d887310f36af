package literal

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/regions"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// The working. It is made for every solution, since it is also the kernel's check.

func (w *solver) working() ([]writeup.Block, error) {
	b, x := writeup.NewBuilder(w.ctx, ""), writeup.Math(expr.Var(w.unknown))
	if w.squaring != nil {
		w.squaring.Show(b, w.typed, w.unknown)
	}
	p := w.toOneSide(b)
	sign, _ := w.Primitive(w.Reduce(multi.Product(w.product.Factors).Frac()).Num())
	own, _ := w.Primitive(p)
	product := ring.Product{Content: own.Quo(own, sign), Factors: w.product.Factors}
	b.Prove("#1 = #2", w.inX(p), w.Product(product))
	if p.Degree(w.X) == 1 {
		w.isolate(b, p)
	} else {
		w.show(b, "Bring all terms to one side:", w.inX(p), expr.Expr{})
		w.explainFactors(b, p, product)
	}
	for _, s := range w.shapes {
		w.check(b, s)
	}
	if r, ok := w.signCondition(); ok && len(r.Difference().Variables()) > 0 {
		b.Say("Squaring loses a sign, so a solution also needs #1.", writeup.Stated(r))
	}
	if len(w.Poles) > 0 {
		b.Say("No value of #1 may make a denominator $0$.", x)
	}
	d, err := b.Done()
	return d.Blocks, w.Fail(err)
}

func (w *solver) inX(p multi.Poly) expr.Expr { return w.In(p.Frac(), w.X) }

// show displays the next form of the equation, unless that is how it stands.
func (w *solver) show(b *writeup.Builder, action string, left, right expr.Expr, args ...writeup.Text) {
	next := expr.Relation{Left: left, Op: expr.Equal, Right: right}
	if turned := (expr.Relation{Left: right, Op: expr.Equal, Right: left}); next.String() != w.equation.String() && turned.String() != w.equation.String() {
		b.Say(action, args...)
		b.Show(writeup.Equation, "#1 = #2", left, right)
	}
	w.equation = next
}

// toOneSide clears any denominators. It returns left − right with coprime whole numbers, and
// with a positive first term.
func (w *solver) toOneSide(b *writeup.Builder) multi.Poly {
	content, p := w.Primitive(w.Poly)
	if content.Sign() == 0 {
		content = big.NewRat(1, 1)
	}
	b.Prove("#1 #2 = #3 #4", w.Polynomial(w.Below), w.equation.Difference(), expr.Num(content), w.inX(p))
	if w.Below.IsConst() && content.IsInt() {
		return p
	}
	r := ring.New(w.ctx, w.Options)
	multiplier, cleared := school.Cleared(r, w.equation)
	if r.Err() == nil && !multiplier.Equal(expr.Int(1)) {
		b.Prove("#1 #2 = #3", multiplier, w.equation.Difference(), cleared.Difference())
		w.show(b, "Multiply both sides by #1:", cleared.Left, cleared.Right, writeup.Math(multiplier))
	}
	return p
}

// isolate solves a linear p = 0 as a formula is rearranged.
func (w *solver) isolate(b *writeup.Builder, p multi.Poly) {
	x, c, rest := writeup.Math(expr.Var(w.unknown)), p.Coeff(w.X, 1), p.Coeff(w.X, 0).Neg()
	if w.Polynomial(rest).Kind() == expr.KindNeg && c.Len() > 1 && w.Polynomial(c.Neg()).Arg(0).Kind() != expr.KindNeg {
		c, rest = c.Neg(), rest.Neg()
	}
	w.show(b, "Collect the terms in #1 on one side, and the rest on the other:", w.TermIn(c.Frac(), w.X, 1), w.Polynomial(rest), x)
	if w.mayBeZero(w.Polynomial(c)) {
		b.Say("Where #1, divide by #2. Where it is $0$, the equation says that $0 = #3$, whatever #4 is.",
			writeup.Stated(w.nonzero(c)), writeup.Math(w.Polynomial(c)), writeup.Math(w.Polynomial(rest)), x)
	} else if !c.Equal(multi.Int(1)) {
		b.Say("Then divide by #1.", writeup.Math(w.Polynomial(c)))
	}
}

func (w *solver) mayBeZero(e expr.Expr) bool {
	return slices.ContainsFunc(e.Variables(), func(name string) bool { return name != "pi" })
}

func (w *solver) nonzero(p multi.Poly) expr.Relation {
	return regions.Relation(w.Ring, p, expr.NotEqual)
}

// explainFactors factors p, if it splits, and says how each factor is solved.
func (w *solver) explainFactors(b *writeup.Builder, p multi.Poly, product ring.Product) {
	splits := len(product.Factors) > 1 || slices.ContainsFunc(product.Factors, func(f multi.Factor) bool { return f.Power > 1 })
	if splits {
		b.Say("Factor:")
		b.Step("#1 = #2", w.inX(p), w.Product(product))
		b.Say("A product is $0$ just when one of its factors is.")
	}
	for _, f := range product.Factors {
		subject := writeup.Words("This")
		if splits {
			subject = b.Text("The factor #1", writeup.Math(w.inX(f.Poly)))
		}
		w.explainFactor(b, subject, f.Poly)
	}
}

// explainFactor says how a factor is solved, and then what is left of it as its degree drops.
func (w *solver) explainFactor(b *writeup.Builder, subject writeup.Text, factor multi.Poly) {
	if factor.Degree(w.X) == 0 {
		b.Say("#1 does not have #2. If it is $0$, the equation says nothing of #2.", subject, writeup.Math(expr.Var(w.unknown)))
	}
	for n := factor.Degree(w.X); n > 0; n-- {
		if i := slices.IndexFunc(w.shapes, func(s shape) bool { return s.factor.Equal(factor) && s.poly.Degree(w.X) == n }); i >= 0 {
			w.explain(b, subject, w.shapes[i])
		}
	}
}

// check proves that the roots of a shape are roots. Where there is one for a quadratic or an
// even power, what is left is a multiple of what the region has found to be 0.
func (w *solver) check(b *writeup.Builder, s shape) {
	n := s.poly.Degree(w.X)
	for _, root := range s.roots {
		value, rest := w.Polynomial(s.poly).Substitute(map[string]expr.Expr{w.unknown: root.formula}), expr.Expr{}
		if len(s.roots) == 1 && n == 2 {
			rest = b.Expr("-#1/(4*#2)", w.Polynomial(w.Discriminant(s.poly, w.X)), w.Polynomial(s.poly.Coeff(w.X, 2)))
		} else if root.formula.Equal(expr.Expr{}) && n%2 == 0 {
			rest = w.Polynomial(s.poly.Coeff(w.X, 0))
		}
		_, err := gate.Prove(w.ctx, kernel.NewClaim(expr.Relation{Left: value, Op: expr.Equal, Right: rest}))
		b.Fail(err)
	}
}

// explain says how a factor is solved where it has this shape.
func (w *solver) explain(b *writeup.Builder, subject writeup.Text, s shape) {
	x, n := writeup.Math(expr.Var(w.unknown)), s.poly.Degree(w.X)
	coefficient := func(power int) expr.Expr { return w.Polynomial(s.poly.Coeff(w.X, power)) }
	if n < s.factor.Degree(w.X) {
		subject = b.Text("Where its leading coefficient is $0$, what is left is #1. That", writeup.Math(w.inX(s.poly)))
	} else if !s.poly.Equal(s.factor) {
		subject = b.Text("#1 comes to #2. That", subject, writeup.Math(w.inX(s.poly)))
	}
	var where writeup.Text
	if w.mayBeZero(coefficient(n)) {
		where = b.Text("where #1,", writeup.Stated(w.nonzero(s.poly.Coeff(w.X, n))))
		where = slices.Concat(where, writeup.Words(" "))
	}
	switch {
	case n == 1:
		b.Say("#1 is linear in #2, so #3its root is #4.", subject, x, where, writeup.Math(s.roots[0].formula))
	case s.poly.Coeff(w.X, n-1).IsZero() && len(s.poly.In(w.X)) == 2 && !s.poly.Coeff(w.X, 0).IsZero():
		b.Say("#1 has #2 only once, so #3it is $0$ just when $#2^#4 = #5$.", subject, x, where, writeup.Math(expr.Int(int64(n))), writeup.Math(w.purePower(s.poly)))
		if n%2 == 0 {
			b.Continue("That has two roots if the right side is positive, one if it is $0$, and none if it is negative.")
		}
	case n == 2:
		b.Say("#1 is a quadratic in #2, and its discriminant is", subject, x)
		typed, discriminant := b.Expr("#2^2 - 4*#1*#3", coefficient(2), coefficient(1), coefficient(0)), w.Polynomial(w.Discriminant(s.poly, w.X))
		if typed.String() == discriminant.String() {
			b.Show(writeup.Prose, "#1", typed)
		} else {
			b.Step("#1 = #2", typed, discriminant)
		}
		b.Say("So #1the quadratic formula gives two roots if that is positive, one if it is $0$, and none if it is negative.", where)
	default:
		b.Say("#1 has no other letter, and is solved as any such equation is.", subject)
	}
}
