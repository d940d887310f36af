package solve

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// String returns the statement and its solutions as lines of plain text.
func (s Set) String() string {
	lines := []string{s.Statement}
	n := s.newNotation(context.Background())
	rounded := slices.ContainsFunc(s.Roots, Root.isRounded)
	switch {
	case len(s.Pieces) == 0:
		lines = append(lines, "No real solution.")
	case isWholeLine(s.Pieces):
		lines = append(lines, "Every real number is a solution.")
	case s.Roots != nil:
		lines = slices.Concat(lines, []string{countRoots(len(s.Roots)) + ":"}, plainRoots(s.Unknown, s.Roots, 0))
	default:
		lines = append(lines, "Solution: "+n.inWords(s.Pieces).String(), "As a set: "+n.union(s.Pieces).String())
		for _, gloss := range n.glosses() {
			lines, rounded = append(lines, "  "+gloss.String()), true
		}
	}
	if rounded {
		lines = append(lines, "≈ marks a rounded value. "+phrase.CorrectTo(s.digits))
	}
	return strings.Join(lines, "\n")
}

// A setWriter writes up a Set.
type setWriter struct {
	*writeup.Builder
	Set
	*notation
	describer *describer
	method    func(*setWriter, expr.Relation) // writes up one relation
	inPart    bool                            // that relation is a part of a larger statement
}

func (s Set) newWriter(ctx context.Context) *setWriter {
	w := &setWriter{Set: s, notation: s.newNotation(ctx), describer: s.newDescriber(ctx)}
	if w.Builder = writeup.NewBuilder(ctx, "Solving #1", phrase.Statement(s.statement)); len(s.Statement) > phrase.LongestTitle {
		w.Builder = writeup.NewBuilder(ctx, "Solving for #1", writeup.Math(w.x))
		w.Add(phrase.Displayed(s.statement)...)
	}
	if s.digits == 0 {
		w.Fail(errors.New("the set was not made by SetOf"))
	}
	return w
}

// Summary writes up the solutions without the working.
func (s Set) Summary(ctx context.Context) (writeup.Derivation, error) {
	w := s.newWriter(ctx)
	w.answer()
	return w.Done()
}

// answer gives the set, and draws it under its parts, if it has any.
func (w *setWriter) answer(parts ...labelledSet) {
	switch {
	case len(w.Pieces) == 0:
		w.Say("There is no real solution.")
	case isWholeLine(w.Pieces):
		w.Say("Every real number is a solution.")
	case w.Roots != nil:
		w.Say("There #1 #2:", writeup.Words(map[bool]string{true: "is", false: "are"}[len(w.Roots) == 1]), writeup.Words(countRoots(len(w.Roots))))
		var list writeup.List
		for i, root := range w.Roots {
			list = append(list, root.item(w.Unknown, i, len(w.Roots)))
		}
		w.Add(list)
	default:
		w.Say("The solution is #1. As a set, that is #2.", w.inWords(w.Pieces), w.union(w.Pieces))
		w.gloss()
	}
	hasIntervals := !isFinite(w.Pieces) && !isWholeLine(w.Pieces)
	if hasIntervals || slices.ContainsFunc(parts, func(part labelledSet) bool { return !isFinite(part.pieces) }) {
		w.numberLine(parts)
	}
}

// gloss says what the irrational numbers are that have just come up.
func (w *setWriter) gloss() {
	if glosses := w.glosses(); glosses != nil {
		w.Continue("Here #1.", writeup.Join(glosses, "; "))
	}
}

type labelledSet struct {
	label  writeup.Text
	pieces []Piece
}

// mostDrawnCuts is how many labels fit under a number line.
const mostDrawnCuts = 10

func (w *setWriter) numberLine(parts []labelledSet) {
	whole := labelledSet{pieces: w.Pieces}
	if parts != nil {
		whole.label = writeup.Words("solution")
	}
	sets := append(parts, whole)
	var ends []roots.Real
	for _, set := range sets {
		for _, p := range set.pieces {
			for _, end := range []*End{p.From, p.To} {
				if end != nil {
					ends = append(ends, end.Real)
				}
			}
		}
	}
	points, err := roots.Around(w.ctx, ends)
	if w.Fail(err) || len(points)/2 > mostDrawnCuts || len(ends) == 0 {
		return
	}
	var line writeup.NumberLine
	for i := 1; i < len(points); i += 2 {
		line.Cuts = append(line.Cuts, writeup.Math(w.number(w.value(points[i]))))
	}
	for _, set := range sets {
		row := writeup.NumberSet{Label: set.label}
		for _, point := range points {
			row.Holds = append(row.Holds, w.contains(set.pieces, point))
		}
		line.Rows = append(line.Rows, row)
	}
	caption := "Filled dots are in the set; hollow ones are not."
	if len(line.Cuts) > 2 {
		caption += " Not to scale."
	}
	w.Add(writeup.Figure{Caption: writeup.Words(caption), NumberLine: line})
}

func (w *setWriter) value(x roots.Real) Value {
	v, err := w.describer.describe(x)
	w.Fail(err)
	return v
}

func (w *setWriter) contains(pieces []Piece, x roots.Real) bool {
	within := func(end *End, side int) bool {
		if end == nil {
			return true
		}
		order, err := x.Cmp(w.ctx, end.Real)
		return !w.Fail(err) && (order == side || order == 0 && end.Closed)
	}
	return slices.ContainsFunc(pieces, func(p Piece) bool { return within(p.From, 1) && within(p.To, -1) })
}
