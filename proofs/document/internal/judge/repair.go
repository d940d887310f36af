package judge

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/internal/probe"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// repair returns one edit that is proved to make a relation an identity, or nil.
func (j *Judge) repair(l *line, r expr.Relation) *slip.Repair {
	isIdentity := func(r expr.Relation) bool {
		return j.decideAll([]expr.Relation{r}, relevant(l.assumed, r)).Verdict == proofs.Proved
	}
	left, right := r.Left.Variables(), r.Right.Variables()
	// An edit brings in no variable, so one that a side lacks has to cancel in the other.
	cancels := occurrences(r) > len(variables(r)) && !(len(right) == 0 && slip.Collected(r.Left)) && !(len(left) == 0 && slip.Collected(r.Right))
	if r.Op != expr.Equal || len(left)+len(right) > 0 && !cancels {
		return nil
	}
	if _, isResult := r.Right.Rat(); isResult {
		if value, ok := j.value(r.Left); ok {
			return new(slip.Evaluated(r, value))
		}
	}
	edits := slip.Repairs(r)
	if len(notation.Laws(r)) > 0 {
		edits = slip.RepairsOn(samplesFor(r), r)
	}
	tries := 0
	for repair := range edits {
		// In plain arithmetic the left side is the question, and is not to be changed.
		if len(left)+len(right) == 0 && !notation.IsNumeral(r.Left) && repair.Relation.Right.Equal(r.Right) {
			continue
		}
		if isIdentity(repair.Relation) {
			return &repair
		}
		if tries++; tries == 4 {
			break
		}
	}
	if len(left) > 0 && sidesAlike(r) && probe.Alike(r) {
		if difference, ok := j.difference(r); ok {
			if repair, ok := slip.Restored(r, difference); ok && isIdentity(repair.Relation) {
				return &repair
			}
		}
	}
	return nil
}

// likelyRepair is like repairStep, for premises that may leave only a point or two. Almost
// any numeral can be fitted to those, so it keeps only a repair that is likely to undo the slip.
func (j *Judge) likelyRepair(s step, premises []*premise) *slip.Repair {
	repair, _ := j.repairStep(s, premises)
	r := s.claim[0]
	endsInResult := notation.IsNumeral(r.Right) || isValue(r) || s.continues()
	if repair == nil || r.Op != expr.Equal || endsInResult || !j.locusOf(premises, r).HasFewValues(r.Left) {
		return repair
	}
	return nil
}

// repairStep returns one edit that is proved to make a step follow, and the fewest of
// some premises that it then follows from. It returns nil if it finds none.
func (j *Judge) repairStep(s step, premises []*premise) (*slip.Repair, []*premise) {
	if len(s.claim) > 1 || hasFreeLetter(s.claim, premises) {
		return nil, nil
	}
	r, locus := s.claim[0], j.locusOf(premises, s.claim...)
	edits := slip.RepairsOn(locus, r)
	if r.Op != expr.Equal {
		turned := expr.Relation{Left: r.Left, Op: r.Op.Flip(), Right: r.Right}
		all := []slip.Repair{{Relation: turned, Advice: "change " + r.Op.String() + " to " + turned.Op.String()}}
		// An edit that mends an inequality gives it the boundary of its source.
		boundary := func(r expr.Relation) expr.Relation {
			return expr.Relation{Left: r.Left, Op: expr.Equal, Right: r.Right}
		}
		for repair := range slip.RepairsOn(j.locusOf([]*premise{{either: []expr.Relation{boundary(s.source.either[0])}}}, r), boundary(r)) {
			repair.Relation.Op = r.Op
			all = append(all, repair)
		}
		edits = slices.Values(all)
	}
	for repair := range edits {
		repaired := []expr.Relation{repair.Relation}
		if isValue(r) && !isValue(repair.Relation) || !locus.Try(repaired...).Holds() {
			continue
		}
		grounds := fewest(premises, func(rest []*premise) bool { return j.locusOf(rest, repaired...).Try(repaired...).Holds() })
		if j.decideStep(s.line, repaired, grounds).Verdict == proofs.Proved {
			return &repair, grounds
		}
		break
	}
	return nil, nil
}
