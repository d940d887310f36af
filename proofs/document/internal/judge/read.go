package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/notation"
)

// maxFormula is the most bytes of a formula that a finding quotes.
const maxFormula = 1000

// read finds the readings of a line. If there is none, it settles the line.
func (j *Judge) read(l *line) bool {
	if l.next == nil && l.words.HasRemainder() {
		l.Link = notation.WithRemainder(l.Link, l.words.Remainder())
	}
	l.Formula = brief(strings.Join(strings.Fields(l.typed()), " "), maxFormula)
	var err error
	if l.notation, err = j.reader.Read(l.Link, l.run.usage); err == nil {
		l.readings, err = j.valued(l.notation.Readings)
	}
	switch {
	case err != nil && l.notation.Beyond != notation.Within:
		l.settle(Skipped, l.notation.Reason)
	case err != nil:
		l.settle(Skipped, message(err))
	default:
		l.show(l.relation())
		return true
	}
	return false
}

func (l *line) typed() string { return l.Left.Text + " " + l.Sign + " " + l.Right.Text }

// show makes a reading of the line the formula of the finding, unless it leaves out some of what was typed.
func (l *line) show(r expr.Relation) {
	if len(l.readings[0].cases) == 1 && l.notation.Beyond == notation.Within && l.notation.Units == nil && !strings.Contains(l.typed(), "%") {
		l.Formula = brief(r.String(), maxFormula)
	}
}

// valued gives the calls in some readings their meanings, by the definitions in scope.
func (j *Judge) valued(typed []notation.Reading) (readings []reading, err error) {
	for _, cases := range typed {
		var r reading
		if slices.ContainsFunc(cases, notation.Heavy) {
			return nil, notation.ErrTooLarge
		}
		r.cases, err = notation.Valued(j.ctx, cases, func(name string, isCall bool) (expr.Definition, bool) {
			d := j.definitionOf(name, isCall)
			if d == nil {
				return expr.Definition{}, false
			}
			if !slices.Contains(r.uses, d) {
				r.uses = append(r.uses, d)
			}
			return d.Definition, true
		})
		if err != nil {
			return nil, err
		} else if slices.ContainsFunc(r.cases, notation.Heavy) {
			return nil, notation.ErrTooLarge
		}
		readings = append(readings, r)
	}
	return readings, nil
}

// alongWith returns r for each name that is listed before its left side: the
// condition a > 0 for "a, b > 0".
func (j *Judge) alongWith(l *line, r expr.Relation) (more []expr.Relation) {
	if r.Op == expr.Equal || !isVariable(r.Left) {
		return nil
	}
	for _, side := range l.Also {
		if name, err := j.reader.Side(side); err == nil && isVariable(name) {
			more = append(more, expr.Relation{Left: name, Op: r.Op, Right: r.Right})
		}
	}
	return more
}
