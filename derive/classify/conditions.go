package classify

// Tables of cases. A long polynomial in their conditions gets a name, and is written once.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// longestInCondition is the most characters of a polynomial that keep it from getting a name.
const longestInCondition = 22

// conditionLines writes each statement as lines, one for each alternative. It also returns the
// definitions of the names that it gave, of which none is taken.
func conditionLines(statements []expr.Statement, taken func(string) bool) (lines [][]writeup.Text, names []writeup.Formula) {
	next := phrase.FreeNames([]string{"D"}, func(name string) bool { return name == "D" || taken(name) })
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
			text := phrase.Statement(a)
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

// A caseTable gives an outcome for each of some conditions.
type caseTable struct {
	writeup.Table
	names []writeup.Formula // that stand in the conditions
}

// newCaseTable returns the table in which each outcome comes before its condition.
func newCaseTable(outcomes []writeup.Text, conditions []expr.Statement, taken func(string) bool) caseTable {
	lines, names := conditionLines(conditions, taken)
	t := caseTable{writeup.Table{Header: []writeup.Text{writeup.Words("Real roots"), writeup.Words("When")}}, names}
	for i, outcome := range outcomes {
		for _, line := range lines[i] {
			t.Rows, outcome = append(t.Rows, []writeup.Text{outcome, line}), nil
		}
	}
	return t
}

// lines returns t in plain text.
func (t caseTable) lines() []string {
	lines := plainTable(t.Table)
	for _, name := range t.names {
		lines = append(lines, name.String())
	}
	return lines
}

// blocks returns t for a write-up.
func (t caseTable) blocks() []writeup.Block {
	if t.names == nil {
		return []writeup.Block{t.Table}
	}
	return []writeup.Block{t.Table, writeup.Paragraph(writeup.Words("Here")), writeup.Display{Role: writeup.Definition, Formulas: t.names}, writeup.Aside{}}
}
