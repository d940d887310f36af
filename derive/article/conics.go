package article

import (
	"math"
	"math/big"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// realRoots returns the distinct real roots of p in rising order.
func (b *section) realRoots(p poly.Poly) (all []roots.Real) {
	found, err := roots.Find(b.ctx, p)
	b.Fail(err)
	for _, root := range found {
		all = append(all, root.Real)
	}
	return all
}

// fourDigits returns x correctly rounded.
func (b *section) fourDigits(x roots.Real) writeup.Text {
	decimal, _, err := x.Decimal(b.ctx, 4)
	if b.Fail(err) {
		return nil
	}
	return writeup.Math(b.Expr(decimal))
}

// onParabola returns a figure of y = x² in a window.
func onParabola(b *section, from, to writeup.Point) writeup.Figure {
	return writeup.Figure{
		Min: from, Max: to, EqualScale: true, XLabel: b.Text("$x$"), YLabel: b.Text("$y$"),
		Curves: []writeup.Curve{{Label: b.Text("$y = x^2$"), Points: writeup.Graph(func(x float64) float64 { return x * x }, -2, 2)}},
	}
}

// circlePoints returns the circle (x + q/2)² + y² = q²/4.
func circlePoints(q float64) []writeup.Point {
	return trace(func(t float64) writeup.Point {
		return writeup.Point{X: q / 2 * (math.Cos(t) - 1), Y: q / 2 * math.Sin(t)}
	}, 0, 2*math.Pi)
}

// hyperbolaPoints returns both branches of (x − q/2)² − y² = q²/4, up to a height.
func hyperbolaPoints(q, height float64) []writeup.Point {
	branch := func(side float64) []writeup.Point {
		reach := math.Asinh(2 * height / math.Abs(q))
		return trace(func(t float64) writeup.Point {
			return writeup.Point{X: q / 2 * (1 + side*math.Cosh(t)), Y: q / 2 * math.Sinh(t)}
		}, -reach, reach)
	}
	return append(append(branch(-1), writeup.Point{X: math.NaN(), Y: math.NaN()}), branch(1)...)
}

func circlesFigure(b *section) writeup.Figure {
	f := onParabola(b, writeup.Point{X: -1.1, Y: -0.8}, writeup.Point{X: 3.2, Y: 2})
	f.Caption = b.Text("The parabola and three of the circles. Each marked point lies above the root of $x^3 + x + q$.")
	for i, colour := range []writeup.Colour{writeup.Red, writeup.Green, writeup.Blue} {
		q := int64(-1 - i)
		for _, root := range b.realRoots(poly.Ints(1, 0, 1, q)) {
			x, label := root.Float64(), "$q = #1$: $x ~ #2$"
			if _, exact := root.Rat(); exact {
				label = "$q = #1$: $x = #2$"
			}
			f.Curves = append(f.Curves, writeup.Curve{Label: b.Text(label, writeup.Math(expr.Int(q)), b.fourDigits(root)), Points: circlePoints(float64(q)), Colour: colour})
			f.Marks = append(f.Marks, writeup.Mark{At: writeup.Point{X: x, Y: x * x}, Colour: colour})
		}
	}
	return f
}

func hyperbolasFigure(b *section) writeup.Figure {
	f := onParabola(b, writeup.Point{X: -1.7, Y: -0.5}, writeup.Point{X: 1.7, Y: 1.9})
	f.Caption = b.Text("The parabola and three of the hyperbolas. As $q'$ grows, the two positive roots of $x^3 - x + q'$ meet and then vanish.")
	cubic := poly.Ints(1, 0, -1, 0)
	for i, q := range []struct {
		formula string
		square  *big.Rat
	}{{"1/5", big.NewRat(1, 25)}, {"2/(3 sqrt(3))", big.NewRat(4, 27)}, {"7/10", big.NewRat(49, 100)}} {
		b.Prove("(#1)^2 = #2", b.Expr(q.formula), expr.Num(q.square))
		square, _ := q.square.Float64()
		colour := []writeup.Colour{writeup.Red, writeup.Green, writeup.Blue}[i]
		f.Curves = append(f.Curves, writeup.Curve{Label: b.Text("$q' = " + q.formula + "$"), Points: hyperbolaPoints(math.Sqrt(square), 2), Colour: colour})
		// The roots of x³ − x + q′ are those of (x³ − x)² − q′² where x³ − x < 0.
		for _, root := range b.realRoots(cubic.Mul(cubic).Sub(poly.New(q.square))) {
			if sign, err := root.SignOf(b.ctx, cubic); !b.Fail(err) && sign < 0 {
				x := root.Float64()
				f.Marks = append(f.Marks, writeup.Mark{At: writeup.Point{X: x, Y: x * x}, Colour: colour})
			}
		}
	}
	return f
}

// trace samples a parametrized curve.
func trace(at func(t float64) writeup.Point, from, to float64) []writeup.Point {
	points := writeup.Graph(func(float64) float64 { return 0 }, from, to)
	for i, p := range points {
		points[i] = at(p.X)
	}
	return points
}
