package markdown

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A paragraph is what is known of the open one. Tables and HTML are paragraphs too.
type paragraph struct {
	lineBreak string // to be said if another line follows
	complete  bool   // its last line ends with a sentence, a formula or a tag
	table     bool
	emphasis  [2]bool // whether * and ** are open
}

var (
	// tableRule matches the line under the head of a table.
	tableRule = lazy.Compile(`^\|? *:?-+:? *(?:\| *:?-+:? *)*\|?$`)
	// anchor matches a line that defines the address of a link, or a label in MyST.
	anchor = lazy.Compile(`^(?:\[[^\]^$]+\]: *<?[\w.]*[:/#]\S*(?: +["'(].*)?|\([A-Za-z]{3}[\w:.-]*\)=)$`)
)

func isTableRule(line string) bool {
	return strings.Contains(line, "|") && strings.Trim(line, "|:- ") == "" && tableRule().MatchString(line)
}

type paragraphParser struct {
	interrupter
	r *reader
}

func (paragraphParser) Trigger() []byte             { return nil }
func (paragraphParser) CanInterruptParagraph() bool { return false }
func (paragraphParser) CanAcceptIndentedLine() bool { return true }

func (p paragraphParser) Open(parent ast.Node, _ text.Reader, _ parser.Context) (ast.Node, parser.State) {
	line, start := p.r.lines.rest()
	if line == "" {
		return nil, parser.NoChildren
	}
	node := ast.NewParagraph()
	p.r.enter(parent, node)
	p.r.paragraph = paragraph{}
	p.r.paragraphLine(line, start)
	return node, parser.NoChildren
}

func (p paragraphParser) Continue(ast.Node, text.Reader, parser.Context) parser.State {
	line, start := p.r.lines.rest()
	if line == "" {
		return parser.Close
	}
	p.r.paragraphLine(line, start)
	return parser.Continue | parser.NoChildren
}

// paragraphLine reads a line, and any more that its spans run over.
func (r *reader) paragraphLine(line string, start int) {
	p := &r.paragraph
	if !r.afterParagraph {
		r.say(p.lineBreak, r.end)
	}
	r.release()
	r.end = start + len(line)
	switch {
	case line[0] == '%' && r.afterParagraph: // a comment in MyST
		r.add(Piece{Kind: Comment, Start: start, Inside: start, Text: line})
	case isTableRule(line), r.afterParagraph && startsWithAny(line, "[(") && anchor().MatchString(line):
	case p.table || r.headsTable(line):
		p.table = true
		r.row(line, start)
	default:
		r.end = r.spans(start, len(r.source))
		read := r.source[start:r.end]
		if p.lineBreak = " "; strings.HasSuffix(read, "  ") || strings.HasSuffix(read, `\`) {
			p.lineBreak = "; "
		}
		p.complete = endsInAny(strings.TrimRight(read, space), "$]}>:.*")
	}
	r.lines.skipThrough(r.end)
}

// headsTable reports whether the current line is the head of a table.
func (r *reader) headsTable(line string) bool {
	if !strings.Contains(line, "|") {
		return false
	}
	_, current := r.lines.Position()
	next, _, _ := strings.Cut(r.source[current.Stop:], "\n")
	next, _ = cutMargin(next, r.count(ast.KindBlockquote))
	return isTableRule(strings.Trim(next, space))
}

func (r *reader) row(line string, start int) {
	cells := strings.TrimLeft(strings.TrimPrefix(line, "|"), " \t")
	r.end = r.spans(start+len(line)-len(cells), start+len(line))
	r.endParagraph()
}

// title reads text that stands on one line, as a paragraph of its own.
func (r *reader) title(from, to int) {
	r.paragraph = paragraph{}
	r.end = r.spans(from, to)
	r.endParagraph()
}

// An underlineParser makes a heading of the line above a row of = or -. Under a
// display, the row is meant as a thematic break.
type underlineParser struct {
	interrupter
	r *reader
}

func (underlineParser) Trigger() []byte { return []byte("=-") }

func (u underlineParser) Open(parent ast.Node, _ text.Reader, pc parser.Context) (ast.Node, parser.State) {
	r, above := u.r, pc.LastOpenedBlock().Node
	line, start := r.lines.rest()
	underlines := len(line) > 1 && strings.Trim(line, line[:1]) == "" && ast.IsParagraph(above) && above.Parent() == parent
	if !underlines {
		return nil, parser.NoChildren
	}
	isDisplay := func(p Piece) bool { return p.Kind == Display }
	node := ast.NewThematicBreak()
	if len(r.held) > 0 && !r.paragraph.table && !slices.ContainsFunc(r.held, isDisplay) {
		r.held = slices.Insert(r.held, 0, Piece{Kind: Heading, Start: r.held[0].Start, Inside: r.held[0].Start})
		r.release()
		r.enter(parent, node)
	} else {
		r.enter(parent, node)
		r.mark(Heading, start)
	}
	r.lines.AdvanceToEOL()
	return node, parser.NoChildren
}

func (underlineParser) Continue(ast.Node, text.Reader, parser.Context) parser.State {
	return parser.Close
}
