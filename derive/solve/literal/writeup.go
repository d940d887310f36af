package literal

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// text writes the solutions in c.
func (c Case) text(x expr.Expr) writeup.Text {
	switch {
	case c.Undefined:
		return writeup.Words("the equation is undefined")
	case c.All && c.Provided.Relations() != nil:
		return slices.Concat(writeup.Words("every "), writeup.Math(x), writeup.Words(" with "), phrase.Statement(c.Provided))
	case c.All:
		return slices.Concat(writeup.Words("every "), writeup.Math(x))
	case len(c.Values) == 0:
		return writeup.Words("there is no real solution")
	}
	var values []writeup.Text
	for _, v := range c.Values {
		values = append(values, writeup.Stated(expr.Relation{Left: x, Op: expr.Equal, Right: v}))
	}
	return writeup.Join(values, " or ")
}

// list says what holds in each case.
func (s Solution) list() (lines []writeup.Text) {
	for _, c := range s.Cases {
		solutions := c.text(expr.Var(s.Unknown))
		if c.All {
			solutions = slices.Concat(solutions, writeup.Words(" is a solution"))
		}
		if c.When.Relations() != nil {
			solutions = slices.Concat(writeup.Words("If "), phrase.Statement(c.When), writeup.Words(": "), solutions)
		}
		lines = append(lines, solutions)
	}
	return lines
}

// String returns the equation and its cases as lines of plain text.
func (s Solution) String() string {
	lines := []string{s.Equation, "Solved for " + s.Unknown + ":"}
	if s.Assume != nil {
		lines[1] = "Solved for " + s.Unknown + ", assuming " + strings.Join(s.Assume, ", ") + ":"
	}
	for _, line := range s.list() {
		lines = append(lines, "  "+line.String())
	}
	return strings.Join(lines, "\n")
}

// Summary writes up the cases without the working.
func (s Solution) Summary(ctx context.Context) (writeup.Derivation, error) { return s.write(ctx, nil) }

// Steps writes up how each factor is solved, and then the cases.
func (s Solution) Steps(ctx context.Context) (writeup.Derivation, error) {
	return s.write(ctx, s.working)
}

func (s Solution) write(ctx context.Context, working []writeup.Block) (writeup.Derivation, error) {
	x := writeup.Math(expr.Var(s.Unknown))
	b := writeup.NewBuilder(ctx, "Solving #1 for #2", writeup.Stated(s.equation), x)
	if len(s.Equation) > phrase.LongestTitle {
		b = writeup.NewBuilder(ctx, "Solving for #1", x)
		b.Add(writeup.Line{Role: writeup.Equation, Math: writeup.Stated(s.equation)})
	}
	if len(s.Cases) == 0 {
		b.Fail(errors.New("the solution was not made by Solve"))
	}
	b.Add(working...)
	start := writeup.Words("For all values of the other letters")
	if len(s.assume) > 0 {
		start = b.Text("Assuming #1", writeup.Stated(s.assume...))
	}
	if lines := s.list(); len(lines) == 1 {
		b.Say("#1, #2.", start, lines[0])
	} else {
		b.Say("#1, one of these cases holds:", start)
		b.Add(writeup.List(lines))
	}
	return b.Done()
}
