package article

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// MaxN is the highest degree that [Maximum] writes up. There, the digits of
// its results fill 800 MB.
const MaxN = 10_000

// Maximum finds the largest value of α^(n−1) − α^n on [0, ∞) by dividing twice
// with Ruffini's rule, and compares the quotients Uₙ and Vₙ with their closed
// forms. Its results are maximizer, maximum, U and V.
func Maximum(ctx context.Context, n int) (writeup.Derivation, error) {
	if n < 2 {
		return writeup.Derivation{}, fmt.Errorf("n must be at least 2, not %d", n)
	}
	if n > MaxN {
		return writeup.Derivation{}, fmt.Errorf("%w: a write-up takes n up to %d, not %d", expr.ErrLimit, MaxN, n)
	}
	dividend, u, v, err := divideTwice(ctx, int64(n))
	if err != nil {
		return writeup.Derivation{}, err
	}
	maximum := dividend[n]
	maximum.times = 1
	m := maximumOf{n: int64(n), a: expr.Num(big.NewRat(int64(n-1), int64(n))), value: maximum.term(0)}
	phi := expr.Sub(tusiEntry{n: m.n, times: 1}.term(n-1), tusiEntry{n: m.n, times: 1}.term(n))
	m.section = newSection(ctx, "The maximum of #1", writeup.Math(phi))

	m.Say("An equation $#1 = c$ has a positive root only if its left side can reach $c$. So we ask how large the function", writeup.Math(phi))
	m.Let("phi(alpha) = #1", phi)
	m.Say(`becomes for $alpha >= 0$. It is $0$ at $0$ and at $1$, positive between them and negative beyond.
		Its largest value can be found without calculus, by division alone.`)
	m.locate()
	m.conclude(m.divide(dividend, u, v))
	m.shape()
	m.results = []writeup.Result{
		{Name: "maximizer", Value: m.a.String()}, {Name: "maximum", Value: maximum.String()},
		{Name: "U", List: u.strings()}, {Name: "V", List: v.strings()},
	}
	return m.done()
}

// A maximumOf is the write-up of the maximum for one n.
type maximumOf struct {
	*section
	n        int64
	a, value expr.Expr // the maximizer and the maximum
}

// at returns the formula with n in it replaced by its value, tidied.
func (m maximumOf) at(formula string, args ...expr.Expr) expr.Expr {
	return foldIntegers(m.Expr(formula, args...).Substitute(map[string]expr.Expr{"n": expr.Int(m.n)}))
}

// The terms of the closed forms, as Kalantari and Zaare-Nahandi give them.
const (
	uTerm = "((n-1)^(i-2)/n^(i-1)) alpha^(n-i)"
	vTerm = "(((n-1-k)(n-1)^(k-1))/n^k) alpha^(n-2-k)"
)

// divide shows both divisions, and returns Vₙ(α).
func (m maximumOf) divide(dividend, u, v tusiRow) expr.Expr {
	m.Section("Two divisions")
	m.Say("At #1 the function takes the value", writeup.Math(m.a))
	m.Step("phi(#1) = #2", m.a, m.value)
	m.Say("So #1 is a root of $phi(alpha) - #2$. We divide by $alpha - #1$ with Ruffini's rule:", writeup.Math(m.a), writeup.Math(m.value))
	m.Add(dividend.table(-1, u))

	// An elision means the terms of the closed form that it stands for.
	elided := func(sum string, from, to int64) expr.Expr {
		return expr.Named("...", m.at(sum, expr.Int(from), expr.Int(to)))
	}
	m.Say("The remainder is $0$. Changing the signs in the bottom row gives the coefficients of")
	bigU := m.quotient("U", u.polynomial(expr.Neg(elided("sum(i, #1, #2, "+uTerm+")", rowHead+1, m.n-rowTail))))
	m.Say("and the table says that")
	m.exactly("phi(alpha) - #2 = (#1 - alpha) #3", m.a, m.value, bigU)
	m.Say("We divide #1 at the same point:", writeup.Math(bigU))
	m.Add(u.table(1, v))
	m.Say("Again nothing remains. The quotient is")
	bigV := m.quotient("V", v.polynomial(elided("sum(k, #1, #2, "+vTerm+")", rowHead, m.n-2-rowTail)))
	m.Say("and therefore")
	m.exactly("#2 = (alpha - #1) #3", m.a, bigU, bigV)

	closedU, closedV := m.at("alpha^(n-1) - sum(i, 2, n, "+uTerm+")"), m.at("sum(k, 0, n-2, "+vTerm+")")
	if m.n <= expandedUpTo {
		m.Say("Both quotients agree with the closed forms that Kalantari and Zaare-Nahandi give for every degree:")
		m.Step("#1 = #2", bigU, closedU)
		m.Step("#1 = #2", bigV, closedV)
		return bigV
	}
	m.Say("The closed forms that Kalantari and Zaare-Nahandi give for every degree are the same quotients, term for term:")
	m.exactly("phi(alpha) - #2 = (#1 - alpha)(#3)", m.a, m.value, closedU)
	m.exactly("#2 = (alpha - #1) #3", m.a, bigU, closedV)
	return bigV
}

// quotient defines and returns a function of α, with the degree as its subscript.
func (m maximumOf) quotient(letter string, body expr.Expr) expr.Expr {
	name := fmt.Sprint(letter, "_", m.n)
	m.Let(name+"(alpha) = #1", body)
	return m.Expr(name + "(alpha)")
}

// expandedUpTo is the highest n at which steps multiply Uₙ and Vₙ out. Past it
// they use only Ruffini's rule, whose cost stays low.
const expandedUpTo = 200

// exactly shows a division without remainder, which the kernel repeats.
func (m maximumOf) exactly(division string, args ...expr.Expr) {
	for _, r := range m.Relations(division, args...) {
		fact, err := kernel.Ruffini(m.ctx, r, nil)
		if !m.Fail(err) {
			m.Introduced(fact)
		}
	}
}

func (m maximumOf) conclude(v expr.Expr) {
	m.Section("The maximum")
	m.Scope(func() {
		if m.n <= expandedUpTo {
			m.Say("Together the two divisions give")
			factor := v
			if m.n == 3 || m.n == 4 {
				factor = factor.Unfold()
			}
			m.Step("#3 - #2 = -(alpha - #1)^2 #4", m.a, m.value, m.Expr("phi(alpha)").Unfold(), factor)
			m.Say("All the coefficients of #1 are positive, and a square is never negative. Hence, for every $alpha >= 0$,", writeup.Math(v))
			m.Given("alpha >= 0")
			m.Step("phi(alpha) <= #1", m.value)
			m.Say("with equality only at $alpha = #1$.", writeup.Math(m.a))
			return
		}
		m.Say("Every coefficient of #2 is positive: for $0 <= k <= #1$,", writeup.Math(expr.Int(m.n-2)), writeup.Math(v))
		m.Given("0 <= k <= #1", expr.Int(m.n-2))
		m.Step("#1 > 0", m.at("((n-1-k)(n-1)^(k-1))/n^k"))
		m.Say(`By the two divisions, $#2 - phi(alpha)$ is the product of #3 and the square $(alpha - #1)^2$. So it is
			never negative for $alpha >= 0$: the maximum is #2, and it is reached only at $alpha = #1$.`, writeup.Math(m.a), writeup.Math(m.value), writeup.Math(v))
	})
	m.Add(m.figure())
}

// figure shows the hump, which for large n is crowded against α = 1.
func (m maximumOf) figure() writeup.Figure {
	n := float64(m.n)
	phi := tusiCurve(n)
	top := writeup.Point{X: (n - 1) / n, Y: phi((n - 1) / n)}
	from, to := 1-7/n, 1+0.6/n
	if m.n < 7 {
		from = -0.25 - 0.05*n
	}
	return writeup.Figure{
		Caption: m.Text("The graph of $phi$ touches the line at height #1 where $alpha = #2$.", writeup.Math(m.value), writeup.Math(m.a)),
		Min:     writeup.Point{X: from, Y: -0.6 * top.Y}, Max: writeup.Point{X: to, Y: 1.5 * top.Y}, XLabel: m.Text("$alpha$"),
		Curves: []writeup.Curve{
			{Points: []writeup.Point{{X: from, Y: top.Y}, {X: to, Y: top.Y}}, Colour: writeup.Red, Dashed: true},
			{Points: writeup.Graph(phi, from, to), Colour: writeup.Blue},
		},
		Marks: []writeup.Mark{{At: top, Label: m.Text("$alpha = #1$", writeup.Math(m.a))}},
	}
}

// tusiCurve returns φₙ, for drawing.
func tusiCurve(n float64) func(float64) float64 {
	return func(x float64) float64 { return math.Pow(x, n-1) * (1 - x) }
}

// foldIntegers does the integer arithmetic that putting a number for n leaves
// behind: 5 − 1 − k becomes 4 − k, and α¹ becomes α.
func foldIntegers(e expr.Expr) expr.Expr {
	if e.Kind() == expr.KindNamed {
		return e
	}
	e = e.Map(foldIntegers)
	switch e.Kind() {
	case expr.KindPow:
		if e.Arg(1).Equal(expr.Int(1)) {
			return e.Arg(0)
		}
	case expr.KindAdd:
		terms := e.Args()
		for len(terms) > 1 {
			first, ok1 := terms[0].Rat()
			second, ok2 := terms[1].Rat()
			if !ok1 || !ok2 || !first.IsInt() || !second.IsInt() {
				break
			}
			terms = terms[1:]
			terms[0] = expr.Num(first.Add(first, second))
		}
		if len(terms) > 1 && terms[0].Equal(expr.Int(0)) {
			terms = terms[1:]
		}
		return expr.Add(terms...)
	}
	return e
}
