package writeup_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

func TestStepsShowWhatTheyTakeForGranted(t *testing.T) {
	for want, build := range map[string]func(*writeup.Builder){
		"√(x²) = x ✓ Assuming x > 0.":                    func(b *writeup.Builder) { b.Assume("x > 0"); b.Step("sqrt(x^2) = x") },
		"√(x²) = x ✓":                                    func(b *writeup.Builder) { b.Given("x > 0"); b.Step("sqrt(x^2) = x") },
		"So √(x²) = x (assuming x > 0).":                 func(b *writeup.Builder) { b.Assume("x > 0"); b.Say("So $!sqrt(x^2) = x$.") },
		"x/x = 1 ✓ Defined where x ≠ 0.":                 func(b *writeup.Builder) { b.Step("x/x = 1") },
		"xy/(xy) = 1 ✓ Defined where y ≠ 0.":             func(b *writeup.Builder) { b.Given("x > 0"); b.Step("(x y)/(x y) = 1") },
		"2ⁿ > 0 ✓ For integer n.":                        func(b *writeup.Builder) { b.Step("2^n > 0") },
		"x²ⁿ ≥ 0 ✓ For integer n. Where x²ⁿ is defined.": func(b *writeup.Builder) { b.Step("x^(2n) >= 0") },
		"|x| = x ✓ Assuming x > 0. |x| = −x ✓ Assuming x < 0.": func(b *writeup.Builder) {
			b.Scope(func() { b.Assume("x > 0"); b.Step("abs(x) = x") })
			b.Scope(func() { b.Assume("x < 0"); b.Step("abs(x) = -x") })
		},
	} {
		b := writeup.NewBuilder(t.Context(), "")
		build(b)
		d, err := b.Done()
		require.NoError(t, err)
		var out strings.Builder
		require.NoError(t, render.Write(&out, d, render.Options{}))
		text, _, _ := strings.Cut(out.String(), "Each line marked")
		assert.Equal(t, want, strings.Join(strings.Fields(text), " "))
	}
}

func TestNothingIsProvedOfNoPoint(t *testing.T) {
	for name, build := range map[string]func(*writeup.Builder){
		"contradictory hypotheses": func(b *writeup.Builder) { b.Assume("x > 1"); b.Assume("x < 0"); b.Step("1 = 2") },
		"stated ones":              func(b *writeup.Builder) { b.Given("1 < x < 0"); b.Step("1 = 2") },
		"no integer between":       func(b *writeup.Builder) { b.Assume("0 < n < 1"); b.Step("2^n = 5") },
		"a division by zero":       func(b *writeup.Builder) { b.Step("1/0 = 5") },
		"a root of a negative":     func(b *writeup.Builder) { b.Assume("x < 0"); b.Say("$!sqrt(x) = 5$") },
	} {
		b := writeup.NewBuilder(t.Context(), "")
		build(b)
		_, err := b.Done()
		assert.ErrorIs(t, err, writeup.ErrEmpty, name)
	}
}
