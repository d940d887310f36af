package proofs_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/proofs"
)

func TestRepair(t *testing.T) {
	for claim, want := range map[string]string{
		"(x - 2)(x + 2) = x^2 + 4":     "change x^2 + 4 to x^2 - 4 on the right",
		"(a + b)^2 = a^2 + b^2":        "add 2ab to the right side",
		"17 * 3 = 41":                  "change 41 to 51 on the right",
		"x^2 > 0":                      "change > to >=",
		"x^2 + 1 < 0":                  "change < to >",
		"x + 1/x >= 3 for x > 0":       "change 3 to 2 on the right",
		"y + x^2 = 3y for y = x^2":     "change 3y to 2y on the right",
		"x^5 + y = 7z^2 + sqrt(w + 3)": "",
		"x = x":                        "",
	} {
		result, err := proofs.Prove(t.Context(), claim)
		require.NoError(t, err)
		assert.Equal(t, want, proofs.Repair(t.Context(), result), claim)
	}
}
