package roots

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"sync"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// MaxDigits is the most digits that [Real.Decimal] writes.
const MaxDigits = 1_000_000

const maxBits = 16 * MaxDigits

var errTooManyBits = fmt.Errorf("the limit on precision is %d bits", maxBits)

// Decimal writes x correctly rounded to digits significant digits, from 1 to
// [MaxDigits]. A tie rounds away from zero, so 0.125 to two digits is 0.13.
//
// If exact is true the text is x itself, with no trailing zeros after the
// point; a rounded text keeps all its digits. An exponent, as in 1.5e-20, is
// used below 1e-6, and where zeros would have to be added before the point:
// always for a rounded value, and from 1e21 for an exact one.
func (x Real) Decimal(ctx context.Context, digits int) (text string, exact bool, err error) {
	if digits < 1 || digits > MaxDigits {
		return "", false, fmt.Errorf("the number of digits must be from 1 to %d, not %d", MaxDigits, digits)
	}
	if x.sign() == 0 {
		return "0", true, nil
	}
	r := rounders.Get().(*rounder)
	defer rounders.Put(r)
	if x.side == 0 {
		d := r.round(&r.lower, new(big.Int).Abs(x.rat.Num()), x.rat.Denom(), 0, digits)
		return d.format(x.sign()), d.exact, nil
	}
	// An irrational number is no tie, so both ends come to round alike.
	for guard := 8; ; guard *= 2 {
		if x.abs, err = x.abs.Sharpen(ctx, int(float64(digits)*math.Ln10/math.Ln2)+guard); err != nil {
			return "", false, err
		}
		lo, hi, exp := x.abs.Ends()
		d, upper := r.round(&r.lower, lo, zpoly.One, exp, digits), r.round(&r.upper, hi, zpoly.One, exp, digits)
		if d.exp == upper.exp && d.digits.Cmp(upper.digits) == 0 {
			d.exact = false
			return d.format(x.side), false, nil
		}
	}
}

// A decimal is a positive number whose first digit counts 10^exp.
type decimal struct {
	digits *big.Int
	exp    int
	exact  bool
}

// A rounder is scratch space for rounding.
type rounder struct{ lower, upper, divisor, rest big.Int }

var rounders = sync.Pool{New: func() any { return new(rounder) }}

// round rounds 2^twos·num/den > 0 to n digits, which it keeps in z.
func (r *rounder) round(z, num, den *big.Int, twos, n int) decimal {
	limit := powerOfTen(n)
	least := num.BitLen() - 1 + twos // the number is at least 2^least
	if !zpoly.IsOne(den) {
		least -= den.BitLen()
	}
	for exp := int(math.Floor(float64(least)*(math.Ln2/math.Ln10) - 1e-6)); ; exp++ {
		exact := r.scale(z, num, den, twos+1, n-1-exp)
		half := z.Bit(0) == 1
		if z.Rsh(z, 1).Cmp(limit) >= 0 {
			continue
		}
		if half && z.Add(z, zpoly.One).Cmp(limit) == 0 {
			return decimal{powerOfTen(n - 1), exp + 1, false}
		}
		return decimal{z, exp, exact && !half}
	}
}

// scale sets z to ⌊2^twos·10^tens·num/den⌋, and reports whether that is exact.
func (r *rounder) scale(z, num, den *big.Int, twos, tens int) (exact bool) {
	z.Mul(num, powerOfTen(max(tens, 0)))
	if tens < 0 {
		den = r.divisor.Mul(den, powerOfTen(-tens))
	}
	if exact = int(z.TrailingZeroBits()) >= -twos; twos < 0 {
		z.Rsh(z, uint(-twos))
	} else {
		z.Lsh(z, uint(twos))
	}
	if zpoly.IsOne(den) {
		return exact
	}
	z.QuoRem(z, den, &r.rest)
	return exact && r.rest.Sign() == 0
}

var smallPowersOfTen = func() (powers [80]*big.Int) {
	powers[0] = zpoly.One
	for i, ten := 1, big.NewInt(10); i < len(powers); i++ {
		powers[i] = new(big.Int).Mul(powers[i-1], ten)
	}
	return powers
}()

// powerOfTen returns 10^n, which must not be changed.
func powerOfTen(n int) *big.Int {
	if n < len(smallPowersOfTen) {
		return smallPowersOfTen[n]
	}
	return zpoly.Pow(smallPowersOfTen[1], n)
}

func (d decimal) format(sign int) string {
	minus, digits := "", d.digits.String()
	if sign < 0 {
		minus = "-"
	}
	plainBelow := len(digits)
	if d.exact {
		digits, plainBelow = strings.TrimRight(digits, "0"), 21
	}
	switch {
	case d.exp < -6 || d.exp >= max(plainBelow, len(digits)):
		if len(digits) > 1 {
			digits = digits[:1] + "." + digits[1:]
		}
		return minus + digits + "e" + strconv.Itoa(d.exp)
	case d.exp < 0:
		return minus + "0." + strings.Repeat("0", -d.exp-1) + digits
	case d.exp+1 >= len(digits):
		return minus + digits + strings.Repeat("0", d.exp+1-len(digits))
	}
	return minus + digits[:d.exp+1] + "." + digits[d.exp+1:]
}
