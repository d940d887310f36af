// Package kernel is the only place where a [Fact] is made.
//
// It searches for nothing. [Open] turns a claim into a [Goal], in which every
// formula is a fraction of polynomials in atoms: variables, radicals, symbolic
// powers, factorials, sums and products. A caller then proves the goal in one of two ways:
//
//   - It combines [Lemma] values, each of which gives the possible signs of one
//     polynomial, until one settles the goal: see lemma.go and line.go.
//   - It reduces the goal to other claims, by cases, induction or telescoping,
//     and hands in a Fact for each: see rules.go, instance.go, sums.go and products.go.
//
// Package search does both, and is what most callers want. [Ruffini] checks
// long quotients in flat memory, [Solutions] solves a statement in one unknown,
// and [Classify] counts roots for every value of a parameter.
//
// What is trusted is this package and the arithmetic under it, in poly.
package kernel

import (
	"errors"
	"maps"
	"slices"

	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/poly/expr"
)

// ErrRefused is the cause of the error for a rule that does not apply.
var ErrRefused = errors.New("the kernel refuses the step")

// A Claim says that a relation holds at every real point where both its sides
// are defined, the assumptions are defined and true, and the variables named
// in Integers are integers. There may be no such point.
//
// An assumption with [expr.AnySign] says only that its sides are defined.
type Claim struct {
	Relation expr.Relation
	Assume   []expr.Relation
	Integers []string
}

// NewClaim returns a claim in the input language's sense: its integers are the
// variables that stand in an exponent, a factorial, a binomial coefficient or a bound.
func NewClaim(r expr.Relation, assume ...expr.Relation) Claim {
	c := Claim{Relation: r, Assume: slices.Clone(assume)}
	c.Integers = c.whole().Integers()
	return c
}

// Variables returns the free variables of c, sorted.
func (c Claim) Variables() []string { return c.whole().Variables() }

// whole returns one formula that holds all those of c.
func (c Claim) whole() expr.Expr {
	parts := []expr.Expr{c.Relation.Difference()}
	for _, a := range c.Assume {
		parts = append(parts, a.Difference())
	}
	return expr.Add(parts...)
}

func (c Claim) clone() Claim {
	return Claim{c.Relation, slices.Clone(c.Assume), slices.Clone(c.Integers)}
}

func (c Claim) equal(d Claim) bool {
	return c.Relation.Equal(d.Relation) && slices.EqualFunc(c.Assume, d.Assume, expr.Relation.Equal) && slices.Equal(c.Integers, d.Integers)
}

// assuming returns c with more assumptions, which come first.
func (c Claim) assuming(more ...expr.Relation) Claim {
	return Claim{c.Relation, slices.Concat(more, c.Assume), c.Integers}
}

// about returns the claim r, at the points that c speaks of.
func (c Claim) about(r expr.Relation) Claim {
	defined := expr.Relation{Left: c.Relation.Left, Op: expr.AnySign, Right: c.Relation.Right}
	return Claim{r, append(slices.Clip(c.Assume), defined), c.Integers}
}

// A Fact is a claim that the kernel has checked. The zero value is no fact.
type Fact struct {
	claim    Claim
	rule     string
	premises []Fact
	values   map[string]expr.Expr
	operands []expr.Expr // what the rule was applied to, for a second checker
	lemma    *trace.Inference
}

// Valid reports whether the kernel made f.
func (f Fact) Valid() bool { return f.rule != "" }

// Proves reports whether the kernel made f for exactly the claim c.
func (f Fact) Proves(c Claim) bool { return f.Valid() && f.claim.equal(c) }

// Claim returns all that f says. It may be about no point at all, as when a
// side has no value; package decide gives no verdict on such a fact.
func (f Fact) Claim() Claim { return f.claim.clone() }

// Relation returns what f says, in the trees that were claimed.
func (f Fact) Relation() expr.Relation { return f.claim.Relation }

// Assumptions returns the hypotheses of f, other than that formulas are defined.
func (f Fact) Assumptions() []expr.Relation {
	return slices.DeleteFunc(slices.Clone(f.claim.Assume), func(a expr.Relation) bool { return a.Op == expr.AnySign })
}

// Integers returns the variables of f that range over the integers.
func (f Fact) Integers() []string {
	whole := Claim{Relation: f.Relation(), Assume: f.Assumptions()}.whole()
	return slices.DeleteFunc(slices.Clone(f.claim.Integers), func(name string) bool { return !whole.Has(name) })
}

// Conditions returns the conditions of [Fact.Scope].
func (f Fact) Conditions() []expr.Relation { return f.Scope().Conditions }

// The rules that make a fact. For those with premises, the comment lists the
// last ones; any before them show that a formula is defined.
const (
	ByNormalForm    = "normal form"
	ByEquations     = "known equations"
	BySigns         = "signs"
	ByContradiction = "impossible case"
	ByRuffini       = "Ruffini's rule"
	ByCases         = "cases"               // the claim in each case
	ByLemma         = "lemma"               // the lemma; the claim
	ByContinuity    = "continuity"          // the claim away from some points
	ByInduction     = "induction"           // the first values; the step
	ByTelescoping   = "telescoping"         // one term as a difference; the claim
	ByRecurrence    = "recurrence"          // a combination of terms as a difference; the claim
	ByQuotients     = "telescoping product" // one term as a quotient; the claim
	BySplitting     = "splitting a product" // the claim
	ByTerms         = "signs of the terms"  // the sign of a term; the claim
	ByInstance      = "instance"            // each assumption of a general claim, with the values; that claim; the claim
	BySymmetry      = "symmetry"            // the claim from its image; the claim where one variable is least
	ByEvaluation    = "evaluation"
)

// Rule names the last step in the proof of f.
func (f Fact) Rule() string { return f.rule }

// Premises returns the facts from which that step made f.
func (f Fact) Premises() []Fact { return slices.Clone(f.premises) }

// Values returns what that step put in place of variables, if it is [ByInstance] or [BySymmetry].
func (f Fact) Values() map[string]expr.Expr { return maps.Clone(f.values) }

// Trace returns the rest of what that step was given, for the export to Coq. Its
// type is internal to this module.
func (f Fact) Trace() trace.Proof {
	return trace.Proof{Lemma: f.lemma, Operands: slices.Clone(f.operands)}
}
