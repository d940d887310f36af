// Package tidy does the arithmetic that putting numbers into a formula leaves
// behind, and keeps the formula's shape: α^(3−1) − α^3 becomes α² − α³. It only
// chooses how to write a formula; nothing rests on it.
package tidy

import (
	"context"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

const (
	// Powers read better than a whole number, or a fraction, of more characters.
	longestInteger, longestFraction = 20, 10
	// mostTerms is the length up to which sums are written out, all told.
	mostTerms = 100
)

// Formula returns e, which has no defined names, tidied. If it has a decimal,
// the result has decimals for fractions.
func Formula(ctx context.Context, e expr.Expr) expr.Expr {
	return Like(e, (&tidier{ctx, mostTerms}).formula(e))
}

// Like returns e with decimals for fractions, if the model has a decimal.
func Like(model, e expr.Expr) expr.Expr {
	if HasDecimal(model) {
		return inDecimals(e)
	}
	return e
}

// HasDecimal reports whether a numeral of e has a decimal point.
func HasDecimal(e expr.Expr) bool {
	return tree.Has(e, func(part expr.Expr) bool {
		return part.Kind() == expr.KindNumber && strings.Contains(part.String(), ".")
	})
}

// inDecimals writes the fractions in e as decimals, where those are short and exact.
func inDecimals(e expr.Expr) expr.Expr {
	if r, isNumber := e.Rat(); isNumber && e.Kind() == expr.KindDiv {
		if places, exact := r.FloatPrec(); exact && places <= longestInteger {
			if decimal, err := expr.Parse(r.FloatString(places)); err == nil {
				return decimal
			}
		}
	}
	return e.Map(inDecimals)
}

type tidier struct {
	ctx   context.Context
	terms int64 // that sums may still be written out to
}

func (t *tidier) formula(e expr.Expr) expr.Expr {
	if e.Kind() == expr.KindNumber || t.ctx.Err() != nil {
		return e
	}
	if value, rational := t.value(e); rational && (isShort(value) || !tree.Has(e, isCompact) || strings.Contains(e.String(), ".") && value.Denom().BitLen() < 64) {
		return expr.Num(value)
	} else if rational {
		return t.withPowers(e)
	}
	if tree.HasRange(e) {
		e = t.writtenOut(e)
	}
	switch e = e.Map(t.formula); e.Kind() {
	case expr.KindAdd:
		return sum(e.Args())
	case expr.KindMul, expr.KindNeg:
		return product(e)
	case expr.KindPow, expr.KindDiv:
		if e.Arg(1).Equal(expr.Int(1)) {
			return e.Arg(0)
		} else if e.Kind() == expr.KindPow && e.Arg(1).Equal(expr.Int(0)) {
			return expr.Int(1)
		}
	}
	return e
}

func (t *tidier) value(e expr.Expr) (*big.Rat, bool) {
	if len(e.Variables()) > 0 {
		return nil, false
	}
	x, err := exact.Eval(t.ctx, e, nil)
	if err != nil {
		return nil, false
	}
	return x.Rat()
}

func isShort(r *big.Rat) bool {
	if r.Num().BitLen()+r.Denom().BitLen() > 4*longestInteger {
		return false
	}
	return len(r.RatString()) <= longestFraction || r.IsInt() && len(r.RatString()) <= longestInteger
}

// isCompact reports whether e is notation that can be far shorter than its value.
func isCompact(e expr.Expr) bool { return e.Kind() == expr.KindPow || tree.IsCounting(e) }

// withPowers tidies a long number, and leaves its outermost powers and factorials standing.
func (t *tidier) withPowers(e expr.Expr) expr.Expr {
	switch {
	case isCompact(e):
		return e.Map(t.formula)
	case tree.Has(e, isCompact):
		return e.Map(t.withPowers)
	}
	return t.formula(e)
}

// writtenOut returns the terms of a short sum or product, or else e.
func (t *tidier) writtenOut(e expr.Expr) expr.Expr {
	from, known := t.value(e.Arg(0))
	to, alsoKnown := t.value(e.Arg(1))
	if !known || !alsoKnown || !from.IsInt() || !to.IsInt() || from.Num().BitLen() > 31 || to.Num().BitLen() > 31 || to.Num().Int64()-from.Num().Int64() >= t.terms {
		return e
	}
	var terms []expr.Expr
	for k := from.Num().Int64(); k <= to.Num().Int64(); k++ {
		terms, t.terms = append(terms, tree.TermAt(e, expr.Int(k))), t.terms-1
	}
	neutral := tree.Combined(e, nil) // which keeps a lone term inside, where it is tidied
	return tree.Combined(e, append(terms, neutral, neutral))
}

// sum opens the sums among some terms, and adds up the numbers in the place of the first.
func sum(terms []expr.Expr) expr.Expr {
	var kept []expr.Expr
	total, place := new(big.Rat), -1
	var add func(e expr.Expr, negated bool)
	add = func(e expr.Expr, negated bool) {
		if e.Kind() == expr.KindNeg {
			add(e.Arg(0), !negated)
			return
		} else if e.Kind() == expr.KindAdd {
			for _, term := range e.Args() {
				add(term, negated)
			}
			return
		}
		if negated {
			e = expr.Neg(e)
		}
		if r, isNumber := e.Rat(); !isNumber {
			kept = append(kept, e)
		} else if total.Add(total, r); place < 0 {
			place = len(kept)
		}
	}
	add(expr.Add(terms...), false)
	if total.Sign() != 0 {
		kept = slices.Insert(kept, place, expr.Num(total))
	}
	return expr.Add(kept...)
}

// product opens the products and signs in e, and multiplies the numbers in front.
func product(e expr.Expr) expr.Expr {
	var kept []expr.Expr
	c := big.NewRat(1, 1)
	var add func(e expr.Expr)
	add = func(e expr.Expr) {
		switch r, isNumber := e.Rat(); {
		case isNumber:
			c.Mul(c, r)
		case e.Kind() == expr.KindNeg:
			c.Neg(c)
			add(e.Arg(0))
		case e.Kind() == expr.KindMul:
			for _, factor := range e.Args() {
				add(factor)
			}
		default:
			kept = append(kept, e)
		}
	}
	if add(e); c.Sign() == 0 {
		return expr.Int(0)
	}
	return expr.Term(c, kept...)
}
