package proofs_test

import (
	"math/big"
	"math/rand"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// countingLaws are true for integers N and M, and a real X.
var countingLaws = []string{
	"(N + 1)! = (N + 1) N!",
	"binom(N + 1, M + 1) = binom(N, M) + binom(N, M + 1)",
	"binom(N, M) = binom(N, N - M)",
	"M binom(N, M) = N binom(N - 1, M - 1)",
	"binom(N, M) M! (N - M)! = N!",
	"binom(N, M) > 0; M >= 0; M <= N",
	"sum(k, 0, N, binom(k, M)) = binom(N + 1, M + 1); N >= 0; M >= 0",
	"sum(k, 1, N, k k!) = (N + 1)! - 1; N >= 0",
	"sum(k, 0, N, (-1)^k binom(N, k)) = 0; N >= 1",
	"sum(k, 0, M, (-1)^k binom(N, k)) = (-1)^M binom(N - 1, M); M >= 0",
	"sum(k, 0, N, binom(N, k) X^k) = (1 + X)^N; N >= 0",
	"sum(k, 0, N, binom(N, k)^2) = binom(2N, N); N >= 0",
	"sum(k, 0, n, binom(n, 2k)) = 2^(n - 1); n >= 1",
	"sum(k, 0, n, binom(2k, k) binom(2n - 2k, n - k)) = 4^n; n >= 0",
	"sum(k, 0, n, 2^k binom(n - k, k)) = (2^(n + 1) + (-1)^n)/3; n >= 0",
	"sum(k, 1, N + 1, 1/k) = sum(k, 1, N, 1/k) + 1/(N + 1); N >= 0",
	"prod(k, 1, N, 2k - 1) = (2N)!/(2^N N!); N >= 0",
	"prod(k, 2, N, 1 - 1/k^2) = (N + 1)/(2N); N >= 1",
	"prod(k, 0, M - 1, N - k) = N!/(N - M)!; M >= 0",
	"prod(k, M, N + 1, k^2 + 1) = ((N + 1)^2 + 1) prod(k, M, N, k^2 + 1); M <= N + 1",
	"prod(k, M, N, k + X) = 1; N < M",
	"prod(k, 1, N, k + X) > 0; X > -1",
	"n! >= 2^(n - 1)",
	"n! > 2^n; n >= 4",
	"binom(2n, n) <= 4^n",
	"prod(k, 1, n, 1 + 1/k^3) <= 3 - 1/n; n >= 1",
	"sum(k, 1, n, 1/k^2) < 2; n >= 1",
}

func countingInstance(r *rand.Rand, law string) string {
	return strings.NewReplacer("N", pick(r, "(n)", "(n)", "(n + 1)", "(n - 1)", "(2)"), "M", pick(r, "(m)", "(m)", "(m - 1)", "(n)", "(1)"),
		"X", pick(r, "(x)", "(x)", "(2)", "(-1)", "(0)")).Replace(law)
}

var countingSlip = regexp.MustCompile(`\d|[NMk]\b|[<>]=?`)

// nearMiss moves one number, bound or argument of a law by 1 or by a millionth, changes
// a comparison, or drops the last assumption.
func nearMiss(r *rand.Rand, law string) string {
	if i := strings.LastIndex(law, ";"); i >= 0 && r.Intn(5) == 0 {
		return law[:i]
	} else if r.Intn(8) == 0 {
		return pick(r, "1/10^6 + ", "-1/10^6 + ", "0^(n^2) + ", "binom(0, n - 1) + ") + law
	}
	places := slices.DeleteFunc(countingSlip.FindAllStringIndex(law, -1), func(at []int) bool {
		return strings.HasSuffix(law[:at[0]], "sum(") || strings.HasSuffix(law[:at[0]], "prod(")
	})
	at := places[r.Intn(len(places))]
	old := law[at[0]:at[1]]
	slip := "(" + old + pick(r, " + 1", " - 1") + ")"
	if n, err := strconv.Atoi(old); err == nil {
		slip = "(" + strconv.Itoa(n+1-2*r.Intn(2)) + ")"
	} else if others, ok := slips[old]; ok && old[0] < 'A' {
		slip = pick(r, others...)
	}
	return law[:at[0]] + slip + law[at[1]:]
}

// failsAtSmallIntegers reports whether evaluation breaks c where its variables are from −3 to 6.
func failsAtSmallIntegers(t *testing.T, c kernel.Claim, at exact.Point, names []string) bool {
	if len(names) == 0 {
		return falsified(t, c, at, nil)
	}
	for value := int64(-3); value <= 6; value++ {
		if at[names[0]] = exact.FromRat(big.NewRat(value, 1)); failsAtSmallIntegers(t, c, at, names[1:]) {
			return true
		}
	}
	return false
}

// soundly checks f and each fact that it rests on by evaluation.
func soundly(t *testing.T, f kernel.Fact) bool {
	c := f.Claim()
	return (len(c.Variables()) > 2 || !failsAtSmallIntegers(t, c, exact.Point{}, c.Variables())) &&
		!slices.ContainsFunc(f.Premises(), func(p kernel.Fact) bool { return !soundly(t, p) })
}

func TestCountingLawsAreProved(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewSource(*seed))
	proved, count := 0, *trials/25
	for i := range count {
		line := countingInstance(r, countingLaws[i%len(countingLaws)])
		c := readClaim(t, line)
		require.False(t, failsAtSmallIntegers(t, c, exact.Point{}, c.Variables()), line)
		if fact, err := search.ProveClaim(t.Context(), c); err == nil {
			proved++
			assert.True(t, soundly(t, fact), line)
		} else {
			t.Log("not proved:", line)
		}
	}
	assert.Greater(t, proved, count*9/10)
}

// No counterexample is sought here, so only the kernel stands in the way.
func TestNearMissesOfCountingLawsAreNotProved(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewSource(*seed))
	wrong, count := 0, *trials/25
	for i := range count {
		line := countingInstance(r, nearMiss(r, countingLaws[i%len(countingLaws)]))
		if c := readClaim(t, line); failsAtSmallIntegers(t, c, exact.Point{}, c.Variables()) {
			wrong++
			_, err := search.ProveClaim(t.Context(), c)
			assert.Error(t, err, line)
		}
	}
	assert.Greater(t, wrong, count/2)
}

func TestStepsOfSums(t *testing.T) {
	for line, wanted := range map[string][]string{
		"sum(k, 0, n, binom(n, k)) = 2^n; n >= 0": {
			"G(k) = −k binom(n + 1, k)/(n + 1)", "binom(n + 1, k) − 2 binom(n, k) = G(k + 1) − G(k)", "= G(n + 1) − G(0) + 1",
		},
		"sum(k, 0, n, 2^k binom(n - k, k)) = (2^(n + 1) + (-1)^n)/3; n >= 0": {"For n = 0,", "For n = 1,"},
		"prod(k, 1, n, 1 + 1/k) = n + 1; n >= 0":                             {"1 + 1/k = G(k + 1)/G(k)"},
		"prod(k, 1, n, 1 + 1/2^k) < 5/2; n >= 1":                             {"a sharper bound", "Split the product"},
		"n! > 3^n; n >= 7":                                                   {"(n + 1)! > 3ⁿ(n + 1)"},
		"binom(n, k) = binom(n, n - k)":                                      {"n!/((n − k)! k!)"},
	} {
		c := readClaim(t, line)
		result, err := proofs.Decide(t.Context(), []expr.Relation{c.Relation}, c.Assume)
		require.NoError(t, err, line)
		steps, err := result.Steps(t.Context())
		require.NoError(t, err, line)
		var text strings.Builder
		require.NoError(t, render.Write(&text, steps, render.Options{}))
		for _, part := range wanted {
			assert.Contains(t, text.String(), part, line)
		}
	}
}
