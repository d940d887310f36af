package paper

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// forAllN decides cases of Theorem 7 for all n of a domain at once, and at no single n unless that fails.
func forAllN(t *testing.T, domain string, clauses ...cases.Clause) Outcome {
	theorem := table{equation: generalEquation, parameter: "delta", domain: domain, clauses: clauses}
	a, err := audit(t.Context(), []claim{{let: []string{definePhiN, defineA, defineM}, checks: []check{theorem}}}, Options{})
	require.NoError(t, err)
	return a.Claims[0]
}

func TestDamageToAnyCaseOfTheoremSevenIsRefuted(t *testing.T) {
	elsewhere := map[string]string{
		"x < 0": "x < -a", "x > 1": "a < x < 1", "x = 0": "x < 0", "x = 1": "x > 1", "x = a": "x < a", "x = -a": "x > -a", "x < -a": "x = -a",
		"0 < x < a": "x < 0", "a < x < 1": "x > 1", "-a < x < 0": "x < -a", "-a <= x < 0": "x = -a",
	}
	reader, err := cases.Reader(definePhiN, defineA, defineM)
	require.NoError(t, err)
	read := func(domain string, clauses ...cases.Clause) *family {
		s, err := table{equation: generalEquation, parameter: "delta", domain: domain, clauses: clauses}.read(reader)
		require.NoError(t, err)
		return s.(*family)
	}
	sound := read("n >= 2", cases.General(cases.LastCorrected)...)
	result, err := sound.decide(t.Context(), 0)
	require.NoError(t, err)
	require.Equal(t, proofs.Proved, result.Verdict)

	for _, c := range sound.clauses {
		damaged := [][]string{append(slices.Clone(c.Roots), anywhere)}
		for i, root := range c.Roots {
			damaged = append(damaged, slices.Replace(slices.Clone(c.Roots), i, i+1, elsewhere[root]), slices.Delete(slices.Clone(c.Roots), i, i+1))
		}
		parity := 0
		if strings.HasPrefix(c.When, "n odd") {
			parity = 1
		}
		for _, roots := range damaged {
			theorem := read(c.When, when(c.When, roots...))
			clauses, err := theorem.clausesFor(cases.Parities()[parity])
			require.NoError(t, err)
			result, err := clauses[0].within(t.Context(), sound.found[parity].Tables()[0])
			if err == nil && result.Verdict == proofs.Undecided {
				result, err = theorem.counterexample(t.Context(), result)
			}
			require.NoError(t, err)
			assert.Equal(t, proofs.Refuted, result.Verdict, "%s: %s", c.When, roots)
			assert.Len(t, result.Counterexample, 2, "%s: %s", c.When, roots)
		}
	}
}

func TestDamageThatShowsOnlyAtLargeNIsRefuted(t *testing.T) {
	for _, c := range []struct {
		domain string
		clause cases.Clause
		at     string
	}{
		{"n even and delta > 1", when("n < 100000 and delta > 1"), "n = 100000"},
		{"n odd and delta > 1000", when("delta > 1000", "x < -a"), "n = 501"},
		{"n even and delta = 1", when("delta = 1", "x < 98/100"), "n = 100"},
		{"n even and delta = 0", when("delta = 0", "x = 0", "x > n/300"), "n = 400"},
	} {
		o := forAllN(t, "n >= 2 and "+c.domain, c.clause)
		assert.Equal(t, proofs.Refuted, o.Verdict, c.clause)
		assert.Contains(t, strings.Split(o.Counterexample.String(), ", "), c.at)
	}
}

func TestACaseThatIsUndefinedSomewhereIsNoProof(t *testing.T) {
	o := forAllN(t, "n >= 2 and n even and delta > 1", when("delta (n - 5000)/(n - 5000) > 1"))
	assert.Contains(t, o.Reason, "polynomial conditions")
}

func TestTheScopeOfAFamilyIsThatOfItsTables(t *testing.T) {
	o := forAllN(t, "n >= 7 and n even and delta > 1", when("delta > 1"))
	assert.Equal(t, "all δ > 1, all even n ≥ 8", o.Scope)
	o = forAllN(t, "2 <= n <= 9 and delta = 0", when("delta = 0", "x = 0", "x = 1"))
	assert.Equal(t, "all δ as assumed, n = 2…9", o.Scope)
	assert.False(t, o.AllN)
}
