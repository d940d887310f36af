package judge

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// maxGiven bounds the equations that are taken together.
const maxGiven = 6

// explanation looks for equations near a claim from which it seems to follow:
// one alone, or as many of the nearest as agree. It returns their lines.
func (j *Judge) explanation(c *claim, r expr.Relation) string {
	names := variables(r)
	if len(names) == 0 || r.Op != expr.Equal || c.restates != nil || parts(r) > smallRelation {
		return ""
	}
	reach := names // and the variables that an equation ties to them
	for _, f := range j.near(c, names) {
		reach = slices.Concat(reach, f.names)
	}
	var together []expr.Relation
	var lines []string
	for _, f := range j.near(c, reach) {
		if f.relation.Op != expr.Equal || !j.mayRestOn(c, f, r) {
			continue
		}
		line := strconv.Itoa(int(f.line))
		if subset(f.names, names) {
			if follows, _ := probe.Follows(r, []expr.Relation{f.relation}); follows {
				return "the one on line " + line
			}
		}
		// An equation in one unknown from other work would pin the rest to a point by chance.
		if len(together) == maxGiven || len(f.names) == 1 && !isValue(f) && f.passage != j.passage {
			continue
		}
		if follows, solvable := probe.Follows(r, append(together, f.relation)); solvable {
			if together, lines = append(together, f.relation), append(lines, line); follows {
				return fmt.Sprintf("those on lines %s", strings.Join(slices.Compact(lines), ", "))
			}
		}
	}
	return ""
}

func holdsAtZero(r expr.Relation, name string) bool {
	return try(only(r.Substitute(map[string]expr.Expr{name: expr.Int(0)}))) == holds
}

// isValue reports whether a fact gives a variable a number, as x = 0 does.
func isValue(f fact) bool {
	return len(f.names) == 1 && f.relation.Left.Kind() == expr.KindVariable && !f.relation.Right.Has(f.names[0])
}

// mayRestOn reports whether a fact may explain the claim. A value such as
// x = 0 makes too many slips vanish, so it explains only a step that puts it
// in, or a lone equation of which it is the solution. The claim of a line
// rests only on an equation above it that is to be solved.
func (s *scope) mayRestOn(c *claim, f fact, r expr.Relation) bool {
	switch name := f.names[0]; {
	case c.alone:
		return f.claim != nil && f.claim.sought() && f.line < c.Line && !isValue(f)
	case !isValue(f):
		// Two slips in middle terms both hold at 0, and would explain each other.
		return f.claim == nil || !f.claim.isAsserted() || !c.isAsserted() || len(variables(r)) > 1 || !holdsAtZero(r, name)
	case !s.isCurrent(f.place):
		return false
	case !r.Left.Has(name) || !r.Right.Has(name):
		return true
	}
	return !c.inChain() && f.claim != nil && f.claim.facts >= c.facts
}
