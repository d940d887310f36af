package render_test

import (
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// Each claim comes with its hypotheses, and says why it is left out, if it is.
var coqCases = []struct{ claim, assume, leftOut string }{
	{claim: "(a + b)^2 = a^2 + 2a b + b^2"},
	{claim: "0.5 x - (-x)^3 = x/2 + x^3"},
	{claim: "1/(x - 1) - 1/(x + 1) = 2/(x^2 - 1)"},
	{claim: "1/(1 + 1/x) = x/(x + 1)"},
	{claim: "x^(-2) y/(1/2 + 1/3) = (6y)/(5x^2)"},
	{claim: "x/(-2) + 0/y = -x/2"},
	{claim: "x^0 = 1"},
	{claim: "(R + S)(O - I) + x_{n+1} + q' + alpha_n^* + H_0 + delta = delta + H_0 + alpha_n^* + q' + x_{n+1} + (O - I)(S + R)"},
	{claim: "(1 + sqrt(2))^2 = 3 + 2 sqrt(2)"},
	{claim: "1/sqrt(x) = sqrt(x)/x"},
	{claim: "abs(x)^2 + cbrt(x)^3 = x^2 + x"},
	{claim: "sqrt((x - 1)^2) + sqrt(y^2) = abs(x - 1) + abs(y)"},
	{claim: "root(x, 4)^8 + root(-y, 5)^5 + root(2/3, 6)^6 = x^2 - y + 2/3"},
	{claim: "sqrt(1 + sqrt(x))^4 + 1/abs(y)^2 = 1 + 2 sqrt(x) + x + y^(-2)"},
	{claim: "x^(2/3) x^(1/3) + sqrt(2^3/5)^2 = x + 8/5"},
	{claim: "sum(k, 1, 4, k x) + sum(k, 3, 1, k) = 10x"},
	{claim: "x^4 = y^2", assume: "y = x^2"},
	{claim: "1/s^2 = 1/(q + 1)", assume: "s^2 = q + 1"},
	{claim: "2x + 1 > 3/2", assume: "x >= 1/3"},
	{claim: "4/27 < (1/2)^2"},
	{claim: "x != 0", assume: "x > 1"},
	{claim: "x^2 + 1 > 0", leftOut: "inequality"},
	{claim: "sum(k, 1, n, k) = n(n + 1)/2", assume: "n >= 0", leftOut: "symbolic"},
	{claim: "sqrt(x^2) = x", assume: "x > 0", leftOut: "sign of a root"},
	{claim: "x^5000 x = x^5001", leftOut: "too large"},
}

func TestCoqExports(t *testing.T) {
	for _, c := range coqCases {
		script := write(t, built(t, func(b *writeup.Builder) {
			if c.assume != "" {
				b.Assume(c.assume)
			}
			b.Step(c.claim)
		}), render.Options{Format: render.Coq})
		if c.leftOut == "" {
			assert.Contains(t, script, "Lemma step_1 ", c.claim)
		} else {
			assert.Regexp(t, "Step 1 is not exported: .*"+c.leftOut, script)
			assert.NotContains(t, script, "Lemma")
		}
	}
}

// The steps of these proofs hold only where the whole claim is defined.
func definedOnly(t *testing.T) (d writeup.Derivation) {
	for _, claim := range []string{"x^n/x = x^(n-1)", "0 <= x = sqrt(x)^2", "sqrt(x^2) = abs(x)", "0 != x = 1/(1/x)", "x/abs(x) <= 1"} {
		result, err := decide.Text(t.Context(), claim)
		require.NoError(t, err)
		proof, err := result.Steps(t.Context())
		require.NoError(t, err)
		d.Blocks = append(d.Blocks, proof.Blocks...)
	}
	return d
}

func TestCoqStatesClaimsAsTypedWithTheirConditions(t *testing.T) {
	script := write(t, definedOnly(t), render.Options{Format: render.Coq})
	assert.Contains(t, script, "forall x : R,\n  x >= 0 ->\n  0 <= x.")
	assert.Contains(t, script, "forall x : R,\n  0 <= x ->\n  x = sqrt x ^ 2.")
	assert.Contains(t, script, "forall x : R,\n  sqrt (x ^ 2) = Rabs x.")
	assert.NotContains(t, script, "forall x : R,\n  x <> 0.")
}

// rational returns a rational function whose denominators are not 0 everywhere.
func rational(r *rand.Rand, depth int) expr.Expr {
	if depth == 0 {
		return []expr.Expr{expr.Var("x"), expr.Var("y"), expr.Int(2), expr.Int(-3)}[r.Intn(4)]
	}
	a, b := rational(r, depth-1), rational(r, r.Intn(depth))
	return []expr.Expr{expr.Sub(a, b), expr.Mul(a, b), expr.Pow(expr.Neg(a), expr.Int(2)), expr.Div(a, expr.Add(expr.Pow(b, expr.Int(2)), expr.Int(1)))}[r.Intn(4)]
}

func TestCoqAccepts(t *testing.T) {
	t.Parallel()
	d := paper(t, 2, 12, 200)
	d.Title = writeup.Words(markup)
	d.Blocks = append(d.Blocks, definedOnly(t).Blocks...)
	d.Blocks = append(d.Blocks, built(t, func(b *writeup.Builder) {
		for _, c := range coqCases {
			b.Scope(func() {
				if c.assume != "" {
					b.Assume(c.assume)
				}
				b.Step(c.claim)
			})
		}
		random := rand.New(rand.NewSource(1))
		for range 15 {
			b.Step("#1 + 1/(#2^2 + 1) = (#1 #2^2 + #1 + 1)/(#2^2 + 1)", rational(random, 2), rational(random, 2))
		}
	}).Blocks...)
	script := write(t, d, render.Options{Format: render.Coq})
	assert.NotRegexp(t, `(?i)admit|axiom|abort`, script)
	assert.Greater(t, strings.Count(script, "Lemma step_"), 90)
	run(t, "steps.v", script, "coqc", "-q")
}
