package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// How much a scope remembers. These keep the work for a relation constant.
const (
	maxNames    = 4096
	maxMeanings = 48 // of one name
	maxFacts    = 32 // from before a passage, and in each direction from a relation
)

// A place says how far into the document something stands.
type place struct {
	section, block, passage int
	inList                  bool
}

// A fact is a relation that the text states and that is no identity.
type fact struct {
	relation expr.Relation
	names    []string
	claim    *claim // nil once its passage is over
	line     int32
	place
}

// A scope is what the document has said so far.
type scope struct {
	place
	meanings               map[string][]*definition // newest first; a function's key ends in "("
	isFunction, isVariable map[string]bool
	facts                  []fact

	wider           topic  // of the section
	otherArithmetic bool   // the passage speaks of one
	instruction     string // the words over the current list
}

func newScope() scope {
	return scope{meanings: map[string][]*definition{}, isFunction: map[string]bool{}, isVariable: map[string]bool{}}
}

// enter starts a passage that begins with an item of this kind.
func (s *scope) enter(kind markup.Kind, text prose) {
	s.passage++
	s.inList = kind == markup.Entry
	switch kind {
	case markup.Heading:
		s.section++
		s.facts, s.wider, s.instruction = nil, topic{}, ""
		s.isFunction, s.isVariable = map[string]bool{}, map[string]bool{}
		fallthrough
	case markup.Block:
		s.block++
	}
	if !s.inList {
		s.instruction = ""
	}
	s.otherArithmetic = otherArithmetic.in(text.text)
	s.wider.learn(text.text)
}

// leave ends a passage. Its last words may be the instruction for a list.
func (s *scope) leave(text prose) {
	s.wider.learn(text.beyond)
	if words := strings.TrimSpace(text.beyond); words != "" {
		s.instruction = text.beyond[max(0, len(text.beyond)-reach):]
	} else if !s.inList {
		s.instruction = text.text[max(0, len(text.text)-reach):]
	}
	s.facts = slices.DeleteFunc(s.facts, fact.isFlagged)
	s.facts = slices.Clone(s.facts[max(0, len(s.facts)-maxFacts):])
	for i := range s.facts {
		s.facts[i].claim = nil
	}
}

func (f fact) isFlagged() bool { return f.claim != nil && f.claim.Status >= Suspect }

// state records a relation that is no identity.
func (s *scope) state(c *claim) {
	if r := c.readings[0]; len(r.cases) == 1 && len(variables(r.cases[0])) > 0 && parts(r.cases[0]) <= smallRelation {
		for _, relation := range append(alongWith(c.Link, r.cases[0]), r.cases[0]) {
			s.facts = append(s.facts, fact{relation, variables(relation), c, c.Line, s.place})
		}
	}
}

// alongWith returns r for each name that is listed before its left side: the
// condition a > 0 for "a, b > 0".
func alongWith(link *chain.Link, r expr.Relation) (more []expr.Relation) {
	if r.Op == expr.Equal || r.Left.Kind() != expr.KindVariable {
		return nil
	}
	for _, side := range link.Also {
		if name, err := parse(side, side.Text, expr.Literal, nil); err == nil && name.Kind() == expr.KindVariable {
			more = append(more, expr.Relation{Left: name, Op: r.Op, Right: r.Right})
		}
	}
	return more
}

// isCurrent reports whether what stands at a place is part of the work at
// hand: it is in this passage or the one before, and not in another entry of a list.
func (s *scope) isCurrent(p place) bool {
	return p.passage == s.passage || p.passage == s.passage-1 && !(p.inList && s.inList)
}

// near returns the facts around a claim that share a variable with names, those
// before it first, each lot from the nearest out. Its own chain is left out.
func (s *scope) near(c *claim, names []string) (facts []fact) {
	before := slices.Clone(s.facts[max(0, c.facts-maxFacts):c.facts])
	slices.Reverse(before)
	for _, f := range append(before, s.facts[c.facts:min(len(s.facts), c.facts+maxFacts/2)]...) {
		if overlap(f.names, names) && !f.isFlagged() && (f.claim == nil || f.claim.run != c.run) && !f.relation.Equal(c.relation()) {
			facts = append(facts, f)
		}
	}
	return facts
}
