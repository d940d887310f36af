package gate

// To the kernel, x_n and x_m are two variables. That is safe in a proof, which
// then covers more points than were meant. But a reader takes them for terms of
// one sequence, so a point with n = m and x_n ≠ x_m is no point of the claim.

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// A SubscriptError rejects a point that gives one term of a sequence two values.
type SubscriptError struct{ First, Second string }

func (e SubscriptError) Error() string {
	return fmt.Sprintf("%s and %s are read as two variables, although their subscripts are equal", e.First, e.Second)
}

// A term is a variable with a subscript.
type term struct {
	name, sequence string
	indices        []expr.Expr
}

type sequences []term

func sequencesIn(relations []expr.Relation) (all sequences) {
	for _, name := range kernel.NewClaim(expr.Relation{}, relations...).Variables() {
		if sequence, indices := expr.Var(name).Indices(); indices != nil {
			all = append(all, term{name, sequence, indices})
		}
	}
	return all
}

// agree returns a [SubscriptError] unless terms with equal indices have equal values.
func (s sequences) agree(ctx context.Context, at points.Point) error {
	for i, a := range s {
		for _, b := range s[:i] {
			same := func(m, n expr.Expr) bool { return alwaysEqual(ctx, m, n, at) }
			if a.sequence != b.sequence || !slices.EqualFunc(a.indices, b.indices, same) {
				continue
			}
			if order, err := at[a.name].Cmp(ctx, at[b.name]); order != 0 || err != nil {
				return SubscriptError{b.name, a.name}
			}
		}
	}
	return nil
}

// alwaysEqual reports whether two indices may be equal at a point, however it
// is extended. Letters that the point leaves free get values far apart, so
// indices that differ there need not be equal.
func alwaysEqual(ctx context.Context, m, n expr.Expr, at points.Point) bool {
	values, differ := at.Exact(), expr.Relation{Left: m, Op: expr.NotEqual, Right: n}
	for _, name := range differ.Difference().Variables() {
		if _, fixed := values[name]; !fixed {
			// The value depends on the name alone, so that one extension serves all pairs.
			free := new(big.Int).SetBytes([]byte(name))
			values[name] = exact.FromRat(new(big.Rat).SetInt(free.Exp(free, big.NewInt(5), nil)))
		}
	}
	differs, _ := exact.Holds(ctx, differ, values)
	return !differs
}
