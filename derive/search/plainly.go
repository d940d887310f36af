package search

// The kernel keeps no record of how it came by a sign. For a write-up, these
// are the forms in which a reader can see one.

import (
	"math/big"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// plainly writes p in a form that shows its sign, or else as it is.
func (a *algebra) plainly(p multi.Poly) expr.Expr {
	if e, ok := squares(a.g, p); ok {
		return e
	}
	if a.restart(true); !oneSided(a.byTerms(p)) {
		for _, form := range []func(multi.Poly) (expr.Expr, bool){a.rationalized, a.byAssumption} {
			if e, ok := form(p); ok {
				return e
			}
		}
	}
	return a.g.Expr(p)
}

// squares writes p as squares with positive weights if completing the square,
// again and again, leaves nothing negative.
func squares(g *kernel.Goal, p multi.Poly) (expr.Expr, bool) {
	var terms []expr.Expr
	for rest := p; !rest.IsZero(); {
		c, powers := rest.Lead().Split()
		if c.Sign() <= 0 || len(powers) > 1 || len(powers) == 1 && powers[0].Power != 2 {
			return expr.Expr{}, false
		}
		if powers == nil {
			return expr.Add(append(terms, expr.Num(c))...), true
		}
		v := powers[0].Poly
		root := v.Add(rest.Coeff(v.Vars()[0], 1).Scale(new(big.Rat).Quo(big.NewRat(1, 2), c)))
		terms, rest = append(terms, expr.Term(c, ring.Raised(g.Expr(root), 2))), rest.Sub(root.Pow(2).Scale(c))
	}
	return expr.Add(terms...), true
}

// rationalized writes A + B√R as (A² − B²R)/(A − B√R), if the terms below share
// a strict sign and what is above has a square factor.
func (a *algebra) rationalized(p multi.Poly) (expr.Expr, bool) {
	radicals, _ := a.g.Support(p)
	if len(radicals) != 1 || a.atoms[radicals[0]].Index != 2 {
		return expr.Expr{}, false
	}
	conjugate := p.Substitute(radicals[0], radicals[0].Poly().Neg())
	if signs := a.byTerms(conjugate).Signs(); signs == expr.Less {
		conjugate = conjugate.Neg()
	} else if signs != expr.Greater {
		return expr.Expr{}, false
	}
	norm := a.g.Reduce(p.Mul(conjugate))
	var over []expr.Expr
	square := false
	for _, f := range a.factors(norm) {
		over, square = append(over, ring.Raised(a.g.Expr(f.Poly), f.Power)), square || f.Power%2 == 0
	}
	c, _ := norm.Primitive()
	e := expr.Div(expr.Term(new(big.Rat).Abs(c), over...), a.g.Expr(conjugate))
	if c.Sign() < 0 {
		e = expr.Neg(e)
	}
	return e, square
}

// byAssumption writes p as q·h + r, where h is assumed to have a sign and both
// parts share one. That is the step of an induction.
func (a *algebra) byAssumption(p multi.Poly) (expr.Expr, bool) {
	if _, leaves := a.g.Support(p); len(leaves) < 2 {
		return expr.Expr{}, false
	}
	for _, h := range a.known {
		if _, leaves := a.g.Support(h.Poly()); len(leaves) < 2 || !oneSided(h) {
			continue
		}
		for _, q := range quotients(p, h.Poly()) {
			rest := p.Sub(q.Mul(h.Poly()))
			if _, leaves := a.g.Support(rest); rest.IsZero() || len(leaves) > 1 && !oneSided(a.byTerms(rest)) {
				continue
			}
			if a.restart(true); oneSided(a.g.Add(a.g.Mul(a.sign(q), h), a.sign(rest))) {
				multiple := expr.Mul(a.g.Expr(q), a.g.Expr(h.Poly()))
				if c, ok := q.Rat(); ok {
					multiple = expr.Term(c, a.g.Expr(h.Poly()))
				}
				return expr.Add(multiple, a.g.Expr(rest)), true
			}
		}
	}
	return expr.Expr{}, false
}
