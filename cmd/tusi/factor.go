package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/rewrite"
)

func init() { register(newFactorCommand) }

func newFactorCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "factor POLY",
		Aliases: []string{"factorise", "factorize"},
		Short:   "Factor a polynomial over the rationals",
		Long: `Factor splits a polynomial in one variable into a rational number times
irreducible factors with integer coefficients, and checks them by multiplying
back.`,
		Example: `  tusi factor "x^5 - x^4 - x + 1"
  tusi factor "alpha^2 - alpha^3 - 4/27" --format json`,
		Args: oneFormula("the polynomial"),
		RunE: action(func(ctx context.Context, out *output, args []string) error {
			f, err := rewrite.Factor(ctx, args[0])
			if err != nil {
				return err
			}
			return emitAnswer(ctx, out, f)
		}),
	}
}
