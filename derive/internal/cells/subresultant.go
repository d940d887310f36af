package cells

import "github.com/tusi/tusi/poly/multi"

// Subresultants returns the signed principal subresultant coefficients of f and g in v,
// by degree, where g has the lower degree. The last is the leading coefficient of f.
// Wherever that is not 0, the first that is not 0 is at the degree of their gcd.
//
// This is the recurrence in Basu, Pollack and Roy's book, in which every division is
// exact. A value that is too large reports its own error.
func Subresultants(f, g multi.Poly, v multi.Var) []multi.Poly {
	n := f.Degree(v)
	all := make([]multi.Poly, n+1)
	all[n] = lead(f, v)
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
		if all[k] = principal; k == 0 {
			break
		}
		next, _ := remainder(f.Mul(top).Mul(principal), g, v).Neg().Quo(s.Mul(t))
		f, g, s, t, j = g, next, principal, top, k
	}
	return all
}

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

// Resultant returns a polynomial without v that is 0 wherever f and g have a root in v in
// common. The degree of f is 1 or more.
func Resultant(f, g multi.Poly, v multi.Var) multi.Poly {
	if g = pseudoRemainder(g, f, v); g.Degree(v) == 0 {
		return g
	}
	return Subresultants(f, g, v)[0]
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
