package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
)

func init() { register(newSolveCommand) }

// solveOptions are the flags of solve.
type solveOptions struct {
	digits int
	steps  bool
	method string
}

func newSolveCommand() *cobra.Command {
	var o solveOptions
	cmd := &cobra.Command{
		Use:     "solve EQUATION",
		Aliases: []string{"roots"},
		Short:   "Find every real root of a polynomial equation",
		Long: `Solve finds every real root of an equation in one unknown, exactly: how many
there are, their multiplicities, correctly rounded digits, and closed forms
where square roots, cube roots or cosines give them. A formula without "=" is
set to 0. The unknown may stand in a denominator.

--steps writes up the working, through Tusi's forms where the equation has one.
--method approximates the roots in one of the paper's ways:

  bisection, newton   any equation, from Tusi's intervals if it has them
  table               a cubic with p < 0, or x^n - b x^(n-1) + c
  chord               Khayyam's circle or hyperbola, for a cubic with p != 0`,
		Example: `  tusi solve "x^3 - 3x + 1 = 0"
  tusi solve "x^5 - x - 1" --digits 50 --format json
  tusi solve "2x^3 - 9x^2 = 6x - 4" --steps -o cubic.pdf
  tusi solve "x^3 + x = 1" --method chord --digits 6`,
		Args: oneFormula("the equation"),
		RunE: action(func(ctx context.Context, out *output, args []string) error { return o.solve(ctx, out, args[0]) }),
	}
	cmd.Flags().IntVar(&o.digits, "digits", 15, "round to `D` significant digits")
	cmd.Flags().BoolVar(&o.steps, "steps", false, "write up the working")
	cmd.Flags().StringVar(&o.method, "method", "", "approximate by `METHOD`: bisection, newton, table or chord")
	addBatch(cmd, &o)
	methods := []string{string(solve.Bisection), string(solve.Newton), string(solve.TableLookup), string(solve.Chord)}
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("method", cobra.FixedCompletions(methods, cobra.ShellCompDirectiveNoFileComp)))
	return cmd
}

// solveJSON is a solution with what --steps and --method add.
type solveJSON struct {
	solve.Solution
	*solve.Approximation
	Steps []kernel.Fact `json:"steps,omitempty"`
}

func (o solveOptions) solve(ctx context.Context, out *output, equation string) error {
	s, err := solve.Solve(ctx, equation, o.digits)
	if err == nil {
		s, err = s.Checked(ctx)
	}
	if err != nil {
		return err
	}
	object := solveJSON{Solution: s}
	var d writeup.Derivation
	switch {
	case o.method != "":
		a, err := s.Approximate(ctx, solve.Method(o.method))
		if err != nil {
			return err
		}
		object.Approximation, d = &a, a.WriteUp
	case o.steps:
		if d, err = s.Steps(ctx); err != nil {
			return err
		}
	default:
		return emitAnswer(ctx, out, s)
	}
	switch out.format {
	case render.JSON:
		for _, step := range d.Steps() {
			object.Steps = append(object.Steps, step.Fact)
		}
		return emitJSON(out, object)
	case render.Text:
		fmt.Fprintf(out, "%s\n\n", s.Equation)
		d.Title = nil
	}
	return out.emit(d)
}

// An answer can be plain text, a JSON object or a short write-up.
type answer interface {
	fmt.Stringer
	Summary(context.Context) (writeup.Derivation, error)
}

func emitAnswer(ctx context.Context, out *output, a answer) error {
	switch out.format {
	case render.JSON:
		return emitJSON(out, a)
	case render.Text:
		_, err := fmt.Fprintln(out, a)
		return err
	}
	d, err := a.Summary(ctx)
	if err != nil {
		return err
	}
	return out.emit(d)
}
