// Package groebner solves polynomial equations that have finitely many complex solutions,
// and shows what follows from any equations (ideal.go).
//
// Modulo a Gröbner basis the polynomials are then a space of finite dimension, so the powers
// of any one of them obey an equation. That of each variable is made square-free and added,
// after which every solution counts once (Seidenberg). Some linear form t then tells all
// solutions apart, and its powers span the space: each variable is a polynomial in t.
package groebner

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

var (
	// ErrInfinite is the error for equations with infinitely many complex solutions.
	ErrInfinite = errors.New("the equations have infinitely many complex solutions")
	// ErrTooLarge is the cause of the error for an elimination that was given up.
	ErrTooLarge = errors.New("the elimination is too large")
)

// Solutions has one solution for each root t of Minimal, which is real just when t is.
type Solutions struct {
	Minimal     poly.Poly
	Eliminants  map[multi.Var]poly.Poly // square-free, with the variable's values as its roots
	coordinates map[multi.Var]poly.Poly // in t
}

// Solve finds the common zeros of polynomials in some variables.
func Solve(ctx context.Context, equations []multi.Poly, vars []multi.Var) (Solutions, error) {
	b := &basis{ctx: ctx, vars: vars, done: map[[2]int]bool{}, limit: maxEffort}
	s := Solutions{poly.Ints(1), map[multi.Var]poly.Poly{}, map[multi.Var]poly.Poly{}}
	if b.extend(equations...); b.err() != nil {
		return s, b.err()
	}
	if n, err := b.dimension(); n == 0 {
		return s, err
	}
	for _, v := range vars {
		m, _ := b.minimal(v.Poly(), maxSolutions)
		shared, err := poly.GCD(ctx, m, m.Derivative())
		if err = cmp.Or(b.err(), err); err != nil {
			return s, err
		}
		m, _, _ = m.DivMod(shared) // which is not 0
		_, s.Eliminants[v] = m.Primitive()
		b.extend(multi.FromPoly(m, v))
	}
	n, err := b.dimension()
	for k := int64(0); cmp.Or(b.err(), err) == nil; k++ {
		var t multi.Poly
		for _, v := range vars {
			t = t.Mul(multi.Int(k)).Add(v.Poly())
		}
		var powers span
		if s.Minimal, powers = b.minimal(t, maxSolutions); s.Minimal.Degree() == n {
			for _, v := range vars {
				s.coordinates[v] = b.express(powers, row{value: b.reduce(sumOf(v.Poly(), vars))}).inT.Neg()
			}
			break
		}
	}
	return s, cmp.Or(b.err(), err)
}

// A row is a remainder, and the polynomial in t that is known to have it.
type row struct {
	value sum
	inT   poly.Poly
}

// A span is rows whose values are monic, with different leading terms.
type span []row

// express takes rows of the span from r, until its leading term is none of theirs.
func (b *basis) express(s span, r row) row {
	for len(r.value) > 0 && b.err() == nil {
		i := slices.IndexFunc(s, func(own row) bool { return own.value[0].m.compare(r.value[0].m) == 0 })
		if i < 0 {
			break
		}
		c := new(big.Rat).Neg(r.value[0].c)
		r = row{b.plus(r.value, b.constant(c), s[i].value), r.inT.Add(s[i].inT.Scale(c))}
	}
	return r
}

// minimal returns the polynomial of least degree that is 0 at t, and the span of the powers of t.
// The polynomial is 0 if its degree would be over highest.
func (b *basis) minimal(t multi.Poly, highest int) (poly.Poly, span) {
	var powers span
	factor := sumOf(t, b.vars)
	power := row{sum{b.constant(big.NewRat(1, 1))}, poly.Ints(1)}
	for range highest + 1 {
		r := b.express(powers, power)
		if len(r.value) == 0 || b.err() != nil {
			return r.inT, powers
		}
		powers = append(powers, row{b.monic(r.value), r.inT.Scale(new(big.Rat).Inv(r.value[0].c))})
		var next sum
		for _, u := range factor {
			next = b.plus(next, u, power.value)
		}
		power = row{b.reduce(next), power.inT.Mul(poly.Ints(1, 0))}
	}
	return poly.Poly{}, powers
}

// At returns the value of p at the solutions, as a polynomial in t.
func (s Solutions) At(p multi.Poly) (value poly.Poly) {
	vars := p.Vars()
	if c, isNumber := p.Rat(); isNumber {
		return poly.New(c)
	}
	v := vars[len(vars)-1]
	for power := p.Degree(v); power >= 0; power-- {
		_, value, _ = value.Mul(s.coordinates[v]).Add(s.At(p.Coeff(v, power))).DivMod(s.Minimal)
	}
	return value
}

// Values returns those of a variable at the solutions for some real roots t.
func (s Solutions) Values(ctx context.Context, v multi.Var, ts []roots.Real) ([]roots.Real, error) {
	candidates, err := roots.OfAny(ctx, s.Eliminants[v])
	if err != nil {
		return nil, err
	}
	points, err := roots.Around(ctx, candidates)
	values := make([]roots.Real, len(ts))
	for i := 0; i < len(ts) && err == nil; i++ {
		values[i], err = among(ctx, points, s.coordinates[v], ts[i])
	}
	return values, err
}

// among returns p(t), which is one of the points of odd index. The others are rationals between them.
func among(ctx context.Context, points []roots.Real, p poly.Poly, t roots.Real) (roots.Real, error) {
	for i := 1; i < len(points); i += 2 {
		above, _ := points[i+1].Rat()
		if side, err := t.SignOf(ctx, p.Sub(poly.New(above))); side < 0 || err != nil {
			return points[i], err
		}
	}
	return roots.Real{}, errors.New("a solution is no root of its eliminant")
}
