package classify

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// String returns the equation and its cases as lines of plain text.
func (c Classification) String() string {
	lines := append([]string{c.Equation}, plainTable(c.Table())...)
	for _, note := range c.cutNotes() {
		lines = append(lines, note.String())
	}
	return strings.Join(lines, "\n")
}

// numerals sets a list of rational numbers.
func numerals(values []string) writeup.Text {
	var all []writeup.Text
	for _, value := range values {
		all = append(all, writeup.Math(phrase.Numeral(value)))
	}
	return writeup.Join(all, ", ")
}

// Table returns the cases as a block for a write-up.
func (c Classification) Table() writeup.Table {
	table := writeup.Table{Header: []writeup.Text{writeup.Words("When"), writeup.Words("Real roots"), writeup.Words("Where")}}
	if len(c.Marks) == 0 {
		table.Header[2] = writeup.Words("Multiplicities")
	}
	for _, k := range c.Cases {
		row := []writeup.Text{{k.when}, nil, nil}
		if k.when.Terms == nil {
			row[0] = append(writeup.Words("every "), writeup.Math(expr.Var(c.Parameter))...)
		}
		switch {
		case k.Undefined:
			row[1], row[2] = writeup.Words("undefined"), writeup.Words("a denominator is 0")
		case k.Everywhere:
			row[1] = append(writeup.Words("every "), writeup.Math(expr.Var(c.Unknown))...)
			if c.Excluded != nil {
				row[1] = slices.Concat(row[1], writeup.Words(" but "), numerals(c.Excluded))
			}
		default:
			row[1] = writeup.Words(strconv.Itoa(len(k.Multiplicities)))
		}
		var parts []writeup.Text
		for i, m := range k.Multiplicities {
			switch {
			case len(c.Marks) > 0:
				parts = append(parts, writeup.Text{k.places[i], writeup.Run{Words: phrase.Multiplicity(m)}})
			case m == 0:
				parts = append(parts, writeup.Words("varies"))
			default:
				parts = append(parts, writeup.Words(strconv.Itoa(m)))
			}
		}
		if parts != nil {
			row[2] = writeup.Join(parts, ", ")
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// cutNotes gives the decimal of each irrational cut point, and says what a
// named one is.
func (c Classification) cutNotes() (notes []writeup.Text) {
	for _, v := range c.cuts {
		if _, rational := v.Real.Rat(); rational {
			continue
		}
		note := writeup.Text{writeup.Formula{Terms: []expr.Expr{v.shown, phrase.Numeral(v.Decimal)}, Ops: []expr.Op{expr.Equal}, Rounded: true}}
		if p := v.Real.Poly().Expr(c.Parameter); v.Exact == "" && len(p.String()) < 4*phrase.LongestTitle {
			note = append(append(note, writeup.Run{Words: ", a root of "}), writeup.Math(p)...)
		}
		notes = append(notes, note)
	}
	return notes
}

func caption(unknown string, equation expr.Relation) writeup.Text {
	return slices.Concat(writeup.Words("The real roots "), writeup.Math(expr.Var(unknown)), writeup.Words(" of "), writeup.Stated(equation), writeup.Words("."))
}

// Brief returns the table with its equation as the caption, and the values of
// any irrational cuts.
func (c Classification) Brief() []writeup.Block {
	table := c.Table()
	table.Caption = caption(c.Unknown, c.equation)
	if notes := c.cutNotes(); notes != nil {
		return []writeup.Block{table, writeup.Paragraph(slices.Concat(writeup.Words("Here "), writeup.Join(notes, "; "), writeup.Words(".")))}
	}
	return []writeup.Block{table}
}

// Summary writes up the cases, and how they were found.
func (c Classification) Summary(ctx context.Context) (writeup.Derivation, error) {
	x, t := writeup.Math(expr.Var(c.Unknown)), writeup.Math(expr.Var(c.Parameter))
	b := writeup.NewBuilder(ctx, "The real roots for every value of $#1$", t)
	b.Say("We count the distinct real roots $#1$ of", x)
	b.Show(writeup.Equation, "#1 = #2", c.equation.Left, c.equation.Right)
	if c.Excluded != nil || c.divides {
		b.Say("Clearing the denominators leaves a polynomial. As $#1$ varies, its roots move continuously.", t)
	} else {
		b.Say("As $#1$ varies, the roots move continuously.", t)
	}
	b.Continue("Their number can change only where the leading coefficient vanishes or where two roots meet, which the discriminant shows.")
	if c.Excluded != nil {
		b.Continue("A root is lost where it meets a value at which a denominator is $0$ (#1).", numerals(c.Excluded))
	}
	if c.divides {
		b.Continue("Where a denominator in $#1$ is $0$, the equation is undefined.", t)
	}
	if len(c.Marks) > 0 {
		b.Continue("A root can pass a mark (#1) only where the polynomial vanishes at that mark.", numerals(c.Marks))
	}
	b.Continue("These values of $#1$ cut its line into pieces. Each piece and each cut is decided exactly, and neighbours that agree are joined.", t)
	b.Add(c.Table())
	if notes := c.cutNotes(); notes != nil {
		b.Say("The irrational cuts, rounded to #1, are:", writeup.Words(phrase.Significant(cutDigits)))
		b.Add(writeup.List(notes))
	}
	return b.Done()
}

// plainTable returns a table as indented lines of plain text.
func plainTable(table writeup.Table) (lines []string) {
	var out strings.Builder
	columns := tabwriter.NewWriter(&out, 0, 0, 3, ' ', 0)
	for _, row := range append([][]writeup.Text{table.Header}, table.Rows...) {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = cell.String()
		}
		fmt.Fprintln(columns, "  "+strings.Join(cells, "\t"))
	}
	_ = columns.Flush() // a strings.Builder cannot fail
	for line := range strings.Lines(out.String()) {
		lines = append(lines, strings.TrimRight(line, " \n"))
	}
	return lines
}
