package markup

import "strings"

// Limits on one formula.
const (
	maxFormula = 200_000 // tokens
	maxNesting = 8       // of text in formulas in text
)

// opensFormula reads and emits the formula that t opens, if it opens one.
func (s *scanner) opensFormula(t Token, mayDisplay bool) bool {
	it, ok := s.formula(t, mayDisplay)
	if ok && it.Tokens != nil {
		s.emit(it)
	}
	return ok
}

// formula reads the formula that open starts. It has no tokens if it is never closed.
func (s *scanner) formula(open Token, mayDisplay bool) (Item, bool) {
	it := Item{Kind: Inline, Position: open.Position}
	var end string
	switch name, _ := environment(open.Text, `\begin`); {
	case open.Text == "$":
		end = "$"
		if t := s.raw(); t.Text == "$" && mayDisplay {
			it.Kind, end = Display, "$$"
		} else {
			s.unread(t)
		}
	case open.Text == `\(`:
		end = `\)`
	case open.Text == `\[`:
		it.Kind, end = Display, `\]`
	case open.Text == `\ensuremath`:
		s.unread(append(s.argument(), Token{Text: `\)`})...)
		end = `\)`
	case environments[name]:
		it.Kind, end = Display, `\end`+strings.TrimPrefix(open.Text, `\begin`)
		it.Tokens = s.clean(nil, open)
	default:
		return it, false
	}
	s.body(&it, end)
	return it, true
}

// body reads the tokens of a formula, up to end.
func (s *scanner) body(it *Item, end string) {
	s.formulas++
	defer func() { s.formulas-- }()
	for inner := 0; ; { // environments, inside which a blank line can be legal
		t := s.next()
		if strings.HasPrefix(t.Text, `\begin{`) {
			inner++
		} else if strings.HasPrefix(t.Text, `\end{`) {
			inner--
		}
		switch {
		case t.Text == end, t.Text == "$" && end == "$$" && s.accept("$"):
			if strings.HasPrefix(end, `\end`) {
				it.Tokens = s.clean(it.Tokens, t)
			}
			it.LastLine = s.lexer.at.Line
			return
		case len(it.Tokens) > maxFormula:
			s.warn(it.Position, "the formula is past the limit of %d symbols, and is not checked", maxFormula)
			for t.Text != "" && t.Text != end && (t.Text != "$" || end != "$$" || !s.accept("$")) {
				t = s.next()
			}
		case t.Text == "", t.Text == `\end{document}`, headings[t.Text], t.Text == `\[` && end == `\]`,
			t.Text == `\par` && inner <= 0 && (it.Kind == Inline || end == "$$"):
			s.warn(it.Position, "no %s closes this formula, so it is not checked", end)
			s.unread(t)
		default:
			it.Tokens = s.clean(it.Tokens, t)
			continue
		}
		it.Tokens = nil
		return
	}
}

// nested reads the formula that open starts inside another, if it starts one.
func (s *scanner) nested(open Token) (Item, bool) {
	if s.nesting == maxNesting {
		return Item{}, false
	}
	s.nesting++
	it, ok := s.formula(open, false)
	s.nesting--
	it.Kind = Aside
	return it, ok
}

// text reads the argument of a command such as \text, and appends it as one
// token of words. An argument that is only a formula or a number, as in
// x_{\mbox{\tiny $1$}}, is part of the mathematics.
func (s *scanner) text(tokens []Token, command Token) []Token {
	if !s.accept("{") {
		return append(tokens, Token{Text: s.word(), Position: command.Position, Words: true})
	}
	var words []byte
	var inner []Item
	for depth := 1; depth > 0 && len(words) < maxFormula; {
		t := s.next()
		if it, ok := s.nested(t); ok {
			inner, words = append(inner, it), append(words, '$')
			continue
		}
		switch {
		case t.Text == "" || t.Text == `\par`:
			s.unread(t)
			depth = 0
		case t.Text == "{":
			depth++
		case t.Text == "}":
			depth--
		case t.Text == `\%` || t.Text == `\$`:
			words = append(words, t.Text...)
		case t.Text[0] == '\\' || t.Text == "~":
			s.discard(unseen[t.Text])
			words = append(words, ' ')
		default:
			words = append(words, t.Text...)
		}
	}
	said := Token{Text: strings.ToLower(strings.TrimSpace(string(words))), Position: command.Position}
	between := strings.HasSuffix(command.Text, "intertext")
	switch {
	case said.Text == "$" && len(inner) == 1 && !between:
		return append(tokens, inner[0].Tokens...)
	case strings.Trim(said.Text, "0123456789.,- ") == "":
		for _, c := range said.Text + " " {
			tokens = append(tokens, Token{Text: string(c), Position: said.Position})
		}
		return tokens
	}
	for _, it := range inner {
		s.emit(it)
	}
	said.Words = true
	if row := (Token{Text: `\\`, Position: said.Position}); between {
		return append(tokens, row, said, row)
	}
	if command.Text == `\footnote` {
		return tokens
	}
	return append(tokens, said)
}
