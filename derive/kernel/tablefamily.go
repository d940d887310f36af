package kernel

// A polynomial in x whose coefficients are polynomials in a parameter t, and
// its Sturm chain at one value of t.
//
// The chain is the subresultant sequence of Collins and Brown: each
// pseudo-remainder is divided, exactly, by a factor g·h^d known beforehand,
// which keeps the degrees in t small. The value of t enters only through the
// signs of polynomials in t, so it may be irrational. Where a leading
// coefficient vanishes at that value the term is dropped, and the sequence
// starts afresh from its last two members.

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
)

// A family holds the coefficient of x^k at index k.
type family []poly.Poly

func (f family) lead() poly.Poly { return f[len(f)-1] }

func (f family) derivative() family {
	var d family
	for k := 1; k < len(f); k++ {
		d = append(d, f[k].Scale(big.NewRat(int64(k), 1)))
	}
	return d
}

// atX returns f(r, t).
func (f family) atX(r *big.Rat) poly.Poly {
	var v poly.Poly
	for _, c := range slices.Backward(f) {
		v = v.Scale(r).Add(c)
	}
	return v
}

// atT returns f(x, r).
func (f family) atT(r *big.Rat) poly.Poly {
	coeffs := make([]*big.Rat, len(f))
	for k, c := range f {
		coeffs[len(f)-1-k] = c.Eval(r)
	}
	return poly.New(coeffs...)
}

// A setting is one value of t, known by the signs it gives to polynomials.
// After the first error, which it keeps, every sign is 0 and all loops end.
type setting struct {
	ctx    context.Context
	signOf func(context.Context, poly.Poly) (int, error)
	err    error
}

// genericSetting returns the setting t → +∞, where only the zero polynomial vanishes.
func genericSetting(ctx context.Context) *setting {
	return &setting{ctx: ctx, signOf: func(_ context.Context, p poly.Poly) (int, error) {
		return p.Coeff(p.Degree()).Sign(), nil
	}}
}

func (s *setting) live() bool {
	if s.err == nil {
		s.err = s.ctx.Err()
	}
	return s.err == nil
}

func (s *setting) sign(p poly.Poly) (sign int) {
	if !p.IsZero() && s.live() {
		sign, s.err = s.signOf(s.ctx, p)
	}
	return sign
}

// trim drops the leading terms of f that vanish.
func (s *setting) trim(f family) family {
	for len(f) > 0 && s.sign(f.lead()) == 0 {
		f = f[:len(f)-1]
	}
	return f
}

// sturm returns the Sturm chain of f, which must be trimmed and not empty. Its
// last member is gcd(f, f′). In the generic setting h is, up to a constant,
// the principal subresultant coefficient in that member's degree.
func (s *setting) sturm(f family) (chain []family, h poly.Poly) {
	one := poly.Ints(1)
	g, h := one, one
	chain = []family{f}
	for a, b := f, f.derivative(); len(b) > 0 && s.live(); {
		chain = append(chain, b)
		d := len(a) - len(b)
		divisor := g.Mul(s.power(h, d))
		g = b.lead()
		h = s.quotient(s.power(g, d), s.power(h, d-1))

		r := s.pseudoRemainder(a, b)
		next := s.trim(r)
		if len(next) == 0 {
			break
		}
		// r is g^(d+1) times the remainder, and Sturm wants minus the remainder.
		content, _ := s.quotient(next.lead(), divisor).Primitive()
		divisor = divisor.Scale(content.Abs(content))
		if s.sign(divisor) > 0 == (d%2 == 1 || s.sign(g) > 0) {
			divisor = divisor.Neg()
		}
		for k, c := range next {
			next[k] = s.quotient(c, divisor)
		}
		if slices.ContainsFunc(r[len(next):], func(c poly.Poly) bool { return !c.IsZero() }) {
			g, h = one, one
		}
		a, b = b, next
	}
	return chain, h
}

// pseudoRemainder returns lead(b)^(deg a − deg b + 1)·a modulo b.
func (s *setting) pseudoRemainder(a, b family) family {
	r := slices.Clone(a)
	for len(r) >= len(b) && s.live() {
		top, shift := r.lead(), len(r)-len(b)
		r = r[:len(r)-1]
		for k := range r {
			if !r[k].IsZero() {
				r[k] = r[k].Mul(b.lead())
			}
			if k >= shift && !b[k-shift].IsZero() {
				r[k] = r[k].Sub(top.Mul(b[k-shift]))
			}
		}
	}
	return r
}

func (s *setting) power(p poly.Poly, n int) poly.Poly {
	result := poly.Ints(1)
	for ; n > 0 && s.live(); n-- {
		result = result.Mul(p)
	}
	return result
}

// quotient returns a/b, which the theory of subresultants makes exact.
func (s *setting) quotient(a, b poly.Poly) poly.Poly {
	q, r, err := a.DivMod(b)
	if s.live() && (err != nil || !r.IsZero()) {
		s.err = errors.New("a subresultant did not divide exactly")
	}
	return q
}
