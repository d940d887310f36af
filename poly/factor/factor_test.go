package factor_test

import (
	"context"
	"flag"
	"fmt"
	"math/big"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/internal/polytest"
)

var (
	seed   = flag.Int64("seed", 1, "seed of the polynomials compared with PARI/GP")
	trials = flag.Int("trials", 2000, "number of polynomials compared with PARI/GP")
)

// swinnertonDyer returns the polynomial with the roots ±√p_1 ± √p_2 ± ….
// It is irreducible, yet splits into quadratics or less modulo every prime.
func swinnertonDyer(primes ...int64) poly.Poly {
	x := poly.Ints(1, 0)
	f := x
	for _, prime := range primes {
		p := big.NewRat(prime, 1)
		var a, b poly.Poly // f(x + √p) = a + b·√p
		for _, c := range f.Coeffs() {
			a, b = a.Mul(x).Add(b.Scale(p)).Add(poly.New(c)), b.Mul(x).Add(a)
		}
		f = a.Mul(a).Sub(b.Mul(b).Scale(p))
	}
	return f
}

// requireSmall checks Small against the complete factorization.
func requireSmall(t *testing.T, p poly.Poly, factors []poly.Factor) {
	t.Helper()
	var want, got []string
	for _, f := range factors {
		if f.Poly.Degree() <= 2 {
			want = append(want, polytest.List(f.Poly))
		}
	}
	small, err := factor.Small(t.Context(), p)
	require.NoError(t, err)
	for _, f := range small {
		got = append(got, polytest.List(f))
	}
	require.Equal(t, want, got, polytest.List(p))
}

func TestAgreesWithPARI(t *testing.T) {
	polys := append(polytest.Hard(), polytest.Chebyshev(60), polytest.Wilkinson(45))
	r := rand.New(rand.NewSource(*seed))
	for range *trials {
		polys = append(polys, polytest.Random(r))
	}
	const show = `my(f = factor(p)); print(strjoin(vector(#f~, i, Str(Vec(f[i,1]), "^", f[i,2])), ";"))`
	for i, line := range polytest.GP(t, show, polys) {
		_, factors, err := factor.Of(t.Context(), polys[i])
		require.NoError(t, err)
		var got []string
		for _, f := range factors {
			got = append(got, fmt.Sprintf("[%s]^%d", polytest.List(f.Poly), f.Multiplicity))
		}
		want := strings.FieldsFunc(line, func(r rune) bool { return r == ';' })
		require.ElementsMatch(t, want, got, polytest.List(polys[i]))
		requireSmall(t, polys[i], factors)
	}
}

func TestPlantedFactors(t *testing.T) {
	irreducible := []poly.Poly{ // in the promised order
		poly.Ints(1, -1), poly.Ints(1, 0), poly.Ints(3, 2), poly.Ints(1, -1, -1), poly.Ints(1, 0, 1),
		poly.Ints(1e12, 0, -7), poly.Ints(1, 0, -3, 1), swinnertonDyer(2, 3), poly.Ints(1, 0, 0, 0, 1),
		poly.Ints(1, 0, 0, 0, -1, -1), swinnertonDyer(2, 3, 5),
	}
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	properties.Property("are recovered", prop.ForAll(func(multiplicities []int) bool {
		p := polytest.Of("-4/27")
		var want []poly.Factor
		for i, m := range multiplicities {
			if m > 0 {
				p, want = p.Mul(polytest.Power(irreducible[i], m)), append(want, poly.Factor{Poly: irreducible[i], Multiplicity: m})
			}
		}
		content, got, err := factor.Of(t.Context(), p)
		requireSmall(t, p, want)
		return err == nil && content.RatString() == "-4/27" && slices.EqualFunc(want, got, func(f, g poly.Factor) bool {
			return f.Poly.Equal(g.Poly) && f.Multiplicity == g.Multiplicity
		})
	}, gen.SliceOfN(len(irreducible), gen.IntRange(0, 2))))
	properties.TestingRun(t)
}

func degrees(t testing.TB, p poly.Poly) []int {
	t.Helper()
	_, factors, err := factor.Of(t.Context(), p)
	require.NoError(t, err)
	var degrees []int
	for _, f := range factors {
		degrees = append(degrees, f.Poly.Degree())
	}
	return degrees
}

func TestManyModularFactors(t *testing.T) {
	one := poly.Ints(1)
	assert.Equal(t, []int{64}, degrees(t, swinnertonDyer(2, 3, 5, 7, 11, 13)))
	assert.Equal(t, []int{16, 32}, degrees(t, swinnertonDyer(2, 3, 5, 7, 11).Mul(swinnertonDyer(3, 5, 7, 13))))
	assert.Equal(t, []int{1, 2, 4, 6, 8, 12, 24, 48}, degrees(t, polytest.X(105).Sub(one)))
	assert.Equal(t, []int{4, 8}, degrees(t, polytest.X(12).Add(one)))
	assert.Equal(t, degrees(t, polytest.X(120).Sub(one)), degrees(t, polytest.X(120).Shift(big.NewRat(1, 1)).Sub(one)))
}

func TestDegree100000(t *testing.T) {
	x := polytest.X(100000)
	assert.Len(t, degrees(t, x.Sub(poly.Ints(1))), 36)
	assert.Equal(t, []int{100000}, degrees(t, x.Sub(poly.Ints(2))))

	p := x.Add(polytest.X(37123)).Add(poly.Ints(1, 1)).Mul(poly.Ints(3, 0, -2))
	_, _, err := factor.Of(t.Context(), x.Add(poly.Ints(1, 1)))
	assert.ErrorContains(t, err, "limit of 5000")
	small, err := factor.Small(t.Context(), p)
	require.NoError(t, err)
	require.Len(t, small, 2)
	assert.Equal(t, "1, 1; 3, 0, -2", polytest.List(small[0])+"; "+polytest.List(small[1]))
}

func TestZeroAndConstants(t *testing.T) {
	_, _, err := factor.Of(t.Context(), poly.Poly{})
	assert.ErrorIs(t, err, poly.ErrZero)
	_, err = factor.Small(t.Context(), poly.Poly{})
	assert.ErrorIs(t, err, poly.ErrZero)
	assert.Empty(t, degrees(t, poly.Ints(-5)))
	requireSmall(t, poly.Ints(-5), nil)
}

func TestStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, _, err := factor.Of(ctx, swinnertonDyer(2, 3, 5))
	assert.ErrorIs(t, err, context.Canceled)
	_, err = factor.Small(ctx, swinnertonDyer(2, 3, 5))
	assert.ErrorIs(t, err, context.Canceled)
}

func BenchmarkOf(b *testing.B) {
	r := rand.New(rand.NewSource(1))
	for _, c := range []struct {
		name string
		p    poly.Poly
	}{
		{"SwinnertonDyer128", swinnertonDyer(2, 3, 5, 7, 11, 13, 17)},
		{"Chebyshev500", polytest.Chebyshev(500)},
		{"Wilkinson200", polytest.Wilkinson(200)},
		{"Random500", polytest.Dense(r, 250, 1000).Mul(polytest.Dense(r, 250, 1000))},
		{"Trinomial1001", polytest.X(1001).Sub(polytest.X(1000)).Add(polytest.Of("1/5000"))},
		{"Binomial360", polytest.X(360).Sub(poly.Ints(1 << 60))},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				degrees(b, c.p)
			}
		})
	}
}
