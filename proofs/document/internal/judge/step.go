package judge

import (
	"slices"
	"unicode"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// proveStep settles a line if it follows from the premises in scope, or only repeats one.
func (j *Judge) proveStep(l *line) bool {
	claim := j.statement(l)
	isAsRead := l.Mark != chain.Congruent && l.Mark != chain.Queried && l.notation.Beyond == notation.Within && l.notation.Doubt == ""
	if len(variables(claim...)) == 0 || l.defines != nil || !isAsRead {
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
	lowersDegree := notation.Degree(sumOf(given)) > max(1, notation.Degree(sumOf(claim)))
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
