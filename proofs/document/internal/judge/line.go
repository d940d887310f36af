package judge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
)

// A line is a relation on its way to a verdict.
type line struct {
	*chain.Link
	Finding
	directions
	words prose.Setting
	intro prose.Introduction // of its chain; one joined by "and" or "or" has that of the chain before
	joint prose.Introduction // And or Or if it is so joined, and otherwise the same as intro

	run              *run
	prev, next       *line // in the chain
	leader, follower *line // in the passage

	notation notation.Formula
	readings []reading // none if it cannot be read
	unclear  string    // why the words around it may change its meaning
	alone    bool      // it is the claim of its line in a plain file

	isNew      bool        // it is a problem to solve, and no step in the one before
	isIdentity bool        // it was proved from definitions alone
	defines    *definition // if it has the form f(x) = …
	grounds    []*premise  // from which it was proved
	repeats    *premise
	isMisstep  bool // it is flagged as a step, so the lines after it may go on from it
}

// A run is what the links of a chain have in common.
type run struct {
	*chain.Chain
	usage       notation.Usage
	first, last *line
	isListed    bool        // words announce it as one of several
	hasIdentity bool        // with variables, so the chain is one of rewritings
	defines     *definition // by its first link
}

// A reading is one way to understand a line, with the meanings of its calls.
type reading struct {
	cases notation.Reading
	uses  []*definition
}

func (l *line) relation() expr.Relation { return l.readings[0].cases[0] }

func (l *line) settle(status Status, reason string) {
	l.Status, l.Reason = status, notation.Shown(reason)
}

func (l *line) inChain() bool { return l.prev != nil || l.next != nil || l.Stacked }

// continues reports whether a line rewrites the side at which the one before it ends.
// The second link of 0 < x < 1 does not: it is a statement like the first.
func (l *line) continues() bool {
	return l.prev != nil && (l.Op == expr.Equal || l.prev.Op == expr.Equal) || l.Stacked
}

func (l *line) isFlagged() bool { return l.Status >= Suspect }

// linesOf returns the links of chains in the order of reading, each with its words.
func (j *Judge) linesOf(chains []*chain.Chain) (lines []*line) {
	for _, ch := range chains {
		for _, link := range ch.Links {
			j.reader.Spelling = j.reader.Spelling.Among(link.Left.Text, link.Right.Text)
		}
	}
	for _, ch := range chains {
		r := &run{Chain: ch, usage: j.reader.UsageIn(ch)}
		for _, link := range ch.Links {
			l := &line{Link: link, run: r, prev: r.last, Finding: Finding{Position: link.At}}
			if r.last != nil {
				r.last.next = l
			}
			lines, r.first, r.last = append(lines, l), cmp.Or(r.first, l), l
		}
	}
	slices.SortStableFunc(lines, func(a, b *line) int { return cmp.Or(a.Item-b.Item, int(a.Line-b.Line)) })
	for i, l := range lines {
		place := prose.Place{Item: l.Item, Previous: -1, Between: l.run.Words, Note: l.Words}
		if i > 0 {
			l.leader, lines[i-1].follower = lines[i-1], l
			if place.Previous = l.leader.Item; j.items[place.Previous].Kind == markup.Aside && i > 1 && l.Item != place.Previous {
				place.Previous = lines[i-2].Item
			}
		}
		if l.run.Joint == chain.Below {
			place.Between += l.Words
		}
		l.words = j.text.Around(place, j.instruction)
		if above := cmp.Or(l.leader, l); j.items[l.Item].Kind == markup.Display {
			l.words = l.words.Under(above.words)
		}
	}
	for _, l := range lines {
		l.introduce()
	}
	return lines
}

// introduce sets how the text introduces a line, from its words and its layout.
func (l *line) introduce() {
	if l.prev != nil {
		l.intro, l.joint = l.prev.intro, l.prev.joint
		return
	}
	l.joint = l.words.Introduction()
	switch joint := l.run.Joint; {
	case l.Mark == chain.Defines:
		l.joint = prose.Given
	case joint == chain.Implies:
		l.joint = prose.Concluded
	case joint == chain.Or:
		l.joint = prose.Or
	case l.words.IsMainClause() && l.leader != nil && l.leader.isSupposed() && !l.isInList():
		l.joint = prose.Concluded
	case l.joint != prose.Adjacent:
	case joint == chain.Beside, l.run.InSystem && joint == chain.Below, l.leader != nil && l.leader.run.isListed:
		l.joint = prose.And
	}
	l.intro, l.run.isListed = l.joint, l.words.Listed() && l.joint != prose.Adjacent || l.joint == prose.And && l.leader != nil && l.leader.run.isListed
	if (l.joint == prose.And || l.joint == prose.Or) && l.leader != nil {
		l.intro = l.leader.intro
	} else if l.joint == prose.And || l.joint == prose.Or {
		l.intro = prose.Unmarked
	}
}

// isInList reports whether the sentence goes on after a line, which may then be one more supposition.
func (l *line) isInList() bool {
	next := l.run.last.follower
	return !l.words.EndsSentence() && (next == nil || next.words.Sentence == l.words.Sentence) && l.next == nil
}

// isSupposed reports whether a line comes right after a word such as "if", or is joined to one that does.
func (l *line) isSupposed() bool {
	first := l.run.first
	for range maxPremises {
		if first.joint != prose.And || first.leader == nil {
			break
		}
		first = first.leader.run.first
	}
	return first.words.Supposed()
}

// maxFormula is the most bytes of a formula that a finding quotes.
const maxFormula = 1000

// read finds the readings of a line. If there is none, it settles the line.
func (j *Judge) read(l *line) bool {
	if l.next == nil && l.words.HasRemainder() {
		l.Link = notation.WithRemainder(l.Link, l.words.Remainder())
	}
	l.Formula = brief(strings.Join(strings.Fields(l.typed()), " "), maxFormula)
	var err error
	if l.notation, err = j.reader.Read(l.Link, l.run.usage); err == nil {
		l.readings, err = j.valued(l.notation.Readings)
	}
	switch {
	case err != nil && l.notation.Beyond != notation.Within:
		l.settle(Skipped, l.notation.Reason)
	case err != nil:
		l.settle(Skipped, message(err))
	default:
		l.show(l.readings[0])
		return true
	}
	return false
}

func (l *line) typed() string { return l.Left.Text + " " + l.Sign + " " + l.Right.Text }

// show makes a reading the formula of the finding, unless it leaves out some of what was typed.
func (l *line) show(r reading) {
	if len(l.readings[0].cases) == 1 && l.notation.Beyond == notation.Within && l.notation.Units == nil && !strings.Contains(l.typed(), "%") {
		l.Formula = brief(r.cases[0].String(), maxFormula)
	}
}

// valued gives the calls in some readings their meanings, by the definitions in scope.
func (j *Judge) valued(typed []notation.Reading) (readings []reading, err error) {
	for _, cases := range typed {
		var r reading
		if slices.ContainsFunc(cases, notation.Heavy) {
			return nil, notation.ErrTooLarge
		}
		r.cases, err = notation.Valued(j.ctx, cases, func(name string, isCall bool) (expr.Definition, bool) {
			d := j.definitionOf(name, isCall)
			if d == nil {
				return expr.Definition{}, false
			}
			if !slices.Contains(r.uses, d) {
				r.uses = append(r.uses, d)
			}
			return d.Definition, true
		})
		if err != nil {
			return nil, err
		} else if slices.ContainsFunc(r.cases, notation.Heavy) {
			return nil, notation.ErrTooLarge
		}
		readings = append(readings, r)
	}
	return readings, nil
}

// alongWith returns r for each name that is listed before its left side: the
// condition a > 0 for "a, b > 0".
func (j *Judge) alongWith(l *line, r expr.Relation) (more []expr.Relation) {
	if r.Op == expr.Equal || r.Left.Kind() != expr.KindVariable {
		return nil
	}
	for _, side := range l.Also {
		if name, err := j.reader.Side(side); err == nil && name.Kind() == expr.KindVariable {
			more = append(more, expr.Relation{Left: name, Op: r.Op, Right: r.Right})
		}
	}
	return more
}
