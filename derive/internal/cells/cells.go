// Package cells decides which signs a polynomial in several real variables takes where
// others have given signs. It uses Collins's cylindrical decomposition: the variables are
// projected away one by one, and space is then cut, one variable at a time, into cells on
// which no sign changes. One exact point decides each cell.
//
// The effort is bounded, and is counted in steps, so the outcome is the same on every machine.
package cells

import (
	"cmp"
	"errors"
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// ErrTooLarge is the error for a decomposition that was given up.
var ErrTooLarge = errors.New("the decomposition is too large")

// errNullified says that McCallum's projection may not have been enough.
var errNullified = errors.New("a projected polynomial vanishes on a line")

// A Condition gives the signs that a polynomial may have.
type Condition struct {
	Poly  multi.Poly
	Signs expr.Op
}

type decomposition struct {
	*Space
	hong    bool
	limit   int          // on the effort of the space
	nonzero []multi.Poly // irreducible, and not 0 where the conditions hold
	err     error

	order  []multi.Var
	levels [][]multi.Poly // those whose last variable is the one in the same place
	seen   expr.Op
}

func (d *decomposition) fail(err error) { d.err = cmp.Or(d.err, d.ctx.Err(), err) }

func (d *decomposition) spend(effort int) {
	if effort > d.limit-d.effort {
		d.fail(ErrTooLarge)
	} else {
		d.effort += effort
	}
}

// Signs returns exactly the signs that p takes where the conditions hold.
func (s *Space) Signs(p multi.Poly, conditions []Condition) (expr.Op, error) {
	if s.effort > spaceEffort+reserveEffort {
		return 0, ErrTooLarge
	}
	limit := s.effort + max(smallEffort, min(questionEffort, spaceEffort-s.effort))
	d := &decomposition{Space: s, limit: limit}
	if d.run(p, conditions); errors.Is(d.err, errNullified) {
		d = &decomposition{Space: s, limit: limit, hong: true, seen: d.seen}
		d.run(p, conditions)
	}
	return d.seen, d.err
}

func (d *decomposition) run(p multi.Poly, conditions []Condition) {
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
			level, all = d.project(all, v, len(vars) == 2)
		}
		d.order, d.levels = slices.Insert(d.order, 0, v), slices.Insert(d.levels, 0, level)
		vars = slices.DeleteFunc(vars, func(w multi.Var) bool { return w == v })
	}
	d.lift(nil, p, conditions)
}

// lift visits the cells over a point whose first coordinates are fixed.
func (d *decomposition) lift(at point, p multi.Poly, conditions []Condition) {
	var open []Condition
	for _, c := range conditions {
		if !at.fixes(c.Poly) {
			open = append(open, c)
		} else if expr.Sign(d.sign(c.Poly, at))&c.Signs == 0 {
			return
		}
	}
	if d.spend(cellCost); at.fixes(p) {
		if sign := expr.Sign(d.sign(p, at)); d.err != nil || d.seen&sign != 0 {
			return
		} else if open == nil {
			d.seen |= sign
			return
		}
	}
	if d.err != nil {
		return
	}
	stack := d.stack(at)
	for start := range 2 { // the rational values come first, as they are cheap
		for i := start; i < len(stack) && d.seen != expr.AnySign && d.err == nil; i += 2 {
			d.lift(append(slices.Clip(at), stack[i]), p, open)
		}
	}
}
