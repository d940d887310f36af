package solve

// The polynomials that a formula solves: a(x − h)ⁿ + c by taking roots, a quadratic,
// and any such polynomial in a power of x − h.

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

const byDiscriminant, byQuadraticFormula school.Rule = "discriminant", "quadratic formula"

// hasFormula reports whether g, which is not constant, is solved by quadratics and by taking roots.
func hasFormula(g poly.Poly) bool { return closed.IsComposed(g) }

// shiftedPower returns h and c, if g = 0 says that (x − h)ⁿ = c.
func shiftedPower(g poly.Poly) (h, c *big.Rat, ok bool) {
	g = monic(g)
	h = new(big.Rat).Quo(g.Coeff(g.Degree()-1), big.NewRat(int64(-g.Degree()), 1))
	q, k := closed.InPower(g.Shift(h))
	return h, q.Neg().Coeff(0), k == g.Degree()
}

// isolate solves an equation in which the unknown occurs once.
func (t teacher) isolate(equation expr.Relation, g poly.Poly) {
	n := g.Degree()
	h, c, _ := shiftedPower(g)
	// The base keeps whole coefficients, as in (2x − 1)² = 5.
	scale := new(big.Rat).SetInt(h.Denom())
	base := poly.New(scale, new(big.Rat).Neg(new(big.Rat).SetInt(h.Num())))
	for range n {
		c.Mul(c, scale)
	}
	power := ring.Raised(base.Expr(t.Unknown), n)
	factor := new(big.Rat).Quo(g.Coeff(n), new(big.Rat).SetInt(new(big.Int).Exp(h.Denom(), big.NewInt(int64(n)), nil)))
	t.Prove("#1 = #2 (#3 - #4)", equation.Difference(), expr.Num(factor), power, expr.Num(c))
	alone := expr.Relation{Left: power, Op: expr.Equal, Right: expr.Num(c)}.String()
	if alone != equation.String() {
		t.Say("Get the power by itself:")
	}
	if alone != equation.String() || alone == t.Equation {
		t.Show(writeup.Equation, "#1 = #2", power, expr.Num(c))
	}
	t.takeRoots(base, n, closed.Rational(c))
}

// takeRoots solves baseⁿ = c, which has just been stated, for a linear base.
func (t teacher) takeRoots(base poly.Poly, n int, c closed.Surd) {
	if n%2 == 0 && c.Sign() < 0 {
		t.Continue("But $!#1 < 0$, and an even power is never negative. So this gives no real root.", writeup.Math(c.Expr()))
		return
	}
	root := closed.Radical(c, n)
	values := []expr.Expr{root}
	if n%2 == 0 && c.Sign() > 0 {
		values = []expr.Expr{expr.Neg(root), root}
	}
	var ofBase, ofX []writeup.Text
	for _, value := range values {
		t.Prove("#1^#2 = #3", value, expr.Int(int64(n)), c.Expr())
		ofBase = append(ofBase, t.Text("$#1 = #2$", writeup.Math(base.Expr(t.Unknown)), writeup.Math(value)))
		if base.Coeff(0).Sign() != 0 {
			x := expr.Div(expr.Add(expr.Num(base.Neg().Coeff(0)), value), expr.Num(base.Coeff(1)))
			if simple, isRational := ring.Rational(t.ring.Read(x)); isRational {
				x = expr.Num(simple)
			} else if x.Arg(1).Equal(expr.Int(1)) {
				x = x.Arg(0)
			}
			t.Prove("#1 = #2", polyAt(base, x), value)
			ofX = append(ofX, t.Text("$#1 = #2$", writeup.Math(t.x), writeup.Math(x)))
		}
	}
	kind := map[int]string{2: "square roots", 3: "cube roots"}[n]
	sentence := t.Text("Taking #1 gives #2", writeup.Words(cmp.Or(kind, "roots")), writeup.Join(ofBase, " or "))
	if ofX != nil {
		sentence = t.Text("#1, so #2", sentence, writeup.Join(ofX, " or "))
	}
	t.Continue("#1.", sentence)
}

// byFormula solves g = 0, where g has a formula. It calls g by a noun, such as "factor", or
// else it is all of the equation.
func (t teacher) byFormula(g poly.Poly, noun string) {
	q, k := closed.InPower(g)
	x := poly.Ints(1, 0)
	subject := writeup.Words("The equation")
	if noun != "" {
		subject = t.Text("The "+noun+" #1", writeup.Math(g.Expr(t.Unknown)))
	}
	switch {
	case q.Degree() > 2:
		t.bySubstitution(g, g.Expr(t.Unknown), subject)
	case q.Degree() == 1:
		c := new(big.Rat).Quo(q.Neg().Coeff(0), q.Coeff(1))
		t.Prove("#1 = #2 (#3 - #4)", g.Expr(t.Unknown), expr.Num(q.Coeff(1)), ring.Raised(t.x, k), expr.Num(c))
		if noun != "" {
			t.Say("#1 is $0$ where $#2 = #3$.", subject, writeup.Math(ring.Raised(t.x, k)), writeup.Math(expr.Num(c)))
		} else {
			t.Say("This says that $#1 = #2$.", writeup.Math(ring.Raised(t.x, k)), writeup.Math(expr.Num(c)))
		}
		t.takeRoots(x, k, closed.Rational(c))
	case k == 1:
		t.Say("#1 is a quadratic.", subject)
		t.quadraticFormula(q)
	default:
		u := phrase.FreeNames([]string{"u", "v", "w"}, t.isTaken)()
		t.Prove("#1 = #2", g.Expr(t.Unknown), polyAt(q, ring.Raised(t.x, k)))
		t.Say("#1 is a quadratic in disguise: with $#2 = #3$ it is #4.", subject, writeup.Math(expr.Var(u)), writeup.Math(ring.Raised(t.x, k)), writeup.Math(q.Expr(u)))
		for i, value := range t.quadraticFormula(q) {
			t.Say([]string{"So $#1 = #2$.", "Or else $#1 = #2$."}[i], writeup.Math(ring.Raised(t.x, k)), writeup.Math(value.Expr()))
			t.takeRoots(x, k, value)
		}
	}
}

// inLetter returns a teacher who writes on the same page about another unknown.
func (t teacher) inLetter(u string) teacher {
	inner := *t.solver
	inner.Unknown, inner.taken = u, t.isTaken
	return teacher{&inner, t.ring, expr.Var(u)}
}

// bySubstitution solves a polynomial in (x − h)ᵏ, which is shown as written, by way of the outer one.
func (t teacher) bySubstitution(g poly.Poly, written expr.Expr, subject writeup.Text) {
	outer, base, k := closed.Composition(g)
	u := phrase.FreeNames([]string{"u", "v", "w"}, t.isTaken)()
	content, outer := outer.Primitive()
	power := ring.Raised(base.Expr(t.Unknown), k)
	t.Say("#1 can be written in terms of $#2 = #3$:", subject, writeup.Math(expr.Var(u)), writeup.Math(power))
	t.show(t.step(school.Disguise, written, expr.Term(content, polyAt(outer, power))))
	if outer.Degree() > 1 {
		t.inLetter(u).byFormula(outer, "polynomial")
	}
	var values, own []writeup.Text
	forms, _ := closed.Roots(outer)
	for _, form := range forms {
		values = append(values, writeup.Math(form))
	}
	forms, _ = closed.Roots(g)
	for _, form := range forms {
		t.Prove("#1 = 0", polyAt(g, form))
		own = append(own, t.Text("$#1 = #2$", writeup.Math(t.x), writeup.Math(form)))
	}
	switch {
	case values == nil:
	case own == nil:
		t.Say("So #1 would be #2. But an even power is never negative.", writeup.Math(power), writeup.Join(values, " or "))
	default:
		t.Say("So #1 is #2. Taking the real roots of that gives #3.", writeup.Math(power), writeup.Join(values, " or "), writeup.Join(own, " or "))
	}
}

// quadraticFormula shows the discriminant and the real roots of q, and returns those.
func (t teacher) quadraticFormula(q poly.Poly) []closed.Surd {
	var letters []expr.Expr
	for _, choice := range []string{"a b c", "A B C", "p q r", "a' b' c'"} {
		if names := strings.Fields(choice); letters == nil && (!slices.ContainsFunc(names, t.isTaken) || names[0] == "a'") {
			letters = []expr.Expr{expr.Var(names[0]), expr.Var(names[1]), expr.Var(names[2])}
		}
	}
	a, b, c := expr.Num(q.Coeff(2)), expr.Num(q.Coeff(1)), expr.Num(q.Coeff(0))
	var named []writeup.Text
	for i, value := range []expr.Expr{a, b, c} {
		named = append(named, t.Text("$#1 = #2$", writeup.Math(letters[i]), writeup.Math(value)))
	}
	discriminant := new(big.Rat).Mul(q.Coeff(1), q.Coeff(1))
	discriminant.Sub(discriminant, new(big.Rat).Mul(big.NewRat(4, 1), new(big.Rat).Mul(q.Coeff(2), q.Coeff(0))))
	general := writeup.Math(t.Expr("#2^2 - 4#1 #3", letters...))
	t.Continue("With #1, its discriminant #2 is", phrase.Listed(named), general)
	t.show(t.step(byDiscriminant, expr.Sub(expr.Pow(b, expr.Int(2)), expr.Mul(expr.Int(4), a, c)), expr.Num(discriminant)))
	roots := closed.Quadratic(q)
	if len(roots) == 0 {
		t.Say("This is negative, so the quadratic has no real root.")
		return nil
	}
	formula := fmt.Sprintf(`\frac{-%[2]s \pm \sqrt{{%[2]s}^2 - 4%[1]s%[3]s}}{2%[1]s}`, letters[0], letters[1], letters[2])
	t.Say("So the quadratic formula #1 gives the roots", writeup.Text{writeup.TeX(formula)})
	radical := expr.Root(expr.Num(discriminant), 2)
	for i, root := range roots {
		with := func(radical, below expr.Expr) expr.Expr {
			return expr.Div(expr.Add(expr.Num(q.Neg().Coeff(1)), []expr.Expr{expr.Neg(radical), radical}[i]), below)
		}
		t.Prove("#1 = 0", polyAt(q, root.Expr()))
		typed, tidied := with(radical, expr.Mul(expr.Int(2), a)), with(closed.Sqrt(discriminant).Expr(), expr.Num(q.Derivative().Coeff(1)))
		if t.show(t.step(byQuadraticFormula, typed, tidied)); !tidied.Equal(root.Expr()) {
			t.show(t.step("", tidied, root.Expr()))
		}
	}
	return roots
}
