package classify

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/derive/internal/outline"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/powersum"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

func branchesOf(table kernel.BranchTable) (all []kernel.Branch) {
	for _, fact := range table.Outline().Branches {
		b, _, _ := fact.Branch()
		all = append(all, b)
	}
	return all
}

// conditionsText states conditions, with (−1)ⁿ = ±1 in words, as in "even n ≥ 2".
func conditionsText(conditions []expr.Relation) writeup.Text {
	var parts []writeup.Text
	var subjects []expr.Expr // of the parts that may still take a parity
	for _, r := range conditions {
		parity, n := map[string]string{"1": "even ", "-1": "odd "}[r.Right.String()], r.Left.Arg(1)
		if r.Op != expr.Equal || parity == "" || r.Left.Kind() != expr.KindPow || !r.Left.Arg(0).Equal(expr.Int(-1)) {
			parts, subjects = append(parts, writeup.Stated(r)), append(subjects, r.Left)
		} else if i := slices.IndexFunc(subjects, n.Equal); i >= 0 {
			parts[i], subjects[i] = append(writeup.Words(parity), parts[i]...), r.Left
		} else {
			parts, subjects = append(parts, append(writeup.Words(parity), writeup.Math(n)...)), append(subjects, r.Left)
		}
	}
	return phrase.Listed(parts)
}

// givenText says for which values of the other letters a table holds.
func givenText(table kernel.BranchTable) writeup.Text {
	if assume, _ := table.Given(); len(assume) > 0 {
		return conditionsText(assume)
	}
	return writeup.Words("all values of the other letters")
}

// shapeText says where the function rises and where it falls.
func shapeText(table kernel.BranchTable) writeup.Text {
	var parts []writeup.Text
	for _, b := range branchesOf(table) {
		parts = append(parts, writeup.Text{writeup.Run{Words: outline.Verb(b.Rising) + "s on "}, outline.Interval(b.From, b.To)})
	}
	return phrase.Listed(parts)
}

func (c Branches) rows(table kernel.BranchTable) writeup.Table {
	rows := writeup.Table{Header: []writeup.Text{writeup.Words("When"), writeup.Words("Real roots")}}
	isPlaced := len(table.Outline().Points) > 0
	if isPlaced {
		rows.Header = append(rows.Header, writeup.Words("Where"))
	}
	for _, k := range table.Cases() {
		row := []writeup.Text{append(writeup.Words("every "), writeup.Math(expr.Var(c.Parameter))...), writeup.Words(strconv.Itoa(len(k.Roots)))}
		if isPlaced {
			var places []writeup.Text
			for _, root := range k.Roots {
				places = append(places, writeup.Stated(root...))
			}
			row = []writeup.Text{writeup.Stated(k.When...), row[1], writeup.Join(places, ", ")}
		}
		rows.Rows = append(rows.Rows, row)
	}
	return rows
}

// String returns the equation, and for each parity the branches and the cases, as lines of plain text.
func (c Branches) String() string {
	lines := []string{c.Equation}
	for _, table := range c.tables {
		lines = append(lines, "For "+givenText(table).String()+", "+branchesOf(table)[0].Function.Arg(0).String()+" "+shapeText(table).String()+":")
		lines = append(lines, plainTable(c.rows(table))...)
	}
	return strings.Join(lines, "\n")
}

// Grounds adds to a write-up the checked steps that the tables rest on. The prose before
// has to say which letters are integers.
func (c Branches) Grounds(b *writeup.Builder) {
	c.define(b)
	for _, table := range c.tables {
		grounds(b, table)
	}
}

// Brief adds to a write-up each table, after its grounds.
func (c Branches) Brief(b *writeup.Builder) {
	c.define(b)
	for _, table := range c.tables {
		grounds(b, table)
		b.Continue("Each branch takes every value in its range once, so for #1 the real roots of #2 are as follows.",
			givenText(table), writeup.Stated(table.Outline().Equation))
		b.Add(c.rows(table))
	}
}

// level returns the value that the function is to take.
func level(table kernel.BranchTable) expr.Expr {
	o := table.Outline()
	if o.Scale.Kind() == expr.KindNamed {
		return expr.Mul(expr.Var(o.Parameter), o.Scale)
	}
	return powersum.Multiple(o.Scale, expr.Var(o.Parameter))
}

// define names the function, unless it had a name.
func (c Branches) define(b *writeup.Builder) {
	if c.named || len(c.tables) == 0 {
		return
	}
	f := branchesOf(c.tables[0])[0].Function
	b.Say("The equation says that #1, where", writeup.Stated(expr.Relation{Left: f, Op: expr.Equal, Right: level(c.tables[0])}))
	b.Add(writeup.Display{Role: writeup.Definition, Formulas: writeup.Formulas(expr.Relation{Left: f, Op: expr.Equal, Right: f.Arg(0)})})
}

func grounds(b *writeup.Builder, table kernel.BranchTable) {
	assume, _ := table.Given()
	show := func(f kernel.Fact) {
		b.Introduced(f)
		if own := f.Assumptions()[:len(f.Assumptions())-len(assume)]; len(own) > 0 {
			b.Because("for #1", writeup.Stated(own...))
		}
	}
	b.Say("For #1, the function #2:", givenText(table), shapeText(table))
	var limits []kernel.Fact
	for _, fact := range table.Outline().Branches {
		_, more, _ := fact.Branch()
		limits = slices.Concat(limits, more)
		show(fact)
	}
	b.Say("It is unbounded at both ends of the line, since")
	for _, fact := range limits {
		show(fact)
	}
	if values, _ := table.Facts(); len(values) > 0 {
		var all []writeup.Text
		for _, value := range values {
			all = append(all, writeup.Text{writeup.Checked{value}})
		}
		b.Say("On the way it has #1.", phrase.Listed(all))
	}
}

// Summary writes up the tables, and how they were found.
func (c Branches) Summary(ctx context.Context) (writeup.Derivation, error) {
	t := writeup.Math(expr.Var(c.Parameter))
	b := writeup.NewBuilder(ctx, "The real roots for every value of $#1$", t)
	if len(c.tables) == 0 {
		return b.Done()
	}
	equation := c.tables[0].Outline().Equation
	b.Say("We count the distinct real roots $#1$ of", writeup.Math(expr.Var(c.Unknown)))
	b.Show(writeup.Equation, "#1 = #2", equation.Left, equation.Right)
	var letters []writeup.Text
	for _, name := range c.Integers {
		letters = append(letters, writeup.Math(expr.Var(name)))
	}
	if len(letters) == 1 {
		b.Say("Throughout, #1 is an integer.", letters[0])
	} else if letters != nil {
		b.Say("Throughout, #1 are integers.", phrase.Listed(letters))
	}
	b.Continue(`By the intermediate value theorem, a function that is continuous and strictly monotone on an interval takes
		each value between its values or limits at the ends exactly once. So we cut the graph into such branches.`)
	c.Brief(b)
	return b.Done()
}
