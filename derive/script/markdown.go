package script

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/yuin/goldmark/ast"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"github.com/tusi/tusi/derive/writeup"
)

// A walk turns the blocks of a file into those of a write-up.
type walk struct {
	*run
	prose
	title     ast.Node // the heading that is the title, if any
	top       int      // the level of the headings that start sections
	depth     int
	accounted map[int]bool // by line
}

func (r *run) document() writeup.Derivation {
	w := walk{run: r, prose: prose{r, r.file.snippet}, top: 6, accounted: map[int]bool{}}
	if !r.withinLimits() {
		return writeup.Derivation{}
	}
	source := withoutBars(r.file.text)
	title, byline := r.frontMatter(source)
	root := fileParser().Parse(text.NewReader(source))
	var headings []*ast.Heading
	for node := root.FirstChild(); node != nil; node = node.NextSibling() {
		if h, ok := node.(*ast.Heading); ok {
			headings = append(headings, h)
		}
	}
	isTop := func(h *ast.Heading) bool { return h.Level == 1 }
	if title == nil && len(headings) > 0 && isTop(headings[0]) && comesFirst(headings[0]) && !slices.ContainsFunc(headings[1:], isTop) {
		w.title, headings = headings[0], headings[1:]
	}
	for _, h := range headings {
		w.top = min(w.top, h.Level)
	}
	d := writeup.Derivation{Blocks: w.blocks(root)}
	w.warnOfIdleFences()
	// The title comes last, so that it can show the values of definitions.
	if r.section = (section{}); w.title != nil {
		d.Title = w.spans(w.title, writeup.Upright)
	} else if title != nil {
		d.Title = r.remark(concat(" ", title...))
	}
	d.Blocks = append(r.withFaults(nil), d.Blocks...)
	if byline != nil {
		d.Blocks = slices.Insert(d.Blocks, 0, writeup.Block(writeup.Paragraph(r.remark(concat(" · ", byline...)))))
	}
	return d
}

var fenceStart = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile("(?im)^[ \t>]*((?:```|~~~) ?tusi)[ \t]*$") })

// warnOfIdleFences points out what looks like a fence, and is none to Markdown.
func (w *walk) warnOfIdleFences() {
	for _, m := range fenceStart().FindAllStringSubmatchIndex(w.file.text, -1) {
		if line, _, _ := w.file.locate(m[2]); !w.accounted[line] {
			w.warn(m[2], "this fence is not checked: it is indented too far, so Markdown takes it for text")
		}
	}
}

// account notes the lines of a fence or a comment, in which a fence is meant to be idle.
func (w *walk) account(node ast.Node) {
	first, _, _ := w.file.locate(max(node.Pos(), 0))
	for line := first; line <= first+node.Lines().Len(); line++ {
		w.accounted[line] = true
	}
}

// comesFirst reports whether only comments stand before a node.
func comesFirst(node ast.Node) bool {
	before := node.PreviousSibling()
	return before == nil || before.Kind() == ast.KindHTMLBlock && comesFirst(before)
}

func (w *walk) blocks(parent ast.Node) (all []writeup.Block) {
	for node := parent.FirstChild(); node != nil && w.ctx.Err() == nil; node = node.NextSibling() {
		all = w.withFaults(append(all, w.block(node)...))
	}
	return all
}

func (w *walk) block(node ast.Node) []writeup.Block {
	one := func(b writeup.Block) []writeup.Block { return []writeup.Block{b} }
	switch n := node.(type) {
	case *ast.Heading:
		if w.section = (section{}); node == w.title {
			return nil
		} else if !n.HasChildren() { // the reader must see that the assumptions end
			return one(writeup.Separator{})
		} else if w.depth > 0 {
			return one(writeup.Paragraph(w.spans(n, writeup.Bold)))
		}
		return one(writeup.Heading{Level: n.Level - w.top + 1, Title: w.spans(n, writeup.Upright)})
	case *ast.FencedCodeBlock:
		w.account(n)
		return w.fenced(n)
	case *ast.CodeBlock:
		return w.code(n)
	case *ast.ThematicBreak:
		return one(writeup.Separator{})
	case *ast.HTMLBlock:
		w.account(n)
		return w.afterComment(n)
	case *tables.Table:
		return one(w.table(n))
	case *ast.Blockquote:
		return one(writeup.Aside(w.inside(n)))
	case *ast.List:
		list := writeup.Items{Numbered: n.IsOrdered(), First: n.Start}
		for item := n.FirstChild(); item != nil; item = item.NextSibling() {
			list.Items = append(list.Items, w.inside(item))
		}
		return one(list)
	}
	return w.paragraphs(node)
}

// inside returns the blocks of a quotation or of a list's item.
func (w *walk) inside(node ast.Node) []writeup.Block {
	if w.depth == maxNesting {
		w.fail(errNesting, inserted("", max(node.Pos(), 0)))
		return nil
	}
	w.depth++
	before := map[string]bool{}
	for _, a := range w.section.assumed {
		before[a.text] = !a.distant || before[a.text]
	}
	blocks := w.blocks(node)
	w.depth--
	for i, a := range w.section.assumed {
		w.section.assumed[i].distant = !before[a.text]
	}
	return blocks
}

// lines returns the lines of a block, without their ends.
func (w *walk) lines(node ast.Node) (lines []snippet) {
	for _, segment := range node.Lines().Sliced(0, node.Lines().Len()) {
		line := w.file.snippet(segment.Start, segment.Stop)
		lines = append(lines, line.slice(0, len(strings.TrimSuffix(line.text, "\n"))))
	}
	return lines
}

func (w *walk) fenced(n *ast.FencedCodeBlock) []writeup.Block {
	if n.Info == nil {
		return w.code(n)
	}
	info := strings.ToLower(w.file.text[n.Info.Segment.Start:n.Info.Segment.Stop])
	language, _, _ := strings.Cut(strings.NewReplacer("}", " ", ",", " ", "\t", " ").Replace(strings.TrimLeft(info, "{. ")), " ")
	switch {
	case language == "tusi":
		w.fences++
		return w.fence(w.lines(n))
	case language == "math" && n.Lines().Len() > 0:
		return []writeup.Block{writeup.Line{Role: writeup.Prose, Math: w.formula(concat(" ", w.lines(n)...))}}
	case isNear(language, "tusi"):
		w.warn(n.Info.Segment.Start, "this fence is shown as code and not checked; only ```tusi is run")
	}
	return w.code(n)
}

func (w *walk) code(node ast.Node) []writeup.Block {
	var lines []string
	for _, line := range w.lines(node) {
		lines = append(lines, line.text)
	}
	return []writeup.Block{writeup.Verbatim(strings.Join(lines, "\n"))}
}

// afterComment returns what follows a comment on its last line.
func (w *walk) afterComment(n *ast.HTMLBlock) []writeup.Block {
	lines := w.lines(n)
	last := lines[len(lines)-1]
	if n.HasClosure() {
		last = w.file.snippet(n.ClosureLine.Start, n.ClosureLine.Stop)
	}
	end := strings.Index(last.text, "-->")
	if end < 0 {
		w.fail(lines[0].errorAt(0, "this comment is never closed with -->"), lines[0])
		return nil
	}
	if rest := w.remark(last.from(end + len("-->"))); rest != nil {
		return []writeup.Block{writeup.Paragraph(rest)}
	}
	return nil
}

func (w *walk) table(n *tables.Table) (t writeup.Table) {
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		var cells []writeup.Text
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			cells = append(cells, w.spans(cell, writeup.Upright))
		}
		if last := row.LastChild(); last != nil && last.Lines().Len() > 0 {
			end := last.Lines().At(0).Stop
			if _, line, offset := w.file.locate(end); strings.Trim(line[offset:], " \t|") != "" {
				w.warn(end, "this row has more cells than the table's header, and the rest are left out")
			}
		}
		if row.Kind() == tables.KindTableHeader {
			t.Header = cells
		} else {
			t.Rows = append(t.Rows, cells)
		}
	}
	return t
}
