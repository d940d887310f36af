package rewrite

import (
	"context"
	"errors"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A writer writes up an identity. Its facts are shown without their scope, and it
// keeps them, so that one sentence can give the conditions of all.
type writer struct {
	*writeup.Builder
	identity
	ctx   context.Context
	facts []kernel.Fact
}

func (id identity) writer(ctx context.Context, b *writeup.Builder) *writer {
	return &writer{b, id, ctx, []kernel.Fact{id.fact}}
}

// stated returns a fact as a step whose scope the prose gives.
func stated(f kernel.Fact) writeup.Step { return writeup.Step{Fact: f, Known: f.Scope()} }

func (w *writer) show(step writeup.Step) {
	w.Add(writeup.Chain{Steps: []writeup.Step{step}, Provisos: true})
}

// showIdentity writes it as one step.
func (w *writer) showIdentity() { w.show(stated(w.fact)) }

// link proves a line of a working. One that holds only where the formula as it was
// typed has a value is proved there.
func (w *writer) link(r expr.Relation) (kernel.Fact, error) {
	lemmas := lemmasFor(w.ctx, r)
	if fact, err := gate.Prove(w.ctx, w.claim(r), lemmas...); !errors.Is(err, search.ErrNoProof) {
		return fact, err
	}
	return gate.Prove(w.ctx, w.claim(r, w.defined()), lemmas...)
}

// equal proves a line that the write-up cannot do without. It shows nothing.
func (w *writer) equal(left, right expr.Expr) writeup.Step {
	fact, err := w.link(expr.Relation{Left: left, Op: expr.Equal, Right: right})
	w.Fail(err)
	w.facts = append(w.facts, fact)
	return stated(fact)
}

// working writes some moves. If there are none, or one is not proved, it writes the identity alone.
func (w *writer) working(moves school.Working) {
	var steps []writeup.Step
	for _, link := range moves.Links() {
		fact, err := w.link(link)
		if err != nil {
			steps = nil
			break
		}
		steps = append(steps, stated(fact))
	}
	if steps == nil {
		w.showIdentity()
		return
	}
	for _, step := range steps {
		w.facts = append(w.facts, step.Fact)
	}
	moves.Show(w.Builder, w.isTaken, steps)
}

// sayConditions gives the scope of the facts so far.
func (w *writer) sayConditions() {
	if all := clauses(w.scope(w.ctx, w.facts...)); all != nil {
		w.Say("This holds where #1.", phrase.Listed(all))
	}
}
