package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

func init() { register(newProveCommand) }

func newProveCommand() *cobra.Command {
	var assume []string
	var steps bool
	cmd := &cobra.Command{
		Use:   "prove CLAIM [--assume COND ...] [--steps]",
		Short: "Prove or refute an identity or inequality",
		Long: `Prove decides a claim for all real values at which its sides are defined.
It may hold fractions, radicals, symbolic exponents and sums. A variable in an
exponent or in a sum's bound is an integer.

The verdict is proved (exit 0), refuted with an exact counterexample (exit 1),
or undecided with the reason (exit 3).`,
		Example: `  tusi prove "x^2 - x^3 <= 4/27" --assume "x >= 0" --steps
  tusi prove "sqrt(x^2) = x"
  tusi prove "sum(k, 1, n, k^2) = n(n+1)(2n+1)/6" --assume "n >= 0"
  tusi prove "(a + b)^2 = a^2 + 2ab + b^2" -o square.v`,
		Args: oneFormula("the claim"),
	}
	cmd.Flags().StringArrayVar(&assume, "assume", nil, "assume `COND`, such as \"0 <= x <= 1\" or \"a, b > 0\"; repeat it for more")
	cmd.Flags().BoolVar(&steps, "steps", false, "write the proof up")
	cmd.RunE = action(func(ctx context.Context, out *output, args []string) error {
		result, err := proofs.Prove(ctx, args[0], assume...)
		if chain, _, unread := (expr.Reader{}).Among(assume...).ParseClaim(args[0]); errors.Is(err, context.DeadlineExceeded) && unread == nil {
			result, err = proofs.Result{Claim: chain, Verdict: proofs.Undecided, Conditions: []string{}, Reason: "the time ran out"}, nil
			ctx = context.WithoutCancel(ctx)
		}
		var d writeup.Derivation
		if err == nil && steps {
			d, err = result.Steps(ctx)
		} else if err == nil && out.format != render.Text && out.format != render.JSON {
			d, err = result.Summary(ctx)
		}
		if err != nil {
			return err
		}
		switch out.format {
		case render.JSON:
			err = emitJSON(out, newProveJSON(result, d))
		case render.Text:
			if fmt.Fprintln(out, result); steps && result.Verdict == proofs.Proved {
				fmt.Fprintln(out)
				err = out.emit(proofSection(d))
			}
		default:
			err = out.emit(d)
		}
		if err != nil {
			return err
		}
		return verdictCode(result.Verdict)
	})
	return cmd
}

func verdictCode(v proofs.Verdict) error {
	switch v {
	case proofs.Proved:
		return nil
	case proofs.Refuted:
		return exitRefuted
	}
	return exitUndecided
}

// proofSection returns the part of a write-up that its first heading starts.
func proofSection(d writeup.Derivation) writeup.Derivation {
	for i, block := range d.Blocks {
		if heading, ok := block.(writeup.Heading); ok {
			return writeup.Derivation{Title: heading.Title, Blocks: d.Blocks[i+1:]}
		}
	}
	return d
}

type proveJSON struct {
	Claim          string                `json:"claim"`
	Verdict        proofs.Verdict        `json:"verdict"`
	Conditions     []string              `json:"conditions"`
	Counterexample proofs.Counterexample `json:"counterexample,omitzero"`
	Reason         string                `json:"reason,omitempty"`
	Steps          []kernel.Fact         `json:"steps,omitempty"`
}

func newProveJSON(r proofs.Result, d writeup.Derivation) proveJSON {
	object := proveJSON{writeup.Stated(r.Claim...).String(), r.Verdict, r.Conditions, r.Counterexample, r.Reason, nil}
	for _, step := range proofSection(d).Steps() {
		object.Steps = append(object.Steps, step.Fact)
	}
	return object
}
