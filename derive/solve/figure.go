package solve

import (
	"math/big"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/window"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// tusiFigure draws a Tusi form, with the hump from 0 to 1 in view.
func (w *solver) tusiFigure(form normal.Form) {
	n := int64(form.Curve.Degree())
	w.levelFigure(form, "alpha", []*big.Rat{new(big.Rat), big.NewRat(n-1, n), big.NewRat(1, 1)})
}

// levelFigure draws the curve and the level line of a form.
func (w *solver) levelFigure(form normal.Form, variable string, inView []*big.Rat) {
	curve, level := risingTerms(form.Curve.Expr(variable)), w.shortSurd(form.Level)
	height := writeup.Math(phrase.Numeral(level.Decimal))
	if len(level.Exact) < 20 {
		height = writeup.Math(level.form)
	} else if level.Rounded {
		height = w.Text("about #1", height)
	}
	caption := "The curve $#1$ meets the line at height #2 once for each real root."
	switch len(w.all) {
	case 0:
		caption = "The curve $#1$ never meets the line at height #2."
	case 1:
		caption = "The curve $#1$ meets the line at height #2 only once."
	}
	w.curveFigure(form, variable, inView, w.Text(caption, writeup.Math(curve), height))
}

// curveFigure draws a form's curve and level, and marks the roots. It draws
// nothing if the curve is too costly to sample.
func (w *solver) curveFigure(form normal.Form, variable string, inView []*big.Rat, caption writeup.Text) {
	places := w.places(form)
	level := form.Level.Round(20)
	view, ok := window.Around(form.Curve, level, append(inView, places...))
	if !ok || w.Fail(nil) {
		return
	}
	height := view.Y.Place(level)
	figure := writeup.Figure{
		Caption: caption, Min: writeup.Point{X: view.X.Min, Y: view.Y.Min}, Max: writeup.Point{X: view.X.Max, Y: view.Y.Max},
		Curves: []writeup.Curve{{Colour: writeup.Blue}},
	}
	if figure.XLabel = axisLabel(view.X, expr.Var(variable)); view.X.Exponent != 0 || view.X.Origin.Sign() != 0 {
		figure.Caption, figure.XLabel = w.Text("#1 The horizontal axis shows #2.", caption, figure.XLabel), nil
	}
	if view.Y.Exponent != 0 {
		figure.Caption = w.Text("#1 Heights are in units of $10^#2$.", figure.Caption, writeup.Math(expr.Int(int64(view.Y.Exponent))))
	}
	for _, p := range view.Samples {
		figure.Curves[0].Points = append(figure.Curves[0].Points, writeup.Point(p))
	}
	if level.Sign() != 0 || len(inView) > 0 {
		figure.Curves = append(figure.Curves, writeup.Curve{Colour: writeup.Red, Points: []writeup.Point{{X: view.X.Min, Y: height}, {X: view.X.Max, Y: height}}})
	}
	for _, z := range places {
		figure.Marks = append(figure.Marks, writeup.Mark{At: writeup.Point{X: view.X.Place(z), Y: height}})
	}
	w.Add(figure)
}

// axisLabel names what an axis measures, such as x or (x − 1000)/10^-5.
func axisLabel(axis window.Axis, v expr.Expr) writeup.Text {
	v = plusRational(v, new(big.Rat).Neg(axis.Origin))
	switch power := expr.Pow(expr.Int(10), expr.Int(int64(max(axis.Exponent, -axis.Exponent)))); {
	case axis.Exponent > 0:
		v = expr.Div(v, power)
	case axis.Exponent < 0:
		v = expr.Mul(power, v)
	}
	return writeup.Math(v)
}

// places returns, for drawing, the z of each root.
func (w *solver) places(form normal.Form) []*big.Rat {
	const digits = 12
	list := make([]*big.Rat, len(w.all))
	for i, root := range w.all {
		x, room := root.Real, clearance(w.all, i)
		for bits := 4 * (digits - closed.Exponent(room)); ; bits += max(bits, 64) {
			refined, err := x.Refine(w.ctx, bits)
			if w.Fail(err) {
				return nil
			}
			lower, upper := refined.Bounds()
			offset, width := new(big.Rat).Sub(lower, form.Shift), upper.Sub(upper, lower)
			if width.Sign() == 0 || offset.Sign() != 0 && closed.Exponent(width)+digits < closed.Exponent(offset) {
				list[i] = offset.Add(offset.Quo(offset, form.Scale.Round(2*digits)), form.Centre)
				break
			}
		}
	}
	return list
}
