package article

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
)

// Khayyam solves the two normal forms of a cubic by cutting a parabola with a
// circle or a hyperbola, and derives the chord step that approximates a root.
func Khayyam(ctx context.Context) (writeup.Derivation, error) {
	b := newSection(ctx, "Khayyam's conics")
	b.Say(`Omar Khayyam solved cubic equations by intersecting conic sections. By a shift and a change of scale, every cubic equation
		either becomes the extraction of a cube root or takes one of two normal forms. So two constructions are enough:`)
	b.Show(writeup.Equation, "x^3 + x + q = 0")
	b.Show(writeup.Equation, "x^3 - x + q' = 0")
	b.Say("Changing the sign of $x$ changes that of the constant term, so we may take $q < 0$ and $q' > 0$.")
	b.Scope(func() { khayyamCircle(b) })
	b.Scope(func() { khayyamHyperbola(b) })
	b.Scope(func() { khayyamChord(b) })
	return b.done()
}

func khayyamCircle(b *section) {
	b.Section("The parabola and a circle")
	b.Scope(func() {
		b.Say("Multiply the first form by $x$. On the parabola $y = x^2$, the fourth power is $y^2$, and we can complete the square:")
		b.Given("y = x^2")
		b.Step("x (x^3 + x + q) = y^2 + x^2 + q x = (x + q/2)^2 + y^2 - q^2/4")
	})
	b.Say("So the parabola meets the circle")
	b.Show(writeup.Equation, "(x + q/2)^2 + y^2 = q^2/4")
	b.Say("at the origin, and at one more point, whose $x$ is the root. The circle's diameter runs along the axis from $0$ to $-q$.")
	b.Add(circlesFigure(b))
	b.Say("Khayyam's own equation was $x^3 + b^2 x = b^2 c$. The same step, on the parabola $b y = x^2$, gives his circle of diameter $c$:")
	b.Given("b y = x^2")
	b.Step("x (x^3 + b^2 x - b^2 c) = b^2 ((x - c/2)^2 + y^2 - c^2/4)")
}

func khayyamHyperbola(b *section) {
	b.Section("The parabola and a hyperbola")
	b.Scope(func() {
		b.Say("In the second form one sign is different. Again with $y = x^2$,")
		b.Given("y = x^2")
		b.Step("x (x^3 - x + q') = y^2 - x^2 + q' x = y^2 - (x - q'/2)^2 + q'^2/4")
	})
	b.Say("Apart from the origin, then, the roots are where the parabola meets the hyperbola")
	b.Show(writeup.Equation, "(x - q'/2)^2 - y^2 = q'^2/4")
	b.Say(`Its left branch always gives one negative root. Its right branch gives two positive roots if $q' < 2/(3 sqrt(3))$, and none
		if $q'$ is greater. At that value the two curves touch:`)
	b.Step("x^3 - x + 2/(3 sqrt(3)) = (x - 1/sqrt(3))^2 (x + 2/sqrt(3))")
	b.Add(hyperbolasFigure(b))
	b.Say("The roots cannot be far away. For $q' > 0$,")
	b.Given("q' > 0")
	b.Scope(func() {
		b.Given("x >= 1")
		b.Step("x^3 - x + q' > 0")
		b.Because("if $x >= 1$")
	})
	b.Given("x <= -sqrt(2)")
	b.Step("x^3 - x + q' <= x^3/2 + q'")
	b.Because("if $x <= -sqrt(2)$")
	b.Say("The last bound is negative for $x < -cbrt(2q')$. So every root is less than $1$, and none is below the smaller of $-sqrt(2)$ and $-cbrt(2q')$.")
}

func khayyamChord(b *section) {
	b.Section("Approximating with a chord")
	b.Say("The picture also suggests a way to compute the root of")
	b.Let("h(x) = x^3 + x + q")
	b.Say("First we need a bracket. At the ends of the circle's diameter $!h(0) = q$ is negative and $!h(-q) = -q^3$ is positive. At its centre,")
	b.Step("h(-q/2) = (q (4 - q^2))/8")
	b.Say("So the root lies in $(-q/2, -q)$ if $0 < -q < 2$, and in $(0, -q/2)$ if $-q > 2$.")
	b.Say("Given a bracket with $0 < A < B$, replace the arc of the parabola over it by its chord")
	b.Let("L(x) = (A + B) x - A B")
	b.Say("which has $!L(A) = A^2$ and $!L(B) = B^2$. The chord meets the circle $x^2 + q x + y^2 = 0$ where a quadratic vanishes:")
	b.Step("x^2 + q x + L(x)^2 = ((A + B)^2 + 1) x^2 + (q - 2A B (A + B)) x + A^2 B^2")
	b.Say(`One end of the chord is inside the circle and the other outside, so exactly one root $C$ of this quadratic lies between $A$ and $B$.
		The sign of $h(C)$ tells which end $C$ replaces, and the step can be repeated.`)

	// One step for q = −1, from the bracket just derived.
	x, from, to := poly.Ints(1, 0), big.NewRat(1, 2), big.NewRat(1, 1)
	chord := poly.New(new(big.Rat).Add(from, to), new(big.Rat).Neg(new(big.Rat).Mul(from, to)))
	quadratic := x.Mul(x).Sub(x).Add(chord.Mul(chord))
	meets, root := b.realRoots(quadratic), b.realRoots(poly.Ints(1, 0, 1, -1))
	if b.Fail(nil) {
		return
	}
	b.Say("For $q = -1$ and the bracket $(1/2, 1)$, the quadratic is #1. One step gives $C ~ #2$, against the true root $x ~ #3$.",
		writeup.Math(quadratic.Expr("x")), b.fourDigits(meets[1]), b.fourDigits(root[0]))
}
