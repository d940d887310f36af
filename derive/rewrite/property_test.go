package rewrite_test

import (
	"errors"
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/rewrite"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

var rounds = flag.Int("rounds", 150, "how many formulas each property tries")

type dice struct{ *rand.Rand }

func newDice(seed uint64) dice { return dice{rand.New(rand.NewPCG(seed, 11))} }

func (d dice) pick(choices ...string) string { return choices[d.IntN(len(choices))] }

// polynomial has at most so many terms, in the letters.
func (d dice) polynomial(terms, degree int, letters ...string) string {
	var parts []string
	for range 1 + d.IntN(terms) {
		part := fmt.Sprintf("(%d)", (1+d.IntN(4))*(1-2*d.IntN(2)))
		for range d.IntN(degree + 1) {
			part += " " + d.pick(letters...)
		}
		parts = append(parts, part)
	}
	return "(" + strings.Join(parts, " + ") + ")"
}

// formula is made of leaves by the operations, each a pattern with one or two holes.
func (d dice) formula(depth int, leaves, operations []string) string {
	if depth == 0 || d.IntN(5) == 0 {
		return d.pick(leaves...)
	}
	return "(" + strings.NewReplacer("A", d.formula(depth-1, leaves, operations), "B", d.formula(depth-1, leaves, operations)).Replace(d.pick(operations...)) + ")"
}

func parsed(t *testing.T, text string) expr.Expr {
	e, err := expr.Parse(text)
	require.NoError(t, err, text)
	return e
}

// agree evaluates a formula and its result at small points, which are often poles.
// Where the conditions hold, both must have a value, and the same one.
func (d dice) agree(t *testing.T, formula, result string, conditions []string) {
	t.Helper()
	before, after := parsed(t, formula), parsed(t, result)
points:
	for range 8 {
		at := exact.Point{}
		for _, name := range before.Variables() {
			at[name] = exact.FromRat(big.NewRat(d.Int64N(7)-2, 1))
		}
		for _, condition := range conditions {
			if subject, ok := strings.CutSuffix(condition, " is defined"); ok {
				condition = subject + " = " + subject
			} else if strings.HasSuffix(condition, " is an integer") {
				continue
			}
			chain, err := expr.ParseChain(condition)
			require.NoError(t, err)
			if holds, _ := exact.Holds(t.Context(), chain[0], at); !holds {
				continue points
			}
		}
		equal, err := exact.Holds(t.Context(), expr.Relation{Left: before, Op: expr.Equal, Right: after}, at)
		if !errors.Is(err, expr.ErrLimit) {
			require.NoError(t, err, "%s = %s if %v, at %v", formula, result, conditions, at)
			require.True(t, equal, "%s = %s if %v, at %v", formula, result, conditions, at)
		}
	}
}

// endsIn checks that a working is a chain from the formula to the result.
func endsIn(t *testing.T, d writeup.Derivation, formula, result string) {
	t.Helper()
	last := formula
	for _, block := range d.Blocks {
		chain, _ := block.(writeup.Chain)
		for _, s := range chain.Steps {
			require.Equal(t, last, s.Fact.Relation().Left.String(), formula)
			last = s.Fact.Relation().Right.String()
		}
	}
	require.Equal(t, parsed(t, result).Format(expr.LaTeX), parsed(t, last).Format(expr.LaTeX), formula)
}

func TestResultsEqualTheFormulaUnderTheirConditions(t *testing.T) {
	arithmetic := []string{"A + B", "A - B", "A*B", "A/B", "A^2", "-A", "A + B", "A*B"}
	for name, kind := range map[string]struct{ leaves, operations []string }{
		"fractions": {strings.Fields("x y x 1 2 3 (x-1) (x+1) (x-y) 0.5"), append(arithmetic, "A^(-1)", "A^3", "A^0")},
		"surds":     {strings.Fields("1 2 3 sqrt(2) sqrt(3) sqrt(6) sqrt(8) cbrt(2)"), append(arithmetic, "abs(A)")},
		"radicals":  {strings.Fields("x y 1 2 sqrt(x) sqrt(4x) sqrt(x+1) sqrt(x*y) abs(x) cbrt(y) sqrt(x^2)"), arithmetic},
		"powers":    {strings.Fields("x n 2 3 2^n 4^n 2^(n+1) x^n x^(n-1) (-1)^n sum(k,1,n,k) sum(k,0,n,2^k)"), arithmetic},
	} {
		t.Run(name, func(t *testing.T) {
			d, done, undecided := newDice(1), 0, 0
			for range *rounds {
				p := rewrite.Problem{Formula: d.formula(2+d.IntN(2), kind.leaves, kind.operations)}
				do := p.Simplify
				if d.IntN(3) == 0 {
					do = p.Expand
				}
				r, err := do(t.Context())
				if _, ok := errors.AsType[rewrite.UndecidedError](err); ok {
					t.Log(p.Formula, ": ", err)
					undecided++
					continue
				} else if errors.Is(err, poly.ErrDivisionByZero) || errors.Is(err, exact.ErrUndefined) {
					continue
				}
				require.NoError(t, err, p.Formula)
				d.agree(t, p.Formula, r.Result, r.Conditions)
				working, err := r.Steps(t.Context())
				require.NoError(t, err, p.Formula)
				endsIn(t, working, r.Formula, r.Result)
				done++
			}
			assert.Greater(t, done, *rounds*9/10)
			assert.LessOrEqual(t, undecided, *rounds/30)
		})
	}
}

func TestTheWorkingOfAFactorizationEndsInIt(t *testing.T) {
	d := newDice(2)
	for range *rounds {
		letters := []string{"x", "y", "a"}[:1+d.IntN(3)]
		var factors []string
		for range 1 + d.IntN(3) {
			factors = append(factors, d.polynomial(3, 2, letters...)+d.pick("", "", "^2"))
		}
		product := strings.Join(factors, " ")
		expanded, err := rewrite.Problem{Formula: product}.Expand(t.Context())
		require.NoError(t, err)
		var products []string
		for _, formula := range []string{product, expanded.Result} {
			f, err := rewrite.Factor(t.Context(), formula)
			require.NoError(t, err, formula)
			d.agree(t, formula, f.Product, nil)
			working, err := f.Steps(t.Context())
			require.NoError(t, err, formula)
			endsIn(t, working, f.Polynomial, f.Product)
			products = append(products, f.Product)
		}
		require.Equal(t, products[0], products[1])
	}
}

// degreeIn returns the degree of a formula in x, once other letters have values.
func degreeIn(t *testing.T, e expr.Expr) int {
	p, _, err := poly.FromExpr(t.Context(), e.Substitute(map[string]expr.Expr{"a": expr.Int(1009)}))
	require.NoError(t, err, e)
	return p.Degree()
}

func TestDividendIsQuotientTimesDivisorPlusRemainder(t *testing.T) {
	d := newDice(3)
	for range *rounds {
		letters := []string{"x", "x", "x", "a"}[:3+d.IntN(2)]
		dividend, divisor := d.polynomial(6, 6, letters...), d.polynomial(3, 3, letters...)
		q, err := rewrite.Problem{Formula: dividend + " + 0x", For: "x"}.Divide(t.Context(), divisor)
		if errors.Is(err, poly.ErrDivisionByZero) {
			require.Equal(t, -1, degreeIn(t, parsed(t, divisor)))
			continue
		}
		require.NoError(t, err)
		d.agree(t, fmt.Sprintf("%s + 0x + 0a", dividend), fmt.Sprintf("(%s) %s + (%s)", q.Quotient, divisor, q.Remainder), q.Conditions)
		require.Less(t, degreeIn(t, parsed(t, q.Remainder)), degreeIn(t, parsed(t, divisor)), "%s by %s", dividend, divisor)
		_, err = q.Steps(t.Context())
		require.NoError(t, err, "%s by %s", dividend, divisor)
	}
}

func TestPartialFractionsAddUp(t *testing.T) {
	d := newDice(4)
	for range *rounds {
		below := ""
		for range 1 + d.IntN(3) {
			below += d.pick("x", "(x - 1)", "(2x + 3)", "(1 - 3x)", "(x - a)", "(x^2 + 1)", "(x^2 - 4)", "(x^2 + a x + 2)", "(x^3 - 2)") + d.pick("", "", "^2") + " "
		}
		p := rewrite.Problem{Formula: d.polynomial(4, 5, "x", "x", "x", "a") + "/(" + below + ")", For: "x"}
		r, err := p.Apart(t.Context())
		require.NoError(t, err, p.Formula)
		d.agree(t, p.Formula, r.Result, r.Conditions)
		terms := []expr.Expr{parsed(t, r.Result)}
		if terms[0].Kind() == expr.KindAdd {
			terms = terms[0].Args()
		}
		// Each is a power of one irreducible factor, under something of lower degree than that.
		for _, term := range terms {
			f, err := rewrite.Factor(t.Context(), term.String())
			require.NoError(t, err)
			above, below := 0, []int(nil)
			for _, g := range f.Factors {
				if degree := degreeIn(t, parsed(t, g.Formula)); g.Multiplicity > 0 {
					above += degree * g.Multiplicity
				} else if degree > 0 {
					below = append(below, degree)
				}
			}
			require.True(t, below == nil || len(below) == 1 && above < below[0], "%s in %s", term, r.Result)
		}
		_, err = r.Steps(t.Context())
		require.NoError(t, err, p.Formula)
	}
}
