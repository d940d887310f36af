package judge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
)

// verify settles a line as proved, and says what the proof rests on besides
// algebra. For a step, claim is the line with its alternatives.
func (j *Judge) verify(l *line, r reading, claim []expr.Relation, proof proofs.Result) {
	if l.notation.Beyond != notation.Within {
		l.settle(Skipped, brief(l.notation.Reason, 200))
		return
	} else if len(l.notation.Units) > 1 {
		l.settle(Skipped, "the numbers agree, but units are not converted")
		return
	}
	all := slices.Concat(r.cases, relationsOf(l.grounds))
	reason := []string{"proved"}
	switch {
	case len(claim) > 1 && l.grounds != nil:
		reason[0] = fmt.Sprintf("%s follows from %s", anyOf(claim), linesOfPremises(l, l.grounds))
	case l.grounds != nil:
		reason[0] = "follows from " + linesOfPremises(l, l.grounds)
	}
	if slices.ContainsFunc(l.grounds, func(p *premise) bool { return p.isFlagged }) {
		reason = append(reason, "which carries a slip")
	}
	calls := unknownCalls(r.cases...)
	if len(calls) > 0 && l.grounds == nil {
		reason[0] += " for any function " + calls[0].Name()
	}
	for _, d := range r.uses {
		reason = append(reason, "using "+d.cite(l))
	}
	known := slices.Concat(notation.Laws(all...), relationsOf(l.grounds))
	isKnown := func(r expr.Relation) bool { return slices.ContainsFunc(known, r.Equal) }
	if assumed := slices.DeleteFunc(slices.Clone(proof.Assume), isKnown); len(assumed) > 0 {
		reason = append(reason, "assuming "+list(assumed))
	}
	if integers := integersOf(all...); len(integers) > 0 {
		reason = append(reason, "for integer "+strings.Join(integers, " and "))
	}
	if conditions := j.restrictions(proof); len(conditions) > 0 {
		reason = append(reason, "where "+list(conditions))
	}
	if len(r.cases) > 1 && l.grounds == nil && !l.isTuple() {
		reason = append(reason, "for both signs")
	}
	if len(l.readings) > 1 && len(r.cases) == 1 {
		reason = append(reason, "in one of its readings")
	}
	l.show(r.cases[0])
	l.settle(Verified, strings.Join(reason, ", "))
	if notation.InLanguage(all...) && notation.Opaque(all...) == nil && len(proof.Cases) == 0 {
		l.Facts = proof.Facts
	}
}

// restrictions returns the conditions of a proof that tell the reader
// something: not w² ≥ 0.
func (j *Judge) restrictions(proof proofs.Result) (conditions []expr.Relation) {
	for _, fact := range proof.Facts {
		for _, c := range fact.Conditions() {
			for c.Op == expr.NotEqual && c.Left.Kind() == expr.KindPow && c.Right.Equal(expr.Int(0)) {
				c.Left = c.Left.Arg(0)
			}
			if len(variables(c)) == 0 || slices.ContainsFunc(slices.Concat(conditions, proof.Assume), c.Equal) {
				continue
			}
			if c.Op == expr.NotEqual || try(c) != holds || j.decideAll([]expr.Relation{c}, nil).Verdict != proofs.Proved {
				conditions = append(conditions, c)
			}
		}
	}
	return conditions
}

func list(relations []expr.Relation) string {
	var texts []string
	for _, r := range relations {
		texts = append(texts, r.String())
	}
	return brief(strings.Join(texts, " and "), 200)
}

// linesOfPremises names the lines of some premises. It quotes them if they are all on the line of the claim.
func linesOfPremises(from *line, premises []*premise) string {
	var places []markup.Position
	var quoted []string
	for _, p := range slices.Backward(premises) {
		if places = append(places, p.at); from.isOnLineOf(p.at) {
			quoted = append(quoted, anyOf(p.either).String())
		}
	}
	if text := strings.Join(quoted, ", "); len(quoted) == len(premises) && len(text) <= 80 {
		return text + " on " + linesAt(from, places...)
	}
	return linesAt(from, places...)
}

// linesAt names some places as seen from a line: "lines 3 and 5", "line 2 of cell 4".
func linesAt(from *line, places ...markup.Position) string {
	slices.SortFunc(places, inOrder)
	var names []string
	for _, at := range places {
		name := fmt.Sprint(at.Line)
		if at.Cell != from.Cell {
			name += fmt.Sprint(" of cell ", at.Cell)
		}
		if at.File != from.File {
			name += " of " + at.File
		}
		names = append(names, name)
	}
	if names = slices.Compact(names); len(names) == 1 {
		return "line " + names[0]
	}
	return "lines " + strings.Join(names[:len(names)-1], ", ") + " and " + names[len(names)-1]
}

func message(err error) string { return brief(notation.Message(err), 200) }

// brief cuts text to about n bytes.
func brief(text string, n int) string {
	if len(text) <= n {
		return text
	}
	return strings.ToValidUTF8(text[:n], "") + "..."
}
