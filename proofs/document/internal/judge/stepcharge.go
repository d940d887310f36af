package judge

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// chargeAsStep returns the case against a line if it was meant to follow from its premises.
func (j *Judge) chargeAsStep(s step) charge {
	c := charge{status: NotIdentity, reading: s.readings[0], claim: s.claim, premises: s.premises}
	shown := j.presentedAsStep(s)
	if shown == unclaimed {
		return c
	}
	how := unrelated
	if against := j.contradicting(s); against != nil {
		if c.premises = against; j.isMeantToAgree(s, against) {
			how = impossible
			c.repair = j.likelyRepair(s, against)
		}
	} else if j.isSpecialCase(s) {
		if c.lost = j.losesSolutions(s); c.lost {
			how, c.premises = impossible, []*premise{s.source}
		}
	} else if repair, grounds := j.repairStep(s, s.premises); repair != nil && j.isTelling(s, repair.Relation) {
		how, c.repair, c.premises = nearMiss, repair, grounds
	} else if (j.isNext(s, s.source) || j.isPassedOver(s)) && !s.continues() && slices.Equal(s.names, s.source.names) && j.isOfItsKind(s) {
		how, c.repair, c.premises = alike, repair, slices.DeleteFunc(slices.Clone(s.premises), func(p *premise) bool { return p.run != s.source.run })
	}
	if !s.isTied(c.premises) {
		c.status = verdicts[shown][how]
	}
	return c
}

// contradicting returns the fewest premises under which a step is proved to hold nowhere, if there are any.
func (j *Judge) contradicting(s step) []*premise {
	excludes := func(premises []*premise) bool { return j.excludes(premises, s.claim) }
	if !excludes(s.premises) || !j.locusOf([]*premise{{either: s.claim}}).Real {
		return nil
	}
	against := fewest(s.premises, excludes)
	// Equations that miss each other only in the real numbers may be about complex ones.
	if s.Op == expr.Equal && areEquations(against) && !j.locusOf(against, s.claim...).HasFewValues(s.claim[0].Difference()) && len(s.claim) == 1 {
		return nil
	}
	for _, r := range s.claim {
		if r.Op = r.Op.Not(); j.decideStep(s.line, []expr.Relation{r}, against).Verdict != proofs.Proved {
			return nil
		}
	}
	return against
}

func areEquations(premises []*premise) bool {
	return !slices.ContainsFunc(premises, func(p *premise) bool { return p.either[0].Op != expr.Equal })
}

// isMeantToAgree reports whether the premises that a step contradicts are part of
// the same working. A letter that has its value is free to start on another.
func (j *Judge) isMeantToAgree(s step, against []*premise) bool {
	nearest := against[0]
	if j.passage-nearest.passage > shortReach || slices.ContainsFunc(against, func(p *premise) bool { return p.isFlagged }) {
		return false
	}
	if j.isPassedOver(s) {
		return true
	}
	if s.Op == expr.Equal && !areEquations(against) {
		return false // an end of an interval, or a solution that is yet to be rejected
	}
	if slices.ContainsFunc(against, func(p *premise) bool {
		return !p.isValue && (!isSolved(p.either[0]) || s.Op == expr.Equal)
	}) {
		return true
	}
	r, earlier := s.claim[0], nearest.either[0]
	switch {
	case isValue(r) || isSolved(r):
		isUnfinished := !notation.IsNumeral(earlier.Right) && !notation.IsNumeral(earlier.Left)
		finishes := isUnfinished && (s.intro == prose.Adjacent || s.intro == prose.Derived)
		restates := nearest.isStep && s.intro == prose.Concluded && nearest.passage == j.passage
		return (finishes || restates) && j.isNext(s, nearest) && s.joint != prose.And
	case s.continues():
		return true
	}
	isWorkedOut := len(r.Right.Variables()) == 0 && !r.Right.Equal(expr.Int(0)) && r.Op == expr.Equal
	return isWorkedOut && (s.intro == prose.Substituted || s.intro == prose.Concluded) && j.isNext(s, nearest)
}

// isSpecialCase reports whether a step says more than its source, as x = 6 does after x² = 6x.
func (j *Judge) isSpecialCase(s step) bool {
	return subset(s.names, s.source.names) && j.seemsToFollow(s.source.either, s.claim) && (s.Op == expr.Equal || hasBranches(s.source.either[0]))
}

// losesSolutions reports whether a special case is given as all that solves its source, with no word on the rest.
func (j *Judge) losesSolutions(s step) bool {
	source := s.source.either[0]
	isAllowed := j.restricted > 0 && j.passage-j.restricted <= longReach/2
	isFactor := source.Left.Kind() == expr.KindMul && s.claim[0].Right.Equal(expr.Int(0)) && !isValue(s.claim[0])
	switch {
	case len(s.source.names) > 1 || len(s.source.either) > 1 || source.Op&expr.Equal != s.Op&expr.Equal:
		return false
	case !j.isNext(s, s.source) || s.joint == prose.And || s.run.isListed || isAllowed || j.isTakenUp(s):
		return false
	}
	return s.words.Cancels() || s.source.isSolving && !isFactor
}

// isTakenUp reports whether a later line of the passage has a solution that a step leaves out.
func (j *Judge) isTakenUp(s step) bool {
	later := s.run.last.follower
	for i := 0; later != nil && i < maxHistory; i, later = i+1, later.follower {
		if later.readings != nil && slices.Equal(variables(later.relation()), s.names) && !j.seemsToFollow(later.readings[0].cases, s.claim) {
			return true
		}
	}
	return false
}

// isOfItsKind reports whether a step has the form of its source, so that it is not the next equation of a system.
func (j *Judge) isOfItsKind(s step) bool {
	if (s.Op == expr.Equal) != (s.source.either[0].Op == expr.Equal) || s.Op == expr.NotEqual || alternativesOf(s.run.first)[0].joint == prose.And {
		return false
	}
	return len(s.names) == 1 || s.Op == expr.Equal && len(s.source.either) == 1
}

// isTelling reports whether it would be a strange chance that an edit gives this
// relation, had the step been meant as a new equation.
func (j *Judge) isTelling(s step, repaired expr.Relation) bool {
	isCopy := func(p *premise) bool {
		same := func(a, b expr.Expr) bool { return slip.Trivial(expr.Relation{Left: a, Right: b}) }
		r := p.either[0]
		return same(repaired.Left, r.Left) && same(repaired.Right, r.Right) || same(repaired.Left, r.Right) && same(repaired.Right, r.Left)
	}
	vanishes := s.locus.Try(expr.Relation{Left: repaired.Left, Op: expr.Equal}).Holds() && !repaired.Right.Equal(expr.Int(0))
	if s.Op != expr.Equal && (repaired.Op != s.Op || !j.isNext(s, s.source) || s.source.either[0].Op == expr.Equal || s.joint == prose.And) {
		return false
	}
	// A short line is often one edit from another by chance, and so is the next equation of a system.
	isLong := parts(repaired) >= 20 && s.intro != prose.Adjacent
	return parts(repaired) >= 7 && !vanishes && try(repaired) != holds && (isLong || !slices.ContainsFunc(s.premises, isCopy))
}

// isTied reports whether a step has functions with laws that the prover does not know.
func (s step) isTied(premises []*premise) bool {
	all := slices.Concat(s.claim, relationsOf(premises))
	return notation.Tied(all...) != "" || s.Op != expr.Equal && len(s.names) < len(variables(s.claim...))
}
