package multi

import (
	"fmt"

	"github.com/tusi/tusi/poly/expr"
)

// Limits on one value, and on the products of terms in one operation.
const (
	maxTerms  = 250_000
	maxDegree = 10_000_000
	maxBits   = 1 << 23 // in one coefficient
	maxTotal  = 1 << 29 // bits in all coefficients
	maxWork   = 5_000_000
)

// What an operation returns in place of a value that is past a limit.
var (
	tooManyTerms = past("expanded, the formula has over %d terms", maxTerms)
	tooHigh      = past("the degree is over %d", maxDegree)
	tooLong      = past("a number has over %d bits", maxBits)
	tooBulky     = past("expanded, the formula has over %d bits", maxTotal)
	tooMuchWork  = past("expanding the formula takes over %d products of terms", maxWork)
)

func past(format string, limit int) Poly {
	return Poly{err: fmt.Errorf("%w: "+format, expr.ErrLimit, limit)}
}

// fits reports whether a value of this size is within the limits. If not, it
// returns what stands in for the value.
func fits(terms, degree, bits float64) (Poly, bool) {
	switch {
	case degree > maxDegree:
		return tooHigh, false
	case bits > maxBits:
		return tooLong, false
	case terms > maxTerms:
		return tooManyTerms, false
	case terms*bits > maxTotal:
		return tooBulky, false
	}
	return Poly{}, true
}
