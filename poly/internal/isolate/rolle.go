package isolate

// Isolation by Rolle's theorem. Between neighbouring roots of f′, f is
// monotonic, so it has one root there if its signs at the two differ, and
// otherwise none. Where f itself vanishes at a root of f′, the root is
// multiple. On the positive axis a power of x can be divided out of f′, which
// then has one term fewer than f: the depth of the recursion is the number of
// terms, and the degree hardly matters.

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// rolle returns the positive roots of f, rising.
func rolle(ctx context.Context, f curve) ([]Root, error) {
	var turns []Root
	switch f.variations() {
	case 0:
		return nil, nil
	case 1:
		// Exactly one root, so where f turns is of no interest.
	default:
		err := ctx.Err()
		if err == nil {
			turns, err = rolle(ctx, f.slope())
		}
		if err != nil {
			return nil, err
		}
	}
	var roots []Root
	from, fromExp, fromSign := zpoly.Zero, f.rootBound(), f[0].coeff.Sign()
	reach := func(to *big.Int, toExp, toSign int) {
		if fromSign*toSign < 0 {
			roots = append(roots, Root{Bracket: between(f, from, fromExp, to, toExp, fromSign), Multiplicity: 1})
		}
	}
	for _, turn := range turns {
		sign, b, err := turn.sign(ctx, f)
		if err != nil {
			return nil, err
		}
		reach(b.lo, b.exp, sign)
		if sign == 0 {
			roots = append(roots, Root{Bracket: b, Multiplicity: turn.Multiplicity + 1})
		}
		from, fromExp, fromSign = b.hi, b.exp, sign
	}
	reach(zpoly.One, f.rootBound(), f.lead().Sign())
	return roots, nil
}
