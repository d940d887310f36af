package phrase

import (
	"slices"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// Statement returns s as text, with brackets around each part that has parts.
func Statement(s expr.Statement) writeup.Text {
	if s.Chain != nil {
		return writeup.Stated(s.Chain...)
	}
	var parts []writeup.Text
	for _, part := range s.Parts {
		text := Statement(part)
		if part.Chain == nil {
			text = slices.Concat(writeup.Words("("), text, writeup.Words(")"))
		}
		parts = append(parts, text)
	}
	if s.Or {
		return writeup.Join(parts, " or ")
	}
	return writeup.Join(parts, " and ")
}

// Displayed returns a statement that is to be solved. Each equation of a system gets a line.
func Displayed(s expr.Statement) (lines []writeup.Block) {
	parts := s.Parts
	if s.Or || s.Chain != nil || len(s.Variables()) < 2 {
		parts = []expr.Statement{s}
	}
	for _, part := range parts {
		lines = append(lines, writeup.Line{Role: writeup.Equation, Math: Statement(part)})
	}
	return lines
}

// Embedded returns a working for a place where its statement has just been shown. It has no headings.
func Embedded(working writeup.Derivation, s expr.Statement) []writeup.Block {
	blocks := working.Blocks
	for _, line := range Displayed(s) {
		if len(blocks) > 0 && shown(blocks[0]) == shown(line) {
			blocks = blocks[1:]
		}
	}
	return slices.DeleteFunc(slices.Clone(blocks), func(block writeup.Block) bool { _, is := block.(writeup.Heading); return is })
}

// shown returns the text of a block that displays one thing to be solved.
func shown(block writeup.Block) string {
	if line, ok := block.(writeup.Line); ok {
		return line.Math.String()
	} else if display, ok := block.(writeup.Display); ok && len(display.Formulas) == 1 {
		return display.Formulas[0].String()
	}
	return ""
}
