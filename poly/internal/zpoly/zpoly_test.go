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
	a := Zeros(100001) // 2^100000·(x^100000 - 1)
	a[100000] = new(big.Int).Lsh(One, 100000)
	a[0] = new(big.Int).Neg(a[100000])
	_, err := a.Quotient(t.Context(), Poly{big.NewInt(-1), One})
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

func randomInt(r *rand.Rand, bits int) *big.Int {
	return new(big.Int).Rand(r, new(big.Int).Lsh(One, uint(bits)))
}

func TestIntGCDAgreesWithMathBig(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	for _, bits := range [][3]int{{1, halvingBits + 999, halvingBits + 999}, {halvingBits, 70, 9000}, {5000, halvingBits, halvingBits + 50000}} {
		common := new(big.Int).SetBit(randomInt(r, bits[0]), 0, 1)
		x, y := new(big.Int).Mul(common, randomInt(r, bits[1])), new(big.Int).Mul(common, randomInt(r, bits[2]))
		assert.Zero(t, new(big.Int).GCD(nil, nil, x, y).Cmp(IntGCD(x.Neg(x), y)), bits)
	}
}

func BenchmarkIntGCD(b *testing.B) {
	r := rand.New(rand.NewSource(1))
	for _, bits := range []int{1 << 18, 1 << 19, 1 << 21} {
		x, y := randomInt(r, bits), randomInt(r, bits)
		for name, gcd := range map[string]func(){"halving": func() { IntGCD(x, y) }, "big": func() { new(big.Int).GCD(nil, nil, x, y) }} {
			b.Run(fmt.Sprintf("bits=%d/%s", bits, name), func(b *testing.B) {
				for b.Loop() {
					gcd()
				}
			})
		}
	}
}
