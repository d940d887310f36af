package plot

import (
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive"
)

// PGF returns a tikzpicture that is 0.6 of a line wide, plus its labels.
// label writes text as LaTeX.
func PGF(f derive.Figure, label func(derive.Text) string) string {
	fr := newFrame(f)
	var b strings.Builder
	b.WriteString("\\begin{tikzpicture}\n")
	for i, c := range palette {
		fmt.Fprintf(&b, "\\definecolor{tusi%d}{HTML}{%s}\n", i, c)
	}
	fmt.Fprintf(&b, `\begin{axis}[scale only axis, width=0.6\linewidth, height=%.3f\linewidth,
  xmin=0, xmax=1, ymin=0, ymax=1, clip=false, axis line style={black!45},
  tick style={black!45}, tick pos=left, tick label style={font=\footnotesize},
%s%s]
`, 0.6*fr.aspect, pgfTicks("x", fr.x), pgfTicks("y", fr.y))
	origin := fr.place(derive.Point{})
	if inside(origin.X) {
		fmt.Fprintf(&b, "\\draw[black!45] (axis cs:%.4f,0) -- (axis cs:%.4[1]f,1);\n", origin.X)
	}
	if inside(origin.Y) {
		fmt.Fprintf(&b, "\\draw[black!45] (axis cs:0,%.4f) -- (axis cs:1,%.4[1]f);\n", origin.Y)
	}
	b.WriteString("\\addplot[draw=none] coordinates {(0,0) (1,1)};\n") // pgfplots ignores the window of an empty plot
	for _, c := range f.Curves {
		for _, stroke := range fr.strokes(c.Points) {
			fmt.Fprintf(&b, "\\addplot[tusi%d, %s] coordinates {", int(c.Colour)%len(palette), pgfPen(c))
			for i, p := range stroke {
				if i%6 == 0 {
					b.WriteString("\n ")
				}
				fmt.Fprintf(&b, " (%.4f,%.4f)", p.X, p.Y)
			}
			b.WriteString("};\n")
		}
	}
	for _, m := range f.Marks {
		if p := fr.place(m.At); inside(p.X) && inside(p.Y) {
			dx, dy := direction(m.Side)
			side := strings.TrimSpace([]string{"below", "", "above"}[dy+1] + " " + []string{"left", "", "right"}[dx+1])
			fmt.Fprintf(&b, "\\fill[tusi%d] (axis cs:%.4f,%.4f) circle (1.8pt) node[%s, overlay, font=\\small] {%s};\n", int(m.Colour)%len(palette), p.X, p.Y, side, label(m.Label))
		}
	}
	fmt.Fprintf(&b, "\\node[right, overlay] at (axis cs:1,0) {%s};\n\\node[above] at (axis cs:0,1) {\\rlap{%s}};\n", label(f.XLabel), label(f.YLabel))
	b.WriteString("\\end{axis}\n\\end{tikzpicture}")
	return b.String()
}

// PGFSwatch returns a short stretch of a curve's line, for a legend.
func PGFSwatch(c derive.Curve) string {
	return fmt.Sprintf(`\tikz[baseline=-0.6ex]{\definecolor{pen}{HTML}{%s}\draw[pen, %s] (0,0) -- (1.5em,0);}`, colour(c.Colour), pgfPen(c))
}

func pgfPen(c derive.Curve) string {
	if c.Dashed {
		return "semithick, dashed"
	}
	return "thick"
}

func pgfTicks(name string, a axis) string {
	var places, labels []string
	for _, t := range a.ticks() {
		if t.power != "" {
			t.mantissa += `{\cdot}10^{` + t.power + "}"
		}
		places, labels = append(places, fmt.Sprintf("%.4f", t.at)), append(labels, "$"+t.mantissa+"$")
	}
	if places == nil {
		return "  " + name + "tick=\\empty,\n"
	}
	return fmt.Sprintf("  %stick={%s},\n  %[1]sticklabels={%[3]s},\n", name, strings.Join(places, ","), strings.Join(labels, ","))
}
