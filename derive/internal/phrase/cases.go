package phrase

// Tables of cases. A long polynomial in their conditions gets a name, and is written once.

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// longestInCondition is the most characters of a polynomial that keep it from getting a name.
const longestInCondition = 22

// conditionLines writes each statement as lines, one for each alternative. It also returns the
// definitions of the names that it gave, of which none is taken.
func conditionLines(statements []expr.Statement, taken func(string) bool) (lines [][]writeup.Text, names []writeup.Formula) {
	next := FreeNames([]string{"D"}, func(name string) bool { return name == "D" || taken(name) })
	shorten := func(e expr.Expr) expr.Expr {
		if len(e.String()) <= longestInCondition || e.Kind() != expr.KindAdd {
			return e
		}
		i := slices.IndexFunc(names, func(f writeup.Formula) bool { return f.Terms[1].Equal(e) })
		if i < 0 {
			i, names = len(names), append(names, writeup.Formula{Terms: []expr.Expr{expr.Var(next()), e}, Ops: []expr.Op{expr.Equal}})
		}
		return names[i].Terms[0]
	}
	for _, s := range statements {
		alternatives := []expr.Statement{s.Map(shorten)}
		if s.Or && slices.ContainsFunc(s.Parts, func(part expr.Statement) bool { return len(part.Chain) == 0 }) {
			alternatives = alternatives[0].Parts
		}
		var own []writeup.Text
		for i, a := range alternatives {
			text := Statement(a)
			if text == nil {
				text = writeup.Words("always")
			} else if i > 0 {
				text = slices.Concat(writeup.Words("or "), text)
			}
			own = append(own, text)
		}
		lines = append(lines, own)
	}
	return lines, names
}

// PlainTable returns a table as indented lines of plain text.
func PlainTable(table writeup.Table) (lines []string) {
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

// A CaseTable gives an outcome for each of some conditions.
type CaseTable struct {
	writeup.Table
	Names []writeup.Formula // that stand in the conditions
}

// Cases returns the table in which each outcome comes before its condition.
func Cases(heading string, outcomes []writeup.Text, conditions []expr.Statement, taken func(string) bool) CaseTable {
	lines, names := conditionLines(conditions, taken)
	t := CaseTable{writeup.Table{Header: []writeup.Text{writeup.Words(heading), writeup.Words("When")}}, names}
	for i, outcome := range outcomes {
		for _, line := range lines[i] {
			t.Rows, outcome = append(t.Rows, []writeup.Text{outcome, line}), nil
		}
	}
	return t
}

// Lines returns t in plain text.
func (t CaseTable) Lines() []string {
	lines := PlainTable(t.Table)
	for _, name := range t.Names {
		lines = append(lines, name.String())
	}
	return lines
}

// Blocks returns t for a write-up.
func (t CaseTable) Blocks() []writeup.Block {
	if t.Names == nil {
		return []writeup.Block{t.Table}
	}
	return []writeup.Block{t.Table, writeup.Paragraph(writeup.Words("Here")), writeup.Display{Role: writeup.Definition, Formulas: t.Names}, writeup.Aside{}}
}
