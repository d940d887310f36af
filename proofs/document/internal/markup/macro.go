package markup

import (
	"fmt"
	"strconv"

	"github.com/tusi/tusi/poly/expr"
)

// Expansion burns one unit of fuel for each token that it makes, and reading
// the file earns fuel back. So the time stays linear in the file's size, and a
// macro that calls itself runs dry.
const (
	maxFuel      = 500_000
	fuelPerToken = 16
	maxRunaways  = 20
)

type macro struct {
	arity    int
	optional bool    // the first argument is in square brackets
	fallback []Token // its default
	body     []Token
}

// next returns the next token after expansion. It carries out definitions, and
// returns \begin{name} and \end{name} as one token each.
func (s *scanner) next() Token {
	for {
		t := s.raw()
		if len(t.Text) < 2 || t.Text[0] != '\\' {
			return t
		}
		if t.Text == `\begin` || t.Text == `\end` {
			t.Text += "{" + s.word() + "}"
		}
		if m, ok := s.macros[t.Text]; ok && !t.final {
			s.expand(t, m)
		} else if !s.define(t) {
			return t
		}
	}
}

func (s *scanner) expand(call Token, m macro) {
	args := make([][]Token, m.arity)
	for i := range args {
		if i > 0 || !m.optional {
			args[i] = s.argument()
		} else if given, ok := s.option(); ok {
			args[i] = given
		} else {
			args[i] = placed(m.fallback, call.Position)
		}
	}
	var made []Token
	for i := 0; i < len(m.body) && len(made) <= s.fuel; i++ {
		t := m.body[i]
		if t.Text == "#" && i+1 < len(m.body) {
			i++
			if k := int(m.body[i].Text[0]) - '1'; 0 <= k && k < len(args) {
				made = append(made, args[k]...)
				continue
			}
		}
		t.Position = call.Position
		made = append(made, t)
	}
	if s.fuel -= max(len(made), len(m.body)) + 1; s.fuel >= 0 {
		s.unread(made...)
		return
	}
	s.warn(call.Position, "%s does not stop expanding: formulas that use it are skipped", call.Text)
	delete(s.macros, call.Text)
	s.pending, s.fuel = []Token{call}, maxFuel
	if s.runaways++; s.runaways > maxRunaways {
		s.stop(fmt.Errorf("%s: %w of %d macros that do not stop expanding", call.Position, expr.ErrLimit, maxRunaways))
	}
}

func placed(tokens []Token, at Position) []Token {
	moved := make([]Token, len(tokens))
	for i, t := range tokens {
		t.Position = at
		moved[i] = t
	}
	return moved
}

// define carries out t if it is a command that defines another, or that hides text.
func (s *scanner) define(t Token) bool {
	switch t.Text {
	case `\newcommand`, `\renewcommand`, `\providecommand`, `\DeclareRobustCommand`:
		s.accept("*")
		name, m := s.word(), s.signature()
		if _, known := s.macros[name]; !known || t.Text != `\providecommand` {
			s.macros[name] = m
		}
	case `\newenvironment`, `\renewenvironment`:
		s.accept("*")
		name, begin := s.word(), s.signature()
		s.macros[`\begin{`+name+"}"], s.macros[`\end{`+name+"}"] = begin, macro{body: s.argument()}
	case `\def`, `\gdef`, `\edef`, `\xdef`:
		s.def(s.solid().Text)
	case `\let`:
		name := s.solid().Text
		s.accept("=")
		meaning := s.solid()
		m, ok := s.macros[meaning.Text]
		if meaning.final = true; !ok && meaning.Text != "" {
			m.body = []Token{meaning}
		}
		s.macros[name] = m
	case `\DeclareMathOperator`:
		s.accept("*")
		delete(s.macros, s.word())
		s.argument()
	case `\iffalse`:
		s.skipBranch()
	default:
		return false
	}
	return true
}

// signature reads the [arity][default]{body} of \newcommand.
func (s *scanner) signature() (m macro) {
	count, _ := s.option()
	arity, _ := strconv.Atoi(spell(count))
	m.arity = max(0, min(arity, 9))
	m.fallback, m.optional = s.option()
	m.body = s.argument()
	return m
}

// def reads the parameters and body of \def. A macro whose parameters have
// delimiters stays unknown.
func (s *scanner) def(name string) {
	var m macro
	for m.arity < 9 && s.accept("#") {
		s.raw()
		m.arity++
	}
	t := s.solid()
	plain := t.Text == "{"
	for t.Text != "{" && t.Text != `\par` && t.Text != "" {
		t = s.raw()
	}
	if t.Text == "{" {
		m.body = s.until("}", t.Position)
	}
	if s.macros[name] = m; !plain {
		delete(s.macros, name)
	}
}

var notConditionals = Set(`\iff \ifthenelse`)

// skipBranch passes over the text that \iffalse hides.
func (s *scanner) skipBranch() {
	for depth := 1; depth > 0; {
		switch t := s.raw().Text; {
		case t == "" || t == `\else` && depth == 1:
			return
		case t == `\fi`:
			depth--
		case len(t) >= 3 && t[:3] == `\if` && !notConditionals[t]:
			depth++
		}
	}
}
