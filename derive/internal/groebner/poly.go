package groebner

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/multi"
)

// A monomial is the exponent of each variable.
type monomial []int

func (m monomial) degree() (sum int) {
	for _, e := range m {
		sum += e
	}
	return sum
}

// compare is the graded reverse lexicographic order, in which bases are usually smallest.
func (m monomial) compare(n monomial) int {
	if d := m.degree() - n.degree(); d != 0 {
		return d
	}
	for i, e := range m {
		if e != n[i] {
			return n[i] - e
		}
	}
	return 0
}

func (m monomial) divides(n monomial) bool {
	for i, e := range m {
		if e > n[i] {
			return false
		}
	}
	return true
}

func (m monomial) with(n monomial, combine func(a, b int) int) monomial {
	result := make(monomial, len(m))
	for i := range m {
		result[i] = combine(m[i], n[i])
	}
	return result
}

func (m monomial) times(n monomial) monomial { return m.with(n, func(a, b int) int { return a + b }) }
func (m monomial) over(n monomial) monomial  { return m.with(n, func(a, b int) int { return a - b }) }
func (m monomial) lcm(n monomial) monomial   { return m.with(n, func(a, b int) int { return max(a, b) }) }

type term struct {
	m monomial
	c *big.Rat
}

// A sum is a polynomial, with its leading term first. Its terms are never changed.
type sum []term

func sumOf(p multi.Poly, vars []multi.Var) (s sum) {
	for exponents, c := range p.Monomials(vars) {
		s = append(s, term{slices.Clone(exponents), c})
	}
	slices.SortFunc(s, func(a, b term) int { return b.m.compare(a.m) })
	return s
}

// plus returns f + t·g, and counts the effort.
func (b *basis) plus(f sum, t term, g sum) sum {
	result := make(sum, 0, len(f)+len(g))
	for _, u := range g {
		next := term{t.m.times(u.m), new(big.Rat).Mul(t.c, u.c)}
		for len(f) > 0 && f[0].m.compare(next.m) > 0 {
			result, f = append(result, f[0]), f[1:]
		}
		if len(f) > 0 && f[0].m.compare(next.m) == 0 {
			next.c.Add(next.c, f[0].c)
			f = f[1:]
		}
		if next.c.Sign() != 0 {
			result = append(result, next)
		}
		words := (next.c.Num().BitLen() + next.c.Denom().BitLen()) / 64
		b.effort += 1 + words + words*words/64
	}
	return append(result, f...)
}

func (b *basis) constant(c *big.Rat) term { return term{make(monomial, len(b.vars)), c} }

func (b *basis) monic(f sum) sum { return b.plus(nil, b.constant(new(big.Rat).Inv(f[0].c)), f) }
