package derive_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/poly/expr"
)

func stepsOf(d derive.Derivation) (steps []string) {
	for _, s := range d.Steps() {
		steps = append(steps, s.Fact.Relation().String())
	}
	return steps
}

func TestBuilderRefusesWhatIsNotSo(t *testing.T) {
	for name, body := range map[string]func(*derive.Builder){
		"a false step":            func(b *derive.Builder) { b.Step("(x + 1)^2 = x^2 + 1") },
		"a false link of a chain": func(b *derive.Builder) { b.Step("2x = x + x = x^2") },
		"a false fact in prose":   func(b *derive.Builder) { b.Say("So $!1 + 1 = 3$.") },
		"a misused definition":    func(b *derive.Builder) { b.Let("f(x) = x^2"); b.Step("f(3) = 6") },
		"a forgotten hypothesis":  func(b *derive.Builder) { b.Scope(func() { b.Assume("x > 0") }); b.Step("sqrt(x^2) = x") },
		"a rounded step":          func(b *derive.Builder) { b.Step("1/2 ~ 0.5") },
		"an elided step":          func(b *derive.Builder) { b.Step("1 + ... = 1 + ...") },
		"the zero fact":           func(b *derive.Builder) { b.Add(derive.Chain{Steps: []derive.Step{{}}}) },
		"the zero fact in a cell": func(b *derive.Builder) { b.Add(derive.Table{Rows: [][]derive.Text{{{derive.Checked{{}}}}}}) },
		"an open dollar":          func(b *derive.Builder) { b.Say("costs $5") },
		"a missing argument":      func(b *derive.Builder) { b.Say("#2", derive.Words("one")) },
		"words inside a formula":  func(b *derive.Builder) { b.Say("$x + #1$", derive.Words("one")) },
		"no definition":           func(b *derive.Builder) { b.Let("= 2") },
	} {
		b := derive.NewBuilder(context.Background(), "Title")
		body(b)
		b.Step("x = x")
		d, err := b.Done()
		assert.Error(t, err, name)
		assert.Empty(t, d.Blocks, name)
	}
}

func TestBuilderTemplates(t *testing.T) {
	b := derive.NewBuilder(context.Background(), "Title")
	sum, product := b.Expr("a + b"), b.Expr("2a")
	assert.Equal(t, "a + b - (a + b) + 2ax + (a + b)^2", b.Expr("#1 - #1 + #2 x + #1^2", sum, product).String())

	text := b.Text("#1\n\tin $[0, infinity)$*it*$x ~ 1.5$", derive.Words("$x$ #1"))
	require.Len(t, text, 5)
	assert.Equal(t, derive.Text{derive.Run{Words: "$x$ #1"}, derive.Run{Words: " in "}}, text[:2], "an argument is no template")
	interval := text[2].(derive.Interval)
	assert.Equal(t, []bool{true, false}, []bool{interval.ClosedFrom, interval.ClosedTo})
	assert.Equal(t, expr.KindSymbol, interval.To.Kind())
	assert.Equal(t, derive.Run{Words: "it", Style: derive.Italic}, text[3])
	assert.True(t, text[4].(derive.Formula).Rounded)
}

func TestBuilderStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, err := derive.Article(ctx, 3)
	require.ErrorIs(t, err, context.Canceled)
	_, err = derive.Khayyam(ctx)
	require.ErrorIs(t, err, context.Canceled)
}
