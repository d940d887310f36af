package rewrite

import (
	"context"

	"github.com/tusi/tusi/derive/writeup"
)

// A Rewriting is a formula in another form, which the kernel has proved equal to it.
// It encodes as the JSON of the expand, simplify and apart commands.
type Rewriting struct {
	Formula    string   `json:"formula"` // as it was read
	Variable   string   `json:"variable,omitempty"`
	Result     string   `json:"result"`
	Conditions []string `json:"conditions"` // under which both have a value, and are equal
	Notes      []string `json:"notes,omitempty"`

	identity identity
	title    string
	steps    func(*writer)
}

// rewriting returns the identity as a Rewriting, whose working steps writes.
func (id identity) rewriting(ctx context.Context, title string, steps func(*writer)) (Rewriting, error) {
	return Rewriting{
		Formula: id.typed.String(), Result: id.result.String(), Conditions: id.conditions(ctx), Notes: id.notes(),
		identity: id, title: title, steps: steps,
	}, ctx.Err()
}

// String returns the formula, the result and its conditions, as lines of plain text.
func (r Rewriting) String() string { return plain(r.Formula, r.Result, r.Conditions, r.Notes) }

// Summary writes up the result as one checked step.
func (r Rewriting) Summary(ctx context.Context) (writeup.Derivation, error) {
	return r.writeUp(ctx, (*writer).showIdentity)
}

// Steps writes up the working.
func (r Rewriting) Steps(ctx context.Context) (writeup.Derivation, error) {
	return r.writeUp(ctx, r.steps)
}

func (r Rewriting) writeUp(ctx context.Context, body func(*writer)) (writeup.Derivation, error) {
	if !r.identity.fact.Valid() {
		return writeup.Derivation{}, writeup.ErrUnchecked
	}
	w := r.identity.writer(ctx, newWriteUp(ctx, r.title, r.identity.typed))
	body(w)
	w.sayConditions()
	sayNotes(w.Builder, r.Notes)
	return w.Done()
}
