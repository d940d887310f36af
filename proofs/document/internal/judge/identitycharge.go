package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
	"github.com/tusi/tusi/proofs/internal/probe"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// chargeAsIdentity returns the case against a line if it was meant to hold for all values.
// It is made against a reading that one edit repairs, or else the first.
func (j *Judge) chargeAsIdentity(l *line) (c charge) {
	shown := j.presentedAsIdentity(l)
	for i, r := range l.readings {
		k := max(0, slices.IndexFunc(r.cases, func(one expr.Relation) bool { return try(one) != holds }))
		next := charge{status: NotIdentity, reading: r, claim: r.cases[k : k+1]}
		if shown != unclaimed || l.forced {
			next.repair = j.repair(l, next.claim[0])
		}
		if i == 0 || next.repair != nil {
			c = next
		}
		if c.repair != nil {
			break
		}
	}
	switch r := c.claim[0]; {
	case shown == unclaimed:
	case l.alone && len(variables(r)) > 0 && l.defines == nil && notation.Opaque(r) == nil:
		c.status = j.plainVerdict(r, c.repair)
	default:
		c.status = verdicts[shown][j.failureAsIdentity(l, r, c.repair, shown)]
	}
	return c
}

// presentedAsIdentity says how plainly the text has a line hold for all values.
func (j *Judge) presentedAsIdentity(l *line) presentation {
	r := l.relation()
	isName := func(side, other expr.Expr) bool {
		return isVariable(side) && !other.Has(side.Name()) && side.Name() != "pi"
	}
	isArithmetic := len(unknowns(variables(r))) == 0 && sidesAlike(r)
	uses := l.readings[0].uses
	switch {
	case l.isAmongIdentities():
		return claimed
	case l.Mark == chain.Queried, l.notation.Beyond == notation.Named, l.notation.Either, notation.Tied(r) != "",
		r.Op == expr.Equal && (isName(r.Left, r.Right) || isName(r.Right, r.Left)),
		r.Op != expr.Equal && len(variables(r)) > 0 && !l.alone,
		slices.ContainsFunc(uses, func(d *definition) bool { return !j.isFresh(d) }),
		len(uses) > 0 && isArithmetic && (l.words.Required() || l.isSupposed() || l.intro == prose.Transformed && !l.inChain()):
		return unclaimed
	case l.defines != nil:
		return j.presentedAsRestatement(l)
	case l.notation.Beyond == notation.Approximation:
		givesDecimal := notation.IsNumeral(r.Right) && hasDecimals(expr.Relation{Left: r.Right}) && !notation.IsNumeral(r.Left)
		if isArithmetic && givesDecimal && (l.Sign == `\approx` || l.Sign == "≈") {
			return implied
		}
		return unclaimed
	case l.notation.Beyond.IsLoose():
		return implied
	case isArithmetic, l.Stacked, l.run.hasIdentity, l.isDetour():
		return claimed
	case l.isSupposed(), r.Left.Kind() == expr.KindNamed && len(uses) > 0 && notation.Count(r.Right, expr.KindNamed) > 0 && !l.inChain():
		return unclaimed // the second as in f(−x) = f(x)
	case l.words.Sought() && l.next != nil && sidesAlike(r):
		return implied // a rewriting on the way, as in x² − 1 = (x − 1)(x − 1) = 0
	case l.words.Sought():
		return unclaimed
	case l.inChain(), l.words.Asserted(), l.Left.Plain, l.isComputed(r):
		return claimed
	}
	return implied
}

// isFresh reports whether a definition is near enough to be sure that it is meant.
func (j *Judge) isFresh(d *definition) bool {
	return j.passage-d.passage <= shortReach+1 || d.frame.kind != underHeading && j.passage-d.passage <= longReach ||
		j.passage-d.frame.start <= longReach/2
}

// presentedAsRestatement says how plainly f(x) = … is another form of the formula that f has.
func (j *Judge) presentedAsRestatement(l *line) presentation {
	r, uses := l.relation(), l.readings[0].uses
	isDerivative := strings.HasSuffix(l.defines.Name, "'") && !slices.ContainsFunc(uses, func(d *definition) bool { return d.Name == l.defines.Name })
	switch {
	case r.Left.Kind() != expr.KindNamed || len(uses) == 0 || !l.defines.known:
		return unclaimed
	case l.words.Restates(), isDerivative && l.intro != prose.Given:
		return claimed
	case l.words.NamesFunction() || l.joint == prose.And || l.joint == prose.Or || uses[0].frame != j.frame() && l.intro == prose.Adjacent:
		return unclaimed
	case l.intro == prose.Derived:
		return claimed
	case l.intro == prose.Adjacent, l.intro == prose.Concluded, l.inChain() && l.intro != prose.Given:
		return implied
	}
	return unclaimed
}

// isAmongIdentities reports whether a line is a row in which each side is a rewriting of the one above.
// That shows in a row next to it that is an identity, and has the same value on one side.
func (l *line) isAmongIdentities() bool {
	r := l.relation()
	shares := func(row *line) bool {
		if row == nil || !row.isIdentity || row.readings == nil || row.Item != l.Item || row.Op != expr.Equal || row.inChain() {
			return false
		}
		other := row.relation()
		return seemEqual(r.Left, other.Left) || seemEqual(r.Right, other.Right)
	}
	return r.Op == expr.Equal && !l.inChain() && len(r.Left.Variables()) > 0 && sidesAlike(r) && notation.Tied(r) == "" &&
		(l.run.Joint == chain.Below && shares(l.leader) || l.follower != nil && l.follower.run.Joint == chain.Below && shares(l.follower))
}

// isDetour reports whether a side of the line stands between two that are equal
// to each other, so that it was meant to equal both.
func (l *line) isDetour() bool {
	meet := func(a, b *line) bool {
		return a != nil && b != nil && a.readings != nil && b.readings != nil && a.Op == expr.Equal && b.Op == expr.Equal &&
			seemEqual(a.relation().Left, b.relation().Right)
	}
	return meet(l.prev, l) || meet(l, l.next)
}

// isComputed reports whether the left side of r asks for a calculation, whose result
// the right side gives: it is a derivative, or a defined function with something put in.
func (l *line) isComputed(r expr.Relation) bool {
	left, argument := r.Left, r.Left.Arg(1)
	isIts := func(d *definition) bool { return strings.HasPrefix(left.Name(), d.Name) }
	switch {
	case left.IsDerivative():
		return !isVariable(argument) || argument.Equal(left.Arg(2))
	case left.Kind() != expr.KindNamed || !slices.ContainsFunc(l.readings[0].uses, isIts):
		return false
	case strings.HasSuffix(left.Name(), "'"):
		return true
	}
	return l.defines == nil && l.intro != prose.Given && !isVariable(argument) && notation.Count(r.Right, expr.KindNamed) == 0
}

// failureAsIdentity says how a relation fails to be an identity.
func (j *Judge) failureAsIdentity(l *line, r expr.Relation, repair *slip.Repair, shown presentation) failure {
	isRewriting := l.Stacked || l.run.hasIdentity
	isComputed := l.isComputed(r) || l.words.Restates() && l.defines != nil
	// Almost any short equation is one edit from saying that a formula is itself.
	telling := repair != nil && (isComputed && len(r.Right.Variables()) > 0 || !slip.Trivial(repair.Relation.Map(notation.Typed)))
	switch {
	case len(unknowns(variables(r))) == 0 && sidesAlike(r), (sidesAlike(r) || repair != nil) && l.isDetour(), l.isAmongIdentities():
		return impossible
	case telling && (substantial(r) || l.notation.Beyond.IsLoose() && sidesAlike(r) || shown == claimed && (sidesAlike(r) || isRewriting)):
		return nearMiss
	case l.defines != nil && !isComputed && l.intro != prose.Derived || l.notation.Beyond.IsLoose():
		return unrelated
	case repair != nil && sidesAlike(r) && (l.Stacked || l.inChain() && (isRewriting || occurrences(r) > 3)):
		return nearMiss
	case (expands(r) && (repair != nil || shown == claimed) || l.inChain()) && occurrences(r) > 1 && j.neverHolds(r):
		return impossible
	case !sidesAlike(r) || repair != nil && !telling:
		return unrelated
	case holdsRange(r):
		return nearMiss // as a closed form for a sum is seldom an equation
	case isComputed:
		return alike
	case l.Resumed || l.words.Cites() || l.Mark == chain.Cites || j.isConstrained(l, r):
		return unrelated
	case l.words.Asserted() && !slip.Collected(r.Left) && slip.Collected(r.Right) && occurrences(r) > 4,
		(isRewriting || expands(r) && (l.words.Asserted() || l.defines != nil)) && probe.Alike(r):
		return alike
	}
	return unrelated
}

// isConstrained reports whether the letters of r may be tied to each other: by
// a recent equation, or as terms of a sequence.
func (j *Judge) isConstrained(l *line, r expr.Relation) bool {
	names := variables(r)
	isTerm := func(name string) bool {
		_, index, _ := strings.Cut(name, "_")
		return strings.Trim(index, "{}0123456789") != ""
	}
	ties := func(p *premise) bool {
		return p.run != l.run.Chain && p.either[0].Op == expr.Equal && overlap(p.names, names)
	}
	return slices.ContainsFunc(names, isTerm) || len(unknownCalls(r)) > 1 || len(names) > 1 && slices.ContainsFunc(j.recent(), ties)
}
