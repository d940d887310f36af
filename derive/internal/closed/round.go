package closed

import (
	"math"
	"math/big"
)

// Round returns a decimal fraction that agrees with s to about so many
// significant digits. It is for guessing and drawing.
func (s Surd) Round(digits int) *big.Rat {
	bits := uint(4*digits + 16)
	float := func(n *big.Int) *big.Float { return new(big.Float).SetPrec(bits).SetInt(n) }
	v := float(s.d)
	v.Mul(v.Sqrt(v), float(s.b))
	if s.a.Sign()*s.b.Sign() >= 0 {
		v.Add(float(s.a), v)
	} else { // the conjugate keeps the digits from cancelling
		norm := product(s.a, s.a)
		v.Quo(float(norm.Sub(norm, product(s.b, s.b, s.d))), v.Sub(float(s.a), v))
	}
	r, _ := v.Quo(v, float(s.den)).Rat(nil)
	return Nearest(r, TenTo(Exponent(r)+1-digits))
}

// TenTo returns 10^k.
func TenTo(k int) *big.Rat {
	p := whole(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(k, -k))), nil))
	if k < 0 {
		return p.Inv(p)
	}
	return p
}

// Exponent returns the k with 10^k ≤ |r| < 10^(k+1), and 0 for r = 0.
func Exponent(r *big.Rat) int {
	if r.Sign() == 0 {
		return 0
	}
	k := int(math.Floor(float64(r.Num().BitLen()-r.Denom().BitLen()+1)*math.Log10(2) + 1e-6))
	for size := new(big.Rat).Abs(r); size.Cmp(TenTo(k)) < 0; {
		k--
	}
	return k
}

// Floor returns the greatest multiple of unit > 0 that is not above r.
func Floor(r, unit *big.Rat) *big.Rat {
	n := whole(new(big.Int).Div(product(r.Num(), unit.Denom()), product(r.Denom(), unit.Num())))
	return n.Mul(n, unit)
}

// Nearest returns the multiple of unit > 0 that is nearest to r.
func Nearest(r, unit *big.Rat) *big.Rat {
	half := new(big.Rat).Mul(unit, big.NewRat(1, 2))
	return Floor(half.Add(half, r), unit)
}
