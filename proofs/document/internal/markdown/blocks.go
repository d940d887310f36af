package markdown

import (
	"slices"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// maxDepth bounds the blocks that are open inside each other, since each line
// is shown to them all. A list and its item are two.
const maxDepth = 48

// blocks reads the source from an offset at the start of a line.
func (r *reader) blocks(from int) {
	r.lines = &lines{Reader: text.NewReader([]byte(r.source)), r: r}
	r.lines.Advance(from)
	var parsers []util.PrioritizedValue
	for i, p := range []parser.BlockParser{
		underlineParser{r: r},
		standard{parser.NewThematicBreakParser(), r},
		standard{listParser{parser.NewListParser(), r}, r},
		standard{parser.NewListItemParser(), r},
		standard{parser.NewATXHeadingParser(), r},
		standard{parser.NewBlockquoteParser(), r},
		fenceParser{r: r},
		admonitionParser{r: r},
		standard{codeParser{parser.NewCodeBlockParser()}, r},
		paragraphParser{r: r},
	} {
		parsers = append(parsers, util.Prioritized(p, i))
	}
	goldmark := parser.NewParser(parser.WithBlockParsers(parsers...))
	for more := true; more; more = r.lines.resume() {
		goldmark.Parse(r.lines)
		r.closeInside(nil)
		r.release()
	}
}

// enter ends the blocks inside parent, and starts node there. Goldmark closes
// a block only after it has opened the next, which is too late for a stream.
func (r *reader) enter(parent, node ast.Node) {
	r.closeInside(parent)
	r.open = append(r.open, node)
	for parent.ChildCount() > 1 { // goldmark looks back no further
		parent.RemoveChild(parent, parent.FirstChild())
	}
}

func (r *reader) closeInside(parent ast.Node) {
	for keep := slices.Index(r.open, parent) + 1; len(r.open) > keep; r.open = r.open[:len(r.open)-1] {
		node := r.open[len(r.open)-1]
		if f, ok := node.(*fence); ok {
			r.fenced(f)
		}
		if r.endParagraph(); needsClose(node) {
			r.mark(Close, r.end)
		}
	}
}

// needsClose reports whether node began with an Entry or a Block.
func needsClose(node ast.Node) bool {
	switch n := node.(type) {
	case *fence:
		return n.content == markdown
	case *admonition:
		return !n.footnote
	}
	return node.Kind() == ast.KindListItem
}

// isFull reports whether parent is too deep to hold another container.
func (r *reader) isFull(parent ast.Node) bool { return slices.Index(r.open, parent) >= maxDepth }

// count returns how many blocks of a kind are open.
func (r *reader) count(kind ast.NodeKind) (n int) {
	for _, node := range r.open {
		if node.Kind() == kind {
			n++
		}
	}
	return n
}

// A standard is one of goldmark's parsers, whose blocks are reported as they open.
type standard struct {
	parser.BlockParser
	r *reader
}

func (s standard) Open(parent ast.Node, in text.Reader, pc parser.Context) (ast.Node, parser.State) {
	r := s.r
	if r.isFull(parent) && parent.Kind() != ast.KindList {
		return nil, parser.NoChildren
	}
	start := r.lines.start()
	node, state := s.BlockParser.Open(parent, in, pc)
	if node == nil {
		return nil, state
	}
	r.enter(parent, node)
	switch node.Kind() {
	case ast.KindListItem:
		r.mark(Entry, start)
	case ast.KindThematicBreak:
		r.mark(Heading, start)
	case ast.KindHeading:
		if r.mark(Heading, start); node.Lines().Len() > 0 {
			title := node.Lines().At(0)
			r.title(title.Start, title.Stop)
			node.Lines().Clear()
		}
	}
	return node, state
}

// Close does nothing, since goldmark's parsers only tidy the tree there.
func (standard) Close(ast.Node, text.Reader, parser.Context) {}

// A listParser lets a list start with any number straight after a display or a
// full sentence, where CommonMark allows only 1.
type listParser struct {
	parser.BlockParser
	r *reader
}

func (l listParser) Open(parent ast.Node, in text.Reader, pc parser.Context) (ast.Node, parser.State) {
	if l.r.paragraph.complete {
		parent = nil // which holds no paragraph to interrupt
	}
	return l.BlockParser.Open(parent, in, pc)
}

// A codeParser passes over indented code, but leaves a display that is merely set in.
type codeParser struct{ parser.BlockParser }

func (c codeParser) Open(parent ast.Node, in text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, _ := in.PeekLine()
	if line = util.TrimLeftSpace(line); len(line) > 1 && (string(line[:2]) == "$$" || string(line[:2]) == `\[`) {
		return nil, parser.NoChildren
	}
	return c.BlockParser.Open(parent, in, pc)
}

func (c codeParser) Continue(node ast.Node, in text.Reader, pc parser.Context) parser.State {
	node.Lines().Clear()
	return c.BlockParser.Continue(node, in, pc)
}

// interrupter supplies the methods of a parser whose block may follow a
// paragraph directly, and is ended by [reader.enter].
type interrupter struct{}

func (interrupter) Close(ast.Node, text.Reader, parser.Context) {}
func (interrupter) CanInterruptParagraph() bool                 { return true }
func (interrupter) CanAcceptIndentedLine() bool                 { return false }
