package derive

import (
	"math"
	"math/big"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// realRoots returns the distinct real roots of p in rising order.
func (b *Builder) realRoots(p poly.Poly) (all []roots.Real) {
	found, err := roots.Find(b.ctx, p)
	b.Fail(err)
	for _, root := range found {
		all = append(all, root.Real)
	}
	return all
}

// fourDigits returns x correctly rounded.
func (b *Builder) fourDigits(x roots.Real) Text {
	decimal, _, err := x.Decimal(b.ctx, 4)
	if b.Fail(err) {
		return nil
	}
	return Math(b.Expr(decimal))
}

// onParabola returns a figure of y = x² in a window.
func onParabola(b *Builder, from, to Point) Figure {
	return Figure{
		Min: from, Max: to, EqualScale: true, XLabel: b.Text("$x$"), YLabel: b.Text("$y$"),
		Curves: []Curve{{Label: b.Text("$y = x^2$"), Points: Graph(func(x float64) float64 { return x * x }, -2, 2)}},
	}
}

// circlePoints returns the circle (x + q/2)² + y² = q²/4.
func circlePoints(q float64) []Point {
	return trace(func(t float64) Point { return Point{q / 2 * (math.Cos(t) - 1), q / 2 * math.Sin(t)} }, 0, 2*math.Pi)
}

// hyperbolaPoints returns both branches of (x − q/2)² − y² = q²/4, up to a height.
func hyperbolaPoints(q, height float64) []Point {
	branch := func(side float64) []Point {
		reach := math.Asinh(2 * height / math.Abs(q))
		return trace(func(t float64) Point { return Point{q / 2 * (1 + side*math.Cosh(t)), q / 2 * math.Sinh(t)} }, -reach, reach)
	}
	return append(append(branch(-1), Point{math.NaN(), math.NaN()}), branch(1)...)
}

func circlesFigure(b *Builder) Figure {
	f := onParabola(b, Point{-1.1, -0.8}, Point{3.2, 2})
	f.Caption = b.Text("The parabola and three of the circles. Each marked point lies above the root of $x^3 + x + q$.")
	for i, colour := range []Colour{Red, Green, Blue} {
		q := int64(-1 - i)
		for _, root := range b.realRoots(poly.Ints(1, 0, 1, q)) {
			x, label := root.Float64(), "$q = #1$: $x ~ #2$"
			if _, exact := root.Rat(); exact {
				label = "$q = #1$: $x = #2$"
			}
			f.Curves = append(f.Curves, Curve{Label: b.Text(label, Math(expr.Int(q)), b.fourDigits(root)), Points: circlePoints(float64(q)), Colour: colour})
			f.Marks = append(f.Marks, Mark{At: Point{x, x * x}, Colour: colour})
		}
	}
	return f
}

func hyperbolasFigure(b *Builder) Figure {
	f := onParabola(b, Point{-1.7, -0.5}, Point{1.7, 1.9})
	f.Caption = b.Text("The parabola and three of the hyperbolas. As $q'$ grows, the two positive roots of $x^3 - x + q'$ meet and then vanish.")
	cubic := poly.Ints(1, 0, -1, 0)
	for i, q := range []struct {
		formula string
		square  *big.Rat
	}{{"1/5", big.NewRat(1, 25)}, {"2/(3 sqrt(3))", big.NewRat(4, 27)}, {"7/10", big.NewRat(49, 100)}} {
		b.Prove("(#1)^2 = #2", b.Expr(q.formula), expr.Num(q.square))
		square, _ := q.square.Float64()
		colour := []Colour{Red, Green, Blue}[i]
		f.Curves = append(f.Curves, Curve{Label: b.Text("$q' = " + q.formula + "$"), Points: hyperbolaPoints(math.Sqrt(square), 2), Colour: colour})
		// The roots of x³ − x + q′ are those of (x³ − x)² − q′² where x³ − x < 0.
		for _, root := range b.realRoots(cubic.Mul(cubic).Sub(poly.New(q.square))) {
			if sign, err := root.SignOf(b.ctx, cubic); !b.Fail(err) && sign < 0 {
				x := root.Float64()
				f.Marks = append(f.Marks, Mark{At: Point{x, x * x}, Colour: colour})
			}
		}
	}
	return f
}
