package document_test

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/proofs/document"
)

// check returns the findings and the warnings for a text.
func check(t testing.TB, name, text string) (findings []document.Finding, warnings []string) {
	for f, err := range document.Check(t.Context(), name, strings.NewReader(text)) {
		if _, ok := errors.AsType[*document.Warning](err); ok {
			warnings = append(warnings, err.Error())
			continue
		}
		require.NoError(t, err)
		findings = append(findings, f)
	}
	return findings, warnings
}

func samples(t testing.TB) map[string]string {
	names, err := filepath.Glob("../../testdata/documents/*.*")
	require.NoError(t, err)
	require.NotEmpty(t, names)
	texts := map[string]string{}
	for _, name := range names {
		text, err := os.ReadFile(name)
		require.NoError(t, err)
		texts[filepath.Base(name)] = string(text)
	}
	return texts
}

// Each line of a sample lists the statuses of its relations after "want:".
func TestSamples(t *testing.T) {
	for name, text := range samples(t) {
		findings, warnings := check(t, name, text)
		assert.Empty(t, warnings)
		got, shown := map[int][]string{}, map[int]string{}
		for _, f := range findings {
			got[f.Line], shown[f.Line] = append(got[f.Line], string(f.Status)), shown[f.Line]+"\n"+f.String()
		}
		for i, line := range strings.Split(text, "\n") {
			_, want, _ := strings.Cut(line, " want: ")
			if want = strings.TrimSuffix(want, " -->"); want != strings.Join(got[i+1], " ") {
				t.Errorf("%s:%d: want %s, got%s", name, i+1, want, shown[i+1])
			}
		}
	}
}

// The name of each case says what it must get: ok- no flag, bad- some flag, and doubt-
// a last relation that is not verified.
func TestCases(t *testing.T) {
	names, err := filepath.Glob("../../testdata/documents/cases/*")
	require.NoError(t, err)
	require.NotEmpty(t, names)
	for _, name := range names {
		text, err := os.ReadFile(name)
		require.NoError(t, err)
		findings, _ := check(t, name, string(text))
		require.NotEmpty(t, findings, name)
		if kind, _, _ := strings.Cut(filepath.Base(name), "-"); kind == "doubt" {
			assert.NotEqual(t, document.Verified, findings[len(findings)-1].Status, name)
		} else {
			assert.Equal(t, kind == "bad", slices.ContainsFunc(findings, document.Finding.Flagged), "%s: %v", name, findings)
		}
	}
}

// documentsIn returns the short documents of a file, which has words about them before the first.
func documentsIn(t *testing.T, name string) []string {
	text, err := os.ReadFile("../../testdata/documents/lists/" + name)
	require.NoError(t, err)
	documents := strings.Split(string(text), "\n---\n")[1:]
	require.NotEmpty(t, documents)
	return documents
}

func TestDoubtfulLinesAreNotVerified(t *testing.T) {
	for _, text := range documentsIn(t, "unverified.md") {
		if findings, _ := check(t, "a.md", text); len(findings) > 0 {
			last := findings[len(findings)-1]
			assert.NotEqual(t, document.Verified, last.Status, "%s%s", text, last)
		}
	}
}

func TestSoundTextIsNotFlagged(t *testing.T) {
	for _, text := range documentsIn(t, "unflagged.md") {
		findings, _ := check(t, "a.md", text)
		require.NotEmpty(t, findings, text)
		for _, f := range findings {
			assert.False(t, f.Flagged(), "%s%s", text, f)
		}
	}
}

func TestStepsNameTheirLines(t *testing.T) {
	for text, want := range map[string]string{
		"Solve\n$$3x + 7 = 19$$\n$$3x = 12$$":                      "verified: 3x = 12: follows from line 2",
		"Solve\n$$3x + 7 = 19$$\n$$3x = 26$$":                      "it does not follow from line 2: at x = 4 the left side is 12 and the right is 26; to repair it, change 26 to 12 on the right",
		"Solve\n$$3x + 7 = 19$$\n$$3x = 27$$\n$$x = 9$$":           "follows from line 3, which carries a slip",
		"Solve\n$$-3x < 6$$\n$$x < -2$$":                           "to repair it, change < to >",
		"Solve\n$$x^2 = 6x$$\n$$x = 6$$":                           "it loses a solution of line 2, at x = 0",
		"Solve\n$$x^2 = 9$$\nso $x = \\pm 3$":                      "x = 3 or x = -3 follows from line 2",
		"Let $x + y = 3$\nand $x - y = 1$.\nThen $x = 2$.":         "follows from lines 1 and 2",
		"Expanding, $(\\sin t + \\cos t)^2 = 1 - 2\\sin t\\cos t$": "change 1 - 2 sin(t)cos(t) to 1 + 2 sin(t)cos(t) on the right",
	} {
		findings, _ := check(t, "a.md", text)
		require.NotEmpty(t, findings, text)
		last := findings[len(findings)-1].String()
		assert.True(t, strings.HasSuffix(last, want), "%s\nshould end with: %s", last, want)
	}
}

func TestExplanations(t *testing.T) {
	for claim, want := range map[string]string{
		"sqrt(w^2) = abs(w)":            "proved",
		"(x^2 - 1)/(x - 1) = x + 1":     "proved, where x - 1 != 0",
		"sqrt(x)^2 = x":                 "proved, where x >= 0",
		"sum(k, 1, n, 1) = n":           "proved, assuming n >= 1, for integer n",
		"1/2 + 1/3 = 2/5":               "the left side is 5/6 and the right is 2/5; left - right = 13/30; to repair it, change 2/5 to 5/6 on the right",
		"1.5 * 3 = 6":                   "change 6 to 4.5 on the right",
		"2^(n + 1) - 2^n = 2^(n + 1)":   "change n + 1 to n on the right",
		"(x + 1)(x + 2) = x^2 + 2x + 2": "change x^2 + 2x to x^2 + 3x on the right",
		"(a + b)^2 = a^2 + b^2":         "left - right = 2ab; to repair it, add 2ab to the right side",
	} {
		findings, _ := check(t, "a.txt", claim)
		require.Len(t, findings, 1)
		assert.True(t, strings.HasSuffix(findings[0].String(), want), "%s\nshould end with: %s", findings[0], want)
	}
}

func BenchmarkSamples(b *testing.B) {
	texts := samples(b)
	for b.Loop() {
		for name, text := range texts {
			check(b, name, text)
		}
	}
}
