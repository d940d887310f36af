package decide

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
)

// A proof's formulas as a reader would write them: n + 2 for (n + 1) + 1, and one fraction in factors.

// tidied returns e as one fraction in factors, with its short sums and products written out.
func (n narrator) tidied(e expr.Expr) expr.Expr {
	r := ring.New(n.ctx, ring.Options{})
	f := r.Lowest(r.Read(n.withPlainArguments(e.Unfold())))
	if p, ok := f.Poly(); ok && p.TotalDegree() <= 1 && r.Err() == nil {
		return n.withPlainArguments(r.Polynomial(p))
	} else if written := r.Joined(r.Grouped(f)); r.Err() == nil {
		return n.withPlainArguments(written)
	}
	return e
}

func (n narrator) plain(r expr.Relation) expr.Relation { return r.Map(n.withPlainArguments) }

// withPlainArguments returns e with each sum that is linear in letters collected, as where
// n + 1 was put for n.
func (n narrator) withPlainArguments(e expr.Expr) expr.Expr {
	isLinear := func(e expr.Expr) bool {
		return !tree.Has(e, func(part expr.Expr) bool {
			return !slices.Contains([]expr.Kind{expr.KindNumber, expr.KindVariable, expr.KindAdd, expr.KindNeg, expr.KindMul}, part.Kind())
		})
	}
	if e.Kind() == expr.KindAdd && isLinear(e) {
		r := ring.New(n.ctx, ring.Options{})
		if p := r.Read(e).Num(); p.TotalDegree() <= 1 && r.Err() == nil {
			var sides [2][]expr.Expr // the positive terms go first
			for _, term := range tree.Terms(r.Polynomial(p)) {
				if term.Kind() == expr.KindNeg {
					sides[1] = append(sides[1], term)
				} else {
					sides[0] = append(sides[0], term)
				}
			}
			if collected := expr.Add(append(sides[0], sides[1]...)...); len(collected.String()) < len(e.String()) {
				return collected
			}
		}
	}
	return e.Map(n.withPlainArguments)
}

// shortest returns e tidied, with its binomial coefficients as factorials if that is shorter.
func (n narrator) shortest(f kernel.Fact, e expr.Expr) expr.Expr {
	kept, unfolded := n.tidied(e), n.tidied(n.form(search.Simplify, f, e))
	if len(unfolded.String()) < len(kept.String()) {
		return unfolded
	}
	return kept
}
