package markdown

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func noEnvironments(string) bool { return false }

func TestProse(t *testing.T) {
	for source, want := range map[string]string{
		"a\nb  \nc\\\nd<br>e\n\nf":                  "a b; c; d; e\nf\n",
		"# a\nb\n--\n- c\n- d":                      "a\nb\nc\nd\n",
		"| a | b |\n|--|--|\n| 1 | 2 |":             "a ;  b \n1 ;  2 \n",
		"|x| = 3":                                   "|x| = 3\n",
		"*a* **b** ***c*** _d_ __e__ **f:**2":       "a b c d e f:2\n",
		"6 * 14, 2*3*4, 3*$x$, (1)*(2), 2 *3, 2**3": "6 * 14, 2*3*4, 3*@, (1)*(2), 2 *3, 2**3\n",
		"**2*3 = 6** and *step 2* 3, **$x$**2":      "2*3 = 6 and step 2 3, @2\n",
		"a_1 + 2^3 = ___":                           "a_1 + 2^3 = ___\n",
		"2 `+` 3 <code>a</code> {ref}`b`":           "2 ` 3 ` `\n",
		`\$5 \* 2, $6`:                              "$5 * 2, $6\n",
		"2<sup>3</sup> &times; 1[^a] <b>b</b>":      "2^(3) × 1 b\n",
		"a<b and c>d":                               "a<b and c>d\n",
		"[a](b.md) [1+2](3/4)":                      "[a] [1+2](3/4)\n",
		"$$x$$ {#eq-a}\n$$y$$ (eq:b)":               "@  @\n",
		"!!! example \"Two\"\n    a":                "example: Two\na\n",
		"::: {#exm-a}\nb\n:::\n:::{prf:lemma} c":    "example: b\nlemma: c\n",
		"::: {.callout-tip}\na\n:::":                "tip: a\n",
	} {
		var said strings.Builder
		for p := range Pieces(source, noEnvironments) {
			if p.Kind == Inline || p.Kind == Display {
				p.Text = "@"
			}
			said.WriteString(p.Text)
		}
		assert.Equal(t, want, said.String(), source)
	}
}

func TestProseKeepsItsPlace(t *testing.T) {
	assert.Equal(t, []Piece{
		{Start: 2, Inside: 2, Text: "2*3 "},
		{Start: 8, Inside: 8, Text: "= 6"},
		{Start: 13, Inside: 13, Text: " "},
		{Start: 16, Inside: 16, Text: "so"},
		{Start: 18, Inside: 18, Text: "\n"},
	}, slices.Collect(Pieces("> 2*3 **= 6**\n> so", noEnvironments)))
}

func TestReadingGoesOnPastMaxRecords(t *testing.T) {
	source := strings.Repeat("::: a\n", maxDepth) + strings.Repeat("\n", 2*maxRecords/maxDepth+1) + "$x$"
	count := map[Kind]int{}
	for p := range Pieces(source, noEnvironments) {
		count[p.Kind]++
	}
	assert.Equal(t, maxDepth, count[Close])
	assert.Equal(t, 1, count[Inline])
}

func TestReadingStopsWhenAsked(t *testing.T) {
	calls := 0
	Pieces("- a\n- $b$\n\nc", noEnvironments)(func(Piece) bool {
		calls++
		return false
	})
	assert.Equal(t, 1, calls)
}

// FuzzPieces checks that pieces come in order, wherever the reading is stopped.
func FuzzPieces(f *testing.F) {
	f.Add("- a\n\n\t> $$b\n\t> $$ *c*\n!!! d\n    [^e]: f\n:::{g} h\n:i: j\n```{math}\nk\n\nl\n```\n:::\n<p>m|n\n-|-\n# o\n1. `p`\n==", uint8(200))
	f.Fuzz(func(t *testing.T, source string, wanted uint8) {
		last := 0
		for p := range Pieces(source, noEnvironments) {
			require.True(t, last <= p.Start && p.Start <= p.Inside && p.Inside <= len(source), "%+v after %d", p, last)
			if last, wanted = p.Inside, wanted-1; wanted == 0 {
				break
			}
		}
	})
}
