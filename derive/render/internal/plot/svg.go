package plot

import (
	"fmt"
	"html"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
)

// The size of a drawing, in its own units.
const (
	width                  = 400.0
	left, right, top, foot = 58.0, 34.0, 26.0, 28.0
	lineHeight             = 20.0
)

// SVG returns an svg element that needs nothing else, with its legend.
// label writes text as plain characters.
func SVG(f writeup.Figure, label func(writeup.Text) string) string {
	if f.NumberLine.Rows != nil {
		return svgLine(f, label)
	}
	fr := newFrame(f)
	height := width * fr.aspect
	x := func(u float64) float64 { return left + u*width }
	y := func(v float64) float64 { return top + (1-v)*height }
	var b strings.Builder
	text := func(x, y float64, anchor, fill string, size int, words string) {
		if words != "" {
			fmt.Fprintf(&b, `<text x="%.1f" y="%.1f" text-anchor="%s" fill="#%s" font-size="%d">%s</text>`+"\n", x, y, anchor, fill, size, html.EscapeString(words))
		}
	}
	rule := func(format string, args ...any) {
		fmt.Fprintf(&b, `<path d="%s" fill="none" stroke="#8C8C8C" stroke-width="0.7"/>`+"\n", fmt.Sprintf(format, args...))
	}
	ink := colour(writeup.Black)

	for _, a := range f.Areas {
		var corners strings.Builder
		for _, p := range fr.outline(a) {
			fmt.Fprintf(&corners, "%.1f,%.1f ", x(p.X), y(p.Y))
		}
		fmt.Fprintf(&b, `<polygon points="%s" fill="#%s" stroke="#%[2]s" stroke-width="0.7"/>`+"\n", corners.String(), tinted(a.Colour))
	}
	rule("M%.1f %.1fh%.1fv%.1fH%.1[1]fz", left, top, width, height)
	origin := fr.place(writeup.Point{})
	if inside(origin.X) {
		rule("M%.1f %.1fv%.1f", x(origin.X), top, height)
	}
	if inside(origin.Y) {
		rule("M%.1f %.1fh%.1f", left, y(origin.Y), width)
	}
	for _, t := range fr.x.ticks() {
		rule("M%.1f %.1fv-5", x(t.at), y(0))
		text(x(t.at), y(0)+17, "middle", ink, 13, t.String())
	}
	for _, t := range fr.y.ticks() {
		rule("M%.1f %.1fh5", left, y(t.at))
		text(left-6, y(t.at)+4, "end", ink, 13, t.String())
	}
	text(x(1)+7, y(0)+4, "start", ink, 15, label(f.XLabel))
	text(left, top-9, "start", ink, 15, label(f.YLabel))

	// The legend runs in rows under the plot.
	legendX, legendY := left, y(0)+foot
	for _, c := range f.Curves {
		var path strings.Builder
		for _, stroke := range fr.strokes(c.Points) {
			path.WriteString("M")
			for _, p := range stroke {
				fmt.Fprintf(&path, "%.1f %.1f ", x(p.X), y(p.Y))
			}
		}
		if name := label(c.Label); name != "" {
			need := 46 + 7*float64(len([]rune(name)))
			if legendX == left || legendX+need > left+width+right {
				legendX, legendY = left, legendY+lineHeight
			}
			fmt.Fprintf(&path, "M%.1f %.1fh22", legendX, legendY-11)
			text(legendX+28, legendY-6, "start", ink, 14, name)
			legendX += need
		}
		pen := `stroke-width="1.7"`
		if c.Dashed {
			pen = `stroke-width="1.2" stroke-dasharray="5 4"`
		}
		fmt.Fprintf(&b, `<path d="%s" fill="none" stroke="#%s" stroke-linejoin="round" %s/>`+"\n", path.String(), colour(c.Colour), pen)
	}
	for _, a := range f.Areas {
		if p := fr.place(a.At); inside(p.X) && inside(p.Y) {
			text(x(p.X), y(p.Y)+5, "middle", ink, 15, label(a.Label))
		}
	}
	for _, m := range f.Marks {
		if p := fr.place(m.At); inside(p.X) && inside(p.Y) {
			dx, dy := direction(m.Side)
			fmt.Fprintf(&b, `<circle cx="%.1f" cy="%.1f" r="3.2" fill="#%s"/>`+"\n", x(p.X), y(p.Y), colour(m.Colour))
			text(x(p.X)+6*float64(dx), y(p.Y)+5-13*float64(dy), []string{"end", "middle", "start"}[dx+1], colour(m.Colour), 14, label(m.Label))
		}
	}
	return svgElement(left+width+right, legendY, label(f.Caption), b.String())
}

func svgElement(width, height float64, title, content string) string {
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %.0f %.0f" width="%.0[1]f" role="img" font-family="serif">
<title>%[3]s</title>
<rect width="100%%" height="100%%" fill="#fff"/>
%s</svg>`, width, height, html.EscapeString(title), content)
}

func (t tick) String() string {
	if t.power != "" {
		t.mantissa += "e" + t.power
	}
	return strings.ReplaceAll(t.mantissa, "-", "−")
}
