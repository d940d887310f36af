package roots_test

import (
	"context"
	"math"
	"math/big"
	"math/rand"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/internal/polytest"
	"github.com/tusi/tusi/poly/roots"
)

func find(t testing.TB, p poly.Poly) []roots.Root {
	t.Helper()
	found, err := roots.Find(t.Context(), p)
	require.NoError(t, err)
	return found
}

func compare(t *testing.T, x, y roots.Real) int {
	t.Helper()
	c, err := x.Cmp(t.Context(), y)
	require.NoError(t, err)
	return c
}

// summary writes each root to 15 digits, with a mark for each repetition.
func summary(t *testing.T, p poly.Poly) string {
	t.Helper()
	var words []string
	for _, r := range find(t, p) {
		words = append(words, decimal(t, r.Real, 15)+strings.Repeat("'", r.Multiplicity-1))
	}
	return strings.Join(words, " ")
}

func TestHardCases(t *testing.T) {
	want := []string{
		"-0.941627042670527 0.423240227972246 5.01838681469828", "1 2 3", "3''", "-1",
		"-1.00000000000000e20 1.00000000000000 2.00000000000000", "-1 0.145898033750315 1 6.85410196624968",
		"-0.480024334309851", "0''", "-1", "-2 0 2", "-1 1'",
		"0.00787401540693034 0.00787401608913275 6.93943740962139",
	}
	for i, p := range polytest.Hard() {
		assert.Equal(t, want[i], summary(t, p))
	}
}

func TestProperties(t *testing.T) {
	random := func(seed int64) poly.Poly { return polytest.Random(rand.New(rand.NewSource(seed))) }
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	properties.Property("planted roots ±√k are recovered", prop.ForAll(func(planted []int64) bool {
		p, times := poly.Ints(1, 1, 1), map[int64]int{}
		for _, k := range planted {
			p = p.Mul(poly.Ints(9, 0, -k))
			times[k]++
		}
		found := find(t, p)
		return len(found) == 2*len(times) && !slices.ContainsFunc(found, func(r roots.Root) bool {
			k := int64(math.Round(9 * r.Float64() * r.Float64()))
			sign, err := r.SignOf(t.Context(), poly.Ints(9, 0, -k))
			return err != nil || sign != 0 || r.Multiplicity != times[k]
		})
	}, gen.SliceOfN(7, gen.Int64Range(1, 12))))
	properties.Property("scaling or negating changes no root", prop.ForAll(func(seed int64, k string) bool {
		return summary(t, random(seed)) == summary(t, random(seed).Scale(polytest.Rat(k)))
	}, gen.Int64(), gen.OneConstOf("-1", "1e-300", "-7e200", "22/7")))
	properties.Property("roots keep their order among those of a multiple", prop.ForAll(func(a, b int64) bool {
		all := find(t, random(a).Mul(random(b)))
		for _, x := range find(t, random(a)) {
			var order []int
			for _, y := range all {
				order = append(order, compare(t, y.Real, x.Real))
			}
			if i := slices.Index(order, 0); i < 0 || !slices.IsSorted(order) || slices.Contains(order[i+1:], 0) {
				return false
			}
		}
		return true
	}, gen.Int64(), gen.Int64()))
	properties.Property("Between, Poly and Refine keep their word", prop.ForAll(func(seed int64) bool {
		found := find(t, random(seed))
		for i, x := range found {
			if i > 0 {
				r, err := roots.Between(t.Context(), found[i-1].Real, x.Real)
				require.NoError(t, err)
				require.Negative(t, compare(t, found[i-1].Real, roots.FromRat(r)))
				require.Positive(t, compare(t, x.Real, roots.FromRat(r)))
			}
			narrow, err := x.Refine(t.Context(), 200)
			require.NoError(t, err)
			lower, upper := narrow.Bounds()
			require.LessOrEqual(t, x.Poly().Eval(lower).Sign()*x.Poly().Eval(upper).Sign(), 0)
			if width, _ := upper.Sub(upper, lower).Float64(); width > 0x1p-200 {
				return false
			}
		}
		return true
	}, gen.Int64()))
	properties.TestingRun(t)
}

func TestDecimal(t *testing.T) {
	for _, c := range []struct {
		value  string
		digits int
		want   string
		exact  bool
	}{
		{"0", 5, "0", true}, {"2", 15, "2", true}, {"-1/8", 3, "-0.125", true},
		{"1/8", 2, "0.13", false}, {"-5/2", 1, "-3", false}, {"2/3", 4, "0.6667", false},
		{"9.995", 3, "10.0", false}, {"999.5", 3, "1.00e3", false}, {"1234", 2, "1.2e3", false},
		{"1200", 2, "1200", true}, {"1e20", 5, "100000000000000000000", true}, {"1e21", 30, "1e21", true},
		{"1.5e-20", 15, "1.5e-20", true}, {"1e-6", 2, "0.000001", true}, {"1.00001", 3, "1.00", false},
		{"1e5000", 3, "1e5000", true}, {"0.0999999", 2, "0.10", false},
	} {
		text, exact, err := roots.FromRat(polytest.Rat(c.value)).Decimal(t.Context(), c.digits)
		require.NoError(t, err)
		assert.Equal(t, c.want, text)
		assert.Equal(t, c.exact, exact, c.value)
	}
	for _, digits := range []int{0, -1, roots.MaxDigits + 1} {
		_, _, err := roots.Real{}.Decimal(t.Context(), digits)
		assert.ErrorContains(t, err, "digits must be")
	}
}

func TestDecimalBesideATie(t *testing.T) {
	tie := polytest.Of("1 0 -1.5625") // 1.25²
	assert.Equal(t, "1.2", decimal(t, find(t, tie.Add(polytest.Of("1e-400")))[1].Real, 2))
	assert.Equal(t, "1.3", decimal(t, find(t, tie.Sub(polytest.Of("1e-400")))[1].Real, 2))
}

func TestBetweenIsSimplest(t *testing.T) {
	sqrt2 := find(t, poly.Ints(1, 0, -2))
	rat := func(s string) roots.Real { return roots.FromRat(polytest.Rat(s)) }
	for want, ends := range map[string][2]roots.Real{
		"0": {sqrt2[0].Real, sqrt2[1].Real}, "10/7": {sqrt2[1].Real, rat("3/2")},
		"-2": {rat("-9"), sqrt2[0].Real}, "1/2": {{}, rat("1")}, "2/5": {rat("1/3"), rat("1/2")},
	} {
		r, err := roots.Between(t.Context(), ends[0], ends[1])
		require.NoError(t, err)
		assert.Equal(t, want, r.RatString())
	}
	_, err := roots.Between(t.Context(), sqrt2[1].Real, sqrt2[1].Real)
	assert.Error(t, err)
}

func TestRationalRootsOfLongCoefficients(t *testing.T) {
	long := polytest.Rat(strings.Repeat("1234567890", 9) + "1" + "/" + strings.Repeat("7", 90))
	for _, r := range []*big.Rat{long, big.NewRat(22, 7)} {
		// x^41 - r^41, and the same with many terms.
		sparse := polytest.X(41).Sub(poly.New(polytest.X(41).Eval(r)))
		dense := poly.Ints(1, 0).Sub(poly.New(r)).Mul(polytest.Of("1e100 1 1 1 1 1 1"))
		for _, p := range []poly.Poly{sparse, sparse.Scale(polytest.Rat("1e30000")), dense} {
			found := find(t, p)
			require.Len(t, found, 1)
			got, rational := found[0].Rat()
			require.True(t, rational)
			assert.Equal(t, r.String(), got.String())
		}
	}
	// Beside the double root 200/201 there is an irrational one.
	assert.Equal(t, "-0.965718056777771 0.995024875621891'", summary(t, tusi(201, big.NewRat(1, 1))))
}

func TestZeroAndConstants(t *testing.T) {
	_, err := roots.Find(t.Context(), poly.Poly{})
	assert.ErrorIs(t, err, roots.ErrZeroPolynomial)
	assert.Empty(t, find(t, poly.Ints(3)))
}

func TestSparseDegree100000(t *testing.T) {
	x, below := polytest.X(100000), polytest.X(99999)
	assert.Equal(t, "-1.00000693149583 1.00000693149583", summary(t, x.Sub(poly.Ints(2))))
	assert.Equal(t, "1'", summary(t, x.Sub(poly.Ints(100000, -99999))))
	assert.Equal(t, "-1.00001386303970' 1.00001386303970'", summary(t, polytest.Power(polytest.X(50000).Sub(poly.Ints(2)), 2)))
	// The greatest value of x^99999 - x^100000 is near 3.6788e-6.
	assert.Len(t, find(t, x.Sub(below).Add(polytest.Of("3.678e-6"))), 2)
	assert.Empty(t, find(t, x.Sub(below).Add(polytest.Of("3.679e-6"))))
}

func TestDenseDegreeLimit(t *testing.T) {
	_, err := roots.Find(t.Context(), polytest.Dense(rand.New(rand.NewSource(1)), 30000, 9))
	assert.ErrorContains(t, err, "past the limit")
}

func Test100000Digits(t *testing.T) {
	const digits = 100000
	want := new(big.Int).Exp(big.NewInt(10), big.NewInt(2*digits), nil)
	want.Sqrt(want.Lsh(want, 1)).Add(want, big.NewInt(5)).Quo(want, big.NewInt(10))
	got := decimal(t, find(t, poly.Ints(1, 0, -2))[1].Real, digits)
	assert.True(t, want.String() == strings.Replace(got, ".", "", 1))
}

func TestStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	_, err := roots.Find(ctx, polytest.Dense(rand.New(rand.NewSource(1)), 8000, 9))
	assert.ErrorIs(t, err, context.DeadlineExceeded)
	_, _, err = find(t, poly.Ints(1, 0, -2))[0].Decimal(ctx, roots.MaxDigits)
	assert.ErrorIs(t, err, context.DeadlineExceeded)
}
