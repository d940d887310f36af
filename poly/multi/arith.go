package multi

import (
	"cmp"
	"errors"
	"math"
	"math/big"
	"slices"
)

// Add returns p + q.
func (p Poly) Add(q Poly) Poly {
	switch {
	case p.err != nil || q.IsZero():
		return p
	case q.err != nil || p.IsZero():
		return q
	}
	a, b, den := p.terms, q.terms, p.denominator()
	if den.Cmp(q.denominator()) != 0 {
		g := new(big.Int).GCD(nil, nil, den, q.denominator())
		up := new(big.Int).Quo(q.denominator(), g)
		a, b = timesTerm(a, term{"", up}), timesTerm(b, term{"", g.Quo(den, g)})
		den = new(big.Int).Mul(den, up)
	}
	sum := make([]term, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0].m > b[0].m:
			sum, a = append(sum, a[0]), a[1:]
		case a[0].m < b[0].m:
			sum, b = append(sum, b[0]), b[1:]
		default:
			sum, a, b = append(sum, term{a[0].m, new(big.Int).Add(a[0].c, b[0].c)}), a[1:], b[1:]
		}
	}
	return reduced(append(append(sum, a...), b...), den)
}

// Sum adds many polynomials, by halves so that the cost is not quadratic.
func Sum(ps ...Poly) Poly {
	switch len(ps) {
	case 0:
		return Poly{}
	case 1:
		return ps[0]
	}
	return Sum(ps[:len(ps)/2]...).Add(Sum(ps[len(ps)/2:]...))
}

// Neg returns −p.
func (p Poly) Neg() Poly {
	p.terms = timesTerm(p.terms, term{"", big.NewInt(-1)})
	return p
}

// Sub returns p − q.
func (p Poly) Sub(q Poly) Poly { return p.Add(q.Neg()) }

// Scale returns r·p.
func (p Poly) Scale(r *big.Rat) Poly { return p.Mul(Const(r)) }

func timesTerm(terms []term, t term) []term {
	out := slices.Clone(terms)
	for i, s := range terms {
		if t.m != "" {
			out[i].m = monomial(appendProduct(nil, s.m, t.m))
		}
		if t.c.Cmp(one) != 0 {
			out[i].c = new(big.Int).Mul(s.c, t.c)
		}
	}
	return out
}

// size returns the most bits in any integer of p, and its highest exponent.
func (p Poly) size() (bits, degree float64) {
	b, d := p.denominator().BitLen(), 0
	for _, t := range p.terms {
		b = max(b, t.c.BitLen())
		for _, e := range t.m.all {
			d = max(d, e)
		}
	}
	return float64(b), float64(d)
}

// Mul returns p·q.
func (p Poly) Mul(q Poly) Poly {
	if p.Len() < q.Len() {
		p, q = q, p
	}
	if err := cmp.Or(p.err, q.err); err != nil {
		return Poly{err: err}
	}
	pBits, pDegree := p.size()
	qBits, qDegree := q.size()
	pairs := float64(p.Len()) * float64(q.Len())
	if large, ok := fits(1, pDegree+qDegree, pBits+qBits); !ok {
		return large
	}
	// A product of two 1000-bit integers costs about as much as filing a term.
	if pairs > 1 && pairs*(1+max(pBits, qBits)*math.Sqrt(min(pBits, qBits))/30_000) > maxWork {
		return tooMuchWork
	}
	// By Gauss's lemma, nothing is left to cancel after this.
	p.terms, q.den = cancel(p.terms, q.denominator())
	q.terms, p.den = cancel(q.terms, p.denominator())
	den := p.den
	if q.den != one {
		den = new(big.Int).Mul(p.den, q.den)
	}
	if q.Len() == 1 {
		if large, ok := fits(pairs, 0, pBits+qBits); !ok {
			return large
		}
		return lowest(timesTerm(p.terms, q.terms[0]), den)
	}
	var terms []term
	var key []byte
	place, product := map[monomial]int{}, new(big.Int)
	for _, t := range q.terms {
		for _, s := range p.terms {
			key = appendProduct(key[:0], s.m, t.m)
			if i, ok := place[monomial(key)]; ok {
				terms[i].c.Add(terms[i].c, product.Mul(s.c, t.c))
				continue
			}
			m := monomial(key)
			place[m], terms = len(terms), append(terms, term{m, new(big.Int).Mul(s.c, t.c)})
		}
		if large, ok := fits(float64(len(terms)), 0, pBits+qBits); !ok {
			return large
		}
	}
	slices.SortFunc(terms, func(s, t term) int { return cmp.Compare(t.m, s.m) })
	return lowest(terms, den)
}

// Pow returns p^n for n ≥ 0, with 0^0 = 1. It expands (lead + rest)^n by the
// binomial theorem, which for few terms is far cheaper than squaring.
func (p Poly) Pow(n int) Poly {
	switch {
	case p.err != nil:
		return p
	case n < 0:
		return Poly{err: errors.New("a polynomial has no negative power")}
	case n == 0:
		return Int(1)
	case n == 1 || p.IsZero():
		return p
	}
	if large, ok := fits(p.powerSize(float64(n))); !ok {
		return large
	}
	raise := func(t term, n int) term {
		var m []byte
		for v, e := range t.m.all {
			if n > 0 {
				m = appendPair(m, v, e*n)
			}
		}
		return term{monomial(m), new(big.Int).Exp(t.c, big.NewInt(int64(n)), nil)}
	}
	parts := []Poly{{terms: []term{raise(p.terms[0], n)}}}
	rest, restPower, binomial := Poly{terms: p.terms[1:]}, Int(1), big.NewInt(1)
	for k, work := 1, 0; k <= n && !rest.IsZero(); k++ {
		work += restPower.Len() * (rest.Len() + 1)
		if restPower = restPower.Mul(rest); restPower.err != nil {
			return restPower
		} else if work > maxWork/2 {
			return tooMuchWork
		}
		binomial.Mul(binomial, big.NewInt(int64(n-k+1))).Quo(binomial, big.NewInt(int64(k)))
		lead := raise(p.terms[0], n-k)
		lead.c.Mul(lead.c, binomial)
		parts = append(parts, Poly{terms: timesTerm(restPower.terms, lead)})
	}
	power := Sum(parts...)
	if p.den != nil { // the power of a fraction in lowest terms is in lowest terms
		power.den = raise(term{"", p.den}, n).c
	}
	return power
}

// powerSize estimates the size of p^n before any of it is computed.
func (p Poly) powerSize(n float64) (terms, degree, bits float64) {
	bits, degree = p.size()
	bits = n * (bits + math.Log2(float64(p.Len())))
	if p.Len() == 1 && p.den == nil && p.terms[0].c.CmpAbs(one) == 0 {
		bits = 1
	}
	box, choices := 1.0, 1.0
	for _, v := range p.Vars() {
		box *= n*float64(p.Degree(v)) + 1
	}
	for i := 1.0; i < float64(p.Len()); i++ {
		choices *= (n + i) / i
	}
	return min(box, choices), n * degree, bits
}
