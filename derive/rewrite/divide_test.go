package rewrite_test

import (
	"context"
	"math/big"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"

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
