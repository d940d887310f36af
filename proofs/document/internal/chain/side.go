package chain

import (
	"slices"
	"strings"
)

// inBrackets returns what is in the round brackets around tokens, if there are
// no others at its start.
func inBrackets(tokens []token) []token {
	tokens = trimmed(tokens)
	if n := len(tokens); n > 2 && n < 100 && tokens[0].Text == "(" && tokens[n-1].Text == ")" &&
		!slices.ContainsFunc(tokens[1:n-1], func(t token) bool { return t.Text == "(" }) {
		return tokens[1 : n-1]
	}
	return nil
}

// trimmed returns tokens without space and a full stop at their end.
func trimmed(tokens []token) []token {
	end := solid(tokens, len(tokens)-1, -1)
	if before := at(tokens, end-1).Text; at(tokens, end).Text == "." && before != "." && !sizers[before] {
		end = solid(tokens, end-1, -1)
	}
	return tokens[:end+1]
}

// spell writes a side out.
func spell(tokens []token) string {
	var b strings.Builder
	tokens = trimmed(tokens)
	for i, t := range tokens {
		next := at(tokens, i+1).Text
		switch {
		case t.Words:
			b.WriteString(`\text{` + t.Text + "}")
		case len(t.Text) > 1 && t.Text[0] == '\\' && next != "" && 'a' <= next[0]|0x20 && next[0]|0x20 <= 'z':
			b.WriteString(t.Text + " ")
		default:
			b.WriteString(t.Text)
		}
	}
	return b.String()
}

// strandedSign returns the index of the first sign that stands only in brackets
// that are never closed, or -1.
func strandedSign(tokens []token) int {
	first, depth := -1, 0
	for i, t := range slices.Backward(tokens) {
		switch {
		case closing[t.Text]:
			depth++
		case opening[t.Text]:
			depth = max(0, depth-1)
		case depth == 0 && isSign(t):
			first = i
		}
	}
	return first
}
