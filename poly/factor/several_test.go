package factor

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

var x, y, z = multi.Var(2).Poly(), multi.Var(1).Poly(), multi.Var(0).Poly()

// randomSum has about so many terms, none above the total degree.
func randomSum(r *rand.Rand, vars []multi.Var, terms, degree int, size int64) (p multi.Poly) {
	for range terms {
		term := multi.Int((1 + r.Int64N(size)) * (1 - 2*r.Int64N(2)))
		for range r.IntN(degree + 1) {
			term = term.Mul(vars[r.IntN(len(vars))].Poly())
		}
		p = p.Add(term)
	}
	return p
}

// plantedIrreducible satisfies Eisenstein's criterion at 3 in one variable v. Its
// constant term in v is 3, so it has no factor free of v either.
func plantedIrreducible(r *rand.Rand, vars []multi.Var, size int64) multi.Poly {
	vars = slices.Clone(vars)
	r.Shuffle(len(vars), func(i, j int) { vars[i], vars[j] = vars[j], vars[i] })
	v, others, degree := vars[0].Poly(), vars[1:2+r.IntN(len(vars)-1)], 1+r.IntN(3)
	lead := randomSum(r, others, 1+r.IntN(2), 2, size)
	if content, _ := lead.Primitive(); content.Num().Int64()%3 == 0 {
		lead = lead.Add(multi.Int(1))
	}
	p := lead.Mul(v.Pow(degree)).Add(multi.Int(3))
	for k := 1; k < degree; k++ {
		p = p.Add(randomSum(r, others, r.IntN(3), 2, size).Mul(multi.Int(3)).Mul(v.Pow(k)))
	}
	// A shear keeps it irreducible, and hides the shape.
	if r.IntN(3) == 0 {
		p = p.Substitute(vars[0], v.Add(vars[1].Poly()))
	}
	_, p = p.Primitive()
	return p
}

func byText(factors []multi.Factor) map[string]int {
	powers := map[string]int{}
	for _, f := range factors {
		powers[f.Poly.String()] += f.Power
	}
	return powers
}

func TestPlantedFactorsInSeveralVariablesComeBack(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 0))
	for range 400 {
		vars := []multi.Var{0, 1, 2, 3, 4}[:2+r.IntN(4)]
		size := []int64{2, 9, 1 << 40}[r.IntN(3)]
		var planted []multi.Factor
		for range 1 + r.IntN(3) {
			planted = append(planted, multi.Factor{Poly: plantedIrreducible(r, vars, size), Power: 1 + r.IntN(4)/2})
		}
		if r.IntN(4) == 0 {
			planted = append(planted, multi.Factor{Poly: vars[1].Poly(), Power: 1 + r.IntN(3)})
		}
		content := big.NewRat(r.Int64N(40)*2-39, 1+r.Int64N(6))
		got, factors, err := Several(t.Context(), multi.Product(planted).Scale(content))
		require.NoError(t, err, "%v", planted)
		require.Equal(t, byText(planted), byText(factors))
		require.Len(t, factors, len(byText(planted)))
		require.Equal(t, content.String(), got.String())
	}
}

func TestHardShapesInSeveralVariables(t *testing.T) {
	one, vandermonde, chain := multi.Int(1), multi.Int(1), multi.Int(1)
	for i := range multi.Var(6) {
		for j := range i {
			vandermonde = vandermonde.Mul(i.Poly().Sub(j.Poly()))
		}
	}
	for v := range multi.Var(30) {
		chain = chain.Mul(v.Poly())
	}
	prime := multi.Const(new(big.Rat).SetUint64(1<<62 - 1<<24*6 + 1))
	for name, c := range map[string]struct {
		p     multi.Poly
		count int
	}{
		"a Vandermonde determinant":    {vandermonde, 15},
		"thirty variables":             {chain.Pow(2).Sub(one), 2},
		"homogeneous":                  {x.Pow(360).Sub(y.Pow(360)), 24},
		"a binomial":                   {x.Mul(y).Pow(24).Sub(z.Pow(12)), 6},
		"a high power":                 {x.Add(y).Add(one).Pow(40), 1},
		"equal leading coefficients":   {x.Mul(y).Add(one).Mul(x.Mul(y).Add(multi.Int(2))).Mul(x.Mul(y).Add(z)), 3},
		"leads with a fixed divisor":   {y.Pow(2).Add(y).Mul(x).Add(multi.Int(2)).Mul(x.Mul(y.Pow(2).Sub(y)).Add(multi.Int(6))), 2},
		"splits modulo every prime":    {x.Pow(4).Add(y.Pow(4).Mul(z.Pow(4))), 1},
		"splits when y is a square":    {x.Pow(2).Sub(y.Pow(3)), 1},
		"a coefficient of a word":      {x.Mul(prime).Add(y).Add(one).Mul(x.Add(y.Mul(prime.Add(one))).Sub(one)), 2},
		"factors that share no letter": {x.Pow(2).Sub(one).Mul(y.Pow(2).Sub(one)).Mul(z.Pow(3).Sub(one)), 6},
	} {
		content, factors, err := Several(t.Context(), c.p)
		require.NoError(t, err, name)
		assert.Len(t, factors, c.count, name)
		assert.True(t, multi.Product(factors).Scale(content).Equal(c.p), name)
	}
}

func TestSeveralRefuses(t *testing.T) {
	_, _, err := Several(t.Context(), multi.Poly{})
	assert.ErrorIs(t, err, poly.ErrZero)
	var wide multi.Poly
	for v := range multi.Var(maxVariables + 1) {
		wide = wide.Add(v.Poly())
	}
	for _, p := range []multi.Poly{wide, x.Pow(maxSeveralDegree + 1).Sub(y.Pow(2)), x.Pow(2_000_000).Add(multi.Int(2)), x.Add(y).Add(z).Pow(5000)} {
		_, _, err = Several(t.Context(), p)
		assert.ErrorIs(t, err, expr.ErrLimit)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, _, err = Several(ctx, x.Pow(2).Sub(y.Pow(4)))
	assert.ErrorIs(t, err, context.Canceled)
}

func BenchmarkSeveral(b *testing.B) {
	for _, c := range []struct{ vars, terms, degree int }{{4, 20, 6}, {8, 20, 6}, {3, 100, 12}} {
		r, p := rand.New(rand.NewPCG(1, 1)), multi.Int(1)
		for range 3 {
			p = p.Mul(randomSum(r, []multi.Var{0, 1, 2, 3, 4, 5, 6, 7}[:c.vars], c.terms, c.degree, 99))
		}
		b.Run(fmt.Sprintf("%d variables, %d terms", c.vars, p.Len()), func(b *testing.B) {
			for b.Loop() {
				_, _, err := Several(b.Context(), p)
				require.NoError(b, err)
			}
		})
	}
}
