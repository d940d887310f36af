package chain

import (
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

var (
	// A formula is a fragment if the prose next to it carries on the arithmetic.
	arithmeticBefore = lazy.Compile(`(?:\d|[-+*/×·−^=]) *$`)
	arithmeticAfter  = lazy.Compile(`^(?: *[%°+*/×·^]|\d| +[-−] +\d| *(?:percent|per cent|degrees)\b)`)
	wordy            = lazy.Compile(`[^\s&.,;:]`)
)

const partInProse = "part of the formula stands outside the math"

// cross deals with the prose between the last formula and an item.
func (b *builder) cross(it markup.Item) {
	if it.IsFormula() && strings.TrimSpace(it.Prose) == "" {
		return
	}
	if b.kind == markup.Inline && arithmeticAfter().MatchString(it.Prose[:min(len(it.Prose), 16)]) {
		b.fault = partInProse
	}
	b.endRow()
	b.apart = strings.Contains(it.Prose, "&") || wordy().MatchString(it.Prose)
	if len(it.Prose) > 200 || b.apart && b.kind != markup.Display && wordy().MatchString(it.Prose) {
		b.above = nil
	}
	if it.Kind == markup.Inline && arithmeticBefore().MatchString(it.Prose[max(0, len(it.Prose)-8):]) && startsOpen(it) {
		b.fault = partInProse
	}
}

// startsOpen reports whether a formula could be the rest of what the prose
// before it began: one of the two has an operator where they meet.
func startsOpen(it markup.Item) bool {
	prose := strings.TrimRight(it.Prose, " ")
	last := token{Text: prose[len(prose)-1:]}
	if isDigit(last) {
		return len(prose) == len(it.Prose) || isOperator(at(it.Tokens, solid(it.Tokens, 0, 1)))
	}
	return last.Text != "=" && (last.Text != "-" || len(prose) > 2 && strings.ContainsAny(prose[len(prose)-3:], "0123456789") || strings.TrimSpace(prose) == "-")
}
