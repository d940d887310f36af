package command

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

func classifyCommand() Command {
	return Command{
		Name: "classify", Operand: "the equation", Usage: "EQUATION [--param P]",
		Options: []Option{
			{Flag: "param", Word: "by", Help: "the parameter `P`"},
			{Flag: "marks", Word: "marks", Takes: Listed, Help: "place the roots among the rational numbers `R,R,...`"},
		},
		Short: "Count and place the real roots for every value of a parameter",
		Long: `Classify takes an equation in one unknown and one parameter. For every real
value of the parameter it gives the number of distinct real roots, and says
where each lies among the marks. The values at which the answer changes are
found from the polynomial, exactly.

Without --param, the unknown is the first of x, y, z, alpha, u, v, w and t that
occurs, and the other letter is the parameter.`,
		Example: `  tusi classify "alpha^3 - alpha^2 + 4 delta/27" --param delta --marks -1/3,0,2/3,1
  tusi classify "x^3 - x + q = 0" --param q
  tusi classify "x^4 - x^5 = delta 4^4/5^5" --param delta --marks -4/5,0,4/5,1 -o table.tex`,
		Run: runClassify,
	}
}

func runClassify(ctx context.Context, r Request) (Answer, error) {
	r.Reader = r.Reader.Among(r.Formula, r.value("param"))
	equation, err := r.Reader.ParseEquation(r.Formula)
	if err != nil {
		return Answer{}, err
	}
	parameter, err := r.parameterOf(equation)
	if err != nil {
		return Answer{}, err
	}
	var marks []*big.Rat
	for _, text := range r.Options["marks"] {
		mark, err := r.mark(ctx, text)
		if err != nil {
			return Answer{}, fmt.Errorf("in the mark %q: %w", text, err)
		}
		marks = append(marks, mark)
	}
	table, err := kernel.Classify(ctx, equation, parameter, marks)
	if err != nil {
		return Answer{}, expr.Locate(err, r.Formula)
	}
	c, err := classify.Classify(ctx, table)
	if err != nil {
		return Answer{}, err
	} else if r.Form == Passage {
		return Answer{WriteUp: writeup.Derivation{Blocks: c.Brief()}}, nil
	}
	return AnswerOf(ctx, r.Form, c)
}

// parameterOf returns the parameter that was named, or else the letter that is
// not the unknown.
func (r Request) parameterOf(equation expr.Relation) (string, error) {
	names := equation.Difference().Variables()
	if slices.Contains(names, "pi") && (len(names) > 2 || r.value("param") == "") {
		return "", errors.New("π is outside the exact language, whose numbers are made of fractions and roots: write a decimal such as 3.14159")
	}
	if name, err := r.name("param", "by"); name != "" || err != nil {
		return name, err
	}
	if len(names) < 2 {
		return "", UsageError{"the equation has no parameter beside its unknown", []string{"solve", r.Formula}}
	} else if len(names) > 2 {
		return "", fmt.Errorf("classify takes one unknown and one parameter, but the equation has %s", strings.Join(names, ", "))
	}
	for _, unknown := range ring.Unknowns {
		if i := slices.Index(names, unknown); i >= 0 {
			return names[1-i], nil
		}
	}
	return "", UsageError{
		fmt.Sprintf("%s is missing: say whether %s or %s is the parameter", r.spell("param", "by"), names[0], names[1]),
		[]string{"classify", r.Formula, "--param", names[1]},
	}
}

// mark returns the value of a formula, which must be rational.
func (r Request) mark(ctx context.Context, text string) (*big.Rat, error) {
	e, err := r.Reader.Parse(text)
	if err != nil {
		return nil, err
	}
	if names := e.Variables(); len(names) > 0 {
		return nil, fmt.Errorf("a mark must be a number, but this one has the variable %s", names[0])
	}
	value, err := exact.Eval(ctx, e, nil)
	if err != nil {
		return nil, expr.Locate(err, text)
	}
	mark, ok := value.Rat()
	if !ok {
		return nil, fmt.Errorf("a mark must be a rational number")
	}
	return mark, nil
}
