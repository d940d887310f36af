package render_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

func TestCoqAcceptsTheWholeArticle(t *testing.T) {
	t.Parallel()
	d := paper(t, 2, 12)
	d.Title = writeup.Words(markup)
	script := write(t, d, render.Options{Format: render.Coq})
	assert.NotContains(t, script, "not exported")
	assert.Contains(t, script, "exists! alpha")
	assert.NotRegexp(t, `(?i)admit|axiom|abort`, script)
	assert.Empty(t, run(t, "steps.v", script, "coqc", "-q", "-noglob"))
}
