package cells

// The roots of f over a point with irrational coordinates are among those of its norm, which
// resultants give. A candidate is a root of odd multiplicity if f changes sign across it, and
// one of even multiplicity if the gcd of f and f′ does. So only rational values are put in.

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// stack returns values of the next variable as [roots.Around] does, where the cuts are the
// roots of the polynomials of its level.
func (d *decomposition) stack(at point) []coordinate {
	v := d.order[len(at)]
	var cuts []coordinate
	for _, f := range d.levels[len(at)] {
		for _, root := range d.rootsOver(f, at, v) {
			root.zeros = []multi.Poly{f}
			i, known := slices.BinarySearchFunc(cuts, root, d.compare)
			if known {
				cuts[i].zeros = append(cuts[i].zeros, f)
			} else {
				cuts = slices.Insert(cuts, i, root)
			}
		}
	}
	return d.around(cuts, v)
}

func (d *decomposition) compare(a, b coordinate) int {
	if a.name == b.name {
		return 0
	}
	order, err := a.value.Cmp(d.ctx, b.value)
	d.fail(err)
	return order
}

// around puts a rational before, between and after distinct cuts in rising order.
func (d *decomposition) around(cuts []coordinate, v multi.Var) (stack []coordinate) {
	var values []roots.Real
	for _, c := range cuts {
		values = append(values, c.value)
	}
	values, err := roots.Around(d.ctx, values)
	d.fail(err)
	for i := 0; i < len(values) && d.err == nil; i++ {
		if i%2 == 1 {
			stack = append(stack, cuts[i/2])
		} else {
			stack = append(stack, newCoordinate(v, values[i], ""))
		}
	}
	return stack
}

// rootsOver returns the real roots in v of f at a point, and none if f is 0 for every v there.
func (d *decomposition) rootsOver(f multi.Poly, at point, v multi.Var) []coordinate {
	for !f.IsZero() && d.sign(lead(f, v), at) == 0 && d.err == nil {
		f = withoutLead(f, v)
	}
	if f.IsZero() && !d.hong && len(at)+1 < len(d.order) {
		d.fail(errNullified)
	}
	if f.Degree(v) == 0 || d.err != nil {
		return nil
	}
	least := len(at)+1 < len(d.order)
	key := fmt.Sprint(v, least, at.key(f))
	found, known := d.roots[key]
	if !known {
		if found = d.findRoots(f, at, v, least); d.err == nil {
			d.roots[key] = found
		}
	}
	d.spend(cellCost * len(found))
	return found
}

// findRoots is rootsOver, for f whose leading coefficient is not 0 at the point.
func (d *decomposition) findRoots(f multi.Poly, at point, v multi.Var, least bool) (found []coordinate) {
	norm, irrational := at.put(f)
	for _, c := range irrational {
		norm = d.resultant(multi.FromPoly(c.value.Poly(), c.variable), norm, c.variable)
	}
	candidates := d.realRoots(norm, v, least)
	if len(irrational) == 0 || candidates == nil {
		return candidates
	}
	slices.SortFunc(candidates, d.compare)
	points := d.around(candidates, v)
	signs := func(p multi.Poly) (all []int) {
		for i := 0; i < len(points); i += 2 {
			all = append(all, d.evaluate(p, append(slices.Clip(at), points[i])))
		}
		return all
	}
	own, repeated := signs(f), signs(d.repeatedPart(f, at, v))
	for k := 1; k < len(own); k++ {
		if own[k-1] != own[k] || repeated[k-1] != repeated[k] {
			found = append(found, points[2*k-1])
		}
	}
	return found
}

// repeatedPart returns the gcd of f and f′ at a point where the leading coefficient is not 0.
func (d *decomposition) repeatedPart(f multi.Poly, at point, v multi.Var) multi.Poly {
	for j, p := range d.chain(f, f.Derivative(v), v) {
		if !p.IsZero() && d.sign(p.Coeff(v, j), at) != 0 {
			return p
		}
	}
	return f
}

// realRoots returns those of p, in which v is the only variable. Those that are to be
// coordinates under others get their least polynomials.
func (d *decomposition) realRoots(p multi.Poly, v multi.Var, least bool) (all []coordinate) {
	if p.IsZero() || p.Degree(v) > maxDegree { // it is 0 at a conjugate of the point, which tells nothing
		d.fail(ErrTooLarge)
	}
	factors := []multi.Factor{{Poly: p}}
	if least && p.Degree(v) > 1 {
		factors = d.factors(p)
	}
	for _, f := range factors {
		q, ok := f.Poly.Univariate(v)
		if d.spend(cellCost * size(f.Poly)); !ok || d.err != nil {
			d.fail(ErrTooLarge)
			return nil
		}
		found, err := roots.OfAny(d.ctx, q)
		d.fail(err)
		for i, root := range found {
			all = append(all, newCoordinate(v, root, fmt.Sprint("root ", i, " of ", f.Poly)))
		}
	}
	return all
}
