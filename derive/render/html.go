package render

import (
	"cmp"
	_ "embed"
	"fmt"
	"html"
	"strings"

	"github.com/tusi/tusi/derive/render/internal/plot"
	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

//go:embed page.css
var pageStyle string

// StyleSheet returns the CSS for any write-up in HTML. Its rules are for the class tusi.
func StyleSheet() string { return pageStyle + verdictStyle }

// Widths in ems. Browsers do not break a math element, so a formula wider than
// a phone's line is several of them, and the browser breaks between those.
const (
	phoneRoom = 13
	paperRoom = 32
)

type htmlPage struct {
	body               strings.Builder
	fragment, unstyled bool
	hasVerdicts        bool
}

func (p *htmlPage) printf(format string, args ...any) { fmt.Fprintf(&p.body, format, args...) }

func mathElements(parts []typeset.Piece, style typeset.Style) string {
	open := "<math>"
	if style == typeset.Display {
		open = `<math displaystyle="true">`
	}
	if typeset.Total(parts) <= phoneRoom {
		return open + typeset.Markup(parts) + "</math>"
	}
	var elements []string
	for _, part := range typeset.Fuse(parts, paperRoom) {
		elements = append(elements, open+part.Markup+"</math>")
	}
	return strings.Join(elements, "<wbr>")
}

func mathMLSpeller(style typeset.Style) speller {
	return speller{spelling: expr.MathML, cut: typeset.Cutter{Spelling: expr.MathML, Style: style, Soft: phoneRoom, Hard: paperRoom}.Cut}
}

func htmlProse(t writeup.Text) string {
	var b strings.Builder
	glued := false // the last span is a formula that keeps its punctuation on its line
	for i, span := range t {
		switch s := span.(type) {
		case writeup.LineBreak:
			b.WriteString("<br>")
			continue
		case writeup.Link:
			b.WriteString(htmlLink(s))
			continue
		}
		run, ok := span.(writeup.Run)
		if !ok {
			parts := mathMLSpeller(typeset.Inline).pieces(span)
			if i+1 < len(t) && typeset.Total(parts) <= phoneRoom {
				next, _ := t[i+1].(writeup.Run)
				glued = strings.IndexAny(next.Words, ".,;:)") == 0
			}
			if glued {
				b.WriteString(`<span class="whole">`)
			}
			b.WriteString(mathElements(parts, typeset.Inline))
			continue
		}
		if glued {
			b.WriteString(run.Words[:1] + "</span>")
			run.Words, glued = run.Words[1:], false
		}
		words := html.EscapeString(printable(run.Words))
		for _, tag := range htmlStyles[run.Style] {
			words = "<" + tag + ">" + words + "</" + tag + ">"
		}
		b.WriteString(words)
	}
	return b.String()
}

var htmlStyles = map[writeup.Style][]string{writeup.Italic: {"em"}, writeup.Bold: {"strong"}, writeup.BoldItalic: {"em", "strong"}, writeup.Code: {"code"}}

func htmlLink(link writeup.Link) string {
	if to, safe := address(link); safe && len(link.Text) > 0 {
		return `<a href="` + html.EscapeString(to) + `">` + htmlProse(link.Text) + "</a>"
	}
	return htmlProse(unlinked(writeup.Text{link}))
}

func (p *htmlPage) heading(level int, title writeup.Text) {
	p.printf("<h%d>%s</h%[1]d>\n", level+1, htmlProse(title))
}

func (p *htmlPage) paragraph(t writeup.Text) { p.printf("<p>%s</p>\n", htmlProse(t)) }

func (p *htmlPage) note(t writeup.Text) { p.printf("<p class=\"note\">%s</p>\n", htmlProse(t)) }

func (p *htmlPage) items(list writeup.Items, write func([]writeup.Block)) {
	open, end := "<ul>", "</ul>"
	if list.Numbered {
		open, end = fmt.Sprintf(`<ol start="%d">`, list.First), "</ol>"
	}
	p.printf("%s\n", open)
	for _, item := range list.Items {
		p.printf("<li>")
		write(item)
		p.printf("</li>\n")
	}
	p.printf("%s\n", end)
}

func (p *htmlPage) aside(write func()) {
	p.printf("<blockquote>\n")
	write()
	p.printf("</blockquote>\n")
}

func (p *htmlPage) verbatim(lines []string) {
	p.printf("<pre><code>%s</code></pre>\n", html.EscapeString(strings.Join(lines, "\n")))
}

func (p *htmlPage) separator() { p.printf("<hr>\n") }

// display is a grid of left sides, right sides and tags. The style sheet puts
// left sides on lines of their own where the screen is narrower than the class says.
func (p *htmlPage) display(rows []row) {
	cut := mathMLSpeller(typeset.Display).pieces
	var grid strings.Builder
	left, right := 0.0, 0.0
	for _, r := range rows {
		side := cut(r.right...)
		if r.left != nil {
			parts := cut(r.left...)
			left = max(left, typeset.Total(parts))
			fmt.Fprintf(&grid, `<div class="left">%s</div>`, mathElements(parts, typeset.Display))
		}
		if right = max(right, typeset.Total(side)); r.op != 0 {
			side[0].Cost = typeset.Glued
			sign := strings.Replace(comparison(r.op, r.rounded, expr.MathML), "<mo>", `<mo form="infix">`, 1)
			side = append([]typeset.Piece{{Markup: sign}}, side...)
		}
		tag, class := htmlProse(r.margin()), "tag"
		if tag != "" {
			class += " worded"
		}
		if r.checked {
			tag += ` <span title="checked">✓</span>`
		}
		fmt.Fprintf(&grid, "<div class=\"right\">%s</div><div class=\"%s\">%s</div>\n", mathElements(side, typeset.Display), class, tag)
	}
	class := "display"
	switch {
	case left+right > paperRoom && left > paperRoom/4:
		class += " stacked"
	case left+right > phoneRoom:
		class += " wide"
	}
	p.printf("<div class=\"%s\">\n%s</div>\n", class, grid.String())
}

func (p *htmlPage) table(t writeup.Table) bool {
	class := ""
	if t.Grid {
		class = ` class="grid"`
	}
	p.printf("<div class=\"scroll\"><table%s>\n", class)
	if len(t.Caption) > 0 {
		p.printf("<caption>%s</caption>\n", htmlProse(t.Caption))
	}
	for k, r := range cells(t) {
		open, cell, end := "<tr>", "td", "</tr>"
		if k == 0 && t.Header != nil {
			open, cell, end = "<thead><tr>", "th", "</tr></thead>"
		}
		p.printf("%s", open)
		for _, text := range r {
			p.printf("<%s>%s</%[1]s>", cell, htmlProse(text))
		}
		p.printf("%s\n", end)
	}
	p.printf("</table></div>\n")
	return true
}

func (p *htmlPage) horner(h writeup.Horner) bool {
	write := func(e expr.Expr) string {
		if e.Equal(blank) {
			return ""
		}
		return `<math displaystyle="true">` + e.Format(expr.MathML) + "</math>"
	}
	all := bands(h, paperRoom+4, func(e expr.Expr) float64 { return typeset.Width(e, typeset.Display) + 1.2 })
	for _, b := range all {
		p.printf("<div class=\"scroll\"><table class=\"horner\">\n")
		for i, r := range b.rows {
			p.printf("<tr><th>%s</th>", write([]expr.Expr{blank, h.At, blank}[i]))
			for k, e := range r {
				if b.last && i == 2 && k == len(r)-1 {
					p.printf(`<td><span class="remainder">%s</span></td>`, write(e))
				} else {
					p.printf("<td>%s</td>", write(e))
				}
			}
			p.printf("</tr>\n")
		}
		p.printf("</table></div>\n")
	}
	return all != nil
}

func (p *htmlPage) figure(f writeup.Figure) {
	p.printf("<figure>\n%s\n<figcaption>%s</figcaption>\n</figure>\n", plot.SVG(f, plain), htmlProse(f.Caption))
}

func (p *htmlPage) finish(title writeup.Text) string {
	heading := ""
	if len(title) > 0 {
		heading = "<h1>" + htmlProse(title) + "</h1>\n"
	}
	article := fmt.Sprintf("<article class=\"tusi\">\n%s%s</article>\n", heading, p.body.String())
	rules := pageStyle
	if p.hasVerdicts {
		rules = StyleSheet()
	}
	style := "<style>\n" + rules + "</style>\n"
	if p.unstyled {
		style = ""
	}
	if p.fragment {
		return style + article
	}
	return fmt.Sprintf(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
<link rel="icon" href="data:,">
%s</head>
<body>
%s</body>
</html>
`, html.EscapeString(cmp.Or(plain(title), "A derivation")), style, article)
}
