package expr_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly/expr"
)

func TestStatementsAreReadAndReadBack(t *testing.T) {
	for text, want := range map[string]string{
		"x^2 - 1":                          "x^2 - 1 = 0",
		"0 < x <= 1":                       "0 < x <= 1",
		"x < 0 or x > 1 and x < 2":         "x < 0 or (x > 1 and x < 2)",
		"(x < 0 or x > 1) and x < 2":       "(x < 0 or x > 1) and x < 2",
		"x < 0 or x > 1, x < 2":            "(x < 0 or x > 1) and x < 2",
		"x = 1, y = 2, and z = 3":          "x = 1 and y = 2 and z = 3",
		"((x + 1)(x - 1) > 0) ∧ (|x| < 3)": "(x + 1)(x - 1) > 0 and abs(x) < 3",
		"(x + 1) > 0 ∨ x = -5":             "x + 1 > 0 or x = -5",
		"x^2 = 4 for x > 0":                "x^2 = 4 and x > 0",
		"x != ±2":                          "x != 2 and x != -2",
		"x^2 = 4 & x > 0 && -x < 3":        "x^2 = 4 and x > 0 and -x < 3",
		`x > 0 & \left(x\right) < 3`:       "x > 0 and x < 3",
		`\left\{\begin{array}{rcl} x &\le& 3 \\ &y = 1 & x > 0 \end{array}\right.`: "x <= 3 and y = 1 and x > 0",
		"x = ±2":                              "x = 2 or x = -2",
		"±x = 2 and y = +/-1":                 "(x = 2 or -x = 2) and (y = 1 or y = -1)",
		"x ± 1 = y ∓ 2":                       "x + 1 = y - 2 or x - 1 = y + 2",
		`x = \frac{1 \pm \sqrt5}{2}`:          "x = (1 + sqrt(5))/2 or x = (1 - sqrt(5))/2",
		`x < 0 \text{ or } x > 1 \land x < 2`: "x < 0 or (x > 1 and x < 2)",
		`$\begin{cases} x + y &= 1, \\ x &= y \\ \end{cases}$`: "x + y = 1 and x = y",
		`\left\{ x = 1 \quad\text{and}\quad y = 2 \right\}`:    "x = 1 and y = 2",
	} {
		s, err := expr.ParseStatement(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, s.String(), text)
		back, err := expr.ParseStatement(want)
		require.NoError(t, err, want)
		assert.Equal(t, want, back.String())
	}
}

func TestStatementsThatAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"x = 1 or 2":       "2 is no relation",
		"x = 1, 2":         "2 is no relation",
		"x = 1,2x = y":     "1,2 is ambiguous",
		"x = ±1 ± sqrt(2)": "whether these signs go together",
		"x = 1 or":         "the formula ends",
		"(x = 1 or x = 2":  "never closed",
		"x = 1 orx = 2":    "reads as a word",
		strings.Repeat("(", 300) + "x = 1" + strings.Repeat(")", 300): "nesting",
	} {
		_, err := expr.ParseStatement(text)
		assert.ErrorContains(t, err, want, text)
	}
	for _, text := range []string{"x = ±2", "x = 1 or x = 2"} {
		_, err := expr.ParseChain(text)
		assert.ErrorIs(t, err, expr.ErrUnsupported, "only a statement has these")
	}
}

func TestHoldsAsksForEachRelationInOrder(t *testing.T) {
	s, err := expr.ParseStatement("(a = 0 or b < c < d) and e = 0")
	require.NoError(t, err)
	for truths := range 16 {
		var asked []expr.Relation
		got := s.Holds(func(r expr.Relation) bool { asked = append(asked, r); return truths>>(len(asked)-1)&1 == 1 })
		assert.Equal(t, s.Relations(), asked)
		assert.Equal(t, (truths&1 == 1 || truths&6 == 6) && truths&8 == 8, got, truths)
	}
}

func TestParseImplication(t *testing.T) {
	for text, want := range map[string]string{
		"0 < x < 1 for x^2 < x, y > 0":      "0 < x < 1 | x^2 < x and y > 0",
		"x = ±2, if x^2 = 4":                "x = 2 or x = -2 | x^2 = 4",
		"ab > 0 for a, b > 0 or a, b < 0":   "ab > 0 | (a > 0 and b > 0) or (a < 0 and b < 0)",
		"(x = 1, y = 2) or x > 1 for all x": "(x = 1 and y = 2) or x > 1 | 0 = 0",
		"x > 0, y > 0":                      "column 6: it is unclear whether a claim",
		"a > 0 for a = 2 or 0 < a, b < 1":   "column 25: it is unclear which bounds",
		"a > 0 for a, b = ±1":               "a has no condition of its own",
		"x + 1":                             "expected a relation",
		"x = ±b/2a":                         "b/2a is ambiguous",
	} {
		claim, conditions, err := expr.Reader{}.ParseImplication(text)
		assert.Contains(t, fmt.Sprint(claim, " | ", conditions, " ", err), want, text)
	}
}
