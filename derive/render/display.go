package render

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A row is one line of a display, before it is broken.
type row struct {
	left    writeup.Text // nil where the row continues the one before
	op      expr.Op      // 0 for a formula without a relation
	rounded bool
	right   writeup.Text

	checked bool
	role    writeup.Role // of a row that is not checked
	marked  bool         // the role is shown
	remark  writeup.Text
	assumed []expr.Relation // for a checked row
	end     *expr.Expr      // the term with which a later row may go on, if any
}

// margin returns the words that stand beside a row.
func (r row) margin() writeup.Text {
	if !r.marked {
		return r.remark
	}
	role := writeup.Styled(writeup.Italic, r.role.String())
	if len(r.remark) == 0 {
		return role
	}
	return writeup.Join([]writeup.Text{r.remark, role}, "; ")
}

func isDisplayed(block writeup.Block) bool {
	switch block.(type) {
	case writeup.Chain, writeup.Display, writeup.Line:
		return true
	}
	return false
}

func (c *composer) endDisplay() {
	if len(c.rows) > 0 {
		c.display(c.rows)
	}
	c.rows = nil
}

// addRow adds a row that starts with the term left, which is left out if the row goes on from the one before.
func (c *composer) addRow(left expr.Expr, r row) {
	if n := len(c.rows); n == 0 || !r.goesOnFrom(c.rows[n-1], left) {
		r.left = c.math(left)
	}
	c.rows = append(c.rows, r)
}

// goesOnFrom reports whether two rows may be read as one chain. A tick must not
// then seem to vouch for what was not checked, or holds under other assumptions.
func (r row) goesOnFrom(before row, left expr.Expr) bool {
	switch {
	case before.end == nil || !before.end.Equal(left):
		return false
	case !r.checked && r.role == writeup.Unchecked:
		return !before.checked && before.role == r.role
	case !before.checked && before.role != writeup.Definition:
		return false
	case r.checked:
		isDropped := func(a expr.Relation) bool { return !slices.ContainsFunc(r.assumed, a.Equal) }
		return left.Kind() != expr.KindNumber && !slices.ContainsFunc(before.assumed, isDropped)
	}
	return r.role == writeup.Rounded
}

func (c *composer) math(e expr.Expr) writeup.Text { return writeup.Math(c.elide(e)) }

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
			if len(first) > 0 && slices.ContainsFunc(c.rows, func(r row) bool { return r.checked }) {
				c.endDisplay()
			}
		}
		c.steps(steps[:run], chain.Provisos)
		steps = steps[run:]
	}
}

func (c *composer) steps(steps []writeup.Step, provisos bool) {
	for _, s := range steps {
		r := s.Fact.Relation()
		c.addRow(r.Left, row{op: r.Op, right: c.math(r.Right), checked: true, remark: c.text(s.Reason), end: &r.Right, assumed: s.Fact.Assumptions()})
	}
	c.ticked = true
	if provisos {
		if clauses := writeup.Provisos(steps...); clauses != nil {
			c.endDisplay()
			c.note(c.text(writeup.Join(each(clauses, sentence), " ")))
		}
	}
	for _, s := range steps {
		if len(s.Substeps) > 0 {
			c.endDisplay()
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
	for _, f := range d.Formulas {
		links := min(len(f.Terms)-1, len(f.Ops))
		if links < 0 {
			continue
		} else if links == 0 {
			c.rows = append(c.rows, row{right: c.math(f.Terms[0])})
		}
		for i, op := range f.Ops[:links] {
			next := row{op: op, right: c.math(f.Terms[i+1]), rounded: f.Rounded && i == links-1}
			if i == 0 {
				next.left = c.math(f.Terms[0])
			}
			c.rows = append(c.rows, next)
		}
		last := &c.rows[len(c.rows)-1]
		last.role, last.marked = d.Role, d.Role != writeup.Prose
	}
}

// line adds a row, which is aligned at its first relation if it has one.
func (c *composer) line(l writeup.Line) {
	r := row{right: c.text(l.Math), role: l.Role, marked: l.Role != writeup.Prose, remark: c.text(l.Remark)}
	if plain(r.right) == "" {
		return
	}
	if !r.marked && strings.ContainsAny(plain(r.right), "✓✔") { // an author's own tick
		r.role, r.marked = writeup.Unchecked, true
	}
	f, _ := l.Math[0].(writeup.Formula)
	if len(f.Ops) == 0 || len(f.Terms) != len(f.Ops)+1 {
		c.rows = append(c.rows, r)
		return
	}
	r.op, r.rounded = f.Ops[0], f.Rounded && len(f.Ops) == 1
	r.right = c.text(append(writeup.Text{writeup.Formula{Terms: f.Terms[1:], Ops: f.Ops[1:], Rounded: f.Rounded}}, l.Math[1:]...))
	if len(l.Math) == 1 {
		r.end = &f.Terms[len(f.Ops)]
	}
	c.addRow(f.Terms[0], r)
}
