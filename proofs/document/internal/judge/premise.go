package judge

import (
	"slices"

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

// opensSupposition reports whether a line is a condition such as "if x = 0" or "for x > 2".
func (l *line) opensSupposition() bool {
	if l.prev != nil || !l.words.Conditional() || l.readings == nil {
		return false
	}
	isAside := l.Op != expr.Equal || l.leader != nil && l.words.Introduction() == prose.Given // and not what the paragraph is about
	return l.isValue() || isAside && !l.words.Qualifies()
}

func (j *Judge) premiseOf(l *line, either ...expr.Relation) *premise {
	letters := unknowns(variables(either...))
	p := &premise{
		either: either, names: letters, units: l.notation.Units,
		at: l.Position, frame: j.frame(), passage: j.passage, sentence: l.words.Sentence, run: l.run.Chain,
		isValue: len(letters) == 1, isStep: l.Status == Verified, isFlagged: l.isFlagged(),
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

// state brings what a line says into scope. A line that cannot be a premise is still
// remembered, since a later one may come from it.
func (j *Judge) state(l *line) {
	group, either := alternativesOf(l.run.first), j.statement(l)
	isLast := len(group) == 1 || l == group[len(group)-1]
	isWhole := len(group) == 1 && !isHedged(group) && l.run.More == nil && !l.notation.IsAmbiguous
	isUnread := either == nil || l.Mark == chain.Congruent || l.Status == Skipped && l.notation.Beyond == notation.Within
	switch {
	case !isLast || l.addsNothing() || l.Mark == chain.Queried && either == nil:
	case l.isTuple() && l.Status != Skipped && isWhole && !l.isDenied():
		for _, r := range l.readings[0].cases {
			j.assert(l, j.premiseOf(l, r))
		}
	case isUnread || l.isDenied() || l.isAssignment():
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
	if l.next == nil && l.prev != nil && len(group) == 1 {
		j.rememberEnds(l)
	}
}

// addsNothing reports whether a line is no part of the argument: it holds for all
// values, or is meant to, or it only defines a function.
func (l *line) addsNothing() bool {
	return l.isIdentity || l.isFlagged() && !l.isMisstep || l.defines != nil || l.ignored
}

func (l *line) isDenied() bool {
	isLaidDown := l.intro == prose.Posed || l.intro == prose.Given && !l.words.IsHedgedBefore()
	return l.Status != Verified && !l.isFlagged() && !isLaidDown && l.words.Denied()
}

// isAssignment reports whether a line changes a letter, as x := x + 1 does.
func (l *line) isAssignment() bool {
	return l.Mark == chain.Defines && l.readings != nil && overlap(l.relation().Left.Variables(), l.relation().Right.Variables())
}

// rememberEnds notes that a chain with an unproved link has equal ends, as the lines after it will assume.
func (j *Judge) rememberEnds(last *line) {
	first := last.run.first
	if first.readings == nil || last.readings == nil || first.defines != nil || first.isIdentity || len(last.readings[0].cases) > 1 {
		return
	}
	ends, broken := expr.Relation{Left: first.relation().Left, Op: expr.Equal, Right: last.relation().Right}, false
	for link := first; link != nil; link = link.next {
		if link.Op != expr.Equal || link.Mark == chain.Congruent {
			return
		}
		broken = broken || link != first && link.Status != Verified
	}
	if p := j.premiseOf(last, ends); broken && len(p.names) > 0 && isSmall(ends) {
		p.superseded = true
		j.remember(p)
	}
}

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

func relationsOf(premises []*premise) (relations []expr.Relation) {
	for _, p := range premises {
		relations = append(relations, p.either...)
	}
	return relations
}
