package coq

import (
	"flag"
	"fmt"
	"math/rand"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

var every = flag.Int("every", 9, "give Coq one in so many of the claims in testdata/claims/true.txt")

// proved decides a claim, whose assumptions follow it after semicolons.
func proved(t *testing.T, line string) decide.Result {
	t.Helper()
	parts := strings.Split(line, ";")
	result, err := decide.Text(t.Context(), parts[0], parts[1:]...)
	require.NoError(t, err, line)
	require.Equal(t, decide.Proved, result.Verdict, line)
	return result
}

func scriptOf(t *testing.T, line string) string {
	t.Helper()
	d, err := proved(t, line).Steps(t.Context())
	require.NoError(t, err)
	text, _, _ := Script(t.Context(), "A test", d)
	return text
}

// together returns one script with some steps and a theorem for each claim, and the claims that it leaves out.
func together(t *testing.T, lines []string, steps ...kernel.Fact) (text string, leftOut []string) {
	t.Helper()
	s := newScript(t.Context())
	for i, f := range steps {
		require.True(t, s.step(i, f), f)
	}
	for i, line := range lines {
		d, err := proved(t, line).Summary(t.Context())
		require.NoError(t, err)
		if !s.write(fmt.Sprint("Theorem claim_", i), "The claim", line, func() *lemma { return s.asTyped(*d.Theorem) }) {
			leftOut = append(leftOut, line)
		}
	}
	return preludeFor(s.body.String()) + s.body.String(), leftOut
}

func claimsIn(t *testing.T, file string) (lines []string) {
	t.Helper()
	text, err := os.ReadFile(file)
	require.NoError(t, err)
	for line := range strings.Lines(string(text)) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			lines = append(lines, line)
		}
	}
	return lines
}

func coqc(t *testing.T, script string) (output string, err error) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), derivetest.Need(t, "coqc"), "-q", "-noglob", "test.v")
	cmd.Dir = t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(cmd.Dir, "test.v"), []byte(script), 0o600))
	out, err := cmd.CombinedOutput()
	return string(out[max(0, len(out)-3000):]), err
}

// requireAccepted also requires that Coq has nothing to say, not even a warning.
func requireAccepted(t *testing.T, script string) {
	t.Helper()
	assert.NotRegexp(t, `(?i)admit|axiom|abort|parameter|conjecture`, script)
	out, err := coqc(t, script)
	require.NoError(t, err, out)
	require.Empty(t, out)
}

func TestEveryRuleAndLaw(t *testing.T) {
	t.Parallel()
	relations, err := expr.ParseConditions("x^n - n x = t; n >= 2; (-1)^n = -1")
	require.NoError(t, err)
	family, err := classify.Symbolic(t.Context(), classify.Family{Equation: relations[0], Unknown: "x", Parameter: "t", Assume: relations[1:]})
	require.NoError(t, err)
	script, leftOut := together(t, claimsIn(t, "testdata/claims.txt"), family.Tables()[0].Outline().Branches...)
	assert.Empty(t, leftOut)
	uses := map[string]int{}
	for _, w := range word.FindAllString(remark.ReplaceAllString(script, " "), -1) {
		uses[w]++
	}
	for _, p := range parts() {
		for _, name := range p.names {
			assert.Greater(t, uses[name], 1, "no proof uses %s", name)
		}
	}
	requireAccepted(t, script)
}

func TestSampleOfTrueClaims(t *testing.T) {
	t.Parallel()
	var sample []string
	for i, line := range claimsIn(t, "../../../testdata/claims/true.txt") {
		if i%*every == 0 {
			sample = append(sample, line)
		}
	}
	script, leftOut := together(t, sample)
	t.Logf("exported %d of %d, and left out %q", len(sample)-len(leftOut), len(sample), leftOut)
	assert.LessOrEqual(t, 10*len(leftOut), len(sample))
	requireAccepted(t, script)
}

func randomFormula(r *rand.Rand, depth int) expr.Expr {
	if depth == 0 {
		return []expr.Expr{expr.Var("x"), expr.Var("y"), expr.Int(2), expr.Int(-3), expr.Pow(expr.Int(-6), expr.Var("n"))}[r.Intn(5)]
	}
	a, b := randomFormula(r, depth-1), randomFormula(r, r.Intn(depth))
	positive := expr.Add(expr.Pow(b, expr.Int(2)), expr.Int(1))
	return []expr.Expr{
		expr.Sub(a, b), expr.Mul(a, b), expr.Pow(expr.Neg(a), expr.Int(2)), expr.Div(a, positive),
		expr.Abs(a), expr.Root(a, 3), expr.Add(a, expr.Root(positive, 2)),
	}[r.Intn(7)]
}

func TestRandomNormalForms(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewSource(1))
	var lines []string
	for range derivetest.Rounds(12) {
		a, b := randomFormula(random, 2), randomFormula(random, 2)
		lines = append(lines, fmt.Sprintf("(%s) + 1/((%s)^2 + 1) = ((%[1]s) (%[2]s)^2 + (%[1]s) + 1)/((%[2]s)^2 + 1)", a, b))
	}
	script, leftOut := together(t, lines)
	assert.Empty(t, leftOut)
	requireAccepted(t, script)
}

func TestAlteredScriptsAreRejected(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		what, claim string
		changes     []string
	}{
		{"a square in a certificate", "a^2 + b^2 + c^2 >= a b + b c + c a", []string{"(Pow (Any env (#3 -", "(Pow (Any env (2 * #3 -"}},
		{"a factor on a line", "x^3 - x^4 <= 27/256", []string{"(Pow (Any env (4 * #1 - 3 ", "(Pow (Any env (4 * #1 - 2 "}},
		{"the claim, wherever it stands", "x^3 - x^4 <= 27/256", []string{"27 / 256", "27 / 257", "(number env 27) 256", "(number env 27) 257"}},
	} {
		t.Run(c.what, func(t *testing.T) {
			t.Parallel()
			script := scriptOf(t, c.claim)
			altered := strings.NewReplacer(c.changes...).Replace(script)
			require.NotEqual(t, script, altered)
			out, err := coqc(t, altered)
			require.Error(t, err)
			assert.Regexp(t, `(?s)"eq_refl" has type "true = true"`, out, "it is the computation that has to fail")
		})
	}
}

func TestLastTheoremIsTheClaimAsTyped(t *testing.T) {
	for line, want := range map[string]string{
		"x^3 - x^4 <= 27/256":      "forall x : R, x ^ 3 - x ^ 4 <= 27 / 256",
		"0 <= x = sqrt(x)^2":       `forall x : R, x >= 0 -> 0 <= x /\ x = sqrt x ^ 2`,
		"x^2 >= 0; x > 5":          "forall x : R, x > 5 -> x ^ 2 >= 0",
		"1/(1 + sqrt(2)) < 1":      "1 / (1 + sqrt 2) < 1",
		"x^n/x = x^(n - 1)":        `forall n x : R, integer n -> x <> 0 \/ n >= 0 -> x <> 0 -> x <> 0 \/ n - 1 >= 0 -> power x n / x = power x (n - 1)`,
		"x^(-2/3) > 0":             "forall x : R, x <> 0 -> / root 3 x ^ 2 > 0",
		"x = ±2; x^2 = 4":          `forall x : R, x ^ 2 = 4 -> x = 2 \/ x = -2`,
		"x >= 0; x = 0 or 1/x > 0": `forall x : R, x = 0 \/ (x <> 0 /\ 1 / x > 0) -> x >= 0`,
		"sum(k, 1, k, sqrt(9 - k)) >= 0": "forall k : R, integer k -> k >= 1 -> (forall k' : R, integer k' -> k' >= 1 -> k' <= k -> 9 - k' >= 0) -> " +
			"sum 1 k (fun k : R => sqrt (9 - k)) >= 0",
		"sum(k, 1, n, 1/k) >= 1": "forall n : R, integer n -> n >= 1 -> (forall k : R, integer k -> k >= 1 -> k <= n -> k <> 0) -> " +
			"sum 1 n (fun k : R => 1 / k) >= 1",
	} {
		script := scriptOf(t, line)
		_, theorem, _ := strings.Cut(script, "\nTheorem claim :")
		statement, proof, _ := strings.Cut(theorem, ".\nProof.")
		assert.Equal(t, want, strings.Join(strings.Fields(statement), " "))
		assert.Regexp(t, `^[^*]*\nQed\.\n$`, strings.ReplaceAll(proof, " * ", " "), line)
	}
}

func TestWhatIsLeftOutIsListedAndCounted(t *testing.T) {
	for line, reason := range map[string]string{
		"4^(n/2) = 2^n":                     "may not be an integer",
		"x^5000 x = x^5001":                 "too large",
		"root(x, 5)^2 + root(x, 5) + 1 > 0": "no short certificate",
		"sum(k, 1, 60, 1/sqrt(k)) < 15":     "no short certificate|too large",
	} {
		d, err := proved(t, line).Summary(t.Context())
		require.NoError(t, err)
		script, exported, total := Script(t.Context(), "A test", d)
		assert.Equal(t, []int{0, 1}, []int{exported, total}, line)
		assert.Regexp(t, "(?s)proves 0 of the 1 steps.*Step 1 is not exported: [^.]*("+reason+").*The claim is not exported", script)
		assert.NotRegexp(t, "Lemma|Theorem|Fact", script)
	}
}

func TestPreludeHasOnlyWhatIsUsed(t *testing.T) {
	assert.NotContains(t, scriptOf(t, "x^2 + 1 > 0"), "Definition integer")
	script, _, _ := Script(t.Context(), "A test", writeup.Derivation{})
	assert.NotContains(t, script, "Definition")
}
