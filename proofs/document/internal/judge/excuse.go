package judge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/probe"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// excuse looks for an innocent reason why a reading fails, and returns the
// status that goes with it.
func (j *Judge) excuse(c *claim, r reading, repair *slip.Repair) (Status, string) {
	relation := r.cases[0]
	names := variables(relation)
	if doubt := cmp.Or(c.doubt, doubtAbout(c.Left), doubtAbout(c.Right)); doubt != "" {
		return Skipped, "it fails as algebra, but " + doubt
	}
	switch {
	case isContradiction(relation) && !c.alone:
		return NotIdentity, "two different numbers, as in a contradiction"
	case !c.alone && (c.denied() || c.leadsToContradiction()):
		return NotIdentity, "it fails, but the text denies or questions it"
	case len(names) == 0 && c.testsValue():
		return NotIdentity, "the test of a value, which fails"
	case isRounded(r), slices.ContainsFunc(c.readings, isRounded), c.calledApproximate(relation):
		return NotIdentity, "an approximation"
	case len(names) == 0 && units.starts(c.after) && changesUnit(relation):
		return Skipped, "the sides seem to be in different units"
	case j.otherArithmetic, c.modular, slices.ContainsFunc(j.wider.moduli, func(m int) bool { return probe.Congruent(relation, m) }):
		return Skipped, "the text speaks of another arithmetic, such as modular or binary"
	case mayBeImaginary(relation, "i") && !slices.Equal(relation.Left.Variables(), relation.Right.Variables()):
		return Skipped, "i" + imaginaryUnit
	case j.wider.vectors && count(relation.Difference(), expr.KindBinomial) > 0:
		return Skipped, "the text speaks of vectors, which the binomial coefficients may be"
	case c.alone:
	case len(names) > 1 && repair != nil && repair.AddsTerm && justifying.in(c.lead(), c.after, c.note):
		return NotIdentity, "a term is left out, for a reason that the text gives"
	case c.survey == sometimes && !c.Stacked, c.survey == holds && len(names) > 0, c.survey == holdsIfPositive && (j.wider.signs || !c.inChain()):
		return NotIdentity, "it holds for some ranges of its variables, not for all"
	}
	if habit := c.otherHabit(relation); habit != "" {
		return Skipped, "it holds only if " + habit
	}
	if i := slices.IndexFunc(c.stale, func(r reading) bool { return try(r) == holds }); i >= 0 && !j.isFresh(r) {
		return NotIdentity, "it fits " + c.stale[i].uses[0].cite(c) + ", which is not the latest"
	}
	if lines := j.explanation(c, relation); lines != "" {
		return NotIdentity, "an equation, which seems to go with " + lines
	}
	return pending, ""
}

// testsValue reports whether a claim puts a trial value into an equation or an
// inequality: the words say so, and a variable or a point has just been named.
func (c *claim) testsValue() bool {
	return trying.in(c.before) && strings.Contains(c.before, "$") && !c.inChain()
}

// isFresh reports whether the definitions of a reading were declared in this
// passage, for all values.
func (j *Judge) isFresh(r reading) bool {
	return !slices.ContainsFunc(r.uses, func(d *definition) bool { return d.passage != j.passage || !d.declared || d.piece })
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
		if next.run != c.run && (r.Op == expr.NotEqual || isContradiction(r)) && try(only(same)) == holds {
			return true
		}
	}
	return false
}
