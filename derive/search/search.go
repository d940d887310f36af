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
	"context"
	"errors"
	"fmt"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// ErrNoProof is the cause of the error for a claim that the search could not
// prove. It says nothing about whether the claim is true.
var ErrNoProof = errors.New("no proof found")

// Bounds on the effort for one claim.
const (
	maxGoals = 1500
	maxDepth = 40
	maxSigns = 100_000 // terms of the polynomials whose sign is sought, over all goals
)

// Prove returns the fact that claim holds wherever its sides are defined and
// the assumptions hold. Variables in an exponent or a sum's bound are integers.
func Prove(ctx context.Context, claim expr.Relation, assume ...expr.Relation) (kernel.Fact, error) {
	return ProveClaim(ctx, kernel.NewClaim(claim, assume...))
}

// ProveClaim is like [Prove], for a claim that names its own integers. It first
// proves the lemmas, in order, and may use each in what follows.
func ProveClaim(ctx context.Context, c kernel.Claim, lemmas ...expr.Relation) (kernel.Fact, error) {
	return searcher{ctx: ctx, spent: new(effort)}.via(c, lemmas)
}

type effort struct{ goals, signs int }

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
	s.spent.goals++
	if s.depth++; s.depth > maxDepth || s.spent.goals > maxGoals {
		return kernel.Fact{}, noProof("the search ran out of steps")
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
	if err != nil && s.ctx.Err() != nil {
		err = s.ctx.Err()
	}
	return fact, err
}

func noProof(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrNoProof, fmt.Sprintf(format, args...))
}
