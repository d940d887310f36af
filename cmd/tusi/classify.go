package main

import (
	"context"
	"fmt"
	"math/big"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

func init() { register(newClassifyCommand) }

func newClassifyCommand() *cobra.Command {
	var parameter string
	var markTexts []string
	cmd := &cobra.Command{
		Use:   "classify EQUATION --param P",
		Short: "Count and place the real roots for every value of a parameter",
		Long: `Classify takes an equation in one unknown and one parameter. For every real
value of the parameter it gives the number of distinct real roots, and says
where each lies among the marks. The values at which the answer changes are
found from the polynomial, exactly.`,
		Example: `  tusi classify "alpha^3 - alpha^2 + 4 delta/27" --param delta --marks -1/3,0,2/3,1
  tusi classify "x^3 - x + q = 0" --param q
  tusi classify "x^4 - x^5 = delta 4^4/5^5" --param delta --marks -4/5,0,4/5,1 -o table.tex`,
		Args: oneFormula("the equation"),
		RunE: action(func(ctx context.Context, out *output, args []string) error {
			if parameter == "" {
				return usagef("--param is missing: name the parameter, as in --param delta")
			}
			name, err := expr.Parse(parameter)
			if err != nil || name.Kind() != expr.KindVariable {
				return usagef("--param takes one name, such as c or delta, not %q", parameter)
			}
			equation, err := expr.ParseEquation(args[0])
			if err != nil {
				return err
			}
			marks := make([]*big.Rat, len(markTexts))
			for i, text := range markTexts {
				if marks[i], err = readMark(ctx, text); err != nil {
					return fmt.Errorf("in the mark %q: %w", text, err)
				}
			}
			table, err := kernel.Classify(ctx, equation, name.Name(), marks)
			if err != nil {
				return expr.Locate(err, args[0])
			}
			c, err := derive.Classify(ctx, table)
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
