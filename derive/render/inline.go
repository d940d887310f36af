package render

import (
	"strings"

	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// plain writes text on one line, without markup or control characters.
func plain(t writeup.Text) string {
	var b strings.Builder
	for _, span := range t {
		switch s := span.(type) {
		case writeup.Run:
			b.WriteString(printable(s.Words))
		case writeup.Checked:
			b.WriteString(plain(s.Stated()))
		default:
			for _, p := range pieces(s, expr.Unicode, typeset.CutText) {
				b.WriteString(p.Markup)
			}
		}
	}
	return printable(b.String())
}

// printable turns control characters, line breaks among them, into spaces.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || 0x7f <= r && r <= 0xa0 || r == '\u2028' || r == '\u2029' || '\u202a' <= r && r <= '\u202e' {
			return ' '
		}
		return r
	}, s)
}

// pieces cuts a formula or an interval, with cut for its terms.
func pieces(span writeup.Span, spelling expr.Spelling, cut func(expr.Expr) []typeset.Piece) (all []typeset.Piece) {
	sign := func(markup string, width float64, cost int) {
		if spelling == expr.Unicode {
			width = float64(len([]rune(markup)))
		}
		all = append(all, typeset.Piece{Markup: markup, Width: width, Cost: cost})
	}
	term := func(e expr.Expr, cost int) {
		p := cut(e)
		p[0].Cost = cost
		all = append(all, p...)
	}
	mark := func(s string) string {
		if spelling == expr.MathML {
			return `<mo stretchy="false" lspace="0">` + s + "</mo>"
		}
		return s
	}
	switch s := span.(type) {
	case writeup.Formula:
		for i, e := range s.Terms[:min(len(s.Terms), len(s.Ops)+1)] {
			if i > 0 {
				sign(comparison(s.Ops[i-1], s.Rounded && i == len(s.Terms)-1, spelling), typeset.Comparison, typeset.Glued)
			}
			term(e, 0)
		}
	case writeup.Interval:
		sign(mark(map[bool]string{false: "(", true: "["}[s.ClosedFrom]), 0.4, 0)
		term(s.From, typeset.Glued)
		sign(mark(", "), 0.5, typeset.Glued)
		term(s.To, 0)
		sign(mark(map[bool]string{false: ")", true: "]"}[s.ClosedTo]), 0.4, typeset.Glued)
	}
	return all
}

// comparison writes a relation's sign with the space around it.
func comparison(op expr.Op, rounded bool, spelling expr.Spelling) string {
	sign := typeset.Sign(op, rounded, spelling)
	if spelling == expr.MathML {
		return sign
	}
	return " " + sign + " "
}
