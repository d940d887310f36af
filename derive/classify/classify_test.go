package classify_test

import (
	"context"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

func classified(t *testing.T, equation string, marks ...int64) classify.Classification {
	eq, err := expr.ParseEquation(equation)
	require.NoError(t, err)
	var values []*big.Rat
	for _, mark := range marks {
		values = append(values, big.NewRat(mark, 1))
	}
	table, err := kernel.Classify(t.Context(), eq, "t", values)
	require.NoError(t, err)
	c, err := classify.Classify(t.Context(), table)
	require.NoError(t, err)
	return c
}

func TestClassifyWritesItsRanges(t *testing.T) {
	for equation, want := range map[string][]string{
		"x^3 = t":           {"every t"},
		"x^2 + t x + 1":     {"t < -2", "t = -2", "-2 < t < 2", "t = 2", "t > 2"},
		"x^2 = t^2 - t - 1": {"t < (1 - sqrt(5))/2", "t = (1 - sqrt(5))/2", "(1 - sqrt(5))/2 < t < (1 + sqrt(5))/2", "t = (1 + sqrt(5))/2", "t > (1 + sqrt(5))/2"},
		"x^2 = t^5 - t - 1": {"t < t_1", "t = t_1", "t > t_1"},
		"x^3 + t x":         {"t < 0", "t >= 0"},
		"x^3 + (t^2 - 1) x": {"t <= -1", "-1 < t < 1", "t >= 1"},
		"x^3 + (1 - t^2) x": {"t < -1", "-1 <= t <= 1", "t > 1"},
	} {
		var got []string
		for _, k := range classified(t, equation).Cases {
			got = append(got, k.When)
		}
		assert.Equal(t, want, got, equation)
	}
	assert.Equal(t, "1.16730397826142", classified(t, "x^2 = t^5 - t - 1").Cases[1].At.Decimal)
}

func ExampleClassify() {
	ctx := context.Background()
	equation, _ := expr.ParseEquation("x^2 - x + delta/4")
	table, _ := kernel.Classify(ctx, equation, "delta", []*big.Rat{big.NewRat(1, 2)})
	c, _ := classify.Classify(ctx, table)
	for _, k := range c.Cases {
		fmt.Printf("%s: %q\n", k.When, k.Locations)
	}
	// Output:
	// delta < 1: ["x < 1/2" "x > 1/2"]
	// delta = 1: ["x = 1/2"]
	// delta > 1: []
}
