// Package proofs decides claims: it finds a proof for the kernel, or an exact
// counterexample, or says that it found neither.
//
// A claim is an identity or an inequality, or a chain of them, in the input
// language of package expr. It is claimed for all real values at which all its
// sides are defined and its assumptions hold. A variable in an exponent or in
// a sum's bound is an integer.
package proofs

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/points"
)

// A Verdict is what became of a claim.
type Verdict string

const (
	// Proved: the kernel checked a proof, and some point meets the assumptions
	// with both sides defined, so the claim is not empty.
	Proved Verdict = "proved"
	// Refuted: at an exact point the assumptions hold and the claim fails.
	Refuted Verdict = "refuted"
	// Undecided: neither was found.
	Undecided Verdict = "undecided"
)

// A Result is a verdict with its grounds.
type Result struct {
	Claim, Assume []expr.Relation
	Verdict       Verdict

	Facts      []kernel.Fact // if proved, one for each link of the claim
	Conditions []string      // under which the claim was read, in plain text

	Failed         expr.Relation  // if refuted, the link that fails
	Counterexample Counterexample // and where; empty for a claim about numbers

	Reason string // why it is undecided, or the values of the sides that refute it
}

// Prove reads a claim and its assumptions, and decides it; see [Decide] and
// [expr.ParseConditions].
func Prove(ctx context.Context, claim string, assume ...string) (Result, error) {
	read := func(text string, parse func(string) ([]expr.Relation, error)) ([]expr.Relation, error) {
		chain, err := parse(text)
		if err == nil {
			err = wellFormed(ctx, chain)
		}
		return chain, expr.Locate(err, text)
	}
	chain, err := read(claim, expr.ParseChain)
	if err != nil {
		return Result{}, err
	}
	var assumptions []expr.Relation
	for _, text := range assume {
		more, err := read(text, expr.ParseConditions)
		if err == nil {
			_, err = kernel.Open(ctx, kernel.NewClaim(expr.Relation{}, more...))
		}
		if err != nil {
			return Result{}, fmt.Errorf("in the assumption: %w", expr.Locate(err, text))
		}
		assumptions = append(assumptions, more...)
	}
	result, err := Decide(ctx, chain, assumptions)
	return result, expr.Locate(err, claim)
}

// Decide decides a chain of relations under assumptions. A proof may go by way
// of lemmas, which are proved first and in order.
//
// It returns an error for a claim that is past a limit or holds a constant with
// no value, such as 1/0, and when ctx ends.
func Decide(ctx context.Context, chain, assume []expr.Relation, lemmas ...expr.Relation) (Result, error) {
	if len(chain) == 0 {
		return Result{}, errors.New("there is no claim")
	}
	all := slices.Concat(chain, assume)
	if err := wellFormed(ctx, all); err != nil {
		return Result{}, err
	}
	d := decision{ctx: ctx, lemmas: lemmas, integers: kernel.NewClaim(chain[0], all...).Integers}
	d.defined = sync.OnceValue(func() []expr.Relation { return definedness(chain...) })
	d.Result = Result{Claim: slices.Clone(chain), Assume: slices.Clone(assume), Verdict: Proved}
	for _, link := range chain {
		if err := d.decide(link); err != nil {
			return Result{}, err
		}
		if d.Verdict == Refuted {
			break
		}
	}
	if d.Verdict == Proved {
		d.requirePoint()
	}
	if d.Verdict != Proved {
		d.Facts = nil
	}
	d.Conditions = d.conditions()
	if err := ctx.Err(); err != nil {
		return Result{}, err
	}
	return d.Result, nil
}

type decision struct {
	Result
	ctx      context.Context
	integers []string
	lemmas   []expr.Relation
	defined  func() []expr.Relation // where the whole chain has values
}

func (d *decision) claim(r expr.Relation) kernel.Claim {
	return kernel.Claim{Relation: r, Assume: d.Assume, Integers: d.integers}
}

// where returns the problem of meeting the assumptions and more relations.
func (d *decision) where(more ...expr.Relation) points.Problem {
	return points.Problem{Relations: slices.Concat(d.Assume, more), Integers: d.integers}
}

// decide updates the result with one link. Most false claims fail at a small
// point, so a few are tried before a proof is, and many only after.
func (d *decision) decide(link expr.Relation) error {
	g, err := kernel.Open(d.ctx, d.claim(link))
	if err != nil {
		return err
	}
	fact, err := g.Conclude(g.Any(g.Target()))
	// A link is claimed only where the rest of its chain is defined too.
	var rest []expr.Relation
	if len(d.Claim) > 1 {
		own := definedness(link)
		rest = slices.DeleteFunc(slices.Clone(d.defined()), func(r expr.Relation) bool { return slices.ContainsFunc(own, r.Equal) })
	}
	fails := d.where(slices.Concat([]expr.Relation{{Left: link.Left, Op: link.Op.Not(), Right: link.Right}}, rest)...)
	if err != nil {
		if at, ok := fails.Quick(d.ctx); ok {
			return d.refute(link, at)
		}
		fact, err = search.ProveClaim(d.ctx, d.claim(link), d.lemmas...)
	}
	if narrower := d.claim(link); err != nil && len(rest) > 0 {
		narrower.Assume = slices.Concat(narrower.Assume, rest)
		fact, err = search.ProveClaim(d.ctx, narrower, d.lemmas...)
	}
	if err == nil {
		d.Facts = append(d.Facts, fact)
		return nil
	}
	if at, ok := fails.Thorough(d.ctx); ok {
		return d.refute(link, at)
	}
	if d.Verdict == Proved {
		d.Verdict, d.Reason = Undecided, strings.TrimPrefix(err.Error(), search.ErrNoProof.Error()+": ")+", and no counterexample was found"
		if len(d.Claim) > 1 {
			d.Reason = fmt.Sprintf("for %s, %s", link, d.Reason)
		}
	}
	return nil
}

// requirePoint withdraws a proof that may be about no point at all.
func (d *decision) requirePoint() {
	defined := d.defined()
	if _, ok := d.where(defined...).Quick(d.ctx); ok {
		return
	}
	if _, ok := d.where(defined...).Thorough(d.ctx); ok {
		return
	}
	impossible := func(relations []expr.Relation) bool {
		never := expr.Relation{Left: expr.Int(1), Op: expr.Equal}
		_, err := search.ProveClaim(d.ctx, kernel.Claim{Relation: never, Assume: relations, Integers: d.integers})
		return err == nil
	}
	switch d.Verdict = Undecided; {
	case impossible(d.Assume):
		d.Reason = "the assumptions contradict each other, so the claim says nothing"
	case !impossible(slices.Concat(d.Assume, defined)):
		d.Reason = "no point was found where the assumptions hold and both sides have a value, so the claim may say nothing"
	case len(d.Assume) == 0:
		d.Reason = "the claim is defined nowhere"
	default:
		d.Reason = "the claim is defined nowhere that the assumptions hold"
	}
}
