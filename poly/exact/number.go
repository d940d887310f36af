// Package exact evaluates formulas at a point, with no rounding that could
// change an answer. Radicals are included: signs and equality are decided,
// not estimated.
//
// It follows the formula as it was typed and never forms a polynomial, so it
// is a check on the kernel's normal form that shares none of its logic.
package exact

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/poly/roots"
)

// A Number is an immutable real number, built from rationals and roots of
// polynomials by arithmetic and radicals. The zero value is 0.
type Number struct{ n *node }

type operation uint8

const (
	rational operation = iota
	algebraic
	add
	multiply
	invert // of a number known not to be 0
	power  // to k ≥ 2
	root   // the k-th, of a number known to be positive
)

type node struct {
	recipe
	value *big.Rat
	real  roots.Real
}

type recipe struct {
	op   operation
	a, b *node
	k    int
}

func (x Number) node() *node {
	if x.n == nil {
		return &node{value: new(big.Rat)}
	}
	return x.n
}

// FromRat returns r as a Number.
func FromRat(r *big.Rat) Number {
	if r == nil {
		return Number{}
	}
	return Number{&node{value: new(big.Rat).Set(r)}}
}

// FromReal returns r as a Number.
func FromReal(r roots.Real) Number {
	if value, ok := r.Rat(); ok {
		return FromRat(value)
	}
	return Number{&node{recipe: recipe{op: algebraic}, real: r}}
}

// Rat returns x, if it was found by rational arithmetic alone. It reports
// false for a rational in disguise, such as √2·√2.
func (x Number) Rat() (*big.Rat, bool) {
	if n := x.node(); n.op == rational {
		return new(big.Rat).Set(n.value), true
	}
	return nil, false
}

// Sign returns −1, 0 or 1 as x is negative, zero or positive.
func (x Number) Sign(ctx context.Context) (int, error) { return x.node().sign(ctx) }

// Bounds returns rationals with lower ≤ x ≤ upper, at most 2^−bits apart.
func (x Number) Bounds(ctx context.Context, bits int) (lower, upper *big.Rat, err error) {
	if r, ok := x.Rat(); ok {
		return r, new(big.Rat).Set(r), nil
	}
	found, err := x.node().narrow(ctx, uint(max(bits, 0))+startBits, maxBits, func(i interval) bool {
		width := up(startBits).Sub(i.hi, i.lo)
		return width.Sign() == 0 || width.MantExp(nil) <= -bits
	})
	if err != nil {
		return nil, nil, err
	}
	lower, _ = found.lo.Rat(nil)
	upper, _ = found.hi.Rat(nil)
	return lower, upper, nil
}

// Decimal returns x correctly rounded to that many significant digits, as
// [roots.Real.Decimal] writes it.
func (x Number) Decimal(ctx context.Context, digits int) (string, error) {
	round := func(r *big.Rat) (string, error) {
		text, _, err := roots.FromRat(r).Decimal(ctx, digits)
		return text, err
	}
	if r, ok := x.Rat(); ok {
		return round(r)
	}
	if sign, err := x.Sign(ctx); err != nil || sign == 0 {
		return "0", err
	}
	bits := 4*max(digits, 0) + 8
	found, err := x.node().narrow(ctx, uint(bits)+startBits, maxBits, func(i interval) bool {
		width := up(startBits).Sub(i.hi, i.lo)
		return i.lo.Sign() == i.hi.Sign() && (width.Sign() == 0 || width.MantExp(nil) < i.lo.MantExp(nil)-bits)
	})
	if err != nil {
		return "", err
	}
	// The ends round to the same decimal or to neighbours. The side of their
	// midpoint that x lies on settles which is nearer.
	var ends [2]*big.Rat
	middle := new(big.Rat)
	for i, f := range []*big.Float{found.lo, found.hi} {
		ends[i], _ = f.Rat(nil)
		text, err := round(ends[i])
		if err != nil {
			return "", err
		}
		rounded, _ := new(big.Rat).SetString(text)
		middle.Add(middle, rounded.Mul(rounded, big.NewRat(1, 2)))
	}
	if ends[0].Cmp(middle) > 0 || ends[1].Cmp(middle) < 0 {
		return round(ends[0])
	}
	gap := node{recipe: recipe{op: add, a: x.node(), b: &node{value: new(big.Rat).Neg(middle)}}}
	side, err := gap.sign(ctx)
	if err != nil {
		return "", err
	}
	return round([]*big.Rat{ends[0], middle, ends[1]}[side+1])
}

// String writes x as a fraction if [Number.Rat] gives one, and otherwise as a
// rounded decimal after the sign ≈.
func (x Number) String() string {
	if r, ok := x.Rat(); ok {
		return r.RatString()
	}
	decimal, err := x.Decimal(context.Background(), 15)
	if err != nil {
		return "(" + err.Error() + ")"
	}
	return "≈" + decimal
}

// MarshalText is [Number.String], so that in JSON a number is a string.
func (x Number) MarshalText() ([]byte, error) { return []byte(x.String()), nil }
