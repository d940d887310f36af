package cells

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// A point gives exact values to the first few variables.
type point []coordinate

type coordinate struct {
	variable multi.Var
	value    roots.Real
	name     string       // the same for the same value, unless it is found in another way
	zeros    []multi.Poly // those of its level that are 0 here, if it is a root of any
}

// newCoordinate names a rational by its value, and any other by a description.
func newCoordinate(v multi.Var, value roots.Real, description string) coordinate {
	if r, ok := value.Rat(); ok {
		description = r.RatString()
	}
	return coordinate{variable: v, value: value, name: fmt.Sprint("(", v, ": ", description, ")")}
}

// key tells apart the questions about p at different points.
func (at point) key(p multi.Poly) string {
	key := p.String()
	for _, c := range at {
		if p.Degree(c.variable) > 0 {
			key += " " + c.name
		}
	}
	return key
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
func (d *decomposition) sign(p multi.Poly, at point) int {
	if c, isNumber := p.Rat(); isNumber {
		return c.Sign()
	}
	key := at.key(p)
	sign, known := d.signs[key]
	if d.spend(1 + p.Len()/4); known {
		return sign
	}
	isKnownZero := func(f multi.Factor) bool {
		return slices.ContainsFunc(at, func(c coordinate) bool { return slices.ContainsFunc(c.zeros, f.Poly.Equal) })
	}
	if !slices.ContainsFunc(d.factors(p), isKnownZero) {
		sign = d.evaluate(p, at)
	}
	if d.err == nil {
		d.signs[key] = sign
	}
	return sign
}

// quickBits is the precision at which a value is expected to show that it is not 0.
const quickBits = 200

// evaluate is like sign, for a polynomial that is not known to be 0.
func (d *decomposition) evaluate(p multi.Poly, at point) int {
	d.spend(p.Len() * len(at))
	p, irrational := at.put(p)
	if d.fail(p.Err()); d.err != nil {
		return 0
	} else if r, isNumber := p.Rat(); isNumber {
		return r.Sign()
	}
	if q, ok := p.Univariate(irrational[0].variable); ok {
		d.spend(size(p) * irrational[0].value.Poly().Degree())
		sign, err := irrational[0].value.SignOf(d.ctx, q)
		d.fail(err)
		return sign
	}
	values, degree := exact.Point{}, 1
	var vars []multi.Var
	for _, c := range irrational {
		values[fmt.Sprint("v_", c.variable)], vars = exact.FromReal(c.value), append(vars, c.variable)
		degree = min(degree*c.value.Poly().Degree(), maxDegree*maxDegree)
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
	d.spend(cellCost * (p.Len() + cellCost))
	if lower, upper, err := value.Bounds(d.ctx, quickBits); err == nil && lower.Sign() == upper.Sign() {
		return lower.Sign()
	}
	if d.spend(degree * degree * p.Len() * cellCost); d.err != nil {
		return 0
	}
	sign, err := value.Sign(d.ctx)
	d.fail(err)
	return sign
}
