package classify_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

func familyOf(t *testing.T, equation, assume string, marks ...string) classify.Family {
	f := classify.Family{Unknown: "x", Parameter: "t"}
	var err error
	f.Equation, err = expr.ParseEquation(equation)
	require.NoError(t, err)
	f.Assume, err = expr.ParseConditions(assume)
	require.NoError(t, err)
	for _, text := range marks {
		mark, err := expr.Parse(text)
		require.NoError(t, err)
		f.Marks = append(f.Marks, mark)
	}
	return f
}

// requireAgreement compares a table at one n with what [kernel.Classify] makes of that polynomial.
func requireAgreement(t *testing.T, table kernel.BranchTable, n map[string]expr.Expr) {
	value := func(e expr.Expr) *big.Rat {
		x, err := exact.Eval(t.Context(), e.Substitute(n), nil)
		require.NoError(t, err)
		r, _ := x.Rat()
		return r
	}
	o := table.Outline()
	var marks []*big.Rat
	for _, p := range o.Points {
		marks = append(marks, value(p.At))
	}
	concrete, err := kernel.Classify(t.Context(), o.Equation.Substitute(n), "t", marks)
	require.NoError(t, err)
	var want, got []string
	for _, c := range concrete.Cases() {
		line := "to infinity:"
		if end, _ := c.To.Value.Rat(); !c.To.Infinite {
			line = fmt.Sprint("to ", end, c.To.Closed, ":")
		}
		for _, root := range c.Roots {
			if root.Marks < len(marks) {
				line += fmt.Sprint(" to ", marks[root.Marks], root.At)
			} else {
				line += " to infinity"
			}
		}
		want = append(want, line)
	}
	upTo := func(chain []expr.Relation) string {
		if len(chain) == 0 || chain[0].Op == expr.Greater {
			return "to infinity"
		}
		return fmt.Sprint("to ", value(chain[len(chain)-1].Right), chain[0].Op == expr.Equal)
	}
	for _, c := range table.Cases() {
		line := upTo(c.When) + ":"
		for _, root := range c.Roots {
			line += " " + upTo(root)
		}
		got = append(got, line)
	}
	require.Equal(t, want, got, "%s at n = %s", o.Equation, n["n"])
}

func TestSymbolicTablesAgreeWithThoseOfEachDegree(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	coefficient := func() int { return (1 + random.IntN(4)) * (2*random.IntN(2) - 1) }
	families := []classify.Family{
		familyOf(t, "x^(n-1) - x^n = t (n-1)^(n-1)/n^n", "n >= 2", "-(n-1)/n", "0", "1"),
		familyOf(t, "x^(2n) + x^2 = t", "n >= 2", "-1", "2"),
		familyOf(t, "x^n - n 2^(n-1) x = t", "n >= 2"),
	}
	for _, shape := range []string{
		"(%d) x^(n+1) + (%d) x^n = (%d) t", "(%d)(x^n - n x) + (%d) t = %d", "(%d)(x^(2n) - 2x^n) + (%d) = (%d) t", "(%d)(x + (%d))^n = (%d) t",
	} {
		families = append(families, familyOf(t, fmt.Sprintf(shape, coefficient(), coefficient(), coefficient()), "n >= 2"))
	}
	for _, f := range families {
		c, err := classify.Symbolic(t.Context(), f)
		require.NoError(t, err, f.Equation)
		for _, n := range []int64{2, 3, 4 + random.Int64N(10), 14 + random.Int64N(10)} {
			at := map[string]expr.Expr{"n": expr.Int(n)}
			applying := slices.DeleteFunc(c.Tables(), func(table kernel.BranchTable) bool {
				given, _ := table.Given()
				return slices.ContainsFunc(given, func(r expr.Relation) bool { holds, _ := exact.Holds(t.Context(), r.Substitute(at), nil); return !holds })
			})
			require.Len(t, applying, 1, "%s at n = %d", f.Equation, n)
			requireAgreement(t, applying[0], at)
		}
	}
}

func TestSymbolicSaysWhyItIsUndecided(t *testing.T) {
	for reason, f := range map[string]classify.Family{
		"for even n, x^n + x does not fall throughout": familyOf(t, "x^n + x = t", "n >= 2"),
		"fails at n = 0":             familyOf(t, "x^n = t", "n >= 0"),
		"may be negative":            familyOf(t, "x^n = t", "n <= 5"),
		"a factor that lacks x":      familyOf(t, "x^n = t x + 1", "n >= 2"),
		"not a sum of multiples":     familyOf(t, "x^n/(1 + x^2) = t", "n >= 2"),
		"does not depend on x":       familyOf(t, "x^n - x^n = t", "n >= 2"),
		"no values were found":       familyOf(t, "x^n = t", "n >= 2, n < 1"),
		"needs 1 < n/5, which fails": familyOf(t, "x^(2n+1) = t", "n >= 2", "1", "n/5"),
		"needs n - 3 != 0":           familyOf(t, "x^(2n+1) = t (n - 3)/(n - 3)", "n >= 2"),
	} {
		_, err := classify.Symbolic(t.Context(), f)
		assert.ErrorAs(t, err, new(solve.UndecidedError), reason)
		assert.ErrorContains(t, err, reason)
	}
}
