package solve_test

import (
	"fmt"
	"io"
	"math"
	"math/big"
	"math/rand"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

func solvedSteps(t *testing.T, equation string) writeup.Derivation {
	t.Helper()
	d, err := solveChecked(t, equation, 15).TusiSteps(t.Context())
	require.NoError(t, err, equation)
	return d
}

// flowingText returns a write-up as text, with each run of white space as one space.
func flowingText(t *testing.T, d writeup.Derivation) string {
	var out strings.Builder
	require.NoError(t, render.Write(&out, d, render.Options{Format: render.Text}))
	return strings.Join(strings.Fields(out.String()), " ")
}

func TestStepsOfEachKind(t *testing.T) {
	for equation, want := range map[string][]string{
		"x^3 - 3x^2 + 1":          {"0 < δ < 1", "−1/3 < α < 0 −1 < x < 0", "θ = π/3"},
		"2x^3 - 9x^2 - 6x + 4":    {"= 207/16", "= (169 − 37√13)/338", "(3 − 2√13)/2 < x < (3 − √13)/2", "taken as given"},
		"x^3 - 3x = 2":            {"δ = 0", "x = −1 (double root)", "Ruffini"},
		"x^3 - 3x + 2":            {"δ = 1", "α = −1/3 x = −2"},
		"x^3 - x + 1":             {"δ > 1", "x < −2√3/3", "Cardano"},
		"x^3 = 15x + 4":           {"= −2 − √3"},
		"y^3 = 6y + 6":            {"δ < 0", "y > 2√2"},
		"x^3 + 3x^2 + 5x = 1":     {"p > 0", "u + v − 1"},
		"x^3 + x = 2":             {"b² − 4c < 0"},
		"(p - 1)^3 = 2":           {"p = 0", "called x", "p = 1 + ∛2"},
		"t^2 - 5t + 6":            {"= 24/25", "t₂ = 3"},
		"2x^2 + 3x = 1":           {"b = −3/2", "b(1/2 + √(1 − δ)/2) = (−3 − √17)/4"},
		"x^2 - 2x + 1":            {"δ = 1", "double root"},
		"x^2 + x + 1":             {"δ > 1", "no real root"},
		"x^2 + 4":                 {"never negative"},
		"x^2":                     {"x = 0 (double root)"},
		"x^5 - x^4 + 2*4^4/5^5":   {"1 < δ < 9", "−4/5 < x < 0"},
		"x^5 - x^4 + 9*4^4/5^5":   {"δ = 9", "α = −4/5"},
		"x^5 + x^4 = 1":           {"δ > 9", "α < −4/5 x > 4/5"},
		"x^6 + 2x^5 = 1":          {"δ < 0 and the degree is even", "α > 1 x < −2"},
		"x^4 - x^3 + 1":           {"δ > 1", "no real root"},
		"(x^2-2)^2 (x^3-4x+1)":    {"g(x) = x² − 2", "cosines"},
		"x^4 + x + 1":             {"never meets"},
		"3x = 2":                  {"linear"},
		"x = x":                   {"Every real number"},
		"(x^2 - 1)/(x - 1) = 2":   {"drop x = 1", "no real root"},
		"1/x":                     {"no real root"},
		"x^100000 - x - 1":        {"2 real roots"},
		"1e-20x^3 + x^2 - 3x + 2": {"0 < δ < 1"},
	} {
		text := flowingText(t, solvedSteps(t, equation))
		for _, phrase := range want {
			assert.Contains(t, text, phrase, equation)
		}
	}
}

func TestStepsOfRandomEquations(t *testing.T) {
	random := rand.New(rand.NewSource(6))
	for range 60 {
		assert.Contains(t, flowingText(t, solvedSteps(t, randomProduct(random, 2).String())), "Answer")
		n := 2 + random.Intn(6)
		assert.NotEmpty(t, solvedSteps(t, fmt.Sprintf("x^%d + (%d)x^%d + (%d)/4", n, random.Intn(4)*2-3, n-1, random.Intn(19)-9)).Steps())
	}
}

// At any scale a figure's numbers are moderate, and each root is in view and on the curve.
func TestStepsFiguresAtAnyScale(t *testing.T) {
	for _, equation := range []string{
		"x^3 - 3x + 1", "x^3 - x + 1e400", "x^3 + x = 1e-400", "x^3 = 1e90", "x^2 + x = 1e50", "x^2 - x + 1e50",
		"(x - 1e9)^4 - 3(x - 1e9) + 1", "x^4 - 3e-90x + 1e-120", "x^30 - 2x^29 + 1",
	} {
		figures := 0
		for _, block := range solvedSteps(t, equation).Blocks {
			f, ok := block.(writeup.Figure)
			if !ok {
				continue
			}
			figures++
			width, height := f.Max.X-f.Min.X, f.Max.Y-f.Min.Y
			for _, size := range []float64{width, height} {
				assert.True(t, 1e-3 < size && size < 1e5, "%s: %g", equation, size)
			}
			for _, mark := range f.Marks {
				assert.True(t, f.Min.X < mark.At.X && mark.At.X < f.Max.X && f.Min.Y < mark.At.Y && mark.At.Y < f.Max.Y, equation)
				crosses := false
				for i, p := range f.Curves[0].Points[1:] {
					before := f.Curves[0].Points[i]
					crosses = crosses || math.Abs(p.X-mark.At.X) < width/100 && (p.Y-mark.At.Y)*(before.Y-mark.At.Y) <= 0
				}
				assert.True(t, crosses, equation)
			}
		}
		assert.Equal(t, 1, figures, equation)
	}
}

func TestSolveWriteUpsCompile(t *testing.T) {
	derivetest.Need(t, "pdflatex")
	b := writeup.NewBuilder(t.Context(), "One equation of each kind")
	for _, equation := range []string{
		"2x^3 - 9x^2 - 6x + 4", "x^3 + 3x^2 + 5x = 1", "(x - 1)^3 = 2", "x^3 = 15x + 4", "2x^2 + 3x = 1", "x^5 - 2x^4 + 1",
		"(x^2 - 2)^2 (x^5 - 3x - 1)", "1/x + 1/(x - 1) = 0", "1e-20x^3 + x^2 - 3x + 2", "36.1182938x^3 - 37.4285049x^2 + 12.6194038",
	} {
		b.Include(solvedSteps(t, equation))
	}
	for _, method := range []solve.Method{solve.Bisection, solve.Newton, solve.TableLookup, solve.Chord} {
		a, err := solveChecked(t, "x^3 - x - 1", 40).Approximate(t.Context(), method)
		require.NoError(t, err)
		b.Include(a.WriteUp)
	}
	family, err := expr.ParseEquation("x^5 - x + t")
	require.NoError(t, err)
	table, err := kernel.Classify(t.Context(), family, "t", []*big.Rat{big.NewRat(-1, 1), new(big.Rat), big.NewRat(1, 1)})
	require.NoError(t, err)
	cases, err := classify.Classify(t.Context(), table)
	require.NoError(t, err)
	summary, err := cases.Summary(t.Context())
	require.NoError(t, err)
	b.Include(summary)
	d, err := b.Done()
	require.NoError(t, err)

	var source strings.Builder
	require.NoError(t, render.Write(&source, d, render.Options{Format: render.LaTeX}))
	latex := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "kinds.tex")
	latex.Dir = t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(latex.Dir, "kinds.tex"), []byte(source.String()), 0o600))
	log, err := latex.CombinedOutput()
	require.NoError(t, err, "%s", log)
	assert.NotContains(t, string(log), "Overfull")
}

func BenchmarkSolveSteps(b *testing.B) {
	for b.Loop() {
		s, err := solve.Solve(b.Context(), "2x^3 - 9x^2 - 6x + 4", 15)
		require.NoError(b, err)
		d, err := s.Steps(b.Context())
		require.NoError(b, err)
		require.NoError(b, render.Write(io.Discard, d, render.Options{Format: render.Text}))
	}
}
