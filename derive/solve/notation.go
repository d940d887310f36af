package solve

// How a set is written: as inequalities, and as a union of intervals.

import (
	"context"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A notation writes sets. A number that has no short closed form gets a name.
type notation struct {
	ctx     context.Context
	x       expr.Expr
	names   func() string
	met     []namedValue // the irrational numbers that have been written
	glossed int          // how many of them have been given with their decimals
}

type namedValue struct {
	Value
	shown expr.Expr
}

// longestEnd is the most characters of a closed form that stand as the end of an interval.
const longestEnd = 40

func (s Set) newNotation(ctx context.Context) *notation {
	taken := func(name string) bool { return s.isTaken(name) || !strings.Contains(name, "_") }
	letter := phrase.OtherName(s.Unknown, "r", "s")
	return &notation{ctx: ctx, x: expr.Var(s.Unknown), names: phrase.FreeNames([]string{letter}, taken)}
}

func (s Set) isTaken(name string) bool { return name == s.Unknown || s.taken != nil && s.taken(name) }

func (n *notation) number(v Value) expr.Expr {
	if _, rational := v.Real.Rat(); rational {
		return v.form
	}
	for _, known := range n.met {
		if order, err := known.Real.Cmp(n.ctx, v.Real); err == nil && order == 0 {
			return known.shown
		}
	}
	shown := v.form
	if v.Exact == "" || len(v.Exact) > longestEnd {
		shown = expr.Var(n.names())
	}
	n.met = append(n.met, namedValue{v, shown})
	return shown
}

// glosses gives the decimal of each irrational number since the last call, and says
// what a named one is.
func (n *notation) glosses() (all []writeup.Text) {
	for _, v := range n.met[n.glossed:] {
		if v.Exact != "" && v.shown.Equal(v.form) {
			v.Exact = ""
			all = append(all, writeup.Text{v.equated(v.shown)})
			continue
		}
		gloss := writeup.Text{v.equated(v.shown)}
		if v.Exact == "" {
			if p := closed.Least(n.ctx, v.Real).Expr(n.x.Name()); len(p.String()) < 2*phrase.LongestTitle {
				gloss = slices.Concat(gloss, writeup.Words(", a root of "), writeup.Math(p))
			}
		}
		all = append(all, gloss)
	}
	n.glossed = len(n.met)
	return all
}

func isWholeLine(pieces []Piece) bool {
	return len(pieces) == 1 && pieces[0].From == nil && pieces[0].To == nil
}

// statement returns the set as comparisons of the unknown with numbers.
func (n *notation) statement(pieces []Piece) expr.Statement {
	if gaps, ok := n.gaps(pieces); ok {
		return expr.AllOf(gaps...)
	}
	less := func(end *End) expr.Op {
		if end.Closed {
			return expr.LessEqual
		}
		return expr.Less
	}
	var parts []expr.Statement
	for _, p := range pieces {
		var chain []expr.Relation
		switch {
		case p.isPoint():
			chain = []expr.Relation{{Left: n.x, Op: expr.Equal, Right: n.number(p.From.Value)}}
		case p.From == nil:
			chain = []expr.Relation{{Left: n.x, Op: less(p.To), Right: n.number(p.To.Value)}}
		case p.To == nil:
			chain = []expr.Relation{{Left: n.x, Op: less(p.From).Flip(), Right: n.number(p.From.Value)}}
		default:
			chain = []expr.Relation{{Left: n.number(p.From.Value), Op: less(p.From), Right: n.x}, {Left: n.x, Op: less(p.To), Right: n.number(p.To.Value)}}
		}
		parts = append(parts, expr.Statement{Chain: chain})
	}
	return expr.AnyOf(parts...)
}

// gaps returns x ≠ a for each number that is left out, if they are finitely many.
func (n *notation) gaps(pieces []Piece) (gaps []expr.Statement, ok bool) {
	if len(pieces) == 0 || pieces[0].From != nil || pieces[len(pieces)-1].To != nil {
		return nil, false
	}
	for i, p := range pieces[1:] {
		if order, err := pieces[i].To.Real.Cmp(n.ctx, p.From.Real); err != nil || order != 0 {
			return nil, false
		}
	}
	for _, p := range pieces[1:] {
		gaps = append(gaps, expr.Relation{Left: n.x, Op: expr.NotEqual, Right: n.number(p.From.Value)}.Statement())
	}
	return gaps, true
}

// inWords returns what follows "it holds for".
func (n *notation) inWords(pieces []Piece) writeup.Text {
	switch {
	case len(pieces) == 0:
		return slices.Concat(writeup.Words("no "), writeup.Math(n.x))
	case isWholeLine(pieces):
		return slices.Concat(writeup.Words("every "), writeup.Math(n.x))
	}
	return phrase.Statement(n.statement(pieces))
}

func (n *notation) interval(p Piece) writeup.Interval {
	infinity := expr.Symbol("infinity")
	i := writeup.Interval{From: expr.Neg(infinity), To: infinity}
	if p.From != nil {
		i.From, i.ClosedFrom = n.number(p.From.Value), p.From.Closed
	}
	if p.To != nil {
		i.To, i.ClosedTo = n.number(p.To.Value), p.To.Closed
	}
	return i
}

// union returns a set that is not empty as intervals, and single values in braces.
func (n *notation) union(pieces []Piece) writeup.Text {
	var parts []writeup.Text
	for _, p := range pieces {
		if p.isPoint() {
			parts = append(parts, slices.Concat(writeup.Words("{"), writeup.Math(n.number(p.From.Value)), writeup.Words("}")))
		} else {
			parts = append(parts, writeup.Text{n.interval(p)})
		}
	}
	return writeup.Join(parts, " ∪ ")
}

// Solved returns s as comparisons of its unknown with numbers. It reports false if one
// of those has no short form in radicals.
func (s Set) Solved(ctx context.Context) (expr.Statement, bool) {
	n := s.newNotation(ctx)
	solved := n.statement(s.Pieces)
	return solved, !slices.ContainsFunc(n.met, func(v namedValue) bool { return !v.isInRadicals() || len(v.Exact) > longestEnd })
}

// isInRadicals reports whether v has a closed form that reads back.
func (v Value) isInRadicals() bool { return v.Exact != "" && !v.hasCosine() }
