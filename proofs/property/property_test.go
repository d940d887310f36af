package property_test

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/roots"
	"github.com/tusi/tusi/proofs/property"
)

func run(t *testing.T, p property.Property, trials int, seed int64) property.Report {
	report, err := p.Run(t.Context(), trials, seed)
	require.NoError(t, err)
	return report
}

func TestTheoremsHoldInEveryCase(t *testing.T) {
	for _, p := range property.Theorems() {
		trials := 200
		if strings.HasPrefix(p.Name, "cardano") { // nested radicals are slow to compare
			trials = 30
		}
		report := run(t, p, trials, 1)
		assert.Nil(t, report.Failure, p.Name)
		assert.Equal(t, trials, report.Passed, p.Name)
		var cases []string
		for _, c := range report.Cases {
			assert.Positive(t, c.Trials, "%s: %s", p.Name, c.Case)
			cases = append(cases, c.Case)
		}
		assert.Subset(t, cases, []string{"huge scale", "tiny scale"}, p.Name)
	}
}

func TestErrataAreCaughtAndShrunk(t *testing.T) {
	for seed := range int64(5) {
		interval := run(t, property.Errata()[0], 500, seed).Failure
		require.NotNil(t, interval)
		assert.LessOrEqual(t, interval.Polynomial.Degree(), 5, interval)
		assert.Contains(t, interval.Reason, "n odd and delta > 1 predicts x < -a")

		bracket := run(t, property.Errata()[1], 500, seed).Failure
		require.NotNil(t, bracket)
		assert.Equal(t, 3, bracket.Polynomial.Degree())
	}
}

func TestASeedRepeatsItsRun(t *testing.T) {
	p := property.Theorems()[0]
	assert.Equal(t, run(t, p, 50, 7), run(t, p, 50, 7))
	assert.NotEqual(t, run(t, p, 50, 7).Cases, run(t, p, 50, 8).Cases)
}

// discriminant returns Δ = −(q²/4 + p³/27) and p.
func discriminant(a, b, c, d *big.Rat) (delta, p *big.Rat) {
	f := poly.New(a, b, c, d).Scale(new(big.Rat).Inv(a))
	f = f.Shift(new(big.Rat).Quo(f.Coeff(2), big.NewRat(-3, 1)))
	p = f.Coeff(1)
	delta = poly.New(big.NewRat(-1, 4), nil, nil).Eval(f.Coeff(0))
	return delta.Add(delta, poly.New(big.NewRat(-1, 27), nil, nil, nil).Eval(p)), p
}

func TestClassifier(t *testing.T) {
	forgetful := func(a, b, c, d *big.Rat) int { // of triple roots
		delta, _ := discriminant(a, b, c, d)
		return 2 + delta.Sign()
	}
	right := func(a, b, c, d *big.Rat) int {
		if _, p := discriminant(a, b, c, d); p.Sign() == 0 {
			return 1
		}
		return forgetful(a, b, c, d)
	}
	assert.Nil(t, run(t, property.Classifier(right), 500, 1).Failure)
	for seed := range int64(5) {
		failure := run(t, property.Classifier(forgetful), 500, seed).Failure
		require.NotNil(t, failure)
		assert.Equal(t, "x^3 = 0: it reports 2 distinct real roots, but there is 1", failure.String())
	}
	panicky := property.Classifier(func(_, _, _, _ float64) int { panic("oops") })
	assert.Equal(t, "it panics: oops", run(t, panicky, 10, 1).Failure.Reason)
}

func TestExactSolver(t *testing.T) {
	solver := func(widen int64) property.Property {
		return property.ExactSolver(func(a, b, c, d *big.Rat) (list []property.Interval) {
			s, err := solve.Solve(t.Context(), poly.New(a, b, c, d).String(), 15)
			require.NoError(t, err)
			for _, root := range s.Roots {
				lower, upper := root.Real.Bounds()
				list = append(list, property.Interval{Lower: lower, Upper: upper.Add(upper, big.NewRat(widen, 1000))})
			}
			return list
		})
	}
	assert.Nil(t, run(t, solver(0), 300, 1).Failure)
	assert.Contains(t, run(t, solver(1), 300, 1).Failure.Reason, "also holds")
	assert.Contains(t, run(t, solver(-1), 300, 1).Failure.Reason, "misses")
}

func TestFloatSolver(t *testing.T) {
	solver := func(extra ...float64) property.Property {
		return property.FloatSolver(func(a, b, c, d float64) []float64 {
			exact := func(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }
			found, err := roots.Find(t.Context(), poly.New(exact(a), exact(b), exact(c), exact(d)))
			require.NoError(t, err)
			list := append([]float64{}, extra...)
			for _, root := range found {
				list = append(list, root.Float64())
			}
			return list
		}, 1e-12)
	}
	assert.Nil(t, run(t, solver(), 300, 1).Failure)
	assert.Equal(t, "it returns NaN, which is no root", run(t, solver(math.NaN()), 300, 1).Failure.Reason)
}

func TestCubicsShrinkInPlainGopter(t *testing.T) {
	noTripleRoot := prop.ForAll(func(c property.Cubic) bool {
		g, err := poly.GCD(t.Context(), c.Poly, c.Derivative())
		return err == nil && g.Degree() < 2
	}, property.Cubics())
	result := noTripleRoot.Check(gopter.DefaultTestParametersWithSeed(1))
	require.False(t, result.Passed())
	assert.Equal(t, "x^3", fmt.Sprint(result.Args[0].Arg))
}

func TestAToleranceMustBeANumber(t *testing.T) {
	for _, tolerance := range []float64{math.NaN(), -1e-6, math.Inf(1)} {
		_, err := property.FloatSolver(func(_, _, _, _ float64) []float64 { return nil }, tolerance).Run(t.Context(), 1, 1)
		assert.ErrorContains(t, err, "the tolerance must be")
	}
}

func TestStatementsAndCasesAreTypeset(t *testing.T) {
	isFormula := func(s writeup.Span) bool { _, ok := s.(writeup.Formula); return ok }
	for _, p := range slices.Concat(property.Theorems(), property.Errata()) {
		assert.True(t, slices.ContainsFunc(p.Text(), isFormula), p.Name)
		assert.NotContains(t, p.Statement, "$")
	}
	table := run(t, property.Theorems()[0], 1, 1).Blocks()[1].(writeup.Table)
	assert.True(t, slices.ContainsFunc(table.Rows[0][0], isFormula))
}

func TestRunStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := property.Theorems()[0].Run(ctx, 1e9, 1)
	assert.ErrorIs(t, err, context.Canceled)
	_, err = property.Property{}.Run(t.Context(), 1, 1)
	assert.Error(t, err)
}
