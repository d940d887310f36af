package render

// A long division is a grid with a column for each power. The quotient stands
// above the dividend, and each product, in brackets after a minus sign, above a rule.

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A divisionRow is the quotient, the dividend, a product or what a product leaves.
type divisionRow struct {
	terms    []expr.Expr
	from, to int // the first and last columns that are not blank
	product  bool
	whole    bool // it shows its zeros
}

const dividendRow = 1

// A division has rows that are equally long.
type division struct {
	divisor expr.Expr
	rows    []divisionRow
}

func isBlank(term expr.Expr) bool { return term.Equal(expr.Int(0)) }

func sumOf(terms []expr.Expr) expr.Expr {
	return expr.Add(slices.DeleteFunc(slices.Clone(terms), isBlank)...)
}

// longDivide writes a long division. One that is too wide becomes a table with a
// row for each round, where the polynomials can wrap.
func (c *composer) longDivide(l writeup.LongDivision) {
	if len(l.Dividend) == 0 {
		return
	}
	d := division{divisor: l.Divisor}
	add := func(terms []expr.Expr, product bool) {
		r := divisionRow{terms: append(slices.Clone(terms), make([]expr.Expr, len(l.Dividend))...)[:len(l.Dividend)], product: product}
		r.from, r.to = len(r.terms)-1, len(r.terms)-1
		if first := slices.IndexFunc(r.terms, func(e expr.Expr) bool { return !isBlank(e) }); first >= 0 {
			for r.from = first; isBlank(r.terms[r.to]); {
				r.to--
			}
		}
		d.rows = append(d.rows, r)
	}
	add(l.Quotient, false)
	add(l.Dividend, false)
	d.rows[dividendRow].whole = true
	for _, round := range l.Rounds {
		add(round.Product, true)
		add(round.Rest, false)
	}
	for i := dividendRow + 2; i+1 < len(d.rows); i += 2 { // a term is brought down when it is needed
		if rest, next := &d.rows[i], d.rows[i+1]; rest.to > next.to && rest.from <= next.to {
			clear(rest.terms[next.to+1:])
		}
	}
	if c.longDivision(d) {
		return
	}
	t := writeup.Table{Header: []writeup.Text{writeup.Words("Term of the quotient"), writeup.Words("Times the divisor"), writeup.Words("What is left")}}
	terms := append(slices.DeleteFunc(slices.Clone(l.Quotient), isBlank), make([]expr.Expr, len(l.Rounds))...)
	for i, round := range l.Rounds {
		t.Rows = append(t.Rows, []writeup.Text{writeup.Math(terms[i]), writeup.Math(sumOf(round.Product)), writeup.Math(sumOf(round.Rest))})
	}
	c.tabulate(t)
}

// cell returns the sign that joins column k to the row so far, which is 0 at its
// start, and the term after that sign. It reports false for a blank.
func (r divisionRow) cell(k int) (sign int, term expr.Expr, ok bool) {
	switch term = r.terms[k]; {
	case k == r.from:
		return 0, term, true
	case isBlank(term) && !r.whole:
		return 0, term, false
	case term.Kind() == expr.KindNeg:
		return -1, term.Arg(0), true
	}
	return 1, term, true
}

// spell writes the cells of each row: for each column a sign and a term, and
// then room for a closing bracket.
func (d division) spell(s expr.Spelling, signs map[int]string, open, close string) (grid [][]string) {
	for _, r := range d.rows {
		cells := make([]string, 2*len(r.terms)+1)
		for k := range r.terms {
			if sign, term, ok := r.cell(k); ok {
				cells[2*k], cells[2*k+1] = signs[sign], term.Format(s)
				if term.Kind() == expr.KindAdd { // a call without a name is its brackets
					cells[2*k+1] = expr.Named("", expr.Expr{}, term).Format(s)
				}
			}
		}
		if r.product {
			cells[2*r.from], cells[2*r.to+2] = open, close
		}
		grid = append(grid, cells)
	}
	return grid
}

// width estimates the width in ems.
func (d division) width(gap float64) float64 {
	total := typeset.Width(d.divisor, typeset.Display) + 3
	for k := range d.rows[0].terms {
		widest := 0.0
		for _, r := range d.rows {
			_, term, _ := r.cell(k)
			widest = max(widest, typeset.Width(term, typeset.Display))
		}
		total += widest + gap
	}
	return total
}

func (p *textPage) longDivision(d division) bool {
	grid := d.spell(expr.Unicode, map[int]string{1: " + ", -1: " − "}, "−(", ")")
	divisor := printable(d.divisor.Format(expr.Unicode))
	edges := []int{4 + length(divisor) + 2}
	for k := range grid[0] {
		widest := 0
		for _, cells := range grid {
			widest = max(widest, length(cells[k]))
		}
		edges = append(edges, edges[k]+widest)
	}
	end := edges[len(edges)-1]
	if end > p.room() {
		return false
	}
	var lines []string
	for i, r := range d.rows {
		line := ""
		if i == dividendRow {
			lines = append(lines, spaces(edges[0]-1)+"┌"+strings.Repeat("─", edges[len(edges)-2]-edges[0]))
			line = spaces(4) + divisor + " │"
		}
		for k, cell := range grid[i] {
			start := edges[k+1] - length(cell)
			if r.product && k == 2*r.to+2 {
				start = edges[k]
			} else if r.product && k == 2*r.from { // the bracket stays with its term
				start = edges[k+2] - length(cell+grid[i][k+1])
			}
			line += spaces(start-length(line)) + printable(cell)
		}
		if lines = append(lines, line); r.product {
			lines = append(lines, spaces(edges[2*r.from+1])+strings.Repeat("─", edges[2*r.to+2]-edges[2*r.from+1]))
		}
	}
	p.add(lines...)
	return true
}

func (p *latexPage) longDivision(d division) bool {
	const tallest = 24 // rows, as an array cannot run over a page
	if d.width(1.3) > p.room || len(d.rows) > tallest {
		return false
	}
	columns := len(d.rows[0].terms)
	p.printf("\\begin{align*}\n\\begin{array}{r@{}%sl@{}}\n", strings.Repeat("r@{}r@{}", columns))
	for i, cells := range d.spell(expr.LaTeX, map[int]string{1: "{}+{}", -1: "{}-{}"}, "{-}(", `)\hfill{}`) {
		row := " & " + withStrut(strings.Join(cells, " & "))
		if i == dividendRow {
			row = `\multicolumn{1}{r|}{` + strings.ReplaceAll(d.divisor.Format(expr.LaTeX), `\frac`, `\dfrac`) + "}" + row
		}
		if p.printf(`%s \\`, row); i == 0 {
			p.printf(` \cline{2-%d}`, 2*columns+1)
		} else if r := d.rows[i]; r.product {
			p.printf(` \cline{%d-%d}`, 2*r.from+3, 2*r.to+3)
		}
		p.printf("\n")
	}
	p.printf("\\end{array}\n\\end{align*}\n")
	return true
}

// longDivision has rules across the whole array, which is all that KaTeX can draw,
// and one column for a sign and its term, since the space between columns is fixed.
func (p *markdownPage) longDivision(d division) bool {
	if d.width(2.3) > markdownRoom+6 {
		return false
	}
	lines := []string{"$$", `\begin{array}{` + strings.Repeat("r", len(d.rows[0].terms)+1) + "}"}
	for i, cells := range d.spell(expr.LaTeX, map[int]string{1: "{}+", -1: "{}-"}, "{-}(", "") {
		r, row := d.rows[i], ""
		if i == dividendRow {
			row = d.divisor.Format(expr.LaTeX) + `\ \big)`
		}
		for k := range r.terms {
			end := `\phantom{)}`
			if r.product && k == r.to {
				end = ")"
			}
			if row += " & "; cells[2*k+1] != "" {
				row += cells[2*k] + cells[2*k+1] + end
			}
		}
		if row = withStrut(row); i == 0 || r.product {
			row += ` \\ \hline`
		} else if i < len(d.rows)-1 {
			row += ` \\`
		}
		lines = append(lines, safeMath.Replace(row))
	}
	p.add(append(lines, `\end{array}`, "$$")...)
	return true
}

func (p *htmlPage) longDivision(d division) bool {
	if d.width(1.3) > paperRoom+6 {
		return false
	}
	math := func(markup string) string {
		if markup == "" {
			return ""
		}
		return `<math displaystyle="true">` + markup + "</math>"
	}
	const bracket = `<mo stretchy="false" lspace="0" rspace="0">`
	signs := map[int]string{1: `<mo form="infix">+</mo>`, -1: `<mo form="infix">−</mo>`}
	p.printf("<div class=\"scroll\"><table class=\"division\">\n")
	for i, cells := range d.spell(expr.MathML, signs, bracket+"−</mo>"+bracket+"(</mo>", bracket+")</mo>") {
		r := d.rows[i]
		if i == dividendRow {
			p.printf(`<tr><th class="divisor">%s</th>`, math(d.divisor.Format(expr.MathML)))
		} else {
			p.printf("<tr><th></th>")
		}
		for k, cell := range cells {
			class := ""
			if i == 0 || r.product && 2*r.from < k && k < 2*r.to+2 {
				class = ` class="ruled"`
			} else if r.product && k == 2*r.to+2 {
				class = ` class="closing"`
			}
			p.printf("<td%s>%s</td>", class, math(cell))
		}
		p.printf("</tr>\n")
	}
	p.printf("</table></div>\n")
	return true
}
