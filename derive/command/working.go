package command

import (
	"bytes"
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A stepJSON is a fact as it encodes itself, and the school rule that it uses.
type stepJSON struct {
	Formula expr.Relation `json:"formula"`
	Rule    string        `json:"rule"`
	Method  string        `json:"method,omitempty"`
	kernel.Scope
}

func stepsOf(d writeup.Derivation) (steps []stepJSON) {
	for _, s := range d.Steps() {
		steps = append(steps, stepJSON{s.Fact.Relation().Map(expr.Expr.Unfold), s.Rule(), s.Method, s.Fact.Scope().Unfold()})
	}
	return steps
}

// withWorking answers with the working of a result. In JSON, that is the result's
// object with one more key. Text starts with the formula in place of a title.
func (r Request) withWorking(result Result, formula string, d writeup.Derivation) (Answer, error) {
	switch r.Form {
	case Text:
		return Answer{Text: formula + "\n\n", WriteUp: writeup.Derivation{Blocks: d.Blocks}}, nil
	case JSON:
		own, err := asJSON(result)
		if err != nil {
			return Answer{}, err
		}
		steps, err := asJSON(struct {
			Steps []stepJSON `json:"steps"`
		}{stepsOf(d)})
		return Answer{JSON: slices.Concat(bytes.TrimSuffix(own.JSON, []byte("\n}\n")), []byte(","), steps.JSON[1:])}, err
	}
	return Answer{WriteUp: d}, nil
}

// undecided answers that nothing was found for a formula. The sentence is a template for
// the formula and the reason.
func (r Request) undecided(ctx context.Context, formula writeup.Text, sentence string, result decide.Result) (a Answer, err error) {
	switch r.Form {
	case JSON:
		a, err = asJSON(struct {
			Formula string         `json:"formula"`
			Verdict decide.Verdict `json:"verdict"`
			Reason  string         `json:"reason"`
		}{formula.String(), result.Verdict, result.Reason})
	case Text:
		a.Text = fmt.Sprintf("%s\nundecided: %s\n", formula, result.Reason)
	default:
		b := writeup.NewBuilder(ctx, "Undecided")
		b.Say(sentence, formula, writeup.Words(result.Reason))
		a, err = asWriteUp(b.Done())
	}
	a.Claim = &result
	return a, err
}
