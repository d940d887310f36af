// Package cells decides which signs a polynomial in several real variables takes where
// others have given signs. It uses Collins's cylindrical decomposition: the variables are
// projected away one by one, and space is then cut, one variable at a time, into cells on
// which no sign changes. One exact point decides each cell.
//
// The effort is bounded, and is counted in steps, so the outcome is the same on every machine.
package cells

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// ErrTooLarge is the error for a decomposition that was given up.
var ErrTooLarge = errors.New("the decomposition is too large")

// Effort is counted in products of terms, or the like.
const maxEffort, cellCost = 400_000, 40

// A Condition gives the signs that a polynomial may have.
type Condition struct {
	Poly  multi.Poly
	Signs expr.Op
}

type decomposition struct {
	ctx     context.Context
	nonzero []multi.Poly // irreducible, and not 0 where the conditions hold
	effort  int
	err     error

	order  []multi.Var
	levels [][]multi.Poly // those whose last variable is the one in the same place
	seen   expr.Op
}

func (d *decomposition) fail(err error) { d.err = cmp.Or(d.err, d.ctx.Err(), err) }

func (d *decomposition) spend(effort int) {
	if d.effort += effort; d.effort > maxEffort {
		d.fail(ErrTooLarge)
	}
}

// Signs returns exactly the signs that p takes where the conditions hold.
func Signs(ctx context.Context, p multi.Poly, conditions []Condition) (expr.Op, error) {
	d := &decomposition{ctx: ctx}
	all := d.adjoin(nil, p)
	for _, c := range conditions {
		if all = d.adjoin(all, c.Poly); c.Signs&expr.Equal == 0 {
			d.nonzero = d.adjoin(d.nonzero, c.Poly)
		}
	}
	var vars []multi.Var
	for _, q := range all {
		vars = append(vars, q.Vars()...)
	}
	slices.Sort(vars)
	for vars = slices.Compact(vars); len(vars) > 0 && d.err == nil; {
		v, level := nextVariable(all, vars), all
		if len(vars) > 1 {
			level, all = d.project(all, v)
		}
		d.order, d.levels = slices.Insert(d.order, 0, v), slices.Insert(d.levels, 0, level)
		vars = slices.DeleteFunc(vars, func(w multi.Var) bool { return w == v })
	}
	d.lift(nil, p, conditions)
	return d.seen, d.err
}

// lift visits the cells over a point whose first coordinates are fixed.
func (d *decomposition) lift(at point, p multi.Poly, conditions []Condition) {
	var open []Condition
	for _, c := range conditions {
		if !at.fixes(c.Poly) {
			open = append(open, c)
		} else if d.sign(c.Poly, at)&c.Signs == 0 {
			return
		}
	}
	if d.spend(cellCost); at.fixes(p) {
		if sign := d.sign(p, at); open == nil || d.seen&sign != 0 {
			d.seen |= sign
			return
		}
	}
	if d.err != nil {
		return
	}
	v := d.order[len(at)]
	var cuts []roots.Real
	for _, f := range d.levels[len(at)] {
		cuts = append(cuts, d.rootsOver(f, at, v)...)
	}
	values, err := roots.Around(d.ctx, cuts)
	d.fail(err)
	for start := range 2 { // the rational values come first, as they are cheap
		for i := start; i < len(values) && d.seen != expr.AnySign && d.err == nil; i += 2 {
			d.lift(append(slices.Clip(at), coordinate{v, values[i]}), p, open)
		}
	}
}

// A point gives exact values to the first few variables.
type point []coordinate

type coordinate struct {
	variable multi.Var
	value    roots.Real
}

func (at point) fixes(p multi.Poly) bool {
	return !slices.ContainsFunc(p.Vars(), func(v multi.Var) bool {
		return !slices.ContainsFunc(at, func(c coordinate) bool { return c.variable == v })
	})
}

// put returns p with the rational coordinates put in, and the others that it still has.
func (at point) put(p multi.Poly) (multi.Poly, point) {
	for _, c := range at {
		if r, ok := c.value.Rat(); ok && p.Degree(c.variable) > 0 {
			p = p.Substitute(c.variable, multi.Const(r))
		}
	}
	return p, slices.DeleteFunc(slices.Clone(at), func(c coordinate) bool { return p.Degree(c.variable) == 0 })
}

// sign returns that of p at a point that fixes it.
func (d *decomposition) sign(p multi.Poly, at point) expr.Op {
	p, irrational := at.put(p)
	d.fail(p.Err())
	d.spend(p.Len())
	if r, ok := p.Rat(); ok || d.err != nil {
		if !ok {
			return 0
		}
		return expr.Sign(r.Sign())
	}
	if q, ok := p.Univariate(irrational[0].variable); ok {
		sign, err := irrational[0].value.SignOf(d.ctx, q)
		d.fail(err)
		return expr.Sign(sign)
	}
	values, degree := exact.Point{}, 1
	var vars []multi.Var
	for _, c := range irrational {
		values[fmt.Sprint("v_", c.variable)], vars = exact.FromReal(c.value), append(vars, c.variable)
		degree = min(degree*c.value.Poly().Degree(), maxEffort)
	}
	if d.spend(degree * p.Len() * cellCost); d.err != nil {
		return 0
	}
	var terms []expr.Expr
	for exponents, c := range p.Monomials(vars) {
		factors := []expr.Expr{expr.Num(c)}
		for i, e := range exponents {
			factors = append(factors, expr.Pow(expr.Var(fmt.Sprint("v_", vars[i])), expr.Int(int64(e))))
		}
		terms = append(terms, expr.Mul(factors...))
	}
	value, err := exact.Eval(d.ctx, expr.Add(terms...), values)
	d.fail(err)
	sign, err := value.Sign(d.ctx)
	d.fail(err)
	return expr.Sign(sign)
}

// rootsOver returns numbers among which are the real roots in v of f at a point, unless
// f is 0 for every v there. Resultants take the irrational coordinates out.
func (d *decomposition) rootsOver(f multi.Poly, at point, v multi.Var) []roots.Real {
	f, irrational := at.put(f)
	for irrational != nil && !f.IsZero() && d.sign(lead(f, v), at) == expr.Equal && d.err == nil {
		f = f.Sub(lead(f, v).Mul(v.Poly().Pow(f.Degree(v))))
	}
	if f.Degree(v) == 0 {
		return nil
	}
	for _, c := range irrational {
		m := multi.FromPoly(c.value.Poly(), c.variable)
		if d.spend(f.Len() * f.Degree(v) * m.Len() * m.Len() * m.Len()); d.err != nil {
			return nil
		}
		f = Resultant(m, f, c.variable)
	}
	if f.IsZero() { // at a conjugate of the point, which tells nothing
		d.fail(ErrTooLarge)
	}
	var all []roots.Real
	for _, g := range d.factors(f) {
		q, _ := g.Univariate(v)
		found, err := roots.OfAny(d.ctx, q)
		d.fail(err)
		d.spend(cellCost * q.Degree())
		all = append(all, found...)
	}
	return all
}
