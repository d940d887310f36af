package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// otherMeanings lists what a line that fails may mean, other than a false claim about
// real numbers. Each returns the reason to give, or "" if the line cannot mean that.
var otherMeanings = []struct {
	status  Status
	applies func(*Judge, *line, charge) string
}{
	{Skipped, (*Judge).asOtherUnits},
	{NotIdentity, (*Judge).asDenied},
	{NotIdentity, (*Judge).asApproximate},
	{Skipped, (*Judge).asOtherNotation},
	{Skipped, (*Judge).asOtherNumbers},
	{NotIdentity, (*Judge).asEquation},
	{NotIdentity, (*Judge).asRestricted},
	{NotIdentity, (*Judge).asOfOtherLines},
	{NotIdentity, (*Judge).asOtherSolution},
}

// asDenied is for a line that is written down in order to be rejected.
func (j *Judge) asDenied(l *line, c charge) string {
	switch r := c.claim[0]; {
	case l.alone:
	case isContradiction(r) && len(c.reading.cases) == 1:
		return "two different numbers, as in a contradiction"
	case l.words.Denied() || l.leadsToContradiction(r):
		return "it fails, but the text denies or questions it"
	case len(variables(r)) == 0 && l.words.TriesValue() && !l.inChain():
		return "the test of a value, which fails"
	}
	return ""
}

// leadsToContradiction reports whether the rows after a line work it down to
// 0 = 1 or to ≠, as in the test of a false solution.
func (l *line) leadsToContradiction(failing expr.Relation) bool {
	next := l.follower
	for step := 0; next != nil && next.readings != nil && step < 4 && next.Item <= l.Item+step+1; next, step = next.follower, step+1 {
		r := next.relation()
		if next.run != l.run && (r.Op == expr.NotEqual || isContradiction(r)) && seemEqual(r.Difference(), failing.Difference()) {
			return true
		}
	}
	return false
}

// roughly is the share by which a step from rounded values may be off.
const roughly = 0.01

// asApproximate is for a line that leaves out digits or terms.
func (j *Judge) asApproximate(l *line, c charge) string {
	switch leavesOutTerm := c.repair != nil && c.repair.AddsTerm; {
	case j.isApproximate(l, c):
		return "an approximation"
	case leavesOutTerm && !l.alone && len(variables(c.claim[0])) > 1 && l.words.Justified():
		return "a term is left out, for a reason that the text gives"
	}
	return ""
}

func (j *Judge) isApproximate(l *line, c charge) bool {
	r, isStep, beyond := c.claim[0], c.premises != nil, l.notation.Beyond
	if beyond != notation.Within && beyond != notation.Named && beyond != notation.Approximation {
		return false
	}
	if notation.IsRounded(r) || slices.ContainsFunc(l.readings, func(r reading) bool { return notation.IsRounded(r.cases[0]) }) {
		return true
	}
	share, distance := j.locusOf(c.premises, r).Gap(r)
	isNumeric := isStep || len(variables(r)) == 0
	isWholePart := distance < 1 && (l.words.HasRemainder() || j.topic.Bases && r.Left.Kind() == expr.KindDiv)
	isNear := share < roughly/2 || share <= 0.1 && !hasDecimals(expr.Relation{Left: r.Right}) || isStep && distance < 1
	switch {
	case beyond == notation.Approximation:
		return share < roughly || distance < 2*notation.LastPlace(r.Right)
	case isNumeric && (isWholePart || isNear && l.words.Rounds()):
		return true
	case isStep && slices.ContainsFunc(slices.Concat(c.claim, relationsOf(c.premises)), hasDecimals):
		return share < roughly || isValue(r) && hasDecimals(r) && share < 5*roughly
	}
	return len(variables(r)) > 0 && l.words.Neglects()
}

// asOtherNotation is for symbols that may not mean what they were read as.
func (j *Judge) asOtherNotation(l *line, c charge) string {
	r := c.claim[0]
	for _, doubt := range []string{l.unclear, l.notation.Doubt} {
		if doubt != "" {
			return "it fails as algebra, but " + doubt
		}
	}
	switch rare := notation.RareReading(l.typed(), r); {
	case rare != "":
		return "it holds only if " + rare
	case j.topic.Vectors && count(r, expr.KindBinomial) > 0:
		return "the text speaks of vectors, which the binomial coefficients may be"
	case r.Left.Has("C") && r.Right.Has("C") && strings.Contains(l.run.first.typed(), `\int`):
		return "it holds only if the constant of integration takes in other constants"
	}
	return ""
}

// asOtherUnits is for sides that measure one thing in two units.
func (j *Judge) asOtherUnits(l *line, c charge) string {
	r, units := c.claim[0], unitsOf(l, c.premises)
	isMeasure, isAngle := units != nil || l.words.HasUnit(), r.Left.Has("pi") != r.Right.Has("pi")
	if notation.Differ(units) || isMeasure && (isAngle || notation.ChangesUnit(j.locusOf(c.premises, r).Ratio(r))) {
		return "the sides seem to be in different units"
	}
	return ""
}

// asOtherNumbers is for letters and numerals that are not real numbers.
func (j *Judge) asOtherNumbers(l *line, c charge) string {
	r := c.claim[0]
	isCongruent := func(m int) bool { return c.premises != nil || probe.Congruent(r, m) }
	isUnknown := j.text.HasOtherNumerals() || j.topic.Bases && len(variables(r)) == 0 && notation.InSomeBase(r) ||
		(j.text.HasOtherArithmetic() || prose.HasModulus(j.items[l.Item])) && (j.topic.Moduli == nil || !isOfIntegers(r))
	if l.notation.Beyond != notation.Congruence && (isUnknown || slices.ContainsFunc(j.topic.Moduli, isCongruent)) {
		return "the text speaks of another arithmetic, such as modular or binary"
	}
	all := sumOf(slices.Concat(c.claim, relationsOf(c.premises)))
	if unit := imaginaryUnit(r); unit != "" {
		return unit + mayBeImaginary
	} else if all.Has("i") && !slices.Contains(all.Integers(), "i") && (!sidesAlike(r) || c.premises != nil) {
		return "i" + mayBeImaginary
	}
	if j.topic.Bits && len(variables(r)) > 0 && probe.OnBits(r) {
		return "it holds if the letters are 0 or 1, as the text may mean"
	}
	return ""
}

// isOfIntegers reports whether r is arithmetic of whole numbers, with no division.
func isOfIntegers(r expr.Relation) bool {
	return len(variables(r)) == 0 && count(r, expr.KindDiv) == 0 && !hasDecimals(r) && !strings.Contains(r.String(), "^(-") && r.Op == expr.Equal
}

const mayBeImaginary = " may be the imaginary unit, and complex numbers are outside the language"

// imaginaryUnit returns a letter of an equation that makes it hold by being √−1, or "".
func imaginaryUnit(r expr.Relation) string {
	for _, unit := range []string{"i", "j"} {
		if r.Op == expr.Equal && r.Difference().Has(unit) && !slices.Contains(integersOf(r), unit) && probe.Imaginary(r, unit) {
			return unit
		}
	}
	return ""
}

// asEquation is for a line that looks like an identity, and that the next one treats as an equation.
func (j *Judge) asEquation(l *line, c charge) string {
	next := l.follower
	isLone := c.premises == nil && !l.inChain() && !l.alone && l.defines == nil && len(variables(c.claim...)) > 0
	if !isLone || next == nil || next.defines != nil || next.isIdentity || next.joint == prose.And || next.words.Asserted() && l.words.Asserted() {
		return ""
	}
	if claim := j.statement(next); len(variables(claim...)) > 0 && j.seemsToFollow(claim, c.claim) {
		return "an equation, from which " + linesAt(l, next.Position) + " goes on"
	}
	return ""
}

// asRestricted is for letters that the text takes to be positive or whole without a formula that says so.
func (j *Judge) asRestricted(l *line, c charge) string {
	const reason = "it holds for some ranges of its variables, not for all"
	switch seen := try(c.claim[0]); {
	case l.alone && c.premises == nil || c.lost || len(variables(c.claim...)) == 0:
	case c.premises == nil && (seen == holds || seen == holdsIfPositive || seen == sometimes && !l.Stacked && c.repair == nil):
		return reason
	case c.premises == nil:
	case j.locusOf(c.premises, c.claim...).Positive().Try(c.claim...).Holds() && (j.restricted > 0 || len(variables(c.claim...)) > 1):
		return reason
	case l.Op != expr.Equal && j.mayHoldForIntegers(l, c):
		return "it may hold for whole numbers"
	}
	return ""
}

// mayHoldForIntegers reports whether the letters of a step may be whole numbers, and it has no counterexample in those.
func (j *Judge) mayHoldForIntegers(l *line, c charge) bool {
	if !j.topic.Integers && !subset(variables(c.claim...), []string{"k", "m", "n"}) {
		return false
	}
	premises := slices.Clone(c.premises)
	for _, name := range variables(c.claim...) { // a letter in an exponent is an integer
		premises = append(premises, &premise{either: []expr.Relation{{Left: expr.Pow(expr.Int(1), expr.Var(name)), Op: expr.Equal, Right: expr.Int(1)}}})
	}
	return j.decideStep(l, c.claim, premises).Verdict != proofs.Refuted
}

// asOfOtherLines is for a line that follows from lines or definitions near it, which are not in scope or not proved to give it.
func (j *Judge) asOfOtherLines(l *line, c charge) string {
	for _, used := range c.reading.uses {
		for _, d := range j.definitions[key(used.Name, used.isCall)] {
			if d != used && d != l.defines && d.known && (used.passage != j.passage || l.defines != nil) && j.holdsBy(l, d) {
				return "it fits " + d.cite(l) + ", which is not the one in force"
			}
		}
	}
	names := unknowns(variables(c.claim...))
	recent := slices.DeleteFunc(j.premisesFor(l, c.claim, j.recent()), func(p *premise) bool {
		return c.premises == nil && (p.isFlagged || len(p.names) == 1 && j.passage-p.passage > shortReach)
	})
	for len(names) > 0 && len(recent) > 0 && l.defines == nil {
		if grounds, result := j.follows(l, c.claim, recent); result.Verdict != proofs.Refuted {
			return "it seems to follow from " + linesOfPremises(l, grounds)
		}
		recent = connected(names, recent[min(len(recent), 3):])
	}
	return ""
}

// asOtherSolution is for one of several solutions, which may be taken up long after the equation that has them.
func (j *Judge) asOtherSolution(l *line, c charge) string {
	names := unknowns(variables(c.claim...))
	if c.premises == nil || c.lost || len(names) != 1 || l.Op != expr.Equal {
		return ""
	}
	for _, p := range j.recent() {
		isOtherEquation := slices.Equal(p.names, names) && p.either[0].Op == expr.Equal && !slices.Contains(c.premises, p)
		if isOtherEquation && !j.standsApart(l, p) && j.seemsToFollow(p.either, c.claim) {
			return "a case of " + linesAt(l, p.at)
		}
	}
	return ""
}

// holdsBy reports whether a line seems to hold if d takes the place of the definition in force.
func (j *Judge) holdsBy(l *line, d *definition) bool {
	cases, err := notation.Valued(j.ctx, l.notation.Readings[0], func(name string, isCall bool) (expr.Definition, bool) {
		if name == d.Name && isCall == d.isCall {
			return d.Definition, true
		} else if other := j.definitionOf(name, isCall); other != nil && other != l.defines {
			return other.Definition, true
		}
		return expr.Definition{}, false
	})
	return err == nil && !slices.ContainsFunc(cases, notation.Heavy) && try(cases...) == holds
}
