package classify

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

func (c Counts) table(taken func(name string) bool) caseTable {
	var outcomes []writeup.Text
	var conditions []expr.Statement
	for _, k := range c.Cases {
		outcome := writeup.Words("undefined")
		switch {
		case k.Count != nil:
			outcome = writeup.Words(strconv.Itoa(*k.Count))
		case k.Everywhere && c.divides:
			outcome = slices.Concat(writeup.Words("every "), writeup.Math(expr.Var(c.Unknown)), writeup.Words(" but the poles"))
		case k.Everywhere:
			outcome = slices.Concat(writeup.Words("every "), writeup.Math(expr.Var(c.Unknown)))
		}
		outcomes, conditions = append(outcomes, outcome), append(conditions, k.When)
	}
	return newCaseTable(outcomes, conditions, func(name string) bool {
		return c.equation.Difference().Has(name) || taken != nil && taken(name)
	})
}

// String returns the equation and its cases as lines of plain text.
func (c Counts) String() string {
	return strings.Join(append([]string{c.Equation}, c.table(nil).lines()...), "\n")
}

// Brief returns the table with its equation as the caption and, for two parameters, a
// figure. It gives no name for which taken, unless that is nil, is true.
func (c Counts) Brief(ctx context.Context, taken func(name string) bool) []writeup.Block {
	table := c.table(taken)
	table.Caption = caption(c.Unknown, c.equation)
	return append(table.blocks(), c.figure(ctx)...)
}

// Summary writes up the cases, and how they were found.
func (c Counts) Summary(ctx context.Context) (writeup.Derivation, error) {
	var parameters []writeup.Text
	for _, name := range c.Parameters {
		parameters = append(parameters, writeup.Math(expr.Var(name)))
	}
	b := writeup.NewBuilder(ctx, "The real roots for all values of #1", phrase.Listed(parameters))
	b.Say("We count the distinct real roots $#1$ of", writeup.Math(expr.Var(c.Unknown)))
	b.Show(writeup.Equation, "#1 = #2", c.equation.Left, c.equation.Right)
	b.Say(`By the rule of Sturm and Habicht, their number depends only on the signs of the leading coefficient and of
		the principal subresultant coefficients of the polynomial and its derivative. The last of those is a multiple of the discriminant.`)
	if c.divides {
		b.Continue("The values at which a denominator is $0$ are counted in the same way, and left out.")
	}
	b.Continue("Signs that cannot occur together are dropped, and those with the same count are joined.")
	b.Add(c.table(nil).blocks()...)
	b.Add(c.figure(ctx)...)
	return b.Done()
}
