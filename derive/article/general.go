package article

import (
	"context"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// MaximumForAll proves, for every n ≥ 2 at once, that α^(n−1) − α^n is largest
// on [0, ∞) at α = (n−1)/n.
func MaximumForAll(ctx context.Context) (writeup.Derivation, error) {
	b := newSection(ctx, "The maximum of $alpha^(n-1) - alpha^n$ for every $n$")
	b.Given("n >= 2")
	b.Say(`Throughout, $n$ is an integer and $n >= 2$. We show that on $[0, infinity)$ the function $phi_n$
		has the largest value $M$, taken at $a$ and nowhere else, where`)
	b.Let("phi_n(alpha) = alpha^(n-1) - alpha^n")
	b.Let("a = (n-1)/n")
	b.Let("M = (n-1)^(n-1)/n^n")
	b.Say("The value is indeed taken:")
	b.Step("phi_n(a) = M")

	b.Section("Two factorizations")
	b.Say(`Divide $phi_n(alpha) - M$ by $alpha - a$ with Ruffini's rule. The bottom row starts with $-1$ and $1/n$.
		After that only zeros are added, so each entry is $a$ times the one before, until the last column cancels.
		With its signs changed, the row gives the coefficients of`)
	b.Let("U_n(alpha) = alpha^(n-1) - sum(i, 2, n, " + uTerm + ")")
	b.Say("Multiplying back, the sum telescopes, which confirms the quotient for every $n$:")
	b.Step("phi_n(alpha) - M = (a - alpha) U_n(alpha)")
	b.Say("At $alpha = a$ the $n - 1$ terms of the sum are all equal, and together they cancel the first term:")
	b.Step("U_n(a) = 0")
	b.Say("So $alpha - a$ divides $U_n$ as well. The quotient is")
	b.Let("V_n(alpha) = sum(k, 0, n-2, " + vTerm + ")")
	b.Say("as multiplying back confirms once more:")
	b.Step("U_n(alpha) = (alpha - a) V_n(alpha)")

	b.Section("The maximum")
	b.Scope(func() {
		b.Say("Every coefficient of $V_n$ is positive: for $0 <= k <= n - 2$,")
		b.Given("0 <= k <= n - 2")
		b.Step("((n-1-k)(n-1)^(k-1))/n^k > 0")
	})
	b.Scope(func() {
		b.Say("So for $alpha >= 0$ the factor $V_n(alpha)$ is positive. A square is never negative, and therefore")
		b.Given("alpha >= 0")
		b.Step("phi_n(alpha) - M = -(alpha - a)^2 V_n(alpha) <= 0")
		b.Say("with equality only at $alpha = a$. This proves that $M$ is the maximum.")
	})
	b.Add(humpsFigure(b))

	b.Section("Rise and fall")
	b.Scope(func() {
		b.Say("The maximum also settles the shape of the graph. Compare the values at $t$ and $r t$, where $t > 0$ and $r > 0$:")
		b.Given("t > 0")
		b.Given("r > 0")
		b.Step("phi_n(t) - phi_n(r t) = (t/a)^(n-1) (M - phi_n(a r)) + t^(n-1) (a - t)(1 - r^n)")
		riseAndFall(b, b.Expr("a"))
	})
	b.Scope(func() {
		b.Say("To the left of $0$, put $alpha = -t$ with $t > 0$. Then")
		b.Given("t > 0")
		b.Step("phi_n(-t) = (-1)^(n-1) t^(n-1) (1 + t)")
		b.Step("phi_n(-a) = (-1)^(n-1) (2n - 1) M")
		b.Say("so the size of $phi_n(-t)$ grows with $t$ beyond all bounds, and its sign depends only on whether $n$ is odd.")
	})

	b.Section("The roots")
	b.Say("By the intermediate value theorem, each of these three pieces of the graph takes every value in its range exactly once. So the *general Tusi form*")
	b.Show(writeup.Equation, "phi_n(alpha) = delta M")
	b.Say("has the following real roots.")
	b.Add(writeup.List{
		b.Text("**Positive roots.** There is one beyond $1$ if $delta < 0$, and it is $1$ if $delta = 0$. For $0 < delta < 1$ there is one in $(0, a)$ and one in $(a, 1)$. They meet in the double root $a$ when $delta = 1$, and for $delta > 1$ there is none."),
		b.Text("**Zero** is a root only if $delta = 0$."),
		b.Text("**Negative roots.** For even $n$ there is one if $delta < 0$, and otherwise none. For odd $n$ there is one if $delta > 0$, and otherwise none; it lies below $-a$ exactly when $delta > 2n - 1$."),
	})
	b.results = []writeup.Result{
		{Name: "maximizer", Value: b.Expr("a").Unfold().String()}, {Name: "maximum", Value: b.Expr("M").Unfold().String()},
		{Name: "U", Value: b.Expr("U_n(alpha)").Unfold().String()}, {Name: "V", Value: b.Expr("V_n(alpha)").Unfold().String()},
	}
	return b.done()
}

func humpsFigure(b *section) writeup.Figure {
	f := writeup.Figure{
		Caption: b.Text("The graphs of $phi_n$, each with its maximum marked. As $n$ grows, the maximum sinks and moves towards $alpha = 1$."),
		Min:     writeup.Point{X: -0.6, Y: -0.15}, Max: writeup.Point{X: 1.25, Y: 0.3}, XLabel: b.Text("$alpha$"),
	}
	for i, colour := range []writeup.Colour{writeup.Blue, writeup.Red, writeup.Green, writeup.Purple} {
		n := float64(i + 2)
		phi := tusiCurve(n)
		f.Curves = append(f.Curves, writeup.Curve{Label: b.Text("$n = #1$", writeup.Math(expr.Int(int64(n)))), Points: writeup.Graph(phi, f.Min.X, f.Max.X), Colour: colour})
		f.Marks = append(f.Marks, writeup.Mark{At: writeup.Point{X: (n - 1) / n, Y: phi((n - 1) / n)}, Colour: colour})
	}
	return f
}
