package command

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/ratio"
	"github.com/tusi/tusi/derive/rewrite"
	"github.com/tusi/tusi/poly/expr"
)

func divideCommand() Command {
	return Command{
		Name: "divide", Operand: "the polynomial", Usage: "POLY --at R [--at R ...]",
		Options: []Option{
			{Flag: "at", Word: "at", Takes: Repeated, Help: "divide by x − `R`; repeat it to divide the quotient"},
			{Flag: "for", Word: "for", Help: "the variable `X`, if there are other letters"},
		},
		Short: "Divide by x − R with Ruffini's rule, and show the Horner table",
		Long: `Divide divides a polynomial by x − R with Ruffini's rule
(synthetic division), and shows the Horner table, the quotient and the
remainder. R is a rational number, or a polynomial in other letters. Each
further --at divides the quotient.`,
		Example: `  tusi divide "x^3 - 6x^2 + 11x - 6" --at 1
  tusi divide "alpha^2 - alpha^3 - 4/27" --at 2/3 --at 2/3
  tusi divide "3x^4 - x + 2" --at -1/3 -o table.pdf`,
		Run: runDivide,
	}
}

func runDivide(ctx context.Context, r Request) (Answer, error) {
	at := r.spell("at", "at")
	if !r.has("at") {
		return Answer{}, usagef("%s is missing: give the divisor by its root, as %s 2 divides by x - 2", at, strings.Trim(at, `"`))
	}
	reader := r.Reader.Among(r.Formula).Among(r.Options["at"]...)
	dividend, err := reader.Parse(r.Formula)
	if err != nil {
		return Answer{}, err
	}
	var points []expr.Expr
	for _, text := range r.Options["at"] {
		point, err := reader.Parse(text)
		if err == nil {
			_, _, err = ratio.Read(ctx, point, point.Variables()...)
		}
		if err != nil {
			return Answer{}, fmt.Errorf("%s takes a rational number, or other letters: %w", at, expr.Locate(err, text))
		}
		points = append(points, point)
	}
	variable, err := r.variableOf(dividend, expr.Add(points...))
	if err != nil {
		return Answer{}, err
	}
	q, err := rewrite.Ruffini(ctx, dividend, variable, points...)
	switch {
	case err != nil:
		return Answer{}, expr.Locate(err, r.Formula)
	case r.Form == JSON:
		return asJSON(divisionsJSON(q))
	case r.Form == Passage:
		return asWriteUp(q.Brief(ctx))
	}
	return asWriteUp(q.Summary(ctx))
}

// variableOf returns the variable of a division: the one named, or the one letter
// of the dividend that the points lack, or else the only usual unknown among those.
func (r Request) variableOf(dividend, points expr.Expr) (string, error) {
	if name, err := r.name("for", "for"); name != "" || err != nil {
		return name, err
	}
	names := slices.DeleteFunc(dividend.Variables(), points.Has)
	usual := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !slices.Contains(usualUnknowns, name) })
	at := r.spell("at", "at")
	switch {
	case len(names) == 1:
		return names[0], nil
	case len(usual) == 1:
		return usual[0], nil
	case len(names) > 1:
		return "", usagef("say with %s which of %s is the variable", r.spell("for", "for"), strings.Join(names, ", "))
	case len(points.Variables()) > 0:
		return "", usagef("%s takes a rational number, or other letters than the variable, not %q: %s 2 divides by x - 2", at, r.value("at"), strings.Trim(at, `"`))
	}
	return "x", nil
}

type divideJSON struct {
	Polynomial string         `json:"polynomial"`
	Variable   string         `json:"variable"`
	Divisions  []divisionJSON `json:"divisions"`
}

type divisionJSON struct {
	At        string   `json:"at"`
	Dividend  []string `json:"dividend"`
	Quotient  []string `json:"quotient"`
	Remainder string   `json:"remainder"`
}

func divisionsJSON(q rewrite.Quotients) divideJSON {
	object := divideJSON{Polynomial: q.Dividend().String(), Variable: q.Variable}
	var quotient []string
	for _, table := range q.Tables {
		dividend, bottom := quotient, written(table.Bottom)
		if dividend == nil {
			dividend = written(table.Top)
		}
		if quotient = bottom[:len(bottom)-1]; len(quotient) == 0 {
			quotient = []string{"0"}
		}
		object.Divisions = append(object.Divisions, divisionJSON{table.At.String(), dividend, quotient, bottom[len(bottom)-1]})
	}
	return object
}

func written(formulas []expr.Expr) (texts []string) {
	for _, e := range formulas {
		texts = append(texts, e.String())
	}
	return texts
}
