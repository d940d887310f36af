package writeup

import (
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// Text is a line of prose with formulas in it. Join texts with slices.Concat
// or [Join].
type Text []Span

// A Span is a [Run], [Formula], [Interval] or [Checked]; or a [TeX], [Link] or [LineBreak].
type Span interface{ span() }

// A Style is a typeface for words.
type Style uint8

const (
	Upright Style = iota
	Italic
	Bold
	Code
	BoldItalic
)

// A Run is words. No character in it is ever markup, so it may come from a user.
type Run struct {
	Words string
	Style Style
}

// A Formula is notation that is not vouched for: one term, or terms with a
// comparison between each two.
type Formula struct {
	Terms   []expr.Expr
	Ops     []expr.Op // one fewer than Terms
	Rounded bool      // the last term is rounded, and the last sign is ≈
}

// An Interval is two ends in brackets. An open one also serves for a point (x, y).
type Interval struct {
	From, To             expr.Expr
	ClosedFrom, ClosedTo bool
}

// Checked is a chain of facts inside prose.
type Checked []kernel.Fact

func (Run) span()      {}
func (Formula) span()  {}
func (Interval) span() {}
func (Checked) span()  {}

// Words returns s as text. Nothing in s is markup.
func Words(s string) Text { return Styled(Upright, s) }

// Styled returns s as text in a typeface.
func Styled(style Style, s string) Text { return Text{Run{s, style}} }

// Math returns a formula as text.
func Math(e expr.Expr) Text { return Text{Formula{Terms: []expr.Expr{e}}} }

// Stated returns relations as text, without vouching for them. Those that
// continue each other form a chain; the others are set off by commas.
func Stated(relations ...expr.Relation) Text {
	var parts []Text
	for _, f := range Formulas(relations...) {
		parts = append(parts, Text{f})
	}
	return Join(parts, ", ")
}

// Formulas joins each relation to the one before where it continues it.
func Formulas(relations ...expr.Relation) []Formula {
	var all []Formula
	for i, r := range relations {
		if i == 0 || !r.Left.Equal(relations[i-1].Right) {
			all = append(all, Formula{Terms: []expr.Expr{r.Left}})
		}
		f := &all[len(all)-1]
		f.Terms, f.Ops = append(f.Terms, r.Right), append(f.Ops, r.Op)
	}
	return all
}

// Join returns the parts with a separator between each two.
func Join(parts []Text, separator string) Text {
	var t Text
	for i, part := range parts {
		if i > 0 {
			t = append(t, Run{Words: separator})
		}
		t = append(t, part...)
	}
	return slices.Clip(t)
}

// String writes t with its formulas in the plain spelling.
func (t Text) String() (text string) {
	for _, span := range t {
		switch s := span.(type) {
		case Run:
			text += s.Words
		case Formula:
			text += s.String()
		case Interval:
			text += map[bool]string{false: "(", true: "["}[s.ClosedFrom] + s.From.String() + ", " + s.To.String() + map[bool]string{false: ")", true: "]"}[s.ClosedTo]
		case Checked:
			text += s.Stated().String()
		case TeX:
			text += string(s)
		case Link:
			text += s.Text.String()
		case LineBreak:
			text += " "
		}
	}
	return text
}

// Stated returns what the facts say, as [Stated] sets it.
func (c Checked) Stated() Text {
	var relations []expr.Relation
	for _, f := range c {
		relations = append(relations, f.Relation())
	}
	return Stated(relations...)
}

// String writes f in the plain spelling.
func (f Formula) String() string {
	if len(f.Terms) <= len(f.Ops) {
		return ""
	}
	text := f.Terms[0].String()
	for i, op := range f.Ops {
		sign := op.String()
		if f.Rounded && i == len(f.Ops)-1 {
			sign = "≈"
		}
		text += " " + sign + " " + f.Terms[i+1].String()
	}
	return text
}
