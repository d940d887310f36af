package search

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
)

// Bounds on the polynomials that are factored.
const (
	maxFactorTerms     = 200
	maxKroneckerDegree = 130
	maxKroneckerParts  = 10
)

// factors splits the primitive part of p as far as is cheap.
func (a *algebra) factors(p multi.Poly) []multi.Factor {
	var done []multi.Factor
	for _, todo := p.Split(); len(todo) > 0; todo = todo[1:] {
		f := todo[0]
		if d, ok := a.divisor(f.Poly); ok {
			rest, _ := f.Poly.Quo(d)
			todo = append(todo, multi.Factor{Poly: d, Power: f.Power}, multi.Factor{Poly: rest, Power: f.Power})
		} else if i := slices.IndexFunc(done, func(d multi.Factor) bool { return d.Poly.Equal(f.Poly) }); i >= 0 {
			done[i].Power += f.Power
		} else {
			done = append(done, f)
		}
	}
	return done
}

// divisor looks for a proper primitive divisor of the primitive p.
func (a *algebra) divisor(p multi.Poly) (multi.Poly, bool) {
	proper := func(d multi.Poly) bool {
		q, ok := p.Quo(d)
		return ok && !d.IsConst() && !q.IsConst()
	}
	if p.Len() < 2 || p.Len() > maxFactorTerms || a.ctx.Err() != nil {
		return p, false
	}
	for _, k := range a.known {
		if proper(k.Poly()) {
			return k.Poly(), true
		}
	}
	key := p.String()
	d, tried := a.spent.divisors[key]
	if !tried {
		a.spend(factorCost * p.Len())
		d = a.ownDivisor(p, proper)
		a.spent.divisors[key] = d
	}
	return d, !d.Equal(p)
}

// ownDivisor looks for a divisor without help from what is known. It returns p
// if it finds none.
func (a *algebra) ownDivisor(p multi.Poly, proper func(multi.Poly) bool) multi.Poly {
	// The gcd with a derivative holds each repeated factor, and each factor
	// that lacks the variable. If p is linear in it, that is every divisor.
	linear := false
	for _, v := range p.Vars() {
		if d := multi.GCD(p, p.Derivative(v)); proper(d) {
			return d
		}
		if linear = p.Degree(v) == 1; linear {
			break
		}
	}
	if linear {
		return p
	}
	return a.kronecker(p, proper)
}

// kronecker packs the exponents of p into the digits of one exponent, factors
// the polynomial in one variable that results, and unpacks products of its
// factors until one divides p.
func (a *algebra) kronecker(p multi.Poly, proper func(multi.Poly) bool) multi.Poly {
	vars, packed, place := p.Vars(), p, 1
	for i, v := range vars {
		if i > 0 {
			packed = packed.Substitute(v, vars[0].Poly().Pow(place))
		}
		if place *= p.Degree(v) + 1; place > maxKroneckerDegree {
			return p
		}
	}
	u, _ := packed.Univariate(vars[0])
	_, factors, err := factor.Of(a.ctx, u)
	var parts []poly.Poly
	for _, f := range factors {
		if f.Poly.Coeff(0).Sign() != 0 {
			parts = append(parts, slices.Repeat([]poly.Poly{f.Poly}, f.Multiplicity)...)
		}
	}
	if err != nil || len(parts) > maxKroneckerParts || len(parts) < 2 {
		return p
	}
	low := packed.In(vars[0])
	for subset := uint(1); subset < 1<<len(parts)-1; subset++ {
		if 2*bits.OnesCount(subset) > len(parts) {
			continue
		}
		product := poly.Ints(1)
		for i, part := range parts {
			if subset>>i&1 == 1 {
				product = product.Mul(part)
			}
		}
		coeffs := product.Coeffs()
		slices.Reverse(coeffs)
		for shift := range low[len(low)-1].Power + 1 {
			if d := unpack(p, coeffs, shift); d.Len() <= 2*p.Len() && proper(d) {
				return d
			}
		}
	}
	return p
}

// unpack reads coefficient i as that of the monomial whose exponents are the
// digits of i + shift, in the mixed base that the degrees of p give.
func unpack(p multi.Poly, coeffs []*big.Rat, shift int) multi.Poly {
	var terms []multi.Poly
	vars := p.Vars()
	for i, c := range coeffs {
		if c.Sign() == 0 {
			continue
		}
		term, digits := multi.Const(c), i+shift
		for _, v := range vars {
			base := p.Degree(v) + 1
			term, digits = term.Mul(v.Poly().Pow(digits%base)), digits/base
		}
		terms = append(terms, term)
	}
	_, d := multi.Sum(terms...).Primitive()
	return d
}
