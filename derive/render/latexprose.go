package render

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// longestWord is the width in ems past which a word or a sum in prose may be broken.
const longestWord = 9

// A latexLine collects prose, and keeps every stretch without a break within room.
type latexLine struct {
	strings.Builder
	room          float64
	glued, widest float64 // the stretch without a break that ends here, and the widest
	total         float64
	lineStart     int
}

// put adds markup that cannot be broken.
func (l *latexLine) put(markup string, width float64) {
	if l.glued > 0 && l.glued+width > l.room {
		l.allowBreak()
	}
	l.WriteString(markup)
	l.glued, l.total = l.glued+width, l.total+width
	l.widest = max(l.widest, l.glued)
}

func (l *latexLine) allowBreak() {
	l.WriteString(`\allowbreak `)
	l.glued = 0
	l.wrap()
}

func (l *latexLine) space() {
	l.WriteByte(' ')
	l.glued, l.total = 0, l.total+0.34
	l.wrap()
}

// wrap keeps the source's lines short. It is called after a space.
func (l *latexLine) wrap() {
	if l.Len()-l.lineStart > 70 {
		l.WriteByte('\n')
		l.lineStart = l.Len()
	}
}

// latexProse writes text whose parts each fit in room, and returns the width
// of the widest.
func latexProse(t writeup.Text, room float64) (latex string, widest float64) {
	l := setProse(t, room)
	return strings.TrimSpace(strings.ReplaceAll(l.String(), " \n", "\n")), l.widest
}

// proseWidth estimates the width of text on one line.
func proseWidth(t writeup.Text) float64 { return setProse(t, 100).total }

func setProse(t writeup.Text, room float64) *latexLine {
	l := &latexLine{room: room}
	cutter := typeset.Cutter{Spelling: expr.LaTeX, Style: typeset.Inline, Soft: min(longestWord, room), Hard: room}
	for _, span := range oneLine(t) {
		if run, ok := span.(writeup.Run); ok {
			l.words(run)
			continue
		}
		parts := typeset.Fuse(speller{expr.LaTeX, cutter.Cut, latexLetters}.pieces(span), room)
		for i, part := range parts {
			if i == 0 {
				part.Markup = "$" + part.Markup
			} else if typeset.Total(parts[:min(len(parts), 20)]) > cutter.Soft {
				l.allowBreak()
			}
			if i == len(parts)-1 {
				part.Markup += "$"
			}
			l.put(part.Markup, part.Width)
		}
	}
	return l
}

var latexStyles = map[writeup.Style][]string{
	writeup.Italic: {`\emph`}, writeup.Bold: {`\textbf`}, writeup.BoldItalic: {`\textbf`, `\emph`}, writeup.Code: {`\texttt`},
}

// latexLetters writes words that stand inside a formula.
func latexLetters(words string) string {
	var b strings.Builder
	for _, r := range norm.NFC.String(words) {
		markup, _ := latexRune(r, writeup.Upright)
		b.WriteString(markup)
	}
	return b.String()
}

func (l *latexLine) words(run writeup.Run) {
	for _, command := range latexStyles[run.Style] {
		l.WriteString(command + "{")
		defer l.WriteString("}")
	}
	for i, word := range strings.Split(norm.NFC.String(printable(run.Words)), " ") {
		if i > 0 {
			l.space()
		}
		previous := ' '
		for j, r := range word {
			if j > 0 && (l.glued > longestWord || previous == '-' && (run.Style == writeup.Code || len(word) > 2*longestWord) && r != '-' && j > 2) {
				l.allowBreak()
			}
			if r == previous && r == '-' {
				l.WriteString("{}") // no dash
			}
			if r == '"' && run.Style != writeup.Code {
				if r = '”'; strings.ContainsRune(" ([", previous) && (j > 0 || i > 0 || l.Len() == 0 || len(word) > 1 && !unicode.IsPunct(rune(word[1]))) {
					r = '“'
				}
			}
			if r == '_' && run.Style != writeup.Code && strings.Contains(word, "___") { // a line to write on
				l.put(`\rule[-0.3ex]{0.5em}{0.4pt}`, 0.5)
			} else {
				l.put(latexRune(r, run.Style))
			}
			previous = r
		}
	}
}
