package isolate

// A floating-point filter: Rolle's method in float64, for small polynomials
// whose roots are simple and well apart. It trusts the sign of a computed
// value only when that exceeds a proved bound on its error, and otherwise
// gives up, leaving the polynomial to the general methods.
//
// With u = 2^-53 and S = Σ|c_i|·x^i, a coefficient of a derivative is off by
// at most 9 roundings, and Horner's rule adds at most 16, so a value is off by
// less than 32·u·S. The limits on degree and size keep every S between 1 and
// 2^1000, away from underflow and overflow.

import (
	"math"
	"math/big"
)

const (
	filterDegree = 8
	filterHeight = 90
	// filterNoise is 64·u: twice the bound on a value's error, relative to S.
	filterNoise = 0x1p-47
	// filterBits is the precision of the filter's brackets: each is less than
	// 2^(3-filterBits) of its lower end wide.
	filterBits = 42
	// filterChange bounds, relative to S, the error of a value plus its change
	// across such a bracket, where the slope is at most 8·S/x.
	filterChange = 0x1p-34
)

// A shadow is a polynomial in float64, from a non-zero constant term up.
type shadow []float64

// A span holds a simple root of a shadow, and no other.
type span struct {
	lo, hi float64
	below  int // the sign at lo
}

// filter returns the positive roots of f, if it can be sure of them.
func filter(f curve) (roots []Root, sure bool) {
	if f.degree() > filterDegree {
		return nil, false
	}
	var coeffs [filterDegree + 1]float64
	for _, t := range f {
		if t.coeff.BitLen() > filterHeight {
			return nil, false
		}
		coeffs[t.power], _ = t.coeff.Float64()
	}
	spans, n, sure := shadow(coeffs[:f.degree()+1]).roots()
	if !sure {
		return nil, false
	}
	roots = make([]Root, n)
	for i, s := range spans[:n] {
		_, exp := math.Frexp(s.hi)
		exp -= filterBits + 1
		unit := math.Ldexp(1, exp)
		lo, hi := copyPair(big.NewInt(int64(s.lo/unit)), big.NewInt(int64(s.hi/unit)))
		roots[i] = Root{Bracket: Bracket{f: f, lo: lo, hi: hi, exp: exp, below: s.below, gain: filterBits - 6, loss: filterBits}, Multiplicity: 1}
	}
	return roots, true
}

// roots returns the n positive roots of f, rising.
func (f shadow) roots() (roots [filterDegree]span, n int, sure bool) {
	changes := 0
	for i, last := 1, f[0]; i < len(f); i++ {
		if f[i]*last < 0 {
			changes, last = changes+1, f[i]
		}
	}
	if changes == 0 {
		return roots, 0, true
	}
	var turns [filterDegree]span
	var count int
	if changes > 1 {
		var coeffs [filterDegree]float64
		slope := shadow(coeffs[:len(f)-1])
		for i := range slope {
			slope[i] = float64(i+1) * f[i+1]
		}
		for slope[0] == 0 {
			slope = slope[1:]
		}
		if turns, count, sure = slope.roots(); !sure {
			return roots, 0, false
		}
	}
	// By Cauchy's bound, no root is outside these.
	height := 0.0
	for _, c := range f {
		height = max(height, math.Abs(c))
	}
	least, most := math.Abs(f[0])/height/4, 4*height/math.Abs(f[len(f)-1])
	from := span{hi: least, below: signOf(f[0], 0)}
	for i := 0; i <= count; i++ {
		to := span{lo: most, below: signOf(f[len(f)-1], 0)}
		if i < count {
			value, _, size := f.at(turns[i].hi)
			if to = (span{turns[i].lo, turns[i].hi, signOf(value, filterChange*size)}); to.below == 0 {
				return roots, 0, false
			}
		}
		if from.below != to.below {
			if roots[n], sure = f.close(span{from.hi, to.lo, from.below}); !sure {
				return roots, 0, false
			}
			n++
		}
		from = to
	}
	return roots, n, true
}

// close guesses the one root in s, and proves a narrow span around the guess.
func (f shadow) close(s span) (narrow span, sure bool) {
	fraction, exp := math.Frexp(f.guess(s))
	middle, cell := math.Round(fraction*(1<<filterBits)), math.Ldexp(1, exp-filterBits)
	narrow = span{(middle - 1) * cell, (middle + 1) * cell, s.below}
	return narrow, s.lo < narrow.lo && narrow.hi < s.hi && f.sign(narrow.lo) == s.below && f.sign(narrow.hi) == -s.below
}

// guess runs Newton's method, bisecting when a step is astray or the span wide.
func (f shadow) guess(s span) float64 {
	x := math.Sqrt(s.lo * s.hi)
	for range 40 {
		value, slope, _ := f.at(x)
		step := value / slope
		if math.Abs(step) < 0x1p-30*x {
			return x - step
		}
		if signOf(value, 0) == s.below {
			s.lo = x
		} else {
			s.hi = x
		}
		if x -= step; !(s.lo < x && x < s.hi) || s.hi > 4*s.lo {
			x = math.Sqrt(s.lo * s.hi)
		}
	}
	return x
}

// at returns f(x), f′(x) and S.
func (f shadow) at(x float64) (value, slope, size float64) {
	for i := len(f) - 1; i >= 0; i-- {
		value, slope, size = value*x+f[i], slope*x+value, size*x+math.Abs(f[i])
	}
	return value, slope, size
}

// sign returns the sign of f(x), or 0 if rounding may have hidden it.
func (f shadow) sign(x float64) int {
	value, _, size := f.at(x)
	return signOf(value, filterNoise*size)
}

func signOf(value, noise float64) int {
	switch {
	case value > noise:
		return 1
	case value < -noise:
		return -1
	}
	return 0
}
