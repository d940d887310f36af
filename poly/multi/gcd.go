package multi

import (
	"context"

	"github.com/tusi/tusi/poly/internal/modp"
)

// GCD returns the greatest common divisor of p and q in the form of
// [Poly.Primitive]. It runs Euclid's algorithm on primitive parts in the top
// variable, and finds the contents by recursion.
func GCD(p, q Poly) Poly {
	budget := maxWork
	return gcd(p, q, &budget)
}

func gcd(p, q Poly, budget *int) Poly {
	_, p = p.Primitive()
	_, q = q.Primitive()
	switch {
	case p.err != nil || q.err != nil || *budget < 0:
		return tooMuchWork
	case p.IsZero():
		return q
	case q.IsZero() || p.Equal(q):
		return p
	case p.IsConst() || q.IsConst():
		return Int(1)
	}
	v, _ := max(p.terms[0].m, q.terms[0].m).first()
	pContent, p := content(p, v, budget)
	qContent, q := content(q, v, budget)
	if coprime(p, q, v) {
		return gcd(pContent, qContent, budget)
	}
	for !q.IsZero() {
		// p becomes its pseudo-remainder by q.
		for top := q.In(v)[0]; !p.IsZero(); {
			bits, _ := p.size()
			if *budget -= 20 + 4*p.Len()*q.Len()*(1+int(bits)/200); *budget < 0 || p.err != nil || q.err != nil {
				return tooMuchWork
			}
			degree := p.Degree(v)
			if degree < top.Power {
				break
			}
			p = p.Mul(top.Coeff).Sub(q.Mul(p.Coeff(v, degree)).Mul(v.Poly().Pow(degree - top.Power)))
		}
		_, p = content(p, v, budget)
		p, q = q, p
	}
	_, g := p.Mul(gcd(pContent, qContent, budget)).Primitive()
	return g
}

// content splits p, up to a constant, into a factor free of v and the rest.
func content(p Poly, v Var, budget *int) (free, rest Poly) {
	for _, part := range p.In(v) {
		free = gcd(free, part.Coeff, budget)
	}
	rest, _ = p.Quo(free)
	_, rest = rest.Primitive()
	return free, rest
}

// coprime reports whether one image modulo a prime shows that p and q share no
// factor with v in it. Such a factor would divide both images, and keep its
// degree there if p does.
func coprime(p, q Poly, v Var) bool {
	const field, maxDense = modp.Field(1<<61 - 1), 2000
	image := func(p Poly) modp.Poly {
		dense := make(modp.Poly, p.Degree(v)+1)
		for _, t := range p.terms {
			c, power := field.Reduce(t.c), 0
			for w, e := range t.m.all {
				if w == v {
					power = e
				} else { // any value will do, but a plain one is often a root
					c = field.Times(c, field.Power(field.Power(uint64(w)+2, 1_000_003), uint64(e)))
				}
			}
			dense[power] = field.Sum(dense[power], c)
		}
		return dense
	}
	if p.err != nil || q.err != nil || max(p.Degree(v), q.Degree(v)) > maxDense {
		return false
	}
	a, b := image(p), image(q)
	if a[len(a)-1] == 0 || b[len(b)-1] == 0 {
		return false
	}
	shared, err := field.GCD(context.Background(), a, b)
	return err == nil && shared.Degree() == 0
}
