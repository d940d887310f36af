package literal_test

import (
	"errors"
	"fmt"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/solve/literal"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

func solved(t *testing.T, text string) (literal.Solution, error) {
	t.Helper()
	relations := derivetest.Statement(t, text).Relations()
	return literal.Solve(t.Context(), relations[0], "x", relations[1:]...)
}

func TestCases(t *testing.T) {
	for text, want := range map[string]string{
		"(a^2 - 1)x = a + 1":        "If a != -1 and a != 1: x = 1/(a - 1); If a = 1: there is no real solution; If a = -1: every x is a solution",
		"x^2 - (a + b)x + a b":      "x = a or x = b",
		"y = (2x + 1)/(x - 3)":      "If y != 2: x = (3y + 1)/(y - 2); If y = 2: there is no real solution",
		"T = 2 pi sqrt(x/g), g > 0": "If T >= 0: x = gT^2/(4 pi^2); If T < 0: there is no real solution",
		"a x = a, 0 < x < a":        "If a > 1: x = 1; If a <= 1: there is no real solution",
		"x^2 = -abs(abs(a) - 1)":    "If a = -1 or a = 1: x = 0; If a != -1 and a != 1: there is no real solution",
		"V = 4/3 pi x^3":            "x = cbrt(3V/(4 pi))",
		"s = a x^2, x > 0, a s > 0": "x = sqrt(s/a)",
		"x/(x - a) = x/(x - a)":     "every x with x != a is a solution",
		"sqrt(a) x = 1":             "If a > 0: x = 1/sqrt(a); If a = 0: there is no real solution; If a < 0: the equation is undefined",
	} {
		s, err := solved(t, text)
		require.NoError(t, err, text)
		lines := strings.Split(s.String(), "\n  ")
		assert.Equal(t, want, strings.Join(lines[1:], "; "), text)
	}
}

func TestWhatIsUndecided(t *testing.T) {
	for text, want := range map[string]string{
		"x^3 + p x + q":             "has degree 3 in x",
		"sqrt(x) + sqrt(x + 1) = a": "x stands in sqrt(x)",
		"a x > b":                   "only an equation",
		"a (x^5 - x - 1)":           "no form in real radicals",
		"a x = 1, a > 0, a < 0":     "contradict",
	} {
		_, err := solved(t, text)
		require.ErrorAs(t, err, new(solve.UndecidedError), text)
		assert.ErrorContains(t, err, want)
	}
}

// At each point of a grid one case holds, and its values are the solutions of the statement there.
func TestCasesAgreeWithTheSetAtEachPoint(t *testing.T) {
	r := rand.New(rand.NewSource(20))
	c := func() string {
		if r.Intn(3) > 0 { // several hard coefficients at once would take seconds
			return []string{"0", "1", "1", "(-2)", "a", "a", "b", "(a - 1)"}[r.Intn(8)]
		}
		return []string{"b", "(a + b)", "(a b)", "(a^2 - 1)", "(1/b)", "sqrt(2)", "abs(a)", "sqrt(b)"}[r.Intn(8)]
	}
	texts := []string{"a x^2 + b x + 1", "a x^4 = b", "a x^3 = b, x < 1", "b = a x^2, x > 0", "x^2 + a x + b = 0, x >= a",
		"sum(k, 1, 2, 1/(x - k a)) = 0", "sum(k, 1, 2, sqrt(b - k)) x = a", "x = a, 1/(1/x) > -1", "sqrt(x + a) = b x", "a/sqrt(x) = b", "|x - a| = b x",
		"cbrt(x/a) = b", "sqrt(-1 - x^2) = a", "a sqrt(x - b) = 0", "sqrt(abs(a)) x = a", "x^2 = sqrt(b + sqrt(a))", "(a x^2 + sqrt(2))(sqrt(b) x - sqrt(2))", "(x^3 - a)/(x - b)",
	}
	for range derivetest.Rounds(40) {
		text := fmt.Sprintf("(%s x^2 + %s x + %s)", c(), c(), c())
		switch r.Intn(5) {
		case 0:
			text += fmt.Sprintf("(%s x - %s)", c(), c())
		case 1:
			text += fmt.Sprintf("/(%s x - %s + x)", c(), c())
		case 3:
			text = fmt.Sprintf("%s %s(%s x + %s) + %s", []string{"1", "a", "(-2)"}[r.Intn(3)], []string{"sqrt", "abs"}[r.Intn(2)], c(), c(), []string{"x", "b", "1"}[r.Intn(3)])
		case 2:
			text = fmt.Sprintf("%s/(x - %s) + %s x - 1", c(), c(), c())
		}
		if text += " = 0"; !strings.Contains(text, "sqrt") && !strings.Contains(text, "abs") {
			text += []string{"", ", x > 0", ", x != a", ", x <= b"}[r.Intn(4)]
		}
		texts = append(texts, text)
	}
	for _, text := range texts {
		s, err := solved(t, text)
		if errors.Is(err, exact.ErrUndefined) {
			continue
		}
		require.NoError(t, err, text)
		_, err = s.Steps(t.Context())
		require.NoError(t, err, text)
		for i := range int64(25) {
			values := map[string]expr.Expr{"a": expr.Int(i/5 - 2), "b": expr.Int([]int64{-1, 0, 1, 2, 4}[i%5])}
			put := func(s expr.Statement) expr.Statement {
				return derivetest.Statement(t, s.String()).Map(func(e expr.Expr) expr.Expr { return e.Substitute(values) })
			}
			holding := slices.DeleteFunc(slices.Clone(s.Cases), func(k literal.Case) bool { return !derivetest.Holds(t, put(k.When), nil) })
			require.Len(t, holding, 1, "%s at %v", s, values)
			answer := expr.AnyOf()
			for _, v := range holding[0].Values {
				_, err := exact.Eval(t.Context(), v.Substitute(values), nil)
				require.NoError(t, err, "%s at %v", s, values)
				answer = expr.AnyOf(answer, expr.Relation{Left: expr.Var("x"), Op: expr.Equal, Right: v}.Statement())
			}
			if holding[0].All {
				answer = holding[0].Provided
			}
			require.Equal(t, set(t, put(derivetest.Statement(t, text))), set(t, put(answer)), "%s at %v", s, values)
		}
	}
}

func set(t *testing.T, s expr.Statement) string {
	ranges, err := kernel.Solutions(t.Context(), "x", s)
	require.NoError(t, err)
	return fmt.Sprint(ranges)
}
