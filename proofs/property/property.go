// Package property tests the theorems of Kalantari and Zaare-Nahandi's "On
// Tusi's Classification of Cubic Equations and its Connections to Cardano's
// Formula and Khayyam's Geometric Solution" on generated equations, and tests
// other people's solvers in the same way.
//
// Each property compares a prediction with the real roots as package roots
// isolates them, which uses none of the theorems. A pass is evidence, not a
// proof. A failure is shrunk to a small equation, and the seed repeats it.
package property

import (
	"context"
	"fmt"

	"github.com/tusi/tusi/poly"
)

// A Property is a statement that can be tried on generated equations.
type Property struct {
	Name      string
	Statement string

	template string   // Statement, with its formulas between dollar signs
	err      error    // why it cannot run
	cases    []string // what a thorough run should hit
	draw     func(*dice) trial
	smallest func() []trial // if not nil, tried in order after a failure; one that fails leaves nothing to shrink
}

// A trial judges one generated equation. Its error is never a verdict.
type trial func(context.Context) (outcome, error)

type outcome struct {
	Failure          // with no Reason if the property holds; an empty Equation is written from the Polynomial
	hit     []string // the cases it falls under
	excused bool     // the Reason is no fault, as the equation is ill-conditioned
	final   bool     // nothing more can be tried

	shorter func() []trial // if not nil, tried in order once the dice shrink no further
}

func (o outcome) failed() bool { return o.Reason != "" && !o.excused }

// A Report is the result of a run.
type Report struct {
	Name      string   `json:"name"`
	Statement string   `json:"statement"`
	Seed      int64    `json:"seed"`
	Passed    int      `json:"passed"` // the trials before any failure
	Cases     []Count  `json:"cases"`  // those never hit too
	Failure   *Failure `json:"failure,omitempty"`

	// Of the trials that a [Solver] passed, those in which its answer was off by no more
	// than rounding the coefficients explains; and the shortest of them.
	Excused        int      `json:"excused,omitempty"`
	ExcusedExample *Failure `json:"excused_example,omitempty"`

	template string // as in Property
}

// A Count says how many of the passed trials fell under a case.
type Count struct {
	Case   string `json:"case"`
	Trials int    `json:"trials"`
}

// A Failure is an equation on which a property fails, after shrinking.
type Failure struct {
	Polynomial poly.Poly `json:"-"`
	Equation   string    `json:"equation"`
	Given      string    `json:"given,omitempty"` // the theorem's parameters
	Reason     string    `json:"reason"`
	Shrinks    int       `json:"shrinks"`

	// For a [Solver]:
	Kind  Kind   `json:"kind,omitempty"`
	Input string `json:"input,omitempty"` // as [Line] writes it
	Log   string `json:"log,omitempty"`   // that of a [Breakdown]
}

func (f *Failure) String() string {
	if f.Given != "" {
		return fmt.Sprintf("%s (%s): %s", f.Equation, f.Given, f.Reason)
	}
	return f.Equation + ": " + f.Reason
}
