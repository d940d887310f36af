package system

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

func (r *row) label() writeup.Text { return writeup.Words(fmt.Sprintf("(%d)", r.number)) }

// working writes up the elimination.
func (l *linear) working(b *writeup.Builder) {
	tidied := false
	for i, r := range l.given {
		tidied = tidied || l.equation(r).String() != l.typed[i].String()
	}
	if tidied {
		b.Say("Write each equation with the unknowns on the left and no fractions, and number them:")
	}
	for _, r := range l.given {
		b.Add(writeup.Line{Role: writeup.Prose, Math: writeup.Stated(l.equation(r)), Remark: r.label()})
	}
	for _, s := range l.stages {
		if s.made != nil {
			b.Say("Use #1 to eliminate #2:", s.pivot.label(), writeup.Math(expr.Var(s.unknown)))
		}
		for _, r := range s.made {
			reason := b.Text("#1: #2", r.label(), l.combination(b, r))
			if equation := l.equation(r); equation.Left.Equal(expr.Int(0)) {
				b.Add(writeup.Line{Role: writeup.Prose, Math: writeup.Stated(equation), Remark: reason})
			} else {
				l.follows(b, equation, school.Eliminate, reason, l.equation(r.from), l.equation(r.pivot))
			}
		}
	}
	if l.absurd != nil {
		b.Say("But #1 says that #2, which is false.", l.absurd.label(), writeup.Stated(l.equation(l.absurd)))
		return
	}
	if len(l.stages) < len(l.given) {
		b.Say("An equation $0 = 0$ says nothing, and is dropped.")
	}
	if len(l.stages) < len(l.unknowns) {
		b.Continue("There are now fewer equations than unknowns.")
	}
	var known []expr.Relation
	values := map[string]expr.Expr{}
	for _, s := range slices.Backward(l.stages) {
		if known == nil {
			b.Continue("Solve from the last unknown back to the first, putting in what is known:")
		}
		value := expr.Relation{Left: expr.Var(s.unknown), Op: expr.Equal, Right: s.value}
		pivot := l.equation(s.pivot)
		from, reason := append(slices.Clip(known), pivot), b.Text("from #1", s.pivot.label())
		if put := pivot.Substitute(values); !put.Equal(pivot) && len(put.String()) <= phrase.LongestTitle {
			l.follows(b, put, school.Substitute, reason, from...)
			reason = nil
		}
		l.follows(b, value, school.Substitute, reason, from...)
		known, values[s.unknown] = append(known, value), s.value
	}
}

// combination writes how a row was made, as in 2·(1) − (3).
func (l *linear) combination(b *writeup.Builder, r *row) writeup.Text {
	multiple := func(c multi.Poly, of *row) writeup.Text {
		switch e := l.Polynomial(c); {
		case e.Equal(expr.Int(1)):
			return of.label()
		case e.Kind() == expr.KindAdd:
			return b.Text("(#1)·#2", writeup.Math(e), of.label())
		default:
			return b.Text("#1·#2", writeup.Math(e), of.label())
		}
	}
	if l.Polynomial(r.less).Kind() == expr.KindNeg {
		return b.Text("#1 + #2", multiple(r.times, r.from), multiple(r.less.Neg(), r.pivot))
	}
	return b.Text("#1 − #2", multiple(r.times, r.from), multiple(r.less, r.pivot))
}

// follows shows an equation as a consequence of others, which its reason names. If the prover
// does not find the step again, it goes without a tick.
func (l *linear) follows(b *writeup.Builder, equation expr.Relation, method school.Rule, reason writeup.Text, from ...expr.Relation) {
	fact, err := gate.Prove(l.ctx, kernel.NewClaim(equation, from...))
	if err != nil {
		b.Add(writeup.Line{Role: writeup.Prose, Math: writeup.Stated(equation), Remark: reason})
		return
	}
	b.Add(writeup.Chain{Steps: []writeup.Step{{Fact: fact, Method: string(method), Reason: reason, Known: fact.Scope()}}, Provisos: true})
}
