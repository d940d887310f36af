package factor

// x^n - 1 is the product of the cyclotomic polynomials Φ_d for d dividing n,
// which are irreducible, and x^n + 1 is (x^2n - 1)/(x^n - 1). By Möbius
// inversion, Φ_d = ±∏ (1 - x^(d/s))^μ(s) over the square-free s dividing d.

import (
	"math/big"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// cyclotomics returns the irreducible factors of x^n + sign.
func cyclotomics(n, sign int) []zpoly.Poly {
	var factors []zpoly.Poly
	for d := 1; d <= 2*n; d++ {
		if 2*n%d == 0 && (n%d == 0) == (sign < 0) {
			factors = append(factors, cyclotomic(d))
		}
	}
	return factors
}

// cyclotomic returns Φ_d, as a power series cut off at its degree.
func cyclotomic(d int) zpoly.Poly {
	times, over := []int{d}, []int(nil) // the d/s with μ(s) = 1, and with -1
	degree := d
	for p, rest := 2, d; rest > 1; p++ {
		if rest%p != 0 {
			continue
		}
		for rest%p == 0 {
			rest /= p
		}
		degree -= degree / p
		times, over = append(times, divided(over, p)...), append(over, divided(times, p)...)
	}
	series := make([]big.Int, degree+1)
	series[0].SetInt64(1)
	for _, k := range times {
		for i := degree; i >= k; i-- {
			series[i].Sub(&series[i], &series[i-k])
		}
	}
	for _, k := range over {
		for i := k; i <= degree; i++ {
			series[i].Add(&series[i], &series[i-k])
		}
	}
	a := make(zpoly.Poly, len(series))
	for i := range a {
		a[i] = &series[i]
	}
	_, a = a.Primitive()
	return a
}

func divided(numbers []int, by int) []int {
	quotients := make([]int, len(numbers))
	for i, n := range numbers {
		quotients[i] = n / by
	}
	return quotients
}
