package zpoly

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// extreme returns n coefficients at and beside ±2^bits, which make carries.
func extreme(r *rand.Rand, n, bits int) Poly {
	a := make(Poly, n)
	for i := range a {
		a[i] = new(big.Int).Lsh(big.NewInt(r.Int63n(3)-1), uint(bits))
		a[i].Add(a[i], big.NewInt(r.Int63n(3)-1))
	}
	return a.Trim()
}

func TestKroneckerAgreesWithTermByTerm(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	for range 2000 {
		a, b := extreme(r, 1+r.Intn(9), r.Intn(70)), extreme(r, 1+r.Intn(9), r.Intn(70))
		if len(a) > 0 && len(b) > 0 {
			require.Zero(t, a.kronecker(b).Compare(a.termByTerm(b)), "%v × %v", a, b)
		}
	}
}

func TestQuotientLimit(t *testing.T) {
	a := Zeros(100001) // x^100000 - 2^100000
	a[0], a[100000] = new(big.Int).Lsh(big.NewInt(-1), 100000), One
	_, err := a.Quotient(t.Context(), Poly{big.NewInt(-2), One})
	assert.ErrorContains(t, err, "past the limit")
}

func BenchmarkMul(b *testing.B) {
	for _, bits := range []int{20, 500} {
		for _, n := range []int{4, 8, 16, 64} {
			a := extreme(rand.New(rand.NewSource(1)), n, bits)
			for name, mul := range map[string]func(Poly) Poly{"kronecker": a.kronecker, "termByTerm": a.termByTerm} {
				b.Run(fmt.Sprintf("bits=%d/terms=%d/%s", bits, n, name), func(b *testing.B) {
					for b.Loop() {
						mul(a)
					}
				})
			}
		}
	}
}
