package judge

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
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

// presentedAsStep says how plainly the text has a line follow from the lines before it.
func (j *Judge) presentedAsStep(s step) presentation {
	isNext := j.isNext(s, s.source)
	// Under a step, or under a problem in one unknown, a line goes on with the working.
	isWorking := isNext && (s.source.isStep || s.source.isSolving && len(s.names) == 1) && !s.source.isValue
	switch {
	case s.continues():
		return j.presentedAsLink(s)
	case s.alone && !s.source.isSolving:
		return unclaimed
	case j.isPassedOver(s):
		return claimed
	}
	switch s.intro {
	case prose.Derived:
		return claimedIf(isNext)
	case prose.Substituted, prose.Concluded:
		return claimedIf(isWorking && s.run.Joint == chain.Implies)
	case prose.Adjacent:
		if (isNext || s.leader != nil && s.leader.grounds != nil) && !j.isInList(s) {
			return claimedIf(isWorking)
		}
	case prose.Posed:
		if isWorking && s.source.isStep || isSolved(s.claim[0]) && len(s.names) > 1 {
			return implied
		}
	case prose.Unmarked:
		if isNext && s.source.isSolving && j.items[s.Item].Kind == markup.Display && !j.isInList(s) {
			return implied
		}
	}
	return unclaimed
}

func claimedIf(plainly bool) presentation {
	if plainly {
		return claimed
	}
	return implied
}

// presentedAsLink says how plainly a later link of a chain draws on the lines before it.
// It does not if it sets a formula to 0, or works out anew one that had another value.
func (j *Judge) presentedAsLink(s step) presentation {
	r := s.claim[0]
	isUsedAgain := slices.ContainsFunc(j.recent(), func(p *premise) bool {
		return p.run != s.run.Chain && p.either[0].Left.Equal(r.Left) && !isVariable(r.Left)
	})
	if s.Resumed || r.Right.Equal(expr.Int(0)) || isUsedAgain && s.intro != prose.Adjacent || s.intro == prose.Transformed && s.run.first.Status != Verified {
		return unclaimed
	}
	return implied
}

// isInList reports whether a line under a given looks like the next of a list, as exercises
// and the equations of a system do. No line after it then goes on from it, and either
// it has the same form as the one above, or a third fits no better.
func (j *Judge) isInList(s step) bool {
	if s.source.isStep {
		return false
	}
	if next := j.nextOfSameKind(s); next != nil {
		return !j.locusOf([]*premise{{either: s.claim}}, next...).Try(next...).Holds()
	}
	return s.source.isBeside && slices.Equal(s.names, s.source.names) || !s.source.isValue && sameForm(s.claim[0].Difference(), s.source.either[0].Difference())
}

// nextOfSameKind returns the statement that comes after a step with no words or with those of algebra, if it has the same letters.
func (j *Judge) nextOfSameKind(s step) []expr.Relation {
	group := alternativesOf(s.run.first)
	next := group[len(group)-1].run.last.follower
	if next == nil || next.Status != pending || next.joint != prose.Adjacent && next.joint != prose.Derived && next.run.Joint != chain.Implies {
		return nil
	}
	claim := j.statement(next)
	if !slices.Equal(unknowns(variables(claim...)), s.names) || (claim[0].Op == expr.Equal) != (s.Op == expr.Equal) {
		return nil
	}
	return claim
}

// isPassedOver reports whether the next line is a step that follows from the premises
// of this one, and not from this one. The working then runs through a line that does not fit.
func (j *Judge) isPassedOver(s step) bool {
	claim := j.nextOfSameKind(s)
	isRepeat := func(p *premise) bool { return slices.EqualFunc(p.either, claim, isSame) }
	if claim == nil || s.joint == prose.And || slices.ContainsFunc(s.premises, isRepeat) || j.isSpecialCase(s) {
		return false
	}
	return j.locusOf(s.premises, claim...).Try(claim...).Holds() && j.locusOf([]*premise{{either: s.claim}}, claim...).Try(claim...).Failed > 0
}

// isSolved reports whether r has a letter, or a power of one, alone on its left.
func isSolved(r expr.Relation) bool {
	left := r.Left
	if left.Kind() == expr.KindPow {
		left = left.Arg(0)
	}
	return isVariable(left) && !r.Right.Has(left.Name())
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
		return j.isNext(s, nearest) && s.joint != prose.And && (isUnfinished && (s.intro == prose.Adjacent || s.intro == prose.Derived) || nearest.isStep && s.intro == prose.Concluded && nearest.passage == j.passage)
	case s.continues():
		return true
	}
	isWorkedOut := len(r.Right.Variables()) == 0 && !r.Right.Equal(expr.Int(0)) && r.Op == expr.Equal
	return isWorkedOut && (s.intro == prose.Substituted || s.intro == prose.Concluded) && j.isNext(s, nearest)
}

// isSpecialCase reports whether a step says more than its source, as x = 6 does after x² = 6x.
func (j *Judge) isSpecialCase(s step) bool {
	own := j.locusOf([]*premise{j.premiseOf(s.line, s.claim...)}, s.source.either...)
	return subset(s.names, s.source.names) && own.Try(s.source.either...).Holds() && (s.Op == expr.Equal || hasBranches(s.source.either[0]))
}

// hasBranches reports whether the solutions of an inequality may lie in several pieces.
func hasBranches(r expr.Relation) bool {
	return count(r, expr.KindAbs) > 0 || notation.Degree(r.Difference()) > 1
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
	own := j.locusOf([]*premise{{either: s.claim}})
	later := s.run.last.follower
	for i := 0; later != nil && i < maxHistory; i, later = i+1, later.follower {
		if later.readings != nil && slices.Equal(variables(later.relation()), s.names) && !own.Try(later.readings[0].cases...).Holds() {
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
	return parts(repaired) >= 7 && !vanishes && try(repaired) != holds && (!slices.ContainsFunc(s.premises, isCopy) || parts(repaired) >= 20 && s.intro != prose.Adjacent)
}

// likelyRepair is like repairStep, for premises that may leave only a point or two. Almost
// any numeral can be fitted to those, so it keeps only a repair that is likely to undo the slip.
func (j *Judge) likelyRepair(s step, premises []*premise) *slip.Repair {
	repair, _ := j.repairStep(s, premises)
	if r := s.claim[0]; repair != nil && r.Op == expr.Equal && !notation.IsNumeral(r.Right) && !isValue(r) && j.locusOf(premises, r).HasFewValues(r.Left) && !s.continues() {
		return nil
	}
	return repair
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
