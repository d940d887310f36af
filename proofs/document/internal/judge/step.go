package judge

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// proveStep settles a line if it follows from the premises in scope, or only repeats one.
func (j *Judge) proveStep(l *line) bool {
	claim := j.statement(l)
	if len(variables(claim...)) == 0 || l.defines != nil || l.Mark == chain.Congruent || l.Mark == chain.Queried || l.notation.Beyond != notation.Within || l.notation.Doubt != "" {
		return false
	}
	premises := slices.DeleteFunc(j.premisesFor(l, claim, j.inScope(l)), func(p *premise) bool {
		return p.isUnproven || slices.Contains(p.restsOn, l.Position) // a line may have used this one as its condition
	})
	if i := slices.IndexFunc(premises, func(p *premise) bool { return slices.EqualFunc(p.either, claim, isSame) }); i >= 0 && !l.forced {
		l.repeats = premises[i]
		l.settle(NotIdentity, "repeats "+linesAt(l, l.repeats.at))
		return true
	}
	if l.isGiven() {
		return false
	}
	grounds, result := j.follows(l, claim, premises)
	if result.Verdict != proofs.Proved || !j.areNumbers(l, claim, grounds) {
		return false
	}
	isExcluded := func(r expr.Relation) bool { return j.excludes(grounds, []expr.Relation{r}) }
	if len(claim) > 1 && slices.ContainsFunc(j.ownAlternatives(l), isExcluded) {
		l.settle(NotIdentity, "an alternative that is not allowed by "+linesOfPremises(l, grounds))
		return true
	}
	if j.flagIfWeaker(l, claim, grounds) {
		return true
	}
	l.grounds = grounds
	j.verify(l, l.readings[0], claim, result)
	return true
}

// areNumbers reports whether a proof about real numbers will do for a step: its lines
// have one unit at most, and the section does not make their letters something else.
func (j *Judge) areNumbers(l *line, claim []expr.Relation, grounds []*premise) bool {
	isCapital := func(name string) bool { return unicode.IsUpper(rune(name[0])) }
	given := relationsOf(grounds)
	lowersDegree := notation.Degree(sumOf(claim)) < notation.Degree(sumOf(given)) && notation.Degree(sumOf(given)) > 1
	mayBeOther := j.topic.Complex && l.Op == expr.Equal && !slices.ContainsFunc(grounds, func(p *premise) bool { return p.isValue }) ||
		j.topic.Matrices && slices.ContainsFunc(variables(given...), isCapital)
	return len(unitsOf(l, grounds)) <= 1 && j.topic.Moduli == nil && !(lowersDegree && mayBeOther)
}

// unitsOf returns the distinct units of a line and some premises.
func unitsOf(l *line, premises []*premise) []string {
	units := slices.Clone(l.notation.Units)
	for _, p := range premises {
		units = append(units, p.units...)
	}
	slices.Sort(units)
	return slices.Compact(units)
}

// excludes reports whether some premises seem to leave no point for any of some relations.
func (j *Judge) excludes(premises []*premise, either []expr.Relation) bool {
	return j.locusOf(premises, either...).Try(either...).Held == 0 && !canHold(append(slices.Clip(premises), &premise{either: either})...)
}

func isSame(a, b expr.Relation) bool {
	return a.Equal(b) || a.Equal(expr.Relation{Left: b.Right, Op: b.Op.Flip(), Right: b.Left})
}

// isGiven reports whether the text lays a line down, so that it is no step even if it follows.
func (l *line) isGiven() bool { return (l.joint == prose.Given || l.run.first.isNew) && !l.continues() }

// premisesFor returns those of some premises, and of the conditions that come after a
// line, on which it may rest.
func (j *Judge) premisesFor(l *line, claim []expr.Relation, premises []*premise) []*premise {
	reach := longReach
	if (l.intro == prose.Unmarked || l.intro == prose.Posed) && !l.continues() {
		reach = shortReach
	}
	premises = slices.DeleteFunc(slices.Clone(premises), func(p *premise) bool {
		return j.passage-p.passage > reach || l.forced && !p.definesLetter() || p.run == l.run.Chain || j.standsApart(l, p) ||
			l.intro == prose.Posed && p.isValue && !l.continues()
	})
	// A value makes too many slips vanish. One from another sentence counts only for
	// a line that works something out, and so has such letters on one side at most.
	var valued []string
	isEarlierValue := func(p *premise) bool {
		return p.isValue && (p.passage != j.passage || p.sentence != l.words.Sentence || l.intro == prose.Adjacent)
	}
	for _, p := range premises {
		if isEarlierValue(p) {
			valued = append(valued, p.names...)
		}
	}
	if r := claim[0]; overlap(valued, r.Left.Variables()) && overlap(valued, r.Right.Variables()) {
		premises = slices.DeleteFunc(premises, isEarlierValue)
	}
	if len(premises) > 0 && !premises[0].isValue && len(premises[0].either) == 1 && len(j.history) > 0 && premises[0] == j.history[len(j.history)-1] {
		if derived, ok := notation.Differentiated(j.ctx, premises[0].either[0], claim[0]); ok && isSmall(derived) {
			p := *premises[0]
			p.either, p.names = []expr.Relation{derived}, unknowns(variables(derived))
			premises = slices.Insert(premises, 0, &p)
		}
	}
	return connected(unknowns(variables(claim...)), slices.Concat(j.conditionsAfter(l), premises))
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

// follows looks for premises from which a claim follows: one of the nearest alone, or
// as many as agree, with or without those that are flagged. It returns the fewest that
// will do. The verdict is Undecided if the claim seems to follow and is not proved, and
// otherwise Refuted.
func (j *Judge) follows(l *line, claim []expr.Relation, premises []*premise) ([]*premise, proofs.Result) {
	failed := proofs.Result{Verdict: proofs.Refuted}
	if len(premises) == 0 || hasFreeLetter(claim, premises) {
		return nil, failed
	}
	var candidates [][]*premise
	for _, p := range premises[:min(len(premises), maxPremises)] {
		if !hasFreeLetter(claim, []*premise{p}) {
			candidates = append(candidates, []*premise{p})
		}
	}
	if sound := slices.DeleteFunc(slices.Clone(premises), func(p *premise) bool { return p.isFlagged }); len(sound) > 1 && len(sound) < len(premises) {
		candidates = append(candidates, sound)
	}
	if len(premises) > 1 {
		candidates = append(candidates, premises)
	}
	proofsLeft := 2
	for _, candidate := range candidates {
		grounds, locus := j.agreeing(candidate, claim)
		if !l.seemsToHold(claim, locus) {
			continue
		}
		grounds = fewest(grounds, func(rest []*premise) bool {
			return !hasFreeLetter(claim, rest) && l.seemsToHold(claim, j.locusOf(rest, claim...))
		})
		if !j.locusOf(grounds, claim...).Real {
			return grounds, proofs.Result{Verdict: proofs.Undecided}
		}
		if result := j.decideStep(l, claim, grounds); result.Verdict != proofs.Refuted {
			return grounds, result
		}
		if proofsLeft--; proofsLeft == 0 {
			break
		}
	}
	return nil, failed
}

// hasFreeLetter reports whether a claim has a letter that no premise has, and that cannot cancel.
func hasFreeLetter(claim []expr.Relation, premises []*premise) bool {
	r := claim[0]
	return len(claim) == 1 && r.Op == expr.Equal && slices.ContainsFunc(unknowns(variables(r)), func(name string) bool {
		return !slices.ContainsFunc(premises, func(p *premise) bool { return slices.Contains(p.names, name) }) &&
			(r.Left.Unfold().Equal(expr.Var(name)) && !r.Right.Has(name) || r.Right.Unfold().Equal(expr.Var(name)) && !r.Left.Has(name))
	})
}

// seemsToHold reports whether a claim holds on a locus. A link of a chain must do
// so for a better reason than that both its sides vanish there.
func (l *line) seemsToHold(claim []expr.Relation, locus probe.Locus) bool {
	r := claim[0]
	if !locus.Try(claim...).Holds() {
		return false
	}
	rewrites := (l.inChain() || l.words.Asserted()) && r.Op == expr.Equal && slices.Equal(r.Left.Variables(), r.Right.Variables())
	return !rewrites || !locus.Try(expr.Relation{Left: r.Left, Op: expr.Equal}).Holds()
}

// fewest drops premises, the farthest first, as long as the rest are enough.
func fewest(premises []*premise, enough func([]*premise) bool) []*premise {
	for i := len(premises) - 1; i >= 0 && len(premises) > 1; i-- {
		if rest := slices.Delete(slices.Clone(premises), i, i+1); enough(rest) {
			premises = rest
		}
	}
	return premises
}

// decideStep decides whether one of some relations holds wherever the premises do.
func (j *Judge) decideStep(l *line, claim []expr.Relation, premises []*premise) proofs.Result {
	var given []expr.Statement
	for _, p := range premises {
		given = append(given, anyOf(p.either))
	}
	all := slices.Concat(claim, relationsOf(premises))
	return j.decide(anyOf(claim), all, relevant(l.assumed, expr.Relation{Left: sumOf(all)}), given...)
}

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
	if len(s.names) == 0 || j.items[l.Item].Kind == markup.Aside || l.defines != nil || l.Mark != chain.Unmarked || (l.intro == prose.Given || l.isSupposed() || l.run.first.isNew) && !l.continues() {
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
	if i < 0 || !s.locus.Real || s.locus.Try(s.claim...).Held+s.locus.Try(s.claim...).Failed == 0 {
		return s, false
	}
	if s.source = s.premises[i]; s.locus.Try(s.claim...).Holds() && l.notation.Beyond != notation.Within {
		return s, false
	}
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

// isTied reports whether a step has functions with laws that the prover does not know.
func (s step) isTied(premises []*premise) bool {
	all := slices.Concat(s.claim, relationsOf(premises))
	return notation.Tied(all...) != "" || s.Op != expr.Equal && len(s.names) < len(variables(s.claim...))
}
