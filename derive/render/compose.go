package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// typesetTerms is the length past which sums and Horner tables lose their
// middle. Text and JSON keep everything.
const typesetTerms = 60

// A page is a document in one format. It sees prose made only of runs,
// formulas and intervals, and displays made only of rows.
type page interface {
	heading(level int, title writeup.Text)
	paragraph(writeup.Text)
	note(writeup.Text) // a paragraph in small type
	display([]row)
	list([]writeup.Text)
	table(writeup.Table) bool // false if it does not fit, and nothing was written
	horner(writeup.Horner) bool
	figure(writeup.Figure)
	finish(title writeup.Text) string
}

// A row is one line of a display, before it is broken.
type row struct {
	left    *expr.Expr // nil where the row continues the one before
	op      expr.Op    // 0 for a formula without a relation
	rounded bool
	right   expr.Expr
	checked bool
	remark  writeup.Text // a step's reason, or the role of what is no step
}

// A composer does what all documents share.
type composer struct {
	page
	terms           int
	tables, figures int
	ticked          bool
}

func compose(d writeup.Derivation, p page, terms int) string {
	c := composer{page: p, terms: terms}
	for _, block := range d.Blocks {
		c.block(block)
	}
	c.legend()
	return c.finish(c.text(d.Title))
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
		c.heading(min(max(b.Level, 1), 2), c.text(b.Title))
	case writeup.Paragraph:
		c.paragraph(c.text(writeup.Text(b)))
	case writeup.List:
		if len(b) > 0 {
			c.list(c.texts(b))
		}
	case writeup.Chain:
		c.chain(b)
	case writeup.Display:
		c.unchecked(b)
	case writeup.Table:
		c.tabulate(b)
	case writeup.Horner:
		c.divide(b)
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

// chain shows each run of steps that have the same hypotheses as one display,
// so that a proviso stands under the steps that it is about.
func (c *composer) chain(chain writeup.Chain) {
	for steps := chain.Steps; len(steps) > 0; {
		run := len(steps)
		if chain.Provisos {
			first := steps[0].Unstated().Assumptions
			differs := func(s writeup.Step) bool {
				return !slices.EqualFunc(first, s.Unstated().Assumptions, expr.Relation.Equal)
			}
			if i := slices.IndexFunc(steps, differs); i >= 0 {
				run = i
			}
		}
		c.steps(steps[:run], chain.Provisos)
		steps = steps[run:]
	}
}

func (c *composer) steps(steps []writeup.Step, provisos bool) {
	var rows []row
	for i, s := range steps {
		r := s.Fact.Relation()
		line := row{op: r.Op, right: c.elide(r.Right), checked: true, remark: c.text(s.Reason)}
		if i == 0 || !r.Left.Equal(steps[i-1].Fact.Relation().Right) || r.Left.Kind() == expr.KindNumber {
			line.left = new(c.elide(r.Left))
		}
		rows = append(rows, line)
	}
	c.ticked = true
	c.display(rows)
	if provisos {
		if clauses := writeup.Provisos(steps...); clauses != nil {
			c.note(c.text(writeup.Join(each(clauses, sentence), " ")))
		}
	}
	for _, s := range steps {
		if len(s.Substeps) > 0 {
			c.note(c.text(slices.Concat(writeup.Words("The steps behind "), writeup.Stated(s.Fact.Relation()), writeup.Words(":"))))
			c.chain(writeup.Chain{Steps: s.Substeps, Provisos: provisos})
		}
	}
}

// sentence gives a clause that starts with words its capital and its full stop.
func sentence(clause writeup.Text) writeup.Text {
	words := clause[:1].String()
	return slices.Concat(writeup.Words(strings.ToUpper(words[:1])+words[1:]), clause[1:], writeup.Words("."))
}

func (c *composer) unchecked(d writeup.Display) {
	var rows []row
	for _, f := range d.Formulas {
		links := min(len(f.Terms)-1, len(f.Ops))
		if links < 0 {
			continue
		}
		first := c.elide(f.Terms[0])
		rows = append(rows, row{right: first})
		for i, op := range f.Ops[:links] {
			line := row{op: op, right: c.elide(f.Terms[i+1]), rounded: f.Rounded && i == links-1}
			if i == 0 {
				rows, line.left = rows[:len(rows)-1], &first
			}
			rows = append(rows, line)
		}
		rows[len(rows)-1].remark = writeup.Styled(writeup.Italic, d.Role.String())
	}
	if len(rows) > 0 {
		c.display(rows)
	}
}
