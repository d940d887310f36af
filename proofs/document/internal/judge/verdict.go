package judge

import (
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// A presentation says how plainly the text has a line hold, as an identity or as a step.
type presentation uint8

const (
	unclaimed presentation = iota
	implied                // as by "so", or by standing under the line before
	claimed                // as by "expanding", or by being a link in a chain of rewritings
)

// A failure says how a line fails. Most lines that fail are new givens, and look it.
type failure uint8

const (
	unrelated  failure = iota
	alike              // it has the letters that it should have
	nearMiss           // one edit would make it hold
	impossible         // it holds at no point
)

// verdicts gives the status of a line by how it is presented and how it fails.
var verdicts = [...][4]Status{
	unclaimed: {NotIdentity, NotIdentity, NotIdentity, NotIdentity},
	implied:   {NotIdentity, NotIdentity, Suspect, Suspect},
	claimed:   {NotIdentity, Wrong, Wrong, Wrong},
}

// A charge is the case against a line: as an identity or, if it has premises, as a step.
type charge struct {
	status   Status
	reading  reading
	claim    []expr.Relation // of which none holds; as an identity it is one
	premises []*premise
	repair   *slip.Repair
	lost     bool // the line holds for some solutions of its premises, and loses others
}

// giveVerdict settles a line that is neither an identity nor a step.
func (j *Judge) giveVerdict(l *line) {
	switch {
	case l.forced && l.notation.Beyond == notation.Within:
		c := j.chargeAsIdentity(l)
		c.status = Wrong
		j.flag(l, c)
		return
	case l.Mark == chain.Congruent && l.notation.Beyond == notation.Within:
		l.settle(Skipped, "congruences are outside the language")
		return
	case l.Mark == chain.Defines && l.notation.Beyond == notation.Within:
		l.settle(NotIdentity, "a definition")
		return
	}
	c := j.chargeAsIdentity(l)
	if s, ok := j.asStep(l); ok && (c.status == NotIdentity || !l.continues() && !l.alone) {
		if other := j.chargeAsStep(s); other.status > c.status || other.status == c.status && c.repair == nil {
			c = other
		}
	}
	if c.status == NotIdentity {
		l.settle(l.kind())
		return
	}
	for _, m := range otherMeanings {
		if reason := m.applies(j, l, c); reason != "" {
			if l.settle(m.status, reason); l.notation.Beyond != notation.Within {
				l.settle(l.kind())
			}
			return
		}
	}
	j.flag(l, c)
}

// kind says what a line is that is not taken for a slip.
func (l *line) kind() (Status, string) {
	r := l.relation()
	switch tied := notation.Tied(r); {
	case l.Mark == chain.Queried:
		return NotIdentity, "asked, not asserted"
	case l.notation.Beyond != notation.Within:
		return Skipped, brief(l.notation.Reason, 200)
	case l.defines != nil:
		return NotIdentity, "a definition"
	case r.Op == expr.Equal && isVariable(r.Left):
		return NotIdentity, "a definition or a value"
	case imaginaryUnit(r) != "":
		return Skipped, imaginaryUnit(r) + mayBeImaginary
	case tied != "":
		return Skipped, "the laws of " + tied + " are outside the language"
	case r.Op != expr.Equal:
		return NotIdentity, "a condition"
	case l.notation.Either && len(variables(r)) == 0:
		return NotIdentity, "± gives one side two values"
	}
	if calls := unknownCalls(r); len(calls) > 0 && len(calls) == len(notation.Opaque(r)) {
		return NotIdentity, "a statement about " + calls[0].Name() + ", for which no formula is in force"
	}
	return NotIdentity, "an equation"
}
