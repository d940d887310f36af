package proofs_test

import (
	"context"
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
		`\frac{d}{dx} x^2 = x`:   "d is a variable, not a derivative",
		"i^2 = -1":               "i is a real variable, not the imaginary unit",
		"2 pi = pi + pi":         "pi is a variable, not the constant",
	} {
		result, err := proofs.Prove(t.Context(), claim)
		require.NoError(t, err)
		assert.Contains(t, result.Conditions, note)
	}
}

func TestAnEmptySumIsPointedOut(t *testing.T) {
	const claim = "sum(k, 1, n, k) = n(n + 1)/2"
	result, err := proofs.Prove(t.Context(), claim)
	require.NoError(t, err)
	assert.Contains(t, result.Reason, "you may mean to assume n >= 1")
	result, err = proofs.Prove(t.Context(), claim+" + 1", "n >= 1")
	require.NoError(t, err)
	assert.NotContains(t, result.Reason, "assume")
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
