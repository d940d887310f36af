package tex

import (
	"cmp"
	"slices"
	"strings"
)

// An environment is a table between brackets. Its columns repeat: "rl" aligns
// at the signs.
type environment struct{ columns, open, close string }

var environments = map[string]environment{
	"aligned": {columns: "rl"}, "align": {columns: "rl"}, "split": {columns: "rl"}, "eqnarray": {columns: "rcl"},
	"gather": {columns: "c"}, "gathered": {columns: "c"}, "multline": {columns: "c"}, "equation": {columns: "c"},
	"array": {columns: "c"}, "matrix": {columns: "c"}, "cases": {"l", `\{`, "."},
	"pmatrix": {"c", "(", ")"}, "bmatrix": {"c", "[", "]"}, "vmatrix": {"c", "|", "|"}, "Bmatrix": {"c", `\{`, `\}`},
}

// environment reads what follows \begin{name}.
func (r *reader) environment(name string) []box {
	env, known := environments[name]
	if !known {
		r.unknown = append(r.unknown, `\begin{`+name+"}")
		return r.words(`\begin{`+name+"}", "text")
	}
	if name == "array" {
		letters := slices.DeleteFunc([]rune(r.verbatim()), func(c rune) bool { return !strings.ContainsRune("lcr", c) })
		env.columns = cmp.Or(string(letters), "c")
	}
	boxes := r.table(env.columns, `\end`)
	if r.accept(`\end`) {
		r.verbatim()
	}
	if env.open != "" {
		return []box{fenced(symbols()[env.open], join(boxes...), symbols()[env.close])}
	}
	return boxes
}

// table reads rows up to stop. A lone cell stays the boxes that it is made of.
// Without columns, rows with & align at it, and others are centred.
func (r *reader) table(columns, stop string) []box {
	rows, count := [][]box{nil}, 1
	for {
		cell, last := r.list("&", `\\`, stop), len(rows)-1
		ended := r.peek() == "" || r.peek() == stop
		if ended && last == 0 && rows[0] == nil {
			return cell
		}
		if len(rows[last])%2 == 1 && (columns == "" || columns == "rl") && cell != nil {
			cell = append([]box{{mathML: "<mrow></mrow>"}}, cell...) // so that a sign is spaced as between two terms
		}
		if !ended || cell != nil || rows[last] != nil {
			rows[last] = append(rows[last], join(cell...))
		}
		if count = max(count, len(rows[last])); ended {
			break
		}
		if r.next() == `\\` {
			if rows = append(rows, nil); strings.HasPrefix(r.rest, "[") {
				r.until("]") // the space between the rows
			}
		}
	}
	if columns == "" {
		columns = []string{"c", "rl"}[min(count-1, 1)]
	}
	return []box{tabulate(slices.DeleteFunc(rows, func(row []box) bool { return row == nil }), columns, count)}
}

func tabulate(rows [][]box, columns string, count int) box {
	aligned, spec := columns == "rl", strings.Repeat(columns, count)[:count]
	var latex, text []string
	var mathML strings.Builder
	widths := make([]float64, count)
	for _, row := range rows {
		var cells, words []string
		mathML.WriteString("<mtr>")
		for i, cell := range row {
			style := "text-align:" + map[byte]string{'l': "left", 'c': "center", 'r': "-webkit-right"}[spec[i]]
			if aligned {
				style += []string{";padding-right:0", ";padding-left:0"}[i%2]
			}
			mathML.WriteString(`<mtd style="` + style + `">` + cell.mathML + "</mtd>")
			cells, words, widths[i] = append(cells, cell.latex), append(words, cell.text), max(widths[i], cell.width)
		}
		mathML.WriteString("</mtr>")
		if strings.HasPrefix(cells[0], "[") {
			cells[0] = "{}" + cells[0] // or it would be read as an option
		}
		latex, text = append(latex, strings.Join(cells, " & ")), append(text, strings.TrimSpace(strings.Join(words, " ")))
	}
	b := box{text: strings.Join(text, "; "), latex: `\begin{array}{` + spec + "}" + strings.Join(latex, ` \\ `) + `\end{array}`}
	if b.mathML = "<mtable>" + mathML.String() + "</mtable>"; aligned {
		b.latex = `\begin{aligned}` + strings.Join(latex, ` \\ `) + `\end{aligned}`
		b.mathML = `<mtable displaystyle="true">` + mathML.String() + "</mtable>"
	}
	for _, w := range widths {
		b.width += w + 0.5
	}
	return b
}
