package ring

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Prime is a factor of an integer, with its exponent.
type Prime struct {
	Value *big.Int
	Power int
}

// Trial division goes so far, and is not tried on a longer number.
const largestTrial, longestTried = 1 << 16, 1 << 14

// Primes factors n ≠ 0 by trial division. If it reports false, the last factor
// may not be prime.
func Primes(n *big.Int) (primes []Prime, complete bool) {
	rest := new(big.Int).Abs(n)
	var quotient, remainder big.Int
	for d := int64(2); d <= largestTrial && rest.BitLen() <= longestTried; d += 1 + d&1 {
		if complete = rest.IsInt64() && d*d > rest.Int64(); complete {
			break
		}
		prime := Prime{Value: big.NewInt(d)}
		for quotient.QuoRem(rest, prime.Value, &remainder); remainder.Sign() == 0; quotient.QuoRem(rest, prime.Value, &remainder) {
			rest.Set(&quotient)
			prime.Power++
		}
		if prime.Power > 0 {
			primes = append(primes, prime)
		}
	}
	last := Prime{rest, 1}
	for _, k := range []int{2, 2, 3} {
		if root, ok := RationalRoot(new(big.Rat).SetInt(last.Value), k); ok && !complete {
			last = Prime{root.Num(), last.Power * k}
		}
	}
	if rest.BitLen() > 1 {
		primes = append(primes, last)
	}
	return primes, complete
}

// primesOf returns the factors of |c| ≠ 0, with negative powers below the line.
func (r *Ring) primesOf(c *big.Rat) (factors []multi.Factor) {
	for side, n := range []*big.Int{c.Num(), c.Denom()} {
		primes, _ := Primes(n)
		for _, p := range primes {
			factors = append(factors, multi.Factor{Poly: multi.Const(new(big.Rat).SetInt(p.Value)), Power: p.Power * (1 - 2*side)})
		}
	}
	return factors
}

// RationalRoot returns the real k-th root of c, if it is rational.
func RationalRoot(c *big.Rat, k int) (*big.Rat, bool) {
	x, err := exact.Eval(context.Background(), expr.Root(expr.Num(c), k), nil)
	if err != nil {
		return nil, false
	}
	return x.Rat()
}
