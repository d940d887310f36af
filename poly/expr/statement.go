package expr

import (
	"slices"
	"strings"
)

// A Statement is a chain of relations, or else statements that are joined by "and"
// or by "or". The zero value joins nothing, and is true.
type Statement struct {
	Chain []Relation // each link continues the one before
	Parts []Statement
	Or    bool // one of the parts is enough
}

// AllOf returns the statement that every part holds.
func AllOf(parts ...Statement) Statement { return joined(false, parts) }

// AnyOf returns the statement that some part holds.
func AnyOf(parts ...Statement) Statement { return joined(true, parts) }

func joined(or bool, parts []Statement) Statement {
	s := Statement{Or: or}
	for _, part := range parts {
		if len(part.Chain) == 0 && part.Or == or {
			s.Parts = append(s.Parts, part.Parts...)
		} else {
			s.Parts = append(s.Parts, part)
		}
	}
	if len(s.Parts) == 1 {
		return s.Parts[0]
	}
	return s
}

// Statement returns r as a statement.
func (r Relation) Statement() Statement { return Statement{Chain: []Relation{r}} }

// Relations returns the relations of s, from left to right.
func (s Statement) Relations() []Relation {
	all := slices.Clone(s.Chain)
	for _, part := range s.Parts {
		all = append(all, part.Relations()...)
	}
	return all
}

// Variables returns the names of the free variables of s, sorted.
func (s Statement) Variables() []string {
	var differences []Expr
	for _, r := range s.Relations() {
		differences = append(differences, r.Difference())
	}
	return Add(differences...).Variables()
}

// Map applies f to both sides of every relation.
func (s Statement) Map(f func(Expr) Expr) Statement {
	mapped := Statement{Or: s.Or}
	for _, r := range s.Chain {
		mapped.Chain = append(mapped.Chain, r.Map(f))
	}
	for _, part := range s.Parts {
		mapped.Parts = append(mapped.Parts, part.Map(f))
	}
	return mapped
}

// Holds reports whether s is true, given the truth of its relations. It asks for
// each of them once, in the order of [Statement.Relations].
func (s Statement) Holds(truth func(Relation) bool) bool {
	holds := !s.Or || len(s.Chain) > 0
	for _, r := range s.Chain {
		holds = truth(r) && holds
	}
	for _, part := range s.Parts {
		if part.Holds(truth) == s.Or {
			holds = s.Or
		}
	}
	return holds
}

// String writes s in plain text, with brackets around each part that has parts.
func (s Statement) String() string {
	if len(s.Chain) > 0 {
		text := s.Chain[0].Left.String()
		for _, r := range s.Chain {
			text += " " + r.Op.String() + " " + r.Right.String()
		}
		return text
	}
	word, empty := " and ", "0 = 0"
	if s.Or {
		word, empty = " or ", "0 != 0"
	}
	if len(s.Parts) == 0 {
		return empty
	}
	parts := make([]string, len(s.Parts))
	for i, part := range s.Parts {
		parts[i] = bracketUnless(len(part.Chain) > 0, part.String())
	}
	return strings.Join(parts, word)
}

// MarshalText writes s in plain text, so that in JSON it is a string.
func (s Statement) MarshalText() ([]byte, error) { return []byte(s.String()), nil }
