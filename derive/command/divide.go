package command

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/rewrite"
	"github.com/tusi/tusi/poly/expr"
)

func divideCommand() Command {
	return Command{
		Name: "divide", Operand: "the polynomial", Usage: "POLY (DIVISOR | --at R ...) [--for X]", Second: "by",
		Options: []Option{
			{Flag: "by", Word: "by", Help: "the `DIVISOR`, if it is not given after the polynomial"},
			{Flag: "at", Word: "at", Takes: Repeated, Help: "divide by x − `R`; repeat it to divide the quotient"},
			forOption,
			{Flag: "long", Word: "long", Takes: None, Help: "use long division for a linear divisor too"},
			{Flag: "steps", Takes: None, Help: "go through each round of a long division"},
		},
		Short: "Divide polynomials, by long division or with Ruffini's rule",
		Long: `Divide gives the quotient and the remainder, and shows the long division. For a
linear divisor it shows Ruffini's table (synthetic division), unless --long is
given. Coefficients may have other letters, and radicals.

--at R gives the divisor x − R by its root. Each further --at divides the quotient.`,
		Example: `  tusi divide "x^5 + 3x^4 - x^2 + 1" "x^3 + 2"
  tusi divide "4x^3 - 3x + 5" "2x - 1" -o table.pdf
  tusi divide "x^3 + p x + q" "x - s"
  tusi divide "alpha^2 - alpha^3 - 4/27" --at 2/3 --at 2/3`,
		Run: runDivide,
	}
}

func runDivide(ctx context.Context, r Request) (Answer, error) {
	at := r.spell("at", "at")
	switch {
	case r.has("by") && r.has("at"):
		return Answer{}, usagef("give either a divisor or %s, not both", at)
	case r.has("at") && r.has("long"):
		return Answer{}, usagef("%s takes a divisor, not %s", r.spell("long", "long"), at)
	case r.has("at"):
		return r.divideAt(ctx)
	case r.has("by"):
		return r.divideBy(ctx, r.value("by"))
	}
	if e, err := r.Reader.Parse(r.Formula); err == nil && e.Kind() == expr.KindDiv && len(e.Arg(1).Variables()) > 0 {
		r.Formula = e.Arg(0).String()
		return r.divideBy(ctx, e.Arg(1).String())
	} else if r.Form == Passage {
		return Answer{}, usagef(`the divisor is missing: write "by x - 2", or give its root with "at 2"`)
	}
	missing := UsageError{Message: "the divisor is missing: give it after the polynomial, or give its root with --at"}
	if r.Labels != nil {
		missing.Message = fmt.Sprintf("the divisor is missing: fill in %s, or give its root in %s", r.spell("by", "by"), at)
	}
	if dividend, divisor, ok := strings.Cut(r.Formula, " by "); ok {
		missing.Try = []string{"divide", dividend, divisor}
	}
	return Answer{}, missing
}

func (r Request) divideBy(ctx context.Context, divisor string) (Answer, error) {
	variable, err := r.name("for", "for")
	if err != nil {
		return Answer{}, err
	}
	divide := rewrite.Problem.Divide
	if r.has("long") {
		divide = rewrite.Problem.DivideLong
	}
	d, err := divide(r.problem(variable), ctx, divisor)
	writeUp := d.Summary
	switch undecided, isUndecided := errors.AsType[rewrite.UndecidedError](err); {
	case isUndecided:
		return r.leftAsItIs(ctx, undecided)
	case err != nil:
		return Answer{}, err
	case r.has("steps"):
		writeUp = d.Steps
	case r.Form == JSON:
		return asJSON(d)
	case r.Form == Passage:
		writeUp = d.Brief
	}
	working, err := writeUp(ctx)
	if err != nil {
		return Answer{}, err
	}
	return r.withWorking(d, d.String(), working)
}

func (r Request) divideAt(ctx context.Context) (Answer, error) {
	at := r.spell("at", "at")
	reader := r.Reader.Among(r.Formula).Among(r.Options["at"]...)
	dividend, err := reader.Parse(r.Formula)
	if err != nil {
		return Answer{}, err
	}
	var points []expr.Expr
	for _, text := range r.Options["at"] {
		point, err := reader.Parse(text)
		if err == nil {
			letters := ring.New(ctx, ring.Options{})
			letters.Read(point)
			err = letters.Err()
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
		return divisionsJSON(ctx, q)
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
	usual := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !slices.Contains(ring.Unknowns, name) })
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
	Quotient   string         `json:"quotient"` // by the product of the divisors
	Remainder  string         `json:"remainder"`
}

type divisionJSON struct {
	At        string   `json:"at"`
	Dividend  []string `json:"dividend"`
	Quotient  []string `json:"quotient"`
	Remainder string   `json:"remainder"`
}

func divisionsJSON(ctx context.Context, q rewrite.Quotients) (Answer, error) {
	last, remainder, err := q.Result(ctx)
	if err != nil {
		return Answer{}, err
	}
	object := divideJSON{Polynomial: q.Dividend().String(), Variable: q.Variable, Quotient: last.String(), Remainder: remainder.String()}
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
	return asJSON(object)
}

func written(formulas []expr.Expr) (texts []string) {
	for _, e := range formulas {
		texts = append(texts, e.String())
	}
	return texts
}
