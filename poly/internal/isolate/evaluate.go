package isolate

// The exact value of a polynomial of degree n at a point of b bits has n·b
// bits, and nearly all of them are of no use. So Horner's rule runs in fixed
// point. To find f(x) to within a few units of 2^u, the partial sum that is
// still to be multiplied by x^i is cut to a multiple of 2^u/X_i, where X_i is
// a power of two that is at least x^i. Each cut then moves the result by less
// than one unit. A term costs at most three: one for its coefficient, one for
// the product, and one for the rounded power of x that bridges missing terms.

import (
	"context"
	"math"
	"math/big"
	"math/bits"
)

// A scale bounds a positive number from above by 2^(whole + fraction/2^24).
type scale struct {
	whole    int
	fraction int64
}

const scaleBits = 24

// scaleOf bounds m·2^exp for m > 0. The last digits of the logarithm do not
// matter: the margin is a million times its error.
func (e *evaluator) scaleOf(m *big.Int, exp int) scale {
	const leading = 30
	words := m.Bits()
	high, low := uint(words[len(words)-1]), uint(0)
	if len(words) > 1 {
		low = uint(words[len(words)-2])
	}
	spare := bits.LeadingZeros(high)
	// Points in a narrow bracket share their leading bits.
	if top := (high<<spare|low>>(bits.UintSize-spare))>>(bits.UintSize-leading) + 1; top != e.top {
		e.top, e.log = top, int64(math.Log2(float64(top))*(1<<scaleBits))+2
	}
	return scale{exp + m.BitLen() - leading, e.log}
}

// ofPower returns e with x^n ≤ 2^e.
func (s scale) ofPower(n int) int {
	return s.whole*n + int((s.fraction*int64(n)+1<<scaleBits-1)>>scaleBits)
}

// A value is mant·2^unit, near a value of a curve.
type value struct {
	mant big.Int
	unit int
	loss int // bits that cancelled between the terms
}

// magnitude returns e with the number between 2^(e-1) and 2^e in size.
func (v *value) magnitude() int { return v.mant.BitLen() + v.unit }

// An evaluator holds the scratch space for evaluating curves.
type evaluator struct {
	product, coeff, base, power, square big.Int

	top uint  // the leading bits of the last point, rounded up
	log int64 // their logarithm, as the fraction of a scale
}

// errorBits returns e such that approximate is off by less than 2^e units.
func (f curve) errorBits() int { return bits.Len(uint(3 * len(f))) }

// evaluate sets v to f(m·2^exp) for m ≥ 0, with the right sign and at least
// want ≥ 1 right leading bits. It starts by expecting loss bits to cancel.
func (e *evaluator) evaluate(ctx context.Context, v *value, f curve, m *big.Int, exp, want, loss int) error {
	if m.Sign() == 0 {
		v.mant.Set(f[0].coeff)
		v.unit, v.loss = 0, 0
		return nil
	}
	x := e.scaleOf(m, exp)
	size, noise := f.size(x), f.errorBits()
	// The exact value is a multiple of 2^grain, so one that is smaller is zero.
	grain := f.degree() * min(exp+int(m.TrailingZeroBits()), 0)
	for precision := loss + want + noise + 16; ; {
		if err := e.approximate(ctx, v, f, m, exp, x, size-precision); err != nil {
			return err
		}
		good := v.mant.BitLen() - noise - 1
		switch {
		case good >= want:
			v.loss = size - v.magnitude()
			return nil
		case good > 0:
			precision += want - good + 2
		case v.unit+noise+2 <= grain:
			v.mant.SetInt64(0)
			v.loss = loss
			return nil
		default:
			precision = min(2*precision+32, size-grain+noise+2)
		}
	}
}

// approximate sets v to f(m·2^exp) in units of 2^unit, for m > 0 of scale x.
func (e *evaluator) approximate(ctx context.Context, v *value, f curve, m *big.Int, exp int, x scale, unit int) error {
	v.unit = unit
	sum, top := &v.mant, len(f)-1
	at := unit - x.ofPower(f[top].power) // sum counts in units of 2^at
	shift(sum, f[top].coeff, -at)
	var bridged, powerExp, powerBits int // e.power·2^powerExp ≈ x^bridged
	work := 0
	for i := top - 1; i >= 0; i-- {
		next := unit - x.ofPower(f[i].power)
		factor, factorExp := m, exp
		if gap := f[i+1].power - f[i].power; gap > 1 && sum.Sign() != 0 {
			if gap != bridged || sum.BitLen() > powerBits {
				bridged, powerBits = gap, sum.BitLen()+32
				var err error
				if powerExp, err = e.raise(ctx, m, exp, gap, powerBits); err != nil {
					return err
				}
			}
			factor, factorExp = &e.power, powerExp
		}
		if work += len(sum.Bits()) * len(factor.Bits()); work > pollWork {
			if err := ctx.Err(); err != nil {
				return err
			}
			work = 0
		}
		shift(sum, e.product.Mul(sum, factor), at+factorExp-next)
		sum.Add(sum, shift(&e.coeff, f[i].coeff, -next))
		at = next
	}
	return nil
}

// pollWork is the number of word products between looks at the context.
const pollWork = 1 << 16

// raise sets e.power·2^powerExp to (m·2^exp)^n, with a relative error below
// 2^-precision. A cut in an early square is magnified at most n times.
func (e *evaluator) raise(ctx context.Context, m *big.Int, exp, n, precision int) (powerExp int, err error) {
	keep := precision + bits.Len(uint(n)) + 4
	if extra := m.BitLen() - keep; extra > 0 {
		m, exp = e.base.Rsh(m, uint(extra)), exp+extra
	}
	e.power.Set(m)
	powerExp = exp
	cut := func() {
		extra := max(e.square.BitLen()-keep, 0)
		e.power.Rsh(&e.square, uint(extra))
		powerExp += extra
	}
	for i := bits.Len(uint(n)) - 2; i >= 0; i-- {
		if keep > pollWork && ctx.Err() != nil {
			return 0, ctx.Err()
		}
		e.square.Mul(&e.power, &e.power)
		powerExp *= 2
		cut()
		if n>>i&1 == 1 {
			e.square.Mul(&e.power, m)
			powerExp += exp
			cut()
		}
	}
	return powerExp, nil
}

// shift sets z to x·2^n, rounded toward zero.
func shift(z, x *big.Int, n int) *big.Int {
	switch {
	case n >= 0:
		return z.Lsh(x, uint(n))
	case x.Sign() >= 0:
		return z.Rsh(x, uint(-n))
	}
	var abs big.Int
	return z.Neg(z.Rsh(abs.SetBits(x.Bits()), uint(-n)))
}
