package multi

import "math/big"

// DivMod returns q and r with p = q·d + r, where the leading monomial of d
// divides no term of r. For d = 0 they are 0 and p.
func (p Poly) DivMod(d Poly) (q, r Poly) { return p.divide(d, false) }

// Quo returns p/d, if that is a polynomial. If finding out is past a limit, it
// reports false, and the quotient is too large.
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
	if d.err != nil {
		return d, d
	}
	lead := d.terms[0]
	inverse := new(big.Rat).SetFrac(d.denominator(), lead.c)
	var steps []Poly
	for work := 0; p.err == nil && work < maxWork; {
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
		work += 20 + 2*p.Len() + len(terms)*d.Len()
		step := reduced(terms, p.denominator()).Scale(inverse)
		steps, p = append(steps, step), p.Sub(step.Mul(d))
	}
	if p.err != nil {
		return p, p
	}
	return tooMuchWork, tooMuchWork
}

func sameTop(m, n monomial) bool { return m != "" && n != "" && m[:pairSize] == n[:pairSize] }
