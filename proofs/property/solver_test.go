package property_test

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/roots"
	"github.com/tusi/tusi/proofs/property"
)

func rootsOf(t *testing.T, coefficients []float64) []roots.Root {
	var exact []*big.Rat
	for _, c := range coefficients {
		exact = append(exact, new(big.Rat).SetFloat64(c))
	}
	found, err := roots.Find(t.Context(), poly.New(exact...))
	require.NoError(t, err)
	return found
}

// solverOf returns a solver that finds the exact roots, and answers with what it makes of each.
func solverOf(t *testing.T, degree int, answer func(roots.Root) []float64) property.Solver {
	return property.Solver{Degree: degree, Tolerance: 1e-6, Solve: func(_ context.Context, coefficients []float64) (all []float64, _ error) {
		for _, root := range rootsOf(t, coefficients) {
			all = append(all, answer(root)...)
		}
		return all, nil
	}}
}

func withRepeats(r roots.Root) []float64 {
	return slices.Repeat([]float64{r.Float64()}, r.Multiplicity)
}

func TestAnExactSolverPassesAtEachDegree(t *testing.T) {
	for degree := 2; degree <= 8; degree++ {
		s := solverOf(t, degree, withRepeats)
		s.Strict, s.Tolerance = true, 1e-15
		report := run(t, s.Property(), 200, 1)
		require.Nil(t, report.Failure)
		hit := map[string]int{}
		for _, c := range report.Cases {
			hit[c.Case] = c.Trials
		}
		for _, label := range []string{"1 real root", strconv.Itoa(degree) + " distinct real roots", "multiple root", "near-double root", "roots of mixed sizes", "huge scale", "tiny scale"} {
			assert.Positive(t, hit[label], "degree %d: %s", degree, label)
		}
	}
}

// This solver is exact for coefficients that are a few roundings off, and so can do no better.
func TestRoundingIsNoFault(t *testing.T) {
	for _, degree := range []int{2, 3, 6} {
		s := solverOf(t, degree, withRepeats)
		exact := s.Solve
		s.Solve = func(ctx context.Context, coefficients []float64) ([]float64, error) {
			moved := slices.Clone(coefficients)
			for i := range moved {
				moved[i] *= 1 + float64((i+int(math.Float64bits(moved[i])%7))%3-1)*0x1p-50
			}
			return exact(ctx, moved)
		}
		report := run(t, s.Property(), 300, 1)
		require.Nil(t, report.Failure)
		assert.Positive(t, report.Excused)
		assert.Equal(t, property.IllConditioned, report.ExcusedExample.Kind)

		s.Strict = true
		assert.Equal(t, property.IllConditioned, run(t, s.Property(), 300, 1).Failure.Kind)
	}
}

func TestPlainFaultsAreNamedAndShrunk(t *testing.T) {
	where := func(faulty func(x float64, multiplicity int) bool, instead func(x float64) []float64) func(roots.Root) []float64 {
		return func(r roots.Root) []float64 {
			if faulty(r.Float64(), r.Multiplicity) {
				return instead(r.Float64())
			}
			return []float64{r.Float64()}
		}
	}
	isNegative := func(x float64, _ int) bool { return x < 0 }
	nothing := func(float64) []float64 { return nil }
	for _, c := range []struct {
		degree  int
		answer  func(roots.Root) []float64
		kind    property.Kind
		failure string
	}{
		{3, where(isNegative, nothing), property.LostRoot, "x^3 - x = 0: it returns 0, 1, and misses the root -1"},
		{8, where(isNegative, nothing), property.LostRoot, "x^8 - x^6 = 0: it returns 0, 1, and misses the root -1"},
		{2, where(isNegative, func(x float64) []float64 { return []float64{x * 1.00001} }), property.WrongValue,
			"x^2 - 1 = 0: it returns -1.00001, 1, and -1.00001 is no root; the real roots are -1, 1"},
		{2, where(isNegative, func(x float64) []float64 { return []float64{x, math.NaN()} }), property.WrongValue,
			"x^2 - 1 = 0: it returns -1, NaN, 1, and NaN is no root; the real roots are -1, 1"},
		{3, where(func(x float64, m int) bool { return m == 3 && x > 0 }, nothing), property.LostRoot,
			"x^3 - 3x^2 + 3x - 1 = 0: it returns no root, and misses the root 1"},
		{3, where(func(_ float64, m int) bool { return m == 2 }, nothing), property.LostRoot, "x^3 - x^2 = 0: it returns 1, and misses the root 0"},
	} {
		for seed := range int64(3) {
			f := run(t, solverOf(t, c.degree, c.answer).Property(), 1000, seed).Failure
			require.NotNil(t, f, c.failure)
			assert.Equal(t, c.kind, f.Kind)
			assert.Equal(t, c.failure, f.String())
		}
	}
}

func TestAFailureReadsBack(t *testing.T) {
	s := solverOf(t, 4, func(r roots.Root) []float64 {
		if x := math.Abs(r.Float64()); 0 < x && x < 1e-7 {
			return nil
		}
		return withRepeats(r)
	})
	f := run(t, s.Property(), 200, 1).Failure
	require.NotNil(t, f)
	assert.Contains(t, f.Equation, "e-")
	p, _, err := poly.Parse(t.Context(), strings.TrimSuffix(f.Equation, " = 0"))
	require.NoError(t, err)
	for i, word := range strings.Fields(f.Input) {
		sent, err := strconv.ParseFloat(word, 64)
		require.NoError(t, err)
		shown, _ := p.Coeffs()[i].Float64()
		assert.Equal(t, sent, shown)
		assert.Equal(t, new(big.Rat).SetFloat64(sent).String(), f.Polynomial.Coeffs()[i].String())
	}
}

func TestBreakdowns(t *testing.T) {
	for _, final := range []bool{false, true} {
		s, breakdowns := solverOf(t, 3, withRepeats), 0
		exact := s.Solve
		s.Solve = func(ctx context.Context, c []float64) ([]float64, error) {
			if c[3] <= 0 {
				return exact(ctx, c)
			}
			breakdowns++
			return nil, property.Breakdown{Kind: property.Crash, Reason: "it gives up", Final: final}
		}
		if f := run(t, s.Property(), 200, 1).Failure; final {
			assert.Equal(t, 1, breakdowns)
			assert.Zero(t, f.Shrinks)
		} else {
			assert.Equal(t, "x^3 + 1 = 0: it gives up", f.String())
		}
	}
	s := property.Solver{Degree: 3, Solve: func(context.Context, []float64) ([]float64, error) { return nil, errors.ErrUnsupported }}
	_, err := s.Property().Run(t.Context(), 1, 1)
	assert.ErrorIs(t, err, errors.ErrUnsupported)
}
