package main

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

func init() { register(newClassifyCommand) }

func newClassifyCommand() *cobra.Command {
	var parameter string
	var markTexts []string
	cmd := &cobra.Command{
		Use:   "classify EQUATION [--param P]",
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
		Args: oneFormula("the equation"),
		RunE: action(func(ctx context.Context, out *output, args []string) error {
			reader := expr.Reader{}.Among(args[0], parameter)
			equation, err := reader.ParseEquation(args[0])
			if err != nil {
				return err
			}
			name, err := parameterOf(reader, equation, args[0], parameter)
			if err != nil {
				return err
			}
			marks := make([]*big.Rat, len(markTexts))
			for i, text := range markTexts {
				if marks[i], err = readMark(ctx, text); err != nil {
					return fmt.Errorf("in the mark %q: %w", text, err)
				}
			}
			table, err := kernel.Classify(ctx, equation, name, marks)
			if err != nil {
				return expr.Locate(err, args[0])
			}
			c, err := classify.Classify(ctx, table)
			if err != nil {
				return err
			}
			return emitAnswer(ctx, out, c)
		}),
	}
	cmd.Flags().StringVar(&parameter, "param", "", "the parameter `P`")
	cmd.Flags().StringSliceVar(&markTexts, "marks", nil, "place the roots among the rational numbers `R,R,...`")
	return cmd
}

// usualUnknowns are in the order in which a reader would take them for the unknown.
var usualUnknowns = []string{"x", "y", "z", "alpha", "u", "v", "w", "t"}

// parameterOf returns the parameter that --param gives, or else the letter that
// is not the unknown.
func parameterOf(reader expr.Reader, equation expr.Relation, typed, given string) (string, error) {
	names := equation.Difference().Variables()
	if slices.Contains(names, "pi") && (len(names) > 2 || given == "") {
		return "", errors.New("π is outside the exact language, whose numbers are made of fractions and roots: write a decimal such as 3.14159")
	}
	if given != "" {
		name, err := reader.Parse(given)
		if err != nil || name.Kind() != expr.KindVariable {
			return "", usagef("--param takes one name, such as c or delta, not %q", given)
		}
		return name.Name(), nil
	}
	if len(names) < 2 {
		return "", remedy{errors.New("the equation has no parameter beside its unknown"), []string{"solve", typed}}
	} else if len(names) > 2 {
		return "", fmt.Errorf("classify takes one unknown and one parameter, but the equation has %s", strings.Join(names, ", "))
	}
	for _, unknown := range usualUnknowns {
		if i := slices.Index(names, unknown); i >= 0 {
			return names[1-i], nil
		}
	}
	return "", remedy{fmt.Errorf("--param is missing: say whether %s or %s is the parameter", names[0], names[1]), []string{"classify", typed, "--param", names[1]}}
}

// readMark returns the value of a formula, which must be rational.
func readMark(ctx context.Context, text string) (*big.Rat, error) {
	e, err := expr.Parse(text)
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
	r, ok := value.Rat()
	if !ok {
		return nil, fmt.Errorf("a mark must be a rational number")
	}
	return r, nil
}
