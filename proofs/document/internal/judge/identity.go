package judge

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// An outcome is what the sample points say about some relations.
type outcome uint8

const (
	noValue outcome = iota // at any
	holds
	holdsIfPositive // they fail only where a variable is negative
	sometimes
	fails
)

func try(relations ...expr.Relation) outcome {
	result := holds
	for _, r := range relations {
		var s probe.Survey
		if len(notation.Laws(r)) == 0 {
			s = probe.Try(r)
		} else {
			s = samplesFor(r).Try(r)
			s.FailedPositive = s.Failed
		}
		switch {
		case s.Held+s.Failed == 0:
			return noValue
		case s.Held == 0:
			return fails
		case s.FailedPositive > 0:
			result = sometimes
		case s.Failed > 0:
			result = max(result, holdsIfPositive)
		}
	}
	return result
}

func seemEqual(a, b expr.Expr) bool {
	return try(expr.Relation{Left: a, Op: expr.Equal, Right: b}) == holds
}

// proveIdentity settles a line if one of its readings is proved for all values, or
// for all that a comment assumes. It also settles one that seems true and is not proved.
func (j *Judge) proveIdentity(l *line) {
	if reason := j.notNumbers(l); reason != "" {
		l.settle(Skipped, reason)
		return
	}
	if l.notation.Beyond != notation.Within && try(l.readings[0].cases...) == holds { // a proof would not change its status
		l.settle(Skipped, brief(l.notation.Reason, 200))
		l.isIdentity, l.run.hasIdentity = true, l.run.hasIdentity || len(variables(l.relation())) > 0
		return
	}
	for _, r := range l.readings {
		if l.repeatsDefinition(r) {
			l.settle(NotIdentity, "repeats "+r.uses[0].cite(l))
			l.isIdentity = true
			return
		}
		if seen := try(r.cases...); (seen == holds || seen == noValue && notation.Opaque(r.cases...) == nil) && j.prove(l, r, nil) {
			return
		}
	}
	r := l.relation()
	if r.Op == expr.Equal && isVariable(r.Left) && !r.Right.Has(r.Left.Name()) && !l.forced {
		return // y = 2x is a definition, whatever is assumed
	}
	if assumed := relevant(l.assumed, r); assumed != nil && !slices.ContainsFunc(assumed, r.Equal) {
		for _, r := range l.readings {
			if j.prove(l, r, assumed) {
				return
			}
		}
	}
}

// repeatsDefinition reports whether a reading only says again what a function was defined as.
func (l *line) repeatsDefinition(r reading) bool {
	left := r.cases[0].Left
	if left.Kind() != expr.KindNamed || len(r.uses) != 1 || r.uses[0].Name != left.Name() {
		return false
	}
	d := r.uses[0]
	return d.Body.Equal(notation.Typed(r.cases[0].Right)) && slices.Equal(d.Parameters, l.notation.Readings[0][0].Left.Variables())
}

// prove settles a line as verified if a reading of it is proved, and as skipped if nothing can be decided.
func (j *Judge) prove(l *line, r reading, assumed []expr.Relation) bool {
	switch result := j.decideAll(r.cases, assumed); {
	case result.Verdict == proofs.Proved:
		j.verify(l, r, nil, result)
		l.readings, l.isIdentity = []reading{r}, true
		l.run.hasIdentity = l.run.hasIdentity || l.Op == expr.Equal && len(variables(r.cases...)) > 0
	case result.Verdict == proofs.Undecided && assumed == nil && l.intro != prose.Given && !isValue(r.cases[0]):
		l.settle(Skipped, "undecided: "+brief(result.Reason, 200))
	}
	return l.isIdentity
}

// notNumbers returns why the letters of a line may not be real numbers, or "".
func (j *Judge) notNumbers(l *line) string {
	for _, op := range j.operators {
		if strings.Contains(l.typed(), op) && !l.forced && l.joint != prose.Given {
			return "the text gives " + op + " a meaning of its own"
		}
	}
	if l.forced || !j.topic.Matrices && !j.topic.Noncommuting && !j.topic.Complex && !j.topic.Vectors {
		return ""
	}
	var multiplied, capitals, modulus bool
	for e := range l.relation().Difference().All() {
		modulus = modulus || e.Kind() == expr.KindAbs && (e.Has("z") || e.Has("w"))
		if e.Kind() == expr.KindMul || e.Kind() == expr.KindPow {
			names := e.Variables()
			multiplied = multiplied || len(names) > 1
			capitals = capitals || len(slices.DeleteFunc(names, func(n string) bool { return !unicode.IsUpper(rune(n[0])) || strings.ContainsAny(n, "_(") })) > 1
		}
	}
	switch {
	case modulus && j.topic.Complex:
		return "z and w may be complex, and complex numbers are outside the language"
	case multiplied && j.topic.Vectors && (strings.Contains(l.typed(), `\times`) || strings.Contains(l.typed(), "×")):
		return "× may be the cross product"
	case capitals && (j.topic.Matrices || j.topic.Noncommuting):
		return "the capitals may be matrices, which need not commute"
	case multiplied && j.topic.Noncommuting:
		return "the text speaks of things that need not commute"
	}
	return ""
}
