package coq

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// A scope is a place in a proof term, with what can be used there. It is passed by value.
type scope struct {
	*proof
	variables, integers []string
	indices             []string        // the variables that were bound inside the proof
	assume              []expr.Relation // as in a kernel.Claim
	known               []known
	premises            []premise
}

// A known hypothesis is proved only if it is used.
type known struct {
	hypothesis
	prove func() string
}

// A premise is a fact of the rule at hand, for any values of its free variables.
type premise struct {
	fact kernel.Fact
	free []string
}

// with returns s where h is known as well.
func (s scope) with(h hypothesis, prove func() string) scope {
	s.known = append(slices.Clip(s.known), known{h, prove})
	if h.over == nil && len(h.either) == 1 {
		s.assume = append(slices.Clip(s.assume), h.either[0])
	}
	return s
}

// from returns s with premises. Their variables that s lacks are free, and so are those named.
func (s scope) from(facts []kernel.Fact, free ...string) scope {
	for _, f := range facts {
		own := slices.DeleteFunc(f.Claim().Variables(), func(v string) bool { return slices.Contains(s.variables, v) })
		s.premises = append(slices.Clip(s.premises), premise{f, append(own, free...)})
	}
	return s
}

// supposing returns a function from proofs of the hypotheses to what body proves with them.
func (s scope) supposing(hypotheses []hypothesis, body func(scope) string) string {
	var names []string
	for _, h := range hypotheses {
		name := s.name("h")
		names, s = append(names, name), s.with(h, func() string { return name })
	}
	return abstraction(names, body(s))
}

func abstraction(names []string, body string) string {
	if len(names) == 0 {
		return body
	}
	return fmt.Sprintf("(fun %s => %s)", strings.Join(names, " "), body)
}

// withIndex returns s with a new integer variable.
func (s scope) withIndex(name string) (scope, expr.Expr) {
	name = fresh(name, s.variables)
	s.variables, s.integers, s.indices = append(slices.Clip(s.variables), name), append(slices.Clip(s.integers), name), append(slices.Clip(s.indices), name)
	return s, expr.Var(name)
}

// throughout returns the proof that what body proves for k holds on the whole span.
func (s scope) throughout(over span, body func(s scope, k expr.Expr) string) string {
	s, k := s.withIndex(over.index)
	return lambda(k.Name(), s.supposing(over.bounds(k), func(s scope) string { return body(s, k) }))
}

// use returns the proof of a fact's relation here, with values in place of some of its variables.
func (s scope) use(f kernel.Fact, values map[string]expr.Expr) string {
	l := s.lemma(f)
	var arguments []string
	for _, v := range l.variables {
		arguments = append(arguments, operand(expr.Var(v).Substitute(values)))
	}
	for _, h := range l.hypotheses {
		proof := s.need(h.substitute(values))
		if becomesNumeral(h, values) {
			proof = upToNumerals(proof)
		}
		arguments = append(arguments, proof)
	}
	s.uses = append(s.uses, l)
	return instance(call(l.name, arguments...), holds(l.conclusion), values)
}

// instance turns the proof of h at some values into that of h as it is written with them.
func instance(proof string, h hypothesis, values map[string]expr.Expr) string {
	if becomesNumeral(h, values) {
		return fmt.Sprintf("(%s : %s)", upToNumerals(proof), h.substitute(values))
	}
	return proof
}

func upToNumerals(proof string) string { return "ltac:(up_to_numerals " + proof + ")" }

// becomesNumeral reports whether the values turn an exponent in h into a numeral.
func becomesNumeral(h hypothesis, values map[string]expr.Expr) bool {
	for e := range h.whole().All() {
		if exponent := e.Arg(1); e.Kind() == expr.KindPow && exponent.Kind() == expr.KindVariable {
			if _, ok := natural(exponent.Substitute(values)); ok {
				return true
			}
		}
	}
	return false
}

// need returns a proof of h. The kernel takes some things for granted where formulas are
// defined, such as that its atoms are. For those it is asked to make a fact.
func (s scope) need(h hypothesis) (proof string) {
	for _, k := range slices.Backward(s.known) {
		if k.equal(h) {
			return k.prove()
		}
	}
	missing := fmt.Errorf("no proof was found of its side condition %s", h)
	if slices.ContainsFunc(s.sought, h.equal) {
		giveUp(missing)
	}
	s.sought = append(s.sought, h)
	defer func() { s.sought = s.sought[:len(s.sought)-1] }()
	switch {
	case h.over != nil:
		return s.throughout(h.over[0], func(s scope, k expr.Expr) string {
			return s.need(h.inner().substitute(map[string]expr.Expr{h.over[0].index: k}))
		})
	case h.either == nil && h.integer.Kind() != expr.KindVariable && isIntegral(h.integer, s.integers):
		proof, _ = integrality(h.integer, func(v expr.Expr) (string, bool) { return s.need(isInteger(v)), true })
		return proof
	}
	for _, way := range s.ways(h) {
		if attempt(func() { proof = way() }) == nil {
			return proof
		}
	}
	panic(obstacle{missing})
}

func (s scope) needs(hypotheses ...hypothesis) (proofs []string) {
	for _, h := range hypotheses {
		proofs = append(proofs, s.need(h))
	}
	return proofs
}

// ways returns what may prove h, which has no span.
func (s scope) ways(h hypothesis) (ways []func() string) {
	for _, k := range s.known {
		var indices []string
		for _, over := range k.over {
			indices = append(indices, over.index)
		}
		general := hypothesis{either: k.either, integer: k.integer}
		if values := map[string]expr.Expr{}; indices != nil && match(general.whole(), h.whole(), indices, values) {
			ways = append(ways, func() string { return instance(s.within(k, values), general, values) })
		}
	}
	for _, p := range s.premises {
		if values := map[string]expr.Expr{}; match(holds(p.fact.Relation()).whole(), h.whole(), p.free, values) {
			ways = append(ways, func() string { return s.use(p.fact, s.completed(values, p.free)) })
		}
	}
	switch len(h.either) {
	case 1:
		ways = append(ways, func() string { return s.use(s.obligation(h.either[0]), nil) })
	case 2:
		base, exponent := h.either[0].Left, h.either[1]
		ways = append(ways, func() string {
			zero := []hypothesis{signed(base, expr.Equal)}
			return call("or_else", operand(base), "("+relation(exponent)+")", s.supposing(zero, func(s scope) string { return s.need(holds(exponent)) }))
		})
	}
	return ways
}

// within applies k at the values of its indices. It chooses those that are missing.
func (s scope) within(k known, values map[string]expr.Expr) string {
	var arguments []string
	for h := k.hypothesis; len(h.over) > 0; {
		over := h.over[0]
		name := k.over[len(k.over)-len(h.over)].index
		if _, chosen := values[name]; !chosen {
			values[name] = over.from
		}
		arguments = slices.Concat(arguments, []string{operand(values[name])}, s.needs(over.bounds(values[name])...))
		h = h.inner().substitute(map[string]expr.Expr{over.index: values[name]})
	}
	return call(k.prove(), arguments...)
}

// completed gives the innermost index to the free variables that a match left without a value.
func (s scope) completed(values map[string]expr.Expr, free []string) map[string]expr.Expr {
	values = maps.Clone(values)
	for _, name := range free {
		if _, matched := values[name]; !matched && s.indices != nil {
			values[name] = expr.Var(s.indices[len(s.indices)-1])
		} else if !matched && !slices.Contains(s.variables, name) {
			values[name] = expr.Int(0)
		}
	}
	return values
}

// obligation returns a fact for r here. It assumes nothing that is defined only if r,
// or something else that is sought, holds.
func (s scope) obligation(r expr.Relation) kernel.Fact {
	assume := slices.DeleteFunc(slices.Clone(s.assume), func(a expr.Relation) bool {
		return slices.ContainsFunc(conditions(a.Difference(), s.integers), func(h hypothesis) bool { return slices.ContainsFunc(s.sought, h.equal) })
	})
	outright := slices.DeleteFunc(slices.Clone(assume), func(a expr.Relation) bool { return a.Op == expr.AnySign })
	for _, assume := range [][]expr.Relation{nil, outright, assume} {
		c := kernel.Claim{Relation: r, Assume: assume, Integers: s.integers}
		key := claimKey(c)
		if _, tried := s.obligations[key]; !tried {
			s.obligations[key] = kernel.Fact{}
			if _, err := gate.Counterexample(s.ctx, c, points.Quick); err != nil {
				s.obligations[key], _ = gate.Prove(s.ctx, c)
			}
		}
		if f := s.obligations[key]; f.Valid() {
			return f
		}
	}
	panic(obstacle{gate.ErrRejected})
}
