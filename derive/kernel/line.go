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
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/trace"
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
	return g.lemma(p, signs, trace.Inference{Rule: trace.Line, Poly: p, Known: polys[1:]}, known...)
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
	cuts, err := g.cuts(leaves[0], radicals, ps)
	if err != nil {
		return nil, err
	}
	if g.atoms[leaves[0]].Kind == Integer {
		return integersAround(g.ctx, cuts)
	}
	return roots.Around(g.ctx, cuts)
}

// cuts returns the values of t at which the polynomials, or what is under their
// radicals, may change sign. The radicals are in rising order.
func (g *Goal) cuts(t multi.Var, radicals []multi.Var, ps []multi.Poly) (inner []roots.Real, err error) {
	for _, v := range radicals {
		under := g.atoms[v].Radicand
		if g.atoms[v].Kind == Absolute {
			under = g.atoms[v].Base
		}
		more, err := g.zeros(under, t, inner)
		if inner = append(inner, more...); err != nil {
			return nil, err
		}
	}
	cuts := slices.Clone(inner)
	for _, p := range ps {
		more, err := g.zeros(p, t, inner)
		if cuts = append(cuts, more...); err != nil {
			return nil, err
		}
	}
	return cuts, nil
}

// zeros returns the cuts for p, given those for what is under its radicals. Between
// two of these, each absolute value is its base or minus that, and needs no conjugate.
func (g *Goal) zeros(p multi.Poly, t multi.Var, inner []roots.Real) (zeros []roots.Real, err error) {
	absolutes, _ := g.Support(p)
	if absolutes = slices.DeleteFunc(absolutes, func(v multi.Var) bool { return g.atoms[v].Kind != Absolute }); len(absolutes) == 0 {
		return g.criticalRoots(p, t, nil)
	}
	points, err := roots.Around(g.ctx, inner)
pieces:
	for i := 0; i < len(points) && err == nil; i += 2 {
		opened := map[multi.Var]multi.Poly{}
		for _, v := range absolutes {
			sign, err := g.signAt(g.atoms[v].Base, points[i])
			if errors.Is(err, exact.ErrUndefined) {
				continue pieces
			} else if err != nil {
				return nil, err
			}
			opened[v] = g.atoms[v].Base.Mul(multi.Int(int64(sign)))
		}
		var found []roots.Real
		if found, err = g.criticalRoots(p, t, opened); err == nil {
			found, err = inPiece(g.ctx, found, points, i)
		}
		zeros = append(zeros, found...)
	}
	return zeros, err
}

// criticalRoots returns the real roots of Q(t, 0), where some absolute values are opened.
func (g *Goal) criticalRoots(p multi.Poly, t multi.Var, opened map[multi.Var]multi.Poly) ([]roots.Real, error) {
	critical := g.norm(p, opened)
	if critical.IsZero() {
		y := multi.Var(len(g.atoms))
		if critical = g.norm(y.Poly().Sub(p), opened); critical.Err() == nil {
			parts := critical.In(y)
			critical = parts[len(parts)-1].Coeff
		}
	}
	q, ok := critical.Univariate(t)
	if !ok {
		return nil, cmp.Or(g.ctx.Err(), fmt.Errorf("%w: clearing the radicals gives too large a polynomial", expr.ErrLimit))
	}
	return roots.OfAny(g.ctx, q)
}

// norm multiplies p by its conjugates, one radical at a time. Newton's
// identities give that product from the traces of the powers of p, and the
// trace of a reduced polynomial in r is k times its part free of r.
func (g *Goal) norm(p multi.Poly, opened map[multi.Var]multi.Poly) multi.Poly {
	radicals, _ := g.Support(p)
	for _, r := range slices.Backward(radicals) {
		k := g.atoms[r].Index
		if p.Degree(r) == 0 {
			continue
		} else if value, ok := opened[r]; ok {
			p = g.Reduce(p.Substitute(r, value))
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
