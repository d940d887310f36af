// Package derivetest holds what the tests of several packages share.
package derivetest

import (
	"context"
	"errors"
	"flag"
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// Need returns the path of program. Without it the test is skipped, or, when
// CI=true, fails: a missing tool must not pass for a green run.
func Need(t testing.TB, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err == nil {
		return path
	}
	if os.Getenv("CI") == "true" {
		t.Fatalf("%s is required when CI=true: %v", program, err)
	}
	t.Skipf("%s is not installed", program)
	return ""
}

// Steps returns the relations of the steps of d, in plain text.
func Steps(d writeup.Derivation) (steps []string) {
	for _, s := range d.Steps() {
		steps = append(steps, s.Fact.Relation().String())
	}
	return steps
}

// AssertAddsUp redoes a Horner table from the entries that it shows.
func AssertAddsUp(t *testing.T, h writeup.Horner) {
	t.Helper()
	value := func(e expr.Expr) poly.Poly {
		p, _, err := poly.FromExpr(context.Background(), e)
		require.NoError(t, err)
		return p
	}
	require.Len(t, h.Products, len(h.Top)-1)
	assert.True(t, value(h.Top[0]).Equal(value(h.Bottom[0])))
	for k, product := range h.Products {
		if product.Kind() == expr.KindSymbol {
			continue
		}
		assert.True(t, value(h.Top[k+1]).Add(value(product)).Equal(value(h.Bottom[k+1])), "column %d", k+1)
		if h.Bottom[k].Kind() != expr.KindSymbol {
			assert.True(t, value(h.At).Mul(value(h.Bottom[k])).Equal(value(product)), "column %d", k+1)
		}
	}
}

var scale = flag.Int("scale", 1, "run this many times as many rounds of the seeded properties")

// Rounds returns how often a property runs, of which n is usual.
func Rounds(n int) int { return n * *scale }

// Statement reads one.
func Statement(t testing.TB, text string) expr.Statement {
	t.Helper()
	s, err := expr.ParseStatement(text)
	require.NoError(t, err, text)
	return s
}

// Holds evaluates a statement as it was typed. A relation is false where a side is undefined.
func Holds(t testing.TB, s expr.Statement, at exact.Point) bool {
	t.Helper()
	return s.Holds(func(r expr.Relation) bool {
		holds, err := exact.Holds(t.Context(), r, at)
		if !errors.Is(err, exact.ErrUndefined) {
			require.NoError(t, err, "%s at %v", r, at)
		}
		return holds
	})
}
