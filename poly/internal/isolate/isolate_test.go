package isolate

import (
	"context"
	"fmt"
	"math/big"
	"math/rand"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/internal/polytest"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

func curveOf(p poly.Poly) curve { return newCurve(zpoly.Fraction(p).Num()) }

func (f curve) poly() poly.Poly { return poly.Poly(zpoly.Whole(f.dense())) }

// requireNear checks that mant·2^unit is within slack units of want.
func requireNear(t *testing.T, want *big.Rat, mant *big.Int, unit, slack int) {
	t.Helper()
	off := new(big.Rat).Sub(want, zpoly.Dyadic(mant, unit))
	require.LessOrEqual(t, off.Abs(off).Cmp(zpoly.Dyadic(big.NewInt(int64(slack)), unit)), 0)
}

func TestEvaluationKeepsItsErrorBound(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	var e evaluator
	var v value
	for range 3000 {
		f := curveOf(polytest.Random(r))
		length := 1 + r.Intn(150)
		m := new(big.Int).Rand(r, new(big.Int).Lsh(zpoly.One, uint(length)))
		m.Add(m, zpoly.One)
		exp := r.Intn(21) - 10 - length
		x := e.scaleOf(m, exp)
		require.NoError(t, e.approximate(t.Context(), &v, f, m, exp, x, f.size(x)-r.Intn(200)))
		requireNear(t, f.poly().Eval(zpoly.Dyadic(m, exp)), &v.mant, v.unit, 3*len(f))
	}
}

func TestBernsteinCoefficientsKeepTheirErrorBound(t *testing.T) {
	r := rand.New(rand.NewSource(2))
	for range 40 {
		f := curveOf(polytest.Dense(r, 1+r.Intn(140), 1000))
		p := &piece{index: big.NewInt(1 + r.Int63n(30)), exp: r.Intn(8) - 6, unit: r.Intn(200) - 150, keep: firstKeep}
		require.NoError(t, p.compute(t.Context(), f))
		p.trim()
		_, p, err := p.halves(t.Context())
		require.NoError(t, err)

		// For q on [0, 1], C(n,k)·b_k is the coefficient of x^(n-k) in
		// (x + 1)^n·q(1/(x + 1)).
		n, width := f.degree(), zpoly.Dyadic(zpoly.One, p.exp)
		q := f.poly().Shift(zpoly.Dyadic(p.index, p.exp)).Coeffs()
		slices.Reverse(q)
		for i, power := 0, big.NewRat(1, 1); i <= n; i++ {
			q[i].Mul(q[i], power)
			power.Mul(power, width)
		}
		scaled := poly.New(q...).Shift(big.NewRat(1, 1))
		for k := range p.coeffs {
			want := new(big.Rat).SetInt(new(big.Int).Binomial(int64(n), int64(k)))
			requireNear(t, want.Quo(scaled.Coeff(n-k), want), &p.coeffs[k], p.unit, p.slack)
		}
	}
}

// sorted returns the roots to 40 bits, rising.
func sorted(t *testing.T, roots []Root) []float64 {
	var values []float64
	for _, r := range roots {
		b, err := r.Sharpen(t.Context(), 40)
		require.NoError(t, err)
		value, _ := zpoly.Dyadic(b.lo, b.exp).Float64()
		values = append(values, value)
	}
	slices.Sort(values)
	return values
}

func TestMethodsAgree(t *testing.T) {
	r := rand.New(rand.NewSource(3))
	filtered := 0
	for range 1000 {
		parts, err := polytest.Random(r).SquareFree(t.Context())
		require.NoError(t, err)
		if len(parts) == 0 || curveOf(parts[0].Poly).variations() == 0 {
			continue
		}
		f := curveOf(parts[0].Poly)
		want, err := rolle(t.Context(), f)
		require.NoError(t, err)
		if got, err := descartes(t.Context(), f); err != errCluster {
			require.NoError(t, err)
			require.InEpsilonSlice(t, sorted(t, want), sorted(t, got), 1e-11)
		}
		if got, sure := filter(f); sure {
			filtered++
			require.InEpsilonSlice(t, sorted(t, want), sorted(t, got), 1e-11)
		}
	}
	require.Greater(t, filtered, 200)
}

func BenchmarkMethods(b *testing.B) {
	methods := map[string]func(context.Context, curve) ([]Root, error){"rolle": rolle, "descartes": descartes}
	for _, size := range [][2]int{{200, 12}, {200, 25}, {1000, 30}, {1000, 60}, {1000, 125}, {4000, 125}, {4000, 500}} {
		r := rand.New(rand.NewSource(1))
		terms := map[int]*big.Rat{0: big.NewRat(1, 1), size[0]: big.NewRat(1, 1)}
		for len(terms) < size[1] {
			terms[r.Intn(size[0])] = big.NewRat(2*r.Int63n(100)-99, 1)
		}
		f := curveOf(polytest.Terms(terms))
		for name, method := range methods {
			b.Run(fmt.Sprintf("degree=%d/terms=%d/%s", size[0], size[1], name), func(b *testing.B) {
				for b.Loop() {
					_, err := method(b.Context(), f)
					require.NoError(b, err)
				}
			})
		}
	}
}
