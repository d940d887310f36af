package article

import (
	"context"
	"fmt"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// This is the part of the maximum's write-up that a derivation file cannot say:
// tables whose entries are kept as powers, and whose long rows are cut short.

// powersFrom is the degree from which powers read better than their digits.
const powersFrom = 7

// The terms of the closed forms, as Kalantari and Zaare-Nahandi give them.
const (
	uTerm = "((n-1)^(i-2)/n^(i-1)) alpha^(n-i)"
	vTerm = "(((n-1-k)(n-1)^(k-1))/n^k) alpha^(n-2-k)"
)

// writeUp shows both divisions, with the names that maximum.md has defined.
func (t divisions) writeUp(ctx context.Context) (writeup.Derivation, error) {
	b := writeup.NewBuilder(ctx, "")
	b.Define("n = #1", expr.Int(t.n))
	b.Define("a = #1", t.maximizer())
	b.Define("M = #1", t.maximum().term(0))
	b.Define("phi(alpha) = alpha^#1 - alpha^#2", expr.Int(t.n-1), expr.Int(t.n))
	// The kernel repeats each division, at a cost that stays low at any degree.
	exactly := func(division string, args ...expr.Expr) {
		for _, r := range b.Relations(division, args...) {
			if fact, err := kernel.Ruffini(ctx, r, nil); !b.Fail(err) {
				b.Introduced(fact)
			}
		}
	}
	// An elision means the terms of the closed form that it stands for.
	elided := func(sum string, from, to int64) expr.Expr {
		return expr.Named("...", b.Expr(sum, expr.Int(from), expr.Int(to)).Unfold())
	}
	quotient := func(letter string, body expr.Expr) expr.Expr {
		name := fmt.Sprintf("%s_%d(alpha)", letter, t.n)
		b.Let(name+" = #1", body)
		return b.Expr(name)
	}

	b.Say("So $a$ is a root of $phi(alpha) - M$. We divide by $alpha - a$ with Ruffini's rule:")
	b.Add(t.dividend.table(-1, t.u))
	b.Say("The remainder is $0$. Changing the signs in the bottom row gives the coefficients of")
	u := quotient("U", t.u.polynomial(expr.Neg(elided("sum(i, #1, #2, "+uTerm+")", rowHead+1, t.n-rowTail))))
	b.Say("and the table says that")
	exactly("phi(alpha) - M = (a - alpha) #1", u)
	b.Say("We divide #1 at the same point:", writeup.Math(u))
	b.Add(t.u.table(1, t.v))
	b.Say("Again nothing remains. The quotient is")
	v := quotient("V", t.v.polynomial(elided("sum(k, #1, #2, "+vTerm+")", rowHead, t.n-2-rowTail)))
	b.Say("and therefore")
	exactly("#1 = (alpha - a) #2", u, v)
	b.Say("The closed forms that Kalantari and Zaare-Nahandi give for every degree are the same quotients, term for term:")
	exactly("phi(alpha) - M = (a - alpha)(alpha^(n-1) - sum(i, 2, n, " + uTerm + "))")
	exactly("#1 = (alpha - a) sum(k, 0, n-2, "+vTerm+")", u)
	return b.Done()
}
