package script

import (
	"maps"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// A section is what is in force until the next heading.
type section struct {
	assumed  []assumption
	about    map[string][]int // for each variable, the assumptions that have it; for "", those with none
	integers []string
	proved   []expr.Relation // the steps so far that needed no further condition
	unread   []string        // the lines that were meant to assume or define, and have a fault
}

// An assumption is conditions with the text that they were read from.
type assumption struct {
	text      string
	statement expr.Statement
	distant   bool // it was made in an item of a list, or a quotation, that has ended
}

func variablesOf(relations []expr.Relation) []string {
	return kernel.NewClaim(expr.Relation{}, relations...).Variables()
}

func (s *section) add(a assumption) {
	if s.about == nil {
		s.about = map[string][]int{}
	}
	variables := a.statement.Variables()
	if len(variables) == 0 {
		variables = []string{""}
	}
	if slices.ContainsFunc(s.about[variables[0]], func(i int) bool { return s.assumed[i].text == a.text && s.assumed[i].distant == a.distant }) {
		return
	}
	for _, name := range variables {
		s.about[name] = append(s.about[name], len(s.assumed))
	}
	s.assumed = append(s.assumed, a)
}

// release ends the assumptions on a letter, and reports whether there were any.
func (s *section) release(name string) bool {
	old, had := s.assumed, s.about[name] != nil || slices.Contains(s.integers, name)
	s.assumed, s.about, s.proved = nil, nil, nil
	s.integers = slices.DeleteFunc(s.integers, func(integer string) bool { return integer == name })
	for _, a := range old {
		if !slices.Contains(a.statement.Variables(), name) {
			s.add(a)
		}
	}
	return had
}

func (s *section) isEquation(i int) bool {
	return slices.ContainsFunc(s.assumed[i].statement.Relations(), func(r expr.Relation) bool { return r.Op == expr.Equal })
}

// ties reports whether assumed equations lead from one letter to another.
func (s *section) ties(from, to string) bool {
	reached := []string{from}
	for next := 0; next < len(reached); next++ {
		for _, i := range s.about[reached[next]] {
			for _, r := range s.assumed[i].statement.Relations() {
				if r.Op == expr.Equal && r.Difference().Has(reached[next]) {
					reached = append(reached, slices.DeleteFunc(r.Difference().Variables(), func(name string) bool { return slices.Contains(reached, name) })...)
				}
			}
		}
	}
	return slices.Contains(reached, to)
}

// bearingOn returns the assumptions that are linked to some relations by variables.
func (s *section) bearingOn(relations []expr.Relation) expr.Statement {
	return s.linked(relations, true)
}

// linked is like bearingOn, and may leave out the distant assumptions.
func (s *section) linked(relations []expr.Relation, distant bool) expr.Statement {
	found, seen := map[int]bool{}, map[string]bool{}
	for queue := variablesOf(relations); len(queue) > 0; queue = queue[1:] {
		if seen[queue[0]] {
			continue
		}
		seen[queue[0]] = true
		for _, i := range s.about[queue[0]] {
			if !found[i] && (distant || !s.assumed[i].distant) {
				found[i], queue = true, append(queue, s.assumed[i].statement.Variables()...)
			}
		}
	}
	var bearing []expr.Statement
	for _, i := range slices.Sorted(maps.Keys(found)) {
		bearing = append(bearing, s.assumed[i].statement)
	}
	return expr.AllOf(bearing...)
}

// mayRestOnUnread reports whether a step has a letter of a line that could not
// be put in force. It may then be true as it was meant.
func (s *section) mayRestOnUnread(step decide.Result) bool {
	unread := strings.Join(s.unread, " ")
	return slices.ContainsFunc(variablesOf(step.Claim), func(name string) bool {
		return strings.Contains(unread, name) || strings.Contains(unread, expr.Var(name).Format(expr.Unicode))
	})
}

// maxLemmas is how many of the latest steps the proof of a hard one may use.
const maxLemmas = 8

// lemmasFor returns the latest of some steps that are about no other letters than a claim.
func lemmasFor(proved, claim, assume []expr.Relation) []expr.Relation {
	letters := variablesOf(slices.Concat(claim, assume))
	return slices.DeleteFunc(slices.Clone(proved[max(len(proved)-maxLemmas, 0):]), func(step expr.Relation) bool {
		return slices.ContainsFunc(step.Difference().Variables(), func(name string) bool { return !slices.Contains(letters, name) })
	})
}

// setting returns the definitions and integers in force, with some assumptions.
func (r *run) setting(assume []expr.Relation) decide.Setting {
	return decide.Setting{Reader: r.names.reader(), Assume: assume, Integers: r.section.integers}
}
