package rewrite_test

import (
	"context"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/rewrite"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

type worked interface {
	Steps(context.Context) (writeup.Derivation, error)
}

// run does a line such as "divide x^2 | x + 1", and returns "result | conditions".
func run(ctx context.Context, line string) (answer string, w worked, err error) {
	command, rest, _ := strings.Cut(line, " ")
	formula, other, _ := strings.Cut(rest, " | ")
	p := rewrite.Problem{Formula: formula}
	var conditions []string
	switch command {
	case "factor":
		f, failed := p.Factor(ctx)
		answer, conditions, w, err = f.Product, f.Conditions, f, failed
	case "divide":
		d, failed := p.Divide(ctx, other)
		answer, conditions, w, err = d.Quotient+"; "+d.Remainder, d.Conditions, d, failed
	default:
		if other != "" {
			p.Assume = []string{other}
		}
		do := map[string]func(context.Context) (rewrite.Rewriting, error){"expand": p.Expand, "simplify": p.Simplify, "apart": p.Apart}[command]
		r, failed := do(ctx)
		answer, conditions, w, err = r.Result, r.Conditions, r, failed
	}
	if len(conditions) > 0 {
		answer += " | " + strings.Join(conditions, "; ")
	}
	return answer, w, err
}

// cases reads the lines "question => answer" of a file.
func cases(t *testing.T, name string) (all [][2]string) {
	text, err := os.ReadFile("../../testdata/rewrite/" + name)
	require.NoError(t, err)
	for line := range strings.Lines(string(text)) {
		if question, answer, ok := strings.Cut(strings.TrimSpace(line), " => "); ok && line[0] != '#' {
			all = append(all, [2]string{question, answer})
		}
	}
	require.NotEmpty(t, all)
	return all
}

func TestResults(t *testing.T) {
	for _, c := range cases(t, "results.txt") {
		answer, w, err := run(t.Context(), c[0])
		if assert.NoError(t, err, c[0]) {
			assert.Equal(t, c[1], answer, c[0])
			_, err = w.Steps(t.Context())
			assert.NoError(t, err, c[0])
		}
	}
}

func methods(d writeup.Derivation) (names []string) {
	for _, s := range d.Steps() {
		if s.Method != "" {
			names = append(names, s.Method)
		}
	}
	return names
}

func TestEachStepRecordsItsMethod(t *testing.T) {
	for _, c := range cases(t, "methods.txt") {
		_, w, err := run(t.Context(), c[0])
		require.NoError(t, err, c[0])
		d, err := w.Steps(t.Context())
		require.NoError(t, err, c[0])
		assert.Equal(t, c[1], strings.Join(methods(d), ", "), c[0])
	}
}

func TestRefusals(t *testing.T) {
	for line, cause := range map[string]error{
		"factor x^n - 1":           poly.ErrNotPolynomial,
		"factor sqrt(2) x + y":     poly.ErrNotPolynomial,
		"apart 1/(sqrt(x) + 1)":    poly.ErrNotPolynomial,
		"divide 1/x | x":           poly.ErrNotPolynomial,
		"divide x^2/x | x":         poly.ErrNotPolynomial,
		"divide x^(1 - 2) | x":     poly.ErrNotPolynomial,
		"divide 2^x | x":           poly.ErrNotPolynomial,
		"expand sum(k, 1/2, 3, k)": poly.ErrNotPolynomial,
		"divide x | (cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5)) - 1)x^2 + 1": poly.ErrDivisionByZero,
		"divide x | 0":                     poly.ErrDivisionByZero,
		"simplify 1/(sqrt(8) - 2 sqrt(2))": poly.ErrDivisionByZero,
		"expand 0^(-1)":                    poly.ErrDivisionByZero,
		"simplify sqrt(-4)":                exact.ErrUndefined,
		"expand x = 1":                     expr.ErrSyntax,
		"expand (a + b + c + d + e)^200":   expr.ErrLimit,
		"expand x^(10^10)":                 expr.ErrLimit,
		"simplify x^(1/5000)":              expr.ErrLimit,
		"simplify 2^(10^10 n)":             expr.ErrLimit,
		"factor x^501 y - 1 - y^2":         expr.ErrLimit,
		"apart 1/(x^101 + 1)":              expr.ErrLimit,
		"divide x^100000 | x^2 + 1":        expr.ErrLimit,
		"divide x^100000 | x + 1":          expr.ErrLimit,
		"divide x^15000 | 3x + 2":          expr.ErrLimit,
		"divide x^500 | x^2 + a x + b + c": expr.ErrLimit,
	} {
		_, _, err := run(t.Context(), line)
		assert.ErrorIs(t, err, cause, line)
	}
	_, err := rewrite.Rewriting{}.Summary(t.Context())
	assert.Error(t, err)
	_, err = rewrite.Division{}.Summary(t.Context())
	assert.Error(t, err)
}

// A result that normal forms do not settle needs the search, and a search that
// returns the proof of something else gets no result out.
func TestAResultNeedsItsOwnProof(t *testing.T) {
	other, err := search.Prove(t.Context(), expr.Relation{Op: expr.Equal})
	require.NoError(t, err)
	ctx := gate.WithSearch(t.Context(), gate.Search{
		Prove: func(context.Context, kernel.Claim, ...expr.Relation) (kernel.Fact, error) { return other, nil },
		Find:  points.Find,
	})
	_, _, err = run(ctx, "simplify sqrt(2) sqrt(3)")
	assert.ErrorAs(t, err, new(rewrite.UndecidedError))
}

func TestAFormulaWithManyPolesIsDefinedSomewhere(t *testing.T) {
	answer, _, err := run(t.Context(), "apart 1/((x - a)(x - b)(x - c)(x - d))")
	require.NoError(t, err)
	assert.Contains(t, answer, "1/((a - b)(a - c)(a - d)(x - a))")
}
