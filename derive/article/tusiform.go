package article

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/derive/writeup"
)

// TusiForm reduces a cubic to α³ − α² + (4/27)δ = 0 where that is possible,
// reads the real roots off δ, and links δ to the discriminant.
func TusiForm(ctx context.Context) (writeup.Derivation, error) {
	b := newSection(ctx, "The Tusi form of a cubic")
	b.Scope(func() { tusiEquation(b) })
	b.Scope(func() { reducedForms(b) })
	b.Scope(func() { toTusiForm(b) })
	b.Scope(func() { tusiExample(b) })
	return b.done()
}

func tusiEquation(b *section) {
	b.Say(`In the twelfth century Sharaf al-Din Tusi asked when $b x^2 - x^3 = c$, with $b > 0$, has a positive root.
		Measuring $x$ in units of $b$, so that $x = alpha b$, removes one of the two parameters:`)
	b.Step("b (alpha b)^2 - (alpha b)^3 = b^3 (alpha^2 - alpha^3)")
	b.Say("For $alpha >= 0$ the last factor is at most $4/27$, because")
	b.Step("alpha^2 - alpha^3 - 4/27 = -(alpha - 2/3)^2 (alpha + 1/3)")
	b.Say("It is natural to measure the other side in units of that maximum. With $delta = (27c)/(4b^3)$, the equation takes its *Tusi form*")
	equation := b.Relations("alpha^3 - alpha^2 + 4/27 delta = 0")
	b.Add(writeup.Display{Role: writeup.Equation, Formulas: writeup.Formulas(equation...)})
	b.Say("The one number $delta$ decides how many real roots there are, and where they lie. This is Tusi's theorem, with the negative roots added:")
	b.theorem(equation, big.NewRat(-1, 3), big.NewRat(0, 1), big.NewRat(2, 3), big.NewRat(1, 1))
	b.Say("Multiplying by $b$ turns each of these places into one for $x$. In particular, Tusi's equation has two positive roots exactly when $0 < c < (4b^3)/27$.")
}

func reducedForms(b *section) {
	b.Section("Reduced and normal forms")
	b.Scope(func() {
		b.Say("Divide any cubic by its leading coefficient, and name")
		b.Let("f(x) = x^3 + b x^2 + c x + d")
		b.Let("p = c - b^2/3")
		b.Let("q = (2b^3)/27 - (b c)/3 + d")
		b.Say("A shift removes the square, and leaves the *reduced form*:")
		b.Step("f(x - b/3) = x^3 + p x + q")
	})
	b.Say("From now on $p$ and $q$ are any real numbers, and")
	b.Let("g(x) = x^3 + p x + q")
	b.Say("If $p = 0$, the only real root is $-cbrt(q)$. Otherwise a change of scale makes the middle coefficient $1$ or $-1$, which gives the two *normal forms*:")
	b.Scope(func() {
		b.Given("p > 0")
		b.Step("g(beta sqrt(p)) = p sqrt(p) (beta^3 + beta) + q")
		b.Because("for $p > 0$")
	})
	b.Given("p < 0")
	b.Step("g(beta sqrt(-p)) = -p sqrt(-p) (beta^3 - beta) + q")
	b.Because("for $p < 0$")
	b.Say("Since $beta^3 + beta$ only rises, a cubic with $p > 0$ has exactly one real root. The case $p < 0$ is Tusi's.")
}

func toTusiForm(b *section) {
	b.Section("From the reduced form to the Tusi form")
	b.Define("g(x) = x^3 + p x + q")
	b.Say("The Tusi form has no linear term, so we shift again, by an amount $t$ still to be chosen:")
	b.Step("g(x - t) = x^3 - 3t x^2 + (3t^2 + p) x - t^3 - p t + q")
	b.Scope(func() {
		b.Say("When $p < 0$, the linear term vanishes for")
		b.Given("p < 0")
		b.Let("t = sqrt(-p/3)")
		b.Say("What is left is Tusi's equation with $b = 3t$, and we scale it as before:")
		b.Step("g(x - t) = x^3 - 3t x^2 + 2t^3 + q")
		b.Step("g(3t alpha - t) = 27t^3 (alpha^3 - alpha^2) + 2t^3 + q")
		b.Say("To give the constant term its proper shape, put")
		b.Let("delta = 1/2 + q/(4t^3)")
		b.Say("Then")
		b.Step("g(3t alpha - t) = 27t^3 (alpha^3 - alpha^2 + 4/27 delta)")
		b.Step("delta = 1/2 + (3 sqrt(3) q)/(4 sqrt(-p^3))")
		b.Say("So every cubic with $p < 0$ has a Tusi form, and each root $alpha$ of that form gives the root $x = 3t alpha - t$.")
	})
	b.Say("Conversely, putting $alpha = x + 1/3$ in any Tusi form gives a reduced form with $p < 0$:")
	b.Step("(x + 1/3)^3 - (x + 1/3)^2 + 4/27 delta = x^3 - 1/3 x + (4 delta - 2)/27")
	b.Add(twoCurvesFigure(b))

	b.Section("The discriminant")
	b.Say("Cardano's formula for the roots is governed by the *discriminant*")
	b.Let("Delta = -(q^2/4 + p^3/27)")
	b.Scope(func() {
		b.Say("For $p < 0$ it carries the same information as $delta$:")
		b.Given("p < 0")
		b.Define("delta = 1/2 + (3 sqrt(3) q)/(4 sqrt(-p^3))")
		b.Step("delta (1 - delta) = 1/4 + (27 q^2)/(16 p^3)")
		b.Step("Delta = -((4p^3)/27) delta (1 - delta)")
	})
	b.Given("p >= 0")
	b.Say(`The factor in front is positive, so $Delta > 0$ exactly when $0 < delta < 1$. For $p >= 0$ there is one real root,
		and $!Delta <= 0$. Hence *a cubic has three distinct real roots exactly when its discriminant is positive.*`)
}

func tusiExample(b *section) {
	b.Section("An example")
	b.Define("g(x) = x^3 - 3x + 1")
	b.Say("For $g(x) = x^3 - 3x + 1$ we have $p = -3$ and $q = 1$, so $t = 1$ and $delta = 3/4$:")
	b.Step("g(3 alpha - 1) = 27 (alpha^3 - alpha^2 + (4/27)(3/4))")
	b.Say(`Since $0 < delta < 1$, there are three real roots. Under $x = 3 alpha - 1$, Tusi's intervals become $(-2, -1)$, $(-1, 1)$
		and $(1, 2)$, and the signs at their ends confirm it: $!g(-2) = -1$, $!g(-1) = 3$, $!g(1) = -1$ and $!g(2) = 3$.`)
}

func twoCurvesFigure(b *section) writeup.Figure {
	const from, to = -0.75, 1.3
	phi := tusiCurve(3)
	top := phi(2.0 / 3)
	return writeup.Figure{
		Caption: b.Text(`A cubic with $p != 0$ is solved by cutting one of two curves with a horizontal line: the Tusi curve
			if $p < 0$, and the rising one if $p > 0$. The dashed line is that of $delta = 1$.`),
		Min: writeup.Point{X: from, Y: -0.4}, Max: writeup.Point{X: to, Y: 0.6}, XLabel: b.Text("$alpha$"),
		Curves: []writeup.Curve{
			{Label: b.Text("$alpha^2 - alpha^3$"), Points: writeup.Graph(phi, from, to), Colour: writeup.Blue},
			{Label: b.Text("$alpha^3 + alpha$"), Points: writeup.Graph(func(x float64) float64 { return x*x*x + x }, from, to), Colour: writeup.Green},
			{Label: b.Text("$4/27$"), Points: []writeup.Point{{X: from, Y: top}, {X: to, Y: top}}, Colour: writeup.Red, Dashed: true},
		},
		Marks: []writeup.Mark{
			{At: writeup.Point{X: -1.0 / 3, Y: top}, Label: b.Text("$alpha = -1/3$"), Side: writeup.Below | writeup.Left},
			{At: writeup.Point{X: 2.0 / 3, Y: top}, Label: b.Text("$alpha = 2/3$")},
		},
	}
}
