package judge

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
)

// flag gives a line the status of a charge, provided that every reading of it has an exact counterexample.
func (j *Judge) flag(l *line, c charge) {
	var result proofs.Result
	claims := [][]expr.Relation{}
	for _, r := range l.readings {
		if len(l.readings) > 1 && (c.premises == nil || len(c.claim) == 1) {
			claims = append(claims, r.cases)
		}
	}
	for _, claim := range append(claims, c.claim) {
		if c.premises == nil {
			result = j.decideAll(claim, relevant(l.assumed, claim[0]))
		} else {
			result = j.decideStep(l, claim, c.premises)
		}
		switch tied := notation.Tied(claim...); {
		case result.Verdict == proofs.Proved:
			l.grounds = c.premises
			j.verify(l, reading{claim, c.reading.uses}, claim, result)
			return
		case result.Verdict != proofs.Refuted:
			l.settle(Skipped, "undecided: "+brief(result.Reason, 200))
			return
		case tied != "":
			l.settle(Skipped, "the laws of "+tied+" are outside the language")
			return
		}
	}
	r := c.claim[0]
	if len(c.claim) == 1 {
		l.show(r)
	} else {
		l.show(l.relation())
	}
	l.isMisstep = c.premises != nil
	l.settle(c.status, j.howItFails(l, c, result.Counterexample))
	l.Counterexample = slices.Clone(result.Counterexample)
	for i, a := range l.Counterexample {
		l.Counterexample[i].Name = notation.Shown(a.Name)
	}
	if l.notation.Beyond != notation.Within {
		return
	}
	if c.repair != nil {
		l.Repair = notation.Shown(brief(c.repair.Advice, 300))
	}
	if r.Op != expr.Equal || c.premises != nil {
		return
	}
	if difference, ok := j.difference(r); ok && !holdsRange(expr.Relation{Left: difference}) {
		l.Difference = notation.Shown(brief(difference.String(), 300))
		value, _ := difference.Rat()
		if decimal, exact := decimalIn(r, value); exact {
			l.Difference = decimal
		}
	}
}

// howItFails is the reason for a flag.
func (j *Judge) howItFails(l *line, c charge, at proofs.Counterexample) string {
	reason := l.notation.Beyond.Shown() + j.values(c.claim[0], at)
	switch {
	case c.lost:
		reason = fmt.Sprintf("it loses a solution of %s, at %s", linesOfPremises(l, c.premises), at)
	case len(c.claim) > 1:
		reason = fmt.Sprintf("%s does not follow from %s, which allows %s", anyOf(c.claim), linesOfPremises(l, c.premises), at)
	case c.premises != nil:
		reason = fmt.Sprintf("it does not follow from %s: %s", linesOfPremises(l, c.premises), reason)
	}
	if slices.ContainsFunc(at, func(a proofs.Assignment) bool { return a.Name == "pi" }) {
		reason += ", with pi taken as a letter"
	}
	for _, d := range c.reading.uses {
		reason += ", using " + d.cite(l)
	}
	if assumed := relevant(l.assumed, c.claim[0]); len(assumed) > 0 {
		reason += ", assuming " + list(assumed)
	} else if c.premises == nil && try(c.claim[0]) == holdsIfPositive {
		reason += ` (if the variables are positive, say so with "tusi: assume")`
	}
	return reason
}

// values says what the sides of a relation come to at a counterexample.
func (j *Judge) values(r expr.Relation, at proofs.Counterexample) string {
	ctx, cancel := context.WithTimeout(j.ctx, maxTime)
	defer cancel()
	point, where := map[string]expr.Expr{}, ""
	for _, a := range at {
		point[a.Name], where = a.Value, "at "+at.String()+" "
	}
	var sides [2]string
	for i, side := range []expr.Expr{r.Left, r.Right} {
		value, err := exact.Eval(ctx, side.Unfold().Substitute(point), nil)
		if err != nil {
			return where + "it fails"
		}
		rational, ok := value.Rat()
		if decimal, exact := decimalIn(r, rational); exact {
			sides[i] = decimal
		} else if ok && len(rational.RatString()) <= 40 && !hasDecimals(r) {
			sides[i] = rational.RatString()
		} else if digits, err := value.Decimal(ctx, 10); err == nil {
			sides[i] = "about " + digits
		} else {
			return where + "it fails"
		}
	}
	if sides[0] == sides[1] && !strings.HasPrefix(sides[0], "about") {
		return where + "both sides are " + sides[0]
	}
	return fmt.Sprintf("%sthe left side is %s and the right is %s", where, sides[0], sides[1])
}

// decimalIn writes a value as a decimal, if it has a short one and r has decimals.
func decimalIn(r expr.Relation, value *big.Rat) (string, bool) {
	if value == nil || !hasDecimals(r) || value.Num().BitLen()+value.Denom().BitLen() > 130 {
		return "", false
	}
	places, exact := value.FloatPrec()
	return value.FloatString(places), exact
}

// flagIfWeaker flags a step in the solving of a linear inequality that lets in more solutions.
// It does follow, but it is meant to have the same ones.
func (j *Judge) flagIfWeaker(l *line, claim []expr.Relation, grounds []*premise) bool {
	source, own := grounds[0], []*premise{{either: claim}}
	isLinear := func(either []expr.Relation) bool {
		r := either[0]
		isOrder := len(either) == 1 && r.Op != expr.Equal && r.Op != expr.NotEqual
		return isOrder && len(variables(r)) == 1 && !hasBranches(r) && count(r, expr.KindRoot) == 0 && !hasDecimals(r)
	}
	isRewritten := l.intro == prose.Derived || l.intro == prose.Adjacent
	if len(grounds) > 1 || !source.isSolving || !isRewritten || l.continues() || !isLinear(claim) || !isLinear(source.either) || j.topic.Integers {
		return false
	}
	result := j.decideStep(l, source.either, own)
	if result.Verdict != proofs.Refuted {
		return false
	}
	l.isMisstep, l.Counterexample = true, result.Counterexample
	l.settle(Suspect, fmt.Sprintf("it gains solutions, such as %s, that fail %s", result.Counterexample, linesOfPremises(l, grounds)))
	return true
}
