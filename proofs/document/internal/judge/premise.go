package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
)

// A premise is what a line that is no identity adds to the argument.
type premise struct {
	either []expr.Relation // of which one holds; none if the line could not be read
	names  []string
	units  []string
	text   string // of a line that could not be read

	at                markup.Position
	frame             *frame
	passage, sentence int
	run               *chain.Chain
	restsOn           []markup.Position // the later lines that were its conditions

	isValue    bool // it gives a letter a number, as x = 4 does, or only works with that number
	isStep     bool // it was proved, or repeats a line that was
	isSolving  bool // it is a problem to solve, or a step from one
	isBeside   bool // it is a given that stands under another in the same letters
	isFlagged  bool
	isUnproven bool // it is a goal, or a side of it was not read, so nothing is verified from it
	superseded bool // a later line takes its place
}

// definesLetter reports whether a premise gives a letter a formula, as y = 2x does.
func (p *premise) definesLetter() bool {
	r := p.either[0]
	return len(p.either) == 1 && r.Op == expr.Equal && isVariable(r.Left) && isSolved(r) && !p.isStep
}

// How many passages back a line may rest on another: shortReach if nothing says that it does.
const (
	shortReach  = 3
	longReach   = 24
	maxPremises = 8 // that are taken together
)

// alternativesOf returns the lines that are joined to l as alternatives, l among them.
// Values of one letter are alternatives even if "and" joins them.
func alternativesOf(l *line) []*line {
	joined := func(a *line) bool {
		if a.leader == nil || a.prev != nil {
			return false
		}
		b := a.leader.run.first
		return a.joint == prose.Or || a.joint == prose.And && a.Op == expr.Equal && b.Op == expr.Equal && strings.TrimSpace(a.Left.Text) == strings.TrimSpace(b.Left.Text) ||
			a.joint == prose.And && a.Op == expr.Equal && a.readings != nil && b.readings != nil && isValue(a.relation()) && isValue(b.relation()) &&
				slices.Equal(variables(a.relation()), variables(b.relation()))
	}
	group := []*line{l}
	for l.prev == nil && len(group) < maxPremises && joined(group[0]) {
		group = slices.Insert(group, 0, group[0].leader.run.first)
	}
	for next := l.run.last.follower; l.prev == nil && next != nil && len(group) < maxPremises && joined(next); next = next.run.last.follower {
		group = append(group, next)
	}
	return group
}

// mixesAndOr reports whether "and" and "or" both join the lines around a group of
// alternatives, so that it is unclear how far each reaches.
func mixesAndOr(group []*line) bool {
	first, chains, hasOr := group[0], 0, false
	isJoined := func(l *line) bool {
		return l != nil && l.leader != nil && (l.joint == prose.And || l.joint == prose.Or)
	}
	for i := 0; i < maxPremises && isJoined(first); i++ {
		first = first.leader.run.first
	}
	for l := first; l != nil && chains < 2*maxPremises && (l == first || isJoined(l)); l = l.run.last.follower {
		chains, hasOr = chains+1, hasOr || l != first && l.joint == prose.Or
	}
	return hasOr && chains > len(group)
}

// statement returns what a line says together with its alternatives: relations of
// which one holds. It returns none unless all of that is sure to have been read.
func (j *Judge) statement(l *line) (either []expr.Relation) {
	group := alternativesOf(l.run.first)
	if mixesAndOr(group) || len(group) == maxPremises || isHedged(group) || l.prev != nil && len(group) > 1 && l.Op != expr.Equal {
		return nil
	} else if l.prev != nil {
		group = []*line{l}
	}
	for _, a := range group {
		own := j.ownAlternatives(a)
		if own == nil || len(group) > 1 && a.next != nil && a.Op != expr.Equal {
			return nil
		}
		either = append(either, own...)
	}
	if slices.ContainsFunc(either, func(r expr.Relation) bool { return !isSmall(r) }) || len(either) > maxPremises {
		return nil
	}
	return either
}

// isHedged reports whether words make some alternatives only part of what is said, as in "x = 1 or x is even".
func isHedged(group []*line) bool {
	first, last := group[0], group[len(group)-1].run.last
	isInFormula := last.follower != nil && last.follower.Item == last.Item
	return first.words.IsHedgedBefore() || !isInFormula && last.words.IsHedgedAfter() && isValue(first.someRelation()) || last.words.HasOrAfter() && !isInFormula
}

func (l *line) someRelation() expr.Relation {
	if l.readings == nil {
		return expr.Relation{}
	}
	return l.relation()
}

// ownAlternatives returns the relations that one line allows: one, or one for each sign
// of ± or each number listed after it.
func (j *Judge) ownAlternatives(l *line) []expr.Relation {
	beyond := l.notation.Beyond
	switch {
	case l.readings == nil, l.notation.IsAmbiguous && l.Status != Verified, len(l.readings[0].cases) > 1 && !l.notation.Either:
		return nil
	case beyond != notation.Within && beyond != notation.Approximation && beyond != notation.Named:
		return nil
	}
	either, r := slices.Clone(l.readings[0].cases), l.relation()
	for _, side := range l.run.More {
		other, err := j.reader.Side(side)
		switch isNumber := err == nil && len(unknowns(other.Variables())) == 0 && notation.Count(other, expr.KindSymbol) == 0; {
		case isNumber && r.Op == expr.Equal && l.next == nil && l.prev == nil && !strings.Contains(side.Text, `\pm`):
			either = append(either, expr.Relation{Left: r.Left, Op: expr.Equal, Right: other})
		case isNumber || isValue(r):
			return nil
		}
	}
	return either
}

// isValue reports whether r gives a letter a number.
func isValue(r expr.Relation) bool {
	isName := func(e expr.Expr) bool {
		return e.Unfold().Kind() == expr.KindVariable && len(unknowns(e.Variables())) == 1
	}
	isNumber := func(e expr.Expr) bool { return len(unknowns(e.Variables())) == 0 }
	return r.Op == expr.Equal && (isName(r.Left) && isNumber(r.Right) || isName(r.Right) && isNumber(r.Left))
}

// opensSupposition reports whether a line is a condition such as "if x = 0" or "for x > 2".
func (l *line) opensSupposition() bool {
	if l.prev != nil || !l.words.Conditional() || l.readings == nil {
		return false
	}
	return isValue(l.relation()) || l.Op != expr.Equal && !l.words.Qualifies() || l.words.Introduction() == prose.Given && l.leader != nil && !l.words.Qualifies()
}

func (j *Judge) premiseOf(l *line, either ...expr.Relation) *premise {
	p := &premise{
		either: either, names: unknowns(variables(either...)), units: l.notation.Units,
		at: l.Position, frame: j.frame(), passage: j.passage, sentence: l.words.Sentence, run: l.run.Chain,
		isValue: len(either) > 0 && len(unknowns(variables(either...))) == 1, isStep: l.Status == Verified, isFlagged: l.isFlagged(),
		isSolving: l.intro == prose.Posed || slices.ContainsFunc(l.grounds, func(p *premise) bool { return p.isSolving }),
	}
	isWorkedOut := l.grounds != nil && !slices.ContainsFunc(l.grounds, func(p *premise) bool { return !p.isValue })
	for _, r := range either {
		p.isValue = p.isValue && (isValue(r) || isWorkedOut && r.Op == expr.Equal)
	}
	if n := len(j.history); n > 0 && l.intro == prose.Adjacent && !p.isStep && !p.isFlagged {
		p.isBeside = slices.Equal(j.history[n-1].names, p.names)
	}
	for _, ground := range l.grounds {
		if inOrder(ground.at, l.Position) > 0 {
			p.restsOn = append(p.restsOn, ground.at)
		}
	}
	if p.isUnproven = l.run.first.words.IsGoal() && !p.isStep; l.notation.Beyond == notation.Named {
		p.isUnproven, p.text = true, l.typed()
	}
	if earlier := l.repeats; earlier != nil {
		p.isStep, p.isSolving, p.isFlagged = earlier.isStep, p.isSolving || earlier.isSolving, earlier.isFlagged
	}
	return p
}

// state brings what a line says into scope.
func (j *Judge) state(l *line) {
	group, first := alternativesOf(l.run.first), l.run.first
	isDenied := l.Status != Verified && !l.isFlagged() && l.words.Denied() && l.intro != prose.Posed && (l.intro != prose.Given || l.words.IsHedgedBefore())
	isAssignment := l.Mark == chain.Defines && l.readings != nil && overlap(l.relation().Left.Variables(), l.relation().Right.Variables())
	switch either := j.statement(l); {
	case l.isIdentity || l.isFlagged() && !l.isMisstep || l.defines != nil || l.ignored || l.Mark == chain.Queried && either == nil || len(group) > 1 && l != group[len(group)-1]:
	case l.isTuple() && l.Status != Skipped && len(group) == 1 && !isDenied && !isHedged(group) && l.run.More == nil && !l.notation.IsAmbiguous:
		for _, r := range l.readings[0].cases {
			j.assert(l, j.premiseOf(l, r))
		}
	case either == nil || isDenied || isAssignment || l.Mark == chain.Congruent || l.Status == Skipped && l.notation.Beyond == notation.Within:
		j.remember(&premise{text: l.typed(), passage: j.passage, run: l.run.Chain})
	case l.Mark == chain.Approximate || l.Mark == chain.Queried || l.notation.Doubt != "":
		p := j.premiseOf(l, either...)
		p.superseded, p.text = true, l.typed()
		j.remember(p)
	case len(variables(either...)) > 0:
		for _, r := range j.alongWith(l, either[0]) {
			j.assert(l, j.premiseOf(l, r))
		}
		j.assert(l, j.premiseOf(l, either...))
	}
	// A chain that is broken somewhere still says that its ends are equal.
	if l.next == nil && l != first && len(group) == 1 && first.readings != nil && l.readings != nil && first.defines == nil && !first.isIdentity {
		ends, broken := expr.Relation{Left: first.relation().Left, Op: expr.Equal, Right: l.relation().Right}, false
		for link := first; link != nil; link = link.next {
			broken = broken || link != first && link.Status != Verified
			if link.Op != expr.Equal || link.Mark == chain.Congruent || len(l.readings[0].cases) > 1 {
				return
			}
		}
		if p := j.premiseOf(l, ends); broken && len(p.names) > 0 && isSmall(ends) {
			p.superseded = true
			j.remember(p)
		}
	}
}

func (l *line) isTuple() bool { return l.readings != nil && l.notation.IsTuple }

// assert adds a premise. It supersedes what it cannot hold with, together with all
// that was said after that, and a value supersedes the equations that it solves.
func (j *Judge) assert(l *line, p *premise) {
	earlier := connected(p.names, j.inScope(l))
	if !p.isFlagged && !p.isStep && len(earlier) > 0 {
		kept := []*premise{p}
		if all := slices.Concat(kept, earlier[:min(len(earlier), maxPremises)]); !canHold(all...) {
			for i, q := range all[1:] {
				if canHold(append(kept, q)...) {
					kept = append(kept, q)
				} else if len(kept) > 1 || canHold(p) {
					supersede(earlier[:i+1], q)
				}
			}
		}
	}
	for _, q := range earlier {
		q.superseded = q.superseded || p.isValue && !p.isFlagged && q.frame == p.frame && slices.Equal(q.names, p.names) && q.either[0].Op == expr.Equal
	}
	j.remember(p)
}

// supersede ends a premise, and the steps after it, which may rest on it.
func supersede(since []*premise, p *premise) {
	for _, q := range since {
		q.superseded = q.superseded || q == p || q.isStep || p.isValue && q.passage == p.passage && q.sentence == p.sentence
	}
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

func relationsOf(premises []*premise) (relations []expr.Relation) {
	for _, p := range premises {
		relations = append(relations, p.either...)
	}
	return relations
}
