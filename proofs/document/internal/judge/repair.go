package judge

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/internal/probe"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// bestReading returns a reading of a claim that one edit repairs, with the
// repair, or else the first. Of its cases it keeps one that fails.
func (j *Judge) bestReading(c *claim) (reading, *slip.Repair) {
	var first reading
	for i, r := range c.readings {
		if k := slices.IndexFunc(r.cases, func(one expr.Relation) bool { return probe.Try(one).Failed > 0 }); k >= 0 {
			r.cases = r.cases[k : k+1]
		}
		if i == 0 {
			first = r
		}
		if !c.forced && (c.definesAnew() || j.trust(c, r) == NotIdentity) {
			continue // no repair would count, and the search is most of the work
		}
		if repair := j.repair(c, r); repair != nil {
			return r, repair
		}
	}
	return first, nil
}

// isIdentity reports whether r is proved under the assumptions of a claim.
func (j *Judge) isIdentity(c *claim, r expr.Relation) bool {
	return j.decide(only(r), relevant(c.assumed, r)).Verdict == proofs.Proved
}

// repair returns a proved repair of a reading, or nil.
func (j *Judge) repair(c *claim, r reading) *slip.Repair {
	relation := r.cases[0]
	left, right := relation.Left.Variables(), relation.Right.Variables()
	// An edit brings in no variable, so one that a side lacks has to cancel in the other.
	cancels := count(relation.Difference(), expr.KindVariable) > len(variables(relation)) &&
		!(len(right) == 0 && slip.Collected(relation.Left)) && !(len(left) == 0 && slip.Collected(relation.Right))
	if c.Op != expr.Equal || len(left)+len(right) > 0 && !cancels {
		return nil
	}
	if _, isResult := relation.Right.Rat(); isResult {
		if value, ok := j.value(relation.Left); ok {
			return new(slip.Evaluated(relation, value))
		}
	}
	tries := 0
	for repair := range slip.Repairs(relation) {
		// In plain arithmetic the left side is the question, and is not to be changed.
		if len(left)+len(right) == 0 && !isNumeral(relation.Left) && repair.Relation.Right.Equal(relation.Right) {
			continue
		}
		if j.isIdentity(c, repair.Relation) {
			return &repair
		}
		if tries++; tries == 4 {
			break
		}
	}
	if len(left) > 0 && slices.Equal(left, right) && probe.Alike(relation) {
		if difference, ok := j.difference(relation); ok {
			if repair, ok := slip.Restored(relation, difference); ok && j.isIdentity(c, repair.Relation) {
				return &repair
			}
		}
	}
	return nil
}
