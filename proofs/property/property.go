// Package property tests the theorems of Kalantari and Zaare-Nahandi's "On
// Tusi's Classification of Cubic Equations and its Connections to Cardano's
// Formula and Khayyam's Geometric Solution" on generated equations, and tests
// other people's cubic solvers in the same way.
//
// Each property compares a prediction with the real roots as package roots
// isolates them, which uses none of the theorems. A pass is evidence, not a
// proof. A failure is shrunk to a small equation, and the seed repeats it.
package property

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"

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
}

// A trial judges one generated equation. Its error is never a verdict.
type trial func(context.Context) (outcome, error)

type outcome struct {
	equation poly.Poly
	given    string   // the parameters, if any
	hit      []string // the cases it falls under
	fault    string   // empty if the property holds
}

// A Report is the result of a run.
type Report struct {
	Name      string   `json:"name"`
	Statement string   `json:"statement"`
	Seed      int64    `json:"seed"`
	Passed    int      `json:"passed"` // the trials before any failure
	Cases     []Count  `json:"cases"`  // those never hit too
	Failure   *Failure `json:"failure,omitempty"`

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
}

func (f *Failure) String() string {
	if f.Given != "" {
		return fmt.Sprintf("%s (%s): %s", f.Equation, f.Given, f.Reason)
	}
	return f.Equation + ": " + f.Reason
}

// A sample is a trial with the dice that built it.
type sample struct {
	trial trial
	dice  *dice
}

// Run tries p on so many equations, and stops at the first failure. The same
// seed gives the same report. The error is for a run that could not finish.
func (p Property) Run(ctx context.Context, trials int, seed int64) (Report, error) {
	if p.err != nil {
		return Report{}, p.err
	}
	if p.draw == nil || trials < 1 {
		return Report{}, fmt.Errorf("a run needs a property from this package and at least 1 trial, not %d", trials)
	}
	report := Report{Name: p.Name, Statement: p.Statement, Seed: seed, template: p.template}
	counts := map[string]int{}
	var stopped error
	holds := func(s sample) bool {
		if stopped != nil {
			return true // ends the shrinking
		}
		o, err := s.trial(ctx)
		switch stopped = cmp.Or(ctx.Err(), err); {
		case stopped != nil:
			return false
		case o.fault != "":
			// Shrinking keeps each failure it meets, so the last is the smallest.
			report.Failure = &Failure{Polynomial: o.equation, Equation: o.equation.String() + " = 0", Given: o.given, Reason: o.fault}
			return false
		case report.Failure == nil:
			report.Passed++
			for _, label := range slices.Compact(slices.Sorted(slices.Values(append(o.hit, s.dice.notes...)))) {
				counts[label]++
			}
		}
		return true
	}
	samples := generator(
		func(d *dice) sample { return sample{p.draw(d), d} },
		func(s sample) []int { return s.dice.rolls })
	parameters := gopter.DefaultTestParametersWithSeed(seed)
	parameters.MinSuccessfulTests = trials
	result := prop.ForAll(holds, samples).Check(parameters)
	if err := cmp.Or(stopped, result.Error); err != nil {
		return Report{}, fmt.Errorf("property %s, seed %d: %w", p.Name, seed, err)
	}
	if report.Failure != nil {
		report.Failure.Shrinks = result.Args[0].Shrinks
	}
	for _, label := range p.cases {
		report.Cases = append(report.Cases, Count{label, counts[label]})
		delete(counts, label)
	}
	for _, label := range slices.Sorted(maps.Keys(counts)) {
		report.Cases = append(report.Cases, Count{label, counts[label]})
	}
	return report, nil
}
