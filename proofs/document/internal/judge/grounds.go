package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// grounds says what the proof of a reading rests on besides algebra.
func (j *Judge) grounds(c *claim, r reading, proof proofs.Result) string {
	reason := []string{"proved"}
	if r.opaque != "" {
		reason[0] += " for any function " + r.opaque
	}
	for _, d := range r.uses {
		reason = append(reason, "using "+d.cite(c))
	}
	if len(proof.Assume) > 0 {
		reason = append(reason, "assuming "+list(proof.Assume))
	}
	if integers := r.cases[0].Difference().Integers(); len(integers) > 0 && r.opaque == "" {
		reason = append(reason, "for integer "+strings.Join(integers, " and "))
	}
	if conditions := j.restrictions(proof); len(conditions) > 0 && r.opaque == "" {
		reason = append(reason, "where "+list(conditions))
	}
	if len(r.cases) > 1 {
		reason = append(reason, "for both signs")
	}
	if r.ambiguous {
		reason = append(reason, "in one of its readings")
	}
	return strings.Join(reason, ", ")
}

// restrictions returns the conditions of a proof that tell the reader
// something: not w² ≥ 0.
func (j *Judge) restrictions(proof proofs.Result) (conditions []expr.Relation) {
	for _, fact := range proof.Facts {
		for _, c := range fact.Conditions() {
			for c.Op == expr.NotEqual && c.Left.Kind() == expr.KindPow && c.Right.Equal(expr.Int(0)) {
				c.Left = c.Left.Arg(0)
			}
			if len(variables(c)) == 0 || slices.ContainsFunc(slices.Concat(conditions, proof.Assume), c.Equal) {
				continue
			}
			if c.Op == expr.NotEqual || try(only(c)) != holds || j.decide(only(c), nil).Verdict != proofs.Proved {
				conditions = append(conditions, c)
			}
		}
	}
	return conditions
}

func list(relations []expr.Relation) string {
	var texts []string
	for _, r := range relations {
		texts = append(texts, r.String())
	}
	return brief(strings.Join(texts, " and "), 200)
}
