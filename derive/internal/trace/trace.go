// Package trace holds the kernel's account of a proof, for a second checker to follow.
// Nothing in it bears on what the kernel accepts.
package trace

import (
	"context"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Proof is what the last rule of a fact was given, besides its premises.
type Proof struct {
	Lemma *Inference // that settled the goal, if one did

	// Operands are, for continuity, the variable; for induction, the number of hypotheses;
	// and for a sum or a product that telescopes, it and the formula G.
	Operands []expr.Expr
}

// A Rule names a way to make a lemma, after the method of the kernel's Goal.
type Rule uint8

const (
	Any   Rule = iota // of Poly
	Given             // the N-th
	Add
	Mul
	Pow // to the N-th power
	Meet
	Cancel  // leaving Poly
	Compare // by N-th powers
	Step
	PowerSign   // of Atom
	PowerGrowth // of Atom, against the N-th power
	Line        // of Poly
)

// An Inference says how a lemma was made. It leaves out the polynomials that follow
// from its premises, so that a long sum does not keep each of its partial sums.
type Inference struct {
	Rule  Rule
	From  []*Inference // in the order of the method's parameters
	Poly  multi.Poly
	Known []multi.Poly // for Line, the polynomials of From
	Atom  multi.Var
	N     int
	Signs expr.Op // that the lemma allows
}

// A Reading is a formula with its normal form.
type Reading struct {
	Expr  expr.Expr
	Value multi.Frac
	Parts []*Reading // the formulas that were read on the way, in order
	Notes int        // how many had been made by its end
}

// A Note is the source of a given lemma: Of compares with 0 by Op.
type Note struct {
	Of multi.Frac
	Op expr.Op
	In *Reading // during which it was made
}

// An Opening records how a claim is put in normal form. A nil one records nothing.
type Opening struct {
	Claim    Reading    // whose parts end with the difference of the claim's sides
	Readings []*Reading // all the others, each after its parts
	Notes    []Note     // one for each given lemma
	begun    []*Reading
}

type openingKey struct{}

// Record returns a context under which the kernel opens one goal, and the record of that.
func Record(ctx context.Context) (context.Context, *Opening) {
	o := new(Opening)
	o.begun = []*Reading{&o.Claim}
	return context.WithValue(ctx, openingKey{}, o), o
}

// In returns the Opening that ctx asks for, or nil.
func In(ctx context.Context) *Opening {
	o, _ := ctx.Value(openingKey{}).(*Opening)
	return o
}

// Begin starts the reading of a formula.
func (o *Opening) Begin(e expr.Expr) {
	if o != nil {
		r, outer := &Reading{Expr: e}, o.begun[len(o.begun)-1]
		outer.Parts, o.begun = append(outer.Parts, r), append(o.begun, r)
	}
}

// End gives the reading that was begun last its value.
func (o *Opening) End(value multi.Frac) {
	if o != nil {
		r := o.begun[len(o.begun)-1]
		r.Value, r.Notes = value, len(o.Notes)
		o.Readings, o.begun = append(o.Readings, r), o.begun[:len(o.begun)-1]
	}
}

// Note records the next given lemma.
func (o *Opening) Note(f multi.Frac, op expr.Op) {
	if o != nil {
		o.Notes = append(o.Notes, Note{f, op, o.begun[len(o.begun)-1]})
	}
}
