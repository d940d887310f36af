package typeset

import (
	"strings"
	"unicode/utf8"

	"github.com/tusi/tusi/poly/expr"
)

// Lines fills lines no wider than room, except where one piece is. A line ends
// at the cheapest break that leaves it at least a third full.
func Lines(pieces []Piece, room float64) (lines [][]Piece) {
	for len(pieces) > 0 {
		width, end, best := pieces[0].Width, 1, 1
		for ; end < len(pieces); end++ {
			cheaper := pieces[end].Cost <= pieces[best].Cost
			if cheaper || pieces[end].Cost < Glued && Total(pieces[:best]) < room/3 {
				best = end
			}
			if width += pieces[end].Width; width > room {
				break
			}
		}
		if end == len(pieces) {
			best = end
		}
		lines, pieces = append(lines, pieces[:best]), pieces[best:]
	}
	return lines
}

// Fuse joins each glued piece to the one before, as long as they fit in room.
// It is for an engine that chooses the breaks itself.
func Fuse(pieces []Piece, room float64) (fused []Piece) {
	for _, p := range pieces {
		if last := len(fused) - 1; last >= 0 && p.Cost >= Glued && fused[last].Width+p.Width <= room {
			fused[last].Markup, fused[last].Width = Markup([]Piece{fused[last], p}), fused[last].Width+p.Width
		} else {
			fused = append(fused, p)
		}
	}
	return fused
}

// Markup joins pieces, with a space only where letters would run together.
func Markup(pieces []Piece) string {
	var b strings.Builder
	for i, p := range pieces {
		if i > 0 && p.Markup != "" && !strings.HasSuffix(b.String(), " ") && (strings.IndexByte("+-", p.Markup[0]) >= 0 || endsInLetter(b.String()) && endsInLetter(p.Markup[:1])) {
			b.WriteByte(' ')
		}
		b.WriteString(p.Markup)
	}
	return b.String()
}

func endsInLetter(s string) bool {
	return s != "" && 'a' <= s[len(s)-1]|0x20 && s[len(s)-1]|0x20 <= 'z'
}

// CutText cuts a formula in the Unicode spelling, with widths in characters.
// It cuts only where a space changes nothing, so the lines read back the same.
func CutText(e expr.Expr) (pieces []Piece) {
	text := e.Format(expr.Unicode)
	start, depth, cost := 0, 0, 0
	cut := func(at, next int) {
		pieces = append(pieces, Piece{text[start:at], float64(utf8.RuneCountInString(text[start:at])), cost})
		start, cost = at, next
	}
	for i, r := range text {
		switch rest := text[i:]; {
		case r == '(':
			if strings.HasSuffix(text[:i], ")") {
				cut(i, 2*depth+2)
			}
			depth++
		case r == ')':
			depth--
		case strings.HasPrefix(rest, " + "), strings.HasPrefix(rest, " − "):
			cut(i, 2*depth+1)
		}
	}
	cut(len(text), 0)
	return pieces
}

// Elide shortens each sum of more than limit terms to its first and last few.
// A limit of 0 keeps everything.
func Elide(e expr.Expr, limit int) expr.Expr {
	const head, tail = 4, 2
	if limit == 0 {
		return e
	}
	if terms := e.Args(); e.Kind() == expr.KindAdd && len(terms) > max(limit, head+tail) {
		dots, last := expr.Symbol("..."), terms[len(terms)-tail:]
		if terms[head].Kind() == expr.KindNeg {
			dots = expr.Neg(dots)
		}
		e = expr.Add(append(append(terms[:head:head], dots), last...)...)
	}
	if e.Kind() == expr.KindNamed { // its meaning is not shown, and may be large
		args := shown(e)
		for i, a := range args {
			args[i] = Elide(a, limit)
		}
		return expr.Named(e.Name(), expr.Expr{}, args...)
	}
	return e.Map(func(a expr.Expr) expr.Expr { return Elide(a, limit) })
}
