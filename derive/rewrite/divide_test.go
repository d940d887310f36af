package rewrite_test

import (
	"context"
	"math/big"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/rewrite"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// Small numbers make zeros, repeated points and more divisions than the degree likely.
func TestDivideWritesUpAnyDivision(t *testing.T) {
	parameters := gopter.DefaultTestParametersWithSeed(1)
	parameters.MaxSize = 6
	properties := gopter.NewProperties(parameters)
	small := gen.Int64Range(-2, 2)
	properties.Property("every table adds up and every step is checked", prop.ForAll(func(coeffs, numerators []int64) bool {
		points := []*big.Rat{big.NewRat(1, 1)}
		for _, a := range numerators {
			points = append(points, big.NewRat(a, 2))
		}
		d, err := rewrite.Divide(context.Background(), poly.Ints(coeffs...), "t", points...)
		for _, block := range d.Blocks {
			if h, ok := block.(writeup.Horner); ok {
				derivetest.AssertAddsUp(t, h)
			}
		}
		return assert.NoError(t, err) && assert.GreaterOrEqual(t, len(d.Steps()), len(points))
	}, gen.SliceOf(small), gen.SliceOf(small)))
	properties.TestingRun(t)
}

func TestDivideRefusesHugeTables(t *testing.T) {
	p := poly.Ints(append([]int64{1}, make([]int64, 100_000)...)...)
	_, err := rewrite.Divisions(context.Background(), p, big.NewRat(2, 3))
	assert.ErrorIs(t, err, expr.ErrLimit)
}

func TestRuffiniWithOtherLetters(t *testing.T) {
	divide := func(dividend string, points ...string) (rewrite.Quotients, error) {
		var formulas []expr.Expr
		for _, text := range append(points, dividend) {
			e, err := expr.Parse(text)
			require.NoError(t, err)
			formulas = append(formulas, e)
		}
		return rewrite.Ruffini(t.Context(), formulas[len(points)], "x", formulas[:len(points)]...)
	}
	q, err := divide("x^3 - a^3", "a", "-b/2", "0", "1", "1")
	require.NoError(t, err)
	d, err := q.Summary(t.Context())
	require.NoError(t, err)
	assert.Equal(t, "x^3 - a^3 = (x - a)(x^2 + ax + a^2)", derivetest.Steps(d)[0])

	_, err = divide("x^2", "x")
	assert.ErrorContains(t, err, "depends on x")
	_, err = divide("a/x", "1")
	assert.ErrorIs(t, err, poly.ErrNotPolynomial)
	_, err = divide("x^300", "a + b + c")
	assert.ErrorIs(t, err, expr.ErrLimit)
}
