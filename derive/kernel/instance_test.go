package kernel_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

func TestInstance(t *testing.T) {
	for _, c := range []struct {
		goal, general, values string
		sound                 bool
	}{
		{"x + 1/x >= 2; x > 0", "u + v >= 2; u > 0; u v = 1", "u = x; v = 1/x", true},
		{"x + 1/x >= 2", "u + v >= 2; u > 0; u v = 1", "u = x; v = 1/x", false},
		{"x != 0", "u x = 1; u = 1/x", "u = 1/x", false},  // a value that may be undefined
		{"x >= 0", "sqrt(u)^2 = u", "u = x", false},       // a general claim that may be
		{"x != 0", "u != 0; 1/u = 1/u", "u = x", false},   // or an assumption of it
		{"x^2 >= x", "n^2 >= n; 1^n = 1", "n = x", false}, // true only of integers
		{"m^2 >= m; 1^m = 1", "n^2 >= n; 1^n = 1", "n = m", true},
		{"(m/2)^2 >= m/2; 1^m = 1", "n^2 >= n; 1^n = 1", "n = m/2", false},
		{"n^2 >= n", "n^2 >= n; 1^n = 1", "", false}, // an integer there, and a real here
		{"y > 0; x > 0", "u > 0; u > 0", "u = x", false},
		{"x > y; y > x", "x > y; x > y", "x = y; y = x", false},
		{"sum(k, 1, 2, k) = 2k", "sum(k, 1, 2, u) = 2u", "u = k", false}, // the index must not capture k
	} {
		values := map[string]expr.Expr{}
		for _, text := range strings.FieldsFunc(c.values, func(r rune) bool { return r == ';' }) {
			r := claim(t, text).Relation
			values[r.Left.Name()] = r.Right
		}
		fact, err := open(t, c.goal).Instance(claim(t, c.general), values, searching(t))
		assert.Equal(t, c.sound, err == nil, "%s: %v", c.goal, err)
		assert.Equal(t, c.sound, fact.Proves(claim(t, c.goal)), c.goal)
	}
}

func TestSymmetry(t *testing.T) {
	for _, c := range []struct {
		goal, cycle string
		sound       bool
	}{
		{"a^2 + b^2 >= 2a b", "a b", true},
		{"a^2 b + b^2 c + c^2 a >= 3a b c; a > 0; b > 0; c > 0", "a b c", true},
		// Each of these holds where a is the least.
		{"a <= b", "a b", false},
		{"abs(a - b) = b - a", "a b", false},
		{"(b - a)(c - a) >= 0", "a b c", false},
		{"a + b >= 0; a >= 0", "a b", false},               // the assumptions have no symmetry
		{"a + b + 0 sqrt(a) >= 0", "a b", false},           // nor has the domain
		{"(a - b)^2 >= abs(a - b); 1^a = 1", "a b", false}, // nor the integers
		{"a < 0", "a a", false},
		{"a < 0", "a", false},
		{"a < 0", "", false},
		{"a <= 1; a >= 0", "a z", false},
	} {
		fact, err := open(t, c.goal).Symmetry(strings.Fields(c.cycle), searching(t))
		assert.Equal(t, c.sound, err == nil, "%s: %v", c.goal, err)
		assert.Equal(t, c.sound, fact.Valid(), c.goal)
	}
}

func TestEvaluate(t *testing.T) {
	fact, err := open(t, "sum(k, 1, 200, 1/k^2) < 1.639947").Evaluate()
	require.NoError(t, err)
	assert.Equal(t, kernel.ByEvaluation, fact.Rule())
	for _, line := range []string{"sum(k, 1, 200, 1/k^2) < 1.639946", "sqrt(2) sqrt(3) > sqrt(6)", "x - x = 0"} {
		_, err := open(t, line).Evaluate()
		assert.ErrorIs(t, err, kernel.ErrRefused, line)
	}
	_, err = new(kernel.Goal).Evaluate()
	assert.ErrorIs(t, err, kernel.ErrRefused)
}
