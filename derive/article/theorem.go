package article

import (
	"math/big"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// theorem shows where the real roots of an equation lie for every δ, as the
// kernel classifies them.
func (b *section) theorem(equation []expr.Relation, marks ...*big.Rat) {
	if b.Fail(nil) {
		return
	}
	table, err := kernel.Classify(b.ctx, equation[0].Map(expr.Expr.Unfold), "delta", marks)
	if b.Fail(err) {
		return
	}
	if c, err := classify.Classify(b.ctx, table); !b.Fail(err) {
		b.Add(c.Table())
	}
}
