package rewrite

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// An identity says that a task's formula equals a result. It has been proved.
type identity struct {
	task
	result expr.Expr
	fact   kernel.Fact
}

// prove has the formula's equality with a result decided.
func (t task) prove(ctx context.Context, result expr.Expr) (identity, error) {
	setting, claim := t.setting, expr.Relation{Left: t.typed, Op: expr.Equal, Right: result}
	setting.Lemmas = lemmasFor(ctx, claim)
	verdicts, err := setting.Links(ctx, []expr.Relation{claim})
	if err != nil {
		return identity{}, err
	}
	verdict := verdicts[0]
	if verdict.Verdict == decide.Proved {
		t.setting.Assume = verdict.Assume // and so the ranges that were implied
		return identity{t, result, verdict.Facts[0]}, nil
	}
	return identity{}, UndecidedError{decide.Result{
		Claim: verdict.Claim, Verdict: decide.Undecided,
		Reason: "no other form was proved equal to it: " + strings.Replace(verdict.Reason, "the claim", "the formula", 1),
	}}
}

// lemmasFor splits the roots of numbers in a claim into roots of primes, if there are
// several. The search would have to compare them in pairs.
func lemmasFor(ctx context.Context, claim expr.Relation) []expr.Relation {
	const few, most = 2, 36
	if !hasRadical(claim.Difference()) {
		return nil
	}
	r := ring.New(ctx, ring.Options{})
	r.Read(claim.Left)
	r.Read(claim.Right)
	if lemmas := r.Splits(); len(lemmas) > few && len(lemmas) <= most && r.Err() == nil {
		return lemmas
	}
	return nil
}

// stated returns a fact as a step whose scope the prose gives.
func stated(f kernel.Fact) writeup.Step { return writeup.Step{Fact: f, Known: f.Scope()} }

func show(b *writeup.Builder, f kernel.Fact) {
	b.Add(writeup.Chain{Steps: []writeup.Step{stated(f)}, Provisos: true})
}

// summary writes the identity as one step, with its conditions.
func (id identity) summary(ctx context.Context, b *writeup.Builder) {
	show(b, id.fact)
	id.sayConditions(ctx, b, id.fact)
}

// link proves a line of a working. One that holds only where the formula as it was
// typed has a value is proved there.
func (id identity) link(ctx context.Context, r expr.Relation) (kernel.Fact, error) {
	lemmas := lemmasFor(ctx, r)
	if fact, err := gate.Prove(ctx, id.claim(r), lemmas...); !errors.Is(err, search.ErrNoProof) {
		return fact, err
	}
	return gate.Prove(ctx, id.claim(r, id.defined()), lemmas...)
}

// working writes the moves, which end in the result, and returns their facts. If
// one of them is not proved, it writes the identity alone.
func (id identity) working(ctx context.Context, b *writeup.Builder, w school.Working) []kernel.Fact {
	var facts []kernel.Fact
	for _, link := range w.Links() {
		fact, err := id.link(ctx, link)
		if err != nil {
			facts = nil
			break
		}
		facts = append(facts, fact)
	}
	if facts == nil {
		show(b, id.fact)
		return []kernel.Fact{id.fact}
	}
	var steps []writeup.Step
	for _, f := range facts {
		steps = append(steps, stated(f))
	}
	w.Show(b, id.isTaken, steps)
	return append([]kernel.Fact{id.fact}, facts...)
}

// newWriteUp starts one whose title has a formula after some words, if that is short.
func newWriteUp(ctx context.Context, words string, e expr.Expr) *writeup.Builder {
	if len(e.String()) > phrase.LongestTitle {
		return writeup.NewBuilder(ctx, words+" a formula")
	}
	return writeup.NewBuilder(ctx, words+" #1", writeup.Math(e))
}

// notes warn of what in the formula often means something else.
func (t task) notes() (notes []string) {
	if t.typed.Has("i") && !slices.Contains(t.typed.Integers(), "i") {
		notes = append(notes, "i is a real variable, not the imaginary unit")
	}
	for part := range t.typed.All() {
		for _, note := range phrase.LookAlikes(part) {
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	return notes
}

// plain writes a formula, what it equals, and the rest, as lines of plain text.
func plain(formula, result string, conditions, notes []string) string {
	lines := []string{formula, "= " + result}
	if len(conditions) > 0 {
		lines = append(lines, "  conditions: "+strings.Join(conditions, "; "))
	}
	for _, note := range notes {
		lines = append(lines, "  note: "+note)
	}
	return strings.Join(lines, "\n")
}

func sayNotes(b *writeup.Builder, notes []string) {
	for _, note := range notes {
		b.Continue("Note that #1.", writeup.Words(note))
	}
}
