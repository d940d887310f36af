package command

import (
	"context"

	"github.com/tusi/tusi/derive/rewrite"
)

func factorCommand() Command {
	return Command{
		Name: "factor", Aliases: []string{"factorise", "factorize"}, Operand: "the polynomial", Usage: "POLY",
		Short: "Factor a polynomial over the rationals",
		Long: `Factor splits a polynomial in one variable into a rational number times
irreducible factors with integer coefficients, and checks them by multiplying
back.`,
		Example: `  tusi factor "x^5 - x^4 - x + 1"
  tusi factor "alpha^2 - alpha^3 - 4/27" --format json`,
		Run: func(ctx context.Context, r Request) (Answer, error) {
			f, err := rewrite.FactorWith(ctx, r.Reader, r.Formula)
			if err != nil {
				return Answer{}, err
			}
			return AnswerOf(ctx, r.Form, f)
		},
	}
}
