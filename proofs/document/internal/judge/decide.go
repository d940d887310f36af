package judge

import (
	"context"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// decide proves or refutes a reading. A failure of any kind is Undecided. A text
// takes for granted that its sums have a term, whatever else it assumes.
func (j *Judge) decide(r reading, assumed []expr.Relation) proofs.Result {
	ctx, cancel := context.WithTimeout(j.ctx, maxTime)
	defer cancel()
	result, err := proofs.Decide(ctx, r.cases, append(decide.Ranges(r.cases[0]), assumed...))
	switch {
	case ctx.Err() != nil && result.Verdict != proofs.Proved && result.Verdict != proofs.Refuted:
		return proofs.Result{Verdict: proofs.Undecided, Reason: "it takes more than " + maxTime.String()}
	case err != nil:
		return proofs.Result{Verdict: proofs.Undecided, Reason: message(err)}
	}
	return result
}
