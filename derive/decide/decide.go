// Package decide turns a claim into a verdict, and puts the proof into words.
//
// It asks for a proof and for a counterexample, and takes neither from a search
// directly: both come through the gate, in derive/internal/gate. What a verdict
// says of its own conditions is computed from its facts.
package decide

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/haste"
	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
)

// A Setting is what is in force where a claim is made. The zero value has nothing.
type Setting struct {
	Reader   expr.Reader // which knows the definitions
	Assume   []expr.Relation
	Integers []string        // besides those in exponents and in the bounds of sums
	Lemmas   []expr.Relation // by way of which a proof may go; they are proved first, and in order

	// Hasty makes [Setting.Statement] give up after a small part of the usual effort.
	// It is for a caller that has very many claims, and can do without some verdicts.
	Hasty bool
}

// Text reads a claim and its assumptions, and decides it with [Setting.Statement].
// The claim may end in conditions of its own; see [expr.Reader.ParseImplication].
func Text(ctx context.Context, claim string, assume ...string) (Result, error) {
	return Setting{}.Text(ctx, claim, assume...)
}

// Text is like the function [Text].
func (s Setting) Text(ctx context.Context, claim string, assume ...string) (Result, error) {
	reader := s.Reader.Among(claim).Among(assume...)
	statement, assumed, err := reader.ParseImplication(claim)
	if err == nil {
		err = gate.WellFormed(ctx, slices.Concat(statement.Relations(), assumed.Relations()))
	}
	if err != nil {
		return Result{}, expr.Locate(err, claim)
	}
	for _, text := range assume {
		more, err := reader.ParseAssumption(text)
		if err == nil {
			err = gate.WellFormed(ctx, more.Relations())
		}
		if err == nil {
			_, err = kernel.Open(ctx, kernel.NewClaim(expr.Relation{}, more.Relations()...))
		}
		if err != nil {
			return Result{}, fmt.Errorf("in the assumption: %w", expr.Locate(err, text))
		}
		assumed = expr.AllOf(assumed, more)
	}
	result, err := s.Statement(ctx, statement, assumed)
	return result, expr.Locate(err, claim)
}

// Chain decides a chain of relations under assumptions. A proof may go by way
// of lemmas, which are proved first and in order. Unless the assumptions bound
// from below the number of terms of a sum, that it has a term is assumed too.
//
// It returns an error for a claim that is past a limit or holds a constant with
// no value, such as 1/0, and when ctx ends.
func Chain(ctx context.Context, chain, assume []expr.Relation, lemmas ...expr.Relation) (Result, error) {
	return Setting{Assume: assume, Lemmas: lemmas}.chain(ctx, chain)
}

func (s Setting) open(ctx context.Context, chain []expr.Relation) (decision, error) {
	if len(chain) == 0 {
		return decision{}, errors.New("there is no claim")
	}
	all := slices.Concat(chain, s.Assume)
	if err := gate.WellFormed(ctx, all); err != nil {
		return decision{}, err
	}
	d := decision{ctx: ctx, lemmas: s.Lemmas, integers: s.integersIn(all)}
	d.defined = sync.OnceValue(func() []expr.Relation { return definedness(chain...) })
	d.ranges = impliedRanges(ctx, chain, s.Assume, d.integers)
	d.Result = Result{Claim: slices.Clone(chain), Assume: slices.Concat(s.Assume, d.ranges), Verdict: Proved}
	return d, nil
}

// integersIn returns the variables of some relations that are integers.
func (s Setting) integersIn(relations []expr.Relation) []string {
	whole := kernel.NewClaim(expr.Relation{}, relations...)
	if len(s.Integers) > 0 {
		variables := whole.Variables()
		for _, name := range s.Integers {
			if !slices.Contains(whole.Integers, name) && slices.Contains(variables, name) {
				whole.Integers = append(whole.Integers, name)
			}
		}
	}
	return whole.Integers
}

// Links is like [Chain], but gives each link a verdict of its own, and does not
// stop at a false one. It leaves out the conditions in words; the facts have them.
func (s Setting) Links(ctx context.Context, chain []expr.Relation) ([]Result, error) {
	whole, err := s.open(ctx, chain)
	if err != nil {
		return nil, err
	}
	domain := sync.OnceValue(func() Result { d := whole; d.confirm(d.Assume); return d.Result })
	results := make([]Result, len(chain))
	for i, link := range chain {
		d := whole
		if err := d.decide(link); err != nil {
			return nil, err
		}
		if results[i] = d.Result; d.Verdict == Proved && domain().Verdict != Proved {
			results[i] = domain()
		}
		results[i].Claim = chain[i : i+1 : i+1]
	}
	return results, ctx.Err()
}

func (s Setting) chain(ctx context.Context, chain []expr.Relation) (Result, error) {
	d, err := s.open(ctx, chain)
	if err != nil {
		return Result{}, err
	}
	for _, link := range chain {
		before := d.Verdict
		if err := d.decide(link); err != nil {
			return Result{}, err
		}
		if d.Verdict == Undecided && before == Proved && len(chain) > 1 {
			d.Reason = fmt.Sprintf("for %s, %s", link, d.Reason)
		}
		if d.Verdict == Refuted {
			break
		}
	}
	if d.Verdict == Proved {
		d.confirm(d.Assume)
	}
	return d.finished(d.conditions)
}

// finished returns the result with its conditions. Only a proved one keeps its facts.
func (d *decision) finished(conditions func() []string) (Result, error) {
	if d.Verdict != Proved {
		d.Facts, d.Cases, d.domain = nil, nil, nil
	}
	d.Conditions = conditions()
	if err := d.ctx.Err(); err != nil {
		return Result{}, err
	}
	return d.Result, nil
}

type decision struct {
	Result
	ctx            context.Context
	integers       []string
	lemmas, ranges []expr.Relation
	defined        func() []expr.Relation // where the whole chain has values
}

// decide updates the result with one link. Most false claims fail at a small
// point, so a few are tried before a proof is, and many only after.
func (d *decision) decide(link expr.Relation) error {
	claim := kernel.Claim{Relation: link, Assume: d.Assume, Integers: d.integers}
	g, err := kernel.Open(d.ctx, claim)
	if err != nil {
		return err
	}
	if fact, err := g.Conclude(g.Any(g.Target())); err == nil {
		d.Facts = append(d.Facts, fact)
		return nil
	}
	inChain := claim
	inChain.Assume = slices.Concat(d.Assume, d.restDefined(link))
	if at, err := gate.Counterexample(d.ctx, inChain, points.Quick); err == nil {
		return d.refute(link, at)
	}
	fact, unproved := gate.Prove(d.ctx, claim, d.lemmas...)
	if unproved != nil && len(inChain.Assume) > len(claim.Assume) {
		fact, unproved = gate.Prove(d.ctx, inChain, d.lemmas...)
	}
	if unproved == nil {
		d.Facts = append(d.Facts, fact)
		return nil
	}
	at, unrefuted := gate.Counterexample(d.ctx, inChain, points.Thorough)
	if unrefuted == nil {
		return d.refute(link, at)
	}
	if d.Verdict == Proved {
		d.Verdict, d.Reason = Undecided, whyUndecided(unproved, unrefuted)
	}
	return nil
}

// restDefined returns what the other links need in order to be defined. A link
// is claimed only where its whole chain is.
func (d *decision) restDefined(link expr.Relation) []expr.Relation {
	if len(d.Claim) == 1 {
		return nil
	}
	own := definedness(link)
	return slices.DeleteFunc(slices.Clone(d.defined()), func(r expr.Relation) bool { return slices.ContainsFunc(own, r.Equal) })
}

func whyUndecided(unproved, unrefuted error) string {
	if subscripts, ok := errors.AsType[gate.SubscriptError](unrefuted); ok {
		return fmt.Sprintf("it was seen to fail only because %v: use one name for both", subscripts)
	}
	return strings.TrimPrefix(unproved.Error(), search.ErrNoProof.Error()+": ") + ", and no counterexample was found"
}

// confirm withdraws a proof that is about fewer points than the claim seems to be.
func (d *decision) confirm(cases ...[]expr.Relation) {
	d.requirePoint(cases...)
	for _, assume := range cases {
		d.requireDerivatives(assume)
	}
}

// requirePoint withdraws a proof that may be about no point at all. A point in one of the cases is enough.
func (d *decision) requirePoint(cases ...[]expr.Relation) {
	found := func(effort points.Effort) bool {
		return slices.ContainsFunc(cases, func(assume []expr.Relation) bool {
			_, err := gate.Point(d.ctx, slices.Concat(assume, d.defined()), d.integers, effort)
			return err == nil
		})
	}
	allContradict := func(more []expr.Relation) bool {
		return !slices.ContainsFunc(cases, func(assume []expr.Relation) bool {
			return !gate.Contradictory(d.ctx, slices.Concat(assume, more), d.integers)
		})
	}
	if found(points.Quick) || found(points.Cheap) {
		return
	}
	if haste.In(d.ctx) {
		allContradict = func([]expr.Relation) bool { return false } // which would only give a better reason
	}
	contradictory := allContradict(nil)
	if !contradictory && found(points.Thorough) {
		return
	}
	switch d.Verdict = Undecided; {
	case contradictory:
		d.Reason = "the assumptions contradict each other, so the claim says nothing"
	case !allContradict(d.defined()):
		d.Reason = "no point was found where the assumptions hold and both sides have a value, so the claim may say nothing"
	case len(cases[0]) == 0:
		d.Reason = "the claim is defined nowhere"
	default:
		d.Reason = "the claim is defined nowhere that the assumptions hold"
	}
}
