package render_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

// nested has a step at each of so many levels, and a list at the deepest.
func nested(t *testing.T, levels int) writeup.Derivation {
	return built(t, func(b *writeup.Builder) {
		var level func(n int)
		level = func(n int) {
			if b.Step("x + x = 2x"); n == levels {
				b.Add(writeup.List{writeup.Words("deepest")})
			} else {
				b.Indent(func() { level(n + 1) })
			}
		}
		level(1)
		b.Indent(func() {})
		b.Step("x x = x^2")
	})
}

func TestIndentNests(t *testing.T) {
	d := nested(t, 3)
	assert.Len(t, d.Blocks, 3, "a chain joins none at another level, and an empty indent adds nothing")
	assert.Len(t, d.Steps(), 4)
	for format, want := range map[render.Format]string{
		render.Text: "  │   │     x + x = 2x", render.Markdown: "> > - deepest", render.HTML: "</blockquote>\n</blockquote>",
		render.LaTeX: "\\end{list}\n\\end{list}\n\\end{list}",
	} {
		assert.Contains(t, write(t, d, render.Options{Format: format}), want)
	}
	assert.Equal(t, 2, strings.Count(write(t, d, render.Options{Format: render.JSON}), `"aside"`))
}

func TestDeepIndentCompiles(t *testing.T) {
	t.Parallel()
	assert.Empty(t, overflows(t, write(t, nested(t, 12), render.Options{Format: render.LaTeX})))
}
