package render_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/writeup"
)

func workings(t *testing.T, lines ...string) writeup.Derivation {
	d, err := script.Run(t.Context(), "```tusi\n"+strings.Join(lines, "\n")+"\n```\n", script.Options{})
	require.NoError(t, err)
	return d
}

func TestALongDivisionInEachFormat(t *testing.T) {
	short, wide := workings(t, "divide x^3 - 1 by x^2 + x"), workings(t, "divide 123x^9 - 45x^8 + 1 by x^2 - 13x + 17")
	for format, want := range map[render.Format]string{
		render.Text:     "    x² + x │  x³ + 0x² + 0x − 1\n            −(x³ +  x²)\n",
		render.LaTeX:    `{-}( & x^3 & {}+{} & x^2 & )\hfill{} &  &  &  &  \\ \cline{3-5}`,
		render.Markdown: `& {-}(x^3\phantom{)} & {}+x^2) &  &  \\ \hline`,
		render.HTML:     `<table class="division">`,
	} {
		assert.Contains(t, write(t, short, render.Options{Format: format}), want)
		assert.NotContains(t, write(t, short, render.Options{Format: format}), "What is left")
		assert.Contains(t, write(t, wide, render.Options{Format: format}), "What is left")
	}
	assert.Contains(t, write(t, short, render.Options{Format: render.JSON}), `"type": "division"`)
}

func TestNoLineOfAWorkingOverflows(t *testing.T) {
	t.Parallel()
	derivetest.Need(t, "pdflatex")
	lines := []string{
		"divide x^3 + p x + q by x^2 - a x + b", "divide x^40 by x^2 + x + 1", "divide x^30 - 1 by x^3 + 1", "divide x^5 + 1 by a x - b",
		"factor 720x^4 - 3604x^3 + 740x^2 - 3604x + 20", "factor a^2(b - c) + b^2(c - a) + c^2(a - b)", "factor x^24 - y^24",
		"expand (2a - 3b)^12", "expand (a + b + c + d)^3",
		"simplify 1/(sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7))", "simplify 1/(x + 1) + 1/(x + 2) + 1/(x + 3) + 1/(x + 4) + 1/(x + 5)",
		"apart x^13/((x - 1)^4 (x^2 + 1)^2 (x^3 - 2))", "solve 6x^5 - 5x^4 - 29x^3 + 25x^2 + 19x - 16",
	}
	for degree := 4; degree <= 10; degree++ { // up to and past the widest that is laid out
		lines = append(lines, fmt.Sprintf("divide 7x^%d - x/3 by x^2 - 2x + 1", degree), fmt.Sprintf("divide x^%d by x^3 + 1", degree))
	}
	assert.Empty(t, overflows(t, write(t, workings(t, lines...), render.Options{Format: render.LaTeX})))
}
