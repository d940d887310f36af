package property

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// newProperty returns a property whose statement has its formulas between dollar signs.
func newProperty(name, statement string) Property {
	return Property{Name: name, Statement: strings.ReplaceAll(statement, "$", ""), template: statement}
}

// Text returns the statement with its formulas as formulas.
func (p Property) Text() derive.Text { return typeset(p.Statement, p.template) }

func typeset(statement, template string) derive.Text {
	if strings.ReplaceAll(template, "$", "") != statement { // the caller has reworded it
		return derive.Words(statement)
	}
	return derive.NewBuilder(context.Background(), "").Text(template)
}

// Blocks writes up the statement, and then the failure or the cases that were hit.
func (r Report) Blocks() []derive.Block {
	statement := derive.Paragraph(slices.Concat(typeset(r.Statement, r.template), derive.Words(".")))
	if f := r.Failure; f != nil {
		text := slices.Concat(derive.Words("Counterexample: "), cases.Text(expr.Reader{}, f.Equation))
		if f.Given != "" {
			text = slices.Concat(text, derive.Words(", where "), cases.Text(expr.Reader{}, strings.ReplaceAll(f.Given, ", ", " and ")))
		}
		return []derive.Block{statement, derive.Paragraph(slices.Concat(text, derive.Words(": "), derive.Styled(derive.Code, f.Reason)))}
	}
	table := derive.Table{Header: []derive.Text{derive.Words("Case"), derive.Words("Trials")}}
	for _, c := range r.Cases {
		table.Rows = append(table.Rows, []derive.Text{cases.Text(expr.Reader{}, c.Case), derive.Words(strconv.Itoa(c.Trials))})
	}
	return []derive.Block{statement, table}
}
