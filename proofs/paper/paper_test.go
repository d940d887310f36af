package paper

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/internal/cases"
)

var whole = sync.OnceValues(func() (Audit, error) { return Check(context.Background(), Options{}) })

func outcomeOf(t *testing.T, id string) Outcome {
	a, err := whole()
	require.NoError(t, err)
	i := slices.IndexFunc(a.Claims, func(o Outcome) bool { return o.ID == id })
	require.GreaterOrEqual(t, i, 0, id)
	return a.Claims[i]
}

func TestEveryClaimHasItsRecordedVerdict(t *testing.T) {
	for _, e := range List() {
		o := outcomeOf(t, e.ID)
		assert.Equal(t, proofs.Proved, o.Standing(), "%s: %s", e.ID, o.brief())
		assert.NotContains(t, []string{o.Title, o.Statement, o.Scope}, "", e.ID)
		if strings.HasPrefix(e.ID, "erratum-") {
			assert.Equal(t, proofs.Refuted, o.Verdict, e.ID)
			assert.NotEmpty(t, o.Counterexample, e.ID)
			assert.NotContains(t, []string{o.Correction.Title, o.Correction.Statement, o.Correction.Scope}, "", e.ID)
		}
	}
}

func TestScopesAndCounterexamples(t *testing.T) {
	assert.Equal(t, "all n ≥ 2, and again for n = 2…12", outcomeOf(t, "v-factor").Scope)
	assert.Equal(t, "all δ, all n ≥ 2, and again for n = 2…12", outcomeOf(t, "general-theorem").Scope)
	assert.Equal(t, "n = 3, delta = 2", outcomeOf(t, "erratum-general-interval").Counterexample.String())
	assert.Equal(t, "q = -1/2, x ≈ 0.423854", outcomeOf(t, "erratum-khayyam-bracket").pointText().String())
	assert.Equal(t, "the left side is 4/9 and the right side is 5/9", outcomeOf(t, "erratum-u-bound").Reason)
}

func TestEachFormulaHasItsOwnScope(t *testing.T) {
	o := outcomeOf(t, "general-maximum")
	assert.Equal(t, "all n ≥ 2, and again for n = 2…12", o.Scope)
	assert.Equal(t, []string{"all n ≥ 2", "all even n ≥ 2", "all odd n ≥ 3"}, []string{o.Formulas[3].Scope, o.Formulas[4].Scope, o.Formulas[5].Scope})

	assert.False(t, outcomeOf(t, "erratum-positive-roots").AllN)
	assert.False(t, outcomeOf(t, "tusi-theorem").AllN)
}

func TestAllOfSectionSevenHoldsForAllN(t *testing.T) {
	for _, c := range general() {
		o := outcomeOf(t, c.id)
		proved := o.Finding
		if o.Correction != nil {
			proved = *o.Correction
		}
		assert.True(t, proved.AllN, c.id)
		assert.Regexp(t, `all (odd )?n ≥`, proved.Scope, c.id)
	}
}

func TestAScopeIsComputed(t *testing.T) {
	for _, c := range []struct {
		formulas []string
		scope    string
		allN     bool
	}{
		{[]string{"2^n > 0"}, "all n ≥ 2", true},
		{[]string{"2^n > 0 if n odd and n = 3"}, "n = 3", false},
		{[]string{"2^n > 0 if n even and n < 9"}, "even n = 2…8", false},
		{[]string{"2^n > 0 if n even and n > 9"}, "all even n ≥ 10", true},
		{[]string{"2^n > 0 if n != 3"}, "n = 2, 4, 5, 6, 7, …", true},
		{[]string{"(2^n (n - 2))/(n - 2) > 0"}, "all n ≥ 3", true},
		{[]string{"2^n > 0 if 2^n < 9"}, "all n as assumed", false},
		{[]string{"2^n > 0 if n odd", "3^n > 0 if n even"}, "all n ≥ 2", true},
		{[]string{"2^n > 0 if n odd", "3^n > 0"}, "all odd n ≥ 3 for 1 of 2 formulas; all n ≥ 2 for 1 of 2 formulas", true},
		{[]string{"2^3 > 0"}, "these numbers", false},
		{[]string{"x + x = 2x"}, "identity", false},
		{[]string{"abs(x) y = x y if 0 < x"}, "all x > 0, y", false},
		{[]string{"x > 0 if x > 1", "x < 0 if x < -1"}, "all x as assumed", false},
	} {
		var checks []check
		for _, text := range c.formulas {
			checks = append(checks, is(text))
		}
		a, err := audit(t.Context(), []claim{{checks: checks}}, Options{})
		require.NoError(t, err)
		assert.Equal(t, c.scope, a.Claims[0].Scope, c.formulas)
		assert.Equal(t, c.allN, a.Claims[0].AllN, c.formulas)
	}
}

func TestGivenDegrees(t *testing.T) {
	for _, c := range []struct {
		id      string
		degrees Range
		want    string
	}{
		{"u-factor", Range{10_000, 10_000}, "n = 10000"},
		{"v-factor", Range{2, 40}, "n = 2…40"},
		{"general-theorem", Range{101, 102}, "all δ, n = 101…102"},
		{"general-maximum", Range{5, 6}, "all n ≥ 2, and again for n = 5…6"},
		{"general-reflection", Range{4, 4}, "all odd n ≥ 3"},
		{"erratum-general-interval", Range{6, 7}, "at n = 7, delta = 2; correction proved (all δ > 1, n = 7)"},
		{"erratum-u-bound", Range{2, 2}, "at n = 3, alpha = 1; correction proved (n = 2)"}, // true at n = 2
	} {
		a, err := Check(t.Context(), Options{IDs: []string{c.id}, Degrees: c.degrees})
		require.NoError(t, err)
		assert.Equal(t, c.want, a.Claims[0].brief())
	}
}

func TestDegreesPastAClaimsLimit(t *testing.T) {
	_, err := Check(t.Context(), Options{IDs: []string{"general-theorem"}, Degrees: Range{5000, 5000}})
	assert.ErrorContains(t, err, "for general-theorem, n is at most 2000")

	// A run of the whole paper goes on, and says what it left out.
	theorem := slices.DeleteFunc(general(), func(c claim) bool { return c.id != "general-theorem" })
	a, err := audit(t.Context(), theorem, Options{Degrees: Range{MaxN, MaxN}})
	require.NoError(t, err)
	assert.Equal(t, "all δ, all n ≥ 2, and again for n = 2…12 (no single n over 2000 is run)", a.Claims[0].brief())
}

func TestACaseThatNeverOccursIsNoProof(t *testing.T) {
	empty := table{equation: "x^2 = delta", parameter: "delta", domain: "delta < 0", clauses: []cases.Clause{when("delta < 0"), when("delta > 1 and delta < 0", "x < 0")}}
	a, err := audit(t.Context(), []claim{{checks: []check{empty}}}, Options{})
	require.NoError(t, err)
	assert.Equal(t, proofs.Undecided, a.Claims[0].Verdict)
}

// alterations returns false versions of a check.
func alterations(c check) []check {
	switch c := c.(type) {
	case formula:
		c.claim, c.lemmas = strings.NewReplacer("<=", "> 1 +", ">=", "< -1 +", "<", ">", ">", "<", "=", "= 1 +").Replace(c.claim), nil
		if c.division {
			c.claim = strings.Replace(c.claim, "= 1 + (", "= (1 + ", 1)
		}
		return []check{c}
	case table:
		more, moved := c, c
		more.clauses, moved.clauses = slices.Clone(c.clauses), slices.Clone(c.clauses)
		last := c.clauses[len(c.clauses)-1]
		more.clauses[len(c.clauses)-1].Roots = append(slices.Clone(last.Roots), anywhere)
		moved.clauses[0].Roots = slices.Repeat([]string{"x = 0"}, len(c.clauses[0].Roots))
		altered := []check{more, moved}
		for i := range c.clauses {
			fewer := c
			fewer.clauses = slices.Delete(slices.Clone(c.clauses), i, i+1)
			altered = append(altered, fewer)
		}
		return altered
	}
	return nil
}

func TestAlteringAnyCheckIsCaught(t *testing.T) {
	for _, c := range catalogue() {
		if c.correction != nil {
			c.correction.id, c.correction.let = c.id, c.let
			c = *c.correction
		}
		for i, original := range slices.Concat(c.checks, c.everyN, c.eachN) {
			for _, altered := range alterations(original) {
				one := claim{id: c.id, let: c.let, checks: []check{altered}}
				if i >= len(c.checks)+len(c.everyN) {
					one.checks, one.eachN = nil, one.checks
				}
				a, err := audit(t.Context(), []claim{one}, Options{})
				require.NoError(t, err)
				assert.Equal(t, proofs.Refuted, a.Standing(), "%s: %s", c.id, a.Claims[0].Statement)
				assert.Contains(t, a.String(), "NOT AS RECORDED")
			}
		}
	}
}

func TestAnErratumThatIsTrueIsCaught(t *testing.T) {
	right := []check{is("x + x = 2x")}
	a, err := audit(t.Context(), []claim{{id: "erratum-none", checks: right, correction: &claim{checks: right}}}, Options{})
	require.NoError(t, err)
	assert.Equal(t, proofs.Refuted, a.Standing())
}

func TestATableThatDoesNotScaleIsNotProved(t *testing.T) {
	// True at b = 1 only.
	c := table{equation: "x^2 - b x + c = 0", parameter: "c", weight: 2, clauses: []cases.Clause{when("c > b/4")}}
	a, err := audit(t.Context(), []claim{{checks: []check{c}}}, Options{})
	require.NoError(t, err)
	assert.Equal(t, proofs.Undecided, a.Standing())
}

func TestCheckRefuses(t *testing.T) {
	_, err := Check(t.Context(), Options{IDs: []string{"lemma-9"}})
	assert.ErrorIs(t, err, ErrUnknown)
	_, err = Check(t.Context(), Options{Degrees: Range{2, MaxN + 1}})
	assert.ErrorIs(t, err, expr.ErrLimit)
	_, err = Check(t.Context(), Options{Degrees: Range{1, 5}})
	assert.ErrorContains(t, err, "at least 2")
	_, err = Check(t.Context(), Options{Degrees: Range{5, 3}})
	assert.ErrorContains(t, err, "empty")
}

func ExampleCheck() {
	audit, _ := Check(context.Background(), Options{IDs: []string{"cubic-factor", "erratum-loh-sign"}})
	fmt.Println(audit)
	// Output:
	// cubic-factor      proved   identity
	// erratum-loh-sign  refuted  at B = 1, z = 0; correction proved (identity)
	// 1 proved, 1 false as printed and corrected. Taken as given: the intermediate value theorem.
}
