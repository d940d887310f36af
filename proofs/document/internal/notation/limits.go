package notation

import (
	"math"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/probe"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// Limits on one relation. They are on its size, so that results do not depend on the machine.
const (
	maxParts  = 4000 // with definitions written out
	maxTerms  = 20_000
	maxDegree = 500
	maxBits   = 100_000
)

// Degree returns a rough bound on the degree of a formula.
func Degree(e expr.Expr) float64 { return bulkOf(e).degree }

// Heavy reports whether a relation is past the limits.
func Heavy(r expr.Relation) bool {
	if slip.Parts(r.Difference(), maxParts) > maxParts {
		return true
	}
	b := bulkOf(r.Difference())
	if !(b.degree <= maxDegree && b.bits <= maxBits) {
		return true
	}
	return b.terms > maxTerms && monomials(b.degree, float64(len(r.Difference().Variables()))) > maxTerms
}

// A bulk is a rough bound on a formula multiplied out.
type bulk struct{ terms, degree, bits float64 }

// monomials returns the number of monomials of at most that degree in n variables.
func monomials(degree, n float64) float64 {
	whole, _ := math.Lgamma(degree + n + 1)
	a, _ := math.Lgamma(degree + 1)
	b, _ := math.Lgamma(n + 1)
	return math.Exp(whole - a - b)
}

func bulkOf(e expr.Expr) bulk {
	switch e.Kind() {
	case expr.KindNumber:
		r, _ := e.Rat()
		return bulk{1, 0, float64(r.Num().BitLen() + r.Denom().BitLen() - 1)}
	case expr.KindVariable, expr.KindSymbol:
		return bulk{1, 1, 0}
	case expr.KindNamed:
		return bulkOf(e.Arg(0))
	case expr.KindAdd:
		var sum bulk
		for _, term := range e.Args() {
			b := bulkOf(term)
			sum = bulk{sum.terms + b.terms, max(sum.degree, b.degree), max(sum.bits, b.bits)}
		}
		return sum
	case expr.KindFactorial, expr.KindBinomial:
		if len(e.Variables()) == 0 { // n! < nⁿ
			n := max(probe.Magnitude(e.Arg(0)), 2)
			return bulk{1, 0, n * math.Log2(n)}
		}
	case expr.KindProduct:
		if length := expr.Sub(e.Arg(1), e.Arg(0)); len(length.Variables()) == 0 {
			term, n := bulkOf(e.Arg(2)), probe.Magnitude(length)+1
			return bulk{monomials(n, term.terms-1), n * term.degree, n * (term.bits + math.Log2(n))}
		}
	case expr.KindPow:
		base, exponent, k := bulkOf(e.Arg(0)), bulkOf(e.Arg(1)), 0.0
		if r, ok := e.Arg(1).Rat(); ok {
			k, _ = r.Abs(r).Float64()
		} else if k = math.Exp2(exponent.bits); exponent.degree > 0 {
			k = min(k, 8) // what is multiplied out is the constant part
		} else {
			k = probe.Magnitude(e.Arg(1))
		}
		k = max(k, 1)
		return bulk{monomials(k, base.terms-1), k * base.degree, k*base.bits + exponent.bits}
	}
	product := bulk{terms: 1}
	for _, factor := range e.Args() {
		b := bulkOf(factor)
		product = bulk{product.terms * b.terms, product.degree + b.degree, product.bits + b.bits}
	}
	return product
}
