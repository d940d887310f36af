// Package rewrite puts a formula into another form, and writes up the working: it
// divides, factors, multiplies out, simplifies, and finds partial fractions.
package rewrite

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// A Problem is a formula to be rewritten.
type Problem struct {
	Formula string
	For     string   // the variable of a division or of partial fractions; empty for the likeliest
	Assume  []string // conditions, which the result lists among its own

	// Setting is what the reader has been told, and the result does not repeat.
	Setting decide.Setting
}

// An UndecidedError is the error for a result that the kernel did not confirm.
// Nothing is known of it, so it is not given.
type UndecidedError struct{ decide.Result }

func (e UndecidedError) Error() string { return e.Reason }

// A task is a Problem that has been read.
type task struct {
	setting decide.Setting // with all the assumptions
	told    int            // how many of them the reader knows
	typed   expr.Expr
}

func (p Problem) read(ctx context.Context, others ...string) (task, error) {
	t := task{setting: p.Setting, told: len(p.Setting.Assume)}
	t.setting.Reader = p.Setting.Reader.Among(p.Formula).Among(p.Assume...).Among(others...)
	var err error
	if t.typed, err = t.setting.Reader.Parse(p.Formula); err != nil {
		return t, err
	}
	for _, text := range p.Assume {
		more, err := t.setting.Reader.ParseConditions(text)
		if err == nil {
			_, err = kernel.Open(ctx, kernel.NewClaim(expr.Relation{}, more...))
		}
		if err != nil {
			return t, fmt.Errorf("in the assumption: %w", expr.Locate(err, text))
		}
		t.setting.Assume = slices.Concat(t.setting.Assume, more)
	}
	return t, nil
}

// claim returns the claim r under the assumptions, and some more.
func (t task) claim(r expr.Relation, more ...expr.Relation) kernel.Claim {
	c := kernel.NewClaim(r, slices.Concat(t.setting.Assume, more)...)
	for _, name := range slices.Concat(t.setting.Integers, t.typed.Integers()) {
		if !slices.Contains(c.Integers, name) && slices.Contains(c.Variables(), name) {
			c.Integers = append(c.Integers, name)
		}
	}
	return c
}

// defined is the assumption that the formula has a value.
func (t task) defined() expr.Relation { return expr.Relation{Left: t.typed, Op: expr.AnySign} }

// ring returns one that knows what holds wherever the formula has a value.
func (t task) ring(ctx context.Context, first ...string) *ring.Ring {
	return ring.New(ctx, ring.Options{
		First:     first,
		Holds:     func(r expr.Relation) bool { return gate.Follows(ctx, t.claim(r, t.defined())) },
		Exponents: tree.Has(t.typed, tree.IsFractionalPower),
	})
}

// variable returns the one that was named, or else the likeliest of some letters.
func (p Problem) variable(letters []string) string {
	switch {
	case p.For != "":
		return p.For
	case len(letters) == 0:
		return "x"
	}
	return slices.MinFunc(letters, ring.Options{}.CompareLetters)
}

// isTaken reports whether a name has a meaning where the formula stands.
func (t task) isTaken(name string) bool {
	if tree.Has(t.typed, func(e expr.Expr) bool { return e.Name() == name }) {
		return true
	}
	if lookup := t.setting.Reader.Lookup; lookup != nil {
		_, defined := lookup(name)
		return defined
	}
	return false
}
