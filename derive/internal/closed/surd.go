// Package closed writes real roots in closed form: with square roots, with
// Cardano's real cube roots, or with cosines. It only proposes forms; the
// kernel checks them.
package closed

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A Surd is the number (a + b√d)/den, with integers d ≥ 1 and den ≥ 1. It is
// rational exactly when b = 0. The zero value is not valid.
type Surd struct{ a, b, d, den *big.Int }

var zero, one = new(big.Int), big.NewInt(1)

// Rational returns r as a Surd.
func Rational(r *big.Rat) Surd { return Surd{r.Num(), zero, one, r.Denom()} }

// Sqrt returns √r for r ≥ 0.
func Sqrt(r *big.Rat) Surd {
	// √(n/m) is √n·√m / m.
	outN, inN := extract(r.Num(), 2)
	outM, inM := extract(r.Denom(), 2)
	return surd(zero, outN, product(inN, inM), product(outM, inM))
}

// surd returns (a + b√d)/den in lowest terms, for d free of squares and den > 0.
func surd(a, b, d, den *big.Int) Surd {
	if d.Cmp(one) == 0 {
		a, b = new(big.Int).Add(a, b), zero
	}
	if den.IsInt64() && b.IsInt64() && a.IsInt64() && gcd(gcd(den.Int64(), b.Int64()), a.Int64()) == 1 {
		return Surd{a, b, d, den}
	}
	g := new(big.Int).GCD(nil, nil, den, b)
	if g.Cmp(one) != 0 && g.GCD(nil, nil, g, a).Cmp(one) != 0 {
		a, b, den = new(big.Int).Quo(a, g), new(big.Int).Quo(b, g), new(big.Int).Quo(den, g)
	}
	return Surd{a, b, d, den}
}

// gcd returns the greatest common divisor of two words.
func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// Plus returns s + r.
func (s Surd) Plus(r *big.Rat) Surd {
	a := product(s.a, r.Denom())
	return surd(a.Add(a, product(r.Num(), s.den)), product(s.b, r.Denom()), s.d, product(s.den, r.Denom()))
}

// Times returns s·r.
func (s Surd) Times(r *big.Rat) Surd {
	return surd(product(s.a, r.Num()), product(s.b, r.Num()), s.d, product(s.den, r.Denom()))
}

// Neg returns −s.
func (s Surd) Neg() Surd { return Surd{new(big.Int).Neg(s.a), new(big.Int).Neg(s.b), s.d, s.den} }

// Rat returns s, if it is rational.
func (s Surd) Rat() (*big.Rat, bool) {
	if s.b.Sign() != 0 {
		return nil, false
	}
	return new(big.Rat).SetFrac(s.a, s.den), true
}

// Sign returns −1, 0 or 1.
func (s Surd) Sign() int {
	if s.a.Sign() == s.b.Sign() || s.b.Sign() == 0 || s.a.Sign() != 0 && product(s.a, s.a).Cmp(product(s.b, s.b, s.d)) > 0 {
		return s.a.Sign()
	}
	return s.b.Sign()
}

// Real returns s as a number that can be compared and rounded.
func (s Surd) Real(ctx context.Context) (roots.Real, error) {
	if r, ok := s.Rat(); ok {
		return roots.FromRat(r), nil
	}
	// (den·x − a)² = b²d
	constant := product(s.a, s.a)
	constant.Sub(constant, product(s.b, s.b, s.d))
	found, err := roots.Find(ctx, poly.New(whole(product(s.den, s.den)), whole(product(big.NewInt(-2), s.a, s.den)), whole(constant)))
	if err != nil {
		return roots.Real{}, err
	}
	return found[max(0, s.b.Sign())].Real, nil
}

// Expr writes s as a textbook does: 3, 2√5, −√3/4, (1 + √5)/2 or √2 − 1.
func (s Surd) Expr() expr.Expr {
	radical := expr.Root(integer(s.d), 2)
	switch {
	case s.b.Sign() == 0:
		return over(s.a, s.den)
	case s.a.Sign() == 0:
		return over(s.b, s.den, radical)
	}
	sum := expr.Add(integer(s.a), over(s.b, one, radical))
	if s.den.Cmp(one) == 0 {
		return sum
	}
	return expr.Div(sum, integer(s.den))
}

// Factor writes s·e with the sign in front, and without a factor 1.
func (s Surd) Factor(e expr.Expr) expr.Expr {
	r, rational := s.Rat()
	switch {
	case rational:
		return expr.Term(r, e)
	case s.a.Sign() == 0 && s.den.Cmp(one) == 0:
		return over(s.b, one, expr.Root(integer(s.d), 2), e)
	case s.Sign() < 0:
		return expr.Neg(s.Neg().Factor(e))
	}
	return expr.Mul(s.Expr(), e)
}

// over returns num·factors/den for den > 0, with the sign in front.
func over(num, den *big.Int, factors ...expr.Expr) expr.Expr {
	e := expr.Term(whole(new(big.Int).Abs(num)), factors...)
	if den.Cmp(one) != 0 {
		e = expr.Div(e, integer(den))
	}
	if num.Sign() < 0 {
		return expr.Neg(e)
	}
	return e
}

// whole returns n as a fraction. The two share their digits.
func whole(n *big.Int) *big.Rat {
	r := new(big.Rat)
	*r.Num() = *n
	return r
}

func integer(n *big.Int) expr.Expr { return expr.Num(whole(n)) }

func product(a, b *big.Int, more ...*big.Int) *big.Int {
	p := newInt().Mul(a, b)
	for _, c := range more {
		p.Mul(p, c)
	}
	return p
}

// newInt returns 0, with room for a short value in the same allocation.
func newInt() *big.Int {
	room := new(struct {
		big.Int
		words [4]big.Word
	})
	return room.SetBits(room.words[:0])
}
