package render_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/writeup"
)

// charts returns sign charts of every width, number lines and regions.
func charts(t *testing.T) []writeup.Block {
	t.Helper()
	d, err := script.Run(t.Context(), "```tusi\n"+`solve (x^2 + 3x - 4)/x < 3
solve (x - 1)(x - 2)(x - 3)(2x + 1)/((x + 3)(x^2 - 2)) >= 0
solve sqrt(x + 6) > x or x^2 - x - 1 < 0 and (2x - 1)/(x + 10) + x^2 > 1/3
classify x^3 + p x + q by p, q
`+"```\n", script.Options{})
	require.NoError(t, err)
	return d.Blocks
}

func TestAGridThatIsTooWideIsTurnedOrCut(t *testing.T) {
	grid := func(rows, columns int) string {
		table := writeup.Table{Grid: true}
		for i := range rows {
			var row []writeup.Text
			for j := range columns {
				row = append(row, writeup.Words(fmt.Sprintf("r%02dc%02d", i, j)))
			}
			table.Rows = append(table.Rows, row)
		}
		table.Header, table.Rows = table.Rows[0], table.Rows[1:]
		return write(t, writeup.Derivation{Blocks: []writeup.Block{table}}, render.Options{})
	}
	assert.Regexp(t, `r00c00 +r00c01`, grid(3, 3))
	assert.Regexp(t, `r00c19 +r01c19 +r02c19`, grid(3, 20))
	cut := grid(20, 20)
	assert.NotContains(t, cut, "•")
	for cell := range 400 {
		assert.Contains(t, cut, fmt.Sprintf("r%02dc%02d", cell/20, cell%20))
	}
}

func TestANumberLineHasADotWhereItsSetChanges(t *testing.T) {
	line := writeup.NumberLine{
		Cuts: []writeup.Text{writeup.Words("<a>"), writeup.Words("b"), writeup.Words("c")},
		Rows: []writeup.NumberSet{{Holds: []bool{true, false, true, true, true, true, false}}},
	}
	d := writeup.Derivation{Blocks: []writeup.Block{writeup.Figure{NumberLine: line}}}
	assert.Contains(t, write(t, d, render.Options{}), "══════════○═══════════════════●──────────")
	page := write(t, d, render.Options{Format: render.HTML, Fragment: true})
	assert.Equal(t, 2, strings.Count(page, "<circle"))
	assert.Contains(t, page, "&lt;a&gt;")
}
