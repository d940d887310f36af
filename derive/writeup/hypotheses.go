package writeup

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// ErrEmpty is the cause of the error for hypotheses that contradict each other,
// and for a step that is defined nowhere. Anything at all would follow there.
var ErrEmpty = errors.New("there is no such point")

// hypotheses are those in force in a [Builder].
type hypotheses struct {
	all    []expr.Relation
	stated []expr.Relation // those that the prose has
}

// Assume adds hypotheses for the steps that follow, which are shown with them.
// It is an error if they can be shown to contradict each other.
func (b *Builder) Assume(chain string, args ...expr.Expr) { b.assume(b.Relations(chain, args...)) }

// Given is like [Builder.Assume], for hypotheses that the prose states, saying
// also which of their variables are integers. Steps do not repeat them.
func (b *Builder) Given(chain string, args ...expr.Expr) {
	relations := b.Relations(chain, args...)
	b.assume(relations)
	b.assumed.stated = slices.Concat(b.assumed.stated, relations)
}

func (b *Builder) assume(relations []expr.Relation) {
	all := slices.Concat(b.assumed.all, relations)
	if b.assumed.all = all; !b.Fail(nil) && gate.Contradictory(b.ctx, all, kernel.NewClaim(expr.Relation{}, all...).Integers) {
		b.Fail(fmt.Errorf("the hypotheses %.200s contradict each other: %w", Stated(all...), ErrEmpty))
	}
}

// prove returns the fact for r under the hypotheses in force.
func (b *Builder) prove(r expr.Relation) (kernel.Fact, error) {
	claim := kernel.NewClaim(r, b.assumed.all...)
	fact, err := gate.Prove(b.ctx, claim)
	if err != nil {
		return fact, err
	}
	// The hypotheses were tried by themselves, and only as far as they have integers of their own.
	if s := fact.Scope(); s.Conditions != nil || s.Integers != nil || s.Defined != nil {
		if gate.Contradictory(b.ctx, slices.Concat(s.Assumptions, s.Conditions, haveValues(s.Defined)), claim.Integers) {
			return kernel.Fact{}, fmt.Errorf("it is defined nowhere that the hypotheses hold: %w", ErrEmpty)
		}
	}
	return fact, nil
}

func haveValues(formulas []expr.Expr) (relations []expr.Relation) {
	for _, e := range formulas {
		relations = append(relations, expr.Relation{Left: e, Op: expr.AnySign})
	}
	return relations
}

// step returns f as a step whose reader knows the hypotheses that the prose has.
func (b *Builder) step(f kernel.Fact) Step {
	stated := kernel.Scope{Assumptions: b.assumed.stated}
	for _, name := range kernel.NewClaim(expr.Relation{}, b.assumed.stated...).Variables() {
		stated.Integers = append(stated.Integers, expr.Var(name))
	}
	return StepOf(b.ctx, f, stated)
}

// checked returns facts as prose, followed by any provisos.
func (b *Builder) checked(facts []kernel.Fact) Text {
	var steps []Step
	for _, f := range facts {
		steps = append(steps, b.step(f))
	}
	return InProse(steps...)
}
