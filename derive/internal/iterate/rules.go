package iterate

import (
	"math/big"

	"github.com/tusi/tusi/derive/internal/closed"
)

// Bisection tries the middle of the bracket.
var Bisection = Rule{kind: "midpoint", next: (*search).middle}

// Newton starts in the middle, and then follows the tangent at the last point.
var Newton = Rule{kind: "tangent", guarded: true, next: func(s *search) *big.Rat {
	if s.last == nil {
		return nil
	}
	slope := s.form.Curve.Derivative().Eval(s.last)
	if slope.Sign() == 0 {
		return nil
	}
	return sub(s.last, quo(s.value(s.last), slope))
}}

// Table looks the level up in the coarsest decimal table that has entries
// inside the bracket. It tries the middle one of them, as one opens a book.
var Table = Rule{kind: "entry", next: func(s *search) *big.Rat {
	for k := closed.Exponent(sub(s.upper, s.lower)) + 1; ; k-- {
		if entry := closed.Nearest(s.middle(), closed.TenTo(k)); s.lower.Cmp(entry) < 0 && entry.Cmp(s.upper) < 0 {
			return entry
		}
	}
}}

// Chord is Khayyam's rule for z³ + σz = level, with σ = ±1. The parabola
// y = z² meets the conic y² + σz² = level·z at the roots. The chord of the
// parabola over the bracket (A, B) is y = (A + B)z − AB, and it meets the conic
// where
//
//	((A + B)² + σ)z² − (level + 2AB(A + B))z + A²B² = 0.
//
// At A and B this quadratic is z(z³ + σz − level), so just one of its roots
// lies between them. The other is usually positive too, and is not wanted.
var Chord = Rule{kind: "chord", guarded: true, next: func(s *search) *big.Rat {
	slope, offset := add(s.lower, s.upper), mul(s.lower, s.upper)
	a := add(mul(slope, slope), s.form.Curve.Coeff(1))
	b := add(half(s.level), mul(offset, slope))
	c := mul(offset, offset)
	// The roots of az² − 2bz + c are w/a and c/w, for w = b ± √(b² − ac).
	square := new(big.Float).SetPrec(uint(4 * s.digits)).SetRat(sub(mul(b, b), mul(a, c)))
	if square.Sign() < 0 {
		return nil
	}
	root, _ := square.Sqrt(square).Rat(nil)
	w := add(b, root)
	if b.Sign() < 0 {
		w = sub(b, root)
	}
	for _, fraction := range [][2]*big.Rat{{w, a}, {c, w}} {
		if fraction[1].Sign() == 0 {
			continue
		}
		if z := quo(fraction[0], fraction[1]); z.Sign() != 0 && s.lower.Cmp(z) <= 0 && z.Cmp(s.upper) <= 0 {
			return z
		}
	}
	return nil
}}
