package pieces_test

import (
	"fmt"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/internal/pieces"
	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

func randomFormula(r *rand.Rand) string {
	small := func() int { return r.Intn(9) - 4 }
	quadratic := func() string { return fmt.Sprintf("(t^2 + (%d) t + (%d))", small(), small()) }
	return []string{
		fmt.Sprintf("%d t + (%d)", 1+r.Intn(3), small()),
		quadratic(),
		quadratic() + quadratic() + fmt.Sprintf(" + (%d)", small()),
		"(t^2 - 2)^2 " + quadratic(),
		fmt.Sprintf("sqrt%s + (%d) t + (%d)", quadratic(), small(), small()),
		fmt.Sprintf("abs%s - abs(t + (%d)) + (%d)", quadratic(), small(), small()),
		fmt.Sprintf("cbrt(t + (%d))^2 + (%d) cbrt(t + (%[1]d)) + (%[3]d)", small(), small(), small()),
		fmt.Sprintf("root(t, 4) - sqrt(2) + (%d) t", small()),
	}[r.Intn(8)]
}

func usesLine(n *trace.Inference, seen map[*trace.Inference]bool) bool {
	if n == nil || seen[n] {
		return false
	}
	seen[n] = true
	found := n.Rule == trace.Line
	for _, from := range n.From {
		found = found || usesLine(from, seen)
	}
	return found
}

func assertElementary(t *testing.T, f kernel.Fact) {
	assert.False(t, usesLine(f.Trace().Lemma, map[*trace.Inference]bool{}))
	for _, premise := range f.Premises() {
		assert.Equal(t, kernel.ByCases, f.Rule())
		assertElementary(t, premise)
	}
}

// Whatever signs the Line rule allows, those are proved.
func TestAgreesWithLine(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	compared := func(op expr.Op) expr.Relation {
		e, err := expr.Parse(randomFormula(random))
		require.NoError(t, err)
		return expr.Relation{Left: e, Op: op}
	}
	for range derivetest.Rounds(150) {
		c := kernel.Claim{Relation: compared(expr.Less)}
		for range random.Intn(3) {
			c.Assume = append(c.Assume, compared(expr.Op(1+random.Intn(6))))
		}
		if random.Intn(3) == 0 {
			c.Integers = []string{"t"}
		}
		g, err := kernel.Open(t.Context(), c)
		require.NoError(t, err)
		c.Relation.Op = g.Line(g.Target(), g.Given()...).Signs()
		f, err := pieces.Prove(t.Context(), c)
		require.NoError(t, err, "%v", c)
		assert.True(t, f.Proves(c))
		assertElementary(t, f)
	}
}

func TestFalseClaimIsOutOfReach(t *testing.T) {
	chain, err := expr.ParseChain("(t^2 - 2)^2 > 0")
	require.NoError(t, err)
	_, err = pieces.Prove(t.Context(), kernel.NewClaim(chain[0]))
	assert.ErrorIs(t, err, pieces.ErrOutOfReach)
}
