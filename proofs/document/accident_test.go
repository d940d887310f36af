package document_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document"
)

// Each accident is reported, and the slip after it is still found.
func TestAccidentDoesNotStopTheRest(t *testing.T) {
	nested := func(n int) string { return strings.Repeat("(", n) + "x" + strings.Repeat(")", n) + " = x" }
	for _, c := range []struct{ name, text, want string }{
		{"tower.txt", "9^9^9^9 = 1", "too large"},
		{"power.md", "$(x+1)^{1000000000} = 1$", "too large"},
		{"nested.tex", "$" + nested(5000) + "$", "limit"},
		{"long.txt", nested(100_000), "limit of 200000 symbols"},
		{"tangents.tex", "$" + strings.Repeat(`\tan(`, 15) + "x" + strings.Repeat(")", 15) + " = 1$", "limit of 12"},
		{"dashes.txt", strings.Repeat("- ", 5000) + "x = x", "limit"},
		{"loop.tex", `\def\a{\b}\def\b{\a} $\a = 1$`, "does not stop expanding"},
		{"growth.tex", `\newcommand{\a}[1]{\a{#1#1}} $\a{x} = 1$`, `\a does not stop expanding`},
		{"dollar.tex", "It costs $5.", "no $ closes this formula"},
		{"label.tex", `\label{lost`, "no } closes this argument"},
		{"macro.tex", `\def\sq#1{#1^2} $\sq{x = 1$`, "no } closes this argument"},
		{"text.tex", `$\text{lost$`, "no $ closes this formula"},
		{"zero.txt", "1/0 = 1", "zero"},
		{"comment.tex", "% tusi: ignroe", `unknown comment "tusi: ignroe"`},
		{"assume.tex", "% tusi: assume x >", "cannot read the assumption"},
	} {
		findings, said := check(t, c.name, c.text+"\n\n$2 + 2 = 5$\n")
		require.NotEmpty(t, findings, c.name)
		for _, f := range findings[:len(findings)-1] {
			assert.Equal(t, document.Skipped, f.Status, c.name)
			said = append(said, f.Reason)
		}
		assert.Contains(t, strings.Join(said, "\n"), c.want, c.name)
		assert.Equal(t, document.Wrong, findings[len(findings)-1].Status, c.name)
	}
}

func TestCheckEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var errs []error
	for _, err := range document.Check(ctx, "a.tex", strings.NewReader(strings.Repeat("So $1 + 1 = 2$.\n\n", 100))) {
		errs = append(errs, err)
		cancel()
	}
	assert.Equal(t, []error{nil, context.Canceled}, errs)
}

// FuzzCheck reads any text in each syntax. Findings must have a place in the
// text and a reason, and proofs must be the kernel's.
func FuzzCheck(f *testing.F) {
	for _, text := range samples(f) {
		for paragraph := range strings.SplitSeq(text, "\n\n") {
			f.Add(paragraph)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		lines := 1 + strings.Count(text, "\n") + strings.Count(text, "\r")
		for _, name := range []string{"a.tex", "a.md", "a.txt"} {
			for finding, err := range document.Check(t.Context(), name, strings.NewReader(text)) {
				if _, isWarning := errors.AsType[*document.Warning](err); isWarning || errors.Is(err, expr.ErrLimit) {
					continue
				} else if err != nil {
					require.ErrorContains(t, err, "not text")
					continue
				}
				shown := finding.String()
				require.Contains(t, document.Statuses(), finding.Status, shown)
				require.True(t, 1 <= finding.Line && finding.Line <= lines && finding.Column >= 1, shown)
				require.True(t, finding.Reason != "" && utf8.ValidString(shown) && !strings.ContainsAny(shown, "\n\x1b"), shown)
				for _, fact := range finding.Facts {
					require.True(t, fact.Valid() && finding.Status == document.Verified, shown)
				}
			}
		}
	})
}
