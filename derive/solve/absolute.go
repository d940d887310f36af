package solve

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// The working for a relation with the unknown inside absolute values.

// mostAbsoluteCases is how many cases are written out.
const mostAbsoluteCases = 12

func isAbsolute(e expr.Expr) bool { return e.Kind() == expr.KindAbs }

// byDistance solves a relation between one absolute value and a number, if it is such.
func (w *setWriter) byDistance(r expr.Relation) bool {
	if isAbsolute(r.Right) {
		r = expr.Relation{Left: r.Right, Op: r.Op.Flip(), Right: r.Left}
	}
	c, isNumber := r.Right.Rat()
	if !isAbsolute(r.Left) || !isNumber || c.Sign() == 0 {
		return false
	} else if c.Sign() < 0 {
		w.Say("An absolute value is never negative, so #1 is #2 wherever it is defined.", writeup.Stated(r), writeup.Words(strconv.FormatBool(r.Op&expr.Greater != 0)))
		return true
	}
	upper := expr.Relation{Left: r.Left.Arg(0), Op: r.Op, Right: r.Right}
	lower := expr.Relation{Left: upper.Left, Op: r.Op.Flip(), Right: expr.Num(c.Neg(c))}
	opened := expr.AnyOf(lower.Statement(), upper.Statement())
	if r.Op == expr.NotEqual {
		opened.Or = false
	} else if r.Op&expr.Less != 0 {
		opened = expr.Statement{Chain: []expr.Relation{{Left: lower.Right, Op: r.Op, Right: upper.Left}, upper}}
	}
	differs := expr.AnyOf(expr.AllOf(r.Statement(), denial(opened)), expr.AllOf(denial(r.Statement()), opened))
	if len(w.solutions(differs)) > 0 {
		w.Fail(fmt.Errorf("%s does not say that %s", r, opened))
	}
	w.Say("An absolute value is a distance from $0$, so this says that #1.", phrase.Statement(opened))
	w.asPart(func() { w.workOn(opened) })
	return true
}

// denial returns the statement that s is false, where all its sides are defined.
func denial(s expr.Statement) expr.Statement {
	var parts []expr.Statement
	for _, r := range s.Chain {
		r.Op = r.Op.Not()
		parts = append(parts, r.Statement())
	}
	for _, part := range s.Parts {
		parts = append(parts, denial(part))
	}
	return expr.Statement{Parts: parts, Or: !s.Or}
}

// byCases cuts the line where the inside of an absolute value changes sign, and solves
// the relation without the bars on each piece.
func (w *setWriter) byCases(r expr.Relation) {
	var insides []expr.Expr
	for e := range r.Difference().All() {
		if isAbsolute(e) && e.Has(w.Unknown) && !slices.ContainsFunc(insides, e.Arg(0).Equal) {
			insides = append(insides, e.Arg(0))
		}
	}
	c, err := kernel.NewChart(w.ctx, w.Unknown, insides...)
	points := c.Points()
	if errors.Is(err, poly.ErrNotPolynomial) || len(points)/2 >= mostAbsoluteCases { // one is inside a sum
		w.byTestValues(r)
		return
	} else if w.Fail(err) {
		return
	}
	var cases writeup.List
	for i := 0; i < len(points); i += 2 {
		piece := w.between(points, i)
		if piece.From != nil { // each inside is continuous at the cut, or undefined
			piece.From.Closed = !slices.Contains(c.Signs(i-1), 0)
		}
		where, ok := Set{Unknown: w.Unknown, Pieces: []Piece{piece}}.Solved(w.ctx)
		if !ok || slices.Contains(c.Signs(i), 0) {
			w.byTestValues(r)
			return
		}
		cases = append(cases, w.oneCase(r, piece, where, insides, c.Signs(i)))
	}
	w.Say("Use $|A| = A$ where $A >= 0$, and $|A| = -A$ where $A < 0$. There #1:",
		writeup.Words(map[bool]string{true: "is one case", false: fmt.Sprintf("are %d cases", len(cases))}[len(cases) == 1]))
	w.Add(cases)
	w.gloss()
}

// oneCase solves r on a piece where the insides have these signs.
func (w *setWriter) oneCase(r expr.Relation, piece Piece, where expr.Statement, insides []expr.Expr, signs []expr.Op) writeup.Text {
	var open func(e expr.Expr) expr.Expr
	open = func(e expr.Expr) expr.Expr {
		i := slices.IndexFunc(insides, e.Arg(0).Equal)
		switch {
		case !isAbsolute(e) || i < 0:
			return e.Map(open)
		case signs[i] == expr.Less:
			return expr.Neg(open(e.Arg(0)))
		}
		return open(e.Arg(0))
	}
	opened := r.Map(open)
	if !tree.Has(r.Difference(), w.dividesByUnknown) { // or a pole could be lost
		tidy := ring.New(w.ctx, ring.Options{})
		opened = opened.Map(func(e expr.Expr) expr.Expr { return tidy.Polynomial(tidy.Simplest(tidy.Read(e)).Num()) })
		w.Fail(tidy.Err())
	}
	var same writeup.Checked
	for _, side := range [][2]expr.Expr{{r.Left, opened.Left}, {r.Right, opened.Right}} {
		fact, err := gate.Prove(w.ctx, kernel.NewClaim(expr.Relation{Left: side[0], Op: expr.Equal, Right: side[1]}, where.Relations()...))
		if !w.Fail(err) && tree.Has(side[0], isAbsolute) {
			same = append(same, fact)
		}
	}
	own, kept := w.solutions(opened.Statement()), w.solutions(expr.AllOf(where, opened.Statement()))
	start := w.Text("For #1, #2. So we need #3", w.inWords([]Piece{piece}), writeup.Text{same}, writeup.Stated(opened))
	if all, some := w.inWords(own), w.inWords(kept); !w.isSolved(opened) {
		start = w.Text("#1, which holds for #2", start, all)
		if all.String() == some.String() {
			return w.Text("#1.", start)
		}
	}
	if len(kept) == 0 {
		return w.Text("#1. So this case gives no solution.", start)
	}
	return w.Text("#1. In this case that leaves #2.", start, w.inWords(kept))
}
