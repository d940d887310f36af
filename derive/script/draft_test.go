package script_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/writeup"
)

func TestADraftShowsEachFaultInItsPlace(t *testing.T) {
	const text = "# Title $!1 = 2$\nFirst.\n```tusi\n2x = x + x\n  = 3x\nlet = 1\nsqrt(2) ≈ 1.5\nprove 1 < 2 < 2\n```\n- Then $!2 = 3$.\n\nLast."
	d, err := script.Run(t.Context(), text, script.Options{Draft: true})
	var faults script.Faults
	require.ErrorAs(t, err, &faults)
	var shown []string
	for _, block := range d.Leaves() {
		switch b := block.(type) {
		case writeup.Verdict:
			shown = append(shown, fmt.Sprintf("%s at %s: %s", b.Label.Words, b.Place, b.Statement))
		case writeup.Paragraph:
			shown = append(shown, writeup.Text(b).String())
		case writeup.Chain:
			shown = append(shown, b.Steps[len(b.Steps)-1].Fact.Relation().String())
		}
	}
	assert.Equal(t, []string{
		"false at line 1, column 13: 1 = 2", "First.", "2x = x + x", "false at line 5, column 3: x + x = 3x", "error at line 6, column 5: let = 1",
		"false at line 7, column 9: sqrt(2) ≈ 1.5", "false at line 8, column 13: 2 < 2", "Then .", "false at line 10, column 12: 2 = 3", "Last.",
	}, shown)

	d, plain := script.Run(t.Context(), text, script.Options{})
	assert.Equal(t, err.Error(), plain.Error())
	assert.Zero(t, d)
}
