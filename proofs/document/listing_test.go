package document_test

import (
	"context"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document"
)

func listed(t *testing.T, findings ...document.Finding) string {
	t.Helper()
	counts := document.Counts{}
	for _, f := range findings {
		counts[f.Status]++
	}
	var page strings.Builder
	require.NoError(t, render.Write(&page, document.Listing(findings, counts), render.Options{Format: render.HTML}))
	return page.String()
}

func captured(pattern, page string) (all []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(page, -1) {
		all = append(all, match[1])
	}
	return all
}

func TestListingKeepsTheOrderWithinEachFile(t *testing.T) {
	page := listed(t,
		document.Finding{File: "main.tex", Line: 1, Column: 3, Status: document.Verified, Formula: "1 + 1 = 2"},
		document.Finding{File: "part.ipynb", Cell: 4, Line: 2, Column: 5, Status: document.Suspect, Formula: "x + x = 3x",
			Counterexample: proofs.Counterexample{{Name: "x"}}, Repair: "change 3x to 2x on the right"},
		document.Finding{File: "main.tex", Line: 9, Column: 7, Status: document.Wrong, Formula: "2 + 2 = 5"},
	)
	assert.Equal(t, []string{"1 verified", "1 wrong", "1 suspect", "0 not-identity", "0 skipped"}, captured(`<li class="\w+">(.*)</li>`, page))
	assert.Equal(t, []string{"main.tex", "part.ipynb"}, captured(`<h2>(.*)</h2>`, page))
	assert.Equal(t, []string{"verified", "wrong", "suspect"}, captured(`<b>(.*)</b>`, page))
	assert.Equal(t, []string{"line 1, column 3", "line 9, column 7", "cell 4, line 2, column 5"}, captured(`</b> <span>(.*)</span>`, page))
	assert.Equal(t, []string{"Counterexample", "Repair"}, captured(`<dt>(.*)</dt>`, page))
	targets := captured(`href="#([^"]*)"`, page)
	assert.Len(t, targets, 2)
	assert.Equal(t, captured(` id="([^"]*)"`, page), targets)
}

func TestListingSaysWhatItLeavesOut(t *testing.T) {
	var page strings.Builder
	require.NoError(t, render.Write(&page, document.Listing(nil, document.Counts{document.Verified: 3}), render.Options{}))
	assert.Contains(t, page.String(), "0 of the 3 relations")
	assert.Contains(t, listed(t), "No relation was found.")
}

func TestListingKeepsTextText(t *testing.T) {
	const markup = `"><script>alert(1)</script>`
	page := listed(t,
		document.Finding{File: markup, Status: document.Wrong, Formula: markup, Reason: markup, Difference: markup,
			Repair: "change " + markup + " to 1 on the left", Counterexample: proofs.Counterexample{{Name: markup}}},
		document.Finding{Status: document.Wrong, Formula: `\text{` + markup + `} = 1`, Repair: markup},
	)
	assert.NotContains(t, page, "<script")
	assert.Contains(t, page, "&lt;script&gt;")
}

func TestListingTypesetsOnlyWhatReadsBack(t *testing.T) {
	shown := func(status document.Status, formula string) string {
		return captured(`<p class="statement">(.*)</p>`, listed(t, document.Finding{Status: status, Formula: formula}))[0]
	}
	tag := regexp.MustCompile(`<[^>]*>|\s`)
	for formula, characters := range map[string]string{
		"f(4) = 5":                  "f(4)=5",
		"f'(x) = 1/g_1(x, 2)":       "f′(x)=1g1(x,2)",
		"2^n(n + 1) >= 3abc":        "2n(n+1)≥3abc",
		"sqrt(alpha) = x_{max}":     "α=xmax",
		`x = \sin(t) \pm \text{up}`: "x=sin(t)±up",
	} {
		markup := shown(document.Verified, formula)
		assert.Contains(t, markup, "<math", formula)
		assert.Equal(t, characters, tag.ReplaceAllString(markup, ""), formula)
	}
	for _, formula := range []string{
		"sin(t) = 0", "hat(y) = 2", "LHS = 2", "Re(z) = 1", "(1, 2) = (x, y)", "x = b/2a", "x^12 = 1", `\alpha^12 = 1`,
		`\mine{x} = 1`, `A = \begin{pmatrix}`, `x = \frac{1}{2} + 3...`, `sqrt(x) = \pm 1`, `LHS = \pm 1`, "",
	} {
		assert.Equal(t, "<code>"+formula+"</code>", shown(document.Skipped, formula))
	}
	long := "0 = 1" + strings.Repeat(" + 1", 99)
	assert.Equal(t, 100, strings.Count(shown(document.Wrong, long), "<mn>1</mn>"), "no term is left out")
}

func ExampleListing() {
	var findings []document.Finding
	counts := document.Counts{}
	for f, err := range document.Check(context.Background(), "notes.md", strings.NewReader("We know that $2 + 2 = 5$.")) {
		if err == nil {
			findings = append(findings, f)
			counts[f.Status]++
		}
	}
	if err := render.Write(os.Stdout, document.Listing(findings, counts), render.Options{Format: render.Text}); err != nil {
		fmt.Println(err)
	}
	// Output:
	// A check of the algebra
	// ══════════════════════
	//
	// 0 verified, 1 wrong, 0 suspect, 0 not-identity, 0 skipped
	//
	// Wrong in notes.md: 1:21 (#relation-1-1)
	//
	// notes.md
	// ────────
	//
	// line 1, column 21: wrong: 2 + 2 = 5: the left side is 4 and the right is 5.
	// Left − right: −1. Repair: change 5 to 4 on the right
}
