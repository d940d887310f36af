package roots

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/internal/isolate"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// ErrZeroPolynomial is the error for asking for the roots of 0.
var ErrZeroPolynomial = errors.New("every number is a root of the zero polynomial")

// A Root is a real root of a polynomial, and the number of times it is one.
type Root struct {
	Real
	Multiplicity int
}

// Find returns the distinct real roots of p in rising order, with disjoint
// Bounds. Every rational root is recognised as one. The error is
// [ErrZeroPolynomial] for p = 0.
//
// The time taken for a polynomial with few terms hardly depends on its
// degree. Above degree 10,000, one with over 800 terms may be refused.
func Find(ctx context.Context, p poly.Poly) ([]Root, error) {
	if p.IsZero() {
		return nil, ErrZeroPolynomial
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	a := zpoly.Fraction(p).Num()
	if a.Height() < contentBits {
		_, a = a.Primitive()
	}
	zeros := a.Valuation()
	a = a[zeros:]
	above, err := positive(ctx, a)
	if err != nil {
		return nil, err
	}
	below := above
	if mirrored := a.Reflect(); mirrored.Compare(a) != 0 {
		if below, err = positive(ctx, mirrored); err != nil {
			return nil, err
		}
	}
	all := make([]Root, 0, len(below)+1+len(above))
	for _, r := range slices.Backward(below) {
		if r.side = -r.side; r.rat != nil {
			r.rat = new(big.Rat).Neg(r.rat)
		}
		all = append(all, r)
	}
	if zeros > 0 {
		all = append(all, Root{Multiplicity: zeros})
	}
	return append(all, above...), nil
}

// contentBits is the size of coefficient from which finding a common factor
// would take longer than the roots do.
const contentBits = 1 << 16

// firstBits is the relative precision of new roots: enough for their bounds to
// say where they are, and to keep clear of zero.
const firstBits = 4

// positive returns the positive roots of a, rising, with disjoint bounds.
func positive(ctx context.Context, a zpoly.Poly) ([]Root, error) {
	found, err := isolate.Positive(ctx, a)
	if err != nil {
		return nil, err
	}
	roots := make([]Root, len(found))
	for i, r := range found {
		roots[i] = Root{Real{rat: r.Rat}, r.Multiplicity}
		if r.Rat == nil {
			roots[i].side = 1
			if roots[i].abs, err = r.Sharpen(ctx, firstBits); err != nil {
				return nil, err
			}
		}
	}
	return roots, separate(ctx, roots)
}

// separate sorts distinct roots, and narrows them until no bounds meet.
func separate(ctx context.Context, roots []Root) (err error) {
	for crowded := !plainlyApart(roots); crowded; {
		slices.SortFunc(roots, func(x, y Root) int { return x.lower().Cmp(y.lower()) })
		crowded = false
		for i := 1; i < len(roots); i++ {
			x, y := &roots[i-1].Real, &roots[i].Real
			if _, upper := x.Bounds(); upper.Cmp(y.lower()) < 0 {
				continue
			}
			// Only the wider is narrowed, or the other's digits would double
			// for as long as the wider one is still being bisected.
			if x.side == 0 || y.side != 0 && y.abs.Width() > x.abs.Width() {
				x = y
			}
			if *x, err = x.halve(ctx); err != nil {
				return err
			}
			crowded = true
		}
	}
	return nil
}

// plainlyApart reports whether roots are in order with disjoint bounds, if that
// shows without any rationals being built.
func plainlyApart(roots []Root) bool {
	for i := 1; i < len(roots); i++ {
		if x, y := &roots[i-1], &roots[i]; x.side == 0 || y.side == 0 || !x.abs.Before(y.abs) {
			return false
		}
	}
	return true
}

func (x Real) lower() *big.Rat {
	lower, _ := x.Bounds()
	return lower
}
