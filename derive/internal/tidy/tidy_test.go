package tidy_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/tidy"
	"github.com/tusi/tusi/poly/expr"
)

func TestFormula(t *testing.T) {
	for text, want := range map[string]string{
		"x^(3-1) - x^3":                  "x^2 - x^3",
		"s^(2-2) (2s - (2-1))":           "2s - 1",
		"x - sum(k, 0, 2, (k/2) x^k)":    "x - (1/2)x - x^2",
		"(7-1)^(7-1)/7^7":                "6^6/7^7",
		"(6-1)^(6-1)/6^6":                "3125/46656",
		"123456/789012 + 1":              "76039/65751",
		"sum(k, 1, 1000, x^k)":           "sum(k, 1, 1000, x^k)",
		"-(-2 x/1) + 0 y + sqrt(1 + 1)":  "2x + sqrt(2)",
		"1000 * 1.05^3 + (1/2 + 0.25) x": "1157.625 + 0.75x",
		"1/(1 - 1)":                      "1/0",
	} {
		e, err := expr.Parse(text)
		require.NoError(t, err)
		assert.Equal(t, want, tidy.Formula(t.Context(), e).String())
	}
}
