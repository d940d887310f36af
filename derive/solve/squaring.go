package solve

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// The working for a relation with the unknown under a radical.

// bySquaring finds where the sides are equal. For an inequality, a chart follows.
func (w *setWriter) bySquaring(r expr.Relation) {
	equation := expr.Relation{Left: r.Left, Op: expr.Equal, Right: r.Right}
	domain := w.domain(r)
	w.Say("Both sides are defined for #1.", w.inWords(domain))
	w.gloss()
	rounds, ok := school.ClearRadicals(w.ctx, equation, w.Unknown)
	if len(domain) == 0 {
		return
	} else if !ok || rounds == nil {
		if !w.byNamingRadical(equation) || r.Op != expr.Equal {
			w.byTestValues(r)
		}
		return
	}
	if r.Op != expr.Equal {
		w.Continue("First find where they are equal.")
	}
	last := equation
	for _, round := range rounds {
		round.Show(w.Builder, last, w.Unknown)
		last = round.Raised
	}
	candidates := w.solutions(last.Statement())
	if !isFinite(candidates) {
		w.Say("This holds for #1, so it tells us nothing.", w.inWords(candidates))
		w.byTestValues(r)
		return
	}
	if !w.isSolved(last) {
		w.asEquation(last)
	}
	w.test(equation, candidates, slices.ContainsFunc(rounds, func(round school.Squaring) bool { return round.Index%2 == 0 }))
	if r.Op != expr.Equal {
		w.byTestValues(r)
	}
}

// byNamingRadical solves an equation that is a polynomial in one radical, if it is such.
func (w *setWriter) byNamingRadical(equation expr.Relation) bool {
	radical, p, ok := school.InOneRadical(w.ctx, equation, w.Unknown)
	if !ok {
		return false
	}
	u := phrase.FreeNames([]string{"u", "v", "w"}, w.isTaken)()
	named, err := SetOf(w.ctx, expr.Relation{Left: p.Expr(u), Op: expr.Equal}.Statement(), w.digits)
	if w.Fail(err) {
		return false
	}
	w.Prove("#1 = #2", equation.Difference(), polyAt(p, radical))
	w.Say("With $#1 = #2$, the sides are equal where", writeup.Math(expr.Var(u)), writeup.Math(radical))
	w.Show(writeup.Equation, "#1 = 0", p.Expr(u))
	inner := named.Avoiding(w.isTaken).newWriter(w.ctx)
	inner.Builder, inner.names = w.Builder, w.names
	inner.asEquation(named.statement.Chain[0])
	var list writeup.List
	for _, piece := range named.Pieces {
		value := inner.number(piece.From.Value)
		if is := (expr.Relation{Left: radical, Op: expr.Equal, Right: value}); piece.From.isInRadicals() && value.Equal(piece.From.form) {
			list = append(list, w.Text("#1 holds for #2.", writeup.Stated(is), w.inWords(w.solutions(is.Statement()))))
		}
	}
	if len(list) > 0 && len(list) == len(named.Pieces) {
		w.Say("Now go back to #1:", writeup.Math(w.x))
		w.Add(list)
		w.gloss()
	}
	return len(list) == len(named.Pieces)
}

// test puts each candidate into the equation.
func (w *setWriter) test(equation expr.Relation, candidates []Piece, mayBeFalse bool) {
	switch {
	case len(candidates) == 0:
		w.Say("So the sides are never equal.")
		return
	case mayBeFalse:
		w.Say("Squaring can bring in false roots, so test each candidate in #1:", writeup.Stated(equation))
	default:
		w.Say("Test each candidate in #1:", writeup.Stated(equation))
	}
	c, err := kernel.NewChart(w.ctx, w.Unknown, equation.Difference())
	if w.Fail(err) {
		return
	}
	var list writeup.List
	for _, p := range candidates {
		v := p.From.Value
		sign := w.signAt(c, v.Real)
		outcome := writeup.Words("the sides differ")
		if sign == expr.Equal {
			outcome = writeup.Words("the sides are equal")
		}
		if sign == 0 {
			outcome = writeup.Words("a side is undefined")
		} else if checked, ok := w.sidesAt(equation, v, sign); ok {
			outcome = checked
		}
		verdict := map[bool]string{true: "it is a root", false: "it is a false root"}[sign == expr.Equal]
		list = append(list, w.Text("At $#1 = #2$, #3, so #4.", writeup.Math(w.x), writeup.Math(w.number(v)), outcome, writeup.Words(verdict)))
	}
	w.Add(list)
	w.gloss()
}

// signAt returns the sign that a chart gives its first formula at x.
func (w *setWriter) signAt(c kernel.Chart, x roots.Real) expr.Op {
	points := c.Points()
	for i := 1; i < len(points); i += 2 {
		if order, err := x.Cmp(w.ctx, points[i]); w.Fail(err) || order <= 0 {
			return c.Signs(i + order)[0]
		}
	}
	return c.Signs(len(points) - 1)[0]
}

// sidesAt shows the values of the two sides at v, if the kernel confirms them.
func (w *setWriter) sidesAt(equation expr.Relation, v Value, sign expr.Op) (writeup.Text, bool) {
	if !v.isInRadicals() || len(v.Exact) > longestEnd {
		return nil, false
	}
	at := equation.Substitute(map[string]expr.Expr{w.Unknown: v.form})
	var sides []writeup.Text
	for _, side := range []expr.Expr{at.Left, at.Right} {
		r := ring.New(w.ctx, ring.Options{Holds: func(c expr.Relation) bool { holds, _ := exact.Holds(w.ctx, c, nil); return holds }})
		value := r.Fraction(r.Simplest(r.Read(side)))
		fact, err := gate.Prove(w.ctx, kernel.NewClaim(expr.Relation{Left: side, Op: expr.Equal, Right: value}))
		switch {
		case r.Fail(err) != nil:
			return nil, false
		case value.String() == side.String():
			sides = append(sides, writeup.Math(value))
		default:
			sides = append(sides, writeup.Text{writeup.Checked{fact}})
		}
	}
	if sign == expr.Equal {
		return w.Text("the left side is #1 and the right side is #2", sides...), true
	}
	return w.Text("the left side is #1 but the right side is #2", sides...), true
}
