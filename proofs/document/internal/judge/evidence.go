package judge

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/internal/probe"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// evidence says how plainly the text presents a failing reading as an identity.
func (j *Judge) evidence(c *claim, r reading, repair *slip.Repair) Status {
	relation := r.cases[0]
	left, right := relation.Left.Variables(), relation.Right.Variables()
	alike := slices.Equal(left, right)
	telling := repair != nil && !slip.Trivial(repair.Relation)
	asserted := c.Left.Plain || c.isAsserted()
	switch {
	case c.restates != nil:
		return Wrong
	case c.head != nil && c.head.parameters != nil:
		return c.redefinition(r, repair)
	case len(left)+len(right) == 0:
		return Wrong
	case c.alone && !c.sought():
		return j.lineEvidence(relation, repair)
	case (alike || repair != nil) && c.isDetour():
		return Wrong
	case relation.Left.Kind() == expr.KindNamed && count(relation.Right, expr.KindNamed) > 0 && !c.inChain():
		return NotIdentity // such as f(−x) = f(x)
	case c.sought() && !c.Stacked && !c.run.verified:
		if telling && alike && c.inChain() && substantial(relation) && !c.supposed {
			return Suspect // a rewriting on the way, as in x² − 1 = (x − 1)(x − 1) = 0
		}
		return NotIdentity
	case telling && (c.inChain() || asserted) && (alike || c.Stacked || c.run.verified || substantial(relation)):
		return Wrong
	case telling && substantial(relation):
		return Suspect
	case repair != nil && alike && (c.Stacked || c.run.verified && j.neverHolds(relation)):
		return Wrong
	case repair != nil && alike && c.inChain() && (c.run.verified || count(relation.Difference(), expr.KindVariable) > 3):
		return Suspect
	case repair != nil && alike && expands(relation) && j.neverHolds(relation):
		return Suspect
	case !alike || repair != nil && !telling:
		return NotIdentity
	}
	return j.farOff(c, relation, asserted)
}

// neverHolds reports whether the sides of r differ by a constant, so that it is
// no equation to solve either.
func (j *Judge) neverHolds(r expr.Relation) bool {
	difference, ok := j.difference(r)
	return ok && len(difference.Variables()) == 0
}

// farOff is the evidence for a relation with the same variables on both sides
// that no one edit repairs.
func (j *Judge) farOff(c *claim, r expr.Relation, asserted bool) Status {
	names := variables(r)
	step := c.Stacked || c.run.verified || (asserted || c.prev != nil && c.prev.head != nil) && expands(r)
	constrained := len(names) > 1 && slices.ContainsFunc(j.near(c, names), func(f fact) bool { return f.relation.Op == expr.Equal })
	switch {
	case holdsRange(r.Difference()):
		return Suspect
	case citing.in(c.note, c.lead()) || rooted.in(c.before) || c.Mark == chain.Cites || hasSequence(names):
		return NotIdentity
	case step && probe.Alike(r) && !constrained:
		return Wrong
	case c.Stacked && (probe.Alike(r) || !constrained), r.Left.Kind() == expr.KindNamed && probe.Alike(r):
		return Suspect
	}
	return NotIdentity
}

// redefinition is the evidence against f(x) = … where f has another formula.
// That is a new function, unless it is one slip from another form of the old.
func (c *claim) redefinition(r reading, repair *slip.Repair) Status {
	if repair == nil || c.definesAnew() || slip.Trivial(repair.Relation.Map(expr.Expr.Unfold)) || len(r.cases[0].Right.Variables()) == 0 {
		return NotIdentity
	}
	return Suspect
}

// definesAnew reports whether a claim f(x) = … owes nothing to an earlier
// formula for f: words declare it, or it stands with none before it.
func (c *claim) definesAnew() bool {
	d := c.head
	if d == nil || d.parameters == nil || c.restates != nil {
		return false
	}
	return c.Mark == chain.Defines || d.piece || d.tentative || c.before == " " ||
		c.prev == nil && (naming.ends(c.before) || letting.in(c.before) || d.declared && !c.inChain())
}

// isDetour reports whether a side of the claim stands between two that are
// equal to each other, so that it was meant to equal both.
func (c *claim) isDetour() bool {
	meet := func(a, b *claim) bool {
		if a == nil || b == nil || a.readings == nil || b.readings == nil || a.Op != expr.Equal || b.Op != expr.Equal {
			return false
		}
		around := expr.Relation{Left: a.relation().Left, Op: expr.Equal, Right: b.relation().Right}
		return a.readings[0].opaque == "" && b.readings[0].opaque == "" && try(only(around)) == holds
	}
	return meet(c.prev, c) || meet(c, c.next)
}

// substantial reports whether a relation is too long to be one edit from an
// identity by chance.
func substantial(r expr.Relation) bool {
	occurrences := count(r.Difference(), expr.KindVariable)
	if slices.Equal(r.Left.Variables(), r.Right.Variables()) {
		return occurrences+count(r.Difference(), expr.KindNumber) >= 5
	}
	return occurrences >= 3 && parts(r) >= 14
}

// expands reports whether a side of r has a sum inside it, which a step of
// algebra would multiply out or bring over one denominator.
func expands(r expr.Relation) bool {
	return slices.ContainsFunc([]expr.Expr{r.Left, r.Right}, func(side expr.Expr) bool {
		sums := count(side, expr.KindAdd)
		return sums > 1 || sums == 1 && side.Kind() != expr.KindAdd
	})
}

// hasSequence reports whether a name has a subscript with a letter, so that a
// recurrence may tie it to others.
func hasSequence(names []string) bool {
	return slices.ContainsFunc(names, indexed().MatchString)
}

// trust returns the gravest status that a reading can have, given how sure its
// definitions are and what the words around it allow.
func (j *Judge) trust(c *claim, r reading) Status {
	status, sought := Wrong, c.sought()
	if len(variables(r.cases[0])) == 0 { // there is nothing to solve for, unless it is the function
		sought = c.required()
	}
	for _, d := range r.uses {
		newest := j.meanings[d.key()]
		switch distance := j.passage - d.passage; {
		case d.section != j.section, d != c.restates && sought && !c.Stacked,
			distance > 0 && len(newest) > 0 && newest[0].passage == j.passage && newest[0] != c.head && !newest[0].tentative && supposing.in(c.after):
			return NotIdentity
		case distance == 0, !d.inList && d.block == j.block && distance <= 4:
		case d.block == j.block || distance <= 4:
			status = Suspect
		default:
			return NotIdentity
		}
	}
	if c.Mark == chain.Cites || citing.in(c.note) && len(variables(r.cases[0])) > 0 || !c.alone && (c.survey == holdsIfPositive || c.survey == sometimes) {
		status = Suspect
	}
	return status
}

var indexed = lazy.Compile(`_.*[a-z]`)
