package render

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/render/internal/plot"
	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// markdownRoom is the width of a display in ems.
const markdownRoom = 36

// A markdownPage keeps to what GitHub, pandoc, KaTeX and MathJax all read.
// Its figures are images in a store, or else held in the file, at its end.
type markdownPage struct {
	blocks, images []string
	store          FigureStore
	figures        int
	err            error // the first that the store gave
}

// safeMath respells what Markdown would take for emphasis or the end of a cell.
var safeMath = strings.NewReplacer("^*", `^{\ast}`, "|", `\vert{}`)

// trimMath drops the spaces beside which a dollar would not end a formula.
func trimMath(math string) string {
	if math = strings.TrimSpace(math); strings.HasSuffix(math, `\`) {
		return math + " {}"
	}
	return math
}

func isMath(span writeup.Span) bool {
	switch span.(type) {
	case writeup.Formula, writeup.Interval, writeup.TeX:
		return true
	}
	return false
}

func markdownProse(t writeup.Text) string {
	cutter := typeset.Cutter{Spelling: expr.LaTeX, Style: typeset.Inline, Soft: markdownRoom, Hard: markdownRoom}
	var b strings.Builder
	var formula []writeup.Span // spans in a row make one, as $a$$b$ would be misread
	for i, span := range t {
		switch s := span.(type) {
		case writeup.LineBreak:
			b.WriteByte(' ') // only a paragraph has lines
			continue
		case writeup.Link:
			if to, safe := address(s); safe && len(s.Text) > 0 {
				if strings.HasSuffix(b.String(), "!") {
					b.WriteByte(' ') // or the link would be an image
				}
				b.WriteString("[" + markdownProse(s.Text) + "](" + to + ")")
			} else {
				b.WriteString(markdownProse(unlinked(writeup.Text{s})))
			}
			continue
		}
		run, ok := span.(writeup.Run)
		if !ok {
			if formula = append(formula, span); i+1 < len(t) && isMath(t[i+1]) {
				continue
			}
			if math := trimMath(typeset.Markup(speller{spelling: expr.LaTeX, cut: cutter.Cut}.pieces(formula...))); math != "" {
				b.WriteString("$" + safeMath.Replace(math) + "$")
			}
			formula = nil
			continue
		}
		words := printable(run.Words)
		core := strings.TrimSpace(words)
		before, after, _ := strings.Cut(words, core)
		switch {
		case core == "":
			b.WriteString(words)
		case run.Style == writeup.Code && !strings.ContainsAny(core, "`|"):
			b.WriteString(before + "`" + core + "`" + after)
		default:
			mark := map[writeup.Style]string{writeup.Italic: "*", writeup.Bold: "**", writeup.BoldItalic: "***"}[run.Style]
			b.WriteString(before + mark + escapeMarkdown(core) + mark + after)
		}
	}
	// What starts a line must not start a list or a rule.
	s := strings.TrimSpace(b.String())
	rest := strings.TrimLeft(s, "0123456789")
	if rest == s && strings.IndexAny(s, "-+=") == 0 || rest != s && (strings.HasPrefix(rest, ". ") || strings.HasPrefix(rest, ") ")) {
		return s[:len(s)-len(rest)] + `\` + rest
	}
	return s
}

var escapeMarkdown = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "$", `\$`, "|", `\|`, "#", `\#`, "~", `\~`, "^", `\^`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;").Replace

func (p *markdownPage) add(lines ...string) { p.blocks = append(p.blocks, strings.Join(lines, "\n")) }

func (p *markdownPage) heading(level int, title writeup.Text) {
	p.add(strings.Repeat("#", level+1) + " " + markdownProse(title))
}

func (p *markdownPage) paragraph(t writeup.Text) {
	p.add(strings.Join(each(splitLines(t), markdownProse), "\\\n"))
}

func (p *markdownPage) note(t writeup.Text) { p.paragraph(t) }

// within returns the lines of the blocks that write adds.
func (p *markdownPage) within(write func()) []string {
	outer := p.blocks
	p.blocks = nil
	write()
	inner := p.blocks
	p.blocks = outer
	return linesOf(inner)
}

func (p *markdownPage) items(list writeup.Items, write func([]writeup.Block)) {
	mark := func(label string) string { return strings.Replace(label, "•", "-", 1) + " " }
	lines := itemLines(list, mark, func(item []writeup.Block, _ int) []string { return p.within(func() { write(item) }) })
	p.add(each(lines, func(line string) string { return strings.TrimRight(line, " ") })...)
}

func (p *markdownPage) aside(write func()) {
	p.add(each(p.within(write), func(line string) string { return strings.TrimSpace("> " + line) })...)
}

func (p *markdownPage) verbatim(lines []string) {
	code, fence := strings.Join(lines, "\n"), "```"
	for strings.Contains(code, fence) {
		fence += fence
	}
	p.add(fence, code, fence)
}

func (p *markdownPage) separator() { p.add("***") }

func (p *markdownPage) display(rows []row) {
	var reasons []writeup.Text // may be anybody's words, so they stay out of the mathematics
	lines := latexLines(rows, markdownRoom, nil, nil, func(r row) string {
		var marks []string
		if r.checked {
			marks = append(marks, `\checkmark`)
		} else if r.marked {
			marks = append(marks, `\textit{`+r.role.String()+"}")
		}
		if len(r.remark) > 0 {
			reasons = append(reasons, r.remark)
			marks = append(marks, fmt.Sprintf("(%d)", len(reasons)))
		}
		if marks == nil {
			return ""
		}
		return " && " + strings.Join(marks, `\ `)
	})
	p.add("$$", `\begin{aligned}`, safeMath.Replace(strings.Join(lines, " \\\\\n")), `\end{aligned}`, "$$")
	for i, reason := range reasons {
		reasons[i] = append(writeup.Words(fmt.Sprintf("(%d) ", i+1)), reason...)
	}
	if reasons != nil {
		p.note(writeup.Join(reasons, "; "))
	}
}

func (p *markdownPage) table(t writeup.Table) bool {
	if len(t.Caption) > 0 {
		p.note(t.Caption)
	}
	if t.Header == nil {
		t.Header = make([]writeup.Text, len(t.Rows[0]))
	}
	var lines []string
	for k, r := range cells(t) {
		line := "|"
		for _, cell := range r {
			line += " " + markdownProse(cell) + " |"
		}
		if lines = append(lines, line); k == 0 && t.Grid {
			lines = append(lines, "|---|"+strings.Repeat(":-:|", len(r)-1))
		} else if k == 0 {
			lines = append(lines, "|"+strings.Repeat("---|", len(r)))
		}
	}
	p.add(lines...)
	return true
}

func (p *markdownPage) horner(h writeup.Horner) bool {
	arrays := hornerArrays(h, markdownRoom)
	for _, array := range arrays {
		columns, entries, _ := strings.Cut(array, "\n")
		p.add("$$", columns, safeMath.Replace(entries), "$$")
	}
	return arrays != nil
}

func (p *markdownPage) figure(f writeup.Figure) {
	p.figures++
	name, svg := fmt.Sprintf("figure-%d", p.figures), []byte(plot.SVG(f, plain))
	if p.store == nil {
		p.images = append(p.images, fmt.Sprintf("[%s]: data:image/svg+xml;base64,%s", name, base64.StdEncoding.EncodeToString(svg)))
		p.add(fmt.Sprintf("![%s][%[1]s]", name))
	} else {
		address, err := p.store.SaveFigure(p.figures, svg)
		p.err = cmp.Or(p.err, err)
		p.add(fmt.Sprintf("![%s](%s)", name, address))
	}
	p.note(f.Caption)
}

func (p *markdownPage) finish(title writeup.Text) string {
	if len(title) > 0 {
		p.blocks = append([]string{"# " + markdownProse(title)}, p.blocks...)
	}
	return strings.Join(append(p.blocks, p.images...), "\n\n") + "\n"
}
