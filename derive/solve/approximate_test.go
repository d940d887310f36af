package solve_test

import (
	"errors"
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly/roots"
)

// checkMethods runs each method that applies, and returns how many did. Every
// interval must hold its root and no other, and be as narrow as was asked.
func checkMethods(t *testing.T, equation string) (applied int) {
	s := solveChecked(t, equation, 8)
	for _, method := range []solve.Method{solve.Bisection, solve.Newton, solve.TableLookup, solve.Chord} {
		a, err := s.Approximate(t.Context(), method)
		if errors.Is(err, solve.ErrInapplicable) {
			continue
		}
		require.NoError(t, err, "%s by %s", equation, method)
		require.Len(t, a.Runs, len(s.Roots))
		applied++
		for i, run := range a.Runs {
			lower, _ := new(big.Rat).SetString(run.Lower)
			upper, _ := new(big.Rat).SetString(run.Upper)
			for j, root := range s.Roots {
				left, _ := root.Real.Cmp(t.Context(), roots.FromRat(lower))
				right, _ := root.Real.Cmp(t.Context(), roots.FromRat(upper))
				assert.Equal(t, i == j, left >= 0 && right <= 0, "%s by %s, interval %d, root %d", equation, method, i, j)
			}
			size, _ := new(big.Rat).SetString(s.Roots[i].Decimal)
			if width := new(big.Rat).Sub(upper, lower); size.Sign() != 0 {
				relative, _ := width.Quo(width, size.Abs(size)).Float64()
				assert.Less(t, relative, 1.3e-8, "%s by %s", equation, method)
			}
		}
	}
	return applied
}

func TestMethods(t *testing.T) {
	for equation, methods := range map[string]int{
		"x^3 - 3x + 1": 4, "x^3 - x - 1": 4, "x^3 - 3x + 2": 4, "x^3 - 2x - 4": 4, "x^3 - 2x": 4, "x^3 - 6x^2 + 11x - 6": 4, "x^3 - x^2 - x": 4,
		"x^3 - 2x + 1e30": 4, "1e-20x^3 + x^2 - 3x + 2": 4, "x^3 - 3x + 2 - 1e-30": 4,
		"x^3 + x = 1/2": 3, "x^3 + x = 2": 3, "x^3 + x = 3": 3, "x^3 + 2x + 1": 3, "x^3 + x": 3, "x^3 + x = 1e30": 3, "x^3 + 3x = 1e-30": 3,
		"x^2 + 3x = 1": 3, "x^2 + x + 1": 3, "x^6 + 2x^5 = 1": 3,
		"x^3 = 2": 2, "(x - 1)^3": 2, "3x = 1": 2, "(x^2 - 2)^2 x": 2, "x^7 - (127x - 1)^2": 2, "(x^2 - 2)(x - 1)^2/(x - 1)": 2,
		"5": 0,
	} {
		assert.Equal(t, methods, checkMethods(t, equation), equation)
	}
	random := rand.New(rand.NewSource(7))
	for range 25 {
		checkMethods(t, randomProduct(random, 2).String())
	}
}

func TestMethodsFollowTheirRules(t *testing.T) {
	for _, c := range []struct {
		equation string
		method   solve.Method
		want     []float64 // the first points, worked out apart from the code
	}{
		{"x^3 - x^2 + 1", solve.Bisection, []float64{-5.0 / 6, -7.0 / 12, -17.0 / 24}},
		{"x^2 = 2", solve.Newton, []float64{-1.5, -17.0 / 12, -577.0 / 408}},
		{"x^3 = x^2 + 1", solve.TableLookup, []float64{1.5, 1.3, 1.4}},
		{"x^3 + x = 1", solve.Chord, []float64{2.5/6.5 + 1.7320508075688772/6.5}}, // 13z² − 10z + 1 = 0, between 1/2 and 1
	} {
		a, err := solveChecked(t, c.equation, 15).Approximate(t.Context(), c.method)
		require.NoError(t, err)
		for i, want := range c.want {
			point, _ := new(big.Rat).SetString(a.Runs[0].Iterations[i].Point)
			got, _ := point.Float64()
			assert.InDelta(t, want, got, 1e-12, "%s by %s, step %d", c.equation, c.method, i+1)
		}
	}
}
