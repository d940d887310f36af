// Package markup finds the formulas in LaTeX, Markdown and plain text.
//
// It turns a document into a stream of items: formulas, as tokens with macros
// expanded and decoration removed, and the structure and comments around them.
// It knows nothing of what a formula means.
package markup

import (
	"context"
	"fmt"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A Position is a place in a file. Lines and columns count from 1, and columns
// count characters.
type Position struct {
	File         string
	Cell         int32 // of a notebook, from 1, in which the line is counted; else 0
	Line, Column int32
}

func (p Position) String() string {
	if p.Cell > 0 {
		return fmt.Sprintf("%s:cell %d:%d:%d", p.File, p.Cell, p.Line, p.Column)
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// A Token is one character, one command, or a run of words. In a formula,
// \begin{name} and \end{name} are single tokens, and space is " ".
type Token struct {
	Text string
	Position
	Words bool // Text is prose, as from \text{…}

	final bool // never expanded: \let has fixed its meaning
}

// Kind says what an Item is.
type Kind uint8

const (
	Inline    Kind = iota // a formula in running text
	Display               // a formula on lines of its own
	Aside                 // a formula in the text of the next formula
	Bare                  // a formula in running text with no marks around it, in the input language
	Claim                 // a line of a plain file, in the input language
	Heading               // the start of a section
	Entry                 // the start of a list item
	Block                 // the start of an example, a theorem or the like
	Close                 // the end of the innermost Entry or Block
	End                   // the end of the document
	Directive             // a "tusi:" comment; one inside a formula comes before it
	Warning               // something that could not be followed
)

// An Item is a formula, or a part of the document that bears on formulas.
type Item struct {
	Kind Kind
	Position
	Prose    string  // since the last item, in lower case, with "\n" between paragraphs
	Tokens   []Token // of a formula
	LastLine int32   // of a formula
	Text     string  // of a directive or a warning
	Trailing bool    // the directive follows something on its line
}

// IsFormula reports whether the item has tokens.
func (it Item) IsFormula() bool { return it.Kind <= Claim }

// IsPlain reports whether a formula is in the input language, and not in TeX.
func (it Item) IsPlain() bool { return it.Kind == Bare || it.Kind == Claim }

// A Syntax is a kind of document.
type Syntax uint8

const (
	LaTeX Syntax = iota
	Markdown
	Plain
	Notebook
)

// A Loader returns the name and the text of the file that \input{target} in
// the file from asks for. An empty name passes over it in silence.
type Loader func(from, target string) (name, text string, err error)

// Scan calls yield for each item of a document, until it returns false.
func Scan(ctx context.Context, syntax Syntax, name, text string, load Loader, yield func(Item) bool) error {
	s := &scanner{ctx: ctx, load: load, yield: yield, macros: map[string]macro{}, fuel: maxFuel}
	s.lexer = newLexer(text, Position{File: name, Line: 1, Column: 1})
	switch syntax {
	case Markdown:
		s.markdown()
	case Notebook:
		s.notebook()
	case Plain:
		s.plain()
	default:
		s.document()
	}
	s.emit(Item{Kind: End, Position: s.lexer.at})
	return s.err
}

type scanner struct {
	ctx     context.Context
	load    Loader
	yield   func(Item) bool
	err     error
	stopped bool
	ticks   uint

	lexer   *lexer
	pending []Token // to be read before the lexer's, last first
	prose   []byte
	places  []place // of the stretches of prose
	touches bool    // the prose starts where a formula ends

	parts  []part // innermost last
	braces int    // open in running text

	macros   map[string]macro
	fuel     int
	runaways int
	files    int // open inside each other
	formulas int // open inside each other
	nesting  int // of text in formulas in text
}

// running reports whether to go on, looking at the context now and then.
func (s *scanner) running() bool {
	if s.ticks++; s.ticks%4096 == 1 && s.ctx.Err() != nil {
		s.stop(s.ctx.Err())
	}
	return !s.stopped
}

func (s *scanner) stop(err error) { s.stopped, s.err = true, err }

func (s *scanner) emit(it Item) {
	if it.Kind != Directive && it.Kind != Warning && it.Kind != Aside {
		rest := s.emitBare(it)
		it.Prose, s.prose, s.places, s.touches = strings.ToLower(rest), s.prose[:0], s.places[:0], it.Kind == Inline
	}
	s.send(it)
}

func (s *scanner) send(it Item) {
	if !s.stopped && !s.yield(it) {
		s.stopped = true
	}
}

func (s *scanner) warn(at Position, format string, args ...any) {
	s.emit(Item{Kind: Warning, Position: at, Text: fmt.Sprintf(format, args...)})
}

var directive = lazy.Compile(`^[%#\s]*(?i:tusi)\s*:([^%\n]*)`)

// comment emits the directive that a comment holds, if any.
func (s *scanner) comment(text string, at Position, trailing bool) {
	if m := directive().FindStringSubmatch(text); m != nil {
		s.emit(Item{Kind: Directive, Position: at, Text: strings.TrimSpace(m[1]), Trailing: trailing})
	}
}

// Set returns the set of the words in list.
func Set(list string) map[string]bool {
	m := map[string]bool{}
	for word := range strings.FieldsSeq(list) {
		m[word] = true
	}
	return m
}

// Spell returns the text of some tokens.
func Spell(tokens []Token) string {
	var b strings.Builder
	for _, t := range tokens {
		b.WriteString(t.Text)
	}
	return b.String()
}
