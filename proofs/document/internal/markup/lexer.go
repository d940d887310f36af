package markup

import (
	"strings"
	"unicode/utf8"
)

// A lexer cuts text into TeX's tokens and keeps count of the position.
type lexer struct {
	rest  string
	at    Position
	inked bool // the line has more than space so far

	markdown bool // % starts a comment only before words
}

func newLexer(text string, at Position) *lexer { return &lexer{rest: text, at: at} }

// take consumes n bytes and returns them.
func (l *lexer) take(n int) string {
	taken := l.rest[:n]
	l.rest = l.rest[n:]
	for i := range len(taken) {
		switch c := taken[i]; {
		case c == '\n':
			l.at.Line, l.at.Column, l.inked = l.at.Line+1, 1, false
		case utf8.RuneStart(c):
			l.at.Column++
			l.inked = l.inked || !isSpace(c)
		}
	}
	return taken
}

// through consumes all up to and including end, or else all that is left.
func (l *lexer) through(end string) string {
	if i := strings.Index(l.rest, end); i >= 0 {
		return l.take(i + len(end))
	}
	return l.take(len(l.rest))
}

// line returns the rest of the line, without its end.
func (l *lexer) line() string {
	line, _, _ := strings.Cut(l.rest, "\n")
	return line
}

// token returns the next token, which is empty at the end. A run of space is
// " ", or \par if it holds a blank line.
func (l *lexer) token() Token {
	t := Token{Position: l.at}
	switch s := l.rest; {
	case s == "":
	case isSpace(s[0]):
		lineEnds := 0
		if l.at.Column == 1 { // after a comment
			lineEnds++
		}
		n := 0
		for ; n < len(s) && isSpace(s[n]); n++ {
			if s[n] == '\n' {
				lineEnds++
			}
		}
		if t.Text = " "; strings.Contains(l.take(n), "\n") && lineEnds > 1 {
			t.Text = `\par`
		}
	case s[0] == '\\':
		n := 1
		for n < len(s) && isLetter(s[n]) {
			n++
		}
		if n == 1 {
			_, size := utf8.DecodeRuneInString(s[1:])
			n += size
		}
		if t.Text = l.take(n); n == 2 && isSpace(s[1]) {
			t.Text = `\ `
		}
	default:
		_, size := utf8.DecodeRuneInString(s)
		t.Text = l.take(size)
	}
	return t
}

func isSpace(c byte) bool  { return c == ' ' || '\t' <= c && c <= '\r' }
func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
