package article

// Where is the maximum? Ruffini's rule at a symbolic point s gives
// φ(α) − φ(s) = (α − s)·(quotient). Unless the quotient vanishes at s as well,
// the difference changes sign there, so s is no maximizer.

import (
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// symbolicUpTo is the highest n whose table at a symbolic point fits on a line.
const symbolicUpTo = 4

func (m maximumOf) locate() {
	if m.n > symbolicUpTo {
		m.Say(`In degrees $2$, $3$ and $4$ the largest value is taken at $1/2$, $2/3$ and $3/4$. That suggests
			#1 here, and the divisions below prove the guess right.`, writeup.Math(m.a))
		return
	}
	m.Section("Where to look")
	m.Scope(func() {
		s := poly.Ints(1, 0)
		phi := poly.Ints(append([]int64{-1, 1}, make([]int64, m.n-1)...)...)
		var top []poly.Poly // the coefficients of φ(α) − φ(s), as polynomials in s
		for _, c := range phi.Coeffs() {
			top = append(top, poly.New(c))
		}
		top[m.n] = phi.Neg()

		table, bottom := writeup.Horner{At: expr.Var("s")}, poly.Poly{}
		var quotient []expr.Expr // with its sign changed
		for k, c := range top {
			product := bottom.Mul(s)
			bottom = c.Add(product)
			table.Top, table.Bottom = append(table.Top, positiveFirst(c)), append(table.Bottom, positiveFirst(bottom))
			if k > 0 {
				table.Products = append(table.Products, positiveFirst(product))
			}
			if power := int(m.n) - 1 - k; power >= 0 {
				term := tusiEntry{n: m.n, times: 1}.term(power)
				if k > 0 && power > 0 {
					term = expr.Mul(positiveFirst(bottom.Neg()), term)
				} else if k > 0 {
					term = positiveFirst(bottom.Neg())
				}
				quotient = append(quotient, term)
			}
		}
		m.Say("Suppose the maximum is at some $s$ between $0$ and $1$. Divide $phi(alpha) - phi(s)$ by $alpha - s$ with Ruffini's rule:")
		m.Add(table)
		m.Say("Nothing remains. With")
		m.Let("Q(alpha) = #1", expr.Add(quotient...))
		m.Say("the table reads")
		m.Step("phi(alpha) - phi(s) = -(alpha - s) Q(alpha)")
		if m.n == 3 {
			m.Step("-(alpha - s) Q(alpha) = -(alpha - s)(alpha^2 + (s - 1) alpha + s(s - 1))")
		}
		m.Say(`The factor $alpha - s$ changes sign at $s$. If $Q$ kept its sign there, $phi$ would exceed $phi(s)$ on one
			side. So $Q(s)$ must be $0$, and`)
		if m.n == 2 {
			m.Step("Q(s) = 2s - 1")
		} else {
			m.Step("Q(s) = #1", m.at("s^(n-2) (n s - (n-1))"))
		}
		m.Say("leaves a single candidate, $s = #1$.", writeup.Math(m.a))
	})
}

// positiveFirst writes a polynomial in s as s − s² rather than −s² + s.
func positiveFirst(p poly.Poly) expr.Expr {
	e := p.Expr("s")
	if e.Kind() == expr.KindAdd && len(e.Args()) == 2 && e.Arg(0).Kind() == expr.KindNeg {
		return expr.Add(e.Arg(1), e.Arg(0))
	}
	return e
}
