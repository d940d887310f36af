package multi

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// Vars returns the variables of p, in rising order.
func (p Poly) Vars() []Var {
	var vars []Var
	for _, t := range p.terms {
		for v := range t.m.all {
			if i, found := slices.BinarySearch(vars, v); !found {
				vars = slices.Insert(vars, i, v)
			}
		}
	}
	return vars
}

// Degree returns the highest power of v in p, which is 0 if p lacks v.
func (p Poly) Degree(v Var) int {
	degree := 0
	for _, t := range p.terms {
		for w, e := range t.m.all {
			if w == v {
				degree = max(degree, e)
			}
		}
	}
	return degree
}

// TotalDegree returns the highest sum of the exponents in a term of p.
func (p Poly) TotalDegree() int {
	degree := 0
	for _, t := range p.terms {
		sum := 0
		for _, e := range t.m.all {
			sum += e
		}
		degree = max(degree, sum)
	}
	return degree
}

// Terms returns the terms of p, the leading one first.
func (p Poly) Terms() []Poly {
	if p.err != nil {
		return []Poly{p}
	}
	terms := make([]Poly, len(p.terms))
	for i, t := range p.terms {
		terms[i] = reduced([]term{t}, p.denominator())
	}
	return terms
}

// Monomials yields each term of p as its exponents of vars and its coefficient,
// the leading term first. Exponents of other variables are left out.
func (p Poly) Monomials(vars []Var) iter.Seq2[[]int, *big.Rat] {
	return func(yield func([]int, *big.Rat) bool) {
		for _, t := range p.terms {
			exponents := make([]int, len(vars))
			for v, e := range t.m.all {
				if i := slices.Index(vars, v); i >= 0 {
					exponents[i] = e
				}
			}
			if !yield(exponents, zpoly.Ratio(t.c, p.denominator())) {
				return
			}
		}
	}
}

// Monomial returns c times each of vars to the exponent in the same place.
func Monomial(c *big.Rat, vars []Var, exponents []int) Poly {
	p := Const(c)
	for i, e := range exponents[:min(len(exponents), len(vars))] {
		if e != 0 {
			p = p.Mul(vars[i].Poly().Pow(e))
		}
	}
	return p
}

// Lead returns the leading term of p.
func (p Poly) Lead() Poly {
	if len(p.terms) == 0 {
		return p
	}
	return reduced([]term{p.terms[0]}, p.denominator())
}

// A Part is the coefficient of one power of a variable.
type Part struct {
	Power int
	Coeff Poly
}

// In returns p as a polynomial in v: its nonzero parts, highest power first.
func (p Poly) In(v Var) []Part {
	if p.err != nil {
		return []Part{{0, p}}
	}
	groups := map[int][]term{}
	for _, t := range p.terms {
		e, rest := t.m.without(v)
		groups[e] = append(groups[e], term{rest, t.c})
	}
	var parts []Part
	for _, e := range slices.SortedFunc(maps.Keys(groups), func(a, b int) int { return cmp.Compare(b, a) }) {
		parts = append(parts, Part{e, reduced(groups[e], p.denominator())})
	}
	return parts
}

// Coeff returns the coefficient of v^power in p.
func (p Poly) Coeff(v Var, power int) Poly {
	if p.err != nil {
		return p
	}
	var terms []term
	for _, t := range p.terms {
		if e, rest := t.m.without(v); e == power {
			terms = append(terms, term{rest, t.c})
		}
	}
	return reduced(terms, p.denominator())
}

// Substitute returns p with q in place of v.
func (p Poly) Substitute(v Var, q Poly) Poly {
	var result Poly
	parts := p.In(v)
	for i, part := range parts {
		next := 0
		if i+1 < len(parts) {
			next = parts[i+1].Power
		}
		result = result.Add(part.Coeff).Mul(q.Pow(part.Power - next))
	}
	return result
}

// Derivative returns the partial derivative of p by v.
func (p Poly) Derivative(v Var) Poly {
	var terms []Poly
	for _, part := range p.In(v) {
		terms = append(terms, part.Coeff.Mul(Int(int64(part.Power))).Mul(v.Poly().Pow(max(0, part.Power-1))))
	}
	return Sum(terms...)
}

// Primitive splits p into a rational content times a polynomial with coprime
// integer coefficients, the leading one positive. Both are zero for p = 0.
func (p Poly) Primitive() (*big.Rat, Poly) {
	if len(p.terms) == 0 {
		return new(big.Rat), p
	}
	g := new(big.Int).Set(commonDivisor(new(big.Int), p.terms))
	if p.terms[0].c.Sign() < 0 {
		g.Neg(g)
	}
	content, _ := Poly{terms: []term{{"", g}}, den: p.den}.Rat()
	if g.Cmp(one) == 0 {
		return content, Poly{terms: p.terms}
	}
	terms := slices.Clone(p.terms)
	for i, t := range terms {
		terms[i].c = new(big.Int).Quo(t.c, g)
	}
	return content, Poly{terms: terms}
}

// maxDense is the highest degree handed to package poly, which stores every power.
const maxDense = 1_000_000

// Univariate returns p as a polynomial in v, if it has no other variable.
func (p Poly) Univariate(v Var) (poly.Poly, bool) {
	degree := p.Degree(v)
	if p.err != nil || degree > maxDense {
		return poly.Poly{}, false
	}
	coeffs := make([]*big.Rat, degree+1)
	for _, t := range p.terms {
		e, rest := t.m.without(v)
		if rest != "" {
			return poly.Poly{}, false
		}
		coeffs[degree-e] = new(big.Rat).SetInt(t.c)
	}
	return poly.New(coeffs...).Scale(new(big.Rat).SetFrac(one, p.denominator())), true
}

// FromPoly returns p(v).
func FromPoly(p poly.Poly, v Var) Poly {
	var terms []Poly
	for e := p.Degree(); e >= 0; e-- {
		if c := p.Coeff(e); c.Sign() != 0 {
			terms = append(terms, v.Poly().Pow(e).Scale(c))
		}
	}
	return Sum(terms...)
}

// Estimate returns p in floating point, where variable v has the value at[v],
// and the sum of the sizes of its terms, against which rounding can be judged.
// Both are NaN if a value is missing.
func (p Poly) Estimate(at []float64) (value, size float64) {
	if p.err != nil {
		return math.NaN(), math.NaN()
	}
	for _, t := range p.terms {
		x, _ := t.c.Float64()
		for v, e := range t.m.all {
			if int(v) >= len(at) {
				return math.NaN(), math.NaN()
			}
			x *= math.Pow(at[v], float64(e))
		}
		value, size = value+x, size+math.Abs(x)
	}
	den, _ := p.denominator().Float64()
	return value / den, size / den
}
