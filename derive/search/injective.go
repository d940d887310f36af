package search

// What F(x) = F(y), or an inequality between the two, says of x and y.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// byOrderOfValues applies to a claim without symbolic powers, where an assumption compares
// F(x) with F(y). It goes through the orders of x and y, of which F may rule some out.
func (a *algebra) byOrderOfValues() (kernel.Fact, error) {
	c := a.g.Claim()
	if a.inInduction || a.comparison == compared || len(a.basesIn(c.Relation.Difference())) > 0 {
		return kernel.Fact{}, errIdle
	}
	for _, r := range c.Assume {
		x, y, ok := a.comparedPoints(r.Difference())
		if !ok || r.Op == expr.AnySign {
			continue
		}
		switch order := a.strictSign(y.Sub(x.Poly)); {
		case order == expr.Equal:
			continue
		case order&expr.Less != 0 && order != expr.Less:
			return attempted(a.g.Cases(x.Poly, expr.Greater, y.Poly, a.prove))
		case order == expr.GreaterEqual:
			return attempted(a.g.Cases(x.Poly, expr.Less, y.Poly, a.prove))
		}
		general := kernel.Claim{Assume: withoutPowers(c.Assume, x.name, y.name), Integers: c.Integers}
		general.Relation = expr.Relation{Left: r.Left, Op: a.signAtSomePoint(general, r.Difference()), Right: r.Right}
		if general.Relation.Op&r.Op != 0 {
			continue
		}
		first, later := a.searcher, a.searcher
		first.comparison, later.comparison = comparing, compared
		if known, err := first.prove(general); err == nil {
			return attempted(a.g.Instance(general, nil, later.with(known)))
		}
	}
	return kernel.Fact{}, errIdle
}

// signAtSomePoint returns the sign of e at a point that meets the assumptions of c, or all signs if it finds none.
func (s searcher) signAtSomePoint(c kernel.Claim, e expr.Expr) expr.Op {
	defined := expr.Relation{Left: e, Op: expr.AnySign}
	at, found := points.Find(s.ctx, points.Problem{Relations: append(slices.Clip(c.Assume), defined), Integers: c.Integers, Effort: points.Thorough, Wanted: func(points.Point) bool { return true }})
	for _, op := range []expr.Op{expr.Less, expr.Greater} {
		if holds, _ := exact.Holds(s.ctx, expr.Relation{Left: e, Op: op}, at.Exact()); found && holds {
			return op
		}
	}
	return expr.AnySign
}
