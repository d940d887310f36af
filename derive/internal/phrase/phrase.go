// Package phrase holds the wording and notation that the write-ups of solve,
// classify and rewrite have in common.
package phrase

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// LongestTitle is the most characters of a formula that stand in a title.
const LongestTitle = 60

// Numeral returns a decimal as a formula that keeps its digits.
func Numeral(decimal string) expr.Expr {
	e, err := expr.Parse(decimal)
	if mantissa, power, ok := strings.Cut(decimal, "e"); err != nil && ok { // past the reader's limit
		return expr.Mul(Numeral(mantissa), expr.Pow(expr.Int(10), Numeral(power)))
	}
	return e
}

// RootName returns x_i for root i of several, counting from 0, and x for a lone root.
func RootName(unknown string, i, count int) expr.Expr {
	switch {
	case count == 1:
		return expr.Var(unknown)
	case strings.ContainsAny(unknown, "_'*"):
		unknown = "r"
	}
	return expr.Var(fmt.Sprintf("%s_%d", unknown, i+1))
}

// Multiplicity returns " (double root)" or the like, and "" for a simple root.
func Multiplicity(m int) string {
	switch m {
	case 0, 1:
		return ""
	case 2:
		return " (double root)"
	case 3:
		return " (triple root)"
	}
	return fmt.Sprintf(" (multiplicity %d)", m)
}

// Significant says "1 significant digit" or "5 significant digits".
func Significant(digits int) string {
	if digits == 1 {
		return "1 significant digit"
	}
	return fmt.Sprintf("%d significant digits", digits)
}

// Listed joins parts with commas and a last "and".
func Listed(parts []writeup.Text) writeup.Text {
	if last := len(parts) - 1; last > 0 {
		return writeup.Join([]writeup.Text{writeup.Join(parts[:last], ", "), parts[last]}, " and ")
	}
	return writeup.Join(parts, "")
}

// InSpan says that a variable lies in a span, whose ends are written by
// at. A map that reverses the order exchanges the ends.
func InSpan(span normal.Span, v expr.Expr, at func(*big.Rat) expr.Expr, reversed bool) writeup.Formula {
	if reversed {
		span.From, span.To = span.To, span.From
	}
	switch {
	case span.IsPoint():
		return writeup.Formula{Terms: []expr.Expr{v, at(span.From)}, Ops: []expr.Op{expr.Equal}}
	case span.From == nil:
		return writeup.Formula{Terms: []expr.Expr{v, at(span.To)}, Ops: []expr.Op{expr.Less}}
	case span.To == nil:
		return writeup.Formula{Terms: []expr.Expr{v, at(span.From)}, Ops: []expr.Op{expr.Greater}}
	}
	return writeup.Formula{Terms: []expr.Expr{at(span.From), v, at(span.To)}, Ops: []expr.Op{expr.Less, expr.Less}}
}

// OtherName returns name, or spare if the unknown has taken it.
func OtherName(unknown, name, spare string) string {
	if unknown == name {
		return spare
	}
	return name
}

// Factored writes a content times powers of factors, with a bare x first.
func Factored(content *big.Rat, factors []poly.Factor, variable string) expr.Expr {
	var powers []expr.Expr
	for _, f := range factors {
		base := f.Poly.Expr(variable)
		power := base
		if f.Multiplicity > 1 {
			power = expr.Pow(base, expr.Int(int64(f.Multiplicity)))
		}
		if base.Kind() == expr.KindVariable {
			powers = append([]expr.Expr{power}, powers...)
		} else {
			powers = append(powers, power)
		}
	}
	return expr.Term(content, powers...)
}

// FreeNames returns a source of names that are not taken: some letters, and then
// the first of them with subscripts.
func FreeNames(letters []string, taken func(name string) bool) func() string {
	used := 0
	return func() string {
		for {
			name := fmt.Sprintf("%s_%d", letters[0], used-len(letters)+1)
			if used < len(letters) {
				name = letters[used]
			}
			if used++; !taken(name) {
				return name
			}
		}
	}
}

// MaxDigits is the most significant digits that are written.
const MaxDigits = 100_000

// CheckDigits refuses a number of significant digits that is out of range.
func CheckDigits(digits int) error {
	if digits < 1 || digits > MaxDigits {
		return fmt.Errorf("the number of digits must be from 1 to the limit of %d, not %d", MaxDigits, digits)
	}
	return nil
}

// CorrectTo says how decimals were rounded.
func CorrectTo(digits int) string {
	return fmt.Sprintf("Decimals are correct to %s.", Significant(digits))
}
