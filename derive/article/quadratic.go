package article

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// Quadratic derives the quadratic formula from the Tusi form α² − α + δ/4 = 0.
func Quadratic(ctx context.Context) (writeup.Derivation, error) {
	b := newSection(ctx, "The quadratic formula, Tusi's way")
	b.Say("Tusi's method is at its simplest in degree $2$. Changing the sign of $x$ if need be, every quadratic equation with a linear term can be written")
	b.Show(writeup.Equation, "x^2 - b x + c = 0")
	b.Say("with $b > 0$, that is, $b x - x^2 = c$. Measure $x$ in units of $b$, so that $x = alpha b$:")
	b.Step("b (alpha b) - (alpha b)^2 = b^2 (alpha - alpha^2)")

	half := big.NewRat(1, 2)
	hump := poly.Ints(-1, 1, 0)
	dividend := hump.Sub(poly.New(hump.Eval(half)))
	first := dividend.Ruffini(half)
	b.Say("The last factor vanishes at $0$ and $1$, so we expect its largest value halfway, where it is $1/4$. Dividing #1 by $alpha - 1/2$ confirms this:", writeup.Math(dividend.Expr("alpha")))
	b.Add(writeup.HornerOf(first))
	b.Say("Nothing remains, and the quotient repeats the divisor with its sign changed:")
	b.Step("alpha - alpha^2 - 1/4 = (alpha - 1/2)(#1) = -(alpha - 1/2)^2", first.Quotient().Expr("alpha"))

	b.Section("The Tusi form")
	b.Say("Measure $c/b^2$ in units of that maximum. With $delta = (4c)/b^2$, the equation becomes")
	equation := b.Relations("alpha^2 - alpha + delta/4 = 0")
	b.Add(writeup.Display{Role: writeup.Equation, Formulas: writeup.Formulas(equation...)})
	b.Say("and by the factorization above its left side is")
	b.Step("alpha^2 - alpha + delta/4 = (alpha - 1/2)^2 - (1 - delta)/4")
	b.Say("So any roots lie symmetrically about $1/2$, and $delta$ says how many there are:")
	b.theorem(equation, half)
	b.Scope(func() {
		b.Say("For $delta <= 1$ they can be read off from")
		b.Given("delta <= 1")
		b.Step("alpha^2 - alpha + delta/4 = (alpha - (1 - sqrt(1 - delta))/2)(alpha - (1 + sqrt(1 - delta))/2)")
	})
	b.Add(parabolaFigure(b))

	b.Section("The formula")
	b.Scope(func() {
		b.Say("To return to $x$, multiply by $b$. For $b > 0$ and $4c <= b^2$,")
		b.Define("delta = (4c)/b^2")
		b.Given("b > 0")
		b.Given("4c <= b^2")
		b.Step("b * (1 - sqrt(1 - delta))/2 = (b - sqrt(b^2 - 4c))/2")
		b.Step("b * (1 + sqrt(1 - delta))/2 = (b + sqrt(b^2 - 4c))/2")
	})
	b.Say(`This is the quadratic formula. Po-Shen Loh reaches it through the same symmetry: the roots of $x^2 + B x + C$ have the
		mean $-B/2$, so they lie at one distance $z$ on either side of it. Their product is`)
	b.Step("(-B/2 - z)(-B/2 + z) = B^2/4 - z^2")
	b.Say("and setting this equal to $C$ gives $z$.")
	return b.done()
}

func parabolaFigure(b *section) writeup.Figure {
	const from, to = -0.4, 1.4
	phi := tusiCurve(2)
	f := writeup.Figure{
		Caption: b.Text("A quadratic is solved by cutting the parabola $alpha - alpha^2$ with the horizontal line at height $delta/4$."),
		Min:     writeup.Point{X: from, Y: -0.2}, Max: writeup.Point{X: to, Y: 0.4}, XLabel: b.Text("$alpha$"),
		Curves: []writeup.Curve{{Label: b.Text("$alpha - alpha^2$"), Points: writeup.Graph(phi, from, to), Colour: writeup.Blue}},
	}
	for i, delta := range []*big.Rat{big.NewRat(1, 1), big.NewRat(1, 2)} {
		height, colour := new(big.Rat).Quo(delta, big.NewRat(4, 1)), []writeup.Colour{writeup.Red, writeup.Green}[i]
		y, _ := height.Float64()
		f.Curves = append(f.Curves, writeup.Curve{Label: b.Text("$delta = #1$", writeup.Math(expr.Num(delta))), Points: []writeup.Point{{X: from, Y: y}, {X: to, Y: y}}, Colour: colour, Dashed: true})
		for _, root := range b.realRoots(poly.Ints(1, -1, 0).Add(poly.New(height))) {
			f.Marks = append(f.Marks, writeup.Mark{At: writeup.Point{X: root.Float64(), Y: y}, Colour: colour})
		}
	}
	return f
}
