// Package markdown cuts Markdown into running text, formulas, comments and the
// structure around them. It reads CommonMark with the additions of GitHub,
// MkDocs, MyST and Quarto, and passes over code.
//
// Goldmark finds the blocks. The spans are read here, as each line arrives,
// because they bear on the blocks: a line inside a display is never a list
// item, whatever it starts with. So no tree is kept, and the time is linear.
package markdown

import (
	"iter"

	"github.com/yuin/goldmark/ast"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// Kind says what a Piece is.
type Kind uint8

const (
	Prose   Kind = iota // running text; "\n" ends a paragraph
	Inline              // a formula in running text
	Display             // a formula on lines of its own
	LaTeX               // a raw block
	Comment             // text that is not shown
	Heading             // the start of a heading, or a thematic break
	Entry               // the start of a list item
	Block               // the start of an admonition, a directive or a div
	Close               // the end of the innermost Entry or Block
)

// A Piece is a part of a document.
//
// The Text of a formula, of a raw block or of a comment has the lines and
// columns of its source: what is not part of it, such as the margin of a block
// quote, is turned into spaces.
type Piece struct {
	Kind     Kind
	Start    int // the offset of the piece, with its opening mark
	Inside   int // the offset of Text
	Text     string
	Trailing bool // the comment follows something on its line
}

// Pieces yields the pieces of source in order. The environments for which
// isMath is true are displays without any other mark.
func Pieces(source string, isMath func(environment string) bool) iter.Seq[Piece] {
	return func(yield func(Piece) bool) {
		r := &reader{source: source, isMath: isMath, yield: yield, searches: map[string]*search{}, afterParagraph: true}
		r.blocks(len(frontMatter().FindString(source[:min(len(source), 1<<16)])))
	}
}

// frontMatter matches the settings at the top of a file, in YAML or TOML.
var frontMatter = lazy.Compile(`^(?:---[ \t]*\n(?:#.*\n)*[\w-]+:(?s:.*?)\n(?:---|\.\.\.)|\+\+\+\n[\w-]+ *=(?s:.*?)\n\+\+\+)[ \t]*(?:\n|$)`)

// maxHeld bounds the pieces of a line that may turn out to be a heading.
const maxHeld = 256

type reader struct {
	source  string
	isMath  func(environment string) bool
	yield   func(Piece) bool
	stopped bool

	lines    *lines
	open     []ast.Node // outermost first
	searches map[string]*search

	paragraph      paragraph
	held           []Piece // not yet yielded, since the next line may underline them
	end            int     // the offset up to which the source is read
	afterParagraph bool    // nothing has come since the last "\n"
}

func (r *reader) add(p Piece) {
	if len(r.held) == maxHeld {
		r.release()
	}
	r.held = append(r.held, p)
	if p.Kind <= LaTeX {
		r.afterParagraph = p.Kind == Prose && p.Text == "\n"
	}
}

func (r *reader) release() {
	for _, p := range r.held {
		r.stopped = r.stopped || !r.yield(p)
	}
	r.held = r.held[:0]
}

// mark adds a piece that has no text.
func (r *reader) mark(kind Kind, at int) {
	r.add(Piece{Kind: kind, Start: at, Inside: at})
	r.end = at
}

func (r *reader) say(text string, at int) {
	if text != "" {
		r.add(Piece{Kind: Prose, Start: at, Inside: at, Text: text})
	}
}

func (r *reader) endParagraph() {
	if !r.afterParagraph {
		r.say("\n", r.end)
	}
}
