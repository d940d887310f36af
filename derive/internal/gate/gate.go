// Package gate stands between the searches and every verdict.
//
// A search is asked for a proof or for a point, and its answer is not believed.
// A proof passes if it is a Fact for the very claim that was asked. A point
// passes if the claim speaks of it, and exact evaluation of the formulas as
// they were typed gives what the search said. So a fault in a search can lose a
// verdict, but cannot make one.
package gate

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

var (
	// ErrRejected is the cause of the error for an answer that did not pass.
	ErrRejected = errors.New("the search is at fault")
	// ErrNoPoint is the error when the search found no point.
	ErrNoPoint = errors.New("no point was found")
)

// Prove returns the fact for c. The search may go by way of the lemmas.
func Prove(ctx context.Context, c kernel.Claim, lemmas ...expr.Relation) (kernel.Fact, error) {
	// The search gets copies, so that it cannot change the question.
	asked := kernel.Claim{Relation: c.Relation, Assume: slices.Clone(c.Assume), Integers: slices.Clone(c.Integers)}
	fact, err := searchIn(ctx).Prove(ctx, asked, lemmas...)
	switch {
	case err != nil:
		return kernel.Fact{}, err
	case !fact.Proves(c):
		return kernel.Fact{}, fmt.Errorf("%w: what it returned is no proof of this claim", ErrRejected)
	}
	return fact, nil
}

// Counterexample returns a point that c speaks of, and at which it fails.
func Counterexample(ctx context.Context, c kernel.Claim, effort points.Effort) (points.Point, error) {
	fails := expr.Relation{Left: c.Relation.Left, Op: c.Relation.Op.Not(), Right: c.Relation.Right}
	return Point(ctx, append(slices.Clip(c.Assume), fails), c.Integers, effort)
}

// Point returns a point where the relations all hold, and the variables named
// in integers are integers.
func Point(ctx context.Context, relations []expr.Relation, integers []string, effort points.Effort) (points.Point, error) {
	sequences := sequencesIn(relations)
	admit := func(at points.Point) error {
		for name, value := range at {
			r, rational := value.Rat()
			if whole := rational && r.IsInt(); !whole && slices.Contains(integers, name) {
				return fmt.Errorf("%w: at its point, %s is not an integer", ErrRejected, name)
			}
		}
		return sequences.agree(ctx, at)
	}
	why := ErrNoPoint
	at, found := searchIn(ctx).Find(ctx, points.Problem{
		Relations: slices.Clone(relations), Integers: slices.Clone(integers), Effort: effort,
		Wanted: func(at points.Point) bool {
			err := admit(at)
			if err != nil {
				why = err
			}
			return err == nil
		},
	})
	if !found {
		return nil, why
	}
	if err := admit(at); err != nil {
		return nil, err
	}
	for _, r := range relations {
		if holds, err := exact.Holds(ctx, r, at.Exact()); !holds || err != nil {
			return nil, fmt.Errorf("%w: its point is not one that was asked for", ErrRejected)
		}
	}
	return at, nil
}
