package judge

import (
	"context"
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// ranges returns the conditions that the sums of a reading have a term. A text
// takes them for granted.
func ranges(r reading) (conditions []expr.Relation) {
	free := variables(r.cases[0])
	for e := range r.cases[0].Difference().All() {
		if e.Kind() != expr.KindSum {
			continue
		}
		c := expr.Relation{Left: e.Arg(1), Op: expr.GreaterEqual, Right: e.Arg(0)}
		if names := variables(c); len(names) > 0 && subset(names, free) && !slices.ContainsFunc(conditions, c.Equal) {
			conditions = append(conditions, c)
		}
	}
	return conditions
}

// decide proves or refutes a reading. A failure of any kind is Undecided.
func (j *Judge) decide(r reading, assumed []expr.Relation) proofs.Result {
	ctx, cancel := context.WithTimeout(j.ctx, maxTime)
	defer cancel()
	result, err := proofs.Decide(ctx, r.cases, append(ranges(r), assumed...))
	switch {
	case ctx.Err() != nil && result.Verdict != proofs.Proved && result.Verdict != proofs.Refuted:
		return proofs.Result{Verdict: proofs.Undecided, Reason: "it takes more than " + maxTime.String()}
	case err != nil:
		return proofs.Result{Verdict: proofs.Undecided, Reason: message(err)}
	}
	return result
}
