package classify

// One member of a family of equations: the parameter has a value, and so one case holds.

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A Member is the equation of a [Classification] at one value of its parameter.
type Member struct {
	Stop // where it is

	// Stops are values through which to follow the family, in rising order: round
	// numbers, every cut, and some value of every case. They do not depend on the member.
	Stops   []Stop
	Nearest int // the index of the last that is not above the member, or 0

	Roots  []writeup.Block // says which case holds, and lists the roots
	Figure []writeup.Block // the curve of the family and the member's line, unless that cannot be drawn
}

// A Stop is a value of the parameter.
type Stop struct {
	Value string `json:"value"` // which [Classification.At] reads
	Case  int    `json:"case"`  // the index of the case that holds

	shown expr.Expr
	real  roots.Real
}

// memberDigits is how many significant digits a member's roots are written with.
const memberDigits = 6

// At returns the member at a value, which is a formula for a number or the name of a cut.
// For "", it picks one with the most roots.
func (c Classification) At(ctx context.Context, value string) (m Member, err error) {
	f, err := newFamily(ctx, c)
	if err != nil {
		return m, err
	}
	if m.Stops, err = f.stops(); err != nil {
		return m, err
	}
	if m.Stop, err = f.stopFor(value, m.Stops); err != nil {
		return m, err
	}
	above := slices.IndexFunc(m.Stops, func(s Stop) bool { side, _ := s.real.Cmp(ctx, m.real); return side > 0 })
	if m.Nearest = max(above-1, 0); above < 0 {
		m.Nearest = len(m.Stops) - 1
	}
	found, err := f.rootsAt(m.Stop)
	if err != nil {
		return m, err
	}
	if m.Roots, err = f.describe(m.Stop, found); err != nil {
		return m, err
	}
	m.Figure = f.figure(m, found)
	return m, ctx.Err()
}

// stopFor reads the value of a member.
func (f family) stopFor(value string, stops []Stop) (Stop, error) {
	if value == "" {
		richest := slices.MaxFunc(stops, func(a, b Stop) int { return len(f.Cases[a.Case].Locations) - len(f.Cases[b.Case].Locations) })
		return middleOf(stops, richest.Case), nil
	}
	e, err := expr.Parse(value)
	if i := slices.IndexFunc(stops, func(s Stop) bool { return s.Value == value || err == nil && s.shown.Equal(e) }); i >= 0 {
		return stops[i], nil
	} else if err != nil {
		return Stop{}, err
	} else if names := e.Variables(); len(names) > 0 {
		return Stop{}, fmt.Errorf("the value of %s must be a number, but this one has the variable %s", f.Parameter, names[0])
	} else if _, err := exact.Eval(f.ctx, e, nil); err != nil {
		return Stop{}, expr.Locate(err, value)
	}
	set, err := solve.SetOf(f.ctx, expr.Relation{Left: expr.Var(f.Parameter), Op: expr.Equal, Right: e}.Statement(), memberDigits)
	if err != nil {
		return Stop{}, err
	} else if len(set.Pieces) != 1 || set.Pieces[0].From == nil {
		return Stop{}, errors.New("the value is no single number")
	}
	return f.stopAt(set.Pieces[0].From.Real, e)
}

// describe says which case holds at a stop, and lists the roots there.
func (f family) describe(s Stop, found []roots.Root) ([]writeup.Block, error) {
	k, x := f.Cases[s.Case], writeup.Math(expr.Var(f.Unknown))
	b := writeup.NewBuilder(f.ctx, "")
	where := b.Text("At #1", f.line(s))
	if k.At == nil && k.when.Terms != nil {
		where = b.Text("#1, in the case #2", where, writeup.Text{k.when})
	}
	switch {
	case k.Undefined:
		b.Say("#1, the equation is undefined.", where)
	case k.Everywhere && f.Excluded != nil:
		b.Say("#1, every #2 but #3 is a root.", where, x, numerals(f.Excluded))
	case k.Everywhere:
		b.Say("#1, every #2 is a root.", where, x)
	default:
		b.Say("#1, there #2", where, writeup.Words([]string{"is no real root.", "is 1 real root:", fmt.Sprintf("are %d real roots:", len(found))}[min(len(found), 2)]))
	}
	var list writeup.List
	for i, root := range found {
		decimal, isExact, err := root.Decimal(f.ctx, memberDigits)
		b.Fail(err)
		line := writeup.Formula{Terms: []expr.Expr{phrase.RootName(f.Unknown, i, len(found)), phrase.Numeral(decimal)}, Ops: []expr.Op{expr.Equal}, Rounded: !isExact}
		if r, rational := root.Rat(); rational && !isExact && len(r.RatString()) <= 2*memberDigits {
			line.Terms[1], line.Rounded = expr.Num(r), false
		}
		list = append(list, writeup.Text{line, writeup.Run{Words: phrase.Multiplicity(root.Multiplicity)}})
	}
	b.Add(list)
	d, err := b.Done()
	return d.Blocks, err
}

// line returns the equation that gives the parameter its value at a stop.
func (f family) line(s Stop) writeup.Text {
	return writeup.Stated(expr.Relation{Left: expr.Var(f.Parameter), Op: expr.Equal, Right: s.shown})
}
