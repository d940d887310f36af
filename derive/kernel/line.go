package kernel

// A polynomial in one atom t and in radicals over t is continuous wherever it is
// defined. Cut the line of t wherever it, or a radicand, can change sign. Then
// one point of each piece, and each cut point, shows every sign that it takes.
//
// The cuts for p come from N(t, y), the product of y − p over all conjugates of
// the radicals, which vanishes at y = p. Write N = y^m·Q with Q(t, 0) ≠ 0. Away
// from the roots of Q(t, 0), p is 0 all around any point where it is 0. So on
// each piece it is either never 0 or always 0.

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// Support returns the atoms that polynomials depend on, in rising order: their
// radicals, with those inside them, and the other atoms.
func (g *Goal) Support(ps ...multi.Poly) (radicals, leaves []multi.Var) {
	used := map[multi.Var]bool{}
	mark := func(p multi.Poly) {
		for _, v := range p.Vars() {
			used[v] = true
		}
	}
	for _, p := range ps {
		mark(p)
	}
	for i, a := range slices.Backward(g.atoms) {
		if v := multi.Var(i); used[v] && a.Index == 0 {
			leaves = append(leaves, v)
		} else if used[v] {
			radicals = append(radicals, v)
			mark(a.Radicand)
			mark(a.Base)
		}
	}
	slices.Reverse(radicals)
	slices.Reverse(leaves)
	return radicals, leaves
}

// Line gives exactly the signs that p takes where the known lemmas hold. All
// must depend, through radicals or not, on at most one atom.
func (g *Goal) Line(p multi.Poly, known ...Lemma) Lemma {
	polys := []multi.Poly{p}
	for _, l := range known {
		polys = append(polys, g.own(l).poly)
	}
	samples, err := g.Samples(polys...)
	if err != nil {
		return g.Any(p)
	}
	var signs expr.Op
points:
	for _, t := range samples {
		for i, q := range slices.Backward(polys) { // p comes last
			sign, err := g.signAt(q, t)
			switch {
			case errors.Is(err, exact.ErrUndefined):
				continue points
			case err != nil:
				return g.Any(p)
			case i == 0:
				signs |= expr.Sign(sign)
			case g.own(known[i-1]).signs&expr.Sign(sign) == 0:
				continue points
			}
		}
	}
	return g.lemma(p, signs)
}

func (g *Goal) signAt(p multi.Poly, t roots.Real) (int, error) {
	if radicals, leaves := g.Support(p); radicals == nil && leaves != nil {
		if q, ok := p.Univariate(leaves[0]); ok {
			return t.SignOf(g.ctx, q)
		}
	}
	var atom func(v multi.Var) expr.Expr
	atom = func(v multi.Var) expr.Expr {
		switch a := g.atoms[v]; a.Kind {
		case Radical:
			return expr.Root(formula(a.Radicand, atom), a.Index)
		case Absolute:
			return expr.Abs(formula(a.Base, atom))
		}
		return expr.Var("t")
	}
	value, err := exact.Eval(g.ctx, formula(p, atom), exact.Point{"t": exact.FromReal(t)})
	if err != nil {
		return 0, err
	}
	return value.Sign(g.ctx)
}

// Samples returns values of the one atom that the polynomials depend on, at
// which they take every combination of signs that they take anywhere. For an
// integer variable, the values are integers.
func (g *Goal) Samples(ps ...multi.Poly) ([]roots.Real, error) {
	radicals, leaves := g.Support(ps...)
	if len(leaves) > 1 || slices.ContainsFunc(ps, func(p multi.Poly) bool { return !g.has(p) }) {
		return nil, fmt.Errorf("%w: the polynomials are not in one atom", ErrRefused)
	}
	if leaves == nil {
		return []roots.Real{roots.FromRat(new(big.Rat))}, nil
	}
	if g.atoms[leaves[0]].isParity() {
		return []roots.Real{whole(big.NewInt(-1)), whole(big.NewInt(1))}, nil
	}
	ps = slices.Clone(ps)
	for _, v := range radicals {
		ps = append(ps, g.atoms[v].Radicand)
	}
	var critical []poly.Poly
	for _, p := range ps {
		q, ok := g.critical(p).Univariate(leaves[0])
		if !ok {
			return nil, fmt.Errorf("%w: clearing the radicals gives too large a polynomial", expr.ErrLimit)
		}
		critical = append(critical, q)
	}
	cuts, err := roots.OfAny(g.ctx, critical...)
	if err != nil {
		return nil, err
	}
	if g.atoms[leaves[0]].Kind == Integer {
		return integersAround(g.ctx, cuts)
	}
	return roots.Around(g.ctx, cuts)
}

// critical returns Q(t, 0).
func (g *Goal) critical(p multi.Poly) multi.Poly {
	if n := g.norm(p); !n.IsZero() {
		return n
	}
	y := multi.Var(len(g.atoms))
	parts := g.norm(y.Poly().Sub(p)).In(y)
	return parts[len(parts)-1].Coeff
}

// norm multiplies p by its conjugates, one radical at a time. Newton's
// identities give that product from the traces of the powers of p, and the
// trace of a reduced polynomial in r is k times its part free of r.
func (g *Goal) norm(p multi.Poly) multi.Poly {
	radicals, _ := g.Support(p)
	for _, r := range slices.Backward(radicals) {
		k := g.atoms[r].Index
		if p.Degree(r) == 0 {
			continue
		}
		traces, symmetric, power := []multi.Poly{{}}, []multi.Poly{multi.Int(1)}, multi.Int(1)
		for m := 1; m <= k; m++ {
			if power = g.Reduce(power.Mul(p)); power.Err() != nil || g.ctx.Err() != nil {
				return multi.Int(1).Pow(-1) // too large
			}
			traces = append(traces, power.Coeff(r, 0).Mul(multi.Int(int64(k))))
			var sum multi.Poly
			for i := m; i >= 1; i-- {
				sum = symmetric[m-i].Mul(traces[i]).Sub(sum)
			}
			symmetric = append(symmetric, g.Reduce(sum).Scale(big.NewRat(1, int64(m))))
		}
		p = symmetric[k]
	}
	return p
}
