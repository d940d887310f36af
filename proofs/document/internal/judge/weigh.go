package judge

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/probe"
	"github.com/tusi/tusi/proofs/document/internal/slip"
)

// weigh settles a claim that was not proved as it stands.
func (j *Judge) weigh(c *claim) {
	if j.proveUnderConditions(c) {
		return
	}
	if c.forced {
		r, repair := j.bestReading(c)
		j.flag(c, Wrong, r, repair)
		return
	}
	if status, reason := j.exempt(c); status != pending {
		c.settle(status, reason)
		return
	}
	r, repair := j.bestReading(c)
	status := min(j.evidence(c, r, repair), j.trust(c, r))
	if status == NotIdentity {
		c.settle(NotIdentity, c.kind())
		return
	}
	if excused, reason := j.excuse(c, r); excused != pending {
		c.settle(excused, reason)
		return
	}
	j.flag(c, status, r, repair)
}

// kind names what a relation is that was not meant as an identity.
func (c *claim) kind() string {
	r := c.relation()
	switch {
	case c.Op != expr.Equal:
		return "a condition"
	case c.head != nil && c.head.parameters != nil && !c.head.tentative || c.Mark == chain.Defines:
		return "a definition"
	case c.readings[0].opaque != "":
		return "a statement about " + c.readings[0].opaque + ", for which no formula is in force"
	case r.Left.Kind() == expr.KindVariable:
		return "a definition or a value"
	}
	return "an equation"
}

// exempt settles the claims that are no identities by their very form.
func (j *Judge) exempt(c *claim) (Status, string) {
	r := c.relation()
	alone := func(side, other expr.Expr) bool { return side.Kind() == expr.KindVariable && !other.Has(side.Name()) }
	switch {
	case c.Mark == chain.Congruent:
		return Skipped, "congruences are outside the language"
	case c.Mark == chain.Queried:
		return NotIdentity, "asked, not asserted"
	case c.Mark == chain.Defines, c.Op != expr.Equal && len(variables(r)) > 0, alone(r.Left, r.Right), alone(r.Right, r.Left),
		slices.ContainsFunc(c.readings, func(r reading) bool { return r.opaque != "" }):
		return NotIdentity, c.kind()
	case hasPlusMinus(c.Left.Text) != hasPlusMinus(c.Right.Text):
		return NotIdentity, "± gives one side two values"
	case slices.Contains(variables(r), "i") && !slices.Contains(r.Difference().Integers(), "i") && probe.Imaginary(r):
		return Skipped, "i may be the imaginary unit, and complex numbers are outside the language"
	}
	return pending, ""
}

// bestReading returns a reading of a claim that one edit repairs, with the
// repair, or else the first. Of its cases it keeps one that fails.
func (j *Judge) bestReading(c *claim) (reading, *slip.Repair) {
	var first reading
	for i, r := range c.readings {
		if k := slices.IndexFunc(r.cases, func(one expr.Relation) bool { return probe.Try(one).Failed > 0 }); k >= 0 {
			r.cases = r.cases[k : k+1]
		}
		if i == 0 {
			first = r
		}
		if repair := j.repair(c, r); repair != nil {
			return r, repair
		}
	}
	return first, nil
}

// repair returns a proved repair of a reading, or nil.
func (j *Judge) repair(c *claim, r reading) *slip.Repair {
	relation := r.cases[0]
	left, right := relation.Left.Variables(), relation.Right.Variables()
	// An edit brings in no variable, so one that a side lacks has to cancel in the other.
	if c.Op != expr.Equal || len(left)+len(right) > 0 && count(relation.Difference(), expr.KindVariable) <= len(variables(relation)) {
		return nil
	}
	proved := func(repair slip.Repair) bool {
		return j.decide(reading{cases: []expr.Relation{repair.Relation}}, relevant(c.assumed, relation)).Verdict == proofs.Proved
	}
	tries := 0
	for repair := range slip.Repairs(relation) {
		if proved(repair) {
			return &repair
		}
		if tries++; tries == 4 {
			break
		}
	}
	if len(left) > 0 && slices.Equal(left, right) && probe.Alike(relation) {
		if difference, ok := j.difference(relation); ok {
			if repair, ok := slip.Restored(relation, difference); ok && proved(repair) {
				return &repair
			}
		}
	}
	return nil
}

// evidence says how plainly the text presents a failing reading as an identity.
func (j *Judge) evidence(c *claim, r reading, repair *slip.Repair) Status {
	relation := r.cases[0]
	left, right := relation.Left.Variables(), relation.Right.Variables()
	alike := slices.Equal(left, right)
	telling := repair != nil && !slip.Trivial(repair.Relation)
	asserted := c.Left.Plain || asserting.in(c.before, c.task) && !c.sought()
	switch {
	case c.restates != nil:
		return Wrong
	case c.head != nil && c.head.parameters != nil:
		return c.redefinition(r, repair)
	case len(left)+len(right) == 0:
		return Wrong
	case (alike || repair != nil) && c.isDetour():
		return Wrong
	case relation.Left.Kind() == expr.KindNamed && count(relation.Right, expr.KindNamed) > 0 && !c.inChain():
		return NotIdentity // such as f(−x) = f(x)
	case c.sought() && !c.Stacked && !c.run.verified:
		return NotIdentity
	case telling && (c.inChain() || asserted) && (alike || c.Stacked || c.run.verified || substantial(relation)):
		return Wrong
	case telling && substantial(relation):
		return Suspect
	case repair != nil && alike && c.Stacked:
		return Wrong
	case repair != nil && alike && c.inChain() && (c.run.verified || count(relation.Difference(), expr.KindVariable) > 3):
		return Suspect
	case !alike || repair != nil && !telling:
		return NotIdentity
	}
	return j.farOff(c, relation, asserted)
}

// farOff is the evidence for a relation with the same variables on both sides
// that no one edit repairs.
func (j *Judge) farOff(c *claim, r expr.Relation, asserted bool) Status {
	names := variables(r)
	step := c.Stacked || c.run.verified || (asserted || c.prev != nil && c.prev.head != nil) && expands(r)
	constrained := len(names) > 1 && slices.ContainsFunc(j.near(c, names), func(f fact) bool { return f.relation.Op == expr.Equal })
	switch {
	case count(r.Difference(), expr.KindSum) > 0:
		return Suspect
	case citing.in(c.note, c.lead()) || c.Mark == chain.Cites || hasSequence(names):
		return NotIdentity
	case step && probe.Alike(r) && !constrained:
		return Wrong
	case step && probe.Alike(r), c.Stacked && !constrained, r.Left.Kind() == expr.KindNamed && probe.Alike(r):
		return Suspect
	}
	return NotIdentity
}

// redefinition is the evidence against f(x) = … where f has another formula.
// That is a new function, unless it is one slip from another form of the old.
func (c *claim) redefinition(r reading, repair *slip.Repair) Status {
	if repair == nil || c.head.declared || c.head.tentative || c.before == " " || slip.Trivial(repair.Relation.Map(expr.Expr.Unfold)) ||
		len(r.cases[0].Right.Variables()) == 0 {
		return NotIdentity
	}
	return Suspect
}

// isDetour reports whether a side of the claim stands between two that are
// equal to each other, so that it was meant to equal both.
func (c *claim) isDetour() bool {
	meet := func(a, b *claim) bool {
		if a == nil || b == nil || a.readings == nil || b.readings == nil || a.Op != expr.Equal || b.Op != expr.Equal {
			return false
		}
		around := expr.Relation{Left: a.relation().Left, Op: expr.Equal, Right: b.relation().Right}
		return a.readings[0].opaque == "" && b.readings[0].opaque == "" && try(reading{cases: []expr.Relation{around}}) == holds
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
	return slices.ContainsFunc(names, indexed.MatchString)
}

// trust returns the gravest status that a reading can have, given how sure its
// definitions are and what the words around it allow.
func (j *Judge) trust(c *claim, r reading) Status {
	status := Wrong
	for _, d := range r.uses {
		newest := j.meanings[d.key()]
		sole := len(c.readings) == 1 || !d.inList
		switch distance := j.passage - d.passage; {
		case d.section != j.section, d != c.restates && c.sought() && !c.Stacked,
			distance > 0 && len(newest) > 0 && newest[0].passage == j.passage && newest[0] != c.head && !newest[0].tentative && supposing.in(c.after):
			return NotIdentity
		case distance == 0, !d.inList && sole && d.block == j.block && distance <= 4:
		case d.block == j.block || distance <= 4:
			status = Suspect
		default:
			return NotIdentity
		}
	}
	if c.Mark == chain.Cites || citing.in(c.note) && len(variables(r.cases[0])) > 0 || c.survey == holdsIfPositive || c.survey == sometimes {
		status = Suspect
	}
	return status
}
