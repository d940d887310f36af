package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

func TestScopeSaysWhereAFormulaHasAValue(t *testing.T) {
	for formula, want := range map[string]string{
		"x^2 + 1/3 + sqrt(2) + 2^(1+1)":   "",
		"1/(x y^2) + sqrt(x - 1)":         " if x != 0 and y != 0 and x - 1 >= 0",
		"x^(1 - 2) + y^(1 - 1/2)":         " if x != 0 and y >= 0",
		"2^n + (-1)^n":                    " if n is an integer",
		"(-1)^(n/2) + 0^n + x^n":          " if n is an integer and (-1)^(n/2) is defined and 0^n is defined and x^n is defined",
		"sum(k, 1, n/2, k/x)":             " if x != 0 and n is an integer and n/2 is an integer",
		"sum(k, 1, n, 1/(k - x))":         " if n is an integer and sum(k, 1, n, 1/(k - x)) is defined",
		"sum(k, 1, n, sum(j, 1, k/2, j))": " if n is an integer and sum(k, 1, n, sum(j, 1, k/2, j)) is defined",
		"sum(k, 1, 4, 1/k)":               "",
	} {
		e, err := expr.Parse(formula)
		require.NoError(t, err)
		// The formula is no part of the relation, as in a lemma proved on a claim's domain.
		g, err := kernel.Open(t.Context(), kernel.NewClaim(expr.Relation{Op: expr.Equal}, expr.Relation{Left: e, Op: expr.AnySign}))
		require.NoError(t, err)
		fact, err := g.Conclude(g.Any(g.Target()))
		require.NoError(t, err)
		assert.Equal(t, "0 = 0"+want, fact.String(), formula)
	}
}
