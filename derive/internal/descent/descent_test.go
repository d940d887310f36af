package descent_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/descent"
	"github.com/tusi/tusi/poly/expr"
)

var names = []string{"x", "y"}

func region(t *testing.T, conditions string) descent.Region {
	relations, err := expr.ParseConditions(conditions)
	require.NoError(t, err)
	r, ok := descent.Where(relations, names)
	require.True(t, ok)
	return r
}

func TestSamplesLieInTheRegion(t *testing.T) {
	samples := region(t, "x^2 + y^2 = 2; x > y").Samples(20)
	assert.Len(t, samples, 20)
	for _, p := range samples {
		assert.InDelta(t, math.Sqrt2, math.Hypot(p[0], p[1]), 1e-8)
		assert.Greater(t, p[0], p[1])
	}
	assert.Empty(t, region(t, "x^2 + y^2 < 0").Samples(20))
}

func TestDipsSeesANearMiss(t *testing.T) {
	for _, c := range []struct {
		formula, where string
		dips           bool
	}{
		{"5 - 3x - 4y", "x^2 + y^2 = 1", false},
		{"4.9999 - 3x - 4y", "x^2 + y^2 = 1", true},
		{"sqrt(x/y) + 1 - 1.001", "x > 0; y > 0", true},
		{"x/y + y/x - 2", "x > 0; y > 0", false},
	} {
		e, err := expr.Parse(c.formula)
		require.NoError(t, err)
		f, _ := descent.Formula(e, names)
		r := region(t, c.where)
		assert.Equal(t, c.dips, r.Dips(t.Context(), f, r.Samples(30), 4), c.formula)
	}
}

func TestSimplest(t *testing.T) {
	assert.Equal(t, "22/7", descent.Simplest(math.Pi, 2e-3).RatString())
	assert.Equal(t, "-355/113", descent.Simplest(-math.Pi, 1e-6).RatString())
	assert.Equal(t, "0", descent.Simplest(0.2, 0.5).RatString())
}
