package solve

// The working for a statement. Each relation is solved by the way that suits it, and the
// parts are then joined. The sets themselves always come from the kernel.

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// mostParts is how many relations get a working of their own.
const mostParts = 12

// Steps writes up how the set is found: by a sign chart, by squaring and testing each
// candidate, or by the cases of an absolute value. It ends with a number line.
func (s Set) Steps(ctx context.Context) (writeup.Derivation, error) {
	d, err := s.steps(ctx, (*setWriter).work)
	if errors.Is(err, expr.ErrLimit) || errors.Is(err, search.ErrNoProof) || errors.Is(err, writeup.ErrEmpty) { // the set was found with less
		return s.steps(ctx, (*setWriter).byTestValues)
	}
	return d, err
}

func (s Set) steps(ctx context.Context, work func(*setWriter, expr.Relation)) (writeup.Derivation, error) {
	w := s.newWriter(ctx)
	w.method = work
	w.answer(w.workOn(s.statement)...)
	return w.Done()
}

// workOn writes up a statement. If that goes by parts, it returns their sets.
func (w *setWriter) workOn(s expr.Statement) (parts []labelledSet) {
	relations := s.Relations()
	if len(relations) == 1 && !w.isSolved(relations[0]) {
		w.method(w, relations[0])
	}
	if len(relations) == 1 || len(relations) > mostParts || len(s.Chain) == 2 && school.IsolateMiddle(w.ctx, w.Builder, s.Chain[0], s.Chain[1], w.Unknown) {
		return nil
	}
	for i, r := range relations {
		part := labelledSet{writeup.Stated(r), w.solutions(r.Statement())}
		name := writeup.Styled(writeup.Bold, fmt.Sprint("Part ", i+1))
		if w.inPart {
			name = writeup.Words([]string{"The first", "The second"}[min(i, 1)])
		} else if len(r.String()) > phrase.LongestTitle/2 {
			part.label = writeup.Words(fmt.Sprint("part ", i+1))
		}
		if parts = append(parts, part); w.isSolved(r) {
			w.Say("#1, #2, is solved as it stands.", name, writeup.Stated(r))
			continue
		}
		w.Say("#1 is #2.", name, writeup.Stated(r))
		w.asPart(func() { w.method(w, r) })
		w.Say("So #1 holds for #2.", writeup.Stated(r), w.inWords(part.pieces))
		w.gloss()
	}
	switch nested := slices.ContainsFunc(s.Parts, func(part expr.Statement) bool { return len(part.Chain) == 0 || s.Or && len(part.Chain) > 1 }); {
	case nested:
		w.Say("Join the parts as the statement says: “and” keeps what they share, and “or” takes them together.")
	case s.Or:
		w.Say("It is enough that one of these holds, so take them together.")
	default:
		w.Say("All of these must hold, so keep what they share.")
	}
	return parts
}

// asPart writes the working of something that is a part of a larger statement.
func (w *setWriter) asPart(write func()) {
	outer := w.inPart
	w.inPart = true
	write()
	w.inPart = outer
}

func (w *setWriter) solutions(s expr.Statement) []Piece {
	pieces, err := w.describer.solutions(s)
	w.Fail(err)
	return pieces
}

// isSolved reports whether r compares the unknown with a number.
func (w *setWriter) isSolved(r expr.Relation) bool {
	return r.Left.Equal(w.x) && !r.Right.Has(w.Unknown) || r.Right.Equal(w.x) && !r.Left.Has(w.Unknown)
}

// work writes up one relation.
func (w *setWriter) work(r expr.Relation) {
	over := func(is func(expr.Expr) bool) bool {
		return tree.Has(r.Difference(), func(e expr.Expr) bool { return is(e) && e.Has(w.Unknown) })
	}
	switch {
	case w.Fail(nil):
	case over(tree.IsRadical):
		w.bySquaring(r)
	case over(isAbsolute):
		if !w.byDistance(r) {
			w.byCases(r)
		}
	case w.asLinear(r), r.Op == expr.Equal && w.asEquation(r):
	default:
		w.bySignChart(r)
	}
}

// teacher returns one who writes about s on this page.
func (w *setWriter) teacher(s Solution) teacher {
	s.Unknown, s.taken = w.Unknown, w.taken
	return teacher{solver: &solver{Builder: w.Builder, Solution: s, ctx: w.ctx, x: w.x}, ring: ring.New(w.ctx, ring.Options{}), x: w.x}
}

// asEquation writes the school working of a polynomial equation, if it has one.
func (w *setWriter) asEquation(r expr.Relation) bool {
	s, err := Of(w.ctx, r, w.digits)
	if err != nil {
		return w.byFormulas(r)
	}
	s.Equation = "" // it has been shown
	t := w.teacher(s)
	plan, ok := t.plan()
	if !ok || slices.ContainsFunc(plan.factors, func(g poly.Poly) bool { return !hasFormula(g) }) {
		return false
	}
	plan.Equation = r.String()
	t.follow(plan)
	t.dropPoles(plan.Solution)
	return true
}

// byFormulas solves a linear or quadratic equation with radicals in its coefficients.
func (w *setWriter) byFormulas(r expr.Relation) bool {
	t := w.teacher(Solution{})
	x := t.ring.Letter(w.Unknown)
	p, isPoly := t.ring.Simplest(t.ring.Read(r.Difference())).Poly()
	if !isPoly || p.Degree(x) < 1 || p.Degree(x) > 2 || tree.Has(r.Difference(), w.dividesByUnknown) || t.ring.Err() != nil {
		return false
	}
	if moved := school.ToOneSide(r).From; moved.String() != t.ring.In(p.Frac(), x).String() {
		w.Say("Bring all terms to one side, and collect them:")
		t.show(t.step(school.Collect, moved, t.ring.In(p.Frac(), x)))
	}
	coefficient := func(power int) expr.Expr { return t.ring.Polynomial(p.Coeff(x, power)) }
	forms := formulaRoots(w.ctx, t.ring, p, x)
	if p.Degree(x) == 1 && forms != nil {
		w.Say("This is linear, and its root is")
		t.show(t.step(school.DivideSides, expr.Div(t.ring.Polynomial(p.Coeff(x, 0).Neg()), coefficient(1)), forms[0]))
		return true
	}
	discriminant := t.ring.Polynomial(t.ring.Discriminant(p, x))
	w.Say("This is a quadratic, and its discriminant is")
	t.show(t.step(byDiscriminant, w.Expr("#2^2 - 4*#1*#3", coefficient(2), coefficient(1), coefficient(0)), discriminant))
	if forms == nil {
		w.Say("Since $!#1 < 0$, there is no real root.", writeup.Math(discriminant))
		return true
	}
	w.Say("So the quadratic formula gives")
	for _, sign := range []string{"-", "+"}[:len(forms)] {
		typed := w.Expr("(#2 "+sign+" sqrt(#3))/(2*#1)", coefficient(2), t.ring.Polynomial(p.Coeff(x, 1).Neg()), discriminant)
		t.show(t.step(byQuadraticFormula, typed, t.ring.Fraction(t.ring.Simplest(t.ring.Read(typed)))))
	}
	return true
}

func (w *setWriter) dividesByUnknown(e expr.Expr) bool {
	k, isNumber := e.Arg(1).Rat()
	return e.Kind() == expr.KindDiv && e.Arg(1).Has(w.Unknown) || e.Kind() == expr.KindPow && isNumber && k.Sign() < 0 && e.Has(w.Unknown)
}

// asLinear works on both sides of a linear relation.
func (w *setWriter) asLinear(r expr.Relation) bool {
	left, _, leftErr := poly.FromExpr(w.ctx, r.Left)
	right, _, rightErr := poly.FromExpr(w.ctx, r.Right)
	if leftErr != nil || rightErr != nil || left.Sub(right).Degree() != 1 {
		return false
	}
	w.Add(writeup.Display{Role: writeup.Prose, Formulas: writeup.Formulas(r)})
	school.Isolate(w.Builder, ring.New(w.ctx, ring.Options{}), r, w.Unknown)
	return true
}
