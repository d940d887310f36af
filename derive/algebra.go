package derive

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/rewrite"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly"
)

// The answers of package solve.
type (
	Solution      = solve.Solution
	Root          = solve.Root
	Value         = solve.Value
	Method        = solve.Method
	Approximation = solve.Approximation
	Enclosure     = solve.Enclosure
	Iteration     = solve.Iteration
)

// The ways to approximate a root.
const (
	Bisection   = solve.Bisection
	Newton      = solve.Newton
	TableLookup = solve.TableLookup
	Chord       = solve.Chord
)

// MaxDigits is the most significant digits that [Solve] writes.
const MaxDigits = solve.MaxDigits

// ErrInapplicable is the cause of the error for a method that does not suit the equation.
var ErrInapplicable = solve.ErrInapplicable

// Solve finds every real root of an equation in one unknown; see [solve.Solve].
func Solve(ctx context.Context, equation string, digits int) (Solution, error) {
	return solve.Solve(ctx, equation, digits)
}

// The answers of package classify.
type (
	Classification = classify.Classification
	Case           = classify.Case
)

// Classify writes out a table that [kernel.Classify] made.
func Classify(ctx context.Context, table kernel.Table) (Classification, error) {
	return classify.Classify(ctx, table)
}

// The answers of package rewrite.
type (
	Factorization = rewrite.Factorization
	Irreducible   = rewrite.Irreducible
)

// Factor factors a polynomial or a fraction completely; see [rewrite.Factor].
func Factor(ctx context.Context, polynomial string) (Factorization, error) {
	return rewrite.Factor(ctx, polynomial)
}

// Divisions divides p by x − points[0] with Ruffini's rule, the quotient by
// x − points[1], and so on.
func Divisions(ctx context.Context, p poly.Poly, points ...*big.Rat) ([]poly.Division, error) {
	return rewrite.Divisions(ctx, p, points...)
}

// Divide writes up the [Divisions] of p, a polynomial in the named variable.
func Divide(ctx context.Context, p poly.Poly, variable string, points ...*big.Rat) (Derivation, error) {
	return rewrite.Divide(ctx, p, variable, points...)
}
