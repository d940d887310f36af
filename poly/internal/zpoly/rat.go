package zpoly

import "math/big"

// Ratio returns a new num/den for den > 0, faster than big.Rat does when the
// numbers are long or den is a power of two.
func Ratio(num, den *big.Int) *big.Rat {
	if twos := int(den.TrailingZeroBits()); den.BitLen() == twos+1 {
		return Dyadic(num, -twos)
	}
	g, r := IntGCD(num, den), new(big.Rat).SetInt(One)
	r.Num().Quo(num, g)
	r.Denom().Quo(den, g)
	return r
}

// Dyadic returns a new m·2^exp.
func Dyadic(m *big.Int, exp int) *big.Rat {
	room := new(struct {
		big.Rat
		words [2]big.Word
	})
	r := &room.Rat
	r.Num().SetBits(room.words[:0])
	r.SetInt(m)
	switch {
	case exp > 0:
		r.Num().Lsh(m, uint(exp))
	case exp < 0 && m.Sign() != 0:
		shared := min(uint(-exp), m.TrailingZeroBits())
		r.Num().Rsh(m, shared)
		r.Denom().Lsh(One, uint(-exp)-shared)
	}
	return r
}

// Simplest returns the rational strictly between lo and hi, for 0 ≤ lo < hi,
// with the least denominator and numerator. Its continued fraction is the part
// that those of lo and hi share, and then the least term that parts them.
func Simplest(lo, hi *big.Rat) *big.Rat {
	a, b := new(big.Int).Set(lo.Num()), new(big.Int).Set(lo.Denom())
	c, d := new(big.Int).Set(hi.Num()), new(big.Int).Set(hi.Denom())
	num, lastNum, den, lastDen := big.NewInt(1), big.NewInt(0), big.NewInt(0), big.NewInt(1)
	var whole, t big.Int
	for {
		whole.QuoRem(a, b, a)
		c.Sub(c, t.Mul(&whole, d))
		parted := c.Cmp(d) > 0
		if parted {
			whole.Add(&whole, One)
		}
		num, lastNum = lastNum.Add(lastNum, t.Mul(&whole, num)), num
		den, lastDen = lastDen.Add(lastDen, t.Mul(&whole, den)), den
		if parted {
			return new(big.Rat).SetFrac(num, den)
		}
		a, b, c, d = d, c, b, a
	}
}
