package kernel_test

import (
	"math/big"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// At each small point of a claim, the normal form has the value of the formula, and all
// that is given holds.
func TestNormalFormOfCounting(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	pick := func(options ...string) string { return options[r.Intn(len(options))] }
	argument := func() string {
		return pick("n", "n", "m", "m", "n - m", "n + m", "2n", "2m", "-m", "n/2", "n m", "0", "1") + pick("", "", "", " + 1", " - 1", " + 2", " - 2")
	}
	part := func() string {
		shape := pick("(A)!", "binom(A, B)", "binom(A, B)", "binom(A, B)", "prod(k, A, B, k + 2)", "sum(k, A, B, binom(n - 1, k))", "sum(k, A, B, prod(j, 1, k, m!))")
		return strings.NewReplacer("A", argument(), "B", argument()).Replace(shape)
	}
	points := 0
	for range 600 {
		line := part() + pick(" + ", " * ", " / ") + part() + " = " + part()
		for range r.Intn(4) {
			line += "; " + argument() + pick(" >= ", " >= ", " > ", " < ", " <= ", " = ", " != ") + pick("0", "0", "m", "1/2")
		}
		c := claim(t, line)
		c.Integers = []string{"m", "n"}
		g, err := kernel.Open(t.Context(), c)
		require.NoError(t, err, line)
		f := g.Difference()
		facts := []expr.Relation{{Left: c.Relation.Difference(), Op: expr.Equal, Right: expr.Div(g.Expr(f.Num()), g.Expr(multi.Product(f.Den())))}}
		for _, l := range g.Given() {
			facts = append(facts, expr.Relation{Left: g.Expr(l.Poly()), Op: l.Signs()})
		}
		domain := append(c.Assume, expr.Relation{Left: c.Relation.Difference(), Op: expr.AnySign})
		for i := range int64(36) {
			at := exact.Point{"m": exact.FromRat(big.NewRat(i%6-2, 1)), "n": exact.FromRat(big.NewRat(i/6-2, 1))}
			fails := func(r expr.Relation) bool { holds, err := exact.Holds(t.Context(), r, at); return !holds || err != nil }
			if !slices.ContainsFunc(domain, fails) {
				points++
				require.False(t, slices.ContainsFunc(facts, fails), "%s at %v", line, at)
			}
		}
	}
	assert.Greater(t, points, 1000)
}

// formulaOf reads a formula.
func formulaOf(t *testing.T, text string) expr.Expr {
	e, err := expr.Parse(text)
	require.NoError(t, err, text)
	return e
}

// polynomialIn returns a polynomial in the variables of g.
func polynomialIn(t *testing.T, g *kernel.Goal, text string) multi.Poly {
	c := g.Claim()
	c.Assume = append(c.Assume, expr.Relation{Left: c.Relation.Difference(), Op: expr.AnySign})
	c.Relation = expr.Relation{Left: formulaOf(t, text)}
	same, err := kernel.Open(t.Context(), c)
	require.NoError(t, err)
	return same.Difference().Num()
}

// rangesOf returns the sums and products of g.
func rangesOf(g *kernel.Goal) (all []multi.Var) {
	for v, a := range g.Atoms() {
		if a.Kind == kernel.Series || a.Kind == kernel.Product {
			all = append(all, multi.Var(v))
		}
	}
	return all
}

func searching(t *testing.T) kernel.Prover {
	return func(c kernel.Claim) (kernel.Fact, error) { return search.ProveClaim(t.Context(), c) }
}

// Each claim below is true with room to spare, so only a premise of the rule can fail.

func TestRecurrenceChecksItsPremises(t *testing.T) {
	const rows = "0 sum(k, 0, n + 1, binom(n + 1, k)) = 0 sum(k, 0, n, binom(n, k)); n >= 0"
	for _, c := range []struct {
		why, line, weights, from, to, g string
	}{
		{"", rows, "1, -2", "0", "n", "-binom(n, k - 1)"},
		{"", rows, "1, -2", "0", "n - 1", "-k binom(n, k)/(n + 1 - k)"},
		{"a pole at the end", rows, "1, -2", "0", "n", "-k binom(n, k)/(n + 1 - k)"},
		{"a pole inside", rows, "1, -2", "0", "n", "-binom(n, k - 1) (2k - n)/(2k - n)"},
		{"a wrong weight", rows, "1, -2.000001", "0", "n", "-binom(n, k - 1)"},
		{"a weight with a pole", rows, "n/n, -2", "0", "n", "-binom(n, k - 1)"},
		{"a weight with the index", rows, "1 + 0k, -2", "0", "n", "-binom(n, k - 1)"},
		{"a range past the end", rows, "1, -2", "0", "n + 1", "-binom(n, k - 1)"},
		{"a range before the start", rows, "1, -2", "-1", "n", "-binom(n, k - 1)"},
		{"a range that runs backwards", rows, "1, -2", "2", "n", "-binom(n, k - 1)"},
		{"a bound that is no integer", rows, "1, -2", "0", "n/2", "-binom(n, k - 1)"},
		{"a product", "0 prod(k, 1, n, k) = 0; n >= 0", "1", "1", "n", "k(k - 1)/2"},
	} {
		g := open(t, c.line)
		var multiples []kernel.Multiple
		for i, weight := range strings.Split(c.weights, ", ") {
			multiples = append(multiples, kernel.Multiple{Weight: formulaOf(t, weight), Sum: rangesOf(g)[i]})
		}
		_, err := g.Recurrence(multiples, polynomialIn(t, g, c.from), polynomialIn(t, g, c.to), formulaOf(t, c.g), searching(t))
		assert.Equal(t, c.why == "", err == nil, "%s: %v", c.why, err)
	}
	_, err := open(t, rows).Recurrence(nil, multi.Int(0), multi.Int(0), expr.Int(0), searching(t))
	assert.ErrorIs(t, err, kernel.ErrRefused)
}

func TestProductRulesCheckTheirPremises(t *testing.T) {
	const product, sum = "0 prod(k, 1, n, k) = 0; n >= 1", "0 sum(k, 1, n, k) = 0; n >= 1"
	split := func(at string) func(*kernel.Goal) (kernel.Fact, error) {
		return func(g *kernel.Goal) (kernel.Fact, error) {
			return g.SplitProduct(rangesOf(g)[0], polynomialIn(t, g, at), searching(t))
		}
	}
	telescope := func(partial string) func(*kernel.Goal) (kernel.Fact, error) {
		return func(g *kernel.Goal) (kernel.Fact, error) {
			return g.TelescopeProduct(rangesOf(g)[0], formulaOf(t, partial), searching(t))
		}
	}
	termwise := func(op expr.Op) func(*kernel.Goal) (kernel.Fact, error) {
		return func(g *kernel.Goal) (kernel.Fact, error) { return g.Termwise(rangesOf(g)[0], op, searching(t)) }
	}
	for _, c := range []struct {
		why, line string
		rule      func(*kernel.Goal) (kernel.Fact, error)
	}{
		{"", product, split("1")},
		{"", product, split("n + 1")},
		{"before the start", product, split("0")},
		{"past the end", product, split("n + 2")},
		{"between integers", product, split("n/2 + 1")},
		{"a sum", sum, split("n")},
		{"", product, telescope("(k - 1)!")},
		{"off by one", product, telescope("k!")},
		{"undefined at the start", product, telescope("(k - 1)(k - 2)!")},
		{"undefined at the end", product, telescope("(k - 1)! + 0 (n - k)!")},
		{"a range that runs backwards", "0 prod(k, 1, n, 1) = 0; n >= -1", telescope("1")},
		{"a sum", sum, telescope("(k - 1)!")},
		{"", product, termwise(expr.Greater)},
		{"negative terms", "0 prod(k, 1, n, -k) = 0; n >= 1", termwise(expr.Less)},
		{"no terms", "0 prod(k, 1, n, 0) = 0; n >= 0", termwise(expr.Equal)},
		{"a term that is 0", "0 prod(k, 0, n, k) = 0; n >= 0", termwise(expr.Greater)},
	} {
		_, err := c.rule(open(t, c.line))
		assert.Equal(t, c.why == "", err == nil, "%s: %v", c.why, err)
	}
}

func TestInductionFromChecksItsPremises(t *testing.T) {
	for _, c := range []struct {
		why, line, start string
		hypotheses       int
	}{
		{"", "n! >= m!; n >= m", "m", 1},
		{"", "n! >= m!; n >= m", "m", 2},
		{"", "(m - n)! n! <= m!; 0 <= n <= m", "0", 1},
		{"a start above the domain", "n! >= m!; n >= m", "m + 1", 1},
		{"a start with the variable", "n! = 1", "n", 1},
		{"a start that is no integer", "2n >= x; n >= x; x >= 0", "x", 1},
		{"a start that is a fraction", "2^n >= 1; 2n >= m; m >= 0", "m/2", 1},
		{"no hypothesis", "n! >= 1", "0", 0},
		{"a second value that fails", "(-1)^n = 1; n >= 0", "0", 2},
		{"undefined on the way", "0 n!/(n - 2) = 0", "0", 1},
		{"a lower bound is no limit", "n! >= m!; n >= m; m >= 0", "0", 1},
		{"nor is an equation", "2^n = 1; n - 3 = 0", "0", 1},
		{"nor is an excluded value", "n! = 1; n != 2", "0", 1},
	} {
		g := open(t, c.line)
		_, err := g.InductionFrom(atom(t, g, "n"), polynomialIn(t, g, c.start), true, c.hypotheses, searching(t))
		assert.Equal(t, c.why == "", err == nil, "%s: %v", c.why, err)
	}
}

func TestScopeOfCounting(t *testing.T) {
	for line, want := range map[string]string{
		"(n + 1)! = (n + 1) n!":          "n + 1 >= 0 and n >= 0 and n is an integer",
		"(n/2)! > 0":                     "n/2 >= 0 and n is an integer and n/2 is an integer",
		"binom(n, k/2) >= 0":             "n >= 0 and k is an integer and n is an integer and k/2 is an integer",
		"0 prod(k, 1, n, 1/(x + k)) = 0": "n is an integer and prod(k, 1, n, 1/(x + k)) is defined",
	} {
		fact, err := search.ProveClaim(t.Context(), claim(t, line))
		require.NoError(t, err, line)
		_, scope, _ := strings.Cut(fact.String(), " if ")
		assert.Equal(t, want, scope, line)
	}
}

// Continuity must not move a variable that stands in a factorial, even if it is not called an integer.
func TestFactorialIsNotContinuous(t *testing.T) {
	for _, line := range []string{"0 x! = 0", "0 binom(2, x) = 0", "0 prod(k, 1, x, k) = 0"} {
		c := claim(t, line)
		c.Integers = nil
		g, err := kernel.Open(t.Context(), c)
		require.NoError(t, err)
		x := atom(t, g, "x")
		_, err = g.Continuity(x, x.Poly(), searching(t))
		assert.ErrorIs(t, err, kernel.ErrRefused, line)
	}
}
