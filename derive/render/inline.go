package render

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/render/internal/tex"
	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// plain writes text on one line, without markup or control characters.
func plain(t writeup.Text) string {
	var b strings.Builder
	for _, span := range oneLine(t) {
		switch s := span.(type) {
		case writeup.Run:
			b.WriteString(printable(s.Words))
		case writeup.Checked:
			b.WriteString(plain(s.Stated()))
		default:
			for _, p := range unicodeSpeller.pieces(s) {
				b.WriteString(p.Markup)
			}
		}
	}
	return printable(b.String())
}

// oneLine returns t without links, and with a space for each line break.
func oneLine(t writeup.Text) writeup.Text {
	t = unlinked(t)
	for i, span := range t {
		if _, ok := span.(writeup.LineBreak); ok {
			t[i] = writeup.Run{Words: " "}
		}
	}
	return t
}

// unlinked returns t with each link as its text, and then its address in brackets.
func unlinked(t writeup.Text) (out writeup.Text) {
	for _, span := range t {
		link, ok := span.(writeup.Link)
		if !ok {
			out = append(out, span)
		} else if words := link.Text.String(); words == "" || words == strings.TrimPrefix(link.To, "mailto:") {
			out = append(out, writeup.Styled(writeup.Code, cmp.Or(words, link.To))...)
		} else {
			out = append(out, slices.Concat(unlinked(link.Text), writeup.Words(" ("), writeup.Styled(writeup.Code, link.To), writeup.Words(")"))...)
		}
	}
	return out
}

// address returns where a link leads, with every character that could be markup
// escaped. It reports false for a scheme that could run something.
func address(link writeup.Link) (string, bool) {
	u, err := url.Parse(link.To)
	if err != nil || !slices.Contains([]string{"", "http", "https", "mailto"}, u.Scheme) {
		return "", false
	}
	var b strings.Builder
	for _, c := range []byte(link.To) {
		if c <= ' ' || c > '~' || strings.IndexByte("\"'`<>()\\|$", c) >= 0 {
			fmt.Fprintf(&b, "%%%02X", c)
		} else {
			b.WriteByte(c)
		}
	}
	return b.String(), true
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

// A speller writes formulas for one format.
type speller struct {
	spelling expr.Spelling
	cut      func(expr.Expr) []typeset.Piece
	letters  func(string) string // see [tex.Read]
}

var unicodeSpeller = speller{spelling: expr.Unicode, cut: typeset.CutText}

// pieces cuts the spans of a formula.
func (sp speller) pieces(spans ...writeup.Span) (all []typeset.Piece) {
	for _, span := range spans {
		if source, ok := span.(writeup.TeX); ok {
			all = append(all, tex.Read(string(source), sp.letters).Pieces(sp.spelling)...)
		} else {
			all = append(all, sp.terms(span)...)
		}
	}
	return all
}

// terms cuts a formula or an interval.
func (sp speller) terms(span writeup.Span) (all []typeset.Piece) {
	spelling, cut := sp.spelling, sp.cut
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

// splitLines cuts t at its line breaks.
func splitLines(t writeup.Text) []writeup.Text {
	lines := []writeup.Text{nil}
	for _, span := range t {
		if _, ok := span.(writeup.LineBreak); ok {
			lines = append(lines, nil)
		} else {
			lines[len(lines)-1] = append(lines[len(lines)-1], span)
		}
	}
	return lines
}
