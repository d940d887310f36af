package solve

// The write-up of an equation in Tusi form: the value of δ picks a case of the
// theorem, and the case's intervals are mapped back to x and confirmed there
// by the signs of f.

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// quadratic explains x² − bx + c.
func (w *solver) quadratic(f poly.Poly) {
	b, c := new(big.Rat).Neg(f.Coeff(1)), f.Coeff(0)
	form, ok := normal.Tusi(f)
	if !ok {
		w.Section("A pure square")
		w.Say("There is no term in $#1$, so no Tusi form is needed: the equation says $#1^2 = #2$.", writeup.Math(w.x), writeup.Math(expr.Num(c.Neg(c))))
		if len(w.all) == 0 {
			w.Say("A square is never negative, so there is no real root.")
		} else {
			w.Say("Take square roots:")
		}
		for _, root := range closed.Quadratic(f) {
			w.Step("f(#1) = 0", root.Expr())
		}
		square := normal.Plain(poly.Ints(1, 0, 0))
		square.Level = closed.Rational(c)
		w.levelFigure(square, w.x.Name(), nil)
		return
	}
	w.toQuadraticForm(form)
	w.Continue("The left side is greatest at $alpha = 1/2$, where it is $1/4$:")
	w.Step("alpha - alpha^2 = 1/4 - (alpha - 1/2)^2")
	w.Section("The roots")
	surds := closed.Quadratic(f)
	switch len(surds) {
	case 0:
		w.Say("The equation asks for $(alpha - 1/2)^2 = (1 - delta)/4$. Since $!delta > 1$, that is negative, and there is no real root.")
	case 1:
		w.Say("Since $!delta = 1$, the only root is $alpha = 1/2$, a double one. Multiply by $b$:")
		w.Step("b/2 = #1", surds[0].Expr())
	default:
		w.Say("The equation asks for $(alpha - 1/2)^2 = (1 - delta)/4$. Since $!delta < 1$, there are two values of $alpha$. Multiply them by $b$:")
		if b.Sign() < 0 {
			slices.Reverse(surds)
		}
		w.Step("b (1/2 - sqrt(1 - delta)/2) = #1", surds[0].Expr())
		w.Step("b (1/2 + sqrt(1 - delta)/2) = #1", surds[1].Expr())
	}
	w.tusiFigure(form)
}

// toGeneralForm leads from xⁿ − bxⁿ⁻¹ + c to its Tusi form, and defines δ.
func (w *solver) toGeneralForm(form normal.Form) {
	n, m := expr.Int(int64(w.Degree)), expr.Int(int64(w.Degree-1))
	if w.Degree == 2 {
		w.toQuadraticForm(form)
		return
	}
	w.Section("The general Tusi form")
	w.Say(`This is $#1^#2 - b #1^#3 + c$ with #4 and #5. For $alpha >= 0$, the greatest value of $alpha^#3 - alpha^#2$
		is taken at $alpha = #3/#2$. Call it $M$, and put $#1 = b alpha$:`, writeup.Math(w.x), writeup.Math(n), writeup.Math(m),
		writeup.Text{w.Define("b = #1", form.Scale.Expr())}, writeup.Text{w.Define("c = #1", expr.Num(w.f.Coeff(0)))})
	w.Let("M = #2^#2/#1^#1", n, m)
	w.Let("delta = c/(b^#1 M)", n)
	w.Step("f(b alpha) = b^#1 (alpha^#1 - alpha^#2 + delta M)", n, m)
	delta := w.shortSurd(form.Delta)
	if len(delta.Exact) <= phrase.LongestTitle {
		w.Step("delta = #1", delta.form)
	}
	w.Say("So the equation is $alpha^#2 - alpha^#1 = delta M$#3.", writeup.Math(n), writeup.Math(m), w.roundedAside("delta", delta))
}

func (w *solver) toQuadraticForm(form normal.Form) {
	w.Section("The Tusi form")
	w.Say("This is $#1^2 - b #1 + c$ with #2 and #3. Put $#1 = b alpha$ and", writeup.Math(w.x),
		writeup.Text{w.Define("b = #1", form.Scale.Expr())}, writeup.Text{w.Define("c = #1", expr.Num(w.f.Coeff(0)))})
	w.evaluate("delta = 4c/b^2", form.Delta.Expr())
	w.Say("With these,")
	w.Step("f(b alpha) = b^2 (alpha^2 - alpha + delta/4)")
	w.Say("So the equation is $alpha - alpha^2 = delta/4$.")
}

// roundedAside returns ", with δ ≈ 0.25", or nothing if v needs no rounding.
func (w *solver) roundedAside(name string, v Value) writeup.Text {
	if !v.Rounded {
		return nil
	}
	return w.Text(", with $"+name+" ~ #1$", writeup.Math(phrase.Numeral(v.Decimal)))
}

// tusiCase names the case of the theorem.
func (w *solver) tusiCase(form normal.Form) {
	n := form.Curve.Degree()
	against := func(k int) int { return form.Delta.Plus(big.NewRat(int64(-k), 1)).Sign() }
	var condition string
	switch threshold := 2*n - 1; {
	case against(0) <= 0:
		condition = fmt.Sprintf("delta %s 0", expr.Sign(against(0)))
	case against(1) < 0:
		condition = "0 < delta < 1"
	case against(1) == 0 || n == 3 || n%2 == 0:
		condition = fmt.Sprintf("delta %s 1", expr.Sign(against(1)))
	case against(threshold) < 0:
		condition = fmt.Sprintf("1 < delta < %d", threshold)
	default:
		condition = fmt.Sprintf("delta %s %d", expr.Sign(against(threshold)), threshold)
	}
	w.Section("Where the roots lie")
	theorem := ", Tusi's theorem"
	if n > 3 {
		theorem = " and the degree is " + []string{"even", "odd"}[n%2] + ", the general form of Tusi's theorem"
	}
	w.Say("Since $!"+condition+"$"+theorem+" gives #1.", writeup.Words(countRoots(len(form.Spans))))
	if len(form.Spans) != len(w.all) {
		w.Fail(fmt.Errorf("the theorem predicts %s, but isolation finds %s", countRoots(len(form.Spans)), countRoots(len(w.all))))
	}
	if len(w.all) == 0 || w.Fail(nil) {
		return
	}
	table := writeup.Table{Header: []writeup.Text{writeup.Words("In the Tusi form"), writeup.Words("In the equation"), writeup.Words("Root")}}
	at := func(z *big.Rat) expr.Expr { // in letters if the number is long
		const longest = 30
		switch x := form.X(z).Expr(); {
		case len(x.String()) <= longest:
			return x
		case n == 3:
			return plusRational(expr.Term(new(big.Rat).Quo(new(big.Rat).Sub(z, form.Centre), form.Centre), w.Expr("r")), form.Shift)
		}
		return expr.Term(z, w.Expr("b"))
	}
	var ends []*big.Rat
	for i, span := range form.Spans {
		root := w.all[i]
		table.Rows = append(table.Rows, []writeup.Text{
			{phrase.InSpan(span, expr.Var("alpha"), expr.Num, false)},
			{phrase.InSpan(span, w.x, at, form.Scale.Sign() < 0)},
			{w.shortRoot(i), writeup.Run{Words: phrase.Multiplicity(root.Multiplicity)}},
		})
		ends = append(ends, span.From, span.To)
	}
	w.Add(table)
	ends = slices.DeleteFunc(ends, func(z *big.Rat) bool { return z == nil })
	slices.SortFunc(ends, func(a, b *big.Rat) int { return a.Cmp(b) * form.Scale.Sign() })
	var signs []writeup.Text
	for _, z := range slices.CompactFunc(ends, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 }) {
		sign := -form.Side(z) // f(x) is scaleⁿ·(level − curve)
		if n%2 == 1 {
			sign *= form.Scale.Sign()
		}
		signs = append(signs, w.signOfF(at(z), sign))
	}
	w.Say("As a check, #1.", phrase.Listed(signs))
}
