package descent

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/tusi/tusi/poly/expr"
)

const maxNewtonSteps = 40

// Project moves x into r by Newton's method, and reports whether it got there.
// It leaves alone the coordinates that are marked as fixed. A point that is outside
// an inequality is sent a little way inside, so that strict ones hold.
func (r Region) Project(x []float64, fixed []bool) bool {
	for range maxNewtonSteps {
		var s step
		var kept []Constraint // equations that hold, and are to go on holding
		met, valued := true, true
		for _, c := range r.Constraints {
			switch value, size := c.Function(x); {
			case math.IsNaN(value) || math.IsInf(size, 0):
				valued = false // meeting the other constraints may mend that
			case !c.allows(value, size):
				if met = false; c.Signs != expr.Equal {
					value = c.overshoot(value, size)
				}
				s.ask(c.Function.gradient(x, fixed), -value)
			case c.Signs == expr.Equal:
				kept = append(kept, c)
			}
		}
		if met || s.move == nil {
			return met && valued
		}
		for _, c := range kept {
			s.ask(c.Function.gradient(x, fixed), 0)
		}
		floats.Add(x, s.move)
	}
	return false
}

func (c Constraint) allows(value, size float64) bool {
	if math.Abs(value) <= Noise/100*size {
		return c.Signs&expr.Equal != 0
	}
	return value > 0 && c.Signs&expr.Greater != 0 || value < 0 && c.Signs&expr.Less != 0
}

// overshoot returns how much to take from a value that fails an inequality.
func (c Constraint) overshoot(value, size float64) float64 {
	amount := 1.25*math.Abs(value) + Noise*size
	if c.Signs&expr.Greater != 0 {
		return -amount
	}
	return amount
}

// A step is the shortest move that changes some functions as asked, to first order.
type step struct {
	move       []float64
	directions [][]float64 // orthonormal; they span the gradients so far
}

// ask adds that the function with this gradient is to change by so much, unless
// the earlier ones already settle its change.
func (s *step) ask(gradient []float64, change float64) {
	if s.move != nil {
		change -= floats.Dot(gradient, s.move)
	}
	whole := floats.Norm(gradient, 2)
	for _, d := range s.directions {
		floats.AddScaled(gradient, -floats.Dot(gradient, d), d)
	}
	rest := floats.Norm(gradient, 2)
	if !(rest > 1e-6*whole) {
		return
	}
	if floats.Scale(1/rest, gradient); s.move == nil {
		s.move = make([]float64, len(gradient))
	}
	floats.AddScaled(s.move, change/rest, gradient)
	s.directions = append(s.directions, gradient)
}

func (f Function) gradient(x []float64, fixed []bool) []float64 {
	gradient := make([]float64, len(x))
	value, _ := f(x)
	for i, old := range x {
		if fixed == nil || !fixed[i] {
			x[i] += 1e-8*math.Abs(old) + 1e-11
			moved, _ := f(x)
			gradient[i], x[i] = (moved-value)/(x[i]-old), old
		}
	}
	return gradient
}
