package system

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// point writes the values of the unknowns that are not free.
func (s Solution) point(p Point, withDecimals bool) writeup.Text {
	var parts []writeup.Text
	for _, name := range s.Unknowns {
		v, f := p[name], writeup.Formula{Terms: []expr.Expr{expr.Var(name)}}
		if v.Exact != "" {
			f.Terms, f.Ops = append(f.Terms, v.form), append(f.Ops, expr.Equal)
		}
		if withDecimals && v.Decimal != "" && v.Decimal != v.Exact {
			f.Terms, f.Ops, f.Rounded = append(f.Terms, phrase.Numeral(v.Decimal)), append(f.Ops, expr.Equal), v.Rounded
		}
		if !slices.Contains(s.Free, name) {
			parts = append(parts, writeup.Text{f})
		}
	}
	return writeup.Join(parts, ", ")
}

func (s Solution) verdict() writeup.Text {
	var free []writeup.Text
	for _, name := range s.Free {
		free = append(free, writeup.Math(expr.Var(name)))
	}
	switch {
	case len(s.Free) == len(s.Unknowns):
		return writeup.Words("All values of the unknowns are solutions.")
	case len(s.Free) == 1:
		return slices.Concat(writeup.Words("Infinitely many solutions, one for each value of "), free[0], writeup.Words(":"))
	case len(s.Free) > 1:
		return slices.Concat(writeup.Words("Infinitely many solutions, one for each choice of "), phrase.Listed(free), writeup.Words(":"))
	case len(s.Solutions) == 0:
		return writeup.Words("No real solution.")
	case len(s.Solutions) == 1:
		return writeup.Words("1 real solution:")
	}
	return writeup.Words(fmt.Sprintf("%d real solutions:", len(s.Solutions)))
}

func (s Solution) points() (list writeup.List) {
	for _, p := range s.Solutions {
		if len(s.Free) < len(s.Unknowns) {
			list = append(list, s.point(p, true))
		}
	}
	return list
}

// notes say what the values without a closed form are roots of, and how decimals were rounded.
func (s Solution) notes() (notes []writeup.Text) {
	rounded := false
	for _, name := range s.Unknowns {
		var seen []string
		var polynomials []writeup.Text
		for _, p := range s.Solutions {
			v := p[name]
			if rounded = rounded || v.Rounded; v.RootOf != "" && len(v.RootOf) < 4*phrase.LongestTitle && !slices.Contains(seen, v.RootOf) {
				seen, polynomials = append(seen, v.RootOf), append(polynomials, writeup.Math(v.form))
			}
		}
		if polynomials != nil {
			notes = append(notes, slices.Concat(writeup.Words("Where "), writeup.Math(expr.Var(name)),
				writeup.Words(" has only a decimal, it is a root of "), writeup.Join(polynomials, " or of "), writeup.Words(".")))
		}
	}
	if rounded {
		notes = append(notes, writeup.Words("≈ marks a rounded value. "+phrase.CorrectTo(s.digits)))
	}
	return notes
}

// String returns the system and its solutions as lines of plain text.
func (s Solution) String() string {
	lines := []string{s.System, s.verdict().String()}
	for _, point := range s.points() {
		lines = append(lines, "  "+point.String())
	}
	for _, note := range s.notes() {
		lines = append(lines, note.String())
	}
	return strings.Join(lines, "\n")
}

// Summary writes up the solutions without the working.
func (s Solution) Summary(ctx context.Context) (writeup.Derivation, error) {
	return s.write(ctx, false)
}

// Steps writes up the elimination or the substitution, and then the solutions.
func (s Solution) Steps(ctx context.Context) (writeup.Derivation, error) { return s.write(ctx, true) }

func (s Solution) write(ctx context.Context, withWorking bool) (writeup.Derivation, error) {
	b := writeup.NewBuilder(ctx, "Solving #1", phrase.Statement(s.statement))
	if s.working == nil {
		b.Fail(errors.New("the solution was not made by Solve"))
	} else if withWorking {
		s.working(b)
	}
	if verdict := s.verdict(); len(s.Free) == len(s.Unknowns) {
		b.Add(writeup.Paragraph(verdict))
	} else {
		start := verdict[0].(writeup.Run).Words
		b.Say("The system has #1#2", writeup.Words(strings.ToLower(start)), verdict[1:])
		b.Add(s.points())
	}
	for _, note := range s.notes() {
		b.Continue("#1", note)
	}
	d, err := b.Done()
	if len(s.System) > phrase.LongestTitle && err == nil {
		lines, rest := phrase.Restated(s.statement, d.Blocks)
		d.Title, d.Blocks = writeup.Words("Solving a system"), slices.Concat(lines, rest)
	}
	return d, err
}
