package normal

import (
	"math/big"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/poly"
)

// Khayyam returns the normal form of a cubic with p ≠ 0: z³ + z = Level ≥ 0,
// which is the circle's, or z³ − z = Level ≤ 0, which is the hyperbola's. A
// double root of the second is at 1/√3, and its span is (0, 1).
func Khayyam(p poly.Poly) (f Form, ok bool) {
	if p.Degree() != 3 {
		return f, false
	}
	cubic := closed.NewCubic(p)
	sign := cubic.SignOfP()
	if sign == 0 {
		return f, false
	}
	size := new(big.Rat).Abs(cubic.P())
	f = Plain(poly.Ints(1, 0, int64(sign), 0))
	f.Scale, f.Shift = closed.Sqrt(size), cubic.Shift()
	f.Level = f.Scale.Times(new(big.Rat).Quo(cubic.Q(), power(size, 2))).Neg()
	if f.Level.Sign() == -sign { // z → −z
		f.Scale, f.Level = f.Scale.Neg(), f.Level.Neg()
	}
	zero, one, minusOne := rat(0, 1), rat(1, 1), rat(-1, 1)
	switch {
	case f.Level.Sign() == 0 && sign > 0:
		f.setSpans([]Span{{zero, zero}})
	case f.Level.Sign() == 0:
		f.setSpans([]Span{{minusOne, minusOne}, {zero, zero}, {one, one}})
	case sign > 0:
		f.setSpans([]Span{f.circleSpan()})
	case cubic.Discriminant().Sign() < 0:
		f.setSpans([]Span{{nil, minusOne}})
	case cubic.Discriminant().Sign() == 0:
		f.setSpans([]Span{{nil, minusOne}, {zero, one}})
	default:
		// The two positive roots have 1/√3 between them, and so a rational near it.
		between := closed.Sqrt(rat(1, 3))
		middle := between.Round(1)
		for digits := 2; f.Side(middle) >= 0; digits *= 2 {
			middle = between.Round(digits)
		}
		f.setSpans([]Span{{nil, minusOne}, {zero, middle}, {middle, one}})
	}
	return f, true
}

// circleSpan returns the half of the circle's diameter, from 0 to Level, that
// holds the root, with irrational ends rounded. The root is right of the
// centre when Level < 2, and left of it when Level > 2.
func (f Form) circleSpan() Span {
	side := f.Level.Plus(rat(-2, 1)).Sign()
	if side == 0 {
		return Span{rat(1, 1), rat(1, 1)}
	}
	for digits := 3; ; digits *= 2 {
		end, ok := f.Level.Rat()
		if !ok {
			end = f.Level.Round(digits)
		}
		span := Span{new(big.Rat).Quo(end, rat(2, 1)), end}
		if side > 0 {
			span = Span{rat(0, 1), span.From}
		}
		if f.Side(span.From) < 0 && f.Side(span.To) > 0 {
			return span
		}
	}
}
