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

// inPiece returns the values that lie strictly between the two cuts around points[i].
// The points are as [roots.Around] gives them.
func inPiece(ctx context.Context, values, points []roots.Real, i int) (inside []roots.Real, err error) {
	for _, value := range values {
		fromBelow, fromAbove := 1, -1
		if i > 0 {
			fromBelow, err = value.Cmp(ctx, points[i-1])
		}
		if i+1 < len(points) && err == nil {
			fromAbove, err = value.Cmp(ctx, points[i+1])
		}
		if err != nil {
			return nil, err
		} else if fromBelow > 0 && fromAbove < 0 {
			inside = append(inside, value)
		}
	}
	return inside, nil
}

// endOf returns the lower (−1) or the upper (+1) end of the piece or the cut at points[i].
func endOf(points []roots.Real, i, side int) End {
	switch {
	case i%2 == 1:
		return End{Value: points[i], Closed: true}
	case i+side < 0 || i+side == len(points):
		return End{Infinite: true}
	}
	return End{Value: points[i+side]}
}
