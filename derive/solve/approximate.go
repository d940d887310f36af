package solve

import (
	"context"
	"errors"
	"fmt"

	"github.com/tusi/tusi/derive/internal/iterate"
	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// A Method is one of the paper's ways to approximate a root.
type Method string

const (
	Bisection   Method = "bisection" // for any equation, from Tusi's intervals if it has them
	Newton      Method = "newton"    // likewise
	TableLookup Method = "table"     // for an equation with a Tusi form
	Chord       Method = "chord"     // Khayyam's, for a cubic with p ≠ 0
)

var methodRules = map[Method]iterate.Rule{Bisection: iterate.Bisection, Newton: iterate.Newton, TableLookup: iterate.Table, Chord: iterate.Chord}

// ErrInapplicable is the cause of the error for a method that does not suit the equation.
var ErrInapplicable = errors.New("the method does not apply")

// Every iteration is kept, so the methods have limits of their own.
const (
	maxMethodDigits = 200
	maxMethodDegree = 200
)

// An Approximation is a method's run on every root of an equation.
type Approximation struct {
	Method   Method      `json:"method"`
	Variable string      `json:"variable"` // in which it iterates
	Runs     []Enclosure `json:"runs"`     // one for each root, in rising order

	WriteUp writeup.Derivation `json:"-"`
}

// An Enclosure is the iterations toward one root, and the interval of the
// unknown that they end in: Lower ≤ root ≤ Upper, with no other root.
type Enclosure struct {
	Iterations []Iteration `json:"iterations"` // none for a root that is known at the start
	Lower      string      `json:"lower"`
	Upper      string      `json:"upper"`
}

// An Iteration is a point tried and the bracket after it, as exact rationals.
type Iteration struct {
	Kind  string `json:"kind"` // midpoint, tangent, chord, entry or probe
	Point string `json:"point"`
	Lower string `json:"lower"`
	Upper string `json:"upper"`
}

// Approximate runs a method on each root, until its interval is narrower than
// a unit in the last digit that was asked of [Solve].
func (s Solution) Approximate(ctx context.Context, method Method) (Approximation, error) {
	if _, known := methodRules[method]; !known {
		return Approximation{}, fmt.Errorf("unknown method %q: the methods that approximate are bisection, newton, table and chord", method)
	}
	if s.digits > maxMethodDigits || s.Degree > maxMethodDegree {
		return Approximation{}, fmt.Errorf("%w: a method shows its iterations for at most %d digits and degree %d", expr.ErrLimit, maxMethodDigits, maxMethodDegree)
	}
	form, variable, err := s.formFor(ctx, method)
	if err != nil {
		return Approximation{}, err
	}
	w := methodWriter{solver: s.newSolver(ctx), method: method, form: form, z: expr.Var(variable)}
	if variable == "" {
		w.z = w.x
	}
	a := Approximation{Method: method, Variable: w.z.Name(), Runs: []Enclosure{}}
	w.introduce()
	for i, root := range w.all {
		if !root.excluded && !w.Fail(nil) {
			a.Runs = append(a.Runs, w.approximate(i, len(a.Runs)))
		}
	}
	w.closing()
	if a.WriteUp, err = w.Done(); err != nil {
		return Approximation{}, err
	}
	return a, nil
}

// formFor returns the form on which a method works, and the name of its
// variable, which is "" for the unknown itself.
func (s Solution) formFor(ctx context.Context, method Method) (form normal.Form, variable string, err error) {
	if s.Degree < 1 {
		return form, "", fmt.Errorf("%w: the unknown drops out of the equation, so there is nothing to approximate", ErrInapplicable)
	}
	if method == Chord {
		form, ok := normal.Khayyam(s.poly)
		switch {
		case ok:
			return form, "beta", nil
		case s.Degree == 3:
			return form, "", fmt.Errorf("%w: this cubic is a pure cube (p = 0), which has neither Khayyam's circle nor his hyperbola; try bisection or newton", ErrInapplicable)
		}
		return form, "", fmt.Errorf("%w: Khayyam's chord is for cubics, and this equation has degree %d; try bisection or newton", ErrInapplicable, s.Degree)
	}
	if form, ok := normal.Tusi(s.poly); ok {
		return form, "alpha", nil
	}
	if method == TableLookup {
		return form, "", fmt.Errorf("%w: the table needs a Tusi form, that is a cubic with p < 0 or x^n - b x^(n-1) + c with b != 0; try bisection or newton", ErrInapplicable)
	}
	parts, err := s.poly.SquareFree(ctx)
	simple := poly.Ints(1)
	for _, part := range parts {
		simple = simple.Mul(part.Poly)
	}
	if simple.Degree() == s.Degree {
		simple = s.poly
	}
	form = normal.Plain(simple)
	for i := range s.all {
		form.Spans = append(form.Spans, s.roomySpan(ctx, i))
	}
	return form, "", err
}
