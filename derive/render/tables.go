package render

import (
	"slices"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// tabulate writes a table with all rows equally long. One that does not fit
// the page becomes a list with an item for each row.
func (c *composer) tabulate(t writeup.Table) {
	columns := len(t.Header)
	for _, r := range t.Rows {
		columns = max(columns, len(r))
	}
	if columns == 0 {
		return
	}
	even := func(cells []writeup.Text) []writeup.Text {
		return append(c.texts(cells), make([]writeup.Text, columns-len(cells))...)
	}
	out := writeup.Table{Caption: c.caption("Table", &c.tables, t.Caption), Grid: t.Grid}
	if len(t.Header) > 0 {
		out.Header = even(t.Header)
	}
	for _, r := range t.Rows {
		out.Rows = append(out.Rows, even(r))
	}
	if c.table(out) || out.Grid && c.refit(out) {
		return
	}
	var items writeup.List
	for _, r := range out.Rows {
		var fields []writeup.Text
		for i, cell := range r {
			if len(cell) > 0 && out.Header != nil && len(out.Header[i]) > 0 {
				cell = slices.Concat(out.Header[i], writeup.Words(": "), cell)
			}
			if len(cell) > 0 {
				fields = append(fields, cell)
			}
		}
		items = append(items, writeup.Join(fields, "; "))
	}
	if len(out.Caption) > 0 {
		c.note(out.Caption)
	}
	c.block(items)
}

// refit writes a grid that is too wide: turned, or else as two with half of the columns each.
func (c *composer) refit(t writeup.Table) bool {
	if len(t.Header) < 3 {
		return false
	} else if c.table(t.Turned()) {
		return true
	}
	columns, half := t.Turned(), len(t.Header)/2
	for _, part := range [][][]writeup.Text{columns.Rows[:half], columns.Rows[half:]} {
		if part := (writeup.Table{Header: columns.Header, Rows: part, Grid: true}).Turned(); !c.table(part) {
			c.tabulate(part)
		}
	}
	return true
}

// divide writes a Horner table with its three rows equally long. One whose
// entries are too wide is turned on its side, where they can wrap.
func (c *composer) divide(h writeup.Horner) {
	if len(h.Top) == 0 {
		return
	}
	rows := [3][]expr.Expr{h.Top, append([]expr.Expr{blank}, h.Products...), h.Bottom}
	for i, r := range rows {
		for r = slices.Clone(r); len(r) < len(h.Top); {
			r = append(r, blank)
		}
		if r = r[:len(h.Top)]; c.terms > 0 && len(r) > c.terms {
			r = slices.Concat(r[:3], []expr.Expr{dots}, r[len(r)-2:])
		}
		rows[i] = r
	}
	if c.horner(writeup.Horner{At: h.At, Top: rows[0], Products: rows[1], Bottom: rows[2]}) {
		return
	}
	t := writeup.Table{Header: []writeup.Text{writeup.Words("Coefficient"), writeup.Words("Product"), writeup.Words("Sum")}}
	for k := range rows[0] {
		t.Rows = append(t.Rows, []writeup.Text{entry(rows[0][k]), entry(rows[1][k]), entry(rows[2][k])})
	}
	c.tabulate(t)
}

// Entries of a Horner table that are no numbers.
var blank, dots = expr.Symbol(""), expr.Symbol("...")

func entry(e expr.Expr) writeup.Text {
	if e.Equal(blank) {
		return nil
	}
	return writeup.Math(e)
}

// A band is the columns of a Horner table that stand side by side.
type band struct {
	rows [3][]expr.Expr
	last bool // it ends in the remainder
}

// bands cuts a Horner table into as few bands as fit in room, or returns nil
// if some column fits in none. Two bands are made about equally wide.
func bands(h writeup.Horner, room float64, width func(expr.Expr) float64) []band {
	all := fillBands(h, room-width(h.At), width)
	for len(all) == 2 {
		room *= 0.9
		narrower := fillBands(h, room-width(h.At), width)
		if len(narrower) != 2 {
			break
		}
		all = narrower
	}
	return all
}

func fillBands(h writeup.Horner, room float64, width func(expr.Expr) float64) (all []band) {
	start, used := 0, 0.0
	cut := func(end int) {
		b := band{last: end == len(h.Top)}
		for i, r := range [][]expr.Expr{h.Top, h.Products, h.Bottom} {
			if b.rows[i] = r[start:end:end]; !b.last {
				b.rows[i] = append(b.rows[i], dots)
			}
		}
		all = append(all, b)
		start, used = end, 0
	}
	for k := range h.Top {
		w := max(width(h.Top[k]), width(h.Products[k]), width(h.Bottom[k]))
		need := w
		if k < len(h.Top)-1 {
			need += width(dots) // which say that the table goes on
		}
		if need > room {
			return nil
		}
		if used+need > room {
			cut(k)
		}
		used += w
	}
	cut(len(h.Top))
	return all
}

// share divides room among columns. Each gets its least width, and what is
// left goes to them by how much more they could use. It returns nil if the
// least widths do not fit.
func share(least, natural []float64, room float64) []float64 {
	want := 0.0
	for i := range least {
		room, want = room-least[i], want+min(natural[i]-least[i], 100)
	}
	if room < 0 {
		return nil
	}
	widths := slices.Clone(least)
	for i := range widths {
		if want > 0 {
			widths[i] = min(natural[i], least[i]+min(natural[i]-least[i], 100)*room/want)
		}
	}
	return widths
}

// cells returns the rows of a table, with any header first.
func cells(t writeup.Table) [][]writeup.Text {
	if t.Header == nil {
		return t.Rows
	}
	return append([][]writeup.Text{t.Header}, t.Rows...)
}
