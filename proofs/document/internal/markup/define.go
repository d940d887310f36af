package markup

import (
	"slices"
	"strconv"
	"strings"
)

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
		s.macros[`\begin{`+name+"}"], s.macros[`\end{`+name+"}"] = begin, macro{body: s.group(true)}
	case `\NewDocumentCommand`, `\RenewDocumentCommand`, `\DeclareDocumentCommand`:
		s.documentCommand(s.word())
	case `\DeclarePairedDelimiter`:
		name := s.word()
		s.macros[name] = macro{arity: 1, starred: true, body: slices.Concat(s.argument(), []Token{{Text: "#"}, {Text: "1"}}, s.argument())}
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
		s.skipBranch(t.Position)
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
	m.body = s.group(true)
	return m
}

// documentCommand reads the arguments and body of \NewDocumentCommand. A macro
// with other than mandatory arguments stays unknown.
func (s *scanner) documentCommand(name string) {
	kinds := strings.ReplaceAll(s.word(), " ", "")
	s.macros[name] = macro{arity: len(kinds), body: s.group(true)}
	if strings.Trim(kinds, "m") != "" || len(kinds) > 9 {
		delete(s.macros, name)
	}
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
		m.body = s.until("}", t.Position, true)
	}
	if s.macros[name] = m; !plain {
		delete(s.macros, name)
	}
}

var notConditionals = Set(`\iff \ifthenelse`)

// skipBranch passes over the text that \iffalse hides.
func (s *scanner) skipBranch(at Position) {
	for depth := 1; depth > 0; {
		switch t := s.raw().Text; {
		case t == "":
			s.warn(at, `\fi is missing: the rest of the file is not checked`)
			return
		case t == `\else` && depth == 1:
			return
		case t == `\fi`:
			depth--
		case len(t) >= 3 && t[:3] == `\if` && !notConditionals[t]:
			depth++
		}
	}
}
