package property

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"
)

// A sample is a trial with the dice that built it.
type sample struct {
	trial trial
	dice  *dice
}

// A run is the state of one call of [Property.Run].
type run struct {
	Report
	ctx               context.Context
	smallest, shorter func() []trial // of the property, and of the failure
	counts            map[string]int
	settled           bool // the failure is not to be shrunk further
	err               error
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
	r := run{ctx: ctx, smallest: p.smallest, counts: map[string]int{}}
	r.Report = Report{Name: p.Name, Statement: p.Statement, Seed: seed, template: p.template}
	samples := generator(
		func(d *dice) sample { return sample{p.draw(d), d} },
		func(s sample) []int { return s.dice.rolls })
	parameters := gopter.DefaultTestParametersWithSeed(seed)
	parameters.MinSuccessfulTests = trials
	result := prop.ForAll(r.holds, samples).Check(parameters)
	for r.failsAny(r.shorter) {
	}
	if err := cmp.Or(r.err, result.Error); err != nil {
		return Report{}, fmt.Errorf("property %s, seed %d: %w", p.Name, seed, err)
	}
	for _, label := range p.cases {
		r.Cases = append(r.Cases, Count{label, r.counts[label]})
		delete(r.counts, label)
	}
	for _, label := range slices.Sorted(maps.Keys(r.counts)) {
		r.Cases = append(r.Cases, Count{label, r.counts[label]})
	}
	return r.Report, nil
}

// holds is what gopter calls, first on new samples and then on those that shrink a failure.
func (r *run) holds(s sample) bool {
	if r.settled {
		return true // ends the shrinking
	}
	isShrinking := r.Failure != nil
	o, passed := r.try(s.trial)
	switch {
	case isShrinking:
	case passed:
		r.count(o, s.dice.notes)
	case r.failsAny(r.smallest):
		r.settled = true
	}
	return passed
}

// failsAny runs trials until one fails, unless the failure is settled.
func (r *run) failsAny(trials func() []trial) bool {
	return trials != nil && !r.settled && slices.ContainsFunc(trials(), func(t trial) bool { _, passed := r.try(t); return !passed })
}

// try runs a trial, and keeps its failure in place of any earlier one.
func (r *run) try(t trial) (o outcome, passed bool) {
	o, err := t(r.ctx)
	r.err = cmp.Or(r.ctx.Err(), err)
	if r.settled = r.err != nil || o.final; r.err == nil && o.failed() {
		if o.Equation == "" {
			o.Equation = o.Polynomial.String() + " = 0"
		}
		if r.Failure != nil {
			o.Shrinks = r.Failure.Shrinks + 1
		}
		r.Failure, r.shorter = &o.Failure, o.shorter
	}
	return o, r.err == nil && !o.failed()
}

func (r *run) count(o outcome, notes []string) {
	r.Passed++
	for _, label := range slices.Compact(slices.Sorted(slices.Values(append(o.hit, notes...)))) {
		r.counts[label]++
	}
	if o.excused {
		if r.Excused++; r.ExcusedExample == nil || len(o.Equation) < len(r.ExcusedExample.Equation) {
			r.ExcusedExample = &o.Failure
		}
	}
}
