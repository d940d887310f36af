package exact

import (
	"context"
	"errors"
	"math/big"
)

// An interval holds a number for certain: every operation rounds outwards.
type interval struct{ lo, hi *big.Float }

func down(bits uint) *big.Float { return new(big.Float).SetPrec(bits).SetMode(big.ToNegativeInf) }
func up(bits uint) *big.Float   { return new(big.Float).SetPrec(bits).SetMode(big.ToPositiveInf) }

// errCoarse asks for more precision: a divisor's interval still holds 0.
var errCoarse = errors.New("interval too wide")

// maxExponent keeps clear of the overflow and underflow of big.Float.
const maxExponent = 1 << 26

// narrow encloses n at rising precision until enough accepts the interval.
func (n *node) narrow(ctx context.Context, bits, limit uint, enough func(interval) bool) (interval, error) {
	for ; bits <= limit; bits *= 2 {
		e := enclosure{ctx, bits, map[*node]interval{}}
		i, err := e.of(n)
		if err == nil && enough(i) || err != nil && err != errCoarse {
			return i, err
		}
	}
	return interval{}, errPrecision
}

type enclosure struct {
	ctx  context.Context
	bits uint
	done map[*node]interval
}

func (e enclosure) of(n *node) (interval, error) {
	i, ok := e.done[n]
	if ok || n == nil {
		return i, e.ctx.Err()
	}
	a, err := e.of(n.a)
	if err != nil {
		return i, err
	}
	b, err := e.of(n.b)
	if err != nil {
		return i, err
	}
	switch n.op {
	case rational:
		i = e.between(n.value, n.value)
	case algebraic:
		r, err := n.real.Refine(e.ctx, int(e.bits))
		if err != nil {
			return i, err
		}
		i = e.between(r.Bounds())
	case add:
		i = interval{down(e.bits).Add(a.lo, b.lo), up(e.bits).Add(a.hi, b.hi)}
	case multiply:
		i = e.product(a, b)
	case invert:
		if a.lo.Sign()*a.hi.Sign() <= 0 {
			return i, errCoarse
		}
		i = interval{down(e.bits).Quo(big.NewFloat(1), a.hi), up(e.bits).Quo(big.NewFloat(1), a.lo)}
	case power:
		i = interval{big.NewFloat(1), big.NewFloat(1)}
		for bit := big.NewInt(int64(n.k)).BitLen() - 1; bit >= 0 && i.inRange(); bit-- {
			if i = e.product(i, i); n.k>>bit&1 == 1 {
				i = e.product(i, a)
			}
		}
	case root:
		if a.lo.Sign() <= 0 {
			return i, errCoarse
		}
		if e.bits*uint(n.k) > 4*maxBits {
			return i, errPrecision
		}
		i = interval{e.root(a.lo, n.k, 0), e.root(a.hi, n.k, 1)}
	}
	if !i.inRange() {
		return i, errPrecision
	}
	e.done[n] = i
	return i, nil
}

func (i interval) inRange() bool {
	lo, hi := i.lo.MantExp(nil), i.hi.MantExp(nil)
	return max(lo, -lo, hi, -hi) < maxExponent
}

func (e enclosure) between(lo, hi *big.Rat) interval {
	return interval{down(e.bits).SetRat(lo), up(e.bits).SetRat(hi)}
}

func (e enclosure) product(a, b interval) interval {
	var i interval
	for _, x := range []*big.Float{a.lo, a.hi} {
		for _, y := range []*big.Float{b.lo, b.hi} {
			whole := new(big.Float).SetPrec(x.Prec()+y.Prec()).Mul(x, y)
			if i.lo == nil || whole.Cmp(i.lo) < 0 {
				i.lo = down(e.bits).Set(whole)
			}
			if i.hi == nil || whole.Cmp(i.hi) > 0 {
				i.hi = up(e.bits).Set(whole)
			}
		}
	}
	return i
}

// root returns the k-th root of x > 0 rounded down, plus that many units in
// its last place.
func (e enclosure) root(x *big.Float, k int, units int64) *big.Float {
	shift := int(e.bits) - x.MantExp(nil)/k
	scaled, _ := new(big.Float).SetMantExp(x, shift*k).Int(nil)
	r := floorRoot(scaled, k)
	f := new(big.Float).SetInt(r.Add(r, big.NewInt(units)))
	return f.SetMantExp(f, -shift)
}

// floorRoot returns the integer part of the k-th root of n ≥ 0. The root of the
// upper half of n gives a start just above it, from which Newton's steps fall.
func floorRoot(n *big.Int, k int) *big.Int {
	index, x := big.NewInt(int64(k)), new(big.Int)
	length := (n.BitLen() + k - 1) / k
	if length <= 32 {
		for bit := length - 1; bit >= 0; bit-- {
			if x.SetBit(x, bit, 1); new(big.Int).Exp(x, index, nil).Cmp(n) > 0 {
				x.SetBit(x, bit, 0)
			}
		}
		return x
	}
	half := uint(length / 2)
	x = floorRoot(new(big.Int).Rsh(n, half*uint(k)), k)
	x.Lsh(x.Add(x, big.NewInt(1)), half)
	less := big.NewInt(int64(k - 1))
	for {
		y := new(big.Int).Exp(x, less, nil)
		y.Quo(n, y).Add(y, new(big.Int).Mul(less, x)).Quo(y, index)
		if y.Cmp(x) >= 0 {
			return x
		}
		x = y
	}
}
