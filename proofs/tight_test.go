package proofs_test

import (
	"fmt"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// tightLaws hold for numbers P and Q of at least 1, and each is an equation somewhere.
// There is one for each method of the search.
var tightLaws = []string{
	"(P + 1) x + (Q + 1) y <= 2P + 2Q + 4; P x + y <= 2P + 2; x + Q y <= 2 + 2Q",
	"P x + Q y <= P Q + x y; x <= Q; y <= P",
	"(P x + Q y + z)^2 <= (P^2 + Q^2 + 1)(x^2 + y^2 + z^2)",
	"3P^2 x^2 y^2 <= P^4 x^4 y^2 + P^2 x^2 y^4 + 1",
	"P x + Q y <= P^2 + Q^2; x^2 + y^2 = P^2 + Q^2",
	"x y z <= P^3; x + y + z = 3P; x > 0; y > 0; z > 0",
	"x^2 y + y^2 z + z^2 x <= 4P^3; x + y + z = 3P; x >= 0; y >= 0; z >= 0",
	"3/(P + 1) <= x/(y + P z) + y/(z + P x) + z/(x + P y); x > 0; y > 0; z > 0",
	"2P sqrt(x y) <= P^2 x + y; x >= 0; y >= 0",
	"sqrt(x + P) + sqrt(y + P) <= 2 sqrt(P + Q); x + y = 2Q",
	"1 <= x/sqrt(x^2 + 8y z) + y/sqrt(y^2 + 8z x) + z/sqrt(z^2 + 8x y); x > 0; y > 0; z > 0",
	"abs(x - z) <= P + Q; abs(x - y) <= P; abs(y - z) <= Q",
	"x^3 + y^3 = (P + Q)(P^2 - P Q + Q^2); x + y = P + Q; x y = P Q",
	"x + y = P + Q; x^2 + y^2 = P^2 + Q^2; x y = P Q; x > 0",
	"x = P; x + y = P + Q; (x - P)^2 + (y - Q)^2 = 0",
}

func decided(t *testing.T, c kernel.Claim) proofs.Verdict {
	result, err := proofs.Decide(t.Context(), []expr.Relation{c.Relation}, c.Assume)
	require.NoError(t, err)
	return result.Verdict
}

func TestTightClaimsAreProvedAndTheirNearMissesRefuted(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewSource(*seed))
	for _, law := range tightLaws {
		for range max(1, *trials/800) {
			line := strings.NewReplacer("P", fmt.Sprintf("(%d)", 1+r.Intn(4)), "Q", fmt.Sprintf("(%d)", 1+r.Intn(4))).Replace(law)
			assert.Equal(t, proofs.Proved, decided(t, readClaim(t, line)), line)

			off := readClaim(t, "1/1000000 + "+line)
			assert.Equal(t, proofs.Refuted, decided(t, off), line)
			strict := readClaim(t, line)
			strict.Relation.Op = expr.Less
			for _, miss := range []kernel.Claim{off, strict} {
				_, err := search.ProveClaim(t.Context(), miss)
				assert.ErrorIs(t, err, search.ErrNoProof, "%s, in %s", miss.Relation, line)
			}
		}
	}
}

func linearRelation(r *rand.Rand) string {
	return fmt.Sprintf("(%d) x + (%d) y + (%d) z %s %d", r.Intn(5)-2, r.Intn(5)-2, r.Intn(3)-1, pick(r, "<", "<=", "<=", "=", ">=", ">", "!="), r.Intn(7)-3)
}

func TestLinearClaimsAreAlwaysDecided(t *testing.T) {
	t.Parallel()
	r, count := rand.New(rand.NewSource(*seed)), map[proofs.Verdict]int{}
	for range *trials / 8 {
		line := linearRelation(r)
		for range 2 + r.Intn(5) {
			line += "; " + linearRelation(r)
		}
		c := readClaim(t, line)
		result, err := proofs.Decide(t.Context(), []expr.Relation{c.Relation}, c.Assume)
		require.NoError(t, err, line)
		if count[result.Verdict]++; result.Verdict == proofs.Undecided {
			assert.Contains(t, result.Reason, "contradict each other", line)
		} else if result.Verdict == proofs.Proved {
			assert.False(t, falsified(t, c, exact.Point{}, c.Variables()), line)
		}
	}
	assert.Greater(t, count[proofs.Proved], *trials/100, count)
}

// The search applies these rules only where floating point says that they will work. Here
// they are applied blindly, so that only the kernel stands in the way.
func TestBlindSubstitutionsProveNothingFalse(t *testing.T) {
	t.Parallel()
	r, proved := rand.New(rand.NewSource(*seed)), 0
	prove := func(c kernel.Claim) (kernel.Fact, error) { return search.ProveClaim(t.Context(), c) }
	generals := []string{"u >= v; u >= v", "sqrt(u)^2 = u", "u/u = 1", "u^2 >= u; 1^u = 1", "u + v >= 0; u >= 0; v >= u", "abs(u - v) = v - u; u <= v", "u v/v = u"}
	for range *trials / 2 {
		general, values := readClaim(t, pick(r, generals...)), map[string]expr.Expr{}
		for _, name := range []string{"u", "v"} {
			values[name] = readClaim(t, pick(r, "x", "y", "x", "y", "1/x", "x - y", "n", "n/2", "sqrt(x)")+" = 0").Relation.Left
		}
		// The claim is the instance, or one of its assumptions, with some of the others.
		var all []expr.Relation
		for _, relation := range append(general.Assume, general.Relation, readClaim(t, pick(r, "u >= 0", "u != 0", "1^n = 1")).Relation) {
			all = append(all, relation.Substitute(values))
		}
		r.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
		c := kernel.NewClaim(all[0], all[1:1+r.Intn(len(all))]...)
		g, err := kernel.Open(t.Context(), c)
		if err != nil {
			continue
		}
		instance, _ := g.Instance(general, values, prove)
		symmetric, _ := g.Symmetry(strings.Fields(pick(r, "x y", "y x", "x n")), prove)
		if instance.Valid() || symmetric.Valid() {
			proved++
			assert.False(t, falsified(t, c, exact.Point{}, c.Variables()), c)
		}
	}
	assert.Greater(t, proved, *trials/20)
}
