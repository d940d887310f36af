package kernel

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/poly/roots"
)

// integersAround returns integers that include each cut that is one, and one
// in each piece that has any.
func integersAround(ctx context.Context, cuts []roots.Real) ([]roots.Real, error) {
	points := []roots.Real{whole(new(big.Int))}
	for _, cut := range cuts {
		cut, err := cut.Refine(ctx, 1)
		if err != nil {
			return nil, err
		}
		for n, above := integerBounds(cut); n.Cmp(above) <= 0; n.Add(n, big.NewInt(1)) {
			points = append(points, whole(n))
		}
	}
	return points, nil
}

// integerBounds returns integers strictly below and strictly above r.
func integerBounds(r roots.Real) (below, above *big.Int) {
	lower, upper := r.Bounds()
	below = new(big.Int).Div(lower.Num(), lower.Denom())
	above = new(big.Int).Div(upper.Num(), upper.Denom())
	return below.Sub(below, big.NewInt(1)), above.Add(above, big.NewInt(1))
}

func whole(n *big.Int) roots.Real { return roots.FromRat(new(big.Rat).SetInt(n)) }
