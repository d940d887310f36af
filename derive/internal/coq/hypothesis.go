package coq

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
)

// A hypothesis is something that a lemma may assume. Coq's functions have a value
// everywhere, so what the kernel means by "defined" has to be among them.
type hypothesis struct {
	over    []span          // it is for all these indices, the outermost first
	either  []expr.Relation // one of them holds; there are two only for a power: base ≠ 0 or exponent ≥ 0
	integer expr.Expr       // what is an integer, if there is no relation
}

// A span is the integers that an index runs over.
type span struct {
	index    string
	from, to expr.Expr
}

func spanOf(e expr.Expr) span { return span{e.Name(), e.Arg(0), e.Arg(1)} }

// bounds returns the hypotheses that k is in the span.
func (s span) bounds(k expr.Expr) []hypothesis {
	return []hypothesis{isInteger(k), compared(k, expr.GreaterEqual, s.from), compared(k, expr.LessEqual, s.to)}
}

func holds(r expr.Relation) hypothesis {
	return hypothesis{either: []expr.Relation{r.Map(expr.Expr.Unfold)}}
}

func compared(a expr.Expr, op expr.Op, b expr.Expr) hypothesis {
	return holds(expr.Relation{Left: a, Op: op, Right: b})
}

func signed(e expr.Expr, op expr.Op) hypothesis { return compared(e, op, expr.Expr{}) }

func isInteger(e expr.Expr) hypothesis { return hypothesis{integer: e.Unfold()} }

func powerIsDefined(base, exponent expr.Expr) hypothesis {
	return hypothesis{either: slices.Concat(signed(base, expr.NotEqual).either, signed(exponent, expr.GreaterEqual).either)}
}

func (h hypothesis) String() string {
	var parts []string
	switch {
	case len(h.over) > 0:
		// The bounds come under the quantifier, so it must not take the name of a variable in them.
		k := expr.Var(fresh(h.over[0].index, h.whole().Variables()))
		inner := h.inner().substitute(map[string]expr.Expr{h.over[0].index: k})
		return fmt.Sprintf("(forall %s : R, %s)", formula(k), implication(h.over[0].bounds(k), inner.String()))
	case h.either == nil:
		return "integer " + operand(h.integer)
	}
	for _, r := range h.either {
		parts = append(parts, relation(r))
	}
	return strings.Join(parts, ` \/ `)
}

// inner returns what h says for one value of its outermost index.
func (h hypothesis) inner() hypothesis { return hypothesis{h.over[1:], h.either, h.integer} }

// whole returns one formula that holds all of h, with each span as a sum. That
// lets package expr find, rename and replace its variables.
func (h hypothesis) whole() expr.Expr {
	if len(h.over) > 0 {
		return expr.Sum(h.over[0].index, h.over[0].from, h.over[0].to, h.inner().whole())
	}
	sides := []expr.Expr{h.integer, {}}
	for _, r := range h.either {
		sides = append(sides, r.Left, expr.Int(int64(r.Op)), r.Right)
	}
	return expr.Add(sides...)
}

func (h hypothesis) substitute(values map[string]expr.Expr) (out hypothesis) {
	e := h.whole().Substitute(values).Unfold()
	for range h.over {
		out.over, e = append(out.over, spanOf(e)), e.Arg(2)
	}
	for i, r := range h.either {
		out.either = append(out.either, expr.Relation{Left: e.Arg(3*i + 2), Op: r.Op, Right: e.Arg(3*i + 4)})
	}
	out.integer = e.Arg(0)
	return out
}

func (h hypothesis) equal(other hypothesis) bool {
	return len(h.over) == len(other.over) && match(h.whole(), other.whole(), nil, nil)
}

// match reports whether e is the pattern, up to the names of indices, with formulas in
// place of the free names. It adds those to values.
func match(pattern, e expr.Expr, free []string, values map[string]expr.Expr) bool {
	if name := pattern.Name(); pattern.Kind() == expr.KindVariable && slices.Contains(free, name) {
		if _, met := values[name]; !met {
			values[name] = e
		}
		return match(values[name], e, nil, nil)
	}
	if pattern.Equal(e) && !slices.ContainsFunc(free, pattern.Has) {
		return true
	}
	parts, others := pattern.Args(), e.Args()
	if pattern.Kind() != e.Kind() || pattern.Index() != e.Index() || len(parts) != len(others) || len(parts) == 0 {
		return false
	}
	var index string
	if tree.HasRange(e) {
		index = fresh(e.Name(), slices.Concat(free, pattern.Variables(), e.Variables(), expr.Add(slices.Collect(maps.Values(values))...).Variables()))
		parts, others = []expr.Expr{parts[0], parts[1], tree.TermAt(pattern, expr.Var(index))}, []expr.Expr{others[0], others[1], tree.TermAt(e, expr.Var(index))}
	}
	for i := range parts {
		if !match(parts[i], others[i], free, values) {
			return false
		}
	}
	return index == "" || !expr.Add(slices.Collect(maps.Values(values))...).Has(index)
}

func fresh(name string, taken []string) string {
	for slices.Contains(taken, name) {
		name += "'"
	}
	return name
}

// adjoin appends the hypotheses that list lacks.
func adjoin(list []hypothesis, more ...hypothesis) []hypothesis {
	for _, h := range more {
		if !slices.ContainsFunc(list, h.equal) {
			list = append(list, h)
		}
	}
	return list
}

// conditions returns what e needs in order to have a value, the inner parts first.
func conditions(e expr.Expr, integers []string) (all []hypothesis) {
	parts := e.Args()
	var counts []expr.Expr
	switch {
	case e.Kind() == expr.KindNamed:
		parts = parts[:1]
	case tree.HasRange(e):
		parts, counts = parts[:2], parts[:2]
	case tree.IsCounting(e):
		counts = parts
	}
	for _, part := range parts {
		all = adjoin(all, conditions(part, integers)...)
	}
	for _, count := range counts {
		if !isIntegral(count, integers) {
			all = adjoin(all, isInteger(count))
		}
	}
	if tree.HasRange(e) {
		for _, h := range conditions(e.Arg(2), append(slices.Clip(integers), e.Name())) {
			h.over = append([]span{spanOf(e.Unfold())}, h.over...)
			all = append(all, h)
		}
	}
	if e.Kind() == expr.KindPow && len(e.Arg(1).Variables()) > 0 && !isIntegral(e.Arg(1), integers) {
		giveUp(errExponent)
	}
	return adjoin(all, slices.DeleteFunc(ownConditions(e), isEvident)...)
}

// ownConditions returns the signs that the outermost operation of e needs.
func ownConditions(e expr.Expr) (all []hypothesis) {
	switch base := e.Arg(0); {
	case e.Kind() == expr.KindDiv:
		return []hypothesis{signed(e.Arg(1), expr.NotEqual)}
	case tree.IsCounting(e), e.Kind() == expr.KindRoot && e.Index()%2 == 0:
		return []hypothesis{signed(base, expr.GreaterEqual)}
	case e.Kind() == expr.KindPow && len(e.Arg(1).Variables()) > 0:
		return []hypothesis{powerIsDefined(base, e.Arg(1))}
	case e.Kind() == expr.KindPow:
		r, ok := fixedValue(e.Arg(1))
		if !ok {
			giveUp(errExponent)
		}
		if r.Denom().Bit(0) == 0 {
			all = append(all, signed(base, expr.GreaterEqual))
		}
		if r.Sign() < 0 {
			all = append(all, signed(base, expr.NotEqual))
		}
	}
	return all
}

// isEvident reports whether a condition is true of a number.
func isEvident(h hypothesis) bool {
	r, ok := h.either[0].Left.Rat()
	return ok && expr.Sign(r.Sign()).Implies(h.either[0].Op)
}

// isIntegral reports whether e is an integer by its form.
func isIntegral(e expr.Expr, integers []string) bool {
	_, ok := integrality(e.Unfold(), func(v expr.Expr) (string, bool) { return "", slices.Contains(integers, v.Name()) })
	return ok
}

// integrality returns the proof that e is an integer by its form, given those for variables.
func integrality(e expr.Expr, variable func(expr.Expr) (string, bool)) (proof string, ok bool) {
	switch e.Kind() {
	case expr.KindNumber:
		r, _ := e.Rat()
		return call("integer_number", numeral(r.Num())), r.IsInt()
	case expr.KindVariable:
		return variable(e)
	case expr.KindNeg:
		proof, ok = integrality(e.Arg(0), variable)
		return call("integer_opposite", proof), ok
	case expr.KindPow:
		proof, ok = integrality(e.Arg(0), variable)
		n, isNatural := natural(e.Arg(1))
		return call("integer_raised", fmt.Sprint(n), proof), ok && isNatural
	case expr.KindAdd, expr.KindMul:
		proof, ok = integrality(e.Arg(0), variable)
		for _, part := range e.Args()[1:] {
			next, alsoOK := integrality(part, variable)
			proof, ok = call("integer_"+operations[e.Kind()], proof, next), ok && alsoOK
		}
	}
	return proof, ok
}
