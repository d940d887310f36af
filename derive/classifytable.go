package derive

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/tusi/tusi/poly/expr"
)

// String returns the equation and its cases as lines of plain text.
func (c Classification) String() string {
	var out strings.Builder
	columns := tabwriter.NewWriter(&out, 0, 0, 3, ' ', 0)
	table := c.Table()
	for _, row := range append([][]Text{table.Header}, table.Rows...) {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = cell.String()
		}
		fmt.Fprintln(columns, "  "+strings.Join(cells, "\t"))
	}
	_ = columns.Flush() // a strings.Builder cannot fail
	lines := []string{c.Equation}
	for line := range strings.Lines(out.String()) {
		lines = append(lines, strings.TrimRight(line, " \n"))
	}
	for _, note := range c.cutNotes() {
		lines = append(lines, note.String())
	}
	return strings.Join(lines, "\n")
}

// numerals sets a list of rational numbers.
func numerals(values []string) Text {
	var all []Text
	for _, value := range values {
		all = append(all, Math(numeralOf(value)))
	}
	return Join(all, ", ")
}

// Table returns the cases as a block for a write-up.
func (c Classification) Table() Table {
	table := Table{Header: []Text{Words("When"), Words("Real roots"), Words("Where")}}
	if len(c.Marks) == 0 {
		table.Header[2] = Words("Multiplicities")
	}
	for _, k := range c.Cases {
		row := []Text{{k.when}, nil, nil}
		if k.when.Terms == nil {
			row[0] = append(Words("every "), Math(expr.Var(c.Parameter))...)
		}
		switch {
		case k.Undefined:
			row[1], row[2] = Words("undefined"), Words("a denominator is 0")
		case k.Everywhere:
			row[1] = append(Words("every "), Math(expr.Var(c.Unknown))...)
			if c.Excluded != nil {
				row[1] = slices.Concat(row[1], Words(" but "), numerals(c.Excluded))
			}
		default:
			row[1] = Words(strconv.Itoa(len(k.Multiplicities)))
		}
		var parts []Text
		for i, m := range k.Multiplicities {
			switch {
			case len(c.Marks) > 0:
				parts = append(parts, Text{k.places[i], Run{Words: multiplicityNote(m)}})
			case m == 0:
				parts = append(parts, Words("varies"))
			default:
				parts = append(parts, Words(strconv.Itoa(m)))
			}
		}
		if parts != nil {
			row[2] = Join(parts, ", ")
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// cutNotes gives the decimal of each irrational cut point, and says what a
// named one is.
func (c Classification) cutNotes() (notes []Text) {
	for _, k := range c.Cases {
		v := k.To
		if v == nil {
			continue
		}
		if _, rational := v.Real.Rat(); rational {
			continue
		}
		note := Text{Formula{Terms: []expr.Expr{v.form, numeralOf(v.Decimal)}, Ops: []expr.Op{expr.Equal}, Rounded: true}}
		if p := v.Real.Poly().Expr(c.Parameter); v.Exact == "" && len(p.String()) < 4*longestTitle {
			note = append(append(note, Run{Words: ", a root of "}), Math(p)...)
		}
		notes = append(notes, note)
	}
	return notes
}

// Summary writes up the cases, and how they were found.
func (c Classification) Summary(ctx context.Context) (Derivation, error) {
	x, t := Math(expr.Var(c.Unknown)), Math(expr.Var(c.Parameter))
	b := NewBuilder(ctx, "The real roots for every value of $#1$", t)
	b.Say("We count the distinct real roots $#1$ of", x)
	b.Show(Equation, "#1 = #2", c.equation.Left, c.equation.Right)
	if c.Excluded != nil || c.divides {
		b.Say("Clearing the denominators leaves a polynomial. As $#1$ varies, its roots move continuously.", t)
	} else {
		b.Say("As $#1$ varies, the roots move continuously.", t)
	}
	b.continueSaying("Their number can change only where the leading coefficient vanishes or where two roots meet, which the discriminant shows.")
	if c.Excluded != nil {
		b.continueSaying("A root is lost where it meets a value at which a denominator is $0$ (#1).", numerals(c.Excluded))
	}
	if c.divides {
		b.continueSaying("Where a denominator in $#1$ is $0$, the equation is undefined.", t)
	}
	if len(c.Marks) > 0 {
		b.continueSaying("A root can pass a mark (#1) only where the polynomial vanishes at that mark.", numerals(c.Marks))
	}
	b.continueSaying("These values of $#1$ cut its line into pieces. Each piece and each cut is decided exactly, and neighbours that agree are joined.", t)
	b.Add(c.Table())
	if notes := c.cutNotes(); notes != nil {
		b.Say("The irrational cuts, rounded to #1, are:", Words(significant(cutDigits)))
		b.Add(List(notes))
	}
	return b.Done()
}
