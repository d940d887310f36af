// Package plot draws a figure with TikZ or as SVG. Both drawings share
// their window, ticks and clipping, which are worked out here in the unit
// square, so no engine meets a number too large or too small for it.
package plot

import (
	"encoding/hex"
	"math"
	"strconv"

	"github.com/tusi/tusi/derive/writeup"
)

// palette holds Okabe and Ito's colours and two neutral ones, by writeup.Colour.
var palette = [...]string{"1A1A1A", "0072B2", "D55E00", "009E73", "B0559A", "8C8C8C"}

func colour(c writeup.Colour) string { return palette[int(c)%len(palette)] }

// tint is how much of its colour an area has, in percent. The rest is white.
const tint = 22

func tinted(c writeup.Colour) string {
	rgb, _ := hex.DecodeString(colour(c))
	for i, v := range rgb {
		rgb[i] = 255 - byte((255-int(v))*tint/100)
	}
	return hex.EncodeToString(rgb)
}

// An axis maps a range of values to [0, 1].
type axis struct{ from, to float64 }

func newAxis(from, to float64) axis {
	if span := to - from; !(span > 1e-300) || math.IsInf(span, 0) {
		return axis{-1, 1}
	}
	return axis{from, to}
}

func (a axis) place(v float64) float64 { return (v - a.from) / (a.to - a.from) }

type tick struct {
	at       float64
	mantissa string
	power    string // of ten; empty for none
}

// ticks returns at most seven round values.
func (a axis) ticks() (ticks []tick) {
	power := math.Floor(math.Log10((a.to - a.from) / 7))
	step := math.Pow(10, power)
	for _, factor := range []float64{2, 2.5, 2} {
		if (a.to-a.from)/step >= 7 {
			step *= factor
		}
	}
	size := math.Floor(math.Log10(max(-a.from, a.to)))
	if size >= -3 && size < 5 {
		size = 0
	}
	if size-power > 6 { // the labels would run into each other
		return nil
	}
	for i := range 8 {
		v := (math.Ceil(a.from/step-1e-9) + float64(i)) * step
		if a.place(v) > 1+1e-9 {
			break
		}
		t := tick{at: a.place(v), mantissa: strconv.FormatFloat(v/math.Pow(10, size), 'g', 9, 64)}
		if v == 0 {
			t.mantissa = "0"
		} else if size != 0 {
			t.power = strconv.Itoa(int(size))
		}
		ticks = append(ticks, t)
	}
	return ticks
}

// A frame is the window of a figure.
type frame struct {
	x, y   axis
	aspect float64 // height over width
}

func newFrame(f writeup.Figure) frame {
	fr := frame{newAxis(f.Min.X, f.Max.X), newAxis(f.Min.Y, f.Max.Y), 0.6}
	if !f.EqualScale {
		return fr
	}
	// Widen the window rather than draw a sliver.
	width, height := fr.x.to-fr.x.from, fr.y.to-fr.y.from
	fr.aspect = min(max(height/width, 0.4), 0.85)
	dx, dy := max(height/fr.aspect-width, 0)/2, max(width*fr.aspect-height, 0)/2
	fr.x, fr.y = newAxis(fr.x.from-dx, fr.x.to+dx), newAxis(fr.y.from-dy, fr.y.to+dy)
	return fr
}

func (f frame) place(p writeup.Point) writeup.Point {
	return writeup.Point{X: f.x.place(p.X), Y: f.y.place(p.Y)}
}

func inside(v float64) bool { return -1e-9 <= v && v <= 1+1e-9 }

// outline returns the corners of an area, moved into the unit square.
func (f frame) outline(a writeup.Area) (corners []writeup.Point) {
	for _, p := range a.Outline {
		if p = f.place(p); !math.IsNaN(p.X + p.Y) {
			corners = append(corners, writeup.Point{X: min(max(p.X, 0), 1), Y: min(max(p.Y, 0), 1)})
		}
	}
	return corners
}

// strokes returns the visible stretches of a curve, in the unit square.
func (f frame) strokes(points []writeup.Point) (strokes [][]writeup.Point) {
	for i := 1; i < len(points); i++ {
		p, q, visible := clip(f.place(points[i-1]), f.place(points[i]))
		if last := len(strokes) - 1; visible && last >= 0 && strokes[last][len(strokes[last])-1] == p {
			strokes[last] = append(strokes[last], q)
		} else if visible {
			strokes = append(strokes, []writeup.Point{p, q})
		}
	}
	return strokes
}

// clip cuts a segment to the unit square, by Liang and Barsky's method.
func clip(p, q writeup.Point) (from, to writeup.Point, visible bool) {
	enter, leave := 0.0, 1.0
	for _, c := range [][2]float64{{p.X, q.X}, {p.Y, q.Y}} {
		run := c[1] - c[0]
		if math.IsNaN(run) || math.IsInf(run, 0) || run == 0 && !inside(c[0]) {
			return p, q, false
		}
		if run != 0 {
			a, b := -c[0]/run, (1-c[0])/run
			enter, leave = max(enter, min(a, b)), min(leave, max(a, b))
		}
	}
	at := func(t float64) writeup.Point {
		return writeup.Point{X: min(max((1-t)*p.X+t*q.X, 0), 1), Y: min(max((1-t)*p.Y+t*q.Y, 0), 1)}
	}
	return at(enter), at(leave), enter < leave
}

// direction returns where a label stands from its mark, with y upwards.
func direction(s writeup.Side) (dx, dy int) {
	for side, d := range map[writeup.Side][2]int{writeup.Above: {0, 1}, writeup.Below: {0, -1}, writeup.Left: {-1, 0}, writeup.Right: {1, 0}} {
		if s&side != 0 {
			dx, dy = dx+d[0], dy+d[1]
		}
	}
	if dx == 0 && dy == 0 {
		dy = 1
	}
	return dx, dy
}
