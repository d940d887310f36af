package solve_test

import (
	"fmt"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
)

func schoolSteps(t *testing.T, equation string) writeup.Derivation {
	t.Helper()
	d, err := solveChecked(t, equation, 15).Steps(t.Context())
	require.NoError(t, err, equation)
	return d
}

func methods(d writeup.Derivation) string {
	var names []string
	for _, s := range d.Steps() {
		if s.Method != "" {
			names = append(names, s.Method)
		}
	}
	return strings.Join(names, ", ")
}

func TestSchoolMethods(t *testing.T) {
	for equation, want := range map[string]string{
		"3x + 7 = 19":              "move terms, divide",
		"12 = 4x":                  "move terms, divide",
		"2(x - 1) + 3 = 5x - 4":    "multiply out, move terms, divide",
		"x + 2x + 1 = 7":           "collect terms, move terms, divide",
		"x/2 + (x - 1)/3 = 4":      "clear fractions, move terms, divide",
		"x^2 + x = x^2 + 3":        "move terms",
		"x^2 = 3x":                 "common factor",
		"x^2 - 9":                  "write as squares, difference of squares",
		"x^3 + 8":                  "write as powers, sum of cubes, discriminant",
		"x^3 + 2x^2 + 9x + 18":     "grouping, factor each group, common factor",
		"x^4 - 5x^2 + 6":           "quadratic in disguise, trinomial",
		"x^4 - 10x^2 + 2":          "discriminant, quadratic formula, quadratic formula",
		"2x^3 - 3x^2 - 11x + 6":    "rational root, split the middle term, factor each group, common factor",
		"x^2 = x + 1":              "discriminant, quadratic formula, quadratic formula",
		"x (x + 1) = 2(x + 1)":     "common factor",
		"x^2 = (2x + 1)^2":         "difference of squares, collect terms",
		"x + 6/x = 5":              "trinomial",
		"(x - 2)(x + 3) = 0":       "",
		"x^10 - 3x^5 + 2":          "quadratic in disguise, trinomial",
		"(a + 1)^2 + 3(a + 1) = 4": "trinomial, collect terms",
	} {
		d := schoolSteps(t, equation)
		assert.Equal(t, want, methods(d), equation)
		assert.NotContains(t, flowingText(t, d), "Tusi", equation)
	}
}

func TestPowersOfOneBracketAreNotMultipliedOut(t *testing.T) {
	const formula = "quadratic in disguise, discriminant, quadratic formula, quadratic formula"
	for equation, want := range map[string]string{
		"(x - 1)^4 - 4(x - 1)^2 + 2":    formula,
		"2(1 - 2x)^4 + 4 = 8(1 - 2x)^2": formula,
		"3 = (x + 1)^6 + (x + 1)^3":     formula,
		"(x - 1)^2 + 1/(x - 1)^2 = 4":   formula,
		"(x + 1)^4 + (x + 1)^2 + 5":     "quadratic in disguise, discriminant",
		"(x - 1)^4 - 4x^2 + 8x - 2":     "binomial theorem, collect terms, " + formula,
	} {
		assert.Equal(t, want, methods(schoolSteps(t, equation)), equation)
	}
}

func TestSchoolWorkingSays(t *testing.T) {
	for equation, want := range map[string]string{
		"2x^3 - 3x^2 - 11x + 6":     "the candidates are ±1, ±2, ±3, ±6, ±1/2 and ±3/2. In turn, they give f(1) = −6, f(−1) = 12, f(2) = −12 and f(−2) = 0.",
		"1/x + 1/(x + 2) = 5/12":    "12(x + 2) + 12x = 5x(x + 2)",
		"7 - 2x = 3x - 8":           "5x = 15 ✓ [add 2x, add 8 and swap the sides]",
		"f^3 - 7f + 6":              "g(1) = 0",
		"2(2x - 3)^2 + 1 = 11":      "so x = (3 − √5)/2 or x = (3 + √5)/2.",
		"(x + 1)^4 = -2":            "an even power is never negative",
		"1/(1/x) = 0":               "But we must drop x = 0",
		"x = x/2":                   "x = 0 ✓",
		"(x - 2)(x + 3) = 0":        "(2 − 2)(2 + 3) = 0 ✓",
		"b^2 + b - 1":               "With A = 1, B = 1 and C = −1",
		"u^4 + u^2 - 1":             "with v = u² it is v² + v − 1",
		"x^2/(x - 1) = 1/(x - 1)":   "But we must drop x = 1",
		"x^5 - x - 1":               "No school method applies",
		"x^4 - x^3 - 3x^2 + 4x - 1": "The real roots of x³ − 3x + 1 = 0",
	} {
		assert.Contains(t, flowingText(t, schoolSteps(t, equation)), want, equation)
	}
}

func TestACubicWithNoRationalRootGoesThroughThePaper(t *testing.T) {
	for _, equation := range []string{"x^3 - 3x + 1", "x^3 + x = 1", "x^3 = 2"} {
		assert.Equal(t, flowingText(t, solvedSteps(t, equation)), flowingText(t, schoolSteps(t, equation)))
	}
}

// With small rational roots and at most one quadratic beside them, school methods always do.
func TestSchoolMethodsSolvePlantedEquations(t *testing.T) {
	random := rand.New(rand.NewSource(11))
	for range 100 {
		factors := []string{[]string{"1", "-2", "(x^2 + x - 1)", "(3x^2 + 2)", "(x^2 - 5)"}[random.Intn(5)]}
		for range 1 + random.Intn(4) {
			factors = append(factors, fmt.Sprintf("(%dx + (%d))", 1+random.Intn(3), random.Intn(9)-4))
		}
		p, _, err := poly.Parse(t.Context(), strings.Join(factors, "*"))
		require.NoError(t, err)
		moved := poly.Ints(int64(random.Intn(3)), int64(random.Intn(3)))
		for _, equation := range []string{p.String(), fmt.Sprintf("%s = %s", p.Add(moved), moved), fmt.Sprintf("(%s)/(x - 1) = (%s)/(x - 1)", p.Add(moved), moved)} {
			text := flowingText(t, schoolSteps(t, equation))
			assert.NotContains(t, text, "No school method", equation)
			assert.NotContains(t, text, "Tusi", equation)
		}
	}
}
