package judge

// A statement is what some lines say together: relations of which one holds.

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
)

// alternativesOf returns the lines that are joined to l as alternatives, l among them.
func alternativesOf(l *line) []*line {
	group := []*line{l}
	for l.prev == nil && len(group) < maxPremises && group[0].isAlternative() {
		group = slices.Insert(group, 0, group[0].leader.run.first)
	}
	for next := l.run.last.follower; l.prev == nil && next != nil && len(group) < maxPremises && next.isAlternative(); next = next.run.last.follower {
		group = append(group, next)
	}
	return group
}

// isAlternative reports whether a line is an alternative to the chain before it.
// Values of one thing are alternatives even if "and" joins them.
func (l *line) isAlternative() bool {
	if l.leader == nil || l.prev != nil {
		return false
	} else if l.joint != prose.And {
		return l.joint == prose.Or
	}
	before := l.leader.run.first
	sameLeft := strings.TrimSpace(l.Left.Text) == strings.TrimSpace(before.Left.Text)
	sameLetter := l.isValue() && before.isValue() && slices.Equal(variables(l.relation()), variables(before.relation()))
	return l.Op == expr.Equal && before.Op == expr.Equal && (sameLeft || sameLetter)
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
	endsFormula := last.follower == nil || last.follower.Item != last.Item
	return first.words.IsHedgedBefore() || endsFormula && (last.words.HasOrAfter() || first.isValue() && last.words.IsHedgedAfter())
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
