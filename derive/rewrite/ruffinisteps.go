package rewrite

import (
	"context"
	"slices"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

const ruffinisRule = `To divide by #1, write the coefficients in a row, with $0$ for any missing power, and bring the
	first one down. Multiply each entry of the bottom row by #2, write the product in the next column, and add:`

// Summary writes up the divisions for a reader who is new to Ruffini's rule.
func (q Quotients) Summary(ctx context.Context) (writeup.Derivation, error) {
	x, p := expr.Var(q.Variable), q.Dividend()
	b := writeup.NewBuilder(ctx, "Ruffini's rule for #1", writeup.Math(p))
	if len(p.String()) > 50 {
		b = writeup.NewBuilder(ctx, "Ruffini's rule")
		b.Say("The dividend is")
		b.Show(writeup.Definition, "#1 = #2", expr.Named(phrase.OtherName(q.Variable, "f", "g"), p, x), p)
	}
	for i, table := range q.Tables {
		by, at := writeup.Math(q.divisor(table)), writeup.Math(table.At)
		if i == 0 {
			b.Say(ruffinisRule, by, at)
		} else {
			b.Say("Now divide the quotient by #1:", by)
		}
		if b.Add(table); isExact(table) {
			b.Say("The remainder is $0$, so #1 is a root and #2 is a factor. The rest of the bottom row gives the quotient:", at, by)
		} else {
			b.Say("The last entry, #1, is the remainder, and also the value at $#2 = #3$. The rest of the bottom row gives the quotient:",
				writeup.Math(remainder(table)), writeup.Math(x), at)
		}
		b.Step("#1 = #2", q.polynomial(table.Top), q.newtonForm(q.Tables[i:i+1]))
	}
	if len(q.Tables) > 1 {
		b.Say("Taken together, the divisions give")
		b.Step("#1 = #2", p, q.newtonForm(q.Tables))
	}
	return b.Done()
}

// Brief writes up the divisions in few words, for a place in a longer argument.
// It starts from the dividend as it was given.
func (q Quotients) Brief(ctx context.Context) (writeup.Derivation, error) {
	b := writeup.NewBuilder(ctx, "")
	left := q.typed
	if p := q.Dividend(); p.String() != left.String() {
		b.Step("#1 = #2", left, p)
	}
	for i, table := range q.Tables {
		if by := writeup.Math(q.divisor(table)); i == 0 {
			b.Say("Ruffini's rule divides this by #1:", by)
		} else {
			b.Say("Now divide the quotient by #1:", by)
			left = q.polynomial(table.Top)
		}
		b.Add(table)
		b.Say("The remainder is #1, and the rest of the bottom row gives the quotient:", writeup.Math(remainder(table)))
		b.Step("#1 = #2", left, q.newtonForm(q.Tables[i:i+1]))
	}
	return b.Done()
}

func remainder(table writeup.Horner) expr.Expr { return table.Bottom[len(table.Bottom)-1] }

func isExact(table writeup.Horner) bool { return remainder(table).Equal(expr.Int(0)) }

func (q Quotients) divisor(table writeup.Horner) expr.Expr {
	x := expr.Var(q.Variable)
	switch {
	case table.At.Equal(expr.Int(0)):
		return x
	case table.At.Kind() == expr.KindNeg:
		return expr.Add(x, table.At.Arg(0))
	}
	return expr.Sub(x, table.At)
}

// newtonForm returns the first dividend as d₁d₂⋯dₖ·quotient + ⋯ + r₂d₁ + r₁,
// with equal divisors gathered into powers and zero terms left out.
func (q Quotients) newtonForm(tables []writeup.Horner) expr.Expr {
	var terms []expr.Expr
	add := func(c expr.Expr, count int, isPolynomial bool) {
		var factors []expr.Expr
		times := map[string]int64{}
		for _, table := range tables[:count] {
			times[table.At.String()]++
		}
		for _, table := range tables[:count] {
			if k := times[table.At.String()]; k == 1 {
				factors = append(factors, q.divisor(table))
			} else if k > 1 {
				factors = append(factors, expr.Pow(q.divisor(table), expr.Int(k)))
			}
			delete(times, table.At.String())
		}
		switch r, rational := c.Rat(); {
		case rational && r.Sign() == 0:
		case rational:
			terms = append(terms, expr.Term(r, factors...))
		case isPolynomial:
			terms = append(terms, expr.Mul(append(factors, c)...))
		default:
			terms = append(terms, expr.Mul(append(factorsOf(c), factors...)...))
		}
	}
	last := tables[len(tables)-1]
	add(q.polynomial(last.Bottom[:len(last.Bottom)-1]), len(tables), true)
	for i, table := range slices.Backward(tables) {
		add(remainder(table), i, false)
	}
	return expr.Add(terms...)
}
