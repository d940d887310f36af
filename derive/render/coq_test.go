package render_test

import (
	"context"
	"strings"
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

func TestCoqScriptEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var out strings.Builder
	d := built(t, func(b *writeup.Builder) { b.Step("x^2 + 1 > 0") })
	assert.ErrorIs(t, render.WriteContext(ctx, &out, d, render.Options{Format: render.Coq}), context.Canceled)
	assert.Empty(t, out.String())
}
