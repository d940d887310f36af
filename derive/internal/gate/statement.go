package gate

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// Falsifies returns nil if, at a point, every side of both statements has a value,
// the assumption holds and the claim fails. It evaluates them as they were typed,
// so it does not rest on how they were split into cases.
func Falsifies(ctx context.Context, at points.Point, claim, assume expr.Statement) error {
	var failures []error
	truth := func(r expr.Relation) bool {
		holds, err := exact.Holds(ctx, r, at.Exact())
		failures = append(failures, err)
		return holds
	}
	assumed, claimed := assume.Holds(truth), claim.Holds(truth)
	if !assumed || claimed || slices.ContainsFunc(failures, func(err error) bool { return err != nil }) {
		return fmt.Errorf("%w: its point is no counterexample to the whole statement", ErrRejected)
	}
	return nil
}
