package poly

import (
	"errors"
	"math/big"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// ErrDivisionByZero is the error for dividing by the zero polynomial.
var ErrDivisionByZero = errors.New("division by the zero polynomial")

// cofactors returns the least ka, kb > 0 with a·ka = b·kb, for a, b > 0.
func cofactors(a, b *big.Int) (ka, kb *big.Int) {
	if a.Cmp(b) == 0 {
		return zpoly.One, zpoly.One
	}
	g := new(big.Int).GCD(nil, nil, a, b)
	return new(big.Int).Quo(b, g), new(big.Int).Quo(a, g)
}

// Add returns p + q.
func (p Poly) Add(q Poly) Poly {
	kp, kq := cofactors(p.den(), q.den())
	return over(p.num().Scale(kp).Add(q.num().Scale(kq)), new(big.Int).Mul(p.den(), kp))
}

// Sub returns p - q.
func (p Poly) Sub(q Poly) Poly { return p.Add(q.Neg()) }

// Neg returns -p.
func (p Poly) Neg() Poly { return over(p.num().Neg(), p.den()) }

// Mul returns p·q.
func (p Poly) Mul(q Poly) Poly {
	return over(p.num().Mul(q.num()), new(big.Int).Mul(p.den(), q.den()))
}

// Scale returns k·p.
func (p Poly) Scale(k *big.Rat) Poly {
	return over(p.num().Scale(k.Num()), new(big.Int).Mul(p.den(), k.Denom()))
}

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
