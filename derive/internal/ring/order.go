package ring

// Terms go by falling degree, as in x² + 2xy + y² − 1. But the highest power of the
// first letter always leads, as in x − y², and a polynomial that treats three or
// more letters alike has like terms together, as in a² + b² + c² − ab − ac − bc.
// A sum of numbers goes by their size, as in 7 + 4√3 and √3 + 1.

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/multi"
)

type term struct {
	c         *big.Rat
	exponents []int
	degree    float64
}

// Atoms returns the atoms of p, the one first whose powers order the terms.
func (r *Ring) Atoms(p multi.Poly) []multi.Var {
	vars := p.Vars()
	slices.SortStableFunc(vars, r.compareAtoms)
	return vars
}

func (r *Ring) compareAtoms(v, w multi.Var) int {
	switch a, b := r.atoms[v], r.atoms[w]; {
	case v == w:
		return 0
	case a.kind != b.kind:
		return int(a.kind) - int(b.kind)
	case a.kind == letter:
		return r.CompareLetters(a.formula.Name(), b.formula.Name())
	case a.kind == opaque:
	case a.base.IsConst() && b.base.IsConst():
		x, _ := a.base.Rat()
		y, _ := b.base.Rat()
		return cmp.Or(y.Cmp(x), int(v)-int(w))
	case a.base.IsConst() || b.base.IsConst():
		return len(b.base.Vars()) - len(a.base.Vars())
	default:
		return cmp.Or(-cmp.Compare(r.terms(a.base)[0].degree, r.terms(b.base)[0].degree), b.base.Len()-a.base.Len(), r.compareFactors(a.base, b.base), int(v)-int(w))
	}
	return int(v) - int(w)
}

// weight is the degree that an atom counts for.
func (r *Ring) weight(v multi.Var) float64 {
	switch a := r.atoms[v]; {
	case a.kind == power:
		return 1 << 20
	case a.kind == letter:
		return 1
	case !r.hasLetter(v.Poly()):
		return 0
	case a.kind == root:
		return 1 / float64(a.index)
	}
	return 1
}

func (r *Ring) terms(p multi.Poly) []term { return r.termsIn(p, r.Atoms(p)) }

func (r *Ring) termsIn(p multi.Poly, vars []multi.Var) (terms []term) {
	weights := make([]float64, len(vars))
	for i, v := range vars {
		weights[i] = r.weight(v)
	}
	for exponents, c := range p.Monomials(vars) {
		t := term{c: c, exponents: exponents}
		for i, e := range exponents {
			t.degree += weights[i] * float64(e)
		}
		terms = append(terms, t)
	}
	slices.SortFunc(terms, func(s, t term) int { return slices.Compare(t.exponents, s.exponents) })
	if len(terms) > 1 && !r.hasLetter(p) {
		values := r.estimates()
		size := func(t term) float64 {
			_, size := multi.Monomial(t.c, vars, t.exponents).Estimate(values)
			return size
		}
		slices.SortStableFunc(terms, func(s, t term) int { return cmp.Compare(size(t), size(s)) })
		return terms
	}
	if slices.ContainsFunc(terms, func(t term) bool { return t.degree > terms[0].degree }) {
		return terms
	}
	alike := len(vars) > 2 && r.HasOnlyLetters(p) && isSymmetric(terms)
	slices.SortStableFunc(terms, func(s, t term) int {
		if s.degree != t.degree || !alike {
			return cmp.Compare(t.degree, s.degree)
		}
		return slices.Compare(shape(t), shape(s))
	})
	return terms
}

// estimates returns the sizes of the atoms that are radicals of numbers.
func (r *Ring) estimates() (values []float64) {
	for _, a := range r.atoms {
		value, _ := a.raised.Estimate(values)
		values = append(values, math.Pow(math.Abs(value), 1/float64(max(a.index, 1))))
	}
	return values
}

func shape(t term) []int {
	return slices.SortedFunc(slices.Values(t.exponents), func(a, b int) int { return b - a })
}

// isSymmetric reports whether the same terms are there, coefficients apart, in any
// order of the letters. One swap and one rotation make every order.
func isSymmetric(terms []term) bool {
	present := map[string]bool{}
	for _, t := range terms {
		present[fmt.Sprint(t.exponents)] = true
	}
	return !slices.ContainsFunc(terms, func(t term) bool {
		e := t.exponents
		return !present[fmt.Sprint(slices.Concat(e[1:], e[:1]))] || !present[fmt.Sprint(slices.Concat(e[1:2], e[:1], e[2:]))]
	})
}

// Terms returns the terms of p in the order in which they are written.
func (r *Ring) Terms(p multi.Poly) (terms []multi.Poly) {
	vars := r.Atoms(p)
	for _, t := range r.termsIn(p, vars) {
		terms = append(terms, multi.Monomial(t.c, vars, t.exponents))
	}
	return terms
}

// Primitive splits p into a number times a polynomial with coprime integer
// coefficients, of which the first that is written is positive.
func (r *Ring) Primitive(p multi.Poly) (*big.Rat, multi.Poly) {
	c, p := p.Primitive()
	if p.Len() > 1 && r.terms(p)[0].c.Sign() < 0 {
		return c.Neg(c), p.Neg()
	}
	return c, p
}

// compareFactors puts single atoms first, then low degrees, then early letters and
// low coefficients: 2x(x − 1)(x + 1)(x² + 1), and (a − b)(a − c)(b − c).
func (r *Ring) compareFactors(p, q multi.Poly) int {
	if p.Len() == 1 != (q.Len() == 1) {
		return p.Len() - q.Len()
	}
	if len(r.First) > 0 && p.Len() > 1 { // (a − b)(x − a), if x is the variable
		if x := r.Letter(r.First[0]); p.Degree(x) == 0 != (q.Degree(x) == 0) {
			return p.Degree(x) - q.Degree(x)
		}
	}
	vars := slices.Concat(p.Vars(), q.Vars())
	slices.SortFunc(vars, r.compareAtoms)
	vars = slices.Compact(vars)
	a, b := r.termsIn(p, vars), r.termsIn(q, vars)
	if byDegree := cmp.Compare(a[0].degree, b[0].degree); byDegree != 0 && p.Len() > 1 {
		return byDegree
	}
	if difference := p.Sub(q); len(vars) == 1 && difference.Len() > 0 {
		return r.terms(difference)[0].c.Sign()
	}
	return slices.CompareFunc(a, b, func(s, t term) int { return cmp.Or(slices.Compare(t.exponents, s.exponents), s.c.Cmp(t.c)) })
}
