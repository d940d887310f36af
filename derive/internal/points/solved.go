package points

// Points that exact methods give: linear programming if all the relations are linear, and
// elimination if the equations leave finitely many.

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/groebner"
	"github.com/tusi/tusi/derive/internal/linear"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// open returns a goal in which the relations are given, with some values put in.
func (f *finder) open(values map[string]*big.Rat) (*kernel.Goal, error) {
	formulas, c := map[string]expr.Expr{}, kernel.Claim{Integers: f.Integers}
	for name, r := range values {
		formulas[name] = expr.Num(r)
	}
	for _, r := range f.Relations { // as a difference, an equation is not taken for a variable's definition
		c.Assume = append(c.Assume, expr.Relation{Left: r.Substitute(formulas).Difference(), Op: r.Op})
	}
	return kernel.Open(f.ctx, c)
}

// exactly tries the point that linear programming gives, and then the solutions of the equations.
func (p Problem) exactly(ctx context.Context) (Point, bool) {
	f := finder{Problem: p, pass: pass{effort: thoroughEffort}, ctx: ctx}
	if f.order(); len(f.names) < 2 {
		return nil, false
	}
	for _, method := range []func() []Point{f.linearPoint, func() []Point { return f.completions(nil) }} {
		for _, at := range method() {
			if f.hold(f.Relations, at) && f.Wanted(at) {
				return at, true
			}
		}
	}
	return nil, false
}

// linearPoint takes either side of each hyperplane that is excluded. If both have points, a
// later hyperplane that covers one side covers the other too, so no choice is ever taken back.
func (f *finder) linearPoint() []Point {
	g, err := f.open(nil)
	if err != nil {
		return nil
	}
	var rows []linear.Row
	for _, l := range g.Given() {
		if !linear.Is(l.Poly()) {
			return nil
		}
		rows = append(rows, linear.Row{Poly: l.Poly(), Signs: l.Signs()})
	}
	answer := linear.Decide(f.ctx, rows, linear.Unlimited)
	for i, row := range rows {
		for _, side := range []expr.Op{expr.Greater, expr.Less} {
			if row.Signs == expr.NotEqual {
				rows[i].Signs = side
				if answer = linear.Decide(f.ctx, rows, linear.Unlimited); answer.Point != nil {
					break
				}
			}
		}
	}
	if answer.Point == nil {
		return nil
	}
	at := Point{}
	for v, atom := range g.Atoms() {
		if value := answer.Point[multi.Var(v)]; atom.Kind <= kernel.Integer && value != nil {
			at[atom.Expr.Name()] = roots.FromRat(value)
		} else if atom.Kind <= kernel.Integer {
			at[atom.Expr.Name()] = roots.FromRat(new(big.Rat))
		}
	}
	return []Point{at}
}

// solutions returns the real solutions of the equations in the variables that have no value.
func (f *finder) solutions(values map[string]*big.Rat) []Point {
	g, err := f.open(values)
	if err != nil {
		return nil
	}
	var equations []multi.Poly
	for _, l := range g.Given() {
		if l.Signs() == expr.Equal {
			equations = append(equations, l.Poly())
		}
	}
	atoms := g.Atoms()
	radicals, leaves := g.Support(equations...)
	if len(leaves) == 0 || len(leaves) > len(equations) || slices.ContainsFunc(leaves, func(v multi.Var) bool { return atoms[v].Kind > kernel.Integer }) {
		return nil
	}
	for _, v := range radicals {
		equations = append(equations, v.Poly().Pow(atoms[v].Index).Sub(atoms[v].Radicand))
	}
	s, err := groebner.Solve(f.ctx, equations, slices.Concat(leaves, radicals))
	if err != nil {
		f.effort -= limitCost
		return nil
	}
	ts, _ := roots.OfAny(f.ctx, s.Minimal) // there are none if it fails
	all := make([]Point, len(ts))
	for _, v := range leaves {
		coordinates, err := s.Values(f.ctx, v, ts)
		if err != nil {
			return nil
		}
		for i, x := range coordinates {
			if all[i] == nil {
				all[i] = Point{}
			}
			all[i][atoms[v].Expr.Name()] = x
		}
	}
	return all
}
