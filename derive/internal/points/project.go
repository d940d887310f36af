package points

// As one variable moves, the relations can start or stop having a solution in
// the others only where two of their polynomials gain a common root, or one
// gains a double root or loses its leading term. Euclid's algorithm gives
// polynomials that vanish there. This is the projection of a cylindrical
// decomposition, cut short where it grows large.

import (
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// Bounds on what is projected.
const (
	maxPolys  = 12
	maxTerms  = 60
	maxDegree = 8
	maxIndex  = 12 // of a root, as x^(1/n) gives for each n in turn
)

func rationals(list string) []roots.Real {
	var values []roots.Real
	for text := range strings.FieldsSeq(list) {
		r, _ := new(big.Rat).SetString(text)
		values = append(values, roots.FromRat(r))
	}
	return values
}

// critical returns values of the named variable at and between the places
// where the relations can change, given the values in at.
func (f *finder) critical(at Point, name string) []roots.Real {
	values := map[string]expr.Expr{}
	// The claim only keeps the variable, should the relations lose it.
	c := kernel.Claim{Relation: expr.Relation{Left: expr.Var(name)}, Integers: f.Integers}
	for _, earlier := range f.names[:len(at)] {
		if r, ok := at[earlier].Rat(); ok {
			values[earlier] = expr.Num(r)
		} else {
			c.Assume = append(c.Assume, expr.Relation{Left: at[earlier].Poly().Expr(earlier), Op: expr.Equal})
		}
	}
	for _, r := range f.Relations {
		// As a difference, an equation is not taken for a variable's definition.
		r = r.Substitute(values)
		c.Assume = append(c.Assume, expr.Relation{Left: r.Difference(), Op: r.Op}, expr.Relation{Left: r.Left, Op: expr.AnySign})
	}
	g, err := kernel.Open(f.ctx, c)
	if err != nil {
		f.effort -= limitCost
		return nil
	}
	atoms := g.Atoms()
	if len(at) > 0 && slices.ContainsFunc(atoms, func(a kernel.Atom) bool { return a.Index > maxIndex }) {
		return nil
	}
	x := multi.Var(slices.IndexFunc(atoms, func(a kernel.Atom) bool { return a.Expr.Equal(expr.Var(name)) }))
	own := func(p multi.Poly) bool {
		_, leaves := g.Support(p)
		return len(leaves) == 0 || len(leaves) == 1 && leaves[0] == x
	}
	var polys []constraint
	for _, l := range g.Given() {
		polys = append(polys, constraint{l.Poly(), l.Signs() == expr.Equal})
	}
	opaque := false
	for i, atom := range slices.Backward(atoms) {
		switch v := multi.Var(i); {
		case own(v.Poly()):
		case atom.Index > 0:
			polys = eliminate(append(polys, constraint{v.Poly().Pow(atom.Index).Sub(atom.Radicand), true}), v)
		case atom.Kind > kernel.Integer:
			polys, opaque = slices.DeleteFunc(polys, func(c constraint) bool { return c.Degree(v) > 0 }), true
		default:
			polys = eliminate(polys, v)
		}
	}
	line := []multi.Poly{x.Poly()}
	for _, c := range polys {
		line = append(line, c.Poly)
	}
	samples, err := g.Samples(line...)
	if err != nil {
		f.effort -= limitCost
	}
	if opaque && atoms[x].Kind == kernel.Integer {
		samples = append(samples, beyond(samples)...)
	}
	return samples
}

// beyond returns integers at growing distances outside the given ones, for a
// variable in an exponent, whose effect no polynomial shows.
func beyond(integers []roots.Real) []roots.Real {
	if len(integers) == 0 {
		return nil
	}
	byValue := func(a, b roots.Real) int { x, _ := a.Rat(); y, _ := b.Rat(); return x.Cmp(y) }
	low, _ := slices.MinFunc(integers, byValue).Rat()
	high, _ := slices.MaxFunc(integers, byValue).Rat()
	var more []roots.Real
	for step := int64(1); step < 3000; step += 1 + step/16*step/4 {
		d := big.NewRat(step, 1)
		more = append(more, roots.FromRat(new(big.Rat).Add(high, d)), roots.FromRat(d.Sub(low, d)))
	}
	return more
}

type constraint struct {
	multi.Poly
	equation bool
}

// eliminate projects constraints along v. Given an equation in v, only its own
// roots matter, so the others are compared with it alone.
func eliminate(all []constraint, v multi.Var) []constraint {
	var out, with []constraint
	for _, c := range all {
		if d := c.Degree(v); d == 0 {
			out = append(out, c)
		} else if d <= maxDegree && c.Len() <= maxTerms {
			with = append(with, c)
		}
	}
	add := func(p multi.Poly, equation bool) {
		_, p = p.Primitive()
		if !p.IsConst() && p.Err() == nil && len(out) < maxPolys && !slices.ContainsFunc(out, func(c constraint) bool { return c.Equal(p) }) {
			out = append(out, constraint{p, equation})
		}
	}
	slices.SortStableFunc(with, func(a, b constraint) int { return a.rank(v) - b.rank(v) })
	for i, a := range with {
		for _, b := range with[i+1:] {
			add(commonRoot(a.Poly, b.Poly, v), a.equation && b.equation)
		}
		add(commonRoot(a.Poly, a.Derivative(v), v), false)
		if add(a.In(v)[0].Coeff, false); a.equation {
			break
		}
	}
	return out
}

// rank puts equations first, and among them those of low degree.
func (c constraint) rank(v multi.Var) int {
	if c.equation {
		return c.Degree(v)
	}
	return maxDegree + 1
}

// commonRoot returns a polynomial free of v that vanishes where p and q have a
// root in common, other than one they always share.
func commonRoot(p, q multi.Poly, v multi.Var) multi.Poly {
	if shared := multi.GCD(p, q); shared.Degree(v) > 0 {
		p, _ = p.Quo(shared)
		q, _ = q.Quo(shared)
	}
	for q.Degree(v) > 0 {
		for top := q.In(v)[0]; p.Degree(v) >= top.Power; {
			if p.Len()*q.Len() > maxTerms*maxTerms {
				return multi.Poly{}
			}
			d := p.Degree(v)
			p = p.Mul(top.Coeff).Sub(q.Mul(p.Coeff(v, d)).Mul(v.Poly().Pow(d - top.Power)))
		}
		_, p = p.Primitive()
		p, q = q, p
	}
	return q
}
