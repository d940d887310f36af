package render_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

func TestVerdictsInEveryDocument(t *testing.T) {
	d := writeup.Derivation{Blocks: []writeup.Block{
		writeup.Tally{{Words: "one slip", Tone: writeup.Bad}},
		writeup.Verdict{
			Label: writeup.Label{Words: "false", Tone: writeup.Bad}, Place: "page two",
			Statement: writeup.Text{writeup.TeX("2+2=5")}, Reason: writeup.Words("by counting"),
			Details: []writeup.Detail{{Name: "Repair", Text: writeup.Words("write four")}},
		},
	}}
	for _, format := range []render.Format{render.Text, render.LaTeX, render.Markdown, render.HTML, render.JSON} {
		document := write(t, d, render.Options{Format: format})
		for _, words := range []string{"one slip", "false", "page two", "by counting", "Repair", "write four"} {
			assert.Contains(t, document, words, format)
		}
	}
	assert.Contains(t, write(t, d, render.Options{Format: render.HTML}), ".verdict")
	assert.NotContains(t, write(t, writeup.Derivation{}, render.Options{Format: render.HTML}), ".verdict")
}

func TestAVerdictHoldsNoUncheckedFact(t *testing.T) {
	d := writeup.Derivation{Blocks: []writeup.Block{writeup.Verdict{Statement: writeup.Text{writeup.Checked{{}}}}}}
	assert.ErrorIs(t, d.Check(), writeup.ErrUnchecked)
}
