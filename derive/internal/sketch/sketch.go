// Package sketch draws formulas as a figure. It works in floating point, places
// pixels, and decides nothing.
package sketch

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A Plot says what to draw.
type Plot struct {
	Curves  []writeup.Formula // each a term to be graphed, or an equation in two letters
	Width   [2]expr.Expr      // from left to right
	Heights *[2]expr.Expr     // chosen to fit if nil

	// A curve or a mark that has the parameter is drawn for each of its values.
	Parameter string
	Values    []expr.Expr

	Marks     [][]expr.Expr // each a place on the first curve, or the coordinates of a point
	Crossings bool          // mark where the first curve meets the others
}

// A curve is one that is drawn: the graph of f, or else where f is 0.
type curve struct {
	writeup.Curve
	f       function
	isGraph bool
	listed  int                  // which of the plot's curves it is
	member  map[string]expr.Expr // the parameter's value, if it has one
}

type drawing struct {
	Plot
	ctx    context.Context
	x, y   string // the letters of the axes; y may be empty
	curves []curve
	writeup.Figure
}

// Draw returns the figure of a plot, with a caption that says what it shows.
func Draw(ctx context.Context, p Plot) (writeup.Figure, error) {
	d := drawing{Plot: p, ctx: ctx}
	for _, step := range []func() error{d.nameAxes, d.compile, d.trace, d.mark} {
		if err := cmp.Or(ctx.Err(), step()); err != nil {
			return writeup.Figure{}, err
		}
	}
	d.label()
	return d.Figure, nil
}

// graphed returns the term that a curve is the graph of, and the letter of its height.
func graphed(f writeup.Formula) (term expr.Expr, height string, ok bool) {
	switch left := f.Terms[0]; {
	case len(f.Terms) == 1:
		return left, "", true
	case left.Kind() == expr.KindVariable && left.Name() != "x" && !f.Terms[1].Has(left.Name()):
		return f.Terms[1], left.Name(), true
	}
	return expr.Expr{}, "", false
}

func (d *drawing) nameAxes() error {
	var letters, across []string
	for _, f := range d.Plot.Curves {
		letters = append(letters, expr.Add(f.Terms...).Variables()...)
		if term, height, ok := graphed(f); ok {
			across, d.y = append(across, term.Variables()...), cmp.Or(d.y, height)
		}
	}
	if d.Parameter != "" && !slices.Contains(letters, d.Parameter) {
		return fmt.Errorf("no curve has the letter %s", d.Parameter)
	}
	distinct := func(names []string) []string {
		slices.Sort(names)
		return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == d.Parameter })
	}
	letters, across = distinct(letters), distinct(across)
	if len(across) > 1 || len(letters) > 2 || slices.Contains(across, d.y) {
		return fmt.Errorf(`a graph has one variable and a curve has two, but here are %s: give the others values, with "let" or "for"`, strings.Join(letters, ", "))
	}
	for _, name := range slices.Concat(across, letters, []string{"x"}) {
		if d.x == "" && name != d.y {
			d.x = name
		} else if name != d.x && slices.Contains(letters, name) {
			d.y = name
		}
	}
	return nil
}

var colours = []writeup.Colour{writeup.Blue, writeup.Red, writeup.Green, writeup.Purple, writeup.Grey, writeup.Black}

func (d *drawing) compile() error {
	coloured := 0
	for i, f := range d.Plot.Curves {
		e, _, isGraph := graphed(f)
		if !isGraph {
			e, d.EqualScale = expr.Sub(f.Terms[0], f.Terms[1]), true
		}
		members := []map[string]expr.Expr{nil}
		if e.Has(d.Parameter) {
			members = nil
			for _, value := range d.Values {
				if _, err := number(d.ctx, value); err != nil {
					return err
				}
				members = append(members, map[string]expr.Expr{d.Parameter: value})
			}
		}
		for _, member := range members {
			c := curve{isGraph: isGraph, listed: i, member: member}
			drawn := e.Substitute(member)
			var err error
			if c.f, err = (&compiler{ctx: d.ctx, x: d.x}).compile(drawn); err != nil {
				return err
			}
			if c.Dashed = len(drawn.Variables()) == 0 || coloured >= len(colours); member != nil || d.Parameter == "" {
				c.Colour, coloured = colours[coloured%len(colours)], coloured+1
			}
			d.curves = append(d.curves, c)
		}
	}
	return nil
}

func (d *drawing) span(ends [2]expr.Expr) (from, to float64, err error) {
	if from, err = number(d.ctx, ends[0]); err == nil {
		to, err = number(d.ctx, ends[1])
	}
	if err == nil && !(from < to) && !(isFinite(from) && from == to && !ends[0].Equal(ends[1])) {
		err = fmt.Errorf("a range must rise, and %s to %s does not", ends[0], ends[1])
	} else if err == nil && !(isFinite(to-from) && to-from > 1e-9*math.Abs(to) && to-from > 1e-290) {
		err = fmt.Errorf("the range %.60s to %.60s is too wide or too narrow to draw", ends[0], ends[1])
	}
	return from, to, err
}

// trace chooses the window, and finds the points of each curve.
func (d *drawing) trace() (err error) {
	if d.Min.X, d.Max.X, err = d.span(d.Width); err != nil {
		return err
	}
	all := func() (points []writeup.Point) {
		for i, c := range d.curves {
			if c.isGraph && c.Points == nil { // which do not depend on the heights
				d.curves[i].Points = graph(c.f, d.Min.X, d.Max.X)
			} else if !c.isGraph && d.ctx.Err() == nil {
				d.curves[i].Points = contour(c.f, d.Min, d.Max)
			}
			points = append(points, d.curves[i].Points...)
		}
		return points
	}
	if d.Heights != nil {
		d.Min.Y, d.Max.Y, err = d.span(*d.Heights)
	} else {
		reach := 1.5 * max(-d.Min.X, d.Max.X) // where equations are looked for at first
		d.Min.Y, d.Max.Y = -reach, reach
		if low, high, ok := heights(all()); ok {
			room := (high - low) / 14 * float64(min(len(d.Plot.Marks), 1)) // for a label
			d.Min.Y, d.Max.Y = low, high+room
		}
	}
	if err != nil {
		return err
	}
	all()
	for _, c := range d.curves {
		inView := func(p writeup.Point) bool { return d.Min.Y <= p.Y && p.Y <= d.Max.Y }
		if !slices.ContainsFunc(c.Points, inView) && c.member == nil && (!c.isGraph || !slices.ContainsFunc(c.Points, func(p writeup.Point) bool { return isFinite(p.Y) })) {
			return fmt.Errorf("%.200s has no point to draw in this range", d.Plot.Curves[c.listed])
		}
	}
	if size := d.Max.Y - d.Min.Y; !isFinite(size) || size < 1e-290 {
		return errors.New("the heights are too large or too small to draw")
	}
	return nil
}

// label writes the legend, the names of the axes and the caption.
func (d *drawing) label() {
	var listed []writeup.Text
	families := 0
	for _, f := range d.Plot.Curves {
		if listed = append(listed, writeup.Text{f}); expr.Add(f.Terms...).Has(d.Parameter) {
			families++
		}
	}
	for _, c := range d.curves {
		if len(d.curves) > 1 {
			c.Label = listed[c.listed]
		}
		if value := writeup.Stated(expr.Relation{Left: expr.Var(d.Parameter), Op: expr.Equal, Right: c.member[d.Parameter]}); c.member != nil && families == 1 {
			c.Label = value
		} else if c.member != nil {
			c.Label = writeup.Join([]writeup.Text{c.Label, value}, ", ")
		}
		d.Figure.Curves = append(d.Figure.Curves, c.Curve)
	}
	if d.XLabel = writeup.Math(expr.Var(d.x)); d.y != "" {
		d.YLabel = writeup.Math(expr.Var(d.y))
	} else if first := d.Plot.Curves[0].Terms[0]; len(listed) == 1 && first.Kind() == expr.KindNamed {
		d.YLabel = listed[0]
	}
	lead := "The graph of "
	if len(d.curves) > 1 {
		lead = "The graphs of "
	}
	width := writeup.Formula{Terms: []expr.Expr{d.Width[0], expr.Var(d.x), d.Width[1]}, Ops: []expr.Op{expr.LessEqual, expr.LessEqual}}
	d.Caption = slices.Concat(writeup.Words(lead), phrase.Listed(listed), writeup.Words(" for "), writeup.Text{width}, writeup.Words("."))
}
