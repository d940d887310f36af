package gate

import (
	"context"

	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// Contradictory reports whether it is proved that no point meets the relations.
func Contradictory(ctx context.Context, relations []expr.Relation, integers []string) bool {
	if _, err := Point(ctx, relations, integers, points.Quick); err == nil {
		return false
	}
	never := expr.Relation{Left: expr.Int(1), Op: expr.Equal}
	_, err := Prove(ctx, kernel.Claim{Relation: never, Assume: relations, Integers: integers})
	return err == nil
}

// Follows reports whether it is proved that the relation of c is both defined
// and true wherever the assumptions of c hold.
func Follows(ctx context.Context, c kernel.Claim) bool {
	if _, err := Counterexample(ctx, c, points.Quick); err == nil {
		return false
	}
	// The kernel asks a lemma to be defined, so c is made the lemma of 0 = 0.
	g, err := kernel.Open(ctx, kernel.Claim{Relation: expr.Relation{Op: expr.Equal}, Assume: c.Assume, Integers: c.Integers})
	if err == nil {
		_, err = g.Have(c.Relation, func(premise kernel.Claim) (kernel.Fact, error) { return Prove(ctx, premise) })
	}
	return err == nil
}
