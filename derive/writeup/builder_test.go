package writeup_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/article"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

func TestBuilderRefusesWhatIsNotSo(t *testing.T) {
	for name, body := range map[string]func(*writeup.Builder){
		"a false step":            func(b *writeup.Builder) { b.Step("(x + 1)^2 = x^2 + 1") },
		"a false link of a chain": func(b *writeup.Builder) { b.Step("2x = x + x = x^2") },
		"a false fact in prose":   func(b *writeup.Builder) { b.Say("So $!1 + 1 = 3$.") },
		"a misused definition":    func(b *writeup.Builder) { b.Let("f(x) = x^2"); b.Step("f(3) = 6") },
		"a forgotten hypothesis":  func(b *writeup.Builder) { b.Scope(func() { b.Assume("x > 0") }); b.Step("sqrt(x^2) = x") },
		"a rounded step":          func(b *writeup.Builder) { b.Step("1/2 ~ 0.5") },
		"an elided step":          func(b *writeup.Builder) { b.Step("1 + ... = 1 + ...") },
		"the zero fact":           func(b *writeup.Builder) { b.Add(writeup.Chain{Steps: []writeup.Step{{}}}) },
		"the zero fact in a cell": func(b *writeup.Builder) { b.Add(writeup.Table{Rows: [][]writeup.Text{{{writeup.Checked{{}}}}}}) },
		"an open dollar":          func(b *writeup.Builder) { b.Say("costs $5") },
		"a missing argument":      func(b *writeup.Builder) { b.Say("#2", writeup.Words("one")) },
		"words inside a formula":  func(b *writeup.Builder) { b.Say("$x + #1$", writeup.Words("one")) },
		"no definition":           func(b *writeup.Builder) { b.Let("= 2") },
	} {
		b := writeup.NewBuilder(context.Background(), "Title")
		body(b)
		b.Step("x = x")
		d, err := b.Done()
		assert.Error(t, err, name)
		assert.Empty(t, d.Blocks, name)
	}
}

func TestBuilderTemplates(t *testing.T) {
	b := writeup.NewBuilder(context.Background(), "Title")
	sum, product := b.Expr("a + b"), b.Expr("2a")
	assert.Equal(t, "a + b - (a + b) + 2ax + (a + b)^2", b.Expr("#1 - #1 + #2 x + #1^2", sum, product).String())

	text := b.Text("#1\n\tin $[0, infinity)$*it*$x ~ 1.5$", writeup.Words("$x$ #1"))
	require.Len(t, text, 5)
	assert.Equal(t, writeup.Text{writeup.Run{Words: "$x$ #1"}, writeup.Run{Words: " in "}}, text[:2], "an argument is no template")
	interval := text[2].(writeup.Interval)
	assert.Equal(t, []bool{true, false}, []bool{interval.ClosedFrom, interval.ClosedTo})
	assert.Equal(t, expr.KindSymbol, interval.To.Kind())
	assert.Equal(t, writeup.Run{Words: "it", Style: writeup.Italic}, text[3])
	assert.True(t, text[4].(writeup.Formula).Rounded)
}

func TestBuilderStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, err := article.Article(ctx, 3)
	require.ErrorIs(t, err, context.Canceled)
	_, err = article.Khayyam(ctx)
	require.ErrorIs(t, err, context.Canceled)
}
