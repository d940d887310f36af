package kernel

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/roots"
)

// pointsAround returns, in rising order, the distinct cuts and a rational in
// each piece that they cut the line into.
func pointsAround(ctx context.Context, cuts []roots.Real) ([]roots.Real, error) {
	if len(cuts) == 0 {
		return []roots.Real{whole(new(big.Int))}, nil
	}
	var failure error
	compare := func(a, b roots.Real) int {
		order, err := a.Cmp(ctx, b)
		if err != nil {
			failure = err
		}
		return order
	}
	slices.SortFunc(cuts, compare)
	cuts = slices.CompactFunc(cuts, func(a, b roots.Real) bool { return compare(a, b) == 0 })
	if failure != nil {
		return nil, failure
	}
	below, _ := integerBounds(cuts[0])
	points := []roots.Real{whole(below), cuts[0]}
	for i, cut := range cuts[1:] {
		r, err := roots.Between(ctx, cuts[i], cut)
		if err != nil {
			return nil, err
		}
		points = append(points, roots.FromRat(r), cut)
	}
	_, above := integerBounds(cuts[len(cuts)-1])
	return append(points, whole(above)), nil
}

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
