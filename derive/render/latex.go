package render

import (
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/render/internal/plot"
	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A latexPage uses no macros of its own, so that its text can be edited and
// pasted elsewhere, and no cross-references, so that one pass typesets it.
type latexPage struct {
	body   strings.Builder
	room   float64 // the length of a line in ems
	drawn  bool    // there is a figure
	floats bool    // figures may move to fill the pages
	depth  int     // of the list environments that are open

	headingEnd int // the length of the body after the last heading
}

// The lengths of lines, in ems.
const (
	pageRoom    = 39 // in a whole document
	articleRoom = 33 // at least, in LaTeX's standard classes
	columnRoom  = 21 // at least, in their twocolumn form
)

// Figures float only in a long write-up that has several. In any other, they
// would drift from their sentence, and past the end.
func newLaTeXPage(d writeup.Derivation, room float64) *latexPage {
	const long = 150 // blocks, or some six pages
	figures, blocks := 0, d.Leaves()
	for _, block := range blocks {
		if _, ok := block.(writeup.Figure); ok {
			figures++
		}
	}
	return &latexPage{room: room, floats: figures > 1 && len(blocks) > long}
}

func (p *latexPage) printf(format string, args ...any) { fmt.Fprintf(&p.body, format, args...) }

func (p *latexPage) heading(level int, title writeup.Text) {
	text, _ := latexProse(title, p.room/2)
	p.printf("\n\\%ssection*{\\raggedright\\boldmath %s}\n", strings.Repeat("sub", level-1), text)
	p.headingEnd = p.body.Len()
}

// flow writes prose for a whole line. Justifying around a wide formula would
// leave gaps, or fail.
func (p *latexPage) flow(t writeup.Text) string {
	text, widest := latexProse(t, p.room-4)
	if widest > 11 {
		return `{\raggedright ` + text + `\par}`
	}
	return text
}

// paragraph runs on after a display, which has space of its own below it.
func (p *latexPage) paragraph(t writeup.Text) {
	if !strings.HasSuffix(p.body.String(), "\\end{align*}\n") {
		p.printf("\n")
	}
	p.printf("%s\n", strings.Join(each(splitLines(t), p.flow), "\\leavevmode\\newline\n"))
}

func (p *latexPage) note(t writeup.Text) { p.printf("\n{\\small %s\\par}\n", p.flow(t)) }

// within writes a list environment, whose lines are shorter and hold no floats.
func (p *latexPage) within(write func()) {
	const indent = 2.2
	room, floats := p.room, p.floats
	p.room, p.floats = max(p.room-indent, 12), false
	p.printf("\\begin{list}{}{\\leftmargin=%.1fem \\labelwidth=1.7em \\labelsep=0.5em \\itemsep=0pt \\topsep=2pt \\parsep=3pt}\n", indent)
	p.depth++
	write()
	p.depth--
	p.printf("\\end{list}\n")
	p.room, p.floats = room, floats
}

func (p *latexPage) items(list writeup.Items, write func([]writeup.Block)) {
	p.within(func() {
		for i, item := range list.Items {
			startsDisplayed := len(item) > 0 && isDisplayed(item[0])
			if startsDisplayed && i > 0 {
				p.printf("\\par\\medskip\n")
			}
			p.printf(`\item[%s]`, strings.Replace(label(list, i), "•", `$\bullet$`, 1))
			if startsDisplayed { // which then stands beside the label
				p.printf("\\leavevmode\\vspace*{-\\dimexpr\\baselineskip+\\abovedisplayskip\\relax}%%\n")
			}
			write(item)
		}
	})
}

// aside stops moving in at five levels. LaTeX nests six, and a list may need the last.
func (p *latexPage) aside(write func()) {
	if p.depth >= 5 {
		write()
		return
	}
	p.within(func() {
		p.printf(`\item[]`)
		write()
	})
}

func (p *latexPage) verbatim(lines []string) {
	keepSpaces := strings.NewReplacer(`\allowbreak `, `\allowbreak `, "\\allowbreak\n", `\allowbreak `, " ", `\ `, "\n", `\ `)
	p.aside(func() {
		p.printf("\\raggedright\\small\\frenchspacing\\parskip=0pt\n")
		for _, line := range lines {
			text, _ := latexProse(writeup.Styled(writeup.Code, line), p.room-2)
			p.printf("\\strut%s\\par\n", keepSpaces.Replace(text))
		}
	})
}

func (p *latexPage) separator() { p.printf("\n\\noindent\\rule[0.5ex]{\\linewidth}{0.4pt}\n") }

// latexLines breaks a display into the lines of an alignment. tag writes what
// ends a row.
func latexLines(rows []row, room float64, letters func(string) string, margin func(row) float64, tag func(row) string) []string {
	cut := func(t writeup.Text, room float64) []typeset.Piece {
		return speller{expr.LaTeX, typeset.Cutter{Spelling: expr.LaTeX, Soft: room, Hard: room}.Cut, letters}.pieces(t...)
	}
	lines, _ := arrange(rows, metrics{room: room, sign: typeset.Comparison, indent: 1, cut: cut, margin: margin})
	out := make([]string, len(lines))
	for i, l := range lines {
		out[i] = strings.TrimLeft(typeset.Markup(l.left)+" &", " ") + strings.Repeat(`\quad `, l.indent)
		if l.sign != nil {
			out[i] += comparison(l.sign.op, l.sign.rounded, expr.LaTeX)[1:]
		} else if l.indent == 0 && strings.HasPrefix(l.right[0].Markup, "-") {
			out[i] += `\mathopen{}` // or a leading minus is spaced as a difference
		}
		if out[i] += typeset.Markup(l.right); l.ends != nil {
			out[i] += tag(*l.ends)
		}
	}
	return out
}

func (p *latexPage) display(rows []row) {
	var long []writeup.Text // remarks that no margin holds
	inSmallType := func(r row) float64 { return 0.8 * proseWidth(r.margin()) }
	lines := latexLines(rows, p.room-2.5, latexLetters, inSmallType, func(r row) string {
		if proseWidth(r.margin()) > p.room/2 {
			number := writeup.Words(fmt.Sprintf("(%d)", len(long)+1))
			long, r.remark = append(long, writeup.Join([]writeup.Text{number, r.remark}, " ")), number
		}
		remark, _ := latexProse(r.margin(), p.room)
		if r.checked {
			remark = strings.TrimPrefix(remark+`\ \ $\checkmark$`, `\ \ `)
		}
		if remark == "" {
			return ""
		}
		return ` \tag*{\footnotesize\color{black!65}` + strings.ReplaceAll(remark, "\n", " ") + "}"
	})
	if p.body.Len() == p.headingEnd && p.headingEnd > 0 { // a display that starts a paragraph has an empty line above it
		p.printf("\\leavevmode\\vspace*{-1.5\\baselineskip}%%\n")
	}
	// TeX holds a whole alignment in memory.
	const most = 200
	for ; len(lines) > 0; lines = lines[min(most, len(lines)):] {
		p.printf("\\begin{align*}\n%s\n\\end{align*}\n", strings.Join(lines[:min(most, len(lines))], " \\\\\n"))
	}
	for _, remark := range long {
		p.note(remark)
	}
}

func (p *latexPage) figure(f writeup.Figure) {
	p.drawn = true
	label := func(t writeup.Text) string {
		if proseWidth(t) > p.room/3 {
			return ""
		}
		text, _ := latexProse(t, p.room)
		return text
	}
	begin, end := `\medskip\noindent\begin{minipage}{\linewidth}`, `\end{minipage}\medskip`+"\n"
	if p.floats {
		begin, end = `\begin{figure}[!htbp]`, `\end{figure}`
	}
	p.printf("\n%s\n\\centering\n%s\n\n\\small\n", begin, plot.PGF(f, label))
	for _, c := range f.Curves {
		if len(c.Label) > 0 {
			text, _ := latexProse(c.Label, p.room-6)
			if proseWidth(c.Label) < p.room-6 {
				text = `\mbox{` + text + "}"
			}
			p.printf("%s~%s\\quad\n", plot.PGFSwatch(c), text)
		}
	}
	caption, _ := latexProse(f.Caption, p.room-8)
	p.printf("\n\\medskip\\parbox{0.88\\linewidth}{\\centering %s}\n%s\n", caption, end)
}

// packages returns those that the text so far needs.
func (p *latexPage) packages() string {
	packages := "amsmath,amssymb,array,booktabs,xcolor"
	if p.room == pageRoom {
		packages += ",longtable"
	}
	if p.drawn {
		packages += ",tikz"
	}
	return packages
}

func (p *latexPage) finish(title writeup.Text) string {
	heading, _ := latexProse(title, p.room/2)
	if heading != "" {
		heading = `{\centering\LARGE ` + heading + "\\par}\\bigskip\n"
	} else if p.body.Len() == 0 {
		heading = "\\null\n" // or TeX would make no page
	}
	return fmt.Sprintf(`\documentclass[11pt]{article}
\usepackage[a4paper,textwidth=39.2em,vmargin=2.6cm]{geometry}
\usepackage{%s}
\linespread{1.05}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.55\baselineskip plus 2pt}
\clubpenalty=10000 \widowpenalty=10000
\makeatletter\@beginparpenalty=10000 \makeatother
\sloppy\raggedbottom\allowdisplaybreaks[1]
\begin{document}
%s%s\end{document}
`, p.packages(), heading, p.body.String())
}
