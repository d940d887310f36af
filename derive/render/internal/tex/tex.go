// Package tex shows a formula that a user wrote in LaTeX, whatever it means.
//
// Nothing of the source is copied to the output. The reader knows a list of
// commands, and writes each afresh as LaTeX, MathML and plain text. Any other
// command comes out as its name in letters, and what is left open is closed. So
// the result always typesets, and can neither reach a file nor define anything.
package tex

import (
	"html"
	"strings"
	"unicode/utf8"

	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/poly/expr"
)

// A class says how a box is spaced, and whether a line may break beside it.
type class uint8

const (
	ordinary class = iota
	operator
	relation
	opening
	punctuation
	large // a sum or a limit, whose bounds stand above and below it
	word  // a function's name
)

// A box is a part of a formula in all three spellings.
type box struct {
	latex, mathML, text string
	width               float64 // in ems
	class               class
	scripted            bool
	fraction            bool // its text needs brackets beside a factor
}

// A Formula is what [Read] made of a source.
type Formula struct {
	boxes   []box
	Unknown []string // the commands that are shown as text
}

// Read reads the source. letters writes letters beyond ASCII for LaTeX's text
// mode; if it is nil, they stay as they are.
func Read(source string, letters func(string) string) Formula {
	source = strings.ToValidUTF8(source, "?")
	r := &reader{rest: source, plain: !strings.Contains(source, `\`), letters: letters}
	var boxes []box
	if len(source) <= maxLength {
		boxes = r.table("", "")
	}
	if r.tooDeep || len(source) > maxLength {
		return Formula{boxes: r.words(source, "text")}
	}
	return Formula{boxes, r.unknown}
}

// Pieces cuts f before each sign of its outermost level.
func (f Formula) Pieces(s expr.Spelling) (pieces []typeset.Piece) {
	for i, b := range spaced(f.boxes) {
		piece := typeset.Piece{Markup: b.latex, Width: b.width, Cost: typeset.Glued}
		switch s {
		case expr.MathML:
			piece.Markup = b.mathML
		case expr.Plain, expr.Unicode:
			piece.Markup, piece.Width = b.text, float64(utf8.RuneCountInString(b.text))
		}
		switch {
		case i == 0 || b.class == relation || f.boxes[i-1].class == punctuation:
			piece.Cost = 0
		case b.class == operator:
			piece.Cost = 1
		}
		if last := len(pieces) - 1; piece.Cost == typeset.Glued && pieces[last].Width < 10 {
			pieces[last].Markup, pieces[last].Width = pieces[last].Markup+piece.Markup, pieces[last].Width+piece.Width
		} else {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

// spaced returns the boxes with the spaces that keep them apart.
func spaced(boxes []box) []box {
	out := make([]box, len(boxes))
	for i, b := range boxes {
		before := opening
		if i > 0 {
			before = out[i-1].class
		}
		if b.class == operator && before != ordinary {
			b.class, b.width, b.mathML = opening, 0.8, strings.Replace(b.mathML, `form="infix"`, `form="prefix"`, 1)
		}
		if b.fraction && (before == ordinary || i+1 < len(boxes) && startsFactor(boxes[i+1])) {
			b.text = enclosed(b)
		}
		switch b.class {
		case operator, relation:
			b.latex, b.text = " "+b.latex+" ", " "+b.text+" "
		case punctuation:
			b.text += " "
		case word, large:
			if before == ordinary {
				b.text, b.mathML = " "+b.text, thinSpace+b.mathML
			}
			if i+1 < len(boxes) && boxes[i+1].class != opening {
				b.text, b.mathML = b.text+" ", b.mathML+thinSpace
			}
		}
		if endsInCommand(b.latex) || strings.HasSuffix(b.latex, "]") { // "](" would start a link in Markdown
			b.latex += " "
		}
		if i > 0 && strings.HasSuffix(out[i-1].latex, " ") && !strings.HasSuffix(out[i-1].latex, `\ `) {
			b.latex = strings.TrimLeft(b.latex, " ")
		}
		if i == 0 || strings.HasSuffix(out[i-1].text, " ") {
			b.text = strings.TrimLeft(b.text, " ")
		}
		out[i] = b
	}
	return out
}

func startsFactor(b box) bool {
	return b.class != operator && b.class != relation && b.class != punctuation && !strings.Contains(". )]}", b.text)
}

const thinSpace = `<mspace width="0.17em"/>`

func endsInCommand(latex string) bool {
	rest := strings.TrimRightFunc(latex, isLetter)
	return rest != latex && strings.HasSuffix(rest, `\`)
}

func isLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// join sets boxes side by side as one.
func join(boxes ...box) box {
	var latex, mathML, text strings.Builder
	width := 0.0
	for _, b := range spaced(boxes) {
		latex.WriteString(b.latex)
		mathML.WriteString(b.mathML)
		text.WriteString(b.text)
		width += b.width
	}
	return box{latex: latex.String(), mathML: "<mrow>" + mathML.String() + "</mrow>", text: strings.TrimSpace(text.String()), width: width}
}

func element(tag, attributes, content string) string {
	return "<" + strings.TrimSpace(tag+" "+attributes) + ">" + html.EscapeString(content) + "</" + tag + ">"
}

// enclosed returns the text of b, in brackets unless it is one number or one character.
func enclosed(b box) string {
	if utf8.RuneCountInString(b.text) == 1 || strings.Trim(b.text, "0123456789.") == "" {
		return b.text
	}
	return "(" + b.text + ")"
}

// Symbol returns the LaTeX that sets a character in a formula, if there is any.
func Symbol(character rune) (latex string, ok bool) {
	b, ok := symbols()[string(character)]
	return b.latex, ok
}
