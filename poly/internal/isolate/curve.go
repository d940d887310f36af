// Package isolate separates the positive roots of an integer polynomial, and
// narrows the interval around each. It works to no more precision than a
// decision needs, and every decision rests on a proved bound on the error.
package isolate

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// A curve is a polynomial as the list of its non-zero terms, by rising power.
// It never changes once built.
type curve []term

type term struct {
	power int
	coeff *big.Int
}

// newCurve returns a ≠ 0 divided by the highest power of x that divides it,
// which changes no sign and no root on the positive axis.
func newCurve(a zpoly.Poly) curve {
	f := make(curve, 0, min(len(a), 8))
	for i, c := range a[a.Valuation():] {
		if c.Sign() != 0 {
			f = append(f, term{i, c})
		}
	}
	return f
}

func (f curve) degree() int    { return f[len(f)-1].power }
func (f curve) lead() *big.Int { return f[len(f)-1].coeff }

func (f curve) dense() zpoly.Poly {
	a := zpoly.Zeros(f.degree() + 1)
	for _, t := range f {
		a[t.power] = t.coeff
	}
	return a
}

// slope returns a curve with one term fewer that has the sign of f′ on the
// positive axis.
func (f curve) slope() curve {
	coeffs := make(zpoly.Poly, len(f)-1)
	for i, t := range f[1:] {
		k := big.NewInt(int64(t.power))
		coeffs[i] = k.Mul(k, t.coeff)
	}
	content, coeffs := coeffs.Primitive()
	if content.Sign() < 0 {
		coeffs = coeffs.Neg()
	}
	g := make(curve, len(coeffs))
	for i, t := range f[1:] {
		g[i] = term{t.power - f[1].power, coeffs[i]}
	}
	return g
}

// variations counts the sign changes among the coefficients. By Descartes'
// rule it exceeds the number of positive roots by an even number, or by none.
func (f curve) variations() int {
	v := 0
	for i := 1; i < len(f); i++ {
		if f[i].coeff.Sign() != f[i-1].coeff.Sign() {
			v++
		}
	}
	return v
}

// rootBound returns e with every positive root below 2^e. Past that point the
// term k places from the top, if it opposes the leading term, is under 2^-k
// of it (Kioustelidis's bound). f must have a sign change.
func (f curve) rootBound() int {
	e := math.MinInt
	for _, t := range f {
		if t.coeff.Sign() != f.lead().Sign() {
			e = max(e, ceilDiv(t.coeff.BitLen()-f.lead().BitLen()+1, f.degree()-t.power))
		}
	}
	return e + 1
}

// reverse returns x^n·f(1/x), whose roots are the reciprocals of those of f.
func (f curve) reverse() curve {
	g := make(curve, len(f))
	for i, t := range f {
		g[len(f)-1-i] = term{f.degree() - t.power, t.coeff}
	}
	return g
}

// size returns s with Σ|c_i|·x^i < 2^s.
func (f curve) size(x scale) int {
	s := math.MinInt
	for _, t := range f {
		s = max(s, t.coeff.BitLen()+x.ofPower(t.power))
	}
	return s + bits.Len(uint(len(f)))
}

func ceilDiv(a, b int) int {
	if a > 0 {
		return (a + b - 1) / b
	}
	return a / b
}
