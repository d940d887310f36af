package judge

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// A slip may hide in a step that puts in values: "with a = 2 and b = 3,
// a² + b² = 12". As it stands that is only an equation, so it is tried again
// with the values that the text has just given.

// concluding introduces a consequence.
var concluding = phrases(`then |then , |so |so that |gives |yields |we get |we have |we find |we obtain |hence |thus |, |: `)

// substitution returns the reading of a claim with nearby definitions put in,
// if the text presents it as their consequence and it fails even so.
func (j *Judge) substitution(c *claim) (reading, *slip.Repair, bool) {
	if len(c.filled) == 0 || c.required() || slices.ContainsFunc(c.filled, func(r reading) bool { return try(r) != fails }) {
		return reading{}, nil, false
	}
	for _, r := range c.filled {
		if len(r.cases) > 1 || slices.ContainsFunc(r.uses, func(d *definition) bool { return !j.isCurrent(d.place) || j.hasRival(d) }) {
			break
		}
		relation := r.cases[0]
		// The right side copies the left with the values written out, but for one slip.
		if c.inChain() && count(relation.Right, expr.KindNamed) == 0 && slip.Parts(relation.Right, 4) > 3 {
			for repair := range slip.Repairs(relation) {
				if slip.Trivial(repair.Relation.Map(expr.Expr.Unfold)) && j.isIdentity(c, repair.Relation) {
					return r, &repair, true
				}
			}
		}
		if len(variables(relation)) == 0 && c.followsValues(r) && !c.sought() && concluding.ends(c.before) {
			return r, j.repair(c, r), true
		}
	}
	return reading{}, nil, false
}

// hasRival reports whether the passage of d gives its name another meaning too.
func (s *scope) hasRival(d *definition) bool {
	return slices.ContainsFunc(s.meanings[d.key()], func(other *definition) bool {
		return other != d && other.passage == d.passage && !other.body.Equal(d.body)
	})
}

// followsValues reports whether the relations just before a claim are the
// definitions that a reading of it uses, and a word such as "let" declares them.
func (c *claim) followsValues(r reading) bool {
	before := c.leader
	for range r.uses {
		if before == nil || before.head == nil || !before.head.declared || !slices.Contains(r.uses, before.head) {
			return false
		}
		before = before.leader
	}
	return true
}
