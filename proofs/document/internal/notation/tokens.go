package notation

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

var token = lazy.Compile(`(?s)\\text\{[^{}]*\}|\\[a-zA-Z]+|\\.|[a-zA-Z]+|\d+(?:\.\d+)?|\.\.\.+|.`)

// tokensOf cuts text into commands, runs of letters, numerals and other characters.
func tokensOf(text string) []string { return token().FindAllString(text, -1) }

func isAlphanumeric(t string) bool {
	return t != "" && ('0' <= t[0] && t[0] <= '9' || 'a' <= t[0]|0x20 && t[0]|0x20 <= 'z')
}

func endsOperand(t string) bool {
	return isAlphanumeric(t) || isLetter(t) || closers[t] || t == "!" || t == "'" || t == "|"
}

// isLetter reports whether t is one Latin or Greek letter, in any spelling.
func isLetter(t string) bool {
	if t == "" || len(t) == 1 && !isAlphanumeric(t) {
		return false
	}
	e, err := expr.Reader{TeX: true}.Parse(t)
	return err == nil && e.Kind() == expr.KindVariable
}

// enclosed returns the tokens in the bracket that opens at an index, and the index
// after its end. They are nil if it is not closed.
func enclosed(tokens []string, open int) (inside []string, end int) {
	depth := 0
	for i := open; i < len(tokens); i++ {
		switch {
		case openers[tokens[i]]:
			depth++
		case closers[tokens[i]]:
			depth--
		}
		if depth > 0 {
			continue
		}
		last := i
		for last > open+1 && (chain.IsSizer(tokens[last-1]) || tokens[last-1] == " ") {
			last--
		}
		if last == open || strings.Index("([{", tokens[open]) != strings.Index(")]}", tokens[i]) {
			break
		}
		return tokens[open+1 : last], i + 1
	}
	return nil, len(tokens)
}

// cutAt cuts tokens before each of the marks that is outside brackets.
func cutAt(tokens []string, marks ...string) (pieces [][]string) {
	depth, from := 0, 0
	for i, t := range tokens {
		switch {
		case openers[t]:
			depth++
		case closers[t]:
			depth--
		case depth == 0 && slices.Contains(marks, t):
			pieces, from = append(pieces, tokens[from:i]), i
		}
	}
	return append(pieces, tokens[from:])
}
