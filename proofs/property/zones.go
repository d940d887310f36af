package property

// What rounding can do to the real roots of p = Σ aₖxᵏ.
//
// Let each aₖ change by at most ε|aₖ|. Then p(x) changes by at most ε Σ |aₖ||x|ᵏ, and
// by any amount up to that. So x is a root of one of these polynomials exactly when
// |p(x)| ≤ ε Σ |aₖ||x|ᵏ. On each side of 0, the two bounds are polynomials, and such x
// fill closed intervals between their roots: the zones. If p has opposite signs on the
// two sides of a zone, then so has every changed polynomial, and a root stays there. If
// not, a change can remove the roots in the zone, or make some.
//
// A coefficient that is 0 stays 0, so a root at 0 neither moves nor goes.

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/roots"
)

// A zone is an interval in which rounding the coefficients can put a root.
type zone struct {
	from, to  float64
	keepsRoot bool // however they are rounded
}

// nearest returns the point of z that is nearest to x.
func (z zone) nearest(x float64) float64 { return min(max(x, z.from), z.to) }

// roundingOf returns ε for a degree n. It is 8n roundings of a float64, four times
// what Horner's rule can lose in finding one value.
func roundingOf(degree int) *big.Rat { return big.NewRat(int64(8*degree), 1<<53) }

// zonesOf returns the zones of p, which is not 0.
func zonesOf(ctx context.Context, p poly.Poly) (zones []zone, err error) {
	coeffs, epsilon := p.Coeffs(), roundingOf(p.Degree())
	for coeffs[len(coeffs)-1].Sign() == 0 {
		coeffs, zones = coeffs[:len(coeffs)-1], []zone{{keepsRoot: true}}
	}
	p = poly.New(coeffs...)
	for _, side := range []int{-1, 1} {
		sizes := make([]*big.Rat, len(coeffs))
		for i, c := range coeffs {
			sizes[i] = mul(new(big.Rat).Abs(c), pow(big.NewRat(int64(side), 1), len(coeffs)-1-i))
		}
		slack := poly.New(sizes...).Scale(epsilon)
		found, err := zonesOnSide(ctx, p.Sub(slack), p.Add(slack), side)
		if zones = append(zones, found...); err != nil {
			return nil, err
		}
	}
	return zones, nil
}

// zonesOnSide returns the intervals on which low ≤ 0 ≤ high, among the x with the sign of side.
// They hold neither 0 nor any x far from it.
func zonesOnSide(ctx context.Context, low, high poly.Poly, side int) (zones []zone, err error) {
	ends, err := roots.OfAny(ctx, low, high)
	if err != nil {
		return nil, err
	}
	points, err := roots.Around(ctx, append(ends, roots.Real{}))
	// sign is that of all the polynomials between low and high, or 0 if they differ.
	sign := func(x *big.Rat) int { return (low.Eval(x).Sign() + high.Eval(x).Sign()) / 2 }
	before, from := 0, 0 // the sign in the last piece outside the zones, and the cut at which that ended
	for i := 0; i < len(points); i += 2 {
		x, _ := points[i].Rat()
		if x.Sign() != side || sign(x) == 0 {
			continue
		}
		if before != 0 {
			zones = append(zones, zone{points[from].Float64(), points[i-1].Float64(), sign(x) != before})
		}
		before, from = sign(x), i+1
	}
	return zones, err
}
