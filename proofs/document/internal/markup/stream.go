package markup

import (
	"slices"
	"strings"
)

// maxGroup bounds the tokens in one argument of a command.
const maxGroup = 250_000

// raw returns the next token unexpanded, passing over comments. It is empty at
// the end of the file.
func (s *scanner) raw() Token {
	if !s.running() {
		return Token{}
	}
	if n := len(s.pending); n > 0 {
		t := s.pending[n-1]
		s.pending = s.pending[:n-1]
		return t
	}
	s.fuel = min(s.fuel+fuelPerToken, maxFuel)
	for l := s.lexer; strings.HasPrefix(l.rest, "%") && (!l.markdown || s.percentIsComment()); {
		at, trailing := l.at, l.inked
		s.comment(l.through("\n"), at, trailing)
	}
	return s.lexer.token()
}

// percentIsComment tells a comment in Markdown from 50% and 7 % 2.
func (s *scanner) percentIsComment() bool {
	rest := strings.TrimLeft(s.lexer.rest[:min(len(s.lexer.rest), 16)], "% ")
	return !s.lexer.inked || len(rest) > 2 && isLetter(rest[0]) && isLetter(rest[1]) && isLetter(rest[2])
}

// unread makes tokens the next to be read.
func (s *scanner) unread(tokens ...Token) {
	for _, t := range slices.Backward(tokens) {
		if t.Text != "" {
			s.pending = append(s.pending, t)
		}
	}
}

// solid returns the next token that is not space.
func (s *scanner) solid() Token {
	for {
		if t := s.raw(); t.Text != " " {
			return t
		}
	}
}

// accept consumes the next token that is not space, if it is text.
func (s *scanner) accept(text string) bool {
	t := s.solid()
	if t.Text != text {
		s.unread(t)
	}
	return t.Text == text
}

// argument reads a group without its braces, or else one token. As in TeX, a
// blank line ends it, so a lost brace costs no more than a paragraph.
func (s *scanner) argument() []Token { return s.group(false) }

// group is like argument, but if long is set it may span paragraphs.
func (s *scanner) group(long bool) []Token {
	switch t := s.solid(); t.Text {
	case "{":
		return s.until("}", t.Position, long)
	case "", "}", "$", `\par`:
		s.unread(t)
		return nil
	default:
		return []Token{t}
	}
}

// option reads an argument in square brackets, if there is one.
func (s *scanner) option() ([]Token, bool) {
	at := s.lexer.at
	if !s.accept("[") {
		return nil, false
	}
	return s.until("]", at, false), true
}

// until reads the tokens before the first end that is outside braces.
func (s *scanner) until(end string, opened Position, long bool) []Token {
	var tokens []Token
	for depth := 0; ; {
		t := s.raw()
		switch {
		case t.Text == end && depth <= 0:
			return tokens
		case t.Text == "" || t.Text == `\par` && !long || len(tokens) == maxGroup:
			s.warn(opened, "no %s closes this argument: the text up to line %d is not checked", end, t.Line)
			s.unread(t)
			return nil
		case t.Text == "{":
			depth++
		case t.Text == "}":
			depth--
		}
		tokens = append(tokens, t)
	}
}

// word reads an argument as a string.
func (s *scanner) word() string { return spell(s.argument()) }

func spell(tokens []Token) string { return strings.TrimSpace(Spell(tokens)) }

// discard passes over the star, the option and n arguments of a command.
func (s *scanner) discard(n int) {
	if n > 0 {
		s.accept("*")
		s.option()
	}
	for range n {
		s.argument()
	}
}
