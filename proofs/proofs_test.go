package proofs_test

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

func lines(t *testing.T, file string) []string {
	text, err := os.ReadFile("../testdata/claims/" + file)
	require.NoError(t, err)
	var all []string
	for line := range strings.Lines(string(text)) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			all = append(all, line)
		}
	}
	return all
}

// expect decides "claim; assumption; ...", and checks the verdict and its grounds.
func expect(t *testing.T, verdict, line string) {
	t.Run(line, func(t *testing.T) {
		parts := strings.Split(line, ";")
		result, err := proofs.Prove(t.Context(), parts[0], parts[1:]...)
		if verdict == "error" {
			assert.ErrorContains(t, err, "column ")
			return
		}
		require.NoError(t, err)
		require.Equal(t, proofs.Verdict(verdict), result.Verdict, result.Reason)
		if result.Verdict == proofs.Refuted && !strings.Contains(result.Counterexample.String(), "root") {
			at := exact.Point{}
			for _, a := range result.Counterexample { // as printed
				value, err := expr.Parse(a.Value.String())
				require.NoError(t, err)
				at[a.Name], err = exact.Eval(t.Context(), value, nil)
				require.NoError(t, err)
			}
			for _, r := range append(result.Assume, result.Failed) {
				holds, err := exact.Holds(t.Context(), r, at)
				require.NoError(t, err)
				assert.Equal(t, !r.Equal(result.Failed), holds, "%s at %s", r, result.Counterexample)
			}
		}
		d, err := result.Steps(t.Context())
		require.NoError(t, err)
		assert.NoError(t, render.Write(io.Discard, d, render.Options{Format: render.LaTeX}))
	})
}

func TestVerdicts(t *testing.T) {
	t.Parallel()
	for _, line := range lines(t, "verdicts.tsv")[1:] {
		verdict, claim, _ := strings.Cut(line, "\t")
		expect(t, verdict, strings.ReplaceAll(claim, "\t", ";"))
	}
	for _, line := range lines(t, "true.txt") {
		expect(t, "proved", line)
	}
	for _, line := range lines(t, "false.txt") {
		expect(t, "refuted", line)
	}
}

func TestLookAlikesAreNamed(t *testing.T) {
	for claim, note := range map[string]string{
		"f(a + b) = f(a) + f(b)": "f is a variable, not a function",
		`\frac{dy}{dx} = y/x`:    "d is a variable, not a derivative",
		"i^2 = -1":               "i is a real variable, not the imaginary unit",
		"2 pi = pi + pi":         "pi is a variable, not the constant",
	} {
		result, err := proofs.Prove(t.Context(), claim)
		require.NoError(t, err)
		assert.Contains(t, result.Conditions, note)
	}
}

func TestConditionsComeFromTheFacts(t *testing.T) {
	const filled = "a sum is taken to have at least one term"
	for _, c := range []struct {
		claim  string
		assume []string
		want   []string
	}{
		{"sum(k,1,n,k^2) = n(n+1)(2n+1)/6", nil, []string{"n >= 1", "n is an integer", filled}},
		{"sum(k,1,n,k) = n(n+1)/2", []string{"n <= 9"}, []string{"n <= 9", "n >= 1", "n is an integer", filled}},
		{"sum(k,1,n,k) = n(n+1)/2", []string{"n >= 0"}, []string{"n >= 0", "n is an integer", "a sum with no terms is 0"}},
		{"sum(k,1,n,k) = 0", []string{"n <= 0"}, []string{"n <= 0", "n is an integer", "a sum with no terms is 0"}},
		{"sum(k,m,n,1) = n - m + 1", nil, []string{"n >= m", "m is an integer", "n is an integer", filled}},
		{"sum(k,1,n,k) = 1 + sum(k,2,n,k)", nil, []string{"n >= 2", "n is an integer", filled}},
		{"n S >= S", []string{"S = sum(k,1,n,k)", "S >= 0"}, []string{"S = sum(k, 1, n, k)", "S >= 0", "n >= 1", "n is an integer", filled}},
		{"sum(k,1,n/2,1) = n/2", []string{"n >= 0"}, []string{"n >= 0", "n is an integer", "n/2 is an integer", "a sum with no terms is 0"}},
		{"x^(1-2) x = 1", nil, []string{"x != 0", "0^0 is 1", "both sides are defined"}},
		{"x + 1/x >= 2 for x > 0", nil, []string{"x > 0", "x != 0", "both sides are defined"}},
		{`ε^2 > 0`, []string{`\varepsilon > 0`}, []string{"varepsilon > 0"}},
	} {
		result, err := proofs.Prove(t.Context(), c.claim, c.assume...)
		require.NoError(t, err, c.claim)
		assert.Equal(t, proofs.Proved, result.Verdict, c.claim)
		assert.Equal(t, c.want, result.Conditions, c.claim)
	}
}

func TestASubscriptIsNoMereLabel(t *testing.T) {
	for line, want := range map[string]proofs.Verdict{
		"x_n = x_m; n = m": proofs.Undecided, "x_{n+1} = x_{1+n}": proofs.Undecided, "x_{2n} = x_{n+n}": proofs.Undecided,
		"x_n = x_1; n = 1": proofs.Undecided, "a_{ij} = a_{ji}; i = j": proofs.Undecided, "x_{n+1} = x_m; m - n = 1": proofs.Undecided,
		"1 = 2; x_n > x_m; n = m": proofs.Undecided, "x_n > x_m; x_n > x_m; n = m": proofs.Undecided,
		"x_n = x_m": proofs.Refuted, "x_n = x_m; n >= m": proofs.Refuted, "a_{ij} = a_{ji}": proofs.Refuted,
		"x_1 = x_2": proofs.Refuted, "x_n = y_m; n = m": proofs.Refuted, "x_{n+1} = x_n + n": proofs.Refuted,
	} {
		parts := strings.Split(line, "; ")
		result, err := proofs.Prove(t.Context(), parts[0], parts[1:]...)
		require.NoError(t, err, line)
		assert.Equal(t, want, result.Verdict, line)
	}
	result, err := proofs.Prove(t.Context(), "x_n = x_m", "n >= m")
	require.NoError(t, err)
	assert.NotEqual(t, result.Counterexample[0].Value, result.Counterexample[1].Value, "m and n")
}

func TestResultsPrintTheirValues(t *testing.T) {
	result, err := proofs.Prove(t.Context(), "x/x = 1")
	require.NoError(t, err)
	assert.Equal(t, "x/x = 1\nproved\n  conditions: x != 0; both sides are defined", fmt.Sprint(result))
	assert.Equal(t, "[x/x = 1 if x != 0]", fmt.Sprint(result.Facts))
	encoded, err := json.Marshal(result)
	require.NoError(t, err)
	assert.JSONEq(t, `{"Claim": ["x/x = 1"], "Assume": null, "Verdict": "proved", "Conditions": ["x != 0", "both sides are defined"],
		"Facts": [{"formula": "x/x = 1", "rule": "normal form", "conditions": ["x != 0"]}], "Failed": null, "Counterexample": null, "Reason": ""}`, string(encoded))
}

func TestCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := proofs.Prove(ctx, "x + x = 2x")
	assert.ErrorIs(t, err, context.Canceled)
}

func ExampleProve() {
	ctx := context.Background()
	result, _ := proofs.Prove(ctx, "x^2 - x^3 <= 4/27", "x >= 0")
	fmt.Println(result.Verdict, result.Conditions)
	result, _ = proofs.Prove(ctx, "(x^2 - 2)^2 > 0")
	fmt.Println(result.Verdict, "at", result.Counterexample)
	// Output:
	// proved [x >= 0]
	// refuted at x = -sqrt(2)
}
