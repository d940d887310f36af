package probe

import "math"

// integer returns the integer that b stands for, if it is plainly one.
func (b ball) integer() (float64, bool) {
	n := math.Round(real(b.mid))
	return n, size(b.mid-complex(n, 0)) < 1e-9
}

func factorial(b ball) ball {
	n, ok := b.integer()
	if !ok || n < 0 {
		return undefined
	}
	product := ball{mid: 1}
	for i := 2.0; i <= n && product.finite(); i++ {
		product = product.times(ball{mid: complex(i, 0)})
	}
	return product
}

func binomial(top, bottom ball) ball {
	n, ok := top.integer()
	k, also := bottom.integer()
	switch {
	case !ok || !also || n < 0:
		return undefined
	case k < 0 || k > n:
		return ball{}
	}
	product := ball{mid: 1}
	for i := 1.0; i <= min(k, n-k) && product.finite(); i++ { // which at least doubles it each time
		product = product.times(rounded(complex((n-min(k, n-k)+i)/i, 0), 0))
	}
	return product
}
