package modp

import (
	"iter"
	"math/big"
	"sync"
)

// twoAdicity is the power of two that divides p - 1 for every large prime,
// so that their fields have the roots of unity for fast multiplication.
const twoAdicity = 24

var large struct {
	sync.Mutex
	primes []Field
}

// LargePrimes yields primes just below 2^62, always the same ones.
func LargePrimes() iter.Seq[Field] {
	return func(yield func(Field) bool) {
		for i := 0; yield(largePrime(i)); i++ {
		}
	}
}

func largePrime(i int) Field {
	large.Lock()
	defer large.Unlock()
	for len(large.primes) <= i {
		p := uint64(1)<<62 + 1
		if n := len(large.primes); n > 0 {
			p = uint64(large.primes[n-1])
		}
		for p -= 1 << twoAdicity; !isPrime(p); {
			p -= 1 << twoAdicity
		}
		large.primes = append(large.primes, Field(p))
	}
	return large.primes[i]
}

// PrimesAbove yields the odd primes greater than n in rising order.
func PrimesAbove(n uint64) iter.Seq[Field] {
	return func(yield func(Field) bool) {
		for p := (n + 1) | 1; !isPrime(p) || yield(Field(p)); p += 2 {
		}
	}
}

// isPrime is exact: the Baillie-PSW test has no exception below 2^64.
func isPrime(n uint64) bool { return new(big.Int).SetUint64(n).ProbablyPrime(0) }
