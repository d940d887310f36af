package markdown

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A fence is a block between two rows of backticks, tildes or colons.
type fence struct {
	ast.BaseBlock
	directive
	mark     string
	indent   int
	start    int
	from, to int // the body, unless it is Markdown

	options bool // may still follow
	inYAML  bool // they stand between two lines of ---
}

var kindFence = ast.NewNodeKind("Fence")

func (*fence) Kind() ast.NodeKind              { return kindFence }
func (f *fence) Dump(source []byte, level int) { ast.DumpHelper(f, source, level, nil, nil) }

type fenceParser struct {
	interrupter
	r *reader
}

func (fenceParser) Trigger() []byte             { return []byte("`~:") }
func (fenceParser) CanAcceptIndentedLine() bool { return true }

func (p fenceParser) Open(parent ast.Node, in text.Reader, pc parser.Context) (ast.Node, parser.State) {
	r := p.r
	line, start := r.lines.rest()
	if len(line) < 3 {
		return nil, parser.NoChildren
	}
	info := strings.TrimLeft(line, line[:1])
	f := &fence{mark: line[:len(line)-len(info)], indent: indentOf(in), start: start}
	info = strings.TrimLeft(info, space)
	isCode := f.indent > 3 && !ast.IsParagraph(pc.LastOpenedBlock().Node)
	isSpan := line[0] == '`' && strings.Contains(info, "`") && (info[0] != '{' || strings.Contains(info, "```"))
	if len(f.mark) < 3 || isCode || isSpan || line[0] == ':' && info == "" {
		return nil, parser.NoChildren
	}
	f.directive = readDirective(info, line[0] == ':')
	if f.content == markdown && r.isFull(parent) {
		return nil, parser.NoChildren
	}
	r.enter(parent, f)
	f.options = strings.HasPrefix(info, "{") && f.content != code
	f.to = start + len(line)
	f.from = f.to - len(f.argument)
	if f.content == markdown {
		r.startBlock(f.name, start, f.from, strings.TrimRight(f.argument, ": "))
	}
	in.AdvanceToEOL()
	return f, f.children()
}

func indentOf(in text.Reader) int {
	line, _ := in.PeekLine()
	width, _ := util.IndentWidth(line, in.LineOffset())
	return width
}

func (f *fence) children() parser.State {
	if f.content == markdown {
		return parser.HasChildren
	}
	return parser.NoChildren
}

func (p fenceParser) Continue(node ast.Node, in text.Reader, pc parser.Context) parser.State {
	f := node.(*fence)
	line, start := p.r.lines.rest()
	switch {
	case f.endsAt(line) && indentOf(in) < f.indent+4 && !f.leavesToInner(line, pc.OpenedBlocks()):
		in.AdvanceToEOL()
		return parser.Close
	case f.takesOption(line):
		if f.from == f.to {
			f.from, f.to = start+len(line), start+len(line)
		}
		in.AdvanceToEOL()
	case f.content == markdown:
		unindent(in, f.indent)
	default:
		f.to = start + len(line)
	}
	return parser.Continue | f.children()
}

func (f *fence) endsAt(line string) bool {
	return strings.HasPrefix(line, f.mark) && strings.Trim(line, f.mark[:1]) == ""
}

// leavesToInner reports whether a line that could end f belongs to a fence inside it.
func (f *fence) leavesToInner(line string, open []parser.Block) bool {
	for _, block := range slices.Backward(open) {
		inner, ok := block.Node.(*fence)
		if inner == f {
			break
		}
		if ok && (line == inner.mark || inner.content == code && !inner.endsAt(line)) {
			return true
		}
	}
	return false
}

var option = lazy.Compile(`^:[\w-]+:(?:\s|$)`)

// takesOption reports whether a line is among the options at the top of a MyST directive.
func (f *fence) takesOption(line string) bool {
	switch {
	case !f.options:
	case line == "---":
		f.inYAML = !f.inYAML
		f.options = f.inYAML
		return true
	default:
		f.options = f.inYAML || option().MatchString(line)
	}
	return f.options
}

// fenced adds the body of a fence that has ended, if it is mathematics.
func (r *reader) fenced(f *fence) {
	if f.content == code || f.content == markdown {
		return
	}
	body := blankMargins(r.source[f.from:f.to], r.count(ast.KindBlockquote))
	switch r.end = f.to; {
	case f.content == latex:
		r.add(Piece{Kind: LaTeX, Start: f.start, Inside: f.from, Text: body})
	case f.content == equations && !strings.Contains(body, `\begin`):
		r.equations(f.start, f.from, body)
	default:
		r.formula(Display, f.start, f.from, body)
	}
}

var blankLines = lazy.Compile(`\S(\s*\n\s*\n\s*)\S`)

// equations adds a display for each paragraph of body.
func (r *reader) equations(start, inside int, body string) {
	for gap := blankLines().FindStringSubmatchIndex(body); gap != nil; gap = blankLines().FindStringSubmatchIndex(body) {
		r.formula(Display, start, inside, body[:gap[2]])
		body, inside = body[gap[3]:], inside+gap[3]
		start = inside
	}
	r.formula(Display, start, inside, body)
}
