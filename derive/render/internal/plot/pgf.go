package plot

import (
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
)

// PGF returns a tikzpicture that is 0.6 of a line wide, plus its labels.
// label writes text as LaTeX.
func PGF(f writeup.Figure, label func(writeup.Text) string) string {
	if f.NumberLine.Rows != nil {
		return pgfLine(f.NumberLine, label)
	}
	fr := newFrame(f)
	var b strings.Builder
	fmt.Fprintf(&b, "\\begin{tikzpicture}[x=0.6\\linewidth, y=%.3f\\linewidth, line join=round]\n", 0.6*fr.aspect)
	b.WriteString(pgfPalette())
	for _, a := range f.Areas {
		fmt.Fprintf(&b, "\\filldraw[tusi%d!%d, very thin] %s -- cycle;\n", int(a.Colour)%len(palette), tint, pgfPath(fr.outline(a)))
	}
	b.WriteString("\\draw[black!45] (0,0) rectangle (1,1);\n")
	for _, t := range fr.x.ticks() {
		fmt.Fprintf(&b, "\\draw[black!45] (%.4f,0) node[below, black, font=\\footnotesize] {%s} -- +(0pt,4pt);\n", t.at, t.latex())
	}
	for _, t := range fr.y.ticks() {
		fmt.Fprintf(&b, "\\draw[black!45] (0,%.4f) node[left, black, font=\\footnotesize] {%s} -- +(4pt,0pt);\n", t.at, t.latex())
	}
	origin := fr.place(writeup.Point{})
	if inside(origin.X) {
		fmt.Fprintf(&b, "\\draw[black!45] (%.4f,0) -- (%.4[1]f,1);\n", origin.X)
	}
	if inside(origin.Y) {
		fmt.Fprintf(&b, "\\draw[black!45] (0,%.4f) -- (1,%.4[1]f);\n", origin.Y)
	}
	for _, c := range f.Curves {
		for _, stroke := range fr.strokes(c.Points) {
			fmt.Fprintf(&b, "\\draw[tusi%d, %s] %s;\n", int(c.Colour)%len(palette), pgfPen(c), pgfPath(stroke))
		}
	}
	for _, a := range f.Areas {
		if p := fr.place(a.At); len(a.Label) > 0 && inside(p.X) && inside(p.Y) {
			fmt.Fprintf(&b, "\\node[overlay, font=\\small] at (%.4f,%.4f) {%s};\n", p.X, p.Y, label(a.Label))
		}
	}
	for _, m := range f.Marks {
		if p := fr.place(m.At); inside(p.X) && inside(p.Y) {
			dx, dy := direction(m.Side)
			side := strings.TrimSpace([]string{"below", "", "above"}[dy+1] + " " + []string{"left", "", "right"}[dx+1])
			fmt.Fprintf(&b, "\\fill[tusi%d] (%.4f,%.4f) circle (1.8pt) node[%s, overlay, font=\\small] {%s};\n", int(m.Colour)%len(palette), p.X, p.Y, side, label(m.Label))
		}
	}
	fmt.Fprintf(&b, "\\node[right, overlay] at (1,0) {%s};\n\\node[above] at (0,1) {\\rlap{%s}};\n", label(f.XLabel), label(f.YLabel))
	b.WriteString("\\end{tikzpicture}")
	return b.String()
}

func pgfPalette() (definitions string) {
	for i, c := range palette {
		definitions += fmt.Sprintf("\\definecolor{tusi%d}{HTML}{%s}\n", i, c)
	}
	return definitions
}

func pgfPath(points []writeup.Point) string {
	var b strings.Builder
	for i, p := range points {
		if i%6 == 0 {
			b.WriteString("\n ")
		}
		fmt.Fprintf(&b, " (%.4f,%.4f)", p.X, p.Y)
	}
	return "plot coordinates {" + b.String() + "}"
}

// PGFSwatch returns a short stretch of a curve's line, for a legend.
func PGFSwatch(c writeup.Curve) string {
	return fmt.Sprintf(`\tikz[baseline=-0.6ex]{\definecolor{pen}{HTML}{%s}\draw[pen, %s] (0,0) -- (1.5em,0);}`, colour(c.Colour), pgfPen(c))
}

func pgfPen(c writeup.Curve) string {
	if c.Dashed {
		return "semithick, dashed"
	}
	return "thick"
}

func (t tick) latex() string {
	if t.power != "" {
		return "$" + t.mantissa + `{\cdot}10^{` + t.power + "}$"
	}
	return "$" + t.mantissa + "$"
}
