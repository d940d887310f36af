package render

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/tusi/tusi/derive/render/internal/plot"
	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// columns is the width of text. Only a single long term runs past it.
const columns = 79

// A textPage is a document for a terminal: blocks with blank lines between.
type textPage struct {
	blocks []string
	indent int // columns that lists and asides take
}

func (p *textPage) room() int { return max(columns-p.indent, columns/2) }

// within returns the blocks that write adds, in so many columns less.
func (p *textPage) within(indent int, write func()) []string {
	outer := p.blocks
	p.blocks, p.indent = nil, p.indent+indent
	write()
	inner := p.blocks
	p.blocks, p.indent = outer, p.indent-indent
	return inner
}

func linesOf(blocks []string) []string { return strings.Split(strings.Join(blocks, "\n\n"), "\n") }

func (p *textPage) add(lines ...string) {
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " ")
	}
	p.blocks = append(p.blocks, strings.Join(lines, "\n"))
}

func length(s string) int { return utf8.RuneCountInString(s) }

func spaces(n int) string { return strings.Repeat(" ", max(n, 0)) }

// words cuts prose at its spaces. A short formula stays whole.
func words(t writeup.Text) (all []typeset.Piece) {
	const short = 30
	cost := 0
	put := func(s string) {
		all = append(all, typeset.Piece{Markup: s, Width: float64(length(s)), Cost: cost})
		cost = typeset.Glued
	}
	for _, span := range oneLine(t) {
		if run, ok := span.(writeup.Run); ok {
			for i, word := range strings.Split(printable(run.Words), " ") {
				if i > 0 {
					cost, word = 0, " "+word
				}
				put(word)
			}
			continue
		}
		parts := unicodeSpeller.pieces(span)
		for i, part := range parts {
			if i > 0 && part.Cost < typeset.Glued && typeset.Total(parts) > short {
				cost = 0
			}
			put(printable(part.Markup))
		}
	}
	for i := 0; i < len(all); { // join what is glued, so that no line breaks there
		word := all[i]
		j := i + 1
		for ; j < len(all) && all[j].Cost > 0; j++ {
			word.Markup, word.Width = word.Markup+all[j].Markup, word.Width+all[j].Width
			all[j] = typeset.Piece{Cost: typeset.Glued}
		}
		all[i], i = word, j
	}
	return all
}

// fill breaks pieces into lines of at most room characters.
func fill(pieces []typeset.Piece, room int) (lines []string) {
	for _, line := range typeset.Lines(pieces, float64(room)) {
		var b strings.Builder
		for _, p := range line {
			b.WriteString(p.Markup)
		}
		if s := strings.TrimSpace(b.String()); s != "" {
			lines = append(lines, s)
		}
	}
	return lines
}

// hang puts first before the first line, and as many spaces before the others.
func hang(first string, lines []string) []string {
	for i := range lines {
		lines[i], first = first+lines[i], spaces(length(first))
	}
	return lines
}

func underlined(title writeup.Text, rule string) []string {
	lines, width := fill(words(title), columns), 0
	for _, line := range lines {
		width = max(width, length(line))
	}
	if rule == "" {
		return lines
	}
	return append(lines, strings.Repeat(rule, min(width, columns)))
}

func (p *textPage) heading(level int, title writeup.Text) {
	p.add(underlined(title, []string{"─", "·", ""}[level-1])...)
}

func (p *textPage) paragraph(t writeup.Text) {
	var lines []string
	for _, part := range splitLines(t) {
		lines = append(lines, fill(words(part), p.room())...)
	}
	p.add(lines...)
}

func (p *textPage) note(t writeup.Text) { p.paragraph(t) }

func (p *textPage) items(list writeup.Items, write func([]writeup.Block)) {
	mark := func(label string) string { return "  " + label + " " }
	p.add(itemLines(list, mark, func(item []writeup.Block, indent int) []string {
		return linesOf(p.within(indent, func() { write(item) }))
	})...)
}

func (p *textPage) aside(write func()) {
	p.add(each(linesOf(p.within(4, write)), func(line string) string { return "  │ " + line })...)
}

func (p *textPage) verbatim(lines []string) { p.add(hang(spaces(4), lines)...) }

func (p *textPage) separator() { p.add(strings.Repeat("─", p.room())) }

func (p *textPage) display(rows []row) {
	const indent, margin = 4, 4
	cut := func(t writeup.Text, _ float64) []typeset.Piece { return unicodeSpeller.pieces(t...) }
	remarkWidth := func(r row) float64 { return float64(length(plain(r.margin())) + 3) }
	var lines []string
	all, left := arrange(rows, metrics{room: float64(p.room() - indent - margin), sign: 3, indent: 2, cut: cut, margin: remarkWidth})
	for _, l := range all {
		text := spaces(indent+int(left-typeset.Total(l.left))+2*l.indent) + strings.Join(fill(l.left, 1<<30), "")
		if l.sign != nil {
			text += comparison(l.sign.op, l.sign.rounded, expr.Unicode)
		}
		lines = append(lines, printable(text+strings.Join(fill(l.right, 1<<30), "")))
	}
	edge := 0
	for _, line := range lines {
		if length(line) <= p.room()-margin {
			edge = max(edge, length(line))
		}
	}
	var out []string
	for i, l := range all {
		out = append(out, lines[i])
		if l.ends == nil {
			continue
		}
		last, remark := &out[len(out)-1], plain(l.ends.margin())
		if *last += spaces(edge-length(*last)) + "   "; l.ends.checked {
			*last += "✓ "
		}
		if remark != "" && length(*last+remark)+2 <= p.room() {
			*last += "[" + remark + "]"
		} else if remark != "" {
			out = append(out, hang(spaces(2*indent), fill(words(writeup.Words("["+remark+"]")), p.room()-2*indent))...)
		}
	}
	p.add(out...)
}

func (p *textPage) table(t writeup.Table) bool {
	const gap = 3
	rows := cells(t)
	least, natural := make([]float64, len(rows[0])), make([]float64, len(rows[0]))
	for _, r := range rows {
		for i, cell := range r {
			all := words(cell)
			natural[i] = max(natural[i], typeset.Total(all))
			for _, word := range all {
				least[i] = max(least[i], word.Width)
			}
			if t.Grid {
				least[i] = natural[i]
			}
		}
	}
	widths := share(least, natural, float64(p.room()-2-gap*(len(least)-1)))
	if widths == nil {
		return false
	}
	lines := fill(words(t.Caption), p.room())
	for k, r := range rows {
		var block []string
		start, rule := 2, " "
		for i, cell := range r {
			for j, line := range fill(words(cell), int(widths[i])) {
				if j == len(block) {
					block = append(block, "")
				}
				if t.Grid && i > 0 {
					line = spaces((int(widths[i])-length(line))/2) + line
				}
				block[j] += spaces(start-length(block[j])) + line
			}
			rule += spaces(start-length(rule)) + strings.Repeat("─", int(widths[i]))
			start += int(widths[i]) + gap
		}
		if lines = append(lines, block...); k == 0 && t.Header != nil {
			lines = append(lines, rule)
		}
	}
	p.add(lines...)
	return true
}

func (p *textPage) horner(h writeup.Horner) bool {
	write := func(e expr.Expr) string { return printable(e.Format(expr.Unicode)) }
	all := bands(h, float64(p.room()-7), func(e expr.Expr) float64 { return float64(length(write(e)) + 2) })
	for _, b := range all {
		at := write(h.At)
		margin := spaces(4 + length(at))
		lines := [3]string{margin + " │", spaces(4) + at + " │", margin + " │"}
		for k := range b.rows[0] {
			width := max(length(write(b.rows[0][k])), length(write(b.rows[1][k])), length(write(b.rows[2][k])))
			for i, r := range b.rows {
				gap := "  "
				if b.last && k == len(r)-1 && k > 0 {
					gap = []string{"   ", "   ", " │ "}[i]
				}
				lines[i] += fmt.Sprintf("%s%s%s", gap, spaces(width-length(write(r[k]))), write(r[k]))
			}
		}
		rule := spaces(4) + strings.Repeat("─", length(at)+1) + "┼" + strings.Repeat("─", length(lines[0])-length(margin)-2)
		p.add(lines[0], lines[1], rule, lines[2])
	}
	return all != nil
}

func (p *textPage) figure(f writeup.Figure) {
	if lines := plot.TextLine(f.NumberLine, p.room()-4, plain); lines != nil {
		p.add(hang(spaces(4), lines)...)
		p.paragraph(f.Caption)
	} else if len(f.Caption) > 0 {
		p.paragraph(append(f.Caption, writeup.Run{Words: " (Drawn in the PDF and HTML versions.)"}))
	}
}

func (p *textPage) finish(title writeup.Text) string {
	if len(title) > 0 {
		p.blocks = append([]string{strings.Join(underlined(title, "═"), "\n")}, p.blocks...)
	}
	return strings.Join(p.blocks, "\n\n") + "\n"
}
