// Package cases holds those theorems of the paper that list cases. Package
// paper proves them for every value of the parameter, and package property
// tries them on generated equations.
package cases

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A Clause is one case of a theorem about the real roots x of an equation. A
// condition is chains of relations, "n odd" or "n even", joined by " and ".
type Clause struct {
	When  string   // a condition on the parameters
	Roots []string // a condition on each distinct root, from left to right
}

// When makes a Clause.
func When(condition string, roots ...string) Clause { return Clause{condition, roots} }

// Anywhere is the condition that every root meets.
const Anywhere = "x = x"

var parities = strings.NewReplacer("n odd", "(-1)^n = -1", "n even", "(-1)^n = 1")

// Read returns the relations of a condition.
func Read(reader expr.Reader, condition string) ([]expr.Relation, error) {
	return reader.ParseConditions(parities.Replace(condition))
}

// Text sets a condition for a write-up. What is no formula stays words.
func Text(reader expr.Reader, condition string) writeup.Text {
	var parts []writeup.Text
	for text := range strings.SplitSeq(condition, " and ") {
		if parity, ok := strings.CutPrefix(text, "n "); ok && parities.Replace(text) != text {
			parts = append(parts, slices.Concat(writeup.Math(expr.Var("n")), writeup.Words(" "+parity)))
		} else if chain, err := reader.ParseChain(text); err == nil {
			parts = append(parts, writeup.Stated(chain...))
		} else {
			parts = append(parts, writeup.Words(text))
		}
	}
	return writeup.Join(parts, ", ")
}

// Parities returns "n even" and "n odd", as [Read] gives them.
func Parities() []expr.Relation {
	both, _ := Read(expr.Reader{}, "n even and n odd")
	return both
}

// IsParity reports whether r is one of the [Parities].
func IsParity(r expr.Relation) bool { return slices.ContainsFunc(Parities(), r.Equal) }

// Reader returns a reader that knows the definitions.
func Reader(definitions ...string) (reader expr.Reader, err error) {
	for _, definition := range definitions {
		if reader, err = reader.Define(definition); err != nil {
			break
		}
	}
	return reader, err
}

// Tusi is Theorem 1, on x³ − x² + (4/27)δ.
var Tusi = []Clause{
	When("delta < 0", "x > 1"),
	When("delta = 0", "x = 0", "x = 1"),
	When("0 < delta < 1", "-1/3 < x < 0", "0 < x < 2/3", "2/3 < x < 1"),
	When("delta = 1", "x = -1/3", "x = 2/3"),
	When("delta > 1", "x < -1/3"),
}

// Scaled is Theorem 2, on x³ − bx² + c for b > 0.
var Scaled = []Clause{
	When("c < 0", "x > b"),
	When("c = 0", "x = 0", "x = b"),
	When("0 < c < 4b^3/27", "-b/3 < x < 0", "0 < x < 2b/3", "2b/3 < x < b"),
	When("c = 4b^3/27", "x = -b/3", "x = 2b/3"),
	When("c > 4b^3/27", "x < -b/3"),
}

// Theorem 7 is on x^(n−1) − x^n = δ(n−1)^(n−1)/n^n, with a = (n−1)/n. Its last
// case for odd n is wrong as printed.
var (
	general = []Clause{
		When("n even and delta < 0", "x < 0", "x > 1"),
		When("n even and delta = 0", "x = 0", "x = 1"),
		When("n even and 0 < delta < 1", "0 < x < a", "a < x < 1"),
		When("n even and delta = 1", "x = a"),
		When("n even and delta > 1"),
		When("n odd and delta < 0", "x > 1"),
		When("n odd and delta = 0", "x = 0", "x = 1"),
		When("n odd and 0 < delta < 1", "-a < x < 0", "0 < x < a", "a < x < 1"),
		When("n odd and delta = 1", "-a <= x < 0", "x = a"),
	}
	LastPrinted   = []Clause{When("n odd and delta > 1", "x < -a")}
	LastCorrected = []Clause{
		When("n odd and 1 < delta < 2n - 1", "-a < x < 0"),
		When("n odd and delta = 2n - 1", "x = -a"),
		When("n odd and delta > 2n - 1", "x < -a"),
	}
)

// General returns Theorem 7 with one of its endings.
func General(last []Clause) []Clause { return slices.Concat(general, last) }
