// Package multi is exact arithmetic on polynomials in several variables over
// the rationals, and on their fractions. It is the normal form in which the
// kernel compares formulas.
//
// Values are immutable. No operation runs long: one whose result would be past
// a limit gives a value that is too large, which every later operation passes
// on, which equals nothing, and which [Poly.Err] reports.
package multi

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// A Poly is a polynomial in several variables. The zero value is 0.
type Poly struct {
	terms []term   // in falling order, none zero
	den   *big.Int // over 1 and coprime to the terms together; nil for 1
	err   error    // the limit that it is past, if any
}

type term struct {
	m monomial
	c *big.Int
}

var one = big.NewInt(1)

// Int returns the constant n.
func Int(n int64) Poly { return reduced([]term{{"", big.NewInt(n)}}, one) }

// Const returns the constant r.
func Const(r *big.Rat) Poly {
	if r == nil || r.Sign() == 0 {
		return Poly{}
	}
	p := Poly{terms: []term{{"", new(big.Int).Set(r.Num())}}}
	if !r.IsInt() {
		p.den = new(big.Int).Set(r.Denom())
	}
	return p
}

// Poly returns v as a polynomial.
func (v Var) Poly() Poly { return Poly{terms: []term{{single(v, 1), one}}} }

// reduced returns terms/den in lowest terms. It may reuse terms, which are in
// order, but not their coefficients.
func reduced(terms []term, den *big.Int) Poly { return lowest(cancel(terms, den)) }

// lowest is reduced, for terms that together share no factor with den.
func lowest(terms []term, den *big.Int) Poly {
	terms = slices.DeleteFunc(terms, func(t term) bool { return t.c.Sign() == 0 })
	if len(terms) > maxTerms {
		return tooManyTerms
	}
	if den.Cmp(one) == 0 || len(terms) == 0 {
		den = nil
	}
	return Poly{terms: terms, den: den}
}

// cancel divides terms and den by what they all share, and changes neither.
func cancel(terms []term, den *big.Int) ([]term, *big.Int) {
	g := commonDivisor(den, terms)
	if g.Cmp(one) == 0 {
		return terms, den
	}
	terms = slices.Clone(terms)
	for i, t := range terms {
		terms[i].c = new(big.Int).Quo(t.c, g)
	}
	return terms, new(big.Int).Quo(den, g)
}

func commonDivisor(g *big.Int, terms []term) *big.Int {
	for _, t := range terms {
		if g.Cmp(one) == 0 {
			break
		}
		g = zpoly.IntGCD(g, t.c)
	}
	return g
}

func (p Poly) denominator() *big.Int {
	if p.den == nil {
		return one
	}
	return p.den
}

// Err returns an error, wrapping [expr.ErrLimit], if p was too large to compute.
func (p Poly) Err() error { return p.err }

// IsZero reports whether p is 0.
func (p Poly) IsZero() bool { return len(p.terms) == 0 && p.err == nil }

// Len returns the number of terms of p.
func (p Poly) Len() int { return len(p.terms) }

// IsIntegral reports whether every coefficient of p is an integer.
func (p Poly) IsIntegral() bool { return p.den == nil && p.err == nil }

// IsConst reports whether p is a constant.
func (p Poly) IsConst() bool { return p.IsZero() || len(p.terms) == 1 && p.terms[0].m == "" }

// Rat returns the value of p, if p is a constant.
func (p Poly) Rat() (*big.Rat, bool) {
	if !p.IsConst() {
		return nil, false
	}
	if p.IsZero() {
		return new(big.Rat), true
	}
	r := new(big.Rat).SetInt(p.terms[0].c)
	r.Denom().Set(p.denominator()) // in lowest terms already
	return r, true
}

// Equal reports whether p and q are the same polynomial.
func (p Poly) Equal(q Poly) bool {
	return p.err == nil && q.err == nil && p.denominator().Cmp(q.denominator()) == 0 &&
		slices.EqualFunc(p.terms, q.terms, func(s, t term) bool { return s.m == t.m && s.c.Cmp(t.c) == 0 })
}

// String writes p with its variables as v0, v1 and so on. Different
// polynomials give different strings.
func (p Poly) String() string {
	if p.err != nil {
		return "too large"
	}
	var b strings.Builder
	for i, t := range p.terms {
		if i > 0 {
			b.WriteString(" + ")
		}
		b.WriteString(t.c.String())
		for v, e := range t.m.all {
			fmt.Fprintf(&b, " v%d^%d", v, e)
		}
	}
	switch {
	case p.IsZero():
		return "0"
	case p.den != nil:
		return "(" + b.String() + ")/" + p.den.String()
	}
	return b.String()
}
