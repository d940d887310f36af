package render

import (
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// columnGap is the space between two columns, in ems.
const columnGap, gridGap = 1.25, 0.3

// table gives each column a fixed width, which longtable needs to get a table
// right in one pass.
func (p *latexPage) table(t writeup.Table) bool {
	const (
		tallest  = 30 // lines in a row, which cannot run over a page
		shortest = 12 // lines in a table that may
	)
	rows := cells(t)
	gap, style := columnGap, `\renewcommand{\arraystretch}{1.25}`
	if t.Grid {
		gap, style = gridGap, fmt.Sprintf(`%s\setlength{\tabcolsep}{%.2fem}`, style, gridGap/2)
	}
	room := p.room - gap*float64(len(rows[0]))
	least, natural := make([]float64, len(rows[0])), make([]float64, len(rows[0]))
	for _, r := range rows {
		for i, cell := range r {
			_, widest := latexProse(cell, room/2)
			natural[i] = max(natural[i], proseWidth(cell)+0.3)
			least[i] = max(least[i], widest+0.3, min(natural[i], room/float64(len(r))/2))
			if natural[i] = max(natural[i], least[i]); t.Grid {
				least[i] = natural[i]
			}
		}
	}
	if t.Grid { // its columns get what air there is
		for i := range natural {
			natural[i] += columnGap - gridGap
		}
	}
	widths := share(least, natural, room)
	if widths == nil {
		return false
	}
	var spec strings.Builder
	for i, w := range widths {
		alignment := `\raggedright`
		if t.Grid && i > 0 {
			alignment = `\centering`
		}
		fmt.Fprintf(&spec, `>{%s\arraybackslash}p{%.2fem}`, alignment, w)
	}
	lines, height := make([]string, len(rows)), 0.0
	var breaks []int // rows before which a page may end, counted without the header
	for k, r := range rows {
		texts, tall := make([]string, len(r)), 1.0
		for i, cell := range r {
			if w := proseWidth(cell); w > widths[i] {
				tall = max(tall, 1+w/widths[i]/0.6) // ragged lines are not full
			}
			texts[i], _ = latexProse(cell, room/2)
		}
		if height += tall; tall > tallest {
			return false
		} else if row := k - (len(rows) - len(t.Rows)); height > shortest && row > 0 {
			breaks, height = append(breaks, row), tall
		}
		if lines[k] = strings.Join(texts, " & ") + ` \\`; strings.IndexAny(lines[k], "[*") == 0 {
			lines[k] = "{}" + lines[k] // or it would be read as an option of the row before
		}
	}
	head, caption := "\\toprule\n", ""
	if t.Header != nil {
		head, lines = head+lines[0]+"\n\\midrule\n", lines[1:]
	}
	if len(t.Caption) > 0 {
		text, _ := latexProse(t.Caption, p.room-8)
		caption = fmt.Sprintf("\\multicolumn{%d}{c}{\\makebox[0pt]{\\parbox[b]{%.0fem}{\\centering\\small %s\\strut}}} \\\\\n", len(widths), p.room-4, text)
	}
	if breaks != nil && p.room == pageRoom {
		p.printf("\n{%s\n\\begin{longtable}{%s}\n%s%s\\endfirsthead\n%[4]s\\endhead\n\\bottomrule\n\\endfoot\n%s\n\\end{longtable}}\n", style, spec.String(), caption, head, strings.Join(lines, "\n"))
		return true
	}
	// Somebody else's document may have two columns, where longtable fails.
	// Tables set one upon the other look like one, and a page can end between them.
	begin := "\\begin{tabular}{" + spec.String() + "}\n"
	for _, row := range breaks {
		lines[row] = "\\end{tabular}\\par\\nointerlineskip\\setlength{\\parskip}{0pt}\n" + begin + lines[row]
	}
	p.printf("\n\\nopagebreak\\smallskip{\\centering%s\n%s%s%s%s\n\\bottomrule\n\\end{tabular}\\par}\\medskip\n", style, begin, caption, head, strings.Join(lines, "\n"))
	return true
}

// withStrut gives a row of an array the height that its fractions, if any, need.
// A minus sign after it is no difference.
func withStrut(row string) string {
	if strings.Contains(row, `\frac`) {
		return `\rule[-1.1em]{0pt}{2.8em}\mathopen{}` + strings.ReplaceAll(row, `\frac`, `\dfrac`)
	}
	return `\rule[-0.55em]{0pt}{1.8em}\mathopen{}` + row
}

// hornerArrays returns a Horner table as arrays that each fit in room.
func hornerArrays(h writeup.Horner, room float64) (arrays []string) {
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
			lines[i] = withStrut(lines[i])
		}
		arrays = append(arrays, fmt.Sprintf("\\begin{array}{r|%s}\n%s \\\\\n%s \\\\ \\hline\n%s\n\\end{array}", strings.Repeat("r", len(b.rows[0])), lines[0], lines[1], lines[2]))
	}
	return arrays
}

func (p *latexPage) horner(h writeup.Horner) bool {
	arrays := hornerArrays(h, p.room)
	for _, array := range arrays {
		p.printf("\\begin{align*}\n%s\n\\end{align*}\n", array)
	}
	return arrays != nil
}
