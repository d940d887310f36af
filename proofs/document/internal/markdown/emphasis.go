package markdown

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// emphasis reads a run of stars or underscores, and keeps it only if it is part
// of the mathematics, as in 2*3*4, 6 * 14 and a_1.
func (s *spanReader) emphasis() bool {
	n := s.run()
	before, after := s.source[s.first:s.at], s.rest()[n:]
	left, _ := utf8.DecodeLastRuneInString(before)
	right, _ := utf8.DecodeRuneInString(after)
	spaceBefore, spaceAfter := before == "" || unicode.IsSpace(left), after == "" || unicode.IsSpace(right)
	kept := spaceBefore && spaceAfter
	switch {
	case s.has("_"):
		kept = kept || endsOperand(left) && startsOperand(right)
	case n == 1:
		closes := s.paragraph.emphasis[0] && spaceAfter
		kept = kept || endsOperand(left) && startsOperand(right) || !closes && betweenNumbers(before, after)
	case n == 2: // a power, as programmers write it
		kept = kept || !s.paragraph.emphasis[1] && endsOperand(left) && (unicode.IsDigit(right) || right == '(')
	}
	if kept {
		return s.keep(n)
	}
	if open := &s.paragraph.emphasis; s.has("*") {
		open[0], open[1] = open[0] != (n%2 == 1), open[1] != (n > 1)
	}
	return s.replace(s.at+n, "")
}

func isAlphanumeric(c rune) bool { return unicode.IsLetter(c) || unicode.IsNumber(c) }
func endsOperand(c rune) bool    { return isAlphanumeric(c) || strings.ContainsRune(")]}$%", c) }
func startsOperand(c rune) bool  { return isAlphanumeric(c) || strings.ContainsRune(`([{$\-−`, c) }

// betweenNumbers reports whether a sign with uneven space, as in 2 *3, or before
// a bare decimal point, as in 2*.5, has a number on each side.
func betweenNumbers(before, after string) bool {
	before, after = strings.TrimRight(before, " "), strings.TrimPrefix(strings.TrimLeft(after, " "), ".")
	return endsInAny(before, digits+")") && startsWithAny(after, digits+"(")
}
