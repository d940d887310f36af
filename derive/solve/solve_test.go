package solve_test

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"math/rand"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

func solveChecked(t *testing.T, equation string, digits int) solve.Solution {
	t.Helper()
	s, err := solve.Solve(t.Context(), equation, digits)
	require.NoError(t, err, equation)
	checked, err := s.Checked(t.Context())
	require.NoError(t, err, equation)
	require.Equal(t, s.String(), checked.String(), "the kernel must confirm every closed form")
	return checked
}

func TestSolve(t *testing.T) {
	for equation, want := range map[string]string{
		"1e-5*(x^3-6x^2+11x-6)":  "1; 2; 3",
		"x^3-9x^2+27x-27":        "3 (3)",
		"x^3+3x^2+4x+2":          "-1",
		"x^4-7x^3+7x-1":          "-1; (7 - 3 sqrt(5))/2; 1; (7 + 3 sqrt(5))/2",
		"-x^3-1":                 "-1",
		"(x-1)*(x+1)*x=3x":       "-2; 0; 2",
		"x^5-x^4-x+1":            "-1; 1 (2)",
		"x^7-(127x-1)^2":         "0.00787401541; 0.00787401609; 6.93943741",
		"x^3 - 3x + 1":           "2 cos(8 pi/9); 2 cos(4 pi/9); 2 cos(2 pi/9)",
		"x^3 = 6x + 6":           "cbrt(4) + cbrt(2)",
		"x^3 = x + 1":            "cbrt((9 + sqrt(69))/18) + cbrt((9 - sqrt(69))/18)",
		"(x - 1)^3 = -16":        "1 - 2 cbrt(2)",
		"x^2 = 1009^2 * 8":       "-2018 sqrt(2); 2018 sqrt(2)",
		"x^4 + 2x^2 = 1":         "-sqrt(sqrt(2) - 1); sqrt(sqrt(2) - 1)",
		"x^5 = -64":              "-2*2^(1/5)",
		"x^40 - 3x^20 + 2":       "-2^(1/20); -1; 1; 2^(1/20)",
		"(x^2 - 3)^2 (x^30+x+9)": "-sqrt(3) (2); sqrt(3) (2)",
		"x^602 = 2x^600":         "-sqrt(2); 0 (600); sqrt(2)",
		"(x^2 - 1)/(x - 1) = 2":  "",
		"(x^3 - 2x)/(x^2 - 2)":   "0",
		"1/(1/x)":                "",
		"x^-2 = 4":               "-1/2; 1/2",
		"x^2 + 1":                "",
		"7":                      "",
	} {
		var got []string
		for _, root := range solveChecked(t, equation, 9).Roots {
			text := root.Exact
			if text == "" {
				text = root.Decimal
			}
			if root.Multiplicity > 1 {
				text += fmt.Sprintf(" (%d)", root.Multiplicity)
			}
			got = append(got, text)
		}
		assert.Equal(t, want, strings.Join(got, "; "), equation)
	}
}

func TestSolveNamesTheForm(t *testing.T) {
	for equation, want := range map[string]string{
		"x^3 - x^2 + 4*7/27": "tusi 7",
		"-x^3 + 3x - 1":      "tusi 3/4",
		"x^3 - x + 1":        "tusi (2 + 3 sqrt(3))/4",
		"x^3 + x":            "positive",
		"(2x - 1)^3 = 5":     "pure",
		"x^2 = 2":            "",
	} {
		s := solveChecked(t, equation, 15)
		if s.Delta != nil {
			s.Form += " " + s.Delta.Exact
		}
		assert.Equal(t, want, s.Form, equation)
	}
}

func TestSolveRefuses(t *testing.T) {
	for equation, want := range map[string]string{
		"x + y = 1":            "column 5: there are two unknowns, x and y",
		"1/x = a b":            "several unknowns",
		"x^2 < 1":              "expected an equation",
		"sqrt(2) x = 1":        "rational coefficients",
		"1/x = 2^x":            "exponent",
		"1/x + 1/(x - x)":      "division by zero",
		"(x + 1)^1000000000":   "limit",
		"1/x + (x + 1)^100000": "limit",
		"x^-100000000 = 2":     "limit",
	} {
		_, err := solve.Solve(t.Context(), equation, 15)
		assert.ErrorContains(t, err, want, equation)
	}
	for _, digits := range []int{0, solve.MaxDigits + 1} {
		_, err := solve.Solve(t.Context(), "x", digits)
		assert.ErrorContains(t, err, "digits")
	}
	_, err := solve.Solution{}.Steps(t.Context())
	assert.Error(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = solve.Solve(ctx, "x^3 = 2", 15)
	assert.ErrorIs(t, err, context.Canceled)
}

// randomProduct multiplies a few small polynomials, some of them repeated.
func randomProduct(random *rand.Rand, factors int) poly.Poly {
	p := poly.Ints(1)
	for range 1 + random.Intn(factors) {
		c := make([]int64, 2+random.Intn(4))
		for i := range c {
			c[i] = random.Int63n(19) - 9
		}
		c[0] |= 1
		if p = p.Mul(poly.Ints(c...)); random.Intn(6) == 0 {
			p = p.Mul(poly.Ints(c...))
		}
	}
	return p
}

// floatOf evaluates a closed form as printed, cosines included. The reader has
// no cosine, so cos and arccos are read as letters that apply to what follows.
func floatOf(t *testing.T, form string) float64 {
	var eval func(e expr.Expr) float64
	eval = func(e expr.Expr) float64 {
		args := e.Args()
		switch e.Kind() {
		case expr.KindVariable:
			require.Equal(t, "pi", e.Name())
			return math.Pi
		case expr.KindNeg:
			return -eval(args[0])
		case expr.KindAdd:
			return eval(args[0]) + eval(expr.Add(args[1:]...))
		case expr.KindMul:
			if f := map[string]func(float64) float64{"C": math.Cos, "A": math.Acos}[args[0].Name()]; f != nil {
				return f(eval(expr.Mul(args[1:]...)))
			}
			return eval(args[0]) * eval(expr.Mul(args[1:]...))
		case expr.KindDiv:
			return eval(args[0]) / eval(args[1])
		case expr.KindRoot:
			return math.Pow(eval(args[0]), 1/float64(e.Index()))
		case expr.KindPow:
			return math.Pow(eval(args[0]), eval(args[1]))
		}
		r, _ := e.Rat()
		f, _ := r.Float64()
		return f
	}
	e, err := expr.Parse(strings.NewReplacer("arccos", "A", "cos", "C").Replace(form))
	require.NoError(t, err, form)
	return eval(e)
}

func TestSolveFormsHaveTheirRootsValues(t *testing.T) {
	random, cosines := rand.New(rand.NewSource(3)), 0
	for range 250 {
		p := randomProduct(random, 2)
		for _, root := range solveChecked(t, p.String(), 15).Roots {
			if p.Degree() <= 3 {
				require.NotEmpty(t, root.Exact, p)
			}
			if root.Exact != "" {
				want, _ := strconv.ParseFloat(root.Decimal, 64)
				require.InDelta(t, want, floatOf(t, root.Exact), 1e-7, "%s: %s", p, root.Exact)
				cosines += strings.Count(root.Exact, "arccos")
			}
		}
	}
	assert.Greater(t, cosines, 30)
}

func TestSolveIgnoresScaleAndSign(t *testing.T) {
	random := rand.New(rand.NewSource(4))
	encoded := func(p poly.Poly) string {
		s, err := solve.Solve(t.Context(), p.String(), 20)
		require.NoError(t, err)
		s.Equation = ""
		text, err := json.Marshal(s)
		require.NoError(t, err)
		return string(text)
	}
	for range 100 {
		p := randomProduct(random, 3)
		k, _ := new(big.Rat).SetString(fmt.Sprintf("%de%d", 2*random.Intn(10)-9, random.Intn(81)-40))
		assert.Equal(t, encoded(p), encoded(p.Scale(k)), "%s times %s", p, k)
	}
}

func BenchmarkSolve(b *testing.B) {
	for _, c := range []struct{ name, equation string }{
		{"cosines", "2x^3 - 9x^2 - 6x + 4"},
		{"cardano", "317x^3 - 42x^2 + 905x - 613"},
		{"hard-to-factor-16", "x^16 - 136x^14 + 6476x^12 - 141912x^10 + 1513334x^8 - 7453176x^6 + 13950764x^4 - 5596840x^2 + 46225"},
		{"small-factors-500", "(x^2 - 2)(x^498 - 3x - 1)"},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				if _, err := solve.Solve(b.Context(), c.equation, 30); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
