package writeup

// A Figure is a plot, as data. Its floating-point numbers place pixels and
// decide nothing.
type Figure struct {
	Caption        Text
	Min, Max       Point // corners of the window; what lies outside is cut off
	XLabel, YLabel Text
	EqualScale     bool // one unit is as long on both axes, so circles are round
	Curves         []Curve
	Marks          []Mark
	Areas          []Area // shaded, under the curves

	// NumberLine, if it has rows, is drawn in place of a plot.
	NumberLine NumberLine
}

// An Area is a shaded polygon, perhaps with a label at a point inside it.
type Area struct {
	Outline []Point
	Colour  Colour
	Label   Text
	At      Point
}

// A NumberLine shows sets of real numbers, one under the other. Its cuts are in
// rising order, and evenly spaced whatever their values.
type NumberLine struct {
	Cuts []Text
	Rows []NumberSet
}

// A NumberSet says which parts of a [NumberLine] it holds: the piece before the
// first cut, that cut, the piece after it, and so on.
type NumberSet struct {
	Label Text
	Holds []bool
}

// A Point is a place in a figure.
type Point struct{ X, Y float64 }

// A Curve is points joined by straight lines; two points make a line. A point
// that is not finite leaves a gap.
type Curve struct {
	Label  Text // for the legend, if any
	Points []Point
	Colour Colour
	Dashed bool
}

// A Mark is a dot, perhaps with a label beside it.
type Mark struct {
	At     Point
	Label  Text
	Side   Side
	Colour Colour
}

// A Colour is one of a few that stay apart on paper and for colour-blind readers.
type Colour uint8

const (
	Black Colour = iota
	Blue
	Red
	Green
	Purple
	Grey
)

// A Side says where a label stands. Sides combine, as in Above | Right.
// The zero value is Above.
type Side uint8

const (
	Above Side = 1 << iota
	Below
	Left
	Right
)

// Graph returns enough points of y = f(x), from one x to another, to look smooth.
func Graph(f func(x float64) float64, from, to float64) []Point {
	const pieces = 120
	points := make([]Point, pieces+1)
	for i := range points {
		x := from + (to-from)*float64(i)/pieces
		points[i] = Point{x, f(x)}
	}
	return points
}
