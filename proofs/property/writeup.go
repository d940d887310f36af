package property

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// newProperty returns a property whose statement has its formulas between dollar signs.
func newProperty(name, statement string) Property {
	return Property{Name: name, Statement: strings.ReplaceAll(statement, "$", ""), template: statement}
}

// Text returns the statement with its formulas as formulas.
func (p Property) Text() writeup.Text { return typeset(p.Statement, p.template) }

func typeset(statement, template string) writeup.Text {
	if strings.ReplaceAll(template, "$", "") != statement { // the caller has reworded it
		return writeup.Words(statement)
	}
	return writeup.NewBuilder(context.Background(), "").Text(template)
}

// Blocks writes up the statement, and then the failure or the cases that were hit.
func (r Report) Blocks() []writeup.Block {
	statement := writeup.Paragraph(slices.Concat(typeset(r.Statement, r.template), writeup.Words(".")))
	if f := r.Failure; f != nil {
		text := slices.Concat(writeup.Words("Counterexample: "), cases.Text(expr.Reader{}, f.Equation))
		if f.Given != "" {
			text = slices.Concat(text, writeup.Words(", where "), cases.Text(expr.Reader{}, strings.ReplaceAll(f.Given, ", ", " and ")))
		}
		return []writeup.Block{statement, writeup.Paragraph(slices.Concat(text, writeup.Words(": "), writeup.Styled(writeup.Code, f.Reason)))}
	}
	table := writeup.Table{Header: []writeup.Text{writeup.Words("Case"), writeup.Words("Trials")}}
	for _, c := range r.Cases {
		table.Rows = append(table.Rows, []writeup.Text{cases.Text(expr.Reader{}, c.Case), writeup.Words(strconv.Itoa(c.Trials))})
	}
	return []writeup.Block{statement, table}
}
