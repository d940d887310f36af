package roots

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
)

// OfAny returns the real roots of each polynomial that is not a constant, in
// no order, and perhaps repeated.
func OfAny(ctx context.Context, ps ...poly.Poly) (all []Real, err error) {
	for _, p := range ps {
		if p.Degree() < 1 {
			continue
		}
		found, err := Find(ctx, p)
		if err != nil {
			return nil, err
		}
		for _, root := range found {
			all = append(all, root.Real)
		}
	}
	return all, nil
}

// Around returns points in rising order: the distinct cuts, at the odd indices,
// and a simple rational in each piece that they cut the line into. Whatever
// can change only at the cuts shows all its cases at these points.
func Around(ctx context.Context, cuts []Real) ([]Real, error) {
	if len(cuts) == 0 {
		return []Real{FromRat(new(big.Rat))}, nil
	}
	var failure error
	compare := func(a, b Real) int {
		order, err := a.Cmp(ctx, b)
		if err != nil {
			failure = err
		}
		return order
	}
	cuts = slices.SortedFunc(slices.Values(cuts), compare)
	cuts = slices.CompactFunc(cuts, func(a, b Real) bool { return compare(a, b) == 0 })
	if failure != nil {
		return nil, failure
	}
	lowest, _ := cuts[0].Bounds()
	points := []Real{floorPlus(lowest, -1), cuts[0]}
	for i, cut := range cuts[1:] {
		r, err := Between(ctx, cuts[i], cut)
		if err != nil {
			return nil, err
		}
		points = append(points, FromRat(r), cut)
	}
	_, highest := cuts[len(cuts)-1].Bounds()
	return append(points, floorPlus(highest, 1)), nil
}

func floorPlus(r *big.Rat, step int64) Real {
	n := new(big.Int).Div(r.Num(), r.Denom())
	return FromRat(new(big.Rat).SetInt(n.Add(n, big.NewInt(step))))
}
