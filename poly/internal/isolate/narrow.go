package isolate

// Quadratic interval refinement, after Abbott. Cut the bracket into 2^k
// cells, and let the secant through its ends guess the cell with the root.
// The signs at that cell's ends confirm the guess or not, and shrink the
// bracket either way. Success doubles k, as Newton's method doubles its
// digits, and failure halves it, down to plain bisection.

import (
	"context"
	"math/big"
	"sync"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// A narrower is a bracket being narrowed, with its scratch space.
type narrower struct {
	evaluator
	f                 curve
	lo, hi            big.Int
	exp, below        int
	atLo, atHi, atTry *value
	try, cell, s, t   big.Int
	width, rest       big.Int
}

var narrowers = sync.Pool{New: func() any {
	return &narrower{atLo: new(value), atHi: new(value), atTry: new(value)}
}}

// Narrow returns a bracket for the same root that is at most 2^width wide.
func (b Bracket) Narrow(ctx context.Context, width int) (Bracket, error) {
	n := narrowers.Get().(*narrower)
	defer narrowers.Put(n)
	n.f, n.exp, n.below = b.f, b.exp, b.below
	n.lo.Set(b.lo)
	n.hi.Set(b.hi)
	left := n.excess(width)
	if left <= 0 {
		return b, nil
	}
	gain := max(b.gain, 2)
	if err := n.evaluate(ctx, n.atLo, n.f, &n.lo, n.exp, min(gain, left)+3, b.loss); err != nil {
		return b, err
	}
	if err := n.evaluate(ctx, n.atHi, n.f, &n.hi, n.exp, min(gain, left)+3, n.atLo.loss); err != nil {
		return b, err
	}
	for ; left > 0; left = n.excess(width) {
		if err := ctx.Err(); err != nil {
			return b, err
		}
		k := max(min(gain, left), 2)
		hit, err := n.step(ctx, k, max(min(gain+k, left-k), 0)+3)
		switch {
		case hit:
			gain += k
		case k > 2:
			gain = max(k/2, 2)
		case err == nil && n.excess(width) > 0:
			err = n.bisect(ctx)
		}
		if err != nil {
			return b, err
		}
	}
	b.lo, b.hi = copyPair(&n.lo, &n.hi)
	b.exp, b.gain, b.loss = n.exp, gain, min(n.atLo.loss, n.atHi.loss)
	return b, nil
}

// excess returns how many halvings would bring the bracket to 2^width.
func (n *narrower) excess(width int) int {
	if n.width.Sub(&n.hi, &n.lo).Sign() == 0 {
		return 0
	}
	return ceilLog(&n.width) + n.exp - width
}

// grid sets n.cell to a power of two near 2^-k of the width, and returns its
// exponent, after making the ends long enough for it to be an integer.
func (n *narrower) grid(k int) uint {
	e := ceilLog(n.width.Sub(&n.hi, &n.lo)) - k
	if e < 0 {
		n.lo.Lsh(&n.lo, uint(-e))
		n.hi.Lsh(&n.hi, uint(-e))
		n.width.Lsh(&n.width, uint(-e))
		n.exp, e = n.exp+e, 0
	}
	n.cell.Lsh(zpoly.One, uint(e))
	return uint(e)
}

// step tries to gain k ≥ 2 bits, and finds want bits of the new end values.
func (n *narrower) step(ctx context.Context, k, want int) (hit bool, err error) {
	e := n.grid(k)
	n.secant(k)
	n.try.Lsh(n.try.Rsh(n.try.Add(n.try.Rsh(&n.try, e), zpoly.One), 1), e)
	if n.try.Cmp(&n.lo) <= 0 {
		n.try.Add(&n.try, &n.cell)
	} else if n.try.Cmp(&n.hi) >= 0 {
		n.try.Sub(&n.try, &n.cell)
	}
	loss := min(n.atLo.loss, n.atHi.loss) + k
	for range 2 {
		if n.try.Cmp(&n.lo) <= 0 || n.try.Cmp(&n.hi) >= 0 {
			break
		}
		if err := n.probe(ctx, want, loss); err != nil {
			return false, err
		}
		if n.try.Cmp(&n.lo) == 0 {
			n.try.Add(&n.try, &n.cell)
		} else {
			n.try.Sub(&n.try, &n.cell)
		}
	}
	return n.width.Sub(&n.hi, &n.lo).Cmp(&n.cell) <= 0, nil
}

// secant sets n.try to twice the point where the secant meets the axis, good
// to about k bits of the width. It is only a guess, so it may be rough.
func (n *narrower) secant(k int) {
	if n.atLo.mant.Sign() == 0 || n.atHi.mant.Sign() == 0 {
		// An end is another root. Start beside it, where this one may be too.
		if n.atLo.mant.Sign() == 0 {
			n.try.Lsh(&n.lo, 1)
		} else {
			n.try.Lsh(&n.hi, 1)
		}
		return
	}
	unit := max(n.atLo.magnitude(), n.atHi.magnitude()) - k - 6
	shift(&n.s, &n.atLo.mant, n.atLo.unit-unit).Abs(&n.s)
	shift(&n.t, &n.atHi.mant, n.atHi.unit-unit).Abs(&n.t)
	n.t.Add(&n.t, &n.s)
	n.product.Mul(&n.s, &n.width)
	n.s.QuoRem(n.product.Lsh(&n.product, 1), &n.t, &n.rest)
	n.try.Add(n.try.Lsh(&n.lo, 1), &n.s)
}

// bisect probes a short number near the middle.
func (n *narrower) bisect(ctx context.Context) error {
	e := n.grid(3)
	n.try.Lsh(n.try.Rsh(n.try.Add(&n.lo, &n.hi), e+1), e)
	return n.probe(ctx, 5, min(n.atLo.loss, n.atHi.loss))
}

// probe moves an end to n.try, which is inside the bracket; at the root, both.
func (n *narrower) probe(ctx context.Context, want, loss int) error {
	if err := n.evaluate(ctx, n.atTry, n.f, &n.try, n.exp, want, loss); err != nil {
		return err
	}
	switch n.atTry.mant.Sign() {
	case 0:
		n.lo.Set(&n.try)
		n.hi.Set(&n.try)
	case n.below:
		n.lo.Set(&n.try)
		n.atLo, n.atTry = n.atTry, n.atLo
	default:
		n.hi.Set(&n.try)
		n.atHi, n.atTry = n.atTry, n.atHi
	}
	return nil
}

// copyPair copies two numbers ≥ 0 with two allocations rather than four.
func copyPair(a, b *big.Int) (_, _ *big.Int) {
	n := len(a.Bits())
	words := append(append(make([]big.Word, 0, n+len(b.Bits())), a.Bits()...), b.Bits()...)
	pair := new([2]big.Int)
	return pair[0].SetBits(words[:n:n]), pair[1].SetBits(words[n:])
}
