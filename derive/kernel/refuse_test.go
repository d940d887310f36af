package kernel_test

import (
	"context"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// claim reads "claim; assumption; ...".
func claim(t *testing.T, line string) kernel.Claim {
	all, err := expr.ParseConditions(line)
	require.NoError(t, err, line)
	return kernel.NewClaim(all[0], all[1:]...)
}

func open(t *testing.T, line string) *kernel.Goal {
	g, err := kernel.Open(t.Context(), claim(t, line))
	require.NoError(t, err)
	return g
}

// atom returns the atom of g that is written so.
func atom(t *testing.T, g *kernel.Goal, text string) multi.Var {
	for v, a := range g.Atoms() {
		if a.Expr.String() == text {
			return multi.Var(v)
		}
	}
	require.Fail(t, "no such atom", text)
	return 0
}

// slips returns line with each number raised by 1, and each sign changed, in turn.
func slips(line string) (all []string) {
	step, assumed, _ := strings.Cut(line, ";")
	for _, at := range regexp.MustCompile(`\d+|[-+]`).FindAllStringIndex(step, -1) {
		other := map[string]string{"+": "-", "-": "+"}[step[at[0]:at[1]]]
		if n, err := strconv.Atoi(step[at[0]:at[1]]); err == nil {
			other = strconv.Itoa(n + 1)
		}
		all = append(all, strings.TrimSuffix(step[:at[0]]+other+step[at[1]:]+";"+assumed, ";"))
	}
	return all
}

func TestNoSlipInATrueStepMakesAFact(t *testing.T) {
	for _, line := range []string{
		"alpha^2 - alpha^3 - 4/27 = -(alpha - 2/3)^2 (alpha + 1/3)",
		"a^2 - a^3 - (s^2 - s^3) = -(a - s)(a^2 + (s - 1) a + s(s - 1))",
		"(x + 1/3)^3 - (x + 1/3)^2 + (4/27) d = x^3 - x/3 + (4d - 2)/27",
		"2/(t(t + 3)) = 2/(3t) - 2/(3(t + 3))",
		"x^3 - x + 2/(3 sqrt(3)) = (x - 1/sqrt(3))^2 (x + 2/sqrt(3))",
		"(z - u^3)(z - v^3) = z^2 + q z - p^3/27; 3u v = -p; u^3 + v^3 = -q",
		"((n - 1)/n)^(n - 1) - ((n - 1)/n)^n = (n - 1)^(n - 1)/n^n; n >= 2",
		"sum(k, 1, n, k^2) = n(n + 1)(2n + 1)/6; n >= 0",
	} {
		_, err := search.ProveClaim(t.Context(), claim(t, line))
		require.NoError(t, err, line)
		for _, slip := range slips(line) {
			fact, err := search.ProveClaim(t.Context(), claim(t, slip))
			assert.Error(t, err, slip)
			assert.False(t, fact.Valid(), slip)
		}
	}
}

func TestRuffiniRefusesEverySlip(t *testing.T) {
	for _, line := range []string{
		"x^2 - x^3 - 4/27 = (2/3 - x)(x^2 - x/3 - 2/9)",
		"x^8 - x^9 - 8^8/9^9 = (8/9 - x)(x^8 - sum(i, 2, 9, (8^(i - 2)/9^(i - 1)) x^(9 - i)))",
		"x^8 - sum(i, 2, 9, (8^(i - 2)/9^(i - 1)) x^(9 - i)) = (x - 8/9) sum(k, 0, 7, (((8 - k) 8^(k - 1))/9^k) x^(7 - k))",
	} {
		_, err := kernel.Ruffini(t.Context(), claim(t, line).Relation, nil)
		require.NoError(t, err, line)
		for _, slip := range slips(line) {
			fact, err := kernel.Ruffini(t.Context(), claim(t, slip).Relation, nil)
			if strings.Contains(slip, "sum(k, 0, 8,") { // the term that it adds is 0
				continue
			}
			assert.ErrorIs(t, err, kernel.ErrRefused, slip)
			assert.False(t, fact.Valid(), slip)
		}
	}
}

func TestZeroValuesProveNothing(t *testing.T) {
	assert.False(t, kernel.Fact{}.Valid())
	_, err := new(kernel.Goal).Conclude(kernel.Lemma{})
	assert.ErrorIs(t, err, kernel.ErrRefused)
	_, err = open(t, "x > 0").Conclude(kernel.Lemma{}) // its signs are none, as for an empty domain
	assert.ErrorIs(t, err, kernel.ErrRefused)
}

func TestALemmaServesOnlyItsOwnGoal(t *testing.T) {
	g := open(t, "x > 0; x > 0")
	_, err := g.Conclude(g.Given()[0])
	require.NoError(t, err)
	_, err = open(t, "x > 0").Conclude(g.Given()[0])
	assert.ErrorIs(t, err, kernel.ErrRefused)
}

func TestRulesCheckWhatIsHandedIn(t *testing.T) {
	other, err := search.ProveClaim(t.Context(), claim(t, "x = x"))
	require.NoError(t, err)
	honest := func(c kernel.Claim) (kernel.Fact, error) { return search.ProveClaim(t.Context(), c) }
	for _, prove := range []kernel.Prover{
		nil,
		func(kernel.Claim) (kernel.Fact, error) { return kernel.Fact{}, nil },
		func(kernel.Claim) (kernel.Fact, error) { return other, nil },
		func(c kernel.Claim) (kernel.Fact, error) { // under one assumption more
			c.Assume = append(c.Assume, expr.Relation{Left: expr.Int(1), Op: expr.Equal})
			return honest(c)
		},
	} {
		g := open(t, "x > 0")
		_, err = g.Cases(atom(t, g, "x").Poly(), expr.Greater, multi.Poly{}, prove)
		assert.ErrorIs(t, err, kernel.ErrRefused)
	}

	refuses := func(_ kernel.Fact, err error) { t.Helper(); assert.Error(t, err) }
	g := open(t, "x != 0")
	refuses(g.Have(claim(t, "x/x = 1").Relation, honest))               // true only where defined
	refuses(g.Continuity(atom(t, g, "x"), multi.Var(0).Poly(), honest)) // no equation
	g = open(t, "0^n = 0; n >= 0")
	refuses(g.Continuity(atom(t, g, "n"), multi.Var(0).Poly(), honest)) // an integer
	refuses(g.Induction(atom(t, g, "n"), big.NewInt(1), true, honest))  // leaves n = 0 out
	g = open(t, "sum(k, 1, n, 1) = n")
	refuses(g.Telescope(atom(t, g, "sum(k, 1, n, 1)"), expr.Var("k"), honest)) // n < 0
	g = open(t, "sum(k, 1, n, k) > 0; n >= 0")
	refuses(g.Termwise(atom(t, g, "sum(k, 1, n, k)"), expr.Greater, honest)) // no terms
}

func TestSignRulesKeepTheirConditions(t *testing.T) {
	g := open(t, "x > y; x^2 > y^2")
	x, y := g.Any(atom(t, g, "x").Poly()), g.Any(atom(t, g, "y").Poly())
	assert.Equal(t, expr.AnySign, g.Compare(x, y, g.Given()[0], 2).Signs(), "squares compare only what is not negative")
	assert.True(t, g.Step(g.Given()[0]).Poly().Equal(g.Given()[0].Poly()), "a real above 0 need not reach 1")

	growth := func(line string) expr.Op {
		g := open(t, line)
		x, n, given := atom(t, g, "x").Poly(), atom(t, g, "n").Poly(), g.Given()
		return g.PowerGrowth(atom(t, g, "x^n"), 2, g.Line(x, given[0]), g.Line(x.Sub(multi.Int(1)), given[0]), g.Line(n.Sub(multi.Int(2)), given[1])).Signs()
	}
	assert.Equal(t, expr.GreaterEqual, growth("x^n >= x^2; x^3 - x^2 > 0; n >= 2"))
	assert.Equal(t, expr.Less, growth("x^n < x^2; x - x^2 > 0; n > 2"))
	assert.Equal(t, expr.AnySign, growth("x^n < x^2; x != 0; n > 2"))
}

func TestOverwritingAGoalDisownsItsLemmas(t *testing.T) {
	g := open(t, "0 = 0; 1 < 0")
	absurd := g.Given()[0]
	*g = *open(t, "1 = 2")
	_, err := g.Conclude(absurd)
	assert.ErrorIs(t, err, kernel.ErrRefused)
}

func TestConditions(t *testing.T) {
	for line, want := range map[string]string{
		"1/0 = 2":                           "[0 != 0]",
		"sqrt(2)/3 = 2/(3 sqrt(2))":         "[]",
		"sum(k, 1, 2, 1/k) + k = 3/2 + k":   "[]",
		"sum(k, 1, 2, 1/(k x)) = 3/(2x) ":   "[x != 0]",
		"sum(k, 1, 1, 1/k) + 1/k = 1 + 1/k": "[k != 0]",
	} {
		fact, err := search.ProveClaim(t.Context(), claim(t, line))
		require.NoError(t, err, line)
		assert.Equal(t, want, fmt.Sprint(fact.Conditions()), line)
	}
}

func ExampleOpen() {
	chain, _ := expr.ParseChain("(a + b)^2 = a^2 + 2ab + b^2")
	g, _ := kernel.Open(context.Background(), kernel.NewClaim(chain[0]))
	fact, _ := g.Conclude(g.Any(g.Target()))
	fmt.Println(fact.Relation(), "by", fact.Rule())
	// Output: (a + b)^2 = a^2 + 2ab + b^2 by normal form
}
