package plot

import (
	"fmt"
	"html"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tusi/tusi/derive/writeup"
)

// A lineRow is one row of a number line, with places from 0 to 1.
type lineRow struct {
	colour    writeup.Colour
	stretches [][2]float64 // that are in the set
	dots      []dot
}

type dot struct {
	at     float64
	filled bool
}

func cutPlace(i, cuts int) float64 { return float64(i+1) / float64(cuts+1) }

// rowOf lays out row k. A cut gets a dot only where the set starts, stops or has a gap.
// The last row is the result, and stands out.
func rowOf(line writeup.NumberLine, k int) lineRow {
	row, n := lineRow{colour: writeup.Green}, len(line.Cuts)
	if k == len(line.Rows)-1 {
		row.colour = writeup.Blue
	}
	holds := slices.Concat(line.Rows[k].Holds, make([]bool, 2*n+1))
	for i := range n + 1 {
		if holds[2*i] {
			row.stretches = append(row.stretches, [2]float64{cutPlace(i-1, n), cutPlace(i, n)})
		}
		if i < n && (holds[2*i] != holds[2*i+1] || holds[2*i+1] != holds[2*i+2]) {
			row.dots = append(row.dots, dot{cutPlace(i, n), holds[2*i+1]})
		}
	}
	return row
}

// longestCut returns the most characters in the label of a cut.
func longestCut(line writeup.NumberLine, label func(writeup.Text) string) (longest int) {
	for _, cut := range line.Cuts {
		longest = max(longest, utf8.RuneCountInString(label(cut)))
	}
	return longest
}

// pgfRoom is how many characters of plain text the labels have, once they are typeset.
const pgfRoom = 90

// pgfLine sets every other label lower if they are crowded.
func pgfLine(line writeup.NumberLine, label func(writeup.Text) string) string {
	var b strings.Builder
	b.WriteString("\\begin{tikzpicture}[x=0.62\\linewidth, y=-1.9em]\n" + pgfPalette())
	last := len(line.Rows) - 1
	crowded := (longestCut(line, writeup.Text.String)+2)*(len(line.Cuts)+1) > pgfRoom
	for i, cut := range line.Cuts {
		depth := last
		if crowded {
			depth += i % 2
		}
		fmt.Fprintf(&b, "\\draw[black!45] (%.4f,-0.15) -- (%.4[1]f,%d.15) node[below, black, font=\\small] {%s};\n", cutPlace(i, len(line.Cuts)), depth, label(cut))
	}
	for k, set := range line.Rows {
		row := rowOf(line, k)
		fmt.Fprintf(&b, "\\draw[black!60, <->] (-0.02,%d) node[left, black, font=\\small] {%s} -- (1.02,%[1]d);\n", k, label(set.Label))
		for _, s := range row.stretches {
			fmt.Fprintf(&b, "\\draw[tusi%d, line width=2.4pt] (%.4f,%d) -- (%.4f,%[3]d);\n", row.colour, s[0], k, s[1])
		}
		for _, d := range row.dots {
			fill := "white"
			if d.filled {
				fill = fmt.Sprint("tusi", int(row.colour))
			}
			fmt.Fprintf(&b, "\\draw[tusi%d, thick, fill=%s] (%.4f,%d) circle (2.8pt);\n", row.colour, fill, d.at, k)
		}
	}
	return b.String() + "\\end{tikzpicture}"
}

func svgLine(f writeup.Figure, label func(writeup.Text) string) string {
	const gap, letter = 32.0, 7.0 // between rows; the width of one
	line, start := f.NumberLine, 20.0
	for _, set := range line.Rows {
		start = max(start, 24+letter*float64(utf8.RuneCountInString(label(set.Label))))
	}
	length := max(width, letter*float64(longestCut(line, label)+2)*float64(len(line.Cuts)+1))
	x := func(place float64) float64 { return start + place*length }
	y := func(k int) float64 { return 14 + gap*float64(k) }
	var b strings.Builder
	text := func(x, y float64, anchor string, t writeup.Text) {
		fmt.Fprintf(&b, `<text x="%.1f" y="%.1f" text-anchor="%s" fill="#%s" font-size="15">%s</text>`+"\n", x, y, anchor, colour(writeup.Black), html.EscapeString(label(t)))
	}
	bottom := y(len(line.Rows) - 1)
	for i, cut := range line.Cuts {
		at := x(cutPlace(i, len(line.Cuts)))
		fmt.Fprintf(&b, `<path d="M%.1f %.1fV%.1f" stroke="#8C8C8C" stroke-width="0.7"/>`+"\n", at, y(0)-6, bottom+6)
		text(at, bottom+23, "middle", cut)
	}
	for k, set := range line.Rows {
		row := rowOf(line, k)
		text(x(0)-18, y(k)+5, "end", set.Label)
		fmt.Fprintf(&b, `<path d="M%.1f %.1fl5 -4m-5 4l5 4m-5 -4H%.1fl-5 -4m5 4l-5 4" fill="none" stroke="#666"/>`+"\n", x(0)-10, y(k), x(1)+10)
		for _, s := range row.stretches {
			fmt.Fprintf(&b, `<path d="M%.1f %.1fH%.1f" stroke="#%s" stroke-width="4"/>`+"\n", x(s[0]), y(k), x(s[1]), colour(row.colour))
		}
		for _, d := range row.dots {
			fill := "fff"
			if d.filled {
				fill = colour(row.colour)
			}
			fmt.Fprintf(&b, `<circle cx="%.1f" cy="%.1f" r="4.5" fill="#%s" stroke="#%s" stroke-width="1.6"/>`+"\n", x(d.at), y(k), fill, colour(row.colour))
		}
	}
	return svgElement(x(1)+20, bottom+34, label(f.Caption), b.String())
}

// TextLine draws a number line in characters. It returns nil if there is none, or if
// it needs more columns than there is room for.
func TextLine(line writeup.NumberLine, room int, label func(writeup.Text) string) (lines []string) {
	margin, step := 0, max(10, longestCut(line, label)+2)
	for _, set := range line.Rows {
		if name := label(set.Label); name != "" {
			margin = max(margin, utf8.RuneCountInString(name)+2)
		}
	}
	columns := step * (len(line.Cuts) + 1)
	if line.Rows == nil || margin+columns >= room {
		return nil
	}
	column := func(place float64) int { return int(place*float64(columns) + 0.5) }
	for k, set := range line.Rows {
		row, axis := rowOf(line, k), []rune(strings.Repeat("─", columns+1))
		for _, s := range row.stretches {
			for i := column(s[0]); i <= column(s[1]); i++ {
				axis[i] = '═'
			}
		}
		for _, d := range row.dots {
			axis[column(d.at)] = map[bool]rune{false: '○', true: '●'}[d.filled]
		}
		lines = append(lines, fmt.Sprintf("%-*s%s", margin, label(set.Label), string(axis)))
	}
	under := ""
	for i, cut := range line.Cuts {
		name := label(cut)
		under = fmt.Sprintf("%-*s%s", margin+step*(i+1)-utf8.RuneCountInString(name)/2, under, name)
	}
	if under != "" {
		lines = append(lines, under)
	}
	return lines
}
