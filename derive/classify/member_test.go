package classify_test

import (
	"context"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

func familyIn(t *testing.T, equation string) classify.Classification {
	relation, err := expr.ParseEquation(equation)
	require.NoError(t, err)
	table, err := kernel.Classify(t.Context(), relation, "t", nil)
	require.NoError(t, err)
	c, err := classify.Classify(t.Context(), table)
	require.NoError(t, err)
	return c
}

func told(m classify.Member) string {
	words := []string{writeup.Text(m.Roots[0].(writeup.Paragraph)).String()}
	for _, root := range m.Roots[1].(writeup.List) {
		words = append(words, root.String())
	}
	return strings.Join(words, " ")
}

func TestMembers(t *testing.T) {
	for _, c := range [][3]string{
		{"x^3 - x^2 + 4t/27", "", "At t = 0.5, in the case 0 < t < 1, there are 3 real roots: x_1 ≈ -0.244017 x_2 = 1/3 x_3 ≈ 0.910684"},
		{"x^3 - x^2 + 4t/27", "3/3", "At t = 3/3, there are 2 real roots: x_1 = -1/3 x_2 = 2/3 (double root)"},
		{"x^3 - x + t", "2/sqrt(27)", "At t = 2/sqrt(27), there are 2 real roots: x_1 ≈ -1.15470 x_2 ≈ 0.577350 (double root)"},
		{"x^2 = t", "sqrt(2)", "At t = sqrt(2), in the case t > 0, there are 2 real roots: x_1 ≈ -1.18921 x_2 ≈ 1.18921"},
		{"x^2 = t", "-sqrt(2)", "At t = -sqrt(2), in the case t < 0, there is no real root."},
		{"x^2 = t", "1e100", "At t = 1e100, in the case t > 0, there are 2 real roots: x_1 = -1e50 x_2 = 1e50"},
		{"x^3 = t", "0", "At t = 0, there is 1 real root: x = 0 (triple root)"},
		{"x^4 - 3x^2 + x + t", "t_3", "At t = t_3, there is 1 real root: x ≈ -1.30084 (double root)"},
		{"(x^2 - t)/(x - 1)", "1", "At t = 1, there is 1 real root: x = -1"},
		{"(t^2 - 2)(x - t)", "sqrt(2)", "At t = sqrt(2), every x is a root."},
		{"t/x", "0", "At t = 0, every x but 0 is a root."},
		{"x/t = 1", "0", "At t = 0, the equation is undefined."},
		{"x + t = t + x", "", "At t = 0, every x is a root."},
	} {
		m, err := familyIn(t, c[0]).At(t.Context(), c[1])
		if assert.NoError(t, err, c) {
			assert.Equal(t, c[2], told(m))
		}
	}
}

// Each stop must read back, fall in its case, and have as many marks in the figure as the table has roots.
func TestStopsReachEveryCase(t *testing.T) {
	for _, equation := range []string{
		"x^3 - x^2 + 4t/27", "x^4 - 3x^2 + x + t", "t x^2 + x + 1", "x + 1/x = t", "x^2 + t^2 = 2", "(x - 1)(x^2 - t)",
		"x^2 = t(t - 1e-9)(t - 1000)", "x^5 + t x^2 + t^2 x + 1", "x^2 = t - 1e12", "x = t",
	} {
		c := familyIn(t, equation)
		first, err := c.At(t.Context(), "")
		require.NoError(t, err, equation)
		var cases []int
		for i, stop := range first.Stops {
			if isNew := i == 0 || stop.Case != first.Stops[i-1].Case; !isNew && i%25 != 0 {
				continue
			}
			cases = append(cases, stop.Case)
			m, err := c.At(t.Context(), stop.Value)
			require.NoError(t, err, equation)
			assert.Equal(t, []int{i, stop.Case}, []int{m.Nearest, m.Case}, equation)
			figure := m.Figure[0].(writeup.Figure)
			assert.Len(t, figure.Marks, *c.Cases[stop.Case].Count, "%s at %s", equation, stop.Value)
			assert.Equal(t, first.Figure[0].(writeup.Figure).Max, figure.Max, "%s: the window stays", equation)
		}
		assert.True(t, slices.IsSorted(cases), equation)
		assert.Len(t, slices.Compact(cases), len(c.Cases), equation)
	}
}

func TestTheCurveSolvesTheEquation(t *testing.T) {
	for equation, f := range map[string]func(x, t float64) float64{
		"x^3 - x^2 + 4t/27": func(x, t float64) float64 { return x*x*x - x*x + 4*t/27 },
		"x^2 + 3t^2 = 3":    func(x, t float64) float64 { return x*x + 3*t*t - 3 },
		"(x - 1)(x^2 - t)":  func(x, t float64) float64 { return (x - 1) * (x*x - t) },
	} {
		m, err := familyIn(t, equation).At(t.Context(), "")
		require.NoError(t, err)
		figure := m.Figure[0].(writeup.Figure)
		var points []writeup.Point
		for _, curve := range figure.Curves {
			if curve.Colour == writeup.Blue {
				points = append(points, slices.DeleteFunc(curve.Points, func(p writeup.Point) bool { return math.IsNaN(p.X) })...)
			}
		}
		assert.Greater(t, len(points), 100)
		for _, mark := range figure.Marks {
			points = append(points, mark.At)
		}
		for _, p := range points {
			assert.InDelta(t, 0, f(p.X, p.Y), 1e-9, equation)
		}
	}
}

func TestMembersThatAreRefused(t *testing.T) {
	c := familyIn(t, "x^2 = t")
	for value, message := range map[string]string{"y": "must be a number", "1/0": "column", "2 +": "column", "sqrt(-1)": "column"} {
		_, err := c.At(t.Context(), value)
		assert.ErrorContains(t, err, message, value)
	}
	_, err := familyIn(t, "x^31 = t").At(t.Context(), "")
	assert.ErrorIs(t, err, expr.ErrLimit)
	_, err = classify.Classification{}.At(t.Context(), "")
	assert.Error(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = c.At(ctx, "")
	assert.ErrorIs(t, err, context.Canceled)

	m, err := familyIn(t, "x^2 = t - 10^400").At(t.Context(), "")
	require.NoError(t, err)
	assert.Nil(t, m.Figure, "it is past floating point")
}

func TestTheFigureShowsWhatIsNotOnTheCurve(t *testing.T) {
	for _, c := range [][3]string{
		{"t x^2 + 2x + 1", "0.001", "← x_1"}, {"t x = 1", "0.001", "x →"},
		{"(x^2 - t)/(x - 1)", "1", "undefined at x = 1"}, {"x/t = 1", "0", "undefined at t = 0"}, {"x^2 + t^2", "0", ""},
	} {
		m, err := familyIn(t, c[0]).At(t.Context(), c[1])
		require.NoError(t, err)
		figure, labels := m.Figure[0].(writeup.Figure), ""
		for _, curve := range figure.Curves {
			labels += curve.Label.String()
		}
		for _, mark := range figure.Marks {
			labels += mark.Label.String()
		}
		assert.Equal(t, c[2], labels, c[0])
	}
}
