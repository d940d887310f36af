package rewrite

import (
	"context"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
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
	if !tree.Has(claim.Difference(), tree.IsRadical) {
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
