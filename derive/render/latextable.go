package render

import (
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/poly/expr"
)

// columnGap is the space between two columns, in ems.
const columnGap = 1.25

// table gives each column a fixed width, which longtable needs to get a table
// right in one pass.
func (p *latexPage) table(t derive.Table) bool {
	const tallest = 30 // lines in a row, which cannot run over a page
	rows := cells(t)
	room := p.room - columnGap*float64(len(rows[0]))
	least, natural := make([]float64, len(rows[0])), make([]float64, len(rows[0]))
	for _, r := range rows {
		for i, cell := range r {
			_, widest := latexProse(cell, room/2)
			natural[i] = max(natural[i], proseWidth(cell)+0.3)
			least[i] = max(least[i], widest+0.3, min(natural[i], room/float64(len(r))/2))
			natural[i] = max(natural[i], least[i])
		}
	}
	widths := share(least, natural, room)
	if widths == nil {
		return false
	}
	var spec strings.Builder
	for _, w := range widths {
		fmt.Fprintf(&spec, `>{\raggedright\arraybackslash}p{%.2fem}`, w)
	}
	lines := make([]string, len(rows))
	for k, r := range rows {
		texts := make([]string, len(r))
		for i, cell := range r {
			if proseWidth(cell) > tallest*widths[i]*0.7 {
				return false
			}
			texts[i], _ = latexProse(cell, room/2)
		}
		lines[k] = "{}" + strings.Join(texts, " & ") + ` \\`
		if len(rows) <= 12 || k < 2 || k == len(rows)-2 { // no page break here
			lines[k] += "*"
		}
	}
	p.printf("\n{\\renewcommand{\\arraystretch}{1.3}\n\\begin{longtable}{%s}\n", spec.String())
	head := "\\toprule\n"
	if t.Header != nil {
		head, lines = head+lines[0]+"\n\\midrule\n", lines[1:]
	}
	if len(t.Caption) > 0 {
		caption, _ := latexProse(t.Caption, p.room-8)
		p.printf("\\multicolumn{%d}{c}{\\makebox[0pt]{\\parbox[b]{%.0fem}{\\centering\\small %s\\strut}}} \\\\*\n%s\\endfirsthead\n", len(widths), p.room-4, caption, head)
	}
	p.printf("%s\\endhead\n\\bottomrule\n\\endfoot\n%s\n\\end{longtable}}\n", head, strings.Join(lines, "\n"))
	return true
}

// hornerArrays returns a Horner table as arrays that each fit in room.
func hornerArrays(h derive.Horner, room float64) (arrays []string) {
	width := func(e expr.Expr) float64 { return typeset.Width(e, typeset.Display) + 1.05 }
	for _, b := range bands(h, room-1, width) {
		lines := [3]string{"", h.At.Format(expr.LaTeX), ""}
		for i, r := range b.rows {
			for k, e := range r {
				cell := ""
				if !e.Equal(blank) {
					cell = e.Format(expr.LaTeX)
				}
				if b.last && i == 2 && k == len(r)-1 {
					cell = `\boxed{` + cell + "}"
				}
				lines[i] += " & " + cell
			}
			if strings.Contains(lines[i], `\frac`) {
				lines[i] = `\rule[-1.1em]{0pt}{2.8em}` + strings.ReplaceAll(lines[i], `\frac`, `\dfrac`)
			} else {
				lines[i] = `\rule[-0.55em]{0pt}{1.8em}` + lines[i]
			}
		}
		arrays = append(arrays, fmt.Sprintf("\\begin{array}{r|%s}\n%s \\\\\n%s \\\\ \\hline\n%s\n\\end{array}", strings.Repeat("r", len(b.rows[0])), lines[0], lines[1], lines[2]))
	}
	return arrays
}

func (p *latexPage) horner(h derive.Horner) bool {
	arrays := hornerArrays(h, p.room)
	for _, array := range arrays {
		p.printf("\\[%s\\]\n", array)
	}
	return arrays != nil
}
