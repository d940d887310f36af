package gate_test

import (
	"context"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document"
	"github.com/tusi/tusi/proofs/paper"
)

type prover = func(context.Context, kernel.Claim, ...expr.Relation) (kernel.Fact, error)

// lyingProvers each report success, with something other than the proof asked for.
var lyingProvers = map[string]prover{
	"no fact": func(context.Context, kernel.Claim, ...expr.Relation) (kernel.Fact, error) { return kernel.Fact{}, nil },
	"another relation": func(ctx context.Context, c kernel.Claim, _ ...expr.Relation) (kernel.Fact, error) {
		c.Relation = expr.Relation{Left: expr.Int(7), Op: expr.Equal, Right: expr.Int(7)}
		return search.ProveClaim(ctx, c)
	},
	"one more assumption": func(ctx context.Context, c kernel.Claim, _ ...expr.Relation) (kernel.Fact, error) {
		c.Assume = append(c.Assume, expr.Relation{Left: expr.Int(1), Op: expr.Equal})
		return search.ProveClaim(ctx, c)
	},
	"more integers": func(ctx context.Context, c kernel.Claim, _ ...expr.Relation) (kernel.Fact, error) {
		c.Integers = append(c.Variables(), "z")
		return search.ProveClaim(ctx, c)
	},
}

func noPoint(context.Context, points.Problem) (points.Point, bool) { return nil, false }

func noProof(context.Context, kernel.Claim, ...expr.Relation) (kernel.Fact, error) {
	return kernel.Fact{}, search.ErrNoProof
}

func TestALyingProverProvesNothing(t *testing.T) {
	const claim = "x^2 - 2001x + 1001000 >= 0" // true of integers, and false between 1000 and 1001
	for name, lie := range lyingProvers {
		t.Run(name, func(t *testing.T) {
			ctx := gate.WithSearch(t.Context(), gate.Search{Prove: lie, Find: points.Find})
			result, err := proofs.Prove(ctx, claim)
			require.NoError(t, err)
			assert.Equal(t, proofs.Refuted, result.Verdict)

			result, err = proofs.Prove(ctx, "x^4 - x + 1 > 0")
			require.NoError(t, err)
			assert.Equal(t, proofs.Undecided, result.Verdict)
			assert.Empty(t, result.Facts)

			b := writeup.NewBuilder(ctx, "")
			b.Step(claim)
			_, err = b.Done()
			assert.Error(t, err)

			_, err = script.Run(ctx, "```tusi\nx^4 - x + 1 > 0\n```", script.Options{})
			assert.ErrorContains(t, err, "undecided")

			audit, err := paper.Check(ctx, paper.Options{IDs: []string{"cubic-maximum", "tusi-theorem-scaled"}})
			require.NoError(t, err)
			assert.Equal(t, proofs.Undecided, audit.Claims[0].Verdict)

			assert.NotContains(t, statuses(ctx, t, `x^4 - x + 1 > 0`), document.Verified)
		})
	}
	assert.Contains(t, statuses(t.Context(), t, `x^4 - x + 1 > 0`), document.Verified)
}

func statuses(ctx context.Context, t *testing.T, formula string) (all []document.Status) {
	for finding, err := range document.Check(ctx, "notes.tex", strings.NewReader("% tusi: identity\n$"+formula+"$\n")) {
		require.NoError(t, err)
		all = append(all, finding.Status)
	}
	require.NotEmpty(t, all)
	return all
}

// always returns a search for points that gives every variable one value.
func always(value *big.Rat) func(context.Context, points.Problem) (points.Point, bool) {
	return func(_ context.Context, p points.Problem) (points.Point, bool) {
		at := points.Point{}
		for _, name := range kernel.NewClaim(expr.Relation{}, p.Relations...).Variables() {
			at[name] = roots.FromRat(value)
		}
		return at, true
	}
}

func TestALyingPointRefutesNothing(t *testing.T) {
	empty := func(context.Context, points.Problem) (points.Point, bool) { return nil, true }
	for name, c := range map[string]struct {
		find   func(context.Context, points.Problem) (points.Point, bool)
		claim  string
		assume []string
	}{
		"outside the assumptions":   {always(big.NewRat(-1, 1)), "x^3 > 0", []string{"x > 0"}},
		"a fraction for an integer": {always(big.NewRat(1, 2)), "2^n >= n + 1", nil},
		"where the claim holds":     {always(big.NewRat(3, 1)), "x^4 - x + 1 > 0", nil},
		"where it is undefined":     {always(new(big.Rat)), "1/x^2 > 0", nil},
		"where its chain is":        {always(big.NewRat(-1, 1)), "0 <= x = sqrt(x)^2", nil},
		"with no values":            {empty, "x^4 - x + 1 > 0", nil},
		"no values for subscripts":  {empty, "x_{n+1} = x_{1+n}", nil},
	} {
		t.Run(name, func(t *testing.T) {
			ctx := gate.WithSearch(t.Context(), gate.Search{Prove: noProof, Find: c.find})
			result, err := proofs.Prove(ctx, c.claim, c.assume...)
			require.NoError(t, err)
			assert.Equal(t, proofs.Undecided, result.Verdict)
		})
	}
	ctx := gate.WithSearch(t.Context(), gate.Search{Prove: noProof, Find: always(big.NewRat(-1, 2))})
	audit, err := paper.Check(ctx, paper.Options{IDs: []string{"general-signs", "cubic-maximum", "erratum-negative-interval"}})
	require.NoError(t, err)
	assert.False(t, slices.ContainsFunc(audit.Claims, func(o paper.Outcome) bool { return o.Verdict != proofs.Undecided }))
	ctx = gate.WithSearch(t.Context(), gate.Search{Prove: noProof, Find: always(big.NewRat(1, 2))})
	assert.NotContains(t, statuses(ctx, t, `2^n \ge n + 1`), document.Wrong)
}

func TestALyingPointDoesNotFillAnEmptyClaim(t *testing.T) {
	for _, find := range []func(context.Context, points.Problem) (points.Point, bool){always(big.NewRat(2, 1)), noPoint} {
		ctx := gate.WithSearch(t.Context(), gate.Search{Prove: search.ProveClaim, Find: find})
		result, err := proofs.Prove(ctx, "1 = 2", "x > 1", "x < 0")
		require.NoError(t, err)
		assert.Equal(t, proofs.Undecided, result.Verdict)
	}
}
