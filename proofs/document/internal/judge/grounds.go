package judge

// The grounds of a step are the premises that it rests on. These are the ones that it may choose from.

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
)

// premisesFor returns those of some premises, and of the conditions that come after a
// line, on which it may rest.
func (j *Judge) premisesFor(l *line, claim []expr.Relation, premises []*premise) []*premise {
	premises = slices.DeleteFunc(slices.Clone(premises), func(p *premise) bool { return !j.mayRestOn(l, p) })
	premises = j.withDerivative(j.withoutIdleValues(l, claim[0], premises), claim[0])
	return connected(unknowns(variables(claim...)), slices.Concat(j.conditionsAfter(l), premises))
}

func (j *Judge) mayRestOn(l *line, p *premise) bool {
	reach, isPosed := longReach, l.intro == prose.Posed && !l.continues()
	if isPosed || l.intro == prose.Unmarked && !l.continues() {
		reach = shortReach
	}
	switch {
	case j.passage-p.passage > reach, p.run == l.run.Chain, j.standsApart(l, p):
		return false
	case l.forced && !p.definesLetter(), isPosed && p.isValue:
		return false
	}
	return true
}

// withoutIdleValues drops the values from other sentences, unless a claim works something out
// and so has their letters on one side at most. A value such as x = 0 makes too many slips vanish.
func (j *Judge) withoutIdleValues(l *line, claim expr.Relation, premises []*premise) []*premise {
	isEarlierValue := func(p *premise) bool {
		return p.isValue && (p.passage != j.passage || p.sentence != l.words.Sentence || l.intro == prose.Adjacent)
	}
	var valued []string
	for _, p := range premises {
		if isEarlierValue(p) {
			valued = append(valued, p.names...)
		}
	}
	if overlap(valued, claim.Left.Variables()) && overlap(valued, claim.Right.Variables()) {
		return slices.DeleteFunc(premises, isEarlierValue)
	}
	return premises
}

// withDerivative adds the derivative of the line just before a claim, if the claim has derivatives and that line has none.
func (j *Judge) withDerivative(premises []*premise, claim expr.Relation) []*premise {
	if len(premises) == 0 || premises[0] != j.history[len(j.history)-1] || premises[0].isValue || len(premises[0].either) > 1 {
		return premises
	}
	derived, ok := notation.Differentiated(j.ctx, premises[0].either[0], claim)
	if !ok || !isSmall(derived) {
		return premises
	}
	p := *premises[0]
	p.either, p.names = []expr.Relation{derived}, unknowns(variables(derived))
	return slices.Insert(premises, 0, &p)
}

// standsApart reports whether a line of a plain file is kept from a premise. Such
// lines are claims of their own, except in the solving of an equation.
func (j *Judge) standsApart(l *line, p *premise) bool {
	return j.items[l.Item].Kind == markup.Claim && (p.passage != j.passage || !p.isSolving && (p.at.Line != l.Line || l.alone))
}

// conditionsAfter returns the conditions that follow a line in its sentence, as in "|t| = t for t > 0".
// It returns none if they are several cases, of which a proof would cover only one.
func (j *Judge) conditionsAfter(l *line) (conditions []*premise) {
	next := l.run.last.follower
	if next == nil || !next.words.Qualifies() || l.alone || l.forced {
		return nil
	}
	for first := next.run; next != nil && len(conditions) < maxPremises && (next.run == first || next.joint == prose.And); next = next.follower {
		if either := j.statement(next); either != nil && !next.isIdentity && next.defines == nil && next.Status == pending && next.Mark == chain.Unmarked {
			for _, r := range j.alongWith(next, either[0]) {
				conditions = append(conditions, j.premiseOf(next, r))
			}
			conditions = append(conditions, j.premiseOf(next, either...))
		}
	}
	if next != nil && next.words.IsAnotherCondition() || len(conditions) > 1 && !canHold(conditions...) {
		return nil
	}
	return conditions
}

// connected returns the premises that bear on some names, at first or second hand, in their order.
func connected(names []string, premises []*premise) []*premise {
	names = slices.Clone(names)
	for range 2 {
		for _, p := range premises {
			if overlap(p.names, names) {
				names = append(names, slices.DeleteFunc(slices.Clone(p.names), func(name string) bool { return slices.Contains(names, name) })...)
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(premises), func(p *premise) bool { return !overlap(p.names, names) })
}
