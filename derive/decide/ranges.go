package decide

// A textbook's formula for 1² + … + n² is not meant for n = −2. So unless an
// assumption bounds from below the number of terms of a sum or a product, a claim
// is about ranges with at least one term.

import (
	"context"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// farBelow stands for "any bound at all" on the number of terms.
var farBelow = expr.Neg(expr.Pow(expr.Int(10), expr.Int(30)))

// impliedRanges returns what must be added to the assumptions for every sum to
// have its number of terms bounded from below.
func impliedRanges(ctx context.Context, chain, assume []expr.Relation, integers []string) (added []expr.Relation) {
	for _, filled := range Ranges(slices.Concat(chain, assume)...) {
		// Beside n ≥ 1, a sum from 2 to n still wants its own n ≥ 2.
		if len(assume) > 0 {
			bounded := expr.Relation{Left: filled.Difference(), Op: expr.GreaterEqual, Right: farBelow}
			if _, err := gate.Prove(ctx, kernel.Claim{Relation: bounded, Assume: assume, Integers: integers}); err == nil {
				continue
			}
		}
		// Assumptions that leave the sum no term are about empty sums.
		if !gate.Contradictory(ctx, slices.Concat(assume, added, []expr.Relation{filled}), integers) {
			added = append(added, filled)
		}
	}
	for i := len(added) - 1; i >= 0 && len(added) > 1; i-- {
		if others := slices.Delete(slices.Clone(added), i, i+1); gate.Follows(ctx, kernel.Claim{Relation: added[i], Assume: others, Integers: integers}) {
			added = others
		}
	}
	return added
}

// filled returns the condition that a sum or a product has a term.
func filled(e expr.Expr) expr.Relation {
	return expr.Relation{Left: e.Arg(1), Op: expr.GreaterEqual, Right: e.Arg(0)}
}

// Ranges returns the conditions that the sums and products in some relations have a
// term. It leaves out those of fixed length, and those whose bounds move with the
// index of another.
func Ranges(relations ...expr.Relation) (conditions []expr.Relation) {
	var visit func(e expr.Expr, indices []string)
	visit = func(e expr.Expr, indices []string) {
		parts := e.Args()
		switch e.Kind() {
		case expr.KindNamed:
			parts = parts[:1]
		case expr.KindSum, expr.KindProduct:
			if r := filled(e); len(r.Difference().Variables()) > 0 && !slices.ContainsFunc(indices, r.Difference().Has) && !slices.ContainsFunc(conditions, r.Equal) {
				conditions = append(conditions, r)
			}
			visit(parts[2], append(slices.Clip(indices), e.Name()))
			parts = parts[:2]
		}
		for _, part := range parts {
			visit(part, indices)
		}
	}
	for _, r := range relations {
		visit(r.Difference(), nil)
	}
	return conditions
}
