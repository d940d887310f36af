package descent

import (
	"math"
	"math/big"
)

// Simplest returns the first convergent of x that is within tolerance of it. It
// returns 0 for an x that is not finite.
func Simplest(x, tolerance float64) *big.Rat {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return new(big.Rat)
	}
	size := math.Abs(x)
	p, q, lastP, lastQ := math.Floor(size), 1.0, 1.0, 0.0
	for rest := size - p; math.Abs(p/q-size) > tolerance && rest > 0 && q < 1e15; {
		whole := math.Floor(1 / rest)
		rest = 1/rest - whole
		p, q, lastP, lastQ = whole*p+lastP, whole*q+lastQ, p, q
	}
	if math.IsInf(q, 0) || math.IsInf(p, 0) {
		return new(big.Rat).SetFloat64(x)
	}
	r := new(big.Rat).SetFloat64(math.Copysign(p, x))
	return r.Quo(r, new(big.Rat).SetFloat64(q))
}
