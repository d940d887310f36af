// Package gosper finds what makes a sum or a product telescope.
//
// A term h(k) is hypergeometric if h(k+1)/h(k) is a rational function. Write that as
//
//	a(k)/b(k) · c(k+1)/c(k),   where a(k) shares no factor with b(k), b(k+1), b(k+2), …
//
// Gosper showed that p(k)·h(k), for a polynomial p, is G(k+1) − G(k) for a hypergeometric G
// only if G = b(k−1)·x(k)·h(k)/c(k), where x is a polynomial with
//
//	a(k)·x(k+1) − b(k−1)·x(k) = c(k)·p(k).
//
// That is linear in x and in p. So one can also ask which combination of several terms
// telescopes. For F(n, k), F(n+1, k), … this is Zeilberger's algorithm, and gives a
// recurrence for their sums.
//
// All of it is formal: it takes no care where a denominator is 0. Whoever uses a result has
// the kernel check it.
package gosper

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxShift  = 30 // between two factors or two factorials
	maxDegree = 60 // of x
	maxTerms  = 3000
)

// A Certificate says that some terms, with weights, add up to G(k+1) − G(k).
type Certificate struct {
	Weights        []expr.Expr // without k; the last is 1 if it is the only one, and never the number 0
	Antidifference expr.Expr
	Nonzero        []expr.Expr // the factors without k of the last weight, and of what G is divided by
}

// Telescope looks for a combination of the terms that telescopes in the index, and
// includes the last. It uses the earlier ones only if it has to.
func Telescope(ctx context.Context, index string, terms ...expr.Expr) (Certificate, bool) {
	s := newSpace(ctx, index)
	classes := s.classes(terms)
	equations := make([]equation, len(classes))
	for i, c := range classes {
		equations[i] = s.equationFor(c)
	}
	solution, ok := s.solve(equations, len(terms))
	if !ok {
		return Certificate{}, false
	}
	last := solution.weights[len(terms)-1]
	shared := last
	for _, w := range solution.weights {
		shared = multi.GCD(shared, w)
	}
	var all multi.Poly // has the coefficients of them all
	for _, w := range solution.weights {
		w, _ = w.Quo(shared)
		all = all.Mul(s.k.Poly()).Add(w)
	}
	content, _ := all.Primitive()
	last, _ = last.Quo(shared)
	if sign, _ := s.Primitive(last); sign.Sign() != content.Sign() {
		content.Neg(content)
	}
	shared = shared.Scale(content)

	var found Certificate
	var parts []expr.Expr
	s.noteNonzero(&found, s.Factored(inverse(last.Frac())))
	for _, w := range solution.weights {
		w, _ = w.Quo(shared)
		found.Weights = append(found.Weights, s.Joined(s.Grouped(w.Frac())))
	}
	for i, c := range classes {
		if x := solution.x[i]; !x.IsZero() {
			g := s.absorb(s.Lowest(x.Frac().Mul(equations[i].scale).Mul(inverse(shared.Frac()))), c.factors)
			s.noteNonzero(&found, g)
			parts = append(parts, s.Joined(g))
		}
	}
	found.Antidifference = expr.Add(parts...)
	return found, s.Err() == nil
}

func (s space) noteNonzero(c *Certificate, p ring.Product) {
	for _, f := range p.Factors {
		if e := s.Polynomial(f.Poly); f.Power < 0 && !e.Has(s.index) && !slices.ContainsFunc(c.Nonzero, e.Equal) {
			c.Nonzero = append(c.Nonzero, e)
		}
	}
}

// An equation is Gosper's for one class: above·x(k+1) − below·x(k) is to be a combination
// of the sides. Then G is scale·x times the factors of the class. If these are not
// hypergeometric, above is 0, and so is x.
type equation struct {
	above, below multi.Poly
	sides        []multi.Poly // one for each term
	scale        multi.Frac
}

func (s space) equationFor(c class) (e equation) {
	common := ring.Product{Content: big.NewRat(1, 1)}
	for _, coeff := range c.coeffs {
		for _, f := range s.Factored(coeff.WithNum(multi.Int(1))).Factors {
			common = common.Times(f.Poly, max(0, -f.Power-common.Power(f.Poly)))
		}
	}
	e.scale = ring.Over(multi.Int(1), common.Factors)
	extra := multi.Int(1)
	if ratio, ok := s.ratio(c.factors); ok {
		for _, f := range common.Factors {
			ratio = s.times(s.times(ratio, f.Poly.Frac(), f.Power), s.shift(f.Poly, 1).Frac(), -f.Power)
		}
		rest, partial := s.cancelShifts(ratio, false)
		f := fraction(rest)
		e.above, e.below = f.Num(), s.shift(multi.Product(f.Den()), -1)
		e.scale = e.scale.Mul(e.below.Frac()).Mul(ring.Over(multi.Int(1), partial.Factors))
		extra = multi.Product(partial.Factors)
	}
	for _, coeff := range c.coeffs {
		e.sides = append(e.sides, s.Lowest(coeff.Mul(multi.Product(common.Factors).Frac())).Num().Mul(extra))
	}
	return e
}

// cancelShifts writes a product as rest·c(k+1)/c(k). It takes out each factor above the
// line that is one below it at k + j, for j > 0, or on request for any j.
func (s space) cancelShifts(p ring.Product, anyShift bool) (rest, c ring.Product) {
	rest, c = p, ring.Product{Content: big.NewRat(1, 1)}
	for _, above := range p.Factors {
		for _, below := range p.Factors {
			times := min(rest.Power(above.Poly), -rest.Power(below.Poly))
			if times <= 0 {
				continue
			}
			j, ok := s.distance(above.Poly, below.Poly)
			if !ok || j < 0 && !anyShift {
				continue
			}
			rest = s.times(rest, s.shift(below.Poly, j).Frac(), -times).Times(below.Poly, times)
			for i := range j {
				c = c.Times(s.shift(below.Poly, i), times)
			}
			for i := range -j {
				c = c.Times(s.shift(below.Poly, -1-i), -times)
			}
		}
	}
	return rest, c
}

// distance returns j with p(k) = ±q(k + j).
func (s space) distance(p, q multi.Poly) (int, bool) {
	_, p = p.Primitive()
	_, q = q.Primitive()
	d := p.Degree(s.k)
	if d == 0 {
		return 0, false
	}
	gap, _ := p.Sub(q).Coeff(s.k, d-1).Quo(p.Coeff(s.k, d).Mul(multi.Int(int64(d))))
	j, ok := small(gap, maxShift)
	return j, ok && p.Equal(s.shift(q, j))
}
