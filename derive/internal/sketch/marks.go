package sketch

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// mark places the plot's marks.
func (d *drawing) mark() error {
	for _, c := range d.curves {
		if c.listed > 0 {
			break
		}
		if !c.isGraph && (d.Crossings || slices.ContainsFunc(d.Plot.Marks, func(m []expr.Expr) bool { return len(m) == 1 })) {
			return errors.New("to mark places on the first curve, it must be a graph, such as y = x^2")
		}
		for _, m := range d.Plot.Marks {
			if c.member != nil && len(m) == 2 && !expr.Add(m...).Has(d.Parameter) && !maps.EqualFunc(c.member, d.curves[0].member, expr.Expr.Equal) {
				continue // the point is the same for each member
			}
			if err := d.markOn(c, m); err != nil {
				return err
			}
		}
		if d.Crossings {
			d.markCrossings(c)
		}
	}
	return nil
}

func (d *drawing) markOn(c curve, place []expr.Expr) (err error) {
	var m writeup.Mark
	if m.At.X, err = number(d.ctx, place[0].Substitute(c.member)); err != nil {
		return err
	}
	if len(place) == 2 {
		m.At.Y, err = number(d.ctx, place[1].Substitute(c.member))
		m.Label = writeup.Text{writeup.Interval{From: place[0], To: place[1]}}
	} else {
		m.At.Y, m.Label = c.f(m.At.X, 0), writeup.Stated(expr.Relation{Left: expr.Var(d.x), Op: expr.Equal, Right: place[0]})
	}
	if err == nil && c.member == nil && !(d.Min.X <= m.At.X && m.At.X <= d.Max.X && d.Min.Y <= m.At.Y && m.At.Y <= d.Max.Y) {
		return fmt.Errorf("the mark %.100s is outside the figure", m.Label)
	}
	if c.isGraph {
		m.Side = d.freeSide(c.f, m.At.X)
	}
	if c.member != nil && (len(place) == 1 || expr.Add(place...).Has(d.Parameter)) {
		m.Label, m.Colour = nil, c.Colour
	}
	d.Figure.Marks = append(d.Figure.Marks, m)
	return err
}

// freeSide returns a side of a point on a graph that the graph keeps clear of.
func (d *drawing) freeSide(f function, x float64) writeup.Side {
	step := (d.Max.X - d.Min.X) / 20
	left, here, right := f(x-step, 0), f(x, 0), f(x+step, 0)
	switch {
	case left > here && right > here:
		return writeup.Below
	case left > here:
		return writeup.Above | writeup.Right
	case right > here:
		return writeup.Above | writeup.Left
	}
	return writeup.Above
}

// markCrossings marks where c meets the curves listed after it. A point that
// all of them pass through tells nothing apart, and is left out if there are several.
func (d *drawing) markCrossings(c curve) {
	var found []writeup.Mark
	others := 0
	for _, other := range d.curves {
		if other.listed == 0 {
			continue
		}
		g := other.f
		if others++; other.isGraph {
			g = func(x, y float64) float64 { return other.f(x, 0) - y }
		}
		for _, p := range crossings(c.f, g, d.Min.X, d.Max.X) {
			found = append(found, writeup.Mark{At: p, Colour: other.Colour})
		}
	}
	for _, m := range found {
		through := 0
		for _, other := range found {
			if math.Abs(other.At.X-m.At.X) < 1e-6*(d.Max.X-d.Min.X) {
				through++
			}
		}
		if others == 1 || through < others {
			d.Figure.Marks = append(d.Figure.Marks, m)
		}
	}
}
