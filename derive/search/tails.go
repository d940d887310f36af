package search

// A constant bound on a growing sum or product is too weak a hypothesis for an induction.
// It is sharpened by an estimate of the tail, as 1 + 1/4 + … + 1/n² < 2 is to ≤ 2 − 1/n.
// If the last term changes the value by u, the tail is near a multiple of u where the terms
// fall geometrically, and of n·u where they fall like a power. Values at some points choose
// the multiple, and the n from which it holds.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// sharpen goes on with a sharper bound as a lemma, after splitting off the first values.
func (a *algebra) sharpen() (kernel.Fact, error) {
	ranging := a.ranging()
	p, isPoly := a.g.Difference().Poly()
	if a.inInduction || len(ranging) != 1 || !isPoly || len(p.Vars()) != 1 || p.TotalDegree() != 1 || !a.isOrder() {
		return kernel.Fact{}, errIdle
	}
	v, variables := ranging[0], a.integersIn(ranging)
	if p.Degree(v) != 1 || len(variables) != 1 || len(a.atoms[v].Expr.Variables()) != 1 {
		return kernel.Fact{}, errIdle
	}
	n := variables[0]
	start, upwards, ok := a.bound(n)
	if !ok || !upwards || !start.Num().IsInt64() || !a.atoms[v].Args[0].IsConst() || a.atoms[v].Expr.Arg(2).Has(a.atoms[n].Expr.Name()) {
		return kernel.Fact{}, errIdle
	}
	lead, _ := p.Coeff(v, 1).Rat()
	limit, _ := p.Coeff(v, 0).Neg().Rat()
	t := tail{a.searcher, a.atoms[v].Expr, a.atoms[n].Expr, limit.Quo(limit, lead), a.op | expr.Equal}
	if lead.Sign() < 0 {
		t.op = t.op.Flip()
	}
	for first := start.Num().Int64(); first <= start.Num().Int64()+maxEndTerms; first++ {
		for _, bound := range t.bounds() {
			if !t.seemsInductive(bound, first) {
				continue
			}
			if fact, err := a.splitNegative(n.Poly().Sub(multi.Int(first))); err != errIdle {
				return fact, err
			}
			return a.have(expr.Relation{Left: t.whole, Op: t.op, Right: bound})
		}
	}
	return kernel.Fact{}, errIdle
}

// A tail is the claim that a sum or a product, whose upper bound has n, compares with a limit.
type tail struct {
	searcher
	whole, n expr.Expr
	limit    *big.Rat
	op       expr.Op
}

// bounds returns the limit less each estimate of the tail.
func (t tail) bounds() (all []expr.Expr) {
	change, scale := tree.TermAt(t.whole, t.whole.Arg(1)), big.NewRat(1, 1)
	if t.whole.Kind() == expr.KindProduct {
		change, scale = expr.Sub(change, expr.Int(1)), t.limit
	}
	for _, u := range []expr.Expr{change, expr.Mul(t.n, change)} {
		for _, c := range []*big.Rat{big.NewRat(1, 1), big.NewRat(1, 2), big.NewRat(1, 3), big.NewRat(2, 1), big.NewRat(3, 1)} {
			all = append(all, expr.Sub(expr.Num(t.limit), t.simplified(expr.Term(c.Mul(c, scale), u))))
		}
	}
	return all
}

func (t tail) simplified(e expr.Expr) expr.Expr {
	r := ring.New(t.ctx, ring.Options{})
	if written := r.Joined(r.Grouped(r.Lowest(r.Read(e)))); r.Err() == nil {
		return written
	}
	return e
}

// seemsInductive reports whether a bound holds at first, and seems to lie within the limit
// and to pass from each n to the next.
func (t tail) seemsInductive(bound expr.Expr, first int64) bool {
	fails := func(left, right expr.Expr, n int64) bool {
		t.spend(1)
		at := exact.Point{t.n.Name(): exact.FromRat(big.NewRat(n, 1))}
		holds, _ := exact.Holds(t.ctx, expr.Relation{Left: left, Op: t.op, Right: right}, at)
		return !holds
	}
	next := map[string]expr.Expr{t.n.Name(): expr.Add(t.n, expr.Int(1))}
	from, to := expr.Add(t.whole.Arg(1), expr.Int(1)), t.whole.Arg(1).Substitute(next)
	grown := expr.Add(bound, expr.Sum(t.whole.Name(), from, to, t.whole.Arg(2)))
	if t.whole.Kind() == expr.KindProduct {
		grown = expr.Mul(bound, expr.Product(t.whole.Name(), from, to, t.whole.Arg(2)))
	}
	return !slices.ContainsFunc([]int64{first, first + 1, first + 5, first + 50}, func(n int64) bool {
		return fails(bound, expr.Num(t.limit), n) || fails(grown, bound.Substitute(next), n)
	}) && !fails(t.whole, bound, first)
}
