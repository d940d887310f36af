package cells

import "github.com/tusi/tusi/poly/multi"

// Subresultants returns the signed principal subresultant coefficients of f and g in v,
// by degree, where g has the lower degree. The last is the leading coefficient of f.
// Wherever that is not 0, the first that is not 0 is at the degree of their gcd.
//
// This is the recurrence in Basu, Pollack and Roy's book, in which every division is
// exact. A value that is too large reports its own error.
func Subresultants(f, g multi.Poly, v multi.Var) (coefficients []multi.Poly) {
	for j, p := range chain(f, g, v, anyEffort) {
		if p.Err() == nil {
			p = p.Coeff(v, j)
		}
		coefficients = append(coefficients, p)
	}
	return coefficients
}

// chain returns, by degree, the subresultants whose principal coefficient is not the zero polynomial.
// It stops short, with a result that means nothing, when it cannot afford the next.
func chain(f, g multi.Poly, v multi.Var, affords func(effort int) bool) []multi.Poly {
	n := f.Degree(v)
	all := make([]multi.Poly, n+1)
	all[n] = f
	// The two members before were of degree j, with the principal coefficient s, and
	// with the leading coefficient t.
	s, t := multi.Int(1), multi.Int(1)
	for j := n; !g.IsZero(); {
		if g.Err() != nil {
			all[0] = g
			break
		}
		k, top := g.Degree(v), lead(g, v)
		principal := top
		for d := 1; d < j-k; d++ {
			if principal, _ = principal.Mul(top).Quo(s); d%2 == 1 {
				principal = principal.Neg()
			}
		}
		if all[k] = g; k < j-1 {
			all[k], _ = g.Mul(principal).Quo(top)
		}
		if k == 0 || !affords(size(f)*size(g)*(f.Degree(v)-k)) {
			break
		}
		next, _ := remainder(f.Mul(top).Mul(principal), g, v).Neg().Quo(s.Mul(t))
		f, g, s, t, j = g, next, principal, top, k
	}
	return all
}

func anyEffort(int) bool { return true }

func lead(p multi.Poly, v multi.Var) multi.Poly { return p.Coeff(v, p.Degree(v)) }

// remainder divides f by g in v, where the quotient is known to be a polynomial.
func remainder(f, g multi.Poly, v multi.Var) multi.Poly {
	for d := f.Degree(v); d >= g.Degree(v); d-- {
		if c := f.Coeff(v, d); !c.IsZero() {
			q, _ := c.Quo(lead(g, v))
			f = f.Sub(g.Mul(q).Mul(v.Poly().Pow(d - g.Degree(v))))
		}
	}
	return f
}

// Resultant returns a polynomial with the factors of the resultant of f and g in v, and perhaps
// with those of a leading coefficient. One of them has v.
func Resultant(f, g multi.Poly, v multi.Var) multi.Poly { return resultant(f, g, v, anyEffort) }

func resultant(f, g multi.Poly, v multi.Var, affords func(effort int) bool) multi.Poly {
	if g.Degree(v) > f.Degree(v) {
		f, g = g, f
	}
	if g = pseudoRemainder(g, f, v); g.Degree(v) == 0 {
		return g
	}
	return chain(f, g, v, affords)[0]
}

// pseudoRemainder returns f modulo g, times a power of the leading coefficient of g.
func pseudoRemainder(f, g multi.Poly, v multi.Var) multi.Poly {
	return remainder(f.Mul(lead(g, v).Pow(max(0, f.Degree(v)-g.Degree(v)+1))), g, v)
}

// DistinctRealRoots counts those of a polynomial f of degree 1 or more, from the signs of
// the [Subresultants] of f and f′. This is the rule of Sturm and Habicht.
func DistinctRealRoots(signs []int) (count int) {
	last := len(signs) - 1
	for j := last - 1; j >= 0; j-- {
		if signs[j] == 0 {
			continue
		}
		count += []int{0, 1, 0, -1}[(last-j)%4] * signs[last] * signs[j]
		last = j
	}
	return count
}
