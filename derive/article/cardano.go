package article

import (
	"context"

	"github.com/tusi/tusi/derive/writeup"
)

// Cardano derives Cardano's formula for the real root of x³ + px + q, first for
// the normal form by guessing its shape, and then in the classical way.
func Cardano(ctx context.Context) (writeup.Derivation, error) {
	b := newSection(ctx, "Cardano's formula")
	b.Scope(func() { cardanoNormal(b) })
	b.Scope(func() { cardanoReduced(b) })
	b.Scope(func() { cardanoClassical(b) })
	return b.done()
}

func cardanoNormal(b *section) {
	b.Say("We start with the normal form")
	b.Show(writeup.Equation, "x^3 + x + q = 0")
	b.Say(`Its left side rises from $-infinity$ to $infinity$, so it has exactly one real root. Without the middle term that root would be
		$cbrt(-q)$. To allow for the middle term, we split $-q$ into two parts, each at a distance $s$ from its half, and try
		the sum of their real cube roots:`)
	b.Let("A = cbrt(-q/2 + s)")
	b.Let("B = cbrt(-q/2 - s)")
	b.Say("Whatever $s$ is, $!A^3 + B^3 = -q$. So for $x = A + B$ the left side becomes")
	b.Step("(A + B)^3 + (A + B) + q = A^3 + B^3 + q + (3A B + 1)(A + B) = (3A B + 1)(A + B)")
	b.Say("This is $0$ if $A B = -1/3$. Since $!(A B)^3 = q^2/4 - s^2$, that condition asks for $s^2 = q^2/4 + 1/27$. We choose")
	b.Let("s = sqrt(q^2/4 + 1/27)")
	b.Let("r = cbrt(-q/2 + s) + cbrt(-q/2 - s)")
	b.Say("and then, for every $q$,")
	b.Step("r^3 + r + q = 0")
}

func cardanoReduced(b *section) {
	b.Section("Any reduced cubic")
	b.Scope(func() {
		b.Say("For $p > 0$, the substitution $x = y sqrt(p)$ leads from $x^3 + p x + q$ back to the normal form:")
		b.Given("p > 0")
		b.Step("(y sqrt(p))^3 + p y sqrt(p) + q = p sqrt(p) (y^3 + y + q/(p sqrt(p)))")
	})
	b.Say("Multiplying its root by $sqrt(p)$ gives *Cardano's formula*:")
	b.Let("r = cbrt(-q/2 + sqrt(q^2/4 + p^3/27)) + cbrt(-q/2 - sqrt(q^2/4 + p^3/27))")
	b.Say("The formula does not really need $p > 0$. It needs only that the square root is real. Whenever $q^2/4 + p^3/27 >= 0$, the product of the two cube roots is $-p/3$, and so")
	b.Scope(func() {
		b.Given("q^2/4 + p^3/27 >= 0")
		b.Step("r^3 = -q - p r")
		b.Step("r^3 + p r + q = 0")
	})
	b.Say(`The number under the square root is $-Delta$, where $Delta$ is the discriminant. If $Delta < 0$, then $r$ is the only real root,
		whatever the sign of $p$. If $Delta > 0$, there are three real roots, and yet the formula leaves the real numbers. That is the case
		$0 < delta < 1$ of the Tusi form, where each root comes with an interval in which to approximate it.`)
	b.Say("For example, $x^3 + 6x - 20$ has the root $2$, and no other real one. The formula finds it in disguise:")
	b.Step("cbrt(10 + sqrt(108)) + cbrt(10 - sqrt(108)) = 2")
}

func cardanoClassical(b *section) {
	b.Section("The classical route")
	b.Say("Textbooks usually put $x = u + v$, with two unknowns in place of one:")
	b.Step("(u + v)^3 + p (u + v) + q = u^3 + v^3 + q + (3u v + p)(u + v)")
	b.Say("This vanishes if $3u v = -p$ and $u^3 + v^3 = -q$. Under those two conditions we know the sum and the product of $u^3$ and $v^3$, so they are the roots of a quadratic:")
	b.Given("3u v = -p")
	b.Given("u^3 + v^3 = -q")
	b.Step("(z - u^3)(z - v^3) = z^2 + q z - p^3/27")
	b.Say("Solving it and taking cube roots gives the same formula.")
}
