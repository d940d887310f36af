package search

// Between a goal and package gosper.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/gosper"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// gosperCost is the effort counted for each term that is handed to package gosper.
const gosperCost = 60

// certificate looks for a combination of the terms of some sums that telescopes under the
// assumptions of c. The sums have the same index.
func (s searcher) certificate(c kernel.Claim, sums ...expr.Expr) (gosper.Certificate, bool) {
	var terms, nonzero []expr.Expr
	for _, sum := range sums {
		// A sum inside the term is taken at its closed form. If that is wrong at
		// the edge of its range, the kernel will refuse the result.
		var closed func(e expr.Expr) expr.Expr
		closed = func(e expr.Expr) expr.Expr {
			if e.Kind() != expr.KindSum {
				return e.Map(closed)
			}
			inner, ok := s.certificate(within(c, sum, expr.Relation{}), e)
			if !ok {
				return e
			}
			nonzero = append(nonzero, inner.Nonzero...)
			return acrossRange(inner.Antidifference, e)
		}
		terms = append(terms, closed(withValues(c, sum).Arg(2)))
	}
	s.spend(gosperCost * len(terms))
	found, ok := gosper.Telescope(s.ctx, sums[0].Name(), terms...)
	found.Nonzero = append(nonzero, found.Nonzero...)
	return found, ok
}

// withValues returns e with the values that the assumptions of c give to variables.
func withValues(c kernel.Claim, e expr.Expr) expr.Expr {
	for _, r := range slices.Backward(c.Assume) {
		if r.Op == expr.Equal && r.Left.Kind() == expr.KindVariable && !r.Right.Has(r.Left.Name()) {
			e = e.Substitute(map[string]expr.Expr{r.Left.Name(): r.Right})
		}
	}
	return e
}

// acrossRange returns the value that an antidifference gives to its sum.
func acrossRange(antidifference, sum expr.Expr) expr.Expr {
	return expr.Sub(atIndex(antidifference, sum, expr.Add(sum.Arg(1), expr.Int(1))), atIndex(antidifference, sum, sum.Arg(0)))
}

// atIndex returns e with a value in place of the index of a sum.
func atIndex(e, sum, value expr.Expr) expr.Expr {
	return e.Substitute(map[string]expr.Expr{sum.Name(): value})
}

// splitBases works towards the nonzero bases that the powers in the term of a sum need.
func (a *algebra) splitBases(sum expr.Expr) (kernel.Fact, error) {
	c := within(a.g.Claim(), sum, expr.Relation{Left: sum.Arg(2)})
	for inner := range sum.Arg(2).All() {
		if inner.Kind() == expr.KindSum {
			c = within(c, inner, expr.Relation{Left: expr.Add(c.Relation.Left, inner.Arg(2))})
		}
	}
	g, err := kernel.Open(a.ctx, c)
	if err != nil {
		return kernel.Fact{}, err
	}
	for _, atom := range g.Atoms() {
		if base, ok := a.adopt(g, atom.Base); ok && atom.Kind == kernel.Unsplit && !base.IsZero() {
			if fact, err := a.stateNonzero(base); err != errIdle {
				return fact, err
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// excludeAll deals with the zeros of some formulas, as far as they are in the goal's atoms.
func (a *algebra) excludeAll(nonzero []expr.Expr) (kernel.Fact, error) {
	for _, e := range nonzero {
		if p, ok := a.numerator(e); ok {
			if fact, err := a.exclude(p); err != errIdle {
				return fact, err
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// numerator returns that of e, if it is in the goal's atoms.
func (a *algebra) numerator(e expr.Expr) (multi.Poly, bool) {
	c := a.g.Claim()
	c.Relation = expr.Relation{Left: e}
	g, err := kernel.Open(a.ctx, c)
	if err != nil {
		return multi.Poly{}, false
	}
	return a.adopt(g, g.Difference().Num())
}

// adopt returns p, a polynomial in the atoms of another goal, in those of this one.
func (a *algebra) adopt(from *kernel.Goal, p multi.Poly) (multi.Poly, bool) {
	var terms []multi.Poly
	theirs := from.Atoms()
	for _, term := range p.Terms() {
		c, powers := term.Split()
		for i, f := range powers {
			v := slices.IndexFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Expr.Equal(theirs[f.Poly.Vars()[0]].Expr) })
			if v < 0 {
				return p, false
			}
			powers[i].Poly = multi.Var(v).Poly()
		}
		terms = append(terms, multi.Product(powers).Scale(c))
	}
	return multi.Sum(terms...), true
}
