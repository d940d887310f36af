// Package search finds proofs and hands them to the kernel.
//
// Nothing here is trusted. A fault in this package can lose a proof, but a
// [kernel.Fact] exists only if the kernel has checked each step.
//
// A goal goes through these methods, in about this order:
//
//   - The signs of factors and terms, and rewriting by equations: algebra.go, sign.go.
//   - Linear programming: linear.go.
//   - Gröbner bases: consequences.go.
//   - For an inequality in several variables, inequality.go. It tries sums of squares
//     (certificate.go), a change of variables (order.go, roots.go), a bound on each
//     term (tangents.go, shares.go), and raising both sides to a power (powers.go).
//   - A move that leads to other claims: moves.go. That is a case split, a closed form or
//     a recurrence for a sum (sums.go, recurrence.go, products.go), or induction.go.
//     Sums of powers with symbolic exponents have their own: monotony.go, injective.go and
//     leading.go, after a change of base (reflection.go, bases.go) or of sums (comparesums.go).
//   - Proof by contradiction (refutation.go), and an equation as inequalities (forced.go).
//
// Floating point only says what is worth trying: see picture.go and guide.go.
package search

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// ErrNoProof is the cause of the error for a claim that the search could not
// prove. It says nothing about whether the claim is true.
var ErrNoProof = errors.New("no proof found")

// Prove returns the fact that claim holds wherever its sides are defined and
// the assumptions hold. Its integers are those of [kernel.NewClaim].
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

// A searcher is passed by value down the proof, so its counters are per branch.
type searcher struct {
	ctx         context.Context
	spent       *effort
	depth       int
	peeled      int // values of an integer that were split off
	rounded     int // splits between two integers
	inInduction bool
	comparison  comparison
	reflected   bool        // variables were replaced by their opposites, and what is left is to change back
	related     []expr.Expr // the sums and products that were written in other terms
	attempt     attempt     // at an inequality in several variables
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
	if !s.attempt.begun {
		return s.proveAnew(c)
	}
	return s.once(c, s.proveAnew)
}

// remembering is like prove, for claims that are likely to come again.
func (s searcher) remembering(c kernel.Claim) (kernel.Fact, error) { return s.once(c, s.prove) }

// once asks a prover for c, unless it has given that fact before.
func (s searcher) once(c kernel.Claim, prove kernel.Prover) (kernel.Fact, error) {
	key := c.Relation.String()
	if i := slices.IndexFunc(s.spent.proved[key], func(f kernel.Fact) bool { return f.Proves(c) }); i >= 0 {
		return s.spent.proved[key][i], nil
	}
	fact, err := prove(c)
	if err == nil {
		s.spent.proved[key] = append(s.spent.proved[key], fact)
	}
	return fact, err
}

func (s searcher) proveAnew(c kernel.Claim) (kernel.Fact, error) {
	g, err := kernel.Open(s.ctx, c)
	if err != nil {
		return kernel.Fact{}, err
	}
	if fact, err := g.Conclude(g.Any(g.Target())); err == nil {
		return fact, nil
	}
	if fact, err := g.Conclude(restated(g)); err == nil {
		return fact, nil
	}
	if s.attempt.begun && s.spent.signs > s.attempt.until {
		return kernel.Fact{}, errSpent
	}
	s.spend(g.Target().Len())
	a := newAlgebra(s, g)
	fact, err := firstOf(a.byComparing, a.bySigns, a.byAddingUp, a.byCounting, a.byLinear, a.byEquations, a.byAbsoluteBounds, a.inequality, a.byExpansion)
	if err != errIdle {
		return fact, err
	}
	if fact, err = a.move(); !errors.Is(err, ErrNoProof) {
		return fact, err
	}
	if fact, err := firstOf(a.bySolutions, a.byRewriting, a.byRefutation, a.byVanishingSquare, a.byBothSides, a.byEvaluation); err != errIdle {
		return fact, err
	}
	return fact, err
}

// A method proves the goal, fails for good, or returns [errIdle].
type method func() (kernel.Fact, error)

// firstOf returns the outcome of the first method that applies.
func firstOf(methods ...method) (kernel.Fact, error) {
	for _, try := range methods {
		if fact, err := try(); err != errIdle {
			return fact, err
		}
	}
	return kernel.Fact{}, errIdle
}

// lastly is like firstOf, but lets no other method be tried after these.
func (a *algebra) lastly(methods ...method) (kernel.Fact, error) {
	if fact, err := firstOf(methods...); err != errIdle {
		return fact, err
	}
	return kernel.Fact{}, a.reason()
}

// restated returns what is given about the target itself.
func restated(g *kernel.Goal) kernel.Lemma {
	l := g.Any(g.Target())
	c, _ := l.Poly().Primitive()
	for _, given := range g.Given() {
		if d, _ := given.Poly().Primitive(); d.Sign() != 0 && given.Poly().Len() == l.Poly().Len() {
			l = g.Meet(l, g.Mul(given, g.Any(multi.Const(d.Quo(c, d)))))
		}
	}
	return l
}

// attempted turns the failure of a method into a sign that the next may be tried.
func attempted(fact kernel.Fact, err error) (kernel.Fact, error) {
	if err != nil {
		return kernel.Fact{}, errIdle
	}
	return fact, nil
}

// byAddingUp evaluates an inequality between numbers before its sums are studied.
func (a *algebra) byAddingUp() (kernel.Fact, error) {
	if a.op == expr.Equal || len(a.g.Claim().Variables()) > 0 || len(a.wanted(kernel.Series)) == 0 {
		return kernel.Fact{}, errIdle
	}
	return a.byEvaluation()
}

func (a *algebra) byEvaluation() (kernel.Fact, error) { return attempted(a.g.Evaluate()) }

func noProof(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrNoProof, fmt.Sprintf(format, args...))
}
