package judge

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/probe"
)

// maxGiven bounds the equations that are taken together.
const maxGiven = 6

// explanation looks for equations near a claim from which it seems to follow:
// one alone, or as many of the nearest as agree. It returns their lines.
func (j *Judge) explanation(c *claim, r expr.Relation) string {
	names := variables(r)
	if len(names) == 0 || c.restates != nil || parts(r) > smallRelation {
		return ""
	}
	reach := names // and the variables that an equation ties to them
	for _, f := range j.near(c, names) {
		reach = slices.Concat(reach, f.names)
	}
	var together []expr.Relation
	var lines []string
	for _, f := range j.near(c, reach) {
		if f.relation.Op != expr.Equal || !c.mayRestOn(f, r) || !j.isCurrent(f.place) && isValue(f) || c.alone && (f.line > c.Line || isValue(f)) {
			continue
		}
		line := strconv.Itoa(int(f.line))
		if subset(f.names, names) {
			if follows, _ := probe.Follows(r, []expr.Relation{f.relation}); follows {
				return "the one on line " + line
			}
		}
		if len(together) == maxGiven {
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

// isValue reports whether a fact gives a variable a number, as x = 0 does.
func isValue(f fact) bool {
	return len(f.names) == 1 && f.relation.Left.Kind() == expr.KindVariable && !f.relation.Right.Has(f.names[0])
}

// mayRestOn reports whether a fact may explain the claim. A value such as
// x = 0 makes too many slips vanish, so it explains only a step that puts it
// in, or a lone equation of which it is the solution.
func (c *claim) mayRestOn(f fact, r expr.Relation) bool {
	if !isValue(f) {
		return true
	}
	if name := f.names[0]; !r.Left.Has(name) || !r.Right.Has(name) {
		return true
	}
	return !c.inChain() && f.claim != nil && f.claim.facts >= c.facts
}
