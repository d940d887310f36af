package judge

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// verify settles a claim if one of its readings is proved, or if it seems true
// and cannot be.
func (j *Judge) verify(c *claim) {
	if reason := j.notNumbers(c); reason != "" {
		c.settle(Skipped, reason)
		return
	}
	c.survey = fails
	for _, r := range c.readings {
		seen := try(r)
		c.survey = min(c.survey, seen)
		if c.isRepeat(r) {
			c.settle(NotIdentity, "repeats "+r.uses[0].cite(c))
			return
		}
		if (seen == holds || seen == unclear && r.opaque == "") && j.prove(c, r, nil) {
			return
		}
	}
	if c.head != nil && c.head.parameters == nil && c.restates == nil && !c.forced && !c.relation().Right.Has(c.head.name) {
		return // y = 2x is a definition, whatever is assumed
	}
	if assumed := relevant(c.assumed, c.relation()); assumed != nil && !slices.ContainsFunc(assumed, c.relation().Equal) {
		for _, r := range c.readings {
			if j.prove(c, r, assumed) {
				return
			}
		}
	}
	if c.Op == expr.Equal && c.head == nil && (c.inChain() || !c.sought()) {
		for _, r := range c.readings[:min(len(c.readings), 2)] {
			rounds := j.substituted(r, c, !c.inChain())
			if len(c.readings) == 1 {
				c.filled = rounds
			}
			for _, s := range rounds {
				if try(s) == holds && j.prove(c, s, nil) {
					return
				}
			}
		}
	}
}

func (c *claim) inChain() bool { return c.prev != nil || c.next != nil || c.Stacked }

// isRepeat reports whether a reading only says again what a function was defined as.
func (c *claim) isRepeat(r reading) bool {
	return c.head != nil && len(r.uses) > 0 && r.uses[0].key() == c.head.key() && r.uses[0].body.Equal(r.cases[0].Right) &&
		slices.Equal(r.uses[0].parameters, c.head.parameters)
}

// notNumbers returns why the letters of a claim may not be real numbers, or "".
func (j *Judge) notNumbers(c *claim) string {
	if c.forced || !j.wider.matrices && !j.wider.noncommuting && !j.wider.complex && !j.wider.vectors {
		return ""
	}
	var multiplied, capitals, modulus bool
	for e := range c.relation().Difference().All() {
		modulus = modulus || e.Kind() == expr.KindAbs && (e.Has("z") || e.Has("w"))
		if e.Kind() == expr.KindMul || e.Kind() == expr.KindPow {
			names := e.Variables()
			multiplied = multiplied || len(names) > 1
			capitals = capitals || len(slices.DeleteFunc(names, func(n string) bool { return !unicode.IsUpper(rune(n[0])) || strings.HasPrefix(n, unknownPrefix) })) > 1
		}
	}
	switch {
	case modulus && j.wider.complex:
		return "z and w may be complex, and complex numbers are outside the language"
	case multiplied && j.wider.vectors && (strings.Contains(c.Left.Text+c.Right.Text, `\times`) || strings.Contains(c.Left.Text+c.Right.Text, "×")):
		return "× may be the cross product"
	case capitals && (j.wider.matrices || j.wider.noncommuting):
		return "the capitals may be matrices, which need not commute"
	case multiplied && j.wider.noncommuting:
		return "the text speaks of things that need not commute"
	}
	return ""
}

// relevant returns the assumptions that bear on a relation, at first or second hand.
func relevant(assumed []expr.Relation, r expr.Relation) (chosen []expr.Relation) {
	if len(assumed) == 0 {
		return nil
	}
	names := variables(r)
	for range 2 {
		chosen = nil
		for _, a := range assumed {
			if overlap(variables(a), names) {
				chosen, names = append(chosen, a), append(names, variables(a)...)
			}
		}
	}
	return chosen
}

// prove settles a claim as verified if a reading of it is proved. It settles
// it as skipped if the reading seems to hold and nothing can be decided.
func (j *Judge) prove(c *claim, r reading, assumed []expr.Relation) bool {
	result := j.decide(r, assumed)
	switch {
	case result.Verdict == proofs.Proved:
		c.settle(Verified, j.grounds(c, r, result))
		c.readings = []reading{r}
		if r.opaque == "" {
			c.Facts = result.Facts
		}
		if len(r.cases) == 1 {
			c.Formula = brief(r.cases[0].String(), maxFormula)
		}
		c.run.verified = c.run.verified || c.Op == expr.Equal && len(variables(r.cases[0])) > 0
		return true
	case result.Verdict == proofs.Undecided && assumed == nil && c.head == nil:
		c.settle(Skipped, "undecided: "+brief(result.Reason, 200))
	}
	return false
}

// proveUnderConditions tries a claim whose truth turns on signs under the
// inequalities that the text states near it.
func (j *Judge) proveUnderConditions(c *claim) bool {
	r := c.relation()
	if c.Op != expr.Equal || c.Mark == chain.Congruent || c.Left.Plain || !probe.Branches(r.Difference()) || r.Left.Kind() == expr.KindVariable && !r.Right.Has(r.Left.Name()) {
		return false
	}
	names := variables(r)
	var nearest []fact
	for _, f := range j.near(c, names) {
		if op := f.relation.Op; op != expr.Equal && op != expr.NotEqual && subset(f.names, names) && j.passage-f.passage <= 1 && len(nearest) < 6 {
			nearest = append(nearest, f)
		}
	}
	// Conditions in one chain, or on different variables, go together. Others may be cases.
	for i, f := range nearest {
		assumed, covered := []expr.Relation{f.relation}, f.names
		for _, g := range nearest[i+1:] {
			if !overlap(g.names, covered) || g.claim != nil && f.claim != nil && g.claim.run == f.claim.run {
				assumed, covered = append(assumed, g.relation), slices.Concat(covered, g.names)
			}
		}
		if j.prove(c, c.readings[0], assumed) {
			c.Reason += "; the assumption is from line " + strconv.Itoa(int(f.line))
			return true
		}
	}
	return false
}
