package notation

import (
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// rareReadings lists ways of writing that are too rare to count as readings of
// every formula. One that makes a relation hold keeps it from being flagged, and no more.
var rareReadings = []struct {
	meaning string
	typed   lazy.Pattern                // that the relation must match, if not nil
	sides   []func(expr.Expr) expr.Expr // under each of which it is to hold
	atEnd   bool                        // only the right side is read anew
}{
	{"the sum or product takes in the terms after it", nil, as(widened), false},
	{"the last ! is an exclamation mark", lazy.Compile(`!\s*$`), as(withoutLastBang), true},
	{"the binomial coefficients are column vectors", nil, as(binomials(func(n, _ expr.Expr) expr.Expr { return n }), binomials(func(_, k expr.Expr) expr.Expr { return k })), false},
	{"double brackets count multisets", lazy.Compile(`\((?:\s|\\!)*\\[dt]?binom`), as(binomials(multisets)), false},
	{"a full stop between digits multiplies", lazy.Compile(`[1-9]\.[1-9]`), as(stopsAsTimes), false},
}

func as(sides ...func(expr.Expr) expr.Expr) []func(expr.Expr) expr.Expr { return sides }

// RareReading returns a rare way of writing under which a relation that fails would hold, or "".
func RareReading(typed string, r expr.Relation) string {
	for _, rare := range rareReadings {
		fails := func(reread func(expr.Expr) expr.Expr) bool {
			other := r.Map(reread)
			if rare.atEnd {
				other.Left = r.Left
			}
			return other.Equal(r) || !probe.Try(other).Holds()
		}
		if (rare.typed == nil || rare.typed().MatchString(typed)) && !slices.ContainsFunc(rare.sides, fails) {
			return rare.meaning
		}
	}
	return ""
}

// widened reads Σ a + b as Σ (a + b), and likewise with Π.
func widened(e expr.Expr) expr.Expr {
	terms := e.Args()
	i := slices.IndexFunc(terms, HasRange)
	if e.Kind() != expr.KindAdd || i < 0 {
		return e
	}
	sum := terms[i]
	body := expr.Add(append([]expr.Expr{sum.Arg(2)}, terms[i+1:]...)...)
	over := expr.Sum
	if sum.Kind() == expr.KindProduct {
		over = expr.Product
	}
	return expr.Add(append(terms[:i:i], over(sum.Name(), sum.Arg(0), sum.Arg(1), body))...)
}

// InSomeBase reports whether a relation holds if its numerals are in another base, up to 16.
func InSomeBase(r expr.Relation) bool {
	for base := 2; base <= 16; base++ {
		var reread func(e expr.Expr) expr.Expr
		reread = func(e expr.Expr) expr.Expr {
			if e.Kind() != expr.KindNumber {
				return e.Map(reread)
			} else if n, ok := new(big.Int).SetString(e.String(), base); ok {
				return expr.Num(new(big.Rat).SetInt(n))
			}
			return e
		}
		left, right := reread(r.Left), reread(r.Right)
		for _, other := range []expr.Relation{{Left: left, Right: right}, {Left: left, Right: r.Right}, {Left: r.Left, Right: right}} {
			if other.Op = r.Op; probe.Try(other).Holds() {
				return true
			}
		}
	}
	return false
}

// HasRange reports whether e is a sum or a product over a range.
func HasRange(e expr.Expr) bool { return e.Kind() == expr.KindSum || e.Kind() == expr.KindProduct }

func withoutLastBang(e expr.Expr) expr.Expr {
	if e.Kind() == expr.KindFactorial {
		return e.Arg(0)
	}
	left := len(e.Args())
	return e.Map(func(part expr.Expr) expr.Expr {
		if left--; left == 0 {
			return withoutLastBang(part)
		}
		return part
	})
}

func multisets(n, k expr.Expr) expr.Expr { return expr.Binomial(expr.Add(n, k, expr.Int(-1)), k) }

// binomials returns the reading that gives binomial coefficients another meaning.
func binomials(meaning func(n, k expr.Expr) expr.Expr) (reread func(expr.Expr) expr.Expr) {
	return func(e expr.Expr) expr.Expr {
		if e = e.Map(reread); e.Kind() == expr.KindBinomial {
			return meaning(e.Arg(0), e.Arg(1))
		}
		return e
	}
}

// stopsAsTimes reads 2.3 as 2·3.
func stopsAsTimes(e expr.Expr) expr.Expr {
	if e.Kind() != expr.KindNumber {
		return e.Map(stopsAsTimes)
	}
	if product, err := expr.Parse(strings.ReplaceAll(e.String(), ".", "*")); err == nil {
		return product
	}
	return e
}
