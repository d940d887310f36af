package proofs_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// statementLaws are true for all numbers #1 and #2. Each is false when 10⁻⁶ stands for its #3, and true for 0.
var statementLaws = []string{
	"x = #1 or x = #2 + #3 for (x - #1)(x - #2) = 0, #1 != #2",
	"x = #1 + #3 or y = #2 for (x - #1)(y - #2) = 0",
	"x = #1 ± (2 + #3) for (x - #1)^2 = 4",
	"x = #1 and y = #2 + #3 for x + y = #1 + #2, x - y = #1 - #2",
	"(x - #1)^2 >= 1 + #3 for x >= #1 + 1 or x <= #1 - 1",
	"x >= #1 + #3 or x < #1",
	"x >= #1 + #3 or y >= #2 for x + y >= #1 + #2",
	"(x > #1 and y > #2) or (x < #1 - #3 and y < #2) for (x - #1)(y - #2) > 0",
	"x != #1 + #3 and 1/(x - #1)^2 > 0",
	"x > #1 + #3 for (x > #1 or x < #1 - 2) and x > #1 - 1",
}

func TestStatementsAndTheirNearMisses(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewSource(*seed))
	for range max(*trials/10, 1) {
		law, a := pick(r, statementLaws...), r.Intn(9)-4
		b := a + 1 + r.Intn(4)
		for miss, want := range map[string]proofs.Verdict{"0": proofs.Proved, "0.000001": proofs.Refuted} {
			claim := strings.NewReplacer("#1", fmt.Sprintf("(%d)", a), "#2", fmt.Sprintf("(%d)", b), "#3", miss).Replace(law)
			result, err := proofs.Prove(t.Context(), claim)
			require.NoError(t, err, claim)
			if miss == "0" || result.Verdict != proofs.Undecided {
				require.Equal(t, want, result.Verdict, claim)
			}
		}
	}
}

// randomStatement joins few kinds of relation, so that many statements are true, and many fail at one point.
func randomStatement(r *rand.Rand, depth int) string {
	if depth == 0 || r.Intn(4) == 0 {
		left := pick(r, "x", "x", "x", "y", "x^2", "xy", "1/x", "sqrt(x)", "abs(x)", "x/x", "x + y")
		return left + pick(r, " = ", " != ", " < ", " <= ", " > ", " >= ") + pick(r, "0", "0", "1", "-1", "±1", "y")
	}
	return "(" + randomStatement(r, depth-1) + pick(r, " or ", " or ", " and ") + randomStatement(r, depth-1) + ")"
}

// fails reports whether the assumption holds at a point, and the claim is defined and false.
func fails(ctx context.Context, claim, assume expr.Statement, at exact.Point) bool {
	defined := true
	assumed := assume.Holds(func(r expr.Relation) bool { holds, _ := exact.Holds(ctx, r, at); return holds })
	claimed := claim.Holds(func(r expr.Relation) bool {
		holds, err := exact.Holds(ctx, r, at)
		defined = defined && err == nil
		return holds
	})
	return assumed && defined && !claimed
}

func TestVerdictsOnStatementsAgreeWithEvaluation(t *testing.T) {
	t.Parallel()
	r, count := rand.New(rand.NewSource(*seed)), map[proofs.Verdict]int{}
	var grid []exact.Point
	for i := range int64(81) {
		grid = append(grid, exact.Point{"x": exact.FromRat(big.NewRat(i/9-4, 2)), "y": exact.FromRat(big.NewRat(i%9-4, 2))})
	}
	for range *trials / 4 {
		text := randomStatement(r, 2) + " for " + randomStatement(r, 2)
		claim, assume, err := expr.Reader{}.ParseImplication(text)
		require.NoError(t, err, text)
		result, err := proofs.Prove(t.Context(), text)
		require.NoError(t, err, text)
		switch count[result.Verdict]++; result.Verdict {
		case proofs.Proved:
			require.False(t, slices.ContainsFunc(grid, func(at exact.Point) bool { return fails(t.Context(), claim, assume, at) }), text)
		case proofs.Refuted:
			at := exact.Point{}
			for _, a := range result.Counterexample {
				at[a.Name], err = exact.Eval(t.Context(), a.Value, nil)
				require.NoError(t, err, text)
			}
			require.True(t, fails(t.Context(), claim, assume, at), text)
		}
	}
	t.Log(count)
	require.Greater(t, count[proofs.Proved], *trials/40)
}
