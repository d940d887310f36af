package command

import (
	"context"
	"errors"
	"slices"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/writeup"
)

func proveCommand() Command {
	return Command{
		Name: "prove", Operand: "the claim", Usage: "CLAIM [--assume COND ...] [--steps]",
		Options: []Option{
			{Flag: "assume", Takes: Repeated, Help: "assume `COND`, such as \"0 <= x <= 1\" or \"a, b > 0\"; repeat it for more"},
			{Flag: "steps", Takes: None, Help: "write the proof up"},
		},
		Short: "Prove or refute an identity or inequality",
		Long: `Prove decides a claim for all real values at which its sides are defined.
It may hold fractions, radicals, symbolic exponents, sum, prod, n!, binom and
diff. A variable in an exponent, a bound, n! or binom is an integer. The claim and
the assumptions may join relations by "and" and "or", with brackets and ±.

The verdict is proved (exit 0), refuted with an exact counterexample (exit 1),
or undecided with the reason (exit 3).`,
		Example: `  tusi prove "x^2 - x^3 <= 4/27" --assume "x >= 0" --steps
  tusi prove "sqrt(x^2) = x"
  tusi prove "a = 0 or b = 0" --assume "ab = 0"
  tusi prove "sum(k, 1, n, k^2) = n(n+1)(2n+1)/6" --assume "n >= 0"
  tusi prove "(a + b)^2 = a^2 + 2ab + b^2" -o square.v`,
		Run: runProve,
	}
}

func runProve(ctx context.Context, r Request) (a Answer, err error) {
	assume := r.Options["assume"]
	result, err := r.Text(ctx, r.Formula, assume...)
	if errors.Is(err, context.DeadlineExceeded) && r.Form != Passage {
		if claim, _, unread := r.Reader.Among(assume...).ParseImplication(r.Formula); unread == nil {
			result, err = decide.Result{Claim: claim.Relations(), Statement: &claim, Verdict: decide.Undecided, Conditions: []string{}, Reason: "the time ran out"}, nil
			ctx = context.WithoutCancel(ctx)
		}
	}
	var d writeup.Derivation
	if err == nil && (r.has("steps") || r.Form == Passage) {
		d, err = result.Steps(ctx)
	} else if err == nil && r.Form == Document {
		d, err = result.Summary(ctx)
	}
	if err != nil {
		return Answer{}, err
	}
	switch proof := proofSection(d); r.Form {
	case JSON:
		a, err = asJSON(proveJSON{result.Stated().String(), result.Verdict, result.Conditions, result.Counterexample, result.Reason, stepsOf(proof)})
	case Text:
		if a.Text, a.WriteUp = result.String()+"\n", proof; proof.Blocks != nil {
			a.Text += "\n"
		}
	case Passage:
		for i, block := range proof.Blocks[:min(1, len(proof.Blocks))] {
			if first, ok := block.(writeup.Paragraph); ok {
				proof.Blocks[i] = writeup.Paragraph(slices.Concat(writeup.Styled(writeup.Italic, "Proof."), writeup.Words(" "), writeup.Text(first)))
			}
		}
		a.WriteUp.Blocks = []writeup.Block{r.Shown(ctx, result), writeup.Aside(proof.Blocks)}
	default:
		a.WriteUp = d
	}
	a.Claim = &result
	return a, err
}

// proofSection returns the part of a write-up that its first heading starts, if it has one.
func proofSection(d writeup.Derivation) writeup.Derivation {
	for i, block := range d.Blocks {
		if heading, ok := block.(writeup.Heading); ok {
			return writeup.Derivation{Title: heading.Title, Blocks: d.Blocks[i+1:]}
		}
	}
	return writeup.Derivation{}
}

type proveJSON struct {
	Claim          string                `json:"claim"`
	Verdict        decide.Verdict        `json:"verdict"`
	Conditions     []string              `json:"conditions"`
	Counterexample decide.Counterexample `json:"counterexample,omitzero"`
	Reason         string                `json:"reason,omitempty"`
	Steps          []stepJSON            `json:"steps,omitempty"`
}
