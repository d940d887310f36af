package document_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/proofs/document"
)

// layouts are ways to write the lines of a solution, one to a line of the file.
var layouts = []struct{ name, start, row, end string }{
	{"a.tex", "Solve \\begin{align*}", "%s \\\\\n", "\\end{align*}"},
	{"a.md", "Solve ", "$$%s$$\n", ""},
	{"a.md", "> Solve ", "$%s$, which simplifies to\n> ", "the answer."},
}

// A linear equation or inequality is solved in steps, with a slip at one of them that the
// later ones carry on. That step alone is flagged, and all others are verified.
func TestTheStepWithTheSlipIsFlagged(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 150 {
		a, b, c, d := 7+r.IntN(9), 1+r.IntN(20), 1+r.IntN(5), 30+r.IntN(30)
		sign, slipAt := []string{"=", "<"}[r.IntN(2)], r.IntN(4) // at 0 there is none
		lines := []string{fmt.Sprintf("%dx + %d %s %dx + %d", a, b, sign, c, d)}
		next := func(line func() string) {
			if len(lines) == slipAt {
				d -= 1 + r.IntN(5) // which loses solutions of an inequality
			}
			lines = append(lines, line())
		}
		next(func() string { return fmt.Sprintf("%dx + %d %s %d", a-c, b, sign, d) })
		next(func() string { return fmt.Sprintf("%dx %s %d", a-c, sign, d-b) })
		next(func() string { return fmt.Sprintf(`x %s \frac{%d}{%d}`, sign, d-b, a-c) })

		layout := layouts[r.IntN(len(layouts))]
		var text strings.Builder
		for _, line := range lines {
			fmt.Fprintf(&text, layout.row, line)
		}
		findings, _ := check(t, layout.name, layout.start+text.String()+layout.end)
		require.Len(t, findings, len(lines), &text)
		for i, f := range findings[1:] {
			want := document.Verified
			if i+1 == slipAt {
				want = document.Wrong
			}
			require.Equal(t, want, f.Status, "%s\n%s", &text, f)
		}
	}
}
