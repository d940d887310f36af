package roots_test

import (
	"math/big"
	"math/rand"
	"testing"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/internal/polytest"
	"github.com/tusi/tusi/poly/roots"
)

func solve(b *testing.B, p poly.Poly, digits int) {
	found, err := roots.Find(b.Context(), p)
	for i := 0; i < len(found) && err == nil; i++ {
		_, _, err = found[i].Decimal(b.Context(), digits)
	}
	if err != nil {
		b.Fatal(err)
	}
}

// tusi returns x^n - x^(n-1) + δ·(n-1)^(n-1)/n^n.
func tusi(n int, delta *big.Rat) poly.Poly {
	form := polytest.X(n).Sub(polytest.X(n - 1))
	return form.Sub(poly.New(form.Eval(big.NewRat(int64(n-1), int64(n)))).Scale(delta))
}

func BenchmarkSolve(b *testing.B) {
	r := rand.New(rand.NewSource(1))
	for _, c := range []struct {
		name   string
		build  func() poly.Poly
		digits int
	}{
		{"Tusi1001", func() poly.Poly { return tusi(1001, big.NewRat(1, 2)) }, 50},
		{"TusiDouble10001", func() poly.Poly { return tusi(10001, big.NewRat(1, 1)) }, 50},
		{"Wilkinson100", func() poly.Poly { return polytest.Wilkinson(100).Add(poly.Ints(1)) }, 50},
		{"Chebyshev500", func() poly.Poly { return polytest.Chebyshev(500) }, 50},
		{"Mignotte100", func() poly.Poly { return polytest.Mignotte(100, 101) }, 50},
		{"Mignotte10000", func() poly.Poly { return polytest.Mignotte(10000, 101) }, 50},
		{"DenseMignotte100", func() poly.Poly { return polytest.Mignotte(100, 101).Shift(big.NewRat(-3, 1)) }, 50},
		{"DenseCluster", func() poly.Poly {
			return polytest.Power(poly.Ints(1, -1, -1), 4).Sub(polytest.Of("1e-20000"))
		}, 50},
		{"Random500", func() poly.Poly { return polytest.Dense(r, 500, 1000) }, 50},
		{"Random3000", func() poly.Poly { return polytest.Dense(r, 3000, 1000) }, 50},
		{"Cubic100000Digits", func() poly.Poly { return poly.Ints(1, 0, -3, 1) }, 100000},
	} {
		b.Run(c.name, func(b *testing.B) {
			for p := c.build(); b.Loop(); {
				solve(b, p, c.digits)
			}
		})
	}
}

func BenchmarkCubic(b *testing.B) {
	r := rand.New(rand.NewSource(1))
	cubics := make([]poly.Poly, 1000)
	for i := range cubics {
		cubics[i] = polytest.Dense(r, 3, 1000)
	}
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		solve(b, cubics[i%len(cubics)], 30)
	}
}
