package poly

import (
	"errors"
	"math/big"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// ErrDivisionByZero is the error for dividing by the zero polynomial.
var ErrDivisionByZero = errors.New("division by the zero polynomial")

// Add returns p + q.
func (p Poly) Add(q Poly) Poly { return Poly(zpoly.Fraction(p).Add(zpoly.Fraction(q))) }

// Sub returns p - q.
func (p Poly) Sub(q Poly) Poly { return p.Add(q.Neg()) }

// Neg returns -p.
func (p Poly) Neg() Poly { return Poly(zpoly.Fraction(p).Neg()) }

// Mul returns p·q.
func (p Poly) Mul(q Poly) Poly { return Poly(zpoly.Fraction(p).Mul(zpoly.Fraction(q))) }

// Scale returns k·p.
func (p Poly) Scale(k *big.Rat) Poly { return p.Mul(New(k)) }

// Derivative returns p′.
func (p Poly) Derivative() Poly { return over(p.num().Derivative(), p.den()) }

// Eval returns p(x), by Horner's rule on integers.
func (p Poly) Eval(x *big.Rat) *big.Rat {
	value := p.num().At(x.Num(), x.Denom())
	if value.Sign() == 0 {
		return new(big.Rat)
	}
	den := zpoly.Pow(x.Denom(), p.Degree())
	return zpoly.Ratio(value, den.Mul(den, p.den()))
}

// Shift returns p(x + r).
func (p Poly) Shift(r *big.Rat) Poly {
	if p.Degree() < 1 || r.Sign() == 0 {
		return p
	}
	// For r = a/b and y = bx, b^n·p(x + r) is b^n·p(y/b) shifted by a.
	a, b := r.Num(), r.Denom()
	num := p.num().Stretch(zpoly.One, b).Shift(a).Stretch(b, zpoly.One)
	den := zpoly.Pow(b, p.Degree())
	return over(num, den.Mul(den, p.den()))
}

// DivMod returns q and r with p = q·d + r and r of lower degree than d.
// The error is [ErrDivisionByZero] for d = 0.
func (p Poly) DivMod(d Poly) (q, r Poly, err error) {
	if d.IsZero() {
		return Poly{}, Poly{}, ErrDivisionByZero
	}
	quotient, remainder, k := p.num().PseudoDivide(d.num())
	den := new(big.Int).Mul(k, p.den())
	return over(quotient.Scale(d.den()), den), over(remainder, den), nil
}
