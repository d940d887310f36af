package judge

import (
	"context"
	"math/big"
	"slices"
	"time"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/notation"
)

// The time for one attempt at a proof. A step may be tried from several sets of premises.
const (
	maxTime     = 3 * time.Second
	maxStepTime = 150 * time.Millisecond
)

// decide proves or refutes a claim, in which and in whose givens all are the
// relations. A failure of any kind is Undecided. A text takes for granted that its
// sums have a term, whatever else it assumes.
func (j *Judge) decide(claim expr.Statement, all, assumed []expr.Relation, given ...expr.Statement) proofs.Result {
	limit := maxTime
	if len(given) > 0 {
		limit = maxStepTime
	}
	ctx, cancel := context.WithTimeout(j.ctx, limit)
	defer cancel()
	setting := decide.Setting{Assume: slices.Concat(decide.Ranges(all[0]), assumed, notation.Laws(all...)), Hasty: len(given) > 0}
	result, err := setting.Statement(ctx, claim, expr.AllOf(given...))
	switch {
	case ctx.Err() != nil && result.Verdict != proofs.Proved && result.Verdict != proofs.Refuted:
		return proofs.Result{Verdict: proofs.Undecided, Reason: "it takes more than " + limit.String()}
	case err != nil:
		return proofs.Result{Verdict: proofs.Undecided, Reason: message(err)}
	}
	return result
}

// decideAll decides whether all of some relations are identities.
func (j *Judge) decideAll(relations, assumed []expr.Relation) proofs.Result {
	return j.decide(expr.Statement{Chain: relations}, relations, assumed)
}

func anyOf(relations []expr.Relation) expr.Statement {
	var parts []expr.Statement
	for _, r := range relations {
		parts = append(parts, r.Statement())
	}
	return expr.AnyOf(parts...)
}

// value is [notation.Rational], within the time for one attempt.
func (j *Judge) value(e expr.Expr) (*big.Rat, bool) {
	ctx, cancel := context.WithTimeout(j.ctx, maxTime)
	defer cancel()
	return notation.Rational(ctx, e)
}

// difference returns left − right in normal form, once that is proved.
func (j *Judge) difference(r expr.Relation) (expr.Expr, bool) {
	ctx, cancel := context.WithTimeout(j.ctx, maxTime)
	defer cancel()
	if value, ok := j.value(r.Difference()); ok {
		return expr.Num(value), true
	}
	e, err := search.Simplify(ctx, r.Difference().Unfold())
	if err != nil {
		return e, false
	}
	confirmed := j.decideAll([]expr.Relation{{Left: r.Difference(), Op: expr.Equal, Right: e}}, nil)
	return e, confirmed.Verdict == proofs.Proved
}

// neverHolds reports whether the sides of r differ by a constant, so that it is no equation to solve either.
func (j *Judge) neverHolds(r expr.Relation) bool {
	if !samplesFor(r).HasFewValues(r.Difference()) {
		return false
	}
	difference, ok := j.difference(r)
	return ok && len(difference.Variables()) == 0
}
