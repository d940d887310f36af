// Package window chooses what part of a curve to draw, and in what units, so
// that a figure's numbers are moderate at any scale. It decides nothing.
package window

import (
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/poly"
)

// An Axis shows a value v at (v − Origin)/10^Exponent, from Min to Max.
type Axis struct {
	Origin   *big.Rat
	Exponent int
	Min, Max float64
}

// Place returns where the axis shows v.
func (a Axis) Place(v *big.Rat) float64 {
	r := new(big.Rat).Sub(v, a.Origin)
	f, _ := r.Mul(r, closed.TenTo(-a.Exponent)).Float64()
	return f
}

// A View is two axes and points of a curve.
type View struct {
	X, Y    Axis
	Samples []struct{ X, Y float64 }
}

const (
	pieces   = 160
	maxTerms = 101
	maxBits  = 1 << 16 // of the curve's values and of the places in view
)

// Around returns a view of a curve that holds the level and the places on the
// horizontal axis. It reports false if the curve is too costly to sample.
func Around(curve poly.Poly, level *big.Rat, places []*big.Rat) (v View, ok bool) {
	if len(places) == 0 {
		places = []*big.Rat{big.NewRat(-1, 1), big.NewRat(1, 1)}
	}
	low, high := slices.MinFunc(places, (*big.Rat).Cmp), slices.MaxFunc(places, (*big.Rat).Cmp)
	if low.Cmp(high) == 0 { // one place: show it with its mirror image
		if high = new(big.Rat).Abs(high); high.Sign() == 0 {
			high.SetInt64(1)
		}
		low = new(big.Rat).Neg(high)
	}
	v.X = span(low, high, true)
	size := max(closed.Exponent(low), closed.Exponent(high), -closed.Exponent(high), 1)
	cancelled := max(0, closed.Exponent(v.X.Origin)-v.X.Exponent)
	f, ok := newSampler(curve, cancelled)
	if !ok || 3*size*curve.Degree() > maxBits {
		return v, false
	}

	origin, unit := f.float(v.X.Origin), f.float(closed.TenTo(v.X.Exponent))
	from, to := v.X.Place(low), v.X.Place(high)
	v.Samples = make([]struct{ X, Y float64 }, pieces+1)
	values := make([]*big.Float, len(v.Samples))
	inner := []*big.Float{f.float(level), new(big.Float)}
	for i := range values {
		at := v.X.Min + (v.X.Max-v.X.Min)*float64(i)/pieces
		x := new(big.Float).SetPrec(f.bits).SetFloat64(at)
		v.Samples[i].X, values[i] = at, f.at(x.Add(x.Mul(x, unit), origin))
		if from <= at && at <= to {
			inner = append(inner, values[i])
		}
	}
	bottom, _ := slices.MinFunc(inner, (*big.Float).Cmp).Rat(nil)
	top, _ := slices.MaxFunc(inner, (*big.Float).Cmp).Rat(nil)
	if bottom.Cmp(top) == 0 {
		return v, false
	}
	v.Y = span(bottom, top, false)
	unit = f.float(closed.TenTo(-v.Y.Exponent))
	for i, value := range values {
		y, _ := value.Mul(value, unit).Float64()
		far := 100 * (v.Y.Max - v.Y.Min)
		v.Samples[i].Y = math.Max(-far, math.Min(y, far))
	}
	return v, true
}

// span returns an axis for low < high, with a margin on each side.
func span(low, high *big.Rat, movable bool) Axis {
	a := Axis{Origin: new(big.Rat)}
	k := closed.Exponent(new(big.Rat).Sub(high, low))
	if k < -2 || k > 3 {
		a.Exponent = k
	}
	if movable && low.Sign() == high.Sign() && closed.Exponent(low) > k+1 {
		a.Origin = closed.Nearest(low, closed.TenTo(k+1))
	}
	from, to := a.Place(low), a.Place(high)
	margin := (to - from) / 5
	if !movable {
		margin *= 2
	}
	a.Min, a.Max = from-margin, to+margin
	return a
}

// A sampler evaluates a polynomial, term by term, in floating point that is
// wide enough for the digits that cancel.
type sampler struct {
	bits   uint
	powers []int // falling
	coeffs []*big.Float
}

func newSampler(p poly.Poly, cancelledDigits int) (s sampler, ok bool) {
	for k := p.Degree(); k >= 0; k-- {
		if p.Coeff(k).Sign() != 0 || k == 0 {
			s.powers = append(s.powers, k)
		}
	}
	s.bits = uint(56 + 4*len(s.powers)*(1+cancelledDigits))
	if len(s.powers) > maxTerms || s.bits > maxBits {
		return s, false
	}
	for _, k := range s.powers {
		s.coeffs = append(s.coeffs, s.float(p.Coeff(k)))
	}
	return s, true
}

func (s sampler) float(r *big.Rat) *big.Float { return new(big.Float).SetPrec(s.bits).SetRat(r) }

func (s sampler) at(x *big.Float) *big.Float {
	v, square := new(big.Float).Copy(s.coeffs[0]), new(big.Float)
	for i := 1; i < len(s.powers); i++ {
		square.Copy(x)
		for gap := s.powers[i-1] - s.powers[i]; gap > 0; gap >>= 1 {
			if gap&1 == 1 {
				v.Mul(v, square)
			}
			if gap > 1 {
				square.Mul(square, square)
			}
		}
		v.Add(v, s.coeffs[i])
	}
	return v
}
