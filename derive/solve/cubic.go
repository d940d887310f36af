package solve

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// cubic explains a monic cubic: its reduced form, which of the three kinds
// that is, and then its closed forms.
func (w *solver) cubic(f poly.Poly) {
	c := closed.NewCubic(f)
	w.Section("The reduced form")
	y := w.reduce(c)
	w.Continue("Its discriminant is")
	w.evaluate("Delta = -(q^2/4 + p^3/27)", expr.Num(c.Discriminant()))

	if form, ok := normal.Tusi(f); ok {
		w.Section("The Tusi form")
		w.toTusiForm(c, form, y)
		w.tusiCase(form)
		w.tusiFigure(form)
	} else {
		if c.SignOfP() > 0 {
			w.Section("The positive form")
			w.Say("Since $!p > 0$, both terms of $#1^3 + p #1$ rise with $#1$. The sum takes the value $-q$ once, so there is exactly one real root.", writeup.Math(y))
		} else {
			w.Section("A pure cube")
			w.Say("Since $!p = 0$, the equation says $#1^3 = -q$. Every real number has exactly one real cube root.", writeup.Math(y))
		}
		form = normal.Plain(poly.New(big.NewRat(1, 1), nil, c.P(), nil))
		form.Level, form.Shift = closed.Rational(c.Q()).Neg(), c.Shift()
		w.levelFigure(form, y.Name(), nil)
	}

	w.Section("Closed forms")
	rational := slices.IndexFunc(w.all, func(root Root) bool { _, ok := root.Real.Rat(); return ok })
	switch {
	case c.SignOfP() == 0:
		w.Say("Take the cube root:")
		w.Step("#1 = #2", plusRational(w.Expr("cbrt(-q)"), c.Shift()), w.all[0].form)
	case rational >= 0:
		r, _ := w.all[rational].Real.Rat()
		w.divideOut(f, r)
	case len(w.all) == 1:
		w.cardano(c, y)
	default:
		w.Say("No root is rational. Since $!Delta > 0$, Cardano's formula would lead through complex numbers, and cosines serve better.")
		cosineSubstitution(w.Builder, "f", c, w.Expr("1 - 2delta"), w.x.Name())
	}
}

// reduce removes the square term, defines p and q, and returns the new variable.
func (w *solver) reduce(c closed.Cubic) (y expr.Expr) {
	p, q := writeup.Text{w.Define("p = #1", expr.Num(c.P()))}, writeup.Text{w.Define("q = #1", expr.Num(c.Q()))}
	if c.Shift().Sign() == 0 {
		w.Say("There is no square term, so $f(#1)$ is already $#1^3 + p #1 + q$, with #2 and #3.", writeup.Math(w.x), p, q)
		return w.x
	}
	y = expr.Var(phrase.OtherName(w.x.Name(), "y", "z"))
	x := plusRational(y, c.Shift())
	w.Say("Put $#1 = #2$ to remove the square term:", writeup.Math(w.x), writeup.Math(x))
	w.Step("f(#1) = #2", x, reducedCubic(c).Expr(y.Name()))
	w.Say("This is $#1^3 + p #1 + q$ with #2 and #3.", writeup.Math(y), p, q)
	return y
}

// toTusiForm leads from the reduced form in y to the Tusi form, and defines δ.
func (w *solver) toTusiForm(c closed.Cubic, form normal.Form, y expr.Expr) {
	w.Say("Since $!p < 0$, the cubic has a Tusi form. Put $#1 = r(3alpha - 1)$, with", writeup.Math(y))
	w.evaluate("r = sqrt(-p/3)", c.Radius().Expr())
	w.Say("Tusi's parameter is")
	w.evaluate("delta = 1/2 + (3 sqrt(3) q)/(4 sqrt(-p^3))", form.Delta.Expr())
	w.Say("With these,")
	w.Step("f(#1) = 27r^3 (alpha^3 - alpha^2 + (4/27) delta)", plusRational(w.Expr("r(3alpha - 1)"), c.Shift()))
	w.Say("So the equation is $alpha^2 - alpha^3 = (4/27) delta$#1.", w.roundedAside("delta", w.shortSurd(form.Delta)))
}

// divideOut solves a monic cubic that has the rational root r.
func (w *solver) divideOut(f poly.Poly, r *big.Rat) {
	division := f.Ruffini(r)
	rest := division.Quotient()
	w.Say("The number $#1$ is a root: dividing by Ruffini's rule leaves no remainder.", writeup.Math(expr.Num(r)))
	w.Add(writeup.HornerOf(division))
	w.Step("f(#1) = #2", w.x, expr.Mul(plusRational(w.x, new(big.Rat).Neg(r)), rest.Expr(w.x.Name())))
	w.Say("The quotient is $#1^2 - b #1 + c$ with #2 and #3.", writeup.Math(w.x),
		writeup.Text{w.Define("b = #1", expr.Num(new(big.Rat).Neg(rest.Coeff(1))))}, writeup.Text{w.Define("c = #1", expr.Num(rest.Coeff(0)))})
	switch surds := closed.Quadratic(rest); len(surds) {
	case 0:
		w.Continue("Since $!b^2 - 4c < 0$, it has no real root.")
	case 1:
		w.Continue("Since $!b^2 - 4c = 0$, it has the double root $!b/2 = #1$.", writeup.Math(surds[0].Expr()))
	default:
		w.Continue("The quadratic formula gives its roots:")
		w.Step("(b - sqrt(b^2 - 4c))/2 = #1", surds[0].Expr())
		w.Step("(b + sqrt(b^2 - 4c))/2 = #1", surds[1].Expr())
	}
}

// evaluate defines a name, and shows its formula and its value as one step.
func (w *solver) evaluate(definition string, value expr.Expr) {
	if terms := w.Define(definition).Terms; len(terms) == 2 {
		w.Step("#1 = #2 = #3", terms[0], terms[1], value)
	}
}

// cardano solves a cubic with one real root, which is irrational.
func (w *solver) cardano(c closed.Cubic, y expr.Expr) {
	u, v := c.Cubes()
	w.Say("The root is not rational. Since $!Delta < 0$, Cardano's formula gives it in real radicals. Put $#1 = u + v$:", writeup.Math(y))
	w.Step("(u + v)^3 + p(u + v) + q = (u^3 + v^3 + q) + (3u v + p)(u + v)")
	w.Say("Both terms on the right vanish for")
	w.evaluate("u = cbrt(-q/2 + sqrt(-Delta))", closed.Radical(u, 3))
	w.evaluate("v = cbrt(-q/2 - sqrt(-Delta))", closed.Radical(v, 3))
	w.Say("since then $!u^3 + v^3 = -q$ and $!3u v = -p$.")
	if c.Shift().Sign() != 0 {
		w.Continue("The root of $f$ is $#1$.", writeup.Math(plusRational(w.Expr("u + v"), c.Shift())))
	}
}
