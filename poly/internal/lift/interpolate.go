package lift

// Sample k = 1, 2, … gives each y that is already free the k-th power of a random
// number. A monomial whose first value is v then has the value vᵏ, so the samples
// of a sum of known monomials are a Vandermonde system for its coefficients.

import (
	"context"
	"slices"

	"github.com/tusi/tusi/poly/internal/modp"
)

// A walk gives the samples of a polynomial, as polynomials in x and one y.
type walk struct {
	modp.Field
	terms []sampled
	sizes []int // for each power of y
}

type sampled struct {
	x, y         int
	value, ratio uint64
}

// walk keeps x and yⱼ, and fixes the later y's at the point. For j = 0 it keeps x alone.
func (l lifter) walk(p Poly, j int, base []uint64) *walk {
	w := &walk{Field: l.Field, terms: make([]sampled, len(p))}
	for i, t := range p {
		s := sampled{x: t.Exponents[0], value: t.Coeff, ratio: l.firstValue(t, base)}
		for v := max(j, 1); v < len(t.Exponents); v++ {
			if v == j {
				s.y = t.Exponents[v]
			} else {
				s.value = l.Times(s.value, l.Power(l.point[v], uint64(t.Exponents[v])))
			}
		}
		w.sizes = append(w.sizes, make([]int, max(0, s.y+1-len(w.sizes)))...)
		w.terms[i], w.sizes[s.y] = s, max(w.sizes[s.y], s.x+1)
	}
	return w
}

// firstValue returns the value of the free y's of a term in the first sample.
func (l lifter) firstValue(t Term, base []uint64) uint64 {
	value := uint64(1)
	for v := 1; v < len(base); v++ {
		value = l.Times(value, l.Power(base[v], uint64(t.Exponents[v])))
	}
	return value
}

func (w *walk) next() series {
	s := make(series, len(w.sizes))
	for y, size := range w.sizes {
		s[y] = make(modp.Poly, size)
	}
	for i := range w.terms {
		t := &w.terms[i]
		t.value = w.Times(t.value, t.ratio)
		s[t.y][t.x] = w.Sum(s[t.y][t.x], t.value)
	}
	for y := range s {
		s[y] = s[y].Trim()
	}
	return s
}

// interpolate gives each of some terms, which have the same power of x, its
// coefficient as a polynomial in the next y.
func (l lifter) interpolate(ctx context.Context, terms Poly, base []uint64, samples []series) (found Poly, err error) {
	nodes, all := make([]modp.Poly, len(terms)), modp.Poly{1}
	for i, t := range terms {
		nodes[i] = modp.Poly{l.Diff(0, l.firstValue(t, base)), 1}
		all = l.Mul(all, nodes[i])
	}
	x, degree := terms[0].Exponents[0], 0
	for _, s := range samples {
		degree = max(degree, len(s)-1)
	}
	for i, t := range terms {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		// The weights are a polynomial that is 0 at the value of every other term.
		weights, _ := l.DivMod(all, nodes[i])
		own := l.Mod(append(modp.Poly{0}, weights...), nodes[i])
		if len(own) == 0 {
			return nil, ErrUnlucky
		}
		inverse := l.Inverse(own[0])
		for y := range degree + 1 {
			c := uint64(0)
			for k, weight := range weights {
				c = l.Sum(c, l.Times(weight, samples[k].coeff(x, y)))
			}
			if c != 0 {
				found = append(found, Term{append(slices.Clip(t.Exponents), y), l.Times(c, inverse)})
			}
		}
	}
	return found, nil
}
