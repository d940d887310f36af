package judge

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/probe"
)

var indexed = regexp.MustCompile(`_.*[a-z]`)

// excuse looks for an innocent reason why a reading fails, and returns the
// status that goes with it.
func (j *Judge) excuse(c *claim, r reading) (Status, string) {
	relation := r.cases[0]
	names := variables(relation)
	if doubt := cmp.Or(c.doubt, doubtAbout(c.Left), doubtAbout(c.Right)); doubt != "" {
		return Skipped, "it fails as algebra, but " + doubt
	}
	switch {
	case isContradiction(relation):
		return NotIdentity, "two different numbers, as in a contradiction"
	case c.denied() || c.leadsToContradiction():
		return NotIdentity, "it fails, but the text denies or questions it"
	case slices.ContainsFunc(c.readings, isRounded), approximating.in(c.before, c.after, c.note) && isClose(relation, c.after):
		return NotIdentity, "a rounded value"
	case j.local.otherArithmetic, slices.ContainsFunc(j.wider.moduli, func(m int) bool { return probe.Congruent(relation, m) }):
		return Skipped, "the text speaks of another arithmetic, such as modular or binary"
	case slices.Contains(names, "i") && !slices.Contains(relation.Difference().Integers(), "i") && !slices.Equal(relation.Left.Variables(), relation.Right.Variables()):
		return Skipped, "i may be the imaginary unit, and complex numbers are outside the language"
	case c.survey == sometimes && !c.Stacked, c.survey == holds && len(names) > 0, c.survey == holdsIfPositive && (j.wider.signs || !c.inChain()):
		return NotIdentity, "it holds for some ranges of its variables, not for all"
	}
	if i := slices.IndexFunc(c.stale, func(r reading) bool { return try(r) == holds }); i >= 0 && !j.isFresh(r) {
		return NotIdentity, "it fits " + c.stale[i].uses[0].cite(c) + ", which is not the latest"
	}
	if lines := j.explanation(c, relation); lines != "" {
		return NotIdentity, "an equation, which seems to go with " + lines
	}
	return pending, ""
}

// isFresh reports whether the definitions of a reading were declared in this passage.
func (j *Judge) isFresh(r reading) bool {
	return !slices.ContainsFunc(r.uses, func(d *definition) bool { return d.passage != j.passage || !d.declared })
}

// isContradiction reports whether r compares two whole numerals, as 0 = 1 does.
// Nobody gets that wrong by a slip.
func isContradiction(r expr.Relation) bool {
	return !slices.ContainsFunc([]expr.Expr{r.Left, r.Right}, func(side expr.Expr) bool {
		n, ok := side.Rat()
		return !ok || !n.IsInt() || count(side, expr.KindDiv) > 0
	})
}

// leadsToContradiction reports whether the rows after a claim work it down to
// 0 = 1 or to ≠, as in the test of a false solution.
func (c *claim) leadsToContradiction() bool {
	next := c.follower
	for step := 0; next != nil && next.readings != nil && step < 4 && next.Item <= c.Item+step+1; next, step = next.follower, step+1 {
		r := next.relation()
		same := expr.Relation{Left: r.Difference(), Op: expr.Equal, Right: c.relation().Difference()}
		if next.run != c.run && (r.Op == expr.NotEqual || isContradiction(r)) && try(reading{cases: []expr.Relation{same}}) == holds {
			return true
		}
	}
	return false
}

// isRounded reports whether an equation holds to the digits that it shows.
func isRounded(r reading) bool {
	relation := r.cases[0]
	slack := map[string]float64{}
	for _, sides := range [][2]expr.Expr{{relation.Left, relation.Right}, {relation.Right, relation.Left}} {
		own, other := numerals(sides[0]), numerals(sides[1])
		decimals := slices.DeleteFunc(slices.Clone(own), func(n string) bool { return !strings.Contains(n, ".") })
		endless := count(sides[1], expr.KindDiv)+count(sides[1], expr.KindRoot)+count(sides[1], expr.KindPow) > 0
		for _, n := range decimals {
			unit := math.Pow(10, float64(strings.Index(n, ".")+1-len(n)))
			switch digits := len(strings.TrimLeft(strings.ReplaceAll(n, ".", ""), "0")); {
			case slices.Contains(other, n):
			case len(decimals) == 1 && (len(own) == 1 || endless || digits > 2):
				slack[n] = 0.999 * unit // rounded or cut off
			case digits > 2 || endless && digits > 1:
				slack[n] = unit / 2
			}
		}
		// A whole number can be a rounded result too, if it is large or comes from decimals.
		measured := slices.ContainsFunc(other, func(n string) bool { return strings.Contains(n, ".") })
		if len(own) == 1 && len(decimals) == 0 && (measured && len(own[0]) > 1 || count(sides[1], expr.KindDiv)+count(sides[1], expr.KindRoot) > 0 && len(own[0]) > 2) {
			zeros := min(len(own[0])-len(strings.TrimRight(own[0], "0")), len(own[0])-2)
			slack[own[0]] = 0.5 * math.Pow(10, float64(zeros))
		}
	}
	return len(slack) > 0 && relation.Op == expr.Equal &&
		probe.Within(relation, func(n expr.Expr) float64 { return slack[n.String()] })
}

// numerals returns the numerals of e as typed, without those in definitions.
func numerals(e expr.Expr) (texts []string) {
	if e.Kind() == expr.KindNumber {
		return []string{e.String()}
	}
	for i, a := range e.Args() {
		if i > 0 || e.Kind() != expr.KindNamed {
			texts = append(texts, numerals(a)...)
		}
	}
	return texts
}

// isClose reports whether a relation that the text calls approximate could be:
// it has variables, a remainder follows, or its sides are within a tenth.
func isClose(r expr.Relation, after string) bool {
	return len(variables(r)) > 0 || strings.Contains(after, " remainder") ||
		probe.Magnitude(r.Difference()) <= probe.Magnitude(r.Left)/10
}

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
		if f.relation.Op != expr.Equal || !c.mayRestOn(f, r) {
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

// mayRestOn reports whether a fact may explain the claim. A value such as
// x = 0 makes too many slips vanish, so it explains only a step that puts it
// in, or a lone equation of which it is the solution.
func (c *claim) mayRestOn(f fact, r expr.Relation) bool {
	if len(f.names) > 1 || f.relation.Left.Kind() != expr.KindVariable || f.relation.Right.Has(f.names[0]) {
		return true
	}
	if name := f.names[0]; !r.Left.Has(name) || !r.Right.Has(name) {
		return true
	}
	return !c.inChain() && f.claim != nil && f.claim.facts >= c.facts
}
