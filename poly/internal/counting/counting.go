// Package counting computes factorials and binomial coefficients, within limits.
package counting

import (
	"fmt"
	"math/big"

	"github.com/tusi/tusi/poly/expr"
)

const (
	maxFactors = 100_000   // of one number
	maxBits    = 1 << 22   // of the factors of one number together
	maxTotal   = 3_000_000 // factors of all the numbers of a formula
)

// A Counter computes the numbers of one formula, and bounds the work on them all.
type Counter struct{ factors int64 }

// Value returns the value of e, a factorial or a binomial coefficient, from those of
// its arguments. The first is not negative. An error is a limit, placed at e.
func (c *Counter) Value(e expr.Expr, args []*big.Int) (*big.Int, error) {
	n := args[0]
	if e.Kind() == expr.KindFactorial {
		return c.falling(e, n, n)
	}
	k := args[1]
	if rest := new(big.Int).Sub(n, k); rest.Cmp(k) < 0 {
		k = rest
	}
	if k.Sign() < 0 {
		return new(big.Int), nil
	}
	ordered, err := c.falling(e, n, k)
	if err != nil {
		return nil, err
	}
	return ordered.Quo(ordered, descending(k, 0, k.Int64())), nil
}

// falling returns n(n − 1)⋯(n − k + 1).
func (c *Counter) falling(e expr.Expr, n, k *big.Int) (*big.Int, error) {
	var limit string
	switch {
	case k.Cmp(big.NewInt(maxFactors)) > 0:
		limit = fmt.Sprint(maxFactors, " factors")
	case k.Int64()*int64(n.BitLen()) > maxBits:
		limit = fmt.Sprint(maxBits, " bits in its factors")
	case c.factors+k.Int64() > maxTotal:
		limit = fmt.Sprint(maxTotal, " factors in one formula")
	default:
		c.factors += k.Int64()
		return descending(n, 0, k.Int64()), nil
	}
	return nil, e.Errorf(expr.ErrLimit, "a factorial or a binomial coefficient is past the limit of %s", limit)
}

// descending multiplies n − i for from ≤ i < to, by halves.
func descending(n *big.Int, from, to int64) *big.Int {
	const few = 16
	if to-from > few {
		product := descending(n, from, (from+to)/2)
		return product.Mul(product, descending(n, (from+to)/2, to))
	}
	product, factor := big.NewInt(1), new(big.Int)
	for i := from; i < to; i++ {
		product.Mul(product, factor.Sub(n, factor.SetInt64(i)))
	}
	return product
}
