package render_test

import (
	"encoding/json"
	"math/rand"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

var formats = []render.Format{render.Text, render.LaTeX, render.Markdown, render.HTML, render.JSON, render.Coq}

func TestUncheckedStepIsNeverWritten(t *testing.T) {
	d := built(t, func(b *writeup.Builder) { b.Step("x = x") })
	d.Blocks[0].(writeup.Chain).Steps[0].Substeps = []writeup.Step{{}}
	for _, format := range formats {
		var out strings.Builder
		assert.ErrorIs(t, render.Write(&out, d, render.Options{Format: format}), writeup.ErrUnchecked)
		assert.Empty(t, out.String())
	}
	assert.ErrorContains(t, render.Write(nil, writeup.Derivation{}, render.Options{Format: "word"}), "unknown format")
}

func TestWordsStayWords(t *testing.T) {
	d := awkward(t)
	d.Title = writeup.Words(markup)
	for format, forbidden := range map[render.Format]string{
		render.Text: `\x1b`, render.LaTeX: `\\input|[^\\]%|[^\x00-\x7f]`, render.HTML: `<script|\x1b`, render.Coq: `"|\*\) \(\*`,
		render.Markdown: `(?m)^[^\x60\n]*(<script|[^\\]\[l\]|[^\\]\$x\$ a)`,
	} {
		notations := regexp.MustCompile(`(?m)^(Notation|Infix) ".*`) // of the Coq prelude
		assert.NotRegexp(t, forbidden, notations.ReplaceAllString(write(t, d, render.Options{Format: format}), ""), format)
	}
}

func TestOnlyStepsAreTicked(t *testing.T) {
	d := built(t, func(b *writeup.Builder) {
		b.Show(writeup.Claim, "1 = 2")
		b.Show(writeup.Rounded, "sqrt(2) ~ 1.41")
	})
	for _, format := range formats[:4] {
		out := write(t, d, render.Options{Format: format})
		assert.NotRegexp(t, "✓|checkmark", out)
		assert.Regexp(t, `(?s)claim.*(≈|\\approx).*rounded`, out)
	}
}

func TestProvisosAndSubsteps(t *testing.T) {
	d := built(t, func(b *writeup.Builder) {
		b.Assume("y > 0")
		b.Add(writeup.Chain{Provisos: true, Steps: []writeup.Step{{Fact: b.Prove("(x abs(y))/x = y")[0], Substeps: []writeup.Step{{Fact: b.Prove("abs(y) = y")[0]}}}}})
	})
	assert.Regexp(t, `(?s)Assuming y > 0\. Defined where x ≠ 0\..*The steps behind.*\|y\| = y +✓`, write(t, d, render.Options{}))
}

func TestBrokenTextReadsBack(t *testing.T) {
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	properties.Property("the lines of a display are its formula", prop.ForAll(func(seed int64) bool {
		random := rand.New(rand.NewSource(seed))
		r := expr.Relation{Left: randomFormula(random, 2), Op: expr.LessEqual, Right: randomFormula(random, 4)}
		text := write(t, writeup.Derivation{Blocks: []writeup.Block{writeup.Display{Formulas: writeup.Formulas(r)}}}, render.Options{})
		whole, err := expr.ParseChain(r.Format(expr.Unicode))
		if err != nil { // x_{n+1} is refused under a sum over n, for one
			return true
		}
		back, err := expr.ParseChain(strings.Replace(text, "[claim]", "", 1))
		return assert.NoError(t, err, text) && assert.True(t, whole[0].Equal(back[0]), text)
	}, gen.Int64()))
	properties.TestingRun(t)
}

func TestTextFitsATerminal(t *testing.T) {
	for line := range strings.Lines(write(t, paper(t, 12, 17), render.Options{})) {
		assert.LessOrEqual(t, utf8.RuneCountInString(line), 80, line)
	}
}

func TestOnlyTypesetFormatsElide(t *testing.T) {
	d := built(t, func(b *writeup.Builder) { b.Step("x" + strings.Repeat(" + x", 99) + " = 100x") })
	assert.Contains(t, write(t, d, render.Options{Format: render.LaTeX}), `x + x + x + x + \cdots + x + x &= 100x`)
	assert.Equal(t, 99, strings.Count(write(t, d, render.Options{}), "+ x"))
}

func TestJSONStepsReadBackInFull(t *testing.T) {
	var object struct {
		Steps []struct{ Formula, Expanded, Rule string }
	}
	require.NoError(t, json.Unmarshal([]byte(write(t, paper(t, 200), render.Options{Format: render.JSON})), &object))
	require.NotEmpty(t, object.Steps)
	for _, s := range object.Steps {
		assert.NotEmpty(t, s.Rule)
		for _, formula := range []string{s.Formula, s.Expanded} {
			if _, err := expr.ParseChain(formula); formula != "" {
				assert.NoError(t, err, formula)
			}
		}
	}
	assert.True(t, json.Valid([]byte(write(t, awkward(t), render.Options{Format: render.JSON}))))
}
