package solve

// The bounds that isolation leaves are exact but arbitrary. Since every root
// is known, they can be widened to simpler ones that still hold one root each.

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/poly/roots"
)

// writeBounds sets Lower and Upper of root i. Bounds with far more digits than
// it takes to tell the roots apart are rounded outward.
func writeBounds(all []Root, i int) {
	const longBits, spareDigits = 128, 12
	lower, upper := all[i].Real.Bounds()
	if lower.Denom().BitLen() > longBits && lower.Cmp(upper) != 0 {
		unit := closed.TenTo(closed.Exponent(clearance(all, i)) - spareDigits)
		lower, upper = closed.Floor(lower, unit), closed.Floor(upper, unit)
		upper.Add(upper, unit)
	}
	all[i].Lower, all[i].Upper = lower.RatString(), upper.RatString()
}

// clearance returns a positive number that is at most the distance from root i
// to any other and, unless the root is 0, at most its size.
func clearance(all []Root, i int) *big.Rat {
	lower, upper := all[i].Real.Bounds()
	room := big.NewRat(1, 1)
	if lower.Sign() > 0 {
		room.Set(lower)
	} else if upper.Sign() < 0 {
		room.Neg(upper)
	}
	for _, j := range []int{i - 1, i} {
		if j >= 0 && j+1 < len(all) {
			_, below := all[j].Real.Bounds()
			above, _ := all[j+1].Real.Bounds()
			if gap := above.Sub(above, below); gap.Cmp(room) < 0 {
				room = gap
			}
		}
	}
	return room
}

// roomySpan returns an interval with simple ends that holds root i alone.
func (s Solution) roomySpan(ctx context.Context, i int) normal.Span {
	lower, upper := s.all[i].Real.Bounds()
	end := func(own *big.Rat, neighbour int, direction int64) *big.Rat {
		// Go as far as the next multiple of the coarsest power of ten that stops short of the neighbour.
		flip := big.NewRat(-direction, 1)
		for k := closed.Exponent(own); ctx.Err() == nil; k-- {
			unit := closed.TenTo(k)
			r := closed.Floor(new(big.Rat).Mul(own, flip), unit)
			if r.Mul(r, flip); r.Cmp(own) == 0 {
				r.Sub(r, unit.Mul(unit, flip))
			}
			if neighbour < 0 || neighbour == len(s.all) {
				return r
			}
			if side, err := s.all[neighbour].Real.Cmp(ctx, roots.FromRat(r)); err != nil || int64(side) == direction {
				return r
			}
		}
		return own
	}
	return normal.Span{From: end(lower, i-1, -1), To: end(upper, i+1, 1)}
}
