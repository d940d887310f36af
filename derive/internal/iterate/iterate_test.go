package iterate

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/poly"
)

const (
	decimals = 15
	patience = 500
)

// bareChord counts the steps of the paper's chord, with no midpoints and no
// probe, until its point is within 10^-decimals of the root.
func bareChord(form normal.Form, start normal.Span) int {
	s := &search{form: form, lower: start.From, upper: start.To, digits: 60, level: form.Level.Round(60)}
	tolerance, below := closed.TenTo(-decimals), form.Side(start.From)
	for n := 1; n < patience; n++ {
		z := closed.Nearest(Chord.next(s), closed.TenTo(-2*decimals))
		if form.Side(sub(z, tolerance)) != form.Side(add(z, tolerance)) {
			return n
		}
		if form.Side(z) == below {
			s.lower = z
		} else {
			s.upper = z
		}
	}
	return patience
}

// TestChordAgainstBisection holds the table in docs/solve.md: the steps that
// each rule takes for 15 decimals, from the same bracket.
func TestChordAgainstBisection(t *testing.T) {
	for _, c := range []struct {
		p    int64
		q    string
		root int
		want [4]int // bisection, bare chord, guarded chord, Newton
	}{
		{1, "-1/10", 0, [4]int{46, 4, 6, 5}},
		{1, "-1", 0, [4]int{49, 18, 20, 6}},
		{1, "-3", 0, [4]int{51, 17, 19, 8}},
		{1, "-20", 0, [4]int{54, 85, 30, 8}},
		{1, "-100", 0, [4]int{56, 267, 41, 11}},
		{1, "-1000", 0, [4]int{59, patience, 53, 15}},
		{-1, "1/5", 0, [4]int{50, 39, 41, 8}},
		{-1, "1/5", 1, [4]int{50, 15, 17, 6}},
		{-1, "1/5", 2, [4]int{49, 18, 20, 7}},
		{-1, "0.3849", 1, [4]int{50, patience, 53, 16}},
		{-1, "5", 0, [4]int{50, 11, 13, 7}},
	} {
		q, _ := new(big.Rat).SetString(c.q)
		form, ok := normal.Khayyam(poly.Ints(1, 0, c.p, 0).Add(poly.New(q)))
		require.True(t, ok)
		var got []int
		var start normal.Span
		for _, rule := range []Rule{Bisection, Chord, Newton} {
			var steps []Step
			var err error
			start, steps, err = Run(t.Context(), form, form.Spans[c.root], rule, -decimals)
			require.NoError(t, err)
			got = append(got, len(steps))
		}
		assert.Equal(t, c.want, [4]int(slices.Insert(got, 1, bareChord(form, start))), "p = %d, q = %s, root %d", c.p, c.q, c.root)
	}
}
