package proofs_test

import (
	"flag"
	"math/big"
	"math/rand"
	"slices"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

var (
	trials = flag.Int("claims", 800, "claims for each soundness property")
	seed   = flag.Int64("seed", 1, "seed of the soundness properties")
)

func readClaim(t *testing.T, line string) kernel.Claim {
	relations, err := expr.ParseConditions(line)
	require.NoError(t, err, line)
	return kernel.NewClaim(relations[0], relations[1:]...)
}

// falsified reports whether evaluation breaks c on a grid that holds the usual
// traps: 0, ±1, negative exponents and empty ranges.
func falsified(t *testing.T, c kernel.Claim, at exact.Point, names []string) bool {
	if len(names) == 0 {
		for _, a := range c.Assume {
			if holds, _ := exact.Holds(t.Context(), a, at); !holds {
				return false
			}
		}
		holds, err := exact.Holds(t.Context(), c.Relation, at)
		return err == nil && !holds
	}
	values := []*big.Rat{big.NewRat(0, 1), big.NewRat(1, 1), big.NewRat(-1, 1), big.NewRat(-2, 1), big.NewRat(2, 1), big.NewRat(1, 3)}
	if slices.Contains(c.Integers, names[0]) {
		values[5] = big.NewRat(3, 1)
	}
	return slices.ContainsFunc(values, func(v *big.Rat) bool {
		at[names[0]] = exact.FromRat(v)
		return falsified(t, c, at, names[1:])
	})
}

func forClaims(t *testing.T, generate func(*rand.Rand) string, holds func(line string, c kernel.Claim) bool) {
	parameters := gopter.DefaultTestParametersWithSeed(*seed)
	parameters.MinSuccessfulTests = *trials
	properties := gopter.NewProperties(parameters)
	properties.Property(t.Name(), prop.ForAllNoShrink(func(seed int64) bool {
		line := generate(rand.New(rand.NewSource(seed)))
		return assert.True(t, holds(line, readClaim(t, line)), line)
	}, gen.Int64()))
	properties.TestingRun(t)
}

func TestTrueClaimsAreNotRefuted(t *testing.T) {
	t.Parallel()
	count := map[proofs.Verdict]int{}
	forClaims(t, func(r *rand.Rand) string { return instance(r, pick(r, laws...)) }, func(_ string, c kernel.Claim) bool {
		result, _ := proofs.Decide(t.Context(), []expr.Relation{c.Relation}, c.Assume) // an error is a constant such as 1/0
		count[result.Verdict]++
		return result.Verdict != proofs.Refuted
	})
	t.Log(count)
	assert.Greater(t, count[proofs.Proved], *trials*3/4)
}

// These go to the search directly: Decide would catch most false claims by a
// counterexample first, and hide a fault in the kernel.
func TestFalseClaimsAreNotProved(t *testing.T) {
	for name, generate := range map[string]func(*rand.Rand) string{
		"mutated":   func(r *rand.Rand) string { return instance(r, mutate(r, pick(r, laws...))) },
		"arbitrary": arbitrary,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			proved := 0
			forClaims(t, generate, func(_ string, c kernel.Claim) bool {
				if _, err := search.ProveClaim(t.Context(), c); err != nil {
					return true
				}
				proved++
				return !falsified(t, c, exact.Point{}, c.Variables())
			})
			t.Log(proved, "were proved, and survived evaluation")
			assert.Greater(t, proved, *trials/10)
		})
	}
}
