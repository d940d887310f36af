package solve_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

func intervals(pieces []solve.Piece) string {
	var parts []string
	for _, p := range pieces {
		from, to := "(-oo", "oo)"
		if p.From != nil {
			from = map[bool]string{false: "(", true: "["}[p.From.Closed] + p.From.Exact
		}
		if p.To != nil {
			to = p.To.Exact + map[bool]string{false: ")", true: "]"}[p.To.Closed]
		}
		parts = append(parts, from+", "+to)
	}
	return strings.Join(parts, "; ")
}

func TestSets(t *testing.T) {
	table, err := os.ReadFile("../../testdata/solve/sets.tsv")
	require.NoError(t, err)
	for line := range strings.Lines(string(table)) {
		text, want, _ := strings.Cut(strings.TrimRight(line, "\r\n"), "\t")
		if strings.HasPrefix(text, "#") {
			continue
		}
		s, err := solve.SetOf(t.Context(), derivetest.Statement(t, text), 15)
		require.NoError(t, err, text)
		assert.Equal(t, want, intervals(s.Pieces), text)
		_, err = s.Steps(t.Context())
		assert.NoError(t, err, text)
		if roots, err := solve.Solve(t.Context(), text, 15); err == nil {
			assert.Equal(t, want, intervals(roots.Set), text)
		}
	}
}

// randomSide favours small numbers, so that zeros, poles and the ends of domains coincide.
func randomSide(r *rand.Rand, depth int) string {
	if depth == 0 {
		return []string{"x", "x", "(x - 1)", "(x + 2)", "(2x - 1)", "(1 - x)", "(x^2 - 2)", "(x^2 - x)", "1", "2", "3", "sqrt(2)"}[r.Intn(12)]
	}
	forms := []string{"(%s + %s)", "(%s - %s)", "(%s)*(%s)", "((%s)/(%s))", "(sqrt(%s) - %s)", "(abs(%s) - %s)", "(abs(%s)*%s)", "(cbrt(%s) + %s)", "((%s)^2 - %s)", "((%s)^(-1/2)*%s)"}
	return fmt.Sprintf(forms[r.Intn(len(forms))], randomSide(r, r.Intn(depth)), randomSide(r, r.Intn(depth)))
}

func randomRelation(r *rand.Rand) string {
	return randomSide(r, 1+r.Intn(2)) + []string{" = ", " = ", " < ", " <= ", " > ", " >= ", " != "}[r.Intn(7)] + randomSide(r, r.Intn(2))
}

func contains(t *testing.T, pieces []solve.Piece, x roots.Real) bool {
	within := func(end *solve.End, side int) bool {
		if end == nil {
			return true
		}
		order, err := x.Cmp(t.Context(), end.Real)
		require.NoError(t, err)
		return order == side || order == 0 && end.Closed
	}
	return slices.ContainsFunc(pieces, func(p solve.Piece) bool { return within(p.From, 1) && within(p.To, -1) })
}

// The kernel decides by its normal form. Evaluating the statement as typed shares none of that.
func TestASetAgreesWithEvaluation(t *testing.T) {
	r := rand.New(rand.NewSource(12))
	usual, err := roots.OfAny(t.Context(), poly.Ints(1, 0, -2), poly.Ints(1, -1, -1))
	require.NoError(t, err)
	for k := range int64(13) {
		usual = append(usual, roots.FromRat(big.NewRat(k-6, 2)))
	}
	isolated := 0
	for round := range derivetest.Rounds(200) {
		text := randomRelation(r)
		for range r.Intn(4) / 2 * (1 + r.Intn(2)) {
			text += []string{" and ", " or "}[r.Intn(2)] + randomRelation(r)
		}
		statement := derivetest.Statement(t, text)
		s, err := solve.SetOf(t.Context(), statement, 10)
		if errors.Is(err, exact.ErrUndefined) { // a constant has no value
			continue
		}
		require.NoError(t, err, text)
		cuts := append(slices.Clone(usual), roots.FromRat(big.NewRat(r.Int63n(2001)-1000, 1+r.Int63n(200))))
		for _, p := range s.Pieces {
			for _, end := range []*solve.End{p.From, p.To} {
				if end == nil {
					continue
				}
				cuts = append(cuts, end.Real)
				if form, err := expr.Parse(end.Exact); err == nil {
					same := expr.Relation{Left: expr.Var("x"), Op: expr.Equal, Right: form}
					require.True(t, derivetest.Holds(t, same.Statement(), exact.Point{"x": exact.FromReal(end.Real)}), text)
				}
			}
			if p.From == p.To && p.From != nil {
				isolated++
			}
		}
		points, err := roots.Around(t.Context(), cuts)
		require.NoError(t, err)
		for _, x := range points {
			require.Equal(t, derivetest.Holds(t, statement, exact.Point{"x": exact.FromReal(x)}), contains(t, s.Pieces, x), "%s at %s", text, x)
		}
		if round%4 == 0 {
			_, err = s.Steps(t.Context())
			require.NoError(t, err, text)
		}
	}
	assert.Greater(t, isolated, 25, "the generator must reach isolated points")
}

func TestProveAndSolveAgree(t *testing.T) {
	r := rand.New(rand.NewSource(13))
	proved := 0
	for range derivetest.Rounds(100) {
		claim := derivetest.Statement(t, randomRelation(r)).Chain[0]
		fails := expr.Relation{Left: claim.Left, Op: claim.Op.Not(), Right: claim.Right}
		s, err := solve.SetOf(t.Context(), fails.Statement(), 5)
		if errors.Is(err, exact.ErrUndefined) {
			continue
		}
		require.NoError(t, err)
		_, err = search.Prove(t.Context(), claim)
		assert.Equal(t, len(s.Pieces) == 0, err == nil, claim.String())
		if err == nil {
			proved++
		}
	}
	assert.Greater(t, proved, 2)
}

func TestASetSaysWhatItCannotTake(t *testing.T) {
	for text, want := range map[string]string{
		"2^x > 8":                  "x stands in an exponent",
		"x < 2^sqrt(2)":            "an exponent must be rational",
		"x^(1/100) + x^(1/99) > 2": "multiply to over 1000",
		"x < y":                    "two unknowns",
		"x > pi":                   "π is outside",
		"x > 1/0":                  "division by zero",
		"sum(k, 1, x, k) > 3":      "a sum needs numbers for bounds",
		"(x + 1)^100000000 > 1":    "limit",
	} {
		_, err := solve.SetOf(t.Context(), derivetest.Statement(t, text), 15)
		assert.ErrorContains(t, err, want, text)
	}
	_, err := solve.Set{}.Steps(t.Context())
	assert.ErrorContains(t, err, "not made by SetOf")
}

func TestCompositionsOfQuadraticsHaveRadicals(t *testing.T) {
	r := rand.New(rand.NewSource(14))
	irrational := 0
	for range derivetest.Rounds(30) {
		text := "x"
		for range 2 + r.Intn(2) {
			text = fmt.Sprintf("(%d(%s)^2 + (%d)(%[2]s) - %[4]d)", 1+r.Intn(2), text, r.Intn(7)-3, r.Intn(6))
		}
		s, err := solve.Solve(t.Context(), text, 10)
		require.NoError(t, err)
		s, err = s.Checked(t.Context())
		require.NoError(t, err)
		for _, root := range s.Roots {
			require.NotEmpty(t, root.Exact, text)
			if root.Rounded {
				irrational++
			}
		}
		_, err = s.Steps(t.Context())
		require.NoError(t, err, text)
	}
	assert.Greater(t, irrational, 50)
}
