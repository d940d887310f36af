package rewrite

import (
	"context"
	"errors"
	"math/big"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/internal/tidy"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
)

// Simplify closes the formula's sums, takes what it can out of its radicals, and
// makes it one fraction in lowest terms, with no radical below the line.
func (p Problem) Simplify(ctx context.Context) (Rewriting, error) {
	t, err := p.read(ctx)
	if err != nil {
		return Rewriting{}, err
	}
	closed := t.closeSums(ctx, t.typed.Unfold())
	id, err := t.simplest(ctx, closed)
	if _, undecided := errors.AsType[UndecidedError](err); undecided && !closed.Equal(t.typed.Unfold()) {
		closed = t.typed.Unfold()
		id, err = t.simplest(ctx, closed)
	}
	if err != nil {
		return Rewriting{}, expr.Locate(err, p.Formula)
	}
	rewriting, err := id.rewriting(ctx, "Simplifying", func(w *writer) {
		moves := school.Working{From: t.typed}
		moves.Unfold()
		moves.Add(school.CloseSum, closed)
		if moves.Last().String() != id.result.String() {
			moves.Simplify(t.ring(w.ctx), id.result)
		}
		w.working(moves)
	})
	if tree.HasKind(id.result, expr.KindSum) {
		rewriting.Notes = append(rewriting.Notes, "no closed form was found for the sum that is left")
	}
	if tree.Has(id.result, func(e expr.Expr) bool { return e.Kind() == expr.KindDiv && tree.Has(e.Arg(1), tree.IsRadical) }) {
		rewriting.Notes = append(rewriting.Notes, "a radical could not be cleared from the denominator")
	}
	return rewriting, err
}

// simplest proves the formula equal to the simplest form of e.
func (t task) simplest(ctx context.Context, e expr.Expr) (identity, error) {
	r := t.ring(ctx)
	result := t.written(r, e)
	// Roots of different indices can meet only as they are written, as in ∛√x·∛√x·∛√x.
	for again := 0; again < 2 && tree.Has(result, tree.IsRadical) && r.Err() == nil; again++ {
		result = t.written(r, result)
	}
	if r.Err() != nil {
		return identity{}, r.Err()
	}
	return t.prove(ctx, result)
}

func (t task) written(r *ring.Ring, e expr.Expr) expr.Expr {
	f := r.Read(e)
	r.InFactors = r.InFactors || len(f.Den()) > 0 // as they are after cancelling
	f = r.Simplest(f)
	switch p, isPoly := f.Poly(); {
	case r.Err() != nil:
		return e
	case isPoly && tidy.HasDecimal(t.typed):
		return tidy.Like(t.typed, r.Polynomial(p))
	case tree.HasKind(t.typed, expr.KindSum) && isPoly && r.HasOnlyLetters(p) && len(t.typed.Integers()) > 0:
		return r.Joined(r.Grouped(f)) // as n(n + 1)/2 is
	}
	return r.Fraction(f)
}

// closeSums puts a closed form in place of each sum that has one and is not short.
func (t task) closeSums(ctx context.Context, e expr.Expr) expr.Expr {
	if e.Kind() != expr.KindSum {
		return e.Map(func(a expr.Expr) expr.Expr { return t.closeSums(ctx, a) })
	}
	r := t.ring(ctx)
	const short = 12
	if span, known := ring.Rational(r.Read(expr.Sub(e.Arg(1), e.Arg(0)))); known && span.Cmp(big.NewRat(short, 1)) <= 0 {
		return e
	}
	closed, ok := search.Closed(ctx, t.claim(expr.Relation{Left: e}), e)
	if !ok {
		return e
	}
	if tidied := t.written(r, closed); r.Err() == nil {
		return tidied
	}
	return e
}
