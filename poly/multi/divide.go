package multi

import "math/big"

// DivMod returns q and r with p = q·d + r, where the leading monomial of d
// divides no term of r. For d = 0 they are 0 and p.
func (p Poly) DivMod(d Poly) (q, r Poly) { return p.divide(d, false) }

// Quo returns p/d, if that is a polynomial.
func (p Poly) Quo(d Poly) (Poly, bool) {
	q, r := p.divide(d, true)
	return q, r.IsZero() && !d.IsZero()
}

// divide takes off, in each round, every term that the lead of d divides. If
// exact, it gives up once the leading term is not among them.
func (p Poly) divide(d Poly, exact bool) (q, r Poly) {
	if d.IsZero() {
		return Poly{}, p
	}
	if d.tooLarge {
		return d, d
	}
	lead := d.terms[0]
	inverse := new(big.Rat).SetFrac(d.denominator(), lead.c)
	var steps []Poly
	for work := 0; !p.tooLarge && work < maxWork; work += p.Len() * (d.Len() + 1) {
		var terms []term
		for i, t := range p.terms {
			if m, ok := t.m.over(lead.m); ok {
				terms = append(terms, term{m, t.c})
			} else if exact && i == 0 {
				break
			}
			// Terms with a lower power of the top variable are still to change.
			if len(terms) > 0 && d.Len() > 1 && (i+1 == len(p.terms) || !sameTop(t.m, p.terms[i+1].m)) {
				break
			}
		}
		if terms == nil {
			return Sum(steps...), p
		}
		step := reduced(terms, p.denominator()).Scale(inverse)
		steps, p = append(steps, step), p.Sub(step.Mul(d))
	}
	return overflow, overflow
}

func sameTop(m, n monomial) bool { return m != "" && n != "" && m[:pairSize] == n[:pairSize] }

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
	case p.tooLarge || q.tooLarge || *budget < 0:
		return overflow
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
	for !q.IsZero() {
		// p becomes its pseudo-remainder by q.
		for top := q.In(v)[0]; !p.IsZero(); {
			bits, _ := p.size()
			if *budget -= 20 + 4*p.Len()*q.Len()*(1+int(bits)/200); *budget < 0 || p.tooLarge || q.tooLarge {
				return overflow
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
