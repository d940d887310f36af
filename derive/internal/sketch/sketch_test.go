package sketch_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/sketch"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

func formula(t *testing.T, text string) expr.Expr {
	e, err := expr.Parse(text)
	require.NoError(t, err)
	return e
}

func draw(t *testing.T, p sketch.Plot, from, to string, curves ...string) writeup.Figure {
	p.Width = [2]expr.Expr{formula(t, from), formula(t, to)}
	for _, text := range curves {
		var f writeup.Formula
		for side := range strings.SplitSeq(text, "=") {
			f.Terms, f.Ops = append(f.Terms, formula(t, side)), append(f.Ops, expr.Equal)
		}
		f.Ops = f.Ops[1:]
		p.Curves = append(p.Curves, f)
	}
	figure, err := sketch.Draw(t.Context(), p)
	require.NoError(t, err)
	return figure
}

func TestGraphsHaveTheirFormulasValues(t *testing.T) {
	for text, want := range map[string]func(float64) float64{
		"x^(2/3) - cbrt(x)":         func(x float64) float64 { return math.Cbrt(x*x) - math.Cbrt(x) },
		"2^x abs(x)":                func(x float64) float64 { return math.Exp2(x) * math.Abs(x) },
		"sum(k, 0, 2, x^k)":         func(x float64) float64 { return 1 + x + x*x },
		"(10^400/10^399) x/sqrt(4)": func(x float64) float64 { return 5 * x },
	} {
		f := draw(t, sketch.Plot{}, "-2", "3", text)
		require.Greater(t, len(f.Curves[0].Points), 100)
		for _, p := range f.Curves[0].Points {
			if !math.IsNaN(p.X) {
				assert.InDelta(t, want(p.X), p.Y, 1e-9, text)
				assert.True(t, f.Min.Y < p.Y && p.Y < f.Max.Y, text)
			}
		}
	}
}

func TestNoLineCrossesAPoleOrAJump(t *testing.T) {
	for _, text := range []string{"1/(7x - 1)", "abs(7x - 1)/(7x - 1)"} {
		f := draw(t, sketch.Plot{}, "-2", "2", text)
		points := f.Curves[0].Points
		for i := range points[1:] {
			assert.False(t, points[i].Y < 0 && points[i+1].Y > 0, text)
		}
		assert.Less(t, f.Max.Y-f.Min.Y, 10.0, text)
	}
}

func TestAGraphReachesTheEdgeOfItsDomain(t *testing.T) {
	points := draw(t, sketch.Plot{}, "-1", "1", "sqrt(7x - 1)").Curves[0].Points
	first := points[slices.IndexFunc(points, func(p writeup.Point) bool { return !math.IsNaN(p.Y) })]
	assert.InDelta(t, 0, first.Y, 1e-6)
}

func TestACircleIsOneClosedLine(t *testing.T) {
	f := draw(t, sketch.Plot{}, "-3", "3", "x^2 + y^2 = 5")
	points := f.Curves[0].Points
	points = points[:len(points)-1]
	assert.True(t, f.EqualScale)
	assert.Equal(t, points[0], points[len(points)-1])
	for i, p := range points[1:] {
		assert.InDelta(t, 5, p.X*p.X+p.Y*p.Y, 1e-9)
		assert.Less(t, math.Hypot(p.X-points[i].X, p.Y-points[i].Y), 0.1)
	}
}

func TestCrossingsAreMarkedForEachMember(t *testing.T) {
	family := sketch.Plot{Parameter: "c", Values: []expr.Expr{expr.Int(2), expr.Int(0), expr.Int(-1)}, Crossings: true}
	f := draw(t, family, "-2", "2.1", "x^2", "c")
	var places []float64
	for _, m := range f.Marks {
		places = append(places, m.At.X)
	}
	require.Len(t, places, 3)
	assert.InDeltaSlice(t, []float64{-math.Sqrt2, math.Sqrt2, 0}, places, 1e-6)
	assert.Equal(t, "c = 2", f.Curves[1].Label.String())
}
