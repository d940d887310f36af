package phrase

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// Statement returns s as text, with brackets around each part that has parts.
func Statement(s expr.Statement) writeup.Text {
	return joined(s, writeup.Words)
}

// InFormula is like [Statement], for the Math of a [writeup.Line].
func InFormula(s expr.Statement) writeup.Text {
	return joined(s, func(word string) writeup.Text {
		if strings.HasPrefix(word, " ") { // the empty group keeps that space
			word = `{}\text{` + word + `}`
		}
		return writeup.Text{writeup.TeX(word)}
	})
}

func joined(s expr.Statement, word func(string) writeup.Text) (text writeup.Text) {
	if len(s.Chain) > 0 {
		return writeup.Stated(s.Chain...)
	}
	for i, part := range s.Parts {
		if i > 0 {
			text = append(text, word(map[bool]string{false: " and ", true: " or "}[s.Or])...)
		}
		if len(part.Chain) == 0 {
			text = slices.Concat(text, word("("), joined(part, word), word(")"))
		} else {
			text = append(text, joined(part, word)...)
		}
	}
	return text
}

// Displayed returns a statement that is to be solved. Each equation of a system gets a line.
func Displayed(s expr.Statement) (lines []writeup.Block) {
	parts := s.Parts
	if s.Or || len(s.Chain) > 0 || len(s.Variables()) < 2 {
		parts = []expr.Statement{s}
	}
	for _, part := range parts {
		role := writeup.Equation
		if slices.ContainsFunc(part.Relations(), func(r expr.Relation) bool { return r.Op != expr.Equal }) {
			role = writeup.Statement
		}
		lines = append(lines, writeup.Line{Role: role, Math: InFormula(part)})
	}
	return lines
}

// Restated returns the lines that display a statement, and a working that goes on from
// them, without its headings. If the working starts by numbering those lines, they keep that.
func Restated(s expr.Statement, working []writeup.Block) (lines, rest []writeup.Block) {
	lines = Displayed(s)
	if len(working) >= len(lines) && slices.EqualFunc(lines, working[:len(lines)], func(a, b writeup.Block) bool { return shown(a) == shown(b) }) {
		for i := range lines {
			if own, ok := working[i].(writeup.Line); ok {
				lines[i] = own
			}
		}
		working = working[len(lines):]
	}
	return lines, slices.DeleteFunc(slices.Clone(working), func(block writeup.Block) bool { _, is := block.(writeup.Heading); return is })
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
