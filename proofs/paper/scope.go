package paper

// What the audit says of its own reach is computed here: for a formula from its
// facts, for a table from the domain that its cases were seen to cover, and for
// a claim from its parts.

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// A scope is the values for which one part of a claim was proved.
type scope struct {
	degrees *degreeSet // nil if it does not depend on n

	// bounds has each other variable, with any number that bounds it, as in " > 0".
	bounds      map[string]string
	conditional bool // there are other hypotheses, which its statement shows
	identity    bool // it is made of equations
	table       bool
}

// scopeOf returns the scope of what holds for these variables under these hypotheses.
func scopeOf(ctx context.Context, variables []string, hypotheses []expr.Relation) scope {
	s := scope{bounds: map[string]string{}}
	for _, name := range variables {
		if name != "n" {
			s.bounds[name] = ""
		}
	}
	var limits []expr.Relation
	for _, h := range hypotheses {
		if h.Left.Kind() != expr.KindVariable && h.Right.Kind() == expr.KindVariable {
			h = expr.Relation{Left: h.Right, Op: h.Op.Flip(), Right: h.Left}
		}
		_, byNumber := h.Right.Rat()
		switch name := h.Left.Name(); {
		case onDegree(h):
			limits = append(limits, h)
		case h.Left.Kind() == expr.KindVariable && byNumber && h.Op != expr.Equal && s.bounds[name] == "":
			s.bounds[name] = " " + h.Op.Format(expr.Unicode) + " " + h.Right.Format(expr.Unicode)
		default:
			s.conditional = true
		}
	}
	if set, known := admitted(ctx, limits); !known {
		s.bounds["n"], s.conditional = "", true
	} else if slices.Contains(variables, "n") {
		s.degrees = &set
	}
	return s
}

// scopeOfFacts returns the scope of the links of a chain.
func scopeOfFacts(ctx context.Context, facts []kernel.Fact) scope {
	var all, hypotheses []expr.Relation
	identity := true
	for _, f := range facts {
		all, identity = append(all, f.Relation()), identity && f.Relation().Op == expr.Equal
		s := f.Scope()
		harmless := func(r expr.Relation) bool { return !mayExcludeDegree(ctx, r) }
		for _, h := range append(s.Assumptions, slices.DeleteFunc(s.Conditions, harmless)...) {
			if !slices.ContainsFunc(hypotheses, h.Equal) {
				hypotheses = append(hypotheses, h)
			}
		}
	}
	s := scopeOf(ctx, kernel.NewClaim(expr.Relation{}, append(all, hypotheses...)...).Variables(), hypotheses)
	s.identity = identity
	return s
}

// mayExcludeDegree reports whether a condition of definedness is on n alone, and
// is not known to hold for every degree.
func mayExcludeDegree(ctx context.Context, condition expr.Relation) bool {
	if !onDegree(condition) {
		return false
	}
	degree := expr.Relation{Left: expr.Var("n"), Op: expr.GreaterEqual, Right: expr.Int(lowestDegree)}
	result, _ := proofs.Decide(ctx, []expr.Relation{condition}, []expr.Relation{degree})
	return result.Verdict != proofs.Proved
}

func onDegree(r expr.Relation) bool { return slices.Equal(r.Difference().Variables(), []string{"n"}) }

// allN reports whether s holds every n from some bound on, or all of one parity.
func (s scope) allN() bool { return s.degrees != nil && s.degrees.endless }

// dependsOnN reports whether n is a variable of s, even one whose range is not known.
func (s scope) dependsOnN() bool {
	_, unknownRange := s.bounds["n"]
	return s.degrees != nil || unknownRange
}

// describe puts into words the scopes of the parts of one claim.
func describe(scopes ...scope) string {
	degrees := degreesText(scopes)
	if degrees == "" {
		return variablesText(scopes)
	}
	// Beside n, only a table's parameter is named: a formula shows its own hypotheses.
	if tables := slices.DeleteFunc(slices.Clone(scopes), func(s scope) bool { return !s.table }); len(tables) > 0 {
		return variablesText(tables) + ", " + degrees
	}
	return degrees
}

// degreesText names each set of degrees, and if they differ, how many parts have it.
func degreesText(scopes []scope) string {
	var sets []degreeSet
	var texts []string
	for _, s := range scopes {
		if s.degrees != nil {
			sets = append(sets, *s.degrees)
		}
	}
	if len(sets) == 0 {
		return ""
	}
	for _, set := range sets {
		for _, other := range sets {
			if both, ok := set.join(other); ok { // a formula for odd n, and its fellow for even n
				set = both
			}
		}
		texts = append(texts, set.String())
	}
	for _, s := range scopes {
		if s.dependsOnN() && s.degrees == nil {
			texts = append(texts, "n as assumed")
		}
	}
	counts := map[string]int{}
	var groups []string
	for _, text := range texts {
		if counts[text]++; counts[text] == 1 {
			groups = append(groups, text)
		}
	}
	if len(groups) == 1 {
		return groups[0]
	}
	for i, text := range groups {
		groups[i] = fmt.Sprintf("%s for %d of %d formulas", text, counts[text], len(texts))
	}
	return strings.Join(groups, "; ")
}

// variablesText names the variables, with the bounds on which all parts agree.
func variablesText(scopes []scope) string {
	bounds, conditional, identity := map[string]string{}, false, true
	for _, s := range scopes {
		conditional, identity = conditional || s.conditional, identity && s.identity && !s.conditional
		for name, bound := range s.bounds {
			if other, met := bounds[name]; met && other != bound {
				bound, conditional = "", true
			}
			bounds[name], identity = bound, identity && s.bounds[name] == ""
		}
	}
	var names []string
	for _, name := range slices.Sorted(maps.Keys(bounds)) {
		names = append(names, expr.Var(name).Format(expr.Unicode)+bounds[name])
	}
	switch {
	case names == nil:
		return "these numbers"
	case identity:
		return "identity"
	case conditional:
		return "all " + strings.Join(names, ", ") + " as assumed"
	}
	return "all " + strings.Join(names, ", ")
}
