package main

import (
	"cmp"
	"context"
	"fmt"
	"math/big"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/rewrite"
	"github.com/tusi/tusi/poly"
)

func init() { register(newDivideCommand) }

func newDivideCommand() *cobra.Command {
	var at []string
	cmd := &cobra.Command{
		Use:   "divide POLY --at R [--at R ...]",
		Short: "Divide by x − R with Ruffini's rule, and show the Horner table",
		Long: `Divide divides a polynomial in one variable by x − R with Ruffini's rule
(synthetic division), and shows the Horner table, the quotient and the
remainder. R is a rational number. Each further --at divides the quotient.`,
		Example: `  tusi divide "x^3 - 6x^2 + 11x - 6" --at 1
  tusi divide "alpha^2 - alpha^3 - 4/27" --at 2/3 --at 2/3
  tusi divide "3x^4 - x + 2" --at -1/3 -o table.pdf`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 2 && len(at) == 0 {
				return usagef("give the divisor by its root: --at 2 divides by x - 2")
			}
			return oneFormula("the polynomial")(cmd, args)
		},
	}
	cmd.Flags().StringArrayVar(&at, "at", nil, "divide by x − `R`; repeat it to divide the quotient")
	cmd.RunE = action(func(ctx context.Context, out *output, args []string) error {
		p, variable, err := poly.Parse(ctx, args[0])
		if err != nil {
			return err
		}
		variable = cmp.Or(variable, "x")
		points, err := readPoints(ctx, at)
		if err != nil {
			return err
		}
		if out.format == render.JSON {
			divisions, err := rewrite.Divisions(ctx, p, points...)
			if err != nil {
				return err
			}
			return emitJSON(out, divisionsJSON(divisions, variable))
		}
		d, err := rewrite.Divide(ctx, p, variable, points...)
		if err != nil {
			return err
		}
		return out.emit(d)
	})
	return cmd
}

func readPoints(ctx context.Context, texts []string) ([]*big.Rat, error) {
	if len(texts) == 0 {
		return nil, usagef("--at is missing: --at 2 divides by x - 2")
	}
	var points []*big.Rat
	for _, text := range texts {
		p, _, err := poly.Parse(ctx, text)
		if err != nil {
			return nil, fmt.Errorf("--at takes a rational number: %w", err)
		}
		if p.Degree() > 0 {
			return nil, usagef("--at takes a rational number, not %q: --at 2 divides by x - 2", text)
		}
		points = append(points, p.Coeff(0))
	}
	return points, nil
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

func divisionsJSON(divisions []poly.Division, variable string) divideJSON {
	list := func(p poly.Poly) []string {
		all := []string{p.Coeff(p.Degree()).RatString()} // the zero polynomial is ["0"]
		for power := p.Degree() - 1; power >= 0; power-- {
			all = append(all, p.Coeff(power).RatString())
		}
		return all
	}
	object := divideJSON{Polynomial: divisions[0].Dividend().Expr(variable).String(), Variable: variable}
	for _, d := range divisions {
		object.Divisions = append(object.Divisions, divisionJSON{d.At().RatString(), list(d.Dividend()), list(d.Quotient()), d.Remainder().RatString()})
	}
	return object
}
