package judge

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/internal/probe"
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
		var slipped bool
		if r, repair, slipped = j.substitution(c); !slipped {
			c.settle(NotIdentity, c.kind())
			return
		}
		status = Suspect
	}
	if excused, reason := j.excuse(c, r, repair); excused != pending {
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

const imaginaryUnit = " may be the imaginary unit, and complex numbers are outside the language"

func mayBeImaginary(r expr.Relation, name string) bool {
	return r.Difference().Has(name) && !slices.Contains(r.Difference().Integers(), name)
}

// exempt settles the claims that are no identities by their very form.
func (j *Judge) exempt(c *claim) (Status, string) {
	r := c.relation()
	named := func(side, other expr.Expr) bool { return side.Kind() == expr.KindVariable && !other.Has(side.Name()) }
	switch {
	case c.Mark == chain.Congruent:
		return Skipped, "congruences are outside the language"
	case c.Mark == chain.Queried:
		return NotIdentity, "asked, not asserted"
	case c.Mark == chain.Defines, c.Op != expr.Equal && len(variables(r)) > 0 && (!c.alone || isBound(r) || c.sought()),
		c.Op == expr.Equal && (named(r.Left, r.Right) || named(r.Right, r.Left)),
		slices.ContainsFunc(c.readings, func(r reading) bool { return r.opaque != "" }):
		return NotIdentity, c.kind()
	case hasPlusMinus(c.Left.Text) != hasPlusMinus(c.Right.Text):
		return NotIdentity, "± gives one side two values"
	}
	for _, unit := range []string{"i", "j"} {
		if mayBeImaginary(r, unit) && probe.Imaginary(r, unit) {
			return Skipped, unit + imaginaryUnit
		}
	}
	return pending, ""
}
