package script

// Formulas and comments are what goldmark has to be taught. Other HTML is not
// recognised, and so stays text.

import (
	"bytes"
	"regexp"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

func inlineParsers() parser.Option {
	return parser.WithInlineParsers(
		util.Prioritized(parser.NewCodeSpanParser(), 100), util.Prioritized(formulaParser{}, 150),
		util.Prioritized(parser.NewLinkParser(), 200), util.Prioritized(parser.NewAutoLinkParser(), 300),
		util.Prioritized(inlineComments{parser.NewRawHTMLParser()}, 400), util.Prioritized(parser.NewEmphasisParser(), 500),
	)
}

// fileParser reads CommonMark with tables.
var fileParser = sync.OnceValue(func() parser.Parser {
	return parser.NewParser(inlineParsers(), parser.WithBlockParsers(
		util.Prioritized(parser.NewSetextHeadingParser(), 100), util.Prioritized(parser.NewThematicBreakParser(), 200),
		util.Prioritized(parser.NewListParser(), 300), util.Prioritized(parser.NewListItemParser(), 400),
		util.Prioritized(parser.NewCodeBlockParser(), 500), util.Prioritized(parser.NewATXHeadingParser(), 600),
		util.Prioritized(parser.NewFencedCodeBlockParser(), 700), util.Prioritized(displayParser{}, 750),
		util.Prioritized(parser.NewBlockquoteParser(), 800), util.Prioritized(blockComments{parser.NewHTMLBlockParser()}, 900),
		util.Prioritized(parser.NewParagraphParser(), 1000),
	), parser.WithParagraphTransformers(
		util.Prioritized(parser.LinkReferenceParagraphTransformer, 100), util.Prioritized(extension.NewTableParagraphTransformer(), 200),
	))
})

// remarkParser reads one line as a paragraph, whatever it starts with.
var remarkParser = sync.OnceValue(func() parser.Parser {
	return parser.NewParser(inlineParsers(), parser.WithBlockParsers(util.Prioritized(parser.NewParagraphParser(), 100)))
})

var commentStart = []byte("<!--")

type inlineComments struct{ parser.InlineParser }

func (p inlineComments) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	if line, _ := block.PeekLine(); bytes.HasPrefix(line, commentStart) {
		return p.InlineParser.Parse(parent, block, pc)
	}
	return nil
}

type blockComments struct{ parser.BlockParser }

func (p blockComments) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	if line, _ := reader.PeekLine(); bytes.HasPrefix(bytes.TrimSpace(line), commentStart) {
		return p.BlockParser.Open(parent, reader, pc)
	}
	return nil, parser.NoChildren
}

// A formulaNode is a formula in prose.
type formulaNode struct {
	ast.BaseInline
	parts     []text.Segment // one for each line
	displayed bool
}

var formulaKind = ast.NewNodeKind("Formula")

func (*formulaNode) Kind() ast.NodeKind { return formulaKind }

func (n *formulaNode) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

// A delimiter is a pair of marks around a formula.
type delimiter struct {
	open, close string
	displayed   bool
}

var delimiters = []delimiter{{"$$", "$$", true}, {"$", "$", false}, {`\(`, `\)`, false}, {`\[`, `\]`, true}}

type formulaParser struct{}

func (formulaParser) Trigger() []byte { return []byte(`$\`) }

func (formulaParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	for _, d := range delimiters {
		if bytes.HasPrefix(line, []byte(d.open)) {
			return d.parse(block)
		}
	}
	return nil
}

// parse reads up to the next mark of d, and returns nil unless that closes a formula.
func (d delimiter) parse(block text.Reader) ast.Node {
	node := &formulaNode{displayed: d.displayed}
	var content []byte
	for block.Advance(len(d.open)); ; block.AdvanceLine() {
		line, segment := block.PeekLine()
		if line == nil {
			return nil
		}
		for i := 0; i < len(line); i++ {
			switch rest := line[i:]; {
			case bytes.HasPrefix(rest, []byte(d.close)):
				if !d.encloses(append(content, line[:i]...), rest[len(d.close):]) {
					return nil
				}
				node.parts = append(node.parts, segment.WithStop(segment.Start+i))
				block.Advance(i + len(d.close))
				return node
			case bytes.HasPrefix(rest, []byte(d.open)):
				return nil
			case line[i] == '\\':
				i++
			}
		}
		node.parts, content = append(node.parts, segment), append(content, line...)
	}
}

var hasWords = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?:^|\s)\pL{2,}(?:\s|$)`) })

// encloses tells a formula from what stands between two prices, or between
// brackets that were escaped.
func (d delimiter) encloses(content, after []byte) bool {
	if len(bytes.TrimSpace(content)) == 0 {
		return false
	}
	hasSigns := bytes.ContainsAny(content, `\^_=<>`)
	switch d.open {
	case `\[`:
		return hasSigns
	case "$":
		spaceBefore, spaceAfter := util.IsSpace(content[0]), util.IsSpace(content[len(content)-1])
		if len(after) > 0 && util.IsNumeric(after[0]) || spaceBefore != spaceAfter && !hasSigns {
			return false
		}
		return !spaceBefore && !spaceAfter || !hasWords().Match(content) || hasSigns && spaceBefore
	}
	return true
}

// displayParser keeps together the lines of a displayed formula, which would
// otherwise start lists and quotations. The inline parser then reads it.
type displayParser struct{}

func (displayParser) Trigger() []byte { return []byte(`$\`) }

func (displayParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	line = bytes.TrimSpace(line)
	if !(bytes.HasPrefix(line, []byte("$$")) && bytes.Count(line, []byte("$$")) == 1) && string(line) != `\[` {
		return nil, parser.NoChildren
	}
	if before := pc.LastOpenedBlock().Node; ast.IsParagraph(before) && bytes.Count(before.Lines().Value(reader.Source()), []byte("$$"))%2 == 1 {
		return nil, parser.NoChildren // this line closes a formula
	}
	node := ast.NewTextBlock()
	node.Lines().Append(segment.TrimLeftSpace(reader.Source()))
	reader.AdvanceToEOL()
	return node, parser.NoChildren
}

func (displayParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	line, segment := reader.PeekLine()
	lines := node.Lines()
	last := lines.At(lines.Len() - 1)
	closed := lines.Len() > 1 && (bytes.Contains(last.Value(reader.Source()), []byte("$$")) || bytes.Contains(last.Value(reader.Source()), []byte(`\]`)))
	if trimmed := bytes.TrimSpace(line); closed || len(trimmed) == 0 || bytes.HasPrefix(trimmed, []byte("```")) || bytes.HasPrefix(trimmed, []byte("~~~")) {
		return parser.Close
	}
	lines.Append(segment.TrimLeftSpace(reader.Source()))
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}

func (displayParser) Close(ast.Node, text.Reader, parser.Context) {}

func (displayParser) CanInterruptParagraph() bool { return true }

func (displayParser) CanAcceptIndentedLine() bool { return false }

var inlineFormula = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\$[^\s$](?:[^$\n]*[^\s$])?\$\d?`) })

// withoutBars returns the text with a letter in place of each bar in a formula,
// so that |x| does not end a table's cell. All offsets stay.
func withoutBars(source string) []byte {
	return inlineFormula().ReplaceAllFunc([]byte(source), func(formula []byte) []byte {
		if formula[len(formula)-1] != '$' { // the second of two prices
			return formula
		}
		return bytes.ReplaceAll(formula, []byte("|"), []byte("I"))
	})
}
