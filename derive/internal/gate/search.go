package gate

import (
	"context"

	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
)

// A Search proposes proofs and points.
type Search struct {
	Prove func(ctx context.Context, c kernel.Claim, lemmas ...expr.Relation) (kernel.Fact, error)
	Find  func(ctx context.Context, p points.Problem) (points.Point, bool)
}

type searchKey struct{}

// WithSearch returns a context under which the gate asks s. It lets a test put
// a search that lies behind every caller of the gate.
func WithSearch(ctx context.Context, s Search) context.Context {
	return context.WithValue(ctx, searchKey{}, s)
}

func searchIn(ctx context.Context) Search {
	if s, ok := ctx.Value(searchKey{}).(Search); ok {
		return s
	}
	return Search{search.ProveClaim, points.Find}
}
