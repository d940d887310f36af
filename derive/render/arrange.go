package render

import (
	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
)

// A line is one printed line of a display. Its left part ends, and the rest
// starts, at a column that all lines share.
type line struct {
	left   []typeset.Piece
	indent int  // steps to the right of the shared column
	sign   *row // whose comparison comes next, if any
	right  []typeset.Piece
	ends   *row // that is complete with this line, if any
}

// metrics holds the widths of a format, in its own unit.
type metrics struct {
	room, sign, indent float64
	margin             func(row) float64 // what a row's remark takes, if it stands on the same line
	cut                func(t writeup.Text, room float64) []typeset.Piece
}

// crowdsRemarks reports whether rows are one chain, whose left side pushes remarks
// onto lines of their own.
func crowdsRemarks(rows []row, m metrics, left, right float64) bool {
	pushed := 0
	for i, r := range rows {
		if i > 0 && r.left != nil || m.margin == nil {
			return false
		}
		if width := m.sign + right + m.margin(r); len(r.remark) > 0 && left+width > m.room && m.indent+width <= m.room {
			pushed++
		}
	}
	return pushed > 0
}

// arrange breaks rows into lines, and returns the width left of the shared
// column. The comparisons are aligned if everything fits or the left sides are
// short. Otherwise each left side has lines of its own.
func arrange(rows []row, m metrics) (lines []line, left float64) {
	whole := func(t writeup.Text) []typeset.Piece { return m.cut(t, m.room-2*m.indent-m.sign) }
	right := 0.0
	for _, r := range rows {
		if right = max(right, typeset.Total(whole(r.right))); r.left != nil {
			left = max(left, typeset.Total(whole(r.left)))
		}
	}
	aligned := left+m.sign+right <= m.room && !crowdsRemarks(rows, m, left, right) || left <= m.room/4
	if !aligned {
		left = 0
	}
	// side adds the lines of one side, the first of which is begun.
	side := func(first line, t writeup.Text) {
		room := m.room - left - m.sign - float64(first.indent)*m.indent
		parts := m.cut(t, room)
		if typeset.Total(parts) > room {
			room -= m.indent
			parts = m.cut(t, room-m.sign)
		}
		for i, part := range typeset.Lines(parts, room) {
			if i == 0 {
				first.right = part
				lines = append(lines, first)
			} else {
				lines = append(lines, line{indent: first.indent + 2, right: part})
			}
		}
	}
	for i := range rows {
		r := &rows[i]
		var first line
		if r.op != 0 {
			first.sign = r
		}
		switch {
		case aligned && r.left != nil:
			first.left = whole(r.left)
		case !aligned && r.op != 0:
			if first.indent = 1; r.left != nil {
				side(line{}, r.left)
			}
		}
		side(first, r.right)
		lines[len(lines)-1].ends = r
	}
	return lines, left
}
