package positive

// An equation A = B between forms of two degrees only fixes the scale of the point.
// Powers of A/B then give every term of the target one degree, and the equation can
// be dropped. That keeps the symmetry, which eliminating a variable would hide.

import (
	"maps"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/multi"
)

// parts returns the homogeneous parts of p, by degree, and the degrees in rising order.
func parts(p multi.Poly) (map[int]multi.Poly, []int) {
	terms := map[int][]multi.Poly{}
	for _, term := range p.Terms() {
		terms[term.TotalDegree()] = append(terms[term.TotalDegree()], term)
	}
	sums := map[int]multi.Poly{}
	for d, all := range terms {
		sums[d] = multi.Sum(all...)
	}
	return sums, slices.Sorted(maps.Keys(sums))
}

func isForm(p multi.Poly) bool {
	_, degrees := parts(p)
	return len(degrees) <= 1
}

// A scaling leads from a certificate of the homogeneous problem back to the given one.
// The zero value changes nothing.
type scaling struct {
	high, low  multi.Poly // equal on the domain; low is 1, or plainly not negative
	multiplier multi.Poly // times the target is its form
	origins    []int      // of the hypotheses; −1 for one that is 1 on the domain
}

// form returns a form that equals p·lowᵏ, and k.
func (s scaling) form(p multi.Poly) (form multi.Poly, k int, ok bool) {
	byDegree, degrees := parts(p)
	if len(degrees) <= 1 {
		return p, 0, true
	}
	gap, least, most := s.high.TotalDegree()-s.low.TotalDegree(), degrees[0], degrees[len(degrees)-1]
	for _, d := range degrees {
		if (most-d)%gap != 0 {
			return p, 0, false
		}
		form = form.Add(byDegree[d].Mul(s.high.Pow((most - d) / gap)).Mul(s.low.Pow((d - least) / gap)))
	}
	for s.low.IsConst() && !form.IsZero() {
		less, divides := form.Quo(s.high)
		if !divides {
			break
		}
		form = less
	}
	return form, (most - least) / gap, form.Err() == nil
}

// conjugate returns A + B, if the target is A − B for plainly positive parts, one of even
// degrees and one of odd. Their product has only even degrees. Otherwise it returns 1.
func (p Problem) conjugate() multi.Poly {
	var even, odd multi.Poly
	byDegree, degrees := parts(p.Target.Poly)
	for _, d := range degrees {
		if d%2 == 0 {
			even = even.Add(byDegree[d])
		} else {
			odd = odd.Add(byDegree[d])
		}
	}
	for _, sum := range []multi.Poly{even.Sub(odd), odd.Sub(even)} {
		if p.Plain(sum) {
			return sum
		}
	}
	return multi.Int(1)
}

// homogeneous returns p made homogeneous by one of its equations. It leaves out the
// hypotheses that cannot be.
func (p Problem) homogeneous() (Problem, scaling, bool) {
	for _, equation := range p.Equations {
		byDegree, degrees := parts(equation)
		if len(degrees) != 2 {
			continue
		}
		c, low := byDegree[degrees[0]].Primitive()
		s := scaling{high: byDegree[degrees[1]].Scale(new(big.Rat).Neg(c.Inv(c))), low: low}
		conjugate := multi.Int(1)
		if _, _, ok := s.form(p.Target.Poly); !ok {
			conjugate = p.conjugate()
		}
		target, k, ok := s.form(p.Target.Poly.Mul(conjugate))
		if !ok || !p.Plain(low) {
			continue
		}
		q := Problem{Target: Bound{target, p.Target.Strict}}
		s.multiplier = low.Pow(k).Mul(conjugate)
		for i, h := range p.Hypotheses {
			if form, k, ok := s.form(h.Poly); ok && (k == 0 || low.IsConst()) && !form.IsConst() {
				q.Hypotheses, s.origins = append(q.Hypotheses, Bound{form, h.Strict}), append(s.origins, i)
			}
		}
		if low.IsConst() && (!q.Plain(s.high) || p.Target.Strict) {
			q.Hypotheses, s.origins = append(q.Hypotheses, Bound{s.high, true}), append(s.origins, -1)
		}
		for _, other := range p.Equations {
			if form, _, ok := s.form(other); ok && !form.IsZero() {
				q.Equations = append(q.Equations, form)
			}
		}
		return q, s, true
	}
	return p, scaling{}, false
}

func (s scaling) undo(c Certificate) Certificate {
	if s.low.IsZero() {
		return c
	}
	given := Certificate{Multiplier: c.Multiplier.Mul(s.multiplier)}
	for _, t := range c.Terms {
		term := Term{Weight: t.Weight, Root: t.Root}
		for _, i := range t.Factors {
			if s.origins[i] >= 0 {
				term.Factors = append(term.Factors, s.origins[i])
			}
		}
		given.Terms = append(given.Terms, term)
	}
	return given
}
