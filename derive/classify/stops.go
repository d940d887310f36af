package classify

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// mostSteps is into how many equal steps the range of the parameter is cut, at most.
const mostSteps = 100

// stops returns [Member.Stops].
func (f family) stops() (stops []Stop, err error) {
	var values []roots.Real
	for _, k := range f.cuts {
		values = append(values, k.Real)
	}
	around, err := roots.Around(f.ctx, values)
	if err != nil {
		return nil, err
	}
	grid, err := f.grid()
	if err != nil {
		return nil, err
	}
	all, err := distinct(f.ctx, append(values, grid...))
	for i := 0; i < len(all) && err == nil; i++ {
		var s Stop
		s, err = f.stopAt(all[i], f.written(all[i]))
		stops = append(stops, s)
	}
	for i := 2; i+1 < len(around) && err == nil; i += 2 { // two cuts may have no round number between them
		var s Stop
		s, err = f.stopAt(around[i], f.written(around[i]))
		if at, has := slices.BinarySearchFunc(stops, s, func(a, b Stop) int { return a.Case - b.Case }); !has {
			stops = slices.Insert(stops, at, s)
		}
	}
	return stops, err
}

// grid returns round numbers, evenly spaced over the cuts and a half of their span on each side.
func (f family) grid() (values []roots.Real, err error) {
	low, high := big.NewRat(-2, 1), big.NewRat(2, 1)
	if len(f.cuts) > 0 {
		low, _ = new(big.Rat).SetString(f.cuts[0].Decimal)
		high, _ = new(big.Rat).SetString(f.cuts[len(f.cuts)-1].Decimal)
	}
	if low == nil || high == nil {
		return nil, errTooLarge
	}
	margin := new(big.Rat).Sub(high, low)
	if margin.Quo(margin, big.NewRat(2, 1)); margin.Sign() == 0 {
		if margin.Abs(low); margin.Sign() == 0 {
			margin.SetInt64(2)
		}
	}
	low.Sub(low, margin)
	high.Add(high, margin)
	least := new(big.Rat).Sub(high, low)
	least.Quo(least, big.NewRat(mostSteps, 1))
	step := closed.TenTo(closed.Exponent(least))
	for _, factor := range []*big.Rat{big.NewRat(2, 1), big.NewRat(5, 2), big.NewRat(2, 1)} {
		if step.Cmp(least) < 0 {
			step = new(big.Rat).Mul(step, factor)
		}
	}
	for t := closed.Floor(low, step); t.Cmp(high) <= 0; t = new(big.Rat).Add(t, step) {
		values = append(values, roots.FromRat(t))
	}
	return values, nil
}

// written returns a cut as the table shows it, and a rational as a decimal if it is one.
func (f family) written(t roots.Real) expr.Expr {
	for _, k := range f.cuts {
		if side, _ := k.Real.Cmp(f.ctx, t); side == 0 {
			return k.shown
		}
	}
	if decimal, isExact, _ := t.Decimal(f.ctx, 2*cutDigits); isExact {
		return phrase.Numeral(decimal)
	}
	r, _ := t.Rat()
	return expr.Num(r)
}

// stopAt finds the case that holds at a value.
func (f family) stopAt(t roots.Real, shown expr.Expr) (Stop, error) {
	s := Stop{Value: shown.String(), shown: shown, real: t}
	for ; !f.Cases[s.Case].end.Infinite; s.Case++ {
		end := f.Cases[s.Case].end
		if side, err := t.Cmp(f.ctx, end.Value); err != nil || side < 0 || side == 0 && end.Closed {
			return s, err
		}
	}
	return s, nil
}

// middleOf returns the middle one among the stops of a case.
func middleOf(stops []Stop, k int) Stop {
	own := slices.DeleteFunc(slices.Clone(stops), func(s Stop) bool { return s.Case != k })
	return own[len(own)/2]
}
