package property

import (
	"context"
	"fmt"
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
	blocks := []writeup.Block{writeup.Paragraph(slices.Concat(typeset(r.Statement, r.template), writeup.Words(".")))}
	if f := r.Failure; f != nil {
		blocks = append(blocks, f.paragraph("Counterexample: "))
		if f.Kind != "" {
			blocks = append(blocks, writeup.Paragraph(slices.Concat(writeup.Words(meanings[f.Kind]+" The input was "), writeup.Styled(writeup.Code, f.Input), writeup.Words("."))))
		}
		if f.Log != "" {
			blocks = append(blocks, writeup.Verbatim(f.Log))
		}
		return blocks
	}
	table := writeup.Table{Header: []writeup.Text{writeup.Words("Case"), writeup.Words("Trials")}}
	for _, c := range r.Cases {
		table.Rows = append(table.Rows, []writeup.Text{cases.Text(expr.Reader{}, c.Case), writeup.Words(strconv.Itoa(c.Trials))})
	}
	if blocks = append(blocks, table); r.ExcusedExample != nil {
		blocks = append(blocks, r.ExcusedExample.paragraph(r.excuse()+" "))
	}
	return blocks
}

func (f *Failure) paragraph(lead string) writeup.Paragraph {
	text := slices.Concat(writeup.Words(lead), cases.Text(expr.Reader{}, f.Equation))
	if f.Given != "" {
		text = slices.Concat(text, writeup.Words(", where "), cases.Text(expr.Reader{}, strings.ReplaceAll(f.Given, ", ", " and ")))
	}
	return writeup.Paragraph(slices.Concat(text, writeup.Words(": "), writeup.Styled(writeup.Code, f.Reason)))
}

var meanings = map[Kind]string{
	LostRoot:       "This is a plain fault, a lost root: no rounding of the coefficients removes it.",
	WrongValue:     "This is a plain fault, a wrong value: no rounding of the coefficients makes it a root.",
	IllConditioned: "This is ill-conditioned: rounding the coefficients can change the roots as much.",
	Crash:          "The solver crashed.",
	Hang:           "The solver hung.",
	Nonsense:       "The solver printed what is no answer.",
}

func (r Report) excuse() string {
	return fmt.Sprintf("Ill-conditioned, and no fault: in %d of these trials the answer is off, but rounding the coefficients can change the roots as much. The shortest is", r.Excused)
}

// Details returns as lines of plain text what [Report.Blocks] writes up.
func (r Report) Details() []string {
	lines := []string{r.Statement}
	if f := r.Failure; f != nil {
		lines = append(lines, fmt.Sprintf("Counterexample, after %s, with seed %d:", shrinkCount(f.Shrinks), r.Seed), f.String())
		if f.Kind != "" {
			lines = append(lines, meanings[f.Kind], "Input: "+f.Input)
		}
		for line := range strings.Lines(f.Log) {
			lines = append(lines, "| "+strings.TrimRight(line, "\r\n"))
		}
		return lines
	}
	for _, c := range r.Cases {
		lines = append(lines, fmt.Sprintf("%7d  %s", c.Trials, c.Case))
	}
	if r.ExcusedExample != nil {
		lines = append(lines, r.excuse(), r.ExcusedExample.String())
	}
	return lines
}

func shrinkCount(n int) string {
	if n == 1 {
		return "1 shrink"
	}
	return fmt.Sprintf("%d shrinks", n)
}
