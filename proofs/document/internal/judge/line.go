package judge

import (
	"cmp"
	"slices"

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

func (l *line) isOnLineOf(at markup.Position) bool {
	return l.File == at.File && l.Cell == at.Cell && l.Line == at.Line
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

func (l *line) isValue() bool { return l.readings != nil && isValue(l.relation()) }

func (l *line) isTuple() bool { return l.readings != nil && l.notation.IsTuple }
