// Package normal brings an equation to one of the paper's forms, a fixed curve
// cut by a level line, and says in which intervals its roots then lie.
package normal

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/poly"
)

// A Form is the equation Curve(z) = Level, where x = Scale·(z − Centre) + Shift.
type Form struct {
	Curve         poly.Poly
	Level         closed.Surd
	Scale         closed.Surd // rational, or a multiple of a square root
	Centre, Shift *big.Rat
	Delta         closed.Surd // of a Tusi form
	Spans         []Span      // one for each real root, in rising order of x
}

// A Span is an open interval of z, with nil for an infinite end, or one point.
type Span struct{ From, To *big.Rat }

// IsPoint reports whether the root is From itself.
func (s Span) IsPoint() bool { return s.From != nil && s.To != nil && s.From.Cmp(s.To) == 0 }

// X returns the x that belongs to z.
func (f Form) X(z *big.Rat) closed.Surd {
	return f.Scale.Times(new(big.Rat).Sub(z, f.Centre)).Plus(f.Shift)
}

// Side returns the sign of Curve(z) − Level.
func (f Form) Side(z *big.Rat) int { return f.Level.Neg().Plus(f.Curve.Eval(z)).Sign() }

// Plain returns p(z) = 0 with z = x, and no spans.
func Plain(p poly.Poly) Form {
	return Form{Curve: p, Level: closed.Rational(new(big.Rat)), Scale: closed.Rational(rat(1, 1)), Centre: new(big.Rat), Shift: new(big.Rat)}
}

// maxTusiDegree bounds n, since δ has about n·log n digits.
const maxTusiDegree = 2000

// Tusi returns the form zⁿ⁻¹ − zⁿ = δ·Maximum(n) of a cubic with p < 0, or of a
// multiple of xⁿ − bxⁿ⁻¹ + c with n ≥ 2 and b ≠ 0.
func Tusi(p poly.Poly) (f Form, ok bool) {
	n := p.Degree()
	if n < 2 || n > maxTusiDegree {
		return f, false
	}
	coeffs := make([]int64, n+1)
	coeffs[0], coeffs[1] = -1, 1
	f = Plain(poly.Ints(coeffs...))
	if n == 3 {
		cubic := closed.NewCubic(p)
		if cubic.SignOfP() >= 0 {
			return f, false
		}
		f.Scale, f.Centre, f.Shift, f.Delta = cubic.Radius().Times(rat(3, 1)), rat(1, 3), cubic.Shift(), cubic.Delta()
	} else {
		c := p.Scale(new(big.Rat).Inv(p.Coeff(n))).Coeffs()
		if c[1].Sign() == 0 || slices.ContainsFunc(c[2:n], func(r *big.Rat) bool { return r.Sign() != 0 }) {
			return f, false
		}
		b := c[1].Neg(c[1])
		top := power(b, n)
		f.Scale, f.Delta = closed.Rational(b), closed.Rational(top.Quo(c[n], top.Mul(top, Maximum(n))))
	}
	f.Level = f.Delta.Times(Maximum(n))
	f.setSpans(tusiSpans(n, f.Delta))
	return f, true
}

// Maximum returns (n−1)ⁿ⁻¹/nⁿ, the greatest value of zⁿ⁻¹ − zⁿ for z ≥ 0.
func Maximum(n int) *big.Rat {
	top := power(rat(n-1, n), n-1)
	return top.Quo(top, rat(n, 1))
}

// tusiSpans is Theorems 1, 6 and 7. For odd n the negative root passes −1/3 at
// δ = 1 when n = 3, and in general passes −(n−1)/n at δ = 2n − 1.
func tusiSpans(n int, delta closed.Surd) []Span {
	zero, peak, one := rat(0, 1), rat(n-1, n), rat(1, 1)
	against := func(k int) int { return delta.Plus(rat(-k, 1)).Sign() }
	left, passing := rat(1-n, n), 2*n-1
	if n == 3 {
		left, passing = rat(-1, 3), 1
	}
	var spans []Span
	switch {
	case against(0) == 0:
		return []Span{{zero, zero}, {one, one}}
	case against(0) < 0 && n%2 == 0:
		return []Span{{nil, zero}, {one, nil}}
	case against(0) < 0:
		return []Span{{one, nil}}
	case n%2 == 1:
		spans = append(spans, [...]Span{{left, zero}, {left, left}, {nil, left}}[against(passing)+1])
	}
	return append(spans, [...][]Span{{{zero, peak}, {peak, one}}, {{peak, peak}}, nil}[against(1)+1]...)
}

func (f *Form) setSpans(risingInZ []Span) {
	if f.Spans = risingInZ; f.Scale.Sign() < 0 {
		slices.Reverse(f.Spans)
	}
}

func rat(num, den int) *big.Rat { return big.NewRat(int64(num), int64(den)) }

func power(r *big.Rat, n int) *big.Rat {
	k := big.NewInt(int64(n))
	return new(big.Rat).SetFrac(new(big.Int).Exp(r.Num(), k, nil), new(big.Int).Exp(r.Denom(), k, nil))
}
