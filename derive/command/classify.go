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
		Name: "classify", Operand: "the equation", Usage: "EQUATION [--param P ...] [--assume COND ...]",
		Options: []Option{
			{Flag: "param", Word: "by", Takes: Repeated, Help: "the parameter `P`; repeat it for more"},
			{Flag: "marks", Word: "marks", Takes: Listed, Help: "place the roots among the rational numbers `R,R,...`"},
			{Flag: "assume", Takes: Repeated, Help: "with a symbolic exponent, assume `COND`, such as \"n >= 2\"; repeat it for more"},
		},
		Short: "Count the real roots for all values of the parameters",
		Long: `Classify gives the number of distinct real roots of an equation in one unknown,
for all real values of its parameters, exactly. With one parameter it also says
where each root lies among the marks. With two, a document has a figure of the
regions.

An exponent may be a letter, which is an integer that --assume bounds. The table
is then for all its values at once, by parity where that matters, and a mark may
be a formula in it. What cannot be shown is undecided (exit 3), with the reason.

Without --param, the unknown is the first of x, y, z, alpha, u, v, w and t that
occurs, and the other letters are the parameters.`,
		Example: `  tusi classify "alpha^3 - alpha^2 + 4 delta/27" --param delta --marks -1/3,0,2/3,1
  tusi classify "x^3 + p x + q = 0" --param p --param q -o regions.pdf
  tusi classify "x^4 - x^5 = delta 4^4/5^5" --param delta --marks -4/5,0,4/5,1 -o table.tex
  tusi classify "x^n - n x = t" --param t --assume "n >= 2"`,
		Run: runClassify,
	}
}

func runClassify(ctx context.Context, r Request) (Answer, error) {
	r.Reader = r.Reader.Among(r.Formula, r.value("param"))
	equation, err := r.Reader.ParseEquation(r.Formula)
	if err != nil {
		return Answer{}, err
	}
	if err := checkDerivatives(ctx, equation.Statement()); err != nil {
		return Answer{}, err
	}
	if hasSymbolicPower(equation) {
		return r.classifySymbolic(ctx, equation)
	} else if r.has("assume") {
		return Answer{}, usagef("%s is for an equation with a symbolic exponent; any other is classified for all values of its parameters", r.spell("assume", ""))
	}
	parameters, err := r.parametersOf(equation.Difference().Variables())
	if err != nil {
		return Answer{}, err
	} else if len(parameters) > 1 {
		return r.classifySeveral(ctx, equation, parameters)
	}
	var marks []*big.Rat
	for _, text := range r.Options["marks"] {
		mark, err := r.mark(ctx, text)
		if err != nil {
			return Answer{}, fmt.Errorf("in the mark %q: %w", text, err)
		}
		marks = append(marks, mark)
	}
	table, err := kernel.Classify(ctx, equation, parameters[0], marks)
	if err != nil {
		return Answer{}, expr.Locate(err, r.Formula)
	}
	c, err := classify.Classify(ctx, table)
	if err != nil {
		return Answer{}, err
	} else if r.Form == Passage {
		return Answer{WriteUp: writeup.Derivation{Blocks: c.Brief()}}, nil
	}
	a, err := AnswerOf(ctx, r.Form, c)
	a.Family = &c
	return a, err
}

func (r Request) classifySeveral(ctx context.Context, equation expr.Relation, parameters []string) (Answer, error) {
	if r.value("marks") != "" {
		return Answer{}, usagef("%s is for one parameter; with several, the roots are counted and not placed", r.spell("marks", "marks"))
	}
	c, err := classify.Several(ctx, equation, parameters...)
	if err != nil {
		return Answer{}, expr.Locate(err, r.Formula)
	} else if r.Form == Passage {
		return Answer{WriteUp: writeup.Derivation{Blocks: c.Brief(ctx, r.isTaken)}}, ctx.Err()
	}
	return AnswerOf(ctx, r.Form, c)
}

// parametersOf returns the parameters that were named, or else those of some letters
// that are not the unknown.
func (r Request) parametersOf(names []string) ([]string, error) {
	named, err := r.names("param", "by")
	if slices.Contains(names, "pi") && !slices.Contains(named, "pi") && (len(names) > len(named)+1 || named == nil) {
		return nil, errors.New("π is outside the exact language, whose numbers are made of fractions and roots: write a decimal such as 3.14159")
	} else if named != nil || err != nil {
		return slices.Compact(named), err
	} else if len(names) < 2 {
		return nil, UsageError{"the equation has no parameter beside its unknown", []string{"solve", r.Formula}}
	}
	for _, unknown := range ring.Unknowns {
		if i := slices.Index(names, unknown); i >= 0 {
			return slices.Delete(names, i, i+1), nil
		}
	}
	try, question := []string{"classify", r.Formula}, "which of "+strings.Join(names, ", ")+" are the parameters"
	for _, name := range names[1:] {
		try = append(try, "--param", name)
	}
	if len(names) == 2 {
		question = fmt.Sprintf("whether %s or %s is the parameter", names[0], names[1])
	}
	return nil, UsageError{fmt.Sprintf("%s is missing: say %s", r.spell("param", "by"), question), try}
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
