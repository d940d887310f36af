package ring

// A radicand is factored. Each prime, and each factor of known sign, gets a root
// of its own, so that √6 and √2·√3 are one polynomial. The writer joins them again.

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A split is the root of a number, as a multiple of roots of primes.
type split struct {
	radical expr.Expr
	value   multi.Poly
}

// Splits returns the roots of composite numbers that have been read, each equal to a
// multiple of roots of primes, as in √24 = 2·√2·√3.
func (r *Ring) Splits() (all []expr.Relation) {
	for _, s := range r.splits {
		c, powers := s.value.Split()
		var factors []expr.Expr
		for _, f := range powers {
			factors = append(factors, Raised(r.Polynomial(f.Poly), f.Power))
		}
		if link := (expr.Relation{Left: s.radical, Op: expr.Equal, Right: expr.Term(c, factors...)}); !link.Left.Equal(link.Right) && !slices.ContainsFunc(all, link.Equal) {
			all = append(all, link)
		}
	}
	return all
}

// root returns the k-th root of f, which was read from e.
func (r *Ring) root(e expr.Expr, f multi.Frac, k int) multi.Frac {
	if f = r.Simplest(f); f.Num().Len() == 0 {
		return f
	}
	value := r.nonzeroRoot(e, f, k)
	if n, isNumber := Rational(f); isNumber {
		r.splits = append(r.splits, split{expr.Root(expr.Num(n), k), value.Num()})
	}
	return value
}

func (r *Ring) nonzeroRoot(e expr.Expr, f multi.Frac, k int) multi.Frac {
	if sum, ok := r.denested(e, f, k); ok {
		return sum
	}
	radicand := r.Grouped(f)
	result, inside := one, multi.Int(int64(radicand.Content.Sign()))
	for _, prime := range r.primesOf(radicand.Content) {
		result = result.Mul(r.fractional(e, prime.Poly, prime.Power, k))
	}
	for _, factor := range radicand.Factors {
		p, m := factor.Poly, factor.Power
		if k%2 == 1 {
			result = result.Mul(r.fractional(e, p, m, k))
		} else if sign := r.sign(p); sign != 0 {
			inside = inside.Mul(multi.Int(sign).Pow(m & 1))
			result = result.Mul(r.fractional(e, p.Mul(multi.Int(sign)), m, k))
		} else {
			if m%2 == 0 {
				result = result.Mul(r.fractional(e, r.absolute(e, p), m, k))
				continue
			}
			outside, left := floorDiv(m, k)
			result, inside = result.Mul(r.whole(e, r.absolute(e, p).Frac(), outside)), inside.Mul(p.Pow(left))
		}
	}
	switch {
	case k%2 == 1 || inside.Equal(one.Num()):
		return r.Reduce(result.Mul(inside.Frac()))
	case inside.IsConst() && !r.hasLetter(f.Num().Mul(multi.Product(f.Den()))):
		r.Fail(e.Errorf(exact.ErrUndefined, "an even root of a negative number is not real"))
	case inside.IsConst():
		return r.Whole(e.Unfold()).Frac()
	}
	return r.Reduce(result.Mul(r.fractional(e, r.reduced(inside), 1, k)))
}

func floorDiv(m, k int) (quotient, remainder int) {
	remainder = (m%k + k) % k
	return (m - remainder) / k, remainder
}

// fractional returns base^(m/k), for a base that is not negative if k is even.
func (r *Ring) fractional(e expr.Expr, base multi.Poly, m, k int) multi.Frac {
	if a, ok := r.lone(base); ok && a.kind == root && k*a.index <= maxRootIndex {
		base, k = a.base, k*a.index
	}
	exponent := big.NewRat(int64(m), int64(k))
	k = int(exponent.Denom().Int64())
	outside, left := floorDiv(int(exponent.Num().Int64()), k)
	f := r.whole(e, base.Frac(), outside)
	if left == 0 {
		return f
	}
	v := r.atom(fmt.Sprint("root ", k, " of ", base), atom{kind: root, source: e, base: base, index: k, raised: base})
	return f.Mul(v.Pow(left).Frac())
}

// lone returns the atom that p is, if it is one.
func (r *Ring) lone(p multi.Poly) (atom, bool) {
	if p.Len() != 1 {
		return atom{}, false
	}
	if vars := p.Vars(); len(vars) == 1 && p.Equal(vars[0].Poly()) {
		return r.atoms[vars[0]], true
	}
	return atom{}, false
}

// denested returns √(a + b√c) as √x ± √y, which it is if a² − b²c is a square.
func (r *Ring) denested(e expr.Expr, f multi.Frac, k int) (multi.Frac, bool) {
	p, isPoly := f.Poly()
	if k != 2 || !isPoly || p.Len() != 2 || r.hasLetter(p) {
		return f, false
	}
	surd := p.Terms()[0]
	a, aRational := p.Terms()[1].Rat()
	square, squareRational := r.reduced(surd.Pow(2)).Rat()
	if !aRational || !squareRational || a.Sign() <= 0 {
		return f, false
	}
	d, ok := RationalRoot(square.Sub(new(big.Rat).Mul(a, a), square), 2)
	if !ok {
		return f, false
	}
	half := func(x *big.Rat) multi.Frac { return r.root(e, multi.Const(x.Quo(x, big.NewRat(2, 1))).Frac(), 2) }
	larger, smaller := half(new(big.Rat).Add(a, d)), half(new(big.Rat).Sub(a, d))
	if b, _ := surd.Primitive(); b.Sign() < 0 {
		smaller = smaller.Neg()
	}
	return larger.Add(smaller), true
}

// abs returns |f|, factor by factor.
func (r *Ring) abs(e expr.Expr, f multi.Frac) multi.Frac {
	if f = r.Simplest(f); f.Num().Len() == 0 {
		return f
	}
	inside := r.Grouped(f)
	result := multi.Const(inside.Content.Abs(inside.Content)).Frac()
	for _, factor := range inside.Factors {
		size := factor.Poly
		if factor.Power%2 != 0 {
			if size = size.Mul(multi.Int(r.sign(size))); size.IsZero() {
				size = r.absolute(e, factor.Poly)
			}
		}
		result = result.Mul(r.whole(e, size.Frac(), factor.Power))
	}
	return r.Reduce(result)
}

func (r *Ring) absolute(e expr.Expr, p multi.Poly) multi.Poly {
	return r.atom(fmt.Sprint("abs ", p), atom{kind: absolute, source: e, base: p, index: 2, raised: r.reduced(p.Pow(2))})
}

// sign returns 1 if p ≥ 0 is known, −1 if p ≤ 0 is, and otherwise 0.
func (r *Ring) sign(p multi.Poly) int64 {
	if a, ok := r.lone(p); ok && (a.kind == absolute || a.kind == root && a.index%2 == 0) {
		return 1
	}
	key := p.String()
	if _, asked := r.signs[key]; !asked && r.Holds != nil {
		r.signs[key] = 0
		if written := r.Polynomial(p); r.Err() == nil && r.Holds(expr.Relation{Left: written, Op: expr.GreaterEqual}) {
			r.signs[key] = 1
		} else if r.Err() == nil && r.Holds(expr.Relation{Left: written, Op: expr.LessEqual}) {
			r.signs[key] = -1
		}
	}
	return r.signs[key]
}

// maxConjugates bounds the product of the indices of the radicals that are cleared
// from one sum. The result can have as many terms.
const maxConjugates = 32

// Conjugate returns m, and the product m·p, which lacks the outermost radical of p.
// It reports false if p has no radical or too many, or if the product is 0.
func (r *Ring) Conjugate(p multi.Poly) (m, product multi.Poly, ok bool) {
	roots := slices.DeleteFunc(p.Vars(), func(v multi.Var) bool { return r.atoms[v].kind != root })
	if len(roots) == 0 {
		return m, p, false
	}
	v := roots[len(roots)-1]
	k := r.atoms[v].index
	if p.Len() == 1 {
		m = one.Num()
		for _, v := range roots {
			m = m.Mul(v.Poly().Pow(r.atoms[v].index - p.Degree(v)))
		}
		return m, r.reduced(m.Mul(p)), true
	}
	if r.conjugates(p, map[multi.Var]bool{}) > maxConjugates {
		return m, p, false
	}
	// Faddeev and LeVerrier's adjugate of the multiplication by p. Its trace on
	// 1, v, …, vᵏ⁻¹ is k times the part that is free of v.
	m = one.Num()
	for i := 1; i < k; i++ {
		m = r.reduced(m.Mul(p))
		m = m.Sub(m.Coeff(v, 0).Scale(big.NewRat(int64(k), int64(i))))
	}
	// Of the two signs, a conjugate keeps that of the first term.
	if _, m = r.Primitive(m); k == 2 && r.Polynomial(p).Arg(0).Equal(r.Polynomial(m.Neg()).Arg(0)) {
		m = m.Neg()
	}
	product = r.reduced(m.Mul(p))
	return m, product, r.Fail(product.Err()) == nil && !product.IsZero()
}

// conjugates returns the product of the indices of the radicals in p and under them.
func (r *Ring) conjugates(p multi.Poly, seen map[multi.Var]bool) int {
	count := 1
	for _, v := range p.Vars() {
		if a := r.atoms[v]; a.kind == root && !seen[v] {
			seen[v] = true
			count = min(count*a.index*r.conjugates(a.base, seen), maxConjugates+1)
		}
	}
	return count
}

// Simplest returns f in lowest terms, with no radical below the line that can be cleared.
func (r *Ring) Simplest(f multi.Frac) multi.Frac {
	f = r.Lowest(f)
	num, den, cleared := f.Num(), f.Den(), false
	for i, d := range den {
		times := one.Num()
		for m, product, ok := r.Conjugate(d.Poly); ok; m, product, ok = r.Conjugate(product) {
			times, den[i].Poly, cleared = r.reduced(times.Mul(m)), product, true
		}
		num = r.reduced(num.Mul(times.Pow(d.Power)))
	}
	if !cleared {
		return f
	}
	return r.Lowest(r.Reduce(Over(num, den)))
}

// Defining returns what is 0 by the meaning of a radical or an absolute value, and the signs
// that the atom can have. It reports false for any other atom.
func (r *Ring) Defining(v multi.Var) (zero multi.Poly, signs expr.Op, ok bool) {
	index, raised := r.atoms[v].index, r.atoms[v].raised.Frac()
	if e := r.atoms[v].formula; e.Kind() == expr.KindRoot {
		index, raised = e.Index(), r.Read(e.Arg(0))
	} else if e.Kind() == expr.KindAbs {
		index, raised = 2, r.Read(expr.Pow(e.Arg(0), expr.Int(2)))
	}
	if signs = expr.AnySign; index%2 == 0 {
		signs = expr.GreaterEqual
	}
	return v.Poly().Pow(index).Frac().Sub(raised).Num(), signs, index > 0
}
