package rewrite

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/internal/tidy"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Expand multiplies the formula out, and collects like terms. A fraction whose
// denominator is a sum stays one, multiplied out above and below.
func (p Problem) Expand(ctx context.Context) (Rewriting, error) {
	t, err := p.read(ctx)
	if err != nil {
		return Rewriting{}, err
	}
	newRing := func(ctx context.Context) *ring.Ring {
		r := t.ring(ctx)
		r.Rising = isRising(t.typed)
		return r
	}
	r := newRing(ctx)
	result := tidy.Like(t.typed, expanded(r, t.typed))
	if r.Err() != nil {
		return Rewriting{}, expr.Locate(r.Err(), p.Formula)
	}
	id, err := t.prove(ctx, result)
	if err != nil {
		return Rewriting{}, expr.Locate(err, p.Formula)
	}
	return id.rewriting(ctx, "Multiplying out", func(w *writer) {
		moves := school.Working{From: t.typed}
		moves.Unfold()
		moves.Expand(newRing(w.ctx))
		moves.InDecimals()
		moves.End(moves.Ending(), result)
		w.working(moves)
	})
}

// isRising reports whether e has one letter, and each of its sums starts with a number, as in (1 + x)⁵.
func isRising(e expr.Expr) bool {
	startsWithLetter := func(e expr.Expr) bool { return e.Kind() == expr.KindAdd && len(e.Arg(0).Variables()) > 0 }
	return len(e.Variables()) == 1 && !tree.Has(e, startsWithLetter)
}

func expanded(r *ring.Ring, e expr.Expr) expr.Expr {
	type overSum struct{ num, den multi.Poly }
	var plain []multi.Frac // over single terms
	var fractions []overSum
	for _, term := range allTerms(e) {
		f := r.Read(term)
		if !ring.IsMonomial(f.Den()) && r.Err() == nil {
			if lowest := r.Lowest(f); ring.IsMonomial(lowest.Den()) {
				f = lowest
			}
		}
		if ring.IsMonomial(f.Den()) {
			plain = append(plain, f)
			continue
		}
		c, den := r.Primitive(r.Reduce(multi.Product(f.Den()).Frac()).Num())
		if r.Fail(den.Err()) != nil || c.Sign() == 0 {
			r.Fail(term.Errorf(poly.ErrDivisionByZero, "division by zero"))
			break
		}
		i := slices.IndexFunc(fractions, func(g overSum) bool { return g.den.Equal(den) })
		if i < 0 {
			i, fractions = len(fractions), append(fractions, overSum{den: den})
		}
		fractions[i].num = fractions[i].num.Add(f.Num().Scale(c.Inv(c)))
	}
	if r.Err() != nil {
		return e
	}
	var terms []expr.Expr
	if sum := r.Reduce(ring.Sum(plain...)); !sum.Num().IsZero() {
		terms = allTerms(r.Termwise(sum))
	}
	for _, f := range fractions {
		if c, _ := r.Primitive(f.num); c.Sign() != 0 {
			whole := new(big.Rat).SetInt(c.Denom())
			sign := big.NewRat(int64(c.Sign()), 1)
			terms = append(terms, ring.Quotient(sign, []expr.Expr{r.Polynomial(f.num.Scale(whole).Scale(sign))}, []expr.Expr{r.Polynomial(f.den.Scale(whole))}))
		}
	}
	return expr.Add(terms...)
}

// allTerms returns the terms of e, and of the sums that are terms of it.
func allTerms(e expr.Expr) (terms []expr.Expr) {
	switch e.Kind() {
	case expr.KindNamed:
		return allTerms(e.Arg(0))
	case expr.KindAdd:
		for _, term := range e.Args() {
			terms = append(terms, allTerms(term)...)
		}
		return terms
	case expr.KindNeg:
		if terms = allTerms(e.Arg(0)); len(terms) > 1 {
			for i, term := range terms {
				terms[i] = expr.Neg(term)
			}
			return terms
		}
	}
	return []expr.Expr{e}
}
