// Package proofs decides claims: it finds a proof for the kernel, or an exact
// counterexample, or says that it found neither.
//
// A claim is an identity or an inequality, or a chain of them, in the input
// language of package expr. It is claimed for all real values at which all its
// sides are defined and its assumptions hold. A variable in an exponent or in
// a sum's bound is an integer.
//
// The work is done in package decide, which documents the types. The packages
// below this one apply it to the paper, to documents and to generated equations.
package proofs

import (
	"context"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/poly/expr"
)

type (
	Verdict        = decide.Verdict        // what became of a claim
	Result         = decide.Result         // a verdict with its grounds
	Counterexample = decide.Counterexample // a value for each variable
	Assignment     = decide.Assignment     // one of those values
)

const (
	Proved    = decide.Proved    // the kernel checked a proof, and the claim is about some point
	Refuted   = decide.Refuted   // at an exact point the assumptions hold and the claim fails
	Undecided = decide.Undecided // neither was found
)

// Prove reads a claim and its assumptions, and decides it; see [decide.Text].
func Prove(ctx context.Context, claim string, assume ...string) (Result, error) {
	return decide.Text(ctx, claim, assume...)
}

// Decide decides a chain of relations under assumptions; see [decide.Chain].
func Decide(ctx context.Context, chain, assume []expr.Relation, lemmas ...expr.Relation) (Result, error) {
	return decide.Chain(ctx, chain, assume, lemmas...)
}
