package article

// That φₙ rises up to a = (n−1)/n and falls after it follows from the maximum
// M alone. For t, r > 0,
//
//	φ(t) − φ(rt) = (t/a)^(n−1)·(M − φ(ra)) + t^(n−1)·(a − t)(1 − r^n).
//
// The first term is positive for r ≠ 1. The second is not negative when
// t ≤ a and r < 1, nor when t ≥ a and r > 1.

import (
	"math/big"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// riseAndFall explains the identity above, which has just been shown.
func riseAndFall(b *section, a expr.Expr) {
	b.Say(`For $r != 1$ the first term on the right is positive, because the maximum is reached only at #1.
		The second is not negative if $t <= #1$ and $r < 1$, nor if $t >= #1$ and $r > 1$. In both cases, then, moving
		from $t$ to $r t$, away from #1, lowers the value. So the function rises strictly on $[0, #1]$
		and falls strictly on $[#1, infinity)$.`, writeup.Math(a))
}

// classifiedUpTo is the highest n whose write-up has a table of the roots.
const classifiedUpTo = 200

func (m maximumOf) shape() {
	m.Section("Rise and fall")
	m.Say("The maximum also settles the shape of the graph. Compare the values at $t$ and $r t$, where $t > 0$ and $r > 0$:")
	m.Step("phi(t) - phi(r t) = #1", m.at("#3^(n-1) (#2 - phi(#1 r)) + t^(n-1) (#1 - t)(1 - r^n)", m.a, m.value,
		expr.Term(big.NewRat(m.n, m.n-1), expr.Var("t"))))
	riseAndFall(m.section, m.a)
	// Degrees 2 and 3 have topics of their own.
	if m.n <= 3 || m.n > classifiedUpTo {
		return
	}
	m.Section("The roots")
	m.Say("Measure the height of a horizontal line in units of the maximum. The equation")
	equation := m.Relations("phi(alpha) = #1 delta", m.value)
	m.Add(writeup.Display{Role: writeup.Equation, Formulas: writeup.Formulas(equation...)})
	m.Say("then has these real roots, depending on $delta$:")
	marks := []*big.Rat{big.NewRat(0, 1), big.NewRat(m.n-1, m.n), big.NewRat(1, 1)}
	if m.n%2 == 1 {
		marks = append(marks, big.NewRat(1-m.n, m.n))
	}
	m.theorem(equation, marks...)
	if m.n%2 == 1 {
		m.Say("The negative root passes $-#1$ at $delta = #2$, since $!phi(-#1) = #2 * #3$.", writeup.Math(m.a), writeup.Math(expr.Int(2*m.n-1)), writeup.Math(m.value))
	}
}
