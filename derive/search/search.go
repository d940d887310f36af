// Package search finds proofs and hands them to the kernel.
//
// Nothing here is trusted. A fault in this package can lose a proof, but a
// [kernel.Fact] exists only if the kernel has checked each step.
//
// A claim is first tried by algebra alone (algebra.go, sign.go). If that fails,
// a move reduces it to other claims (moves.go): a case split, a closed form for
// a sum, an induction. Effort is counted in steps, not in time, so the outcome
// is the same on every machine.
package search

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// ErrNoProof is the cause of the error for a claim that the search could not
// prove. It says nothing about whether the claim is true.
var ErrNoProof = errors.New("no proof found")

// Effort is counted in terms of the polynomials whose sign is sought.
const (
	maxSigns   = 60_000 // for one claim, over all its goals
	goalCost   = 30     // of opening a goal
	lineCost   = 3      // of isolating roots, for each conjugate of the radicals
	factorCost = 4      // of factoring, for each term
	maxDepth   = 40
)

// Prove returns the fact that claim holds wherever its sides are defined and
// the assumptions hold. Variables in an exponent or a sum's bound are integers.
func Prove(ctx context.Context, claim expr.Relation, assume ...expr.Relation) (kernel.Fact, error) {
	return ProveClaim(ctx, kernel.NewClaim(claim, assume...))
}

// ProveClaim is like [Prove], for a claim that names its own integers. It first
// proves the lemmas, in order, and may use each in what follows.
func ProveClaim(ctx context.Context, c kernel.Claim, lemmas ...expr.Relation) (kernel.Fact, error) {
	s := newSearcher(ctx)
	defer s.spent.stop(nil)
	fact, err := s.via(c, lemmas)
	if err != nil && s.ctx.Err() != nil {
		err = cmp.Or(ctx.Err(), context.Cause(s.ctx))
	}
	return fact, err
}

// An effort is what the search for one claim has done so far.
type effort struct {
	signs    int
	stop     context.CancelCauseFunc
	divisors map[string]multi.Poly // of the polynomials that were factored
}

func newSearcher(ctx context.Context) searcher {
	ctx, stop := context.WithCancelCause(ctx)
	return searcher{ctx: ctx, spent: &effort{stop: stop, divisors: map[string]multi.Poly{}}}
}

// spend counts effort, and ends the searcher's context once there was too much.
func (s searcher) spend(terms int) {
	if s.spent.signs += terms; s.spent.signs > maxSigns {
		s.spent.stop(errSpent)
	}
}

var errSpent = noProof("the search ran out of steps")

// A searcher is passed by value down the proof, so its counters are per branch.
type searcher struct {
	ctx         context.Context
	spent       *effort
	depth       int
	peeled      int // values of an integer that were split off
	inInduction bool
}

func (s searcher) via(c kernel.Claim, lemmas []expr.Relation) (kernel.Fact, error) {
	if len(lemmas) == 0 {
		return s.prove(c)
	}
	g, err := kernel.Open(s.ctx, c)
	if err != nil {
		return kernel.Fact{}, err
	}
	return g.Have(lemmas[0], func(next kernel.Claim) (kernel.Fact, error) {
		if next.Relation.Equal(c.Relation) {
			return s.via(next, lemmas[1:])
		}
		return s.prove(next)
	})
}

func (s searcher) prove(c kernel.Claim) (kernel.Fact, error) {
	s.spend(goalCost + 5*len(c.Assume))
	if s.depth++; s.depth > maxDepth {
		return kernel.Fact{}, errSpent
	}
	g, err := kernel.Open(s.ctx, c)
	if err != nil {
		return kernel.Fact{}, err
	}
	if fact, err := g.Conclude(g.Any(g.Target())); err == nil {
		return fact, nil
	}
	a := newAlgebra(s, g)
	if fact, err := g.Conclude(a.likely(c.Relation.Op)); err == nil {
		return fact, nil
	}
	fact, err := a.move()
	if errors.Is(err, ErrNoProof) {
		if fact, err := g.Conclude(a.unlikely(c.Relation.Op)); err == nil {
			return fact, nil
		}
	}
	return fact, err
}

func noProof(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrNoProof, fmt.Sprintf(format, args...))
}
