package search

import (
	"context"

	"github.com/tusi/tusi/derive/internal/haste"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search/internal/positive"
	"github.com/tusi/tusi/poly/multi"
)

// Effort is counted in steps, not in time, so that a verdict does not depend on the machine's speed.

// A step is a term of a polynomial whose sign is sought.
const (
	maxSigns   = 60_000  // for one claim, over all its goals
	nearSigns  = 40_000  // more, for the first attempt at an inequality that looks true
	farSigns   = 150_000 // and for the second
	hastySigns = 1_500   // in the place of the first two, and with no second attempt; set by the times of cmd/measure
	goalCost   = 30      // of opening a goal
	lineCost   = 3       // of isolating roots, for each conjugate of the radicals
	factorCost = 4       // of factoring, for each term
	maxDepth   = 40
)

// An effort is what the search for one claim has done so far.
type effort struct {
	signs, allowed int
	reserves       [2]int // what attempts at an inequality may still add to that, by their reach
	stop           context.CancelCauseFunc
	divisors       map[string]multi.Poly    // of the polynomials that were factored
	proved         map[string][]kernel.Fact // those that may be asked for again, by relation
	finder         positive.Finder
}

func newSearcher(ctx context.Context) searcher {
	ctx, stop := context.WithCancelCause(ctx)
	allowed, reserves := maxSigns, [...]int{positive.Near: nearSigns, positive.Far: farSigns}
	if haste.In(ctx) {
		allowed, reserves = hastySigns, [...]int{positive.Near: hastySigns / 3, positive.Far: 0}
	}
	return searcher{ctx: ctx, spent: &effort{
		allowed:  allowed,
		reserves: reserves,
		stop:     stop,
		divisors: map[string]multi.Poly{},
		proved:   map[string][]kernel.Fact{},
	}}
}

// spend counts effort, and ends the searcher's context once there was too much.
func (s searcher) spend(terms int) {
	if s.spent.signs += terms; s.spent.signs > s.spent.allowed {
		s.spent.stop(errSpent)
	}
}

var errSpent = noProof("the search ran out of steps")
