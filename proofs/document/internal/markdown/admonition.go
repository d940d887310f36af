package markdown

import (
	"cmp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// An admonition is a block whose body is indented under its first line: an
// admonition or a tab in MkDocs, or a footnote.
type admonition struct {
	ast.BaseBlock
	indent   int // of the body
	footnote bool
}

var kindAdmonition = ast.NewNodeKind("Admonition")

func (*admonition) Kind() ast.NodeKind              { return kindAdmonition }
func (a *admonition) Dump(source []byte, level int) { ast.DumpHelper(a, source, level, nil, nil) }

var (
	// admonitionHead matches a first line up to its title. A tab has no name.
	admonitionHead = lazy.Compile(`^(?:(?:!!!|\?\?\?\+?) *([A-Za-z][\w-]*)(?: +inline(?: end)?)? *"?|===[+!]{0,2} +")`)
	footnoteHead   = lazy.Compile(`^\[\^[^\]\s]+\]:[ \t]*`)
)

type admonitionParser struct {
	interrupter
	r *reader
}

func (admonitionParser) Trigger() []byte { return []byte("!?=[") }

func (p admonitionParser) Open(parent ast.Node, in text.Reader, pc parser.Context) (ast.Node, parser.State) {
	r := p.r
	if r.isFull(parent) {
		return nil, parser.NoChildren
	}
	line, start := r.lines.rest()
	if head := footnoteHead().FindString(line); head != "" {
		node := &admonition{indent: 4, footnote: true}
		r.enter(parent, node)
		_, position := in.Position()
		in.Advance(position.Padding + start - position.Start + len(head))
		return node, parser.HasChildren
	}
	head := admonitionHead().FindStringSubmatch(line)
	if head == nil {
		return nil, parser.NoChildren
	}
	node := &admonition{indent: max(pc.BlockIndent(), 0) + 4}
	r.enter(parent, node)
	r.startBlock(cmp.Or(head[1], "tab"), start, start+len(head[0]), strings.TrimSuffix(line[len(head[0]):], `"`))
	return node, parser.HasChildren
}

func (admonitionParser) Continue(node ast.Node, in text.Reader, _ parser.Context) parser.State {
	if line, _ := in.PeekLine(); !util.IsBlank(line) {
		if indentOf(in) < 4 {
			return parser.Close
		}
		unindent(in, node.(*admonition).indent)
	}
	return parser.Continue | parser.HasChildren
}

// unindent passes over up to width columns of space.
func unindent(in text.Reader, width int) {
	line, _ := in.PeekLine()
	in.AdvanceAndSetPadding(util.IndentPosition(line, in.LineOffset(), min(indentOf(in), width)))
}

// startBlock reads the first line of a Block, which starts at one offset and has its title at another.
func (r *reader) startBlock(name string, start, titleAt int, title string) {
	r.mark(Block, start)
	r.say(name+": ", start)
	if title != "" {
		r.title(titleAt, titleAt+len(title))
	}
	r.lines.AdvanceToEOL()
}
