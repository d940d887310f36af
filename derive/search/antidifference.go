package search

// For a term N(k)/D(k)·ρ^k the antidifference is sought as Q(k)/U(k)·ρ^k. A pole
// of it shows in the term at both ends of a run of shifts, which bounds U
// (Abramov). Q then follows from its top coefficient down, in
//
//	D(k)·(ρ·U(k)·Q(k+1) − U(k+1)·Q(k)) = N(k)·U(k)·U(k+1).

import (
	"fmt"
	"maps"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxPoleGap   = 6 // between two poles of a term
	maxSumDegree = 60
)

// A need is a polynomial that must not be 0 for an antidifference to hold.
type need struct {
	g    *kernel.Goal
	poly multi.Poly
	base bool // of a power, so the kernel has to be told
}

type antidifference struct {
	formula expr.Expr
	ok      bool
	needs   []need
}

// between returns the value that a gives to its sum.
func (a antidifference) between(sum expr.Expr) expr.Expr {
	at := func(k expr.Expr) expr.Expr { return a.formula.Substitute(map[string]expr.Expr{sum.Name(): k}) }
	return expr.Sub(at(expr.Add(sum.Arg(1), expr.Int(1))), at(sum.Arg(0)))
}

// antidifference looks for G with G(k+1) − G(k) = the term of sum, under the
// assumptions of c.
func (s searcher) antidifference(c kernel.Claim, sum expr.Expr) (found antidifference, err error) {
	// A sum inside the term is taken at its closed form. If that is wrong at
	// the edge of its range, the kernel will refuse the result.
	var closed func(e expr.Expr) expr.Expr
	closed = func(e expr.Expr) expr.Expr {
		if e.Kind() != expr.KindSum {
			return e.Map(closed)
		}
		inner, _ := s.antidifference(within(c, sum, expr.Relation{}), e)
		if found.needs = append(found.needs, inner.needs...); !inner.ok {
			return e
		}
		return inner.between(e)
	}
	plain, bases := nameBases(closed(sum.Arg(2)), sum.Name())
	inside := within(c, sum, expr.Relation{Left: plain})
	for _, name := range slices.Sorted(maps.Keys(bases)) {
		inside.Assume = append(inside.Assume, expr.Relation{Left: expr.Var(name), Op: expr.NotEqual})
		if g, err := kernel.Open(s.ctx, within(c, sum, expr.Relation{Left: bases[name]})); err == nil {
			found.needs = append(found.needs, need{g, g.Difference().Num(), true})
		}
	}
	g, err := kernel.Open(s.ctx, inside)
	if err != nil {
		return found, err
	}
	atoms, term := g.Atoms(), g.Difference()
	k := multi.Var(slices.IndexFunc(atoms, func(a kernel.Atom) bool { return a.Expr.Equal(expr.Var(sum.Name())) }))
	moves := func(v multi.Var) bool { return v != k && atoms[v].Expr.Has(sum.Name()) }

	// The denominator is D(k), powers ρ^k, and what does not depend on k.
	d, rest, geometric := multi.Int(1), multi.Int(1).Frac(), true
	var powers []multi.Factor
	for _, f := range term.Den() {
		inverse, _ := f.Poly.Frac().Pow(-f.Power)
		switch {
		case slices.ContainsFunc(f.Poly.Vars(), moves):
			powers, geometric = append(powers, multi.Factor{Poly: f.Poly, Power: -f.Power}), geometric && f.Poly.Len() == 1
		case f.Poly.Degree(k) > 0:
			d = d.Mul(f.Poly.Pow(f.Power))
		default:
			rest = rest.Mul(inverse)
		}
	}
	parts := []expr.Expr{}
	for _, group := range groups(term.Num(), moves) {
		_, own := group.radicals.Split()
		ratio, growth := multi.Int(1).Frac(), rest
		for _, f := range append(own, powers...) {
			atom := atoms[f.Poly.Vars()[0]]
			if atom.Kind == kernel.Unsplit {
				found.needs = append(found.needs, need{g, atom.Base, true})
			}
			if atom.Kind != kernel.Power || !atom.Exponent.Equal(k.Poly()) || atom.Base.Degree(k) > 0 {
				geometric = false
				continue
			}
			step, _ := atom.Base.Frac().Pow(f.Power)
			power, _ := f.Poly.Frac().Pow(f.Power)
			ratio, growth = ratio.Mul(step), growth.Mul(power)
		}
		if !geometric {
			continue
		}
		if gap := ratio.Sub(multi.Int(1).Frac()).Num(); !gap.IsConst() {
			c.Relation = expr.Relation{Left: g.Expr(gap).Substitute(bases)}
			if h, err := kernel.Open(s.ctx, c); err == nil {
				found.needs = append(found.needs, need{h, h.Difference().Num(), false})
			}
		}
		q, ok := solveStep(k, group.coeff, d, ratio)
		parts, geometric = append(parts, fraction(g, q.Mul(growth))), ok
	}
	found.formula, found.ok = expr.Add(parts...).Substitute(bases), geometric
	return found, nil
}

// nameBases puts variables in place of the bases with radicals that are raised
// to a power with k in it. The normal form would hide that they are ratios.
func nameBases(e expr.Expr, k string) (expr.Expr, map[string]expr.Expr) {
	bases := map[string]expr.Expr{}
	var name func(e expr.Expr) expr.Expr
	name = func(e expr.Expr) expr.Expr {
		if e.Kind() == expr.KindPow && e.Arg(1).Has(k) && !e.Arg(0).Has(k) {
			for part := range e.Arg(0).All() {
				if part.Kind() == expr.KindRoot {
					v := fmt.Sprintf("base %d", len(bases)) // no formula can hold this name
					bases[v] = e.Arg(0)
					return expr.Pow(expr.Var(v), e.Arg(1))
				}
			}
		}
		return e.Map(name)
	}
	return name(e), bases
}

// solveStep returns R(k) with ρ·R(k+1) − R(k) = n/d.
func solveStep(k multi.Var, n, d multi.Poly, ratio multi.Frac) (multi.Frac, bool) {
	shift := func(p multi.Poly, by int) multi.Poly { return p.Substitute(k, k.Poly().Add(multi.Int(int64(by)))) }
	u := multi.Int(1)
	for gap, left, right := maxPoleGap, shift(d, -1), d; gap >= 0 && !d.IsConst(); gap-- {
		if shared := multi.GCD(left, shift(right, gap)); shared.Degree(k) > 0 {
			left, _ = left.Quo(shared)
			right, _ = right.Quo(shift(shared, -gap))
			for i := range gap + 1 {
				u = u.Mul(shift(shared, -i))
			}
		}
	}
	over := multi.Product(ratio.Den())
	up, down := d.Mul(u).Mul(ratio.Num()), d.Mul(shift(u, 1)).Mul(over)
	var q multi.Frac
	rest := n.Mul(u).Mul(shift(u, 1)).Mul(over).Frac()
	degree := rest.Num().Degree(k) - up.Degree(k) + 1
	for ; degree >= 0 && degree <= maxSumDegree && !rest.Num().IsZero(); degree-- {
		monomial := k.Poly().Pow(degree)
		image := up.Mul(shift(monomial, 1)).Sub(down.Mul(monomial))
		top := image.Degree(k)
		if image.IsZero() || top != rest.Num().Degree(k) {
			continue
		}
		inverse, _ := image.Coeff(k, top).Frac().Pow(-1)
		c := rest.WithNum(rest.Num().Coeff(k, top)).Mul(inverse)
		q, rest = q.Add(c.Mul(monomial.Frac())), rest.Sub(c.Mul(image.Frac()))
	}
	inverse, _ := u.Frac().Pow(-1)
	return q.Mul(inverse), rest.Num().IsZero()
}
