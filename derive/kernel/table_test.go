package kernel_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

func classifyText(ctx context.Context, equation, marks string) (kernel.Table, error) {
	eq, err := expr.ParseEquation(equation)
	if err != nil {
		return kernel.Table{}, err
	}
	var values []*big.Rat
	for _, mark := range strings.Fields(marks) {
		r, _ := new(big.Rat).SetString(mark)
		values = append(values, r)
	}
	return kernel.Classify(ctx, eq, "t", values)
}

// placesOf writes each root as the number of marks below it, then = if it is
// on a mark, then its multiplicity unless that is 1.
func placesOf(c kernel.Case) string {
	switch {
	case c.Undefined:
		return "undefined"
	case c.Everywhere:
		return "all"
	}
	var parts []string
	for _, p := range c.Roots {
		part := fmt.Sprint(p.Marks)
		if p.At {
			part += "="
		}
		if p.Multiplicity != 1 {
			part += fmt.Sprint("^", p.Multiplicity)
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " ")
}

// sketchOf writes the cases with the cut between each two. A cut's bracket
// opens toward the case that holds it.
func sketchOf(table kernel.Table) string {
	var b strings.Builder
	for _, c := range table.Cases() {
		fmt.Fprintf(&b, "{%s}", placesOf(c))
		if !c.To.Infinite {
			fmt.Fprintf(&b, map[bool]string{true: " %.4g] ", false: " [%.4g "}[c.To.Closed], c.To.Value.Float64())
		}
	}
	return b.String()
}

func TestClassify(t *testing.T) {
	for _, c := range []struct{ equation, marks, want string }{
		{"x^3 - x^2 + 4t/27", "-1/3 0 2/3 1", "{4} [0 {1=^2 3=} 0] {1 2 3} [1 {0= 2=^2} 1] {0}"},
		{"x^2 - x + t/4", "", "{0 0} [1 {0^2} 1] {}"},
		{"x^100 - x^101 = t 100^100/101^101", "-100/101", "{1} [0 {1^100 1} 0] {1 1 1} [1 {1 1^2} 1] {1} [201 {0=} 201] {0}"},
		{"x^49 - x^50 = t 49^49/50^50", "0", "{0 1} [0 {0=^49 1} 0] {1 1} [1 {1^2} 1] {}"},
		{"x^3 - x + t", "0", "{1} [-0.3849 {0^2 1} -0.3849] {0 0 1} [0 {0 0= 1} 0] {0 1 1} [0.3849 {0 1^2} 0.3849] {0}"},
		{"x^3 - x + t", "", "{0} [-0.3849 {0^2 0} -0.3849] {0 0 0} [0.3849 {0 0^2} 0.3849] {0}"},
		{"t x^2 + x + 1", "", "{0 0} [0 {0} 0] {0 0} [0.25 {0^2} 0.25] {}"},
		{"(t^2 - 2)(x - 1)", "1", "{0=} [-1.414 {all} -1.414] {0=} [1.414 {all} 1.414] {0=}"},
		{"(t^2 - 2)x = 1", "", "{0} [-1.414 {} -1.414] {0} [1.414 {} 1.414] {0}"},
		{"(x - t)^2 (x - 1)", "", "{0^2 0} [1 {0^3} 1] {0 0^2}"},
		{"x^3 = t", "", "{0^0}"},
		{"x^2 + t^2", "", "{} [0 {0^2} 0] {}"},
		{"x + 1/x = t", "", "{0 0} [-2 {0^2} -2] {} [2 {0^2} 2] {0 0}"},
		{"(x - t)/(x - 1)", "0 2", "{0} [0 {0=} 0] {1} [1 {} 1] {1} [2 {1=} 2] {2}"},
		{"x/t = 1", "", "{0} [0 {undefined} 0] {0}"},
		{"x t - t x", "", "{all}"},
		{"x - x + t", "", "{} [0 {all} 0] {}"},
	} {
		table, err := classifyText(t.Context(), c.equation, c.marks)
		require.NoError(t, err, c.equation)
		assert.Equal(t, c.want, sketchOf(table), c.equation)
	}
}

func TestClassifyRefuses(t *testing.T) {
	for equation, want := range map[string]string{
		"x^2 = 1":         "does not occur",
		"t^2 = 1":         "no unknown",
		"x + y = t":       "has x, y",
		"x^t = 1":         "exponent",
		"sqrt(t) x = 1":   "sqrt(t)",
		"1/(x - t) = 1":   "mixes x and t",
		"1/(x^2 - 2) = t": "irrational root",
		"x/(t - t) = 1":   "division by zero",
		"x^5000 = t":      "at most 2000",
	} {
		_, err := classifyText(t.Context(), equation, "")
		assert.ErrorContains(t, err, want, equation)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := classifyText(ctx, "x^3 - x + t", "")
	assert.ErrorIs(t, err, context.Canceled)
}

// Putting t² − 2 in place of t moves every rational cut point to an irrational
// one. The first table is decided by root isolation and the second by Sturm
// chains, and for t > 0 they must agree.
func TestClassifyAtIrrationalCuts(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	small := func() string {
		c := make([]int64, 2+random.Intn(3))
		for i := range c {
			c[i] = int64(random.Intn(5) - 2)
		}
		c[0] |= 1
		return "(" + poly.Ints(c...).String() + ")"
	}
	at := func(table kernel.Table, p poly.Poly) string {
		for _, c := range table.Cases() {
			// The first case that reaches the positive root of p holds it.
			sign, err := c.To.Value.SignOf(t.Context(), p)
			require.NoError(t, err)
			if c.To.Infinite || c.To.Value.Float64() >= 0 && (sign > 0 || sign == 0 && c.To.Closed) {
				return placesOf(kernel.Case{Everywhere: c.Everywhere, Roots: c.Roots})
			}
		}
		return ""
	}
	for range 40 {
		form := fmt.Sprintf("%s^%d %s + T %s %s", small(), 1+random.Intn(2), small(), small(), []string{"1", "x^3", "T"}[random.Intn(3)])
		rational, err := classifyText(t.Context(), strings.ReplaceAll(form, "T", "t"), "-1 0 1/2")
		require.NoError(t, err, form)
		irrational, err := classifyText(t.Context(), strings.ReplaceAll(form, "T", "(t^2 - 2)"), "-1 0 1/2")
		require.NoError(t, err, form)
		assert.Equal(t, at(rational, poly.Ints(1, 0)), at(irrational, poly.Ints(1, 0, -2)), form)
	}
}

func BenchmarkClassifyGeneralForm(b *testing.B) {
	for b.Loop() {
		if _, err := classifyText(b.Context(), "x^100 - x^101 = t 100^100/101^101", "-100/101 0 100/101 1"); err != nil {
			b.Fatal(err)
		}
	}
}

// No cut may be missing: at any value of t, the table must say what isolating
// the roots at that value says.
func TestClassifyAgreesAtSampledValues(t *testing.T) {
	random := rand.New(rand.NewSource(2))
	factor := func() string {
		terms := []string{fmt.Sprintf("%s x^%d", []string{"", "t", "(t - 1)"}[random.Intn(3)], 1+random.Intn(3))}
		for range 1 + random.Intn(3) {
			terms = append(terms, fmt.Sprintf("(%d) t^%d x^%d", random.Intn(7)-3, random.Intn(2), random.Intn(3)))
		}
		return fmt.Sprintf("(%s)^%d", strings.Join(terms, " + "), 1+random.Intn(2))
	}
	for range 60 {
		equation := factor() + factor()
		table, err := classifyText(t.Context(), equation, "0")
		require.NoError(t, err, equation)
		cases := table.Cases()
		for k := int64(-18); k <= 18; k++ {
			value := big.NewRat(k, 6)
			for !cases[0].To.Infinite {
				side, err := cases[0].To.Value.Cmp(t.Context(), roots.FromRat(value))
				require.NoError(t, err)
				if side > 0 || side == 0 && cases[0].To.Closed {
					break
				}
				cases = cases[1:]
			}
			p, _, err := poly.FromExpr(t.Context(), table.Equation().Left.Substitute(map[string]expr.Expr{"t": expr.Num(value)}))
			require.NoError(t, err)
			require.Equal(t, p.IsZero(), cases[0].Everywhere, "%s at %s", equation, value)
			found, _ := roots.Find(t.Context(), p) // none for the zero polynomial
			require.Len(t, cases[0].Roots, len(found), "%s at %s", equation, value)
			for i, place := range cases[0].Roots {
				x := found[i].Float64()
				assert.Equal(t, []bool{x > 0, x == 0}, []bool{place.Marks == 1, place.At}, "%s at %s", equation, value)
				assert.Contains(t, []int{0, found[i].Multiplicity}, place.Multiplicity, "%s at %s", equation, value)
			}
		}
	}
}
