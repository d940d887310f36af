package roots

import (
	"cmp"
	"context"
	"errors"
	"math/big"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// Cmp returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x Real) Cmp(ctx context.Context, y Real) (int, error) {
	switch {
	case x.sign() != y.sign():
		return cmp.Compare(x.sign(), y.sign()), nil
	case y.side == 0:
		return x.cmpRat(ctx, y.rational())
	case x.side == 0:
		c, err := y.cmpRat(ctx, x.rational())
		return -c, err
	}
	lower, upper := y.Bounds()
	if c, err := x.cmpRat(ctx, lower); c < 0 || err != nil {
		return c, err
	}
	if c, err := x.cmpRat(ctx, upper); c > 0 || err != nil {
		return c, err
	}
	// Within the bounds of y, its polynomial changes sign at y and only there.
	sign, _, err := x.abs.Sign(ctx, y.abs.Poly())
	return -sign * y.abs.SignBelow() * x.side, err
}

func (x Real) cmpRat(ctx context.Context, r *big.Rat) (_ int, err error) {
	if x.side == 0 {
		return x.rational().Cmp(r), nil
	}
	for err == nil {
		lower, upper := x.Bounds()
		if upper.Cmp(r) <= 0 {
			return -1, nil
		}
		if lower.Cmp(r) >= 0 {
			return 1, nil
		}
		x, err = x.halve(ctx)
	}
	return 0, err
}

// halve returns x with bounds at most half as far apart.
func (x Real) halve(ctx context.Context) (_ Real, err error) {
	if x.side != 0 {
		x.abs, err = x.abs.Halve(ctx)
	}
	return x, err
}

// Between returns the simplest rational strictly between a and b: the one
// with the least denominator and, among integers, the one nearest to zero.
// It is an error unless a < b.
func Between(ctx context.Context, a, b Real) (*big.Rat, error) {
	if c, err := a.Cmp(ctx, b); err != nil {
		return nil, err
	} else if c >= 0 {
		return nil, errors.New("no number lies between: the first must be less than the second")
	}
	for {
		outerLo, innerLo := a.Bounds()
		innerHi, outerHi := b.Bounds()
		r := simplest(outerLo, outerHi)
		if innerLo.Cmp(r) <= 0 && r.Cmp(innerHi) <= 0 {
			return r, nil
		}
		var err error
		if r.Cmp(innerLo) < 0 {
			a, err = a.halve(ctx)
		} else {
			b, err = b.halve(ctx)
		}
		if err != nil {
			return nil, err
		}
	}
}

func simplest(lo, hi *big.Rat) *big.Rat {
	switch {
	case lo.Sign() >= 0:
		return zpoly.Simplest(lo, hi)
	case hi.Sign() > 0:
		return new(big.Rat)
	}
	r := zpoly.Simplest(new(big.Rat).Neg(hi), new(big.Rat).Neg(lo))
	return r.Neg(r)
}
