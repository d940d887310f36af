package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/render/internal/tex"
	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// typesetTerms is the length past which sums and Horner tables lose their
// middle. Text and JSON keep everything.
const typesetTerms = 60

// A page is a document in one format. Its prose holds no facts, and its
// displays are made only of rows.
type page interface {
	heading(level int, title writeup.Text)
	paragraph(writeup.Text)
	note(writeup.Text) // a paragraph in small type
	display([]row)
	items(list writeup.Items, write func([]writeup.Block))
	aside(write func())
	verbatim(lines []string)
	separator()
	table(writeup.Table) bool // false if it does not fit, and nothing was written
	horner(writeup.Horner) bool
	longDivision(division) bool
	figure(writeup.Figure)
	finish(title writeup.Text) string
}

// A composer does what all documents share.
type composer struct {
	page
	terms           int
	tables, figures int
	ticked          bool
	warn            func(string)
	rows            []row // of the display that is being gathered
}

func compose(d writeup.Derivation, p page, terms int, warn func(string)) string {
	c := composer{page: p, terms: terms, warn: warn}
	c.blocks(d.Blocks)
	c.legend()
	return c.finish(c.text(d.Title))
}

// blocks writes blocks. Formulas that follow each other make one display.
func (c *composer) blocks(blocks []writeup.Block) {
	for _, block := range blocks {
		if !isDisplayed(block) {
			c.endDisplay()
		}
		c.block(block)
	}
	c.endDisplay()
}

// legend ends a document that has ticks by saying what they mean.
func (c *composer) legend() {
	if c.ticked {
		c.note(writeup.Words("Each line marked ✓ was checked by tusi in exact arithmetic."))
	}
}

func (c *composer) block(block writeup.Block) {
	switch b := block.(type) {
	case writeup.Heading:
		c.heading(min(max(b.Level, 1), 3), c.text(b.Title))
	case writeup.Paragraph:
		c.paragraph(c.text(writeup.Text(b)))
	case writeup.List:
		var list writeup.Items
		for _, item := range b {
			list.Items = append(list.Items, []writeup.Block{writeup.Paragraph(item)})
		}
		c.block(list)
	case writeup.Items:
		if len(b.Items) > 0 {
			c.items(b, c.blocks)
		}
	case writeup.Aside:
		if len(b) > 0 {
			c.aside(func() { c.blocks(b) })
		}
	case writeup.Verbatim:
		c.verbatim(each(strings.Split(strings.ReplaceAll(string(b), "\t", "    "), "\n"), printable))
	case writeup.Separator:
		c.separator()
	case writeup.Tally:
		c.tally(b)
	case writeup.Verdict:
		c.verdict(b)
	case writeup.Line:
		c.line(b)
	case writeup.Chain:
		c.chain(b)
	case writeup.Display:
		c.unchecked(b)
	case writeup.Table:
		c.tabulate(b)
	case writeup.Horner:
		c.divide(b)
	case writeup.LongDivision:
		c.longDivide(b)
	case writeup.Figure:
		b.Caption = c.caption("Figure", &c.figures, b.Caption)
		b.Curves, b.Marks = slices.Clone(b.Curves), slices.Clone(b.Marks)
		for i := range b.Curves {
			b.Curves[i].Label = c.text(b.Curves[i].Label)
		}
		for i := range b.Marks {
			b.Marks[i].Label = c.text(b.Marks[i].Label)
		}
		c.figure(b)
	}
}

func (c *composer) elide(e expr.Expr) expr.Expr { return typeset.Elide(e, c.terms) }

// text elides the formulas of t, and turns its facts into formulas.
func (c *composer) text(t writeup.Text) (out writeup.Text) {
	for _, span := range t {
		switch s := span.(type) {
		case writeup.Checked:
			out = append(out, c.text(s.Stated())...)
		case writeup.TeX:
			for _, command := range tex.Read(string(s), nil).Unknown {
				c.warn(printable(fmt.Sprintf("%.40s is not among the commands that tusi sets in a formula, and is shown as text", command)))
			}
			out = append(out, s)
		case writeup.Link:
			out = append(out, writeup.Link{Text: c.text(s.Text), To: s.To})
		case writeup.Formula:
			s.Terms = slices.Clone(s.Terms[:min(len(s.Terms), len(s.Ops)+1)])
			for i, e := range s.Terms {
				s.Terms[i] = c.elide(e)
			}
			out = append(out, s)
		default:
			out = append(out, s)
		}
	}
	return out
}

func (c *composer) texts(all []writeup.Text) []writeup.Text {
	out := make([]writeup.Text, len(all))
	for i, t := range all {
		out[i] = c.text(t)
	}
	return out
}

func (c *composer) caption(kind string, count *int, t writeup.Text) writeup.Text {
	if len(t) == 0 {
		return nil
	}
	*count++
	return slices.Concat(writeup.Styled(writeup.Bold, fmt.Sprintf("%s %d.", kind, *count)), writeup.Words(" "), c.text(t))
}

// label returns the bullet or the number of item i.
func label(list writeup.Items, i int) string {
	if list.Numbered {
		return fmt.Sprintf("%d.", list.First+i)
	}
	return "•"
}

// itemLines sets the items of a list under each other, each hanging from its mark.
// Blank lines part them if any has several blocks.
func itemLines(list writeup.Items, mark func(label string) string, content func(item []writeup.Block, indent int) []string) (lines []string) {
	loose := slices.ContainsFunc(list.Items, func(item []writeup.Block) bool { return len(item) > 1 })
	for i, item := range list.Items {
		if i > 0 && loose {
			lines = append(lines, "")
		}
		first := mark(label(list, i))
		lines = append(lines, hang(first, content(item, length(first)))...)
	}
	return lines
}
