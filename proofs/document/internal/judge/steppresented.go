package judge

// Whether the text presents a line as a step, and from which lines.

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// A step is a line that fails, with the premises from which the text has it follow.
type step struct {
	*line
	claim    []expr.Relation
	names    []string
	premises []*premise // that agree, the nearest first
	locus    probe.Locus
	source   *premise // the nearest that has one of its letters
}

// asStep returns a line as a step, if the text can be taken to draw it from the lines just before it.
func (j *Judge) asStep(l *line) (step, bool) {
	s := step{line: l, claim: j.statement(l)}
	s.names = unknowns(variables(s.claim...))
	isLaidDown := (l.intro == prose.Given || l.isSupposed() || l.run.first.isNew) && !l.continues()
	if len(s.names) == 0 || isLaidDown || j.items[l.Item].Kind == markup.Aside || l.defines != nil || l.Mark != chain.Unmarked {
		return s, false
	}
	group := alternativesOf(l.run.first)
	premises := j.premisesFor(l, s.claim, j.inScope(l))
	if len(premises) == 0 || slices.ContainsFunc(group, (*line).isFlagged) {
		return s, false
	}
	s.premises, s.locus = j.agreeing(premises, s.claim)
	for !s.locus.Real && len(s.premises) > 1 { // a counterexample has to be real
		s.premises = s.premises[:len(s.premises)-1]
		s.locus = j.locusOf(s.premises, s.claim...)
	}
	i := slices.IndexFunc(s.premises, func(p *premise) bool { return overlap(p.names, s.names) && !s.isSideCondition(p) })
	seen := s.locus.Try(s.claim...)
	if i < 0 || !s.locus.Real || seen.Held+seen.Failed == 0 || seen.Holds() && l.notation.Beyond != notation.Within {
		return s, false
	}
	s.source = s.premises[i]
	// Of some alternatives, the one at fault is the first that the premises do not allow, or else the last.
	fault := slices.IndexFunc(group, func(a *line) bool { return a.readings != nil && s.locus.Try(a.readings[0].cases...).Held == 0 })
	if len(group) > 1 && l.prev == nil && l != group[(fault+len(group))%len(group)] {
		return s, false
	}
	return s, j.passage-s.source.passage <= shortReach && !j.isUnreadSince(s.source, s) && !s.source.isFlagged
}

// isSideCondition reports whether a premise is one that a step may use, but is no form of.
func (s step) isSideCondition(p *premise) bool {
	return p.either != nil && (p.either[0].Op == expr.NotEqual || s.Op == expr.Equal && p.either[0].Op != expr.Equal)
}

// isUnreadSince reports whether a line after a premise could not be read, and may be what a step comes from.
func (j *Judge) isUnreadSince(p *premise, s step) bool {
	for _, later := range slices.Backward(j.history) {
		if later.at == p.at && later.either != nil {
			break
		}
		mentions := func(name string) bool { return strings.Contains(later.text, name[:1]) }
		if later.text != "" && later.run != s.run.Chain && slices.ContainsFunc(s.names, mentions) {
			return true
		}
	}
	return false
}

// isNext reports whether a step comes right after a premise, but for lines that go with either of them.
func (j *Judge) isNext(s step, p *premise) bool {
	for _, last := range slices.Backward(j.history) {
		if last.run == p.run {
			return true
		} else if last.run != s.run.Chain && s.joint != prose.And && !s.isSideCondition(last) && !(last.isValue && s.intro == prose.Substituted) {
			return false
		}
	}
	return false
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
	isOtherWork := isUsedAgain && s.intro != prose.Adjacent || s.intro == prose.Transformed && s.run.first.Status != Verified
	if s.Resumed || isOtherWork || r.Right.Equal(expr.Int(0)) {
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
		return !j.seemsToFollow(next, s.claim)
	}
	isThird := s.source.isBeside && slices.Equal(s.names, s.source.names)
	return isThird || !s.source.isValue && sameForm(s.claim[0].Difference(), s.source.either[0].Difference())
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
