package judge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
)

// maxFormula is the most bytes of a formula that a finding quotes.
const maxFormula = 1000

// first reads a claim, settles it if that needs nothing that comes later, and
// records what it defines or states.
func (j *Judge) first(c *claim) {
	c.facts = len(j.facts)
	if l := c.leader; l != nil && l.supposed && l.head == nil && strings.HasSuffix(c.before, " and ") && len(c.lead()) <= len(" , and ") {
		c.supposed = true
	}
	j.noteOperator(c)
	typed, ok := j.read(c)
	if !ok {
		return
	}
	if c.Op == expr.Equal && c.Mark != chain.Queried && c.Mark != chain.Congruent {
		c.head = j.headOf(c, typed.Left)
	}
	if c.head != nil {
		j.restate(c)
	}
	if !c.ignored {
		j.verify(c)
	}
	j.record(c, typed)
	if c.ignored {
		c.settle(Skipped, "ignored by a comment")
	}
}

// read finds the readings of a claim, and returns the first as it was typed.
// If there is none, it settles the claim.
func (j *Judge) read(c *claim) (typed expr.Relation, ok bool) {
	roles, guessed := j.roles(c.run.names)
	reason := cmp.Or(fault(c.Left), fault(c.Right))
	if c.Mark == chain.Approximate {
		reason = "approximations are not checked"
	}
	var all []reading
	if reason == "" {
		var err error
		if all, err = readingsOf(c.Link, roles); err != nil {
			reason = message(err)
		}
	}
	for _, r := range all {
		if slices.ContainsFunc(r.cases, heavy) {
			reason = tooLarge
			break
		}
		live, stale := j.resolve(r)
		c.readings, c.stale = append(c.readings, live...), append(c.stale, stale...)
	}
	isHeavy := func(r reading) bool { return len(r.uses) > 0 && slices.ContainsFunc(r.cases, heavy) }
	if c.stale = slices.DeleteFunc(c.stale, isHeavy); slices.ContainsFunc(c.readings, isHeavy) {
		reason = tooLarge
	}
	if reason != "" || len(all[0].cases) > 1 {
		c.Formula = brief(strings.Join(strings.Fields(c.Left.Text+" "+c.Sign+" "+c.Right.Text), " "), maxFormula)
	} else {
		c.Formula = brief(c.relation().String(), maxFormula)
	}
	if reason != "" {
		c.readings = nil
		c.settle(Skipped, reason)
		j.lapse(c, roles[0])
		return typed, false
	}
	if guessed != "" && strings.Contains(c.Formula, guessed) {
		c.doubt = guessed + "(…) may be a function or a product"
	}
	if op := j.redefinedIn(c); op != "" {
		c.doubt = "the text gives " + op + " a meaning of its own"
	}
	typed = all[0].cases[0]
	if len(roles) == 1 {
		j.observe(typed)
	}
	return typed, true
}

// lapse ends the old meaning of a name to which an unreadable formula gives a new one.
func (j *Judge) lapse(c *claim, isFunction func(string) bool) {
	if c.Op != expr.Equal || len(c.Left.Text) > 100 {
		return
	}
	if left, err := parse(c.Left, c.Left.Text, expr.Literal, isFunction); err == nil {
		if d := j.headOf(c, left); d != nil {
			j.define(d)
			c.run.defines = d
		}
	}
}

// restate gives the name that starts a claim the meaning that the formula just
// before gave it, if words such as "simplifies to" join the two.
func (j *Judge) restate(c *claim) {
	old := j.meanings[c.head.key()]
	if len(old) == 0 || !rewriting.ends(c.before) || !strings.Contains(c.before, "$") {
		return
	}
	d, right := old[0], c.relation().Right
	if !d.known || d.passage != j.passage || d.item != c.Item-1 || !slices.Equal(d.parameters, c.head.parameters) ||
		!slices.Equal(d.body.Variables(), right.Variables()) {
		return
	}
	c.restates, c.stale = d, nil
	for i, r := range c.readings {
		r.uses = append(slices.DeleteFunc(slices.Clone(r.uses), func(u *definition) bool { return u.key() == d.key() }), d)
		r.cases = slices.Clone(r.cases)
		for k, relation := range r.cases {
			r.cases[k].Left = expr.Named(d.name, d.body, relation.Left.Args()[min(1, len(d.parameters)):]...)
		}
		c.readings[i] = r
	}
}

// record notes what a claim defines or states.
func (j *Judge) record(c *claim, typed expr.Relation) {
	r := c.readings[0]
	if d := c.run.defines; d != nil && !d.known && c.Op == expr.Equal && c.head == nil && subset(d.parameters, r.cases[0].Right.Variables()) && d.parameters != nil {
		r.opaque = opaqueIn(r.cases[0].Right)
		d.give(r)
	}
	if d := c.head; d != nil {
		r.opaque = opaqueIn(r.cases[0].Right)
		d.give(r)
		varies := overlap(d.parameters, typed.Right.Variables())
		d.tentative = d.parameters != nil && c.Mark != chain.Defines &&
			(!varies && !letting.ends(c.before) || typed.Right.Kind() == expr.KindSymbol || solving.ends(c.before))
		d.piece = c.follower != nil && c.follower.run != c.run && c.follower.Op != expr.Equal && c.follower.Item <= c.Item+1 &&
			slices.Contains(d.parameters, strings.TrimSpace(c.follower.Left.Text)) || d.parameters != nil && piecewise.starts(c.after)
		j.define(d)
		c.run.defines = d
	}
	if c.Status == pending && (c.head == nil || c.head.parameters == nil) && c.readings[0].opaque == "" {
		j.state(c)
	}
}

var (
	letting   = phrases(`let |define |defined by |given by |function `)
	piecewise = phrases(`if $|for $|when $|on $|otherwise|, if $|, for $|, otherwise`)
	solving   = phrases(`solve |solving |solutions of |solutions to |solution of |solution to |the equation |when |for which `)
)

// opaqueIn returns a function in e that has no definition, or "".
func opaqueIn(e expr.Expr) string {
	for part := range e.All() {
		if body := part.Arg(0); part.Kind() == expr.KindNamed && (body.Kind() == expr.KindSymbol || strings.HasPrefix(body.Name(), unknownPrefix)) {
			return part.Name()
		}
	}
	return ""
}
