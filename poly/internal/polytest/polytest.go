// Package polytest builds the polynomials that the tests and benchmarks of
// roots and factor share, and asks PARI/GP about them.
package polytest

import (
	"math/big"
	"math/rand"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
)

// Of returns the polynomial with these coefficients, highest power first and
// separated by spaces.
func Of(coeffs string) poly.Poly {
	var rats []*big.Rat
	for _, c := range strings.Fields(coeffs) {
		rats = append(rats, Rat(c))
	}
	return poly.New(rats...)
}

// Rat reads a fraction or a decimal, and panics on anything else.
func Rat(text string) *big.Rat {
	r, ok := new(big.Rat).SetString(text)
	if !ok {
		panic("not a number: " + text)
	}
	return r
}

// Terms returns the polynomial with the given coefficient at each power.
func Terms(terms map[int]*big.Rat) poly.Poly {
	degree := 0
	for power := range terms {
		degree = max(degree, power)
	}
	coeffs := make([]*big.Rat, degree+1)
	for power, c := range terms {
		coeffs[degree-power] = c
	}
	return poly.New(coeffs...)
}

// X returns x^n.
func X(n int) poly.Poly { return Terms(map[int]*big.Rat{n: big.NewRat(1, 1)}) }

// Product multiplies polynomials.
func Product(factors ...poly.Poly) poly.Poly {
	p := poly.Ints(1)
	for _, f := range factors {
		p = p.Mul(f)
	}
	return p
}

// Power returns p^n.
func Power(p poly.Poly, n int) poly.Poly {
	power := poly.Ints(1)
	for range n {
		power = power.Mul(p)
	}
	return power
}

// Hard returns equations that common solvers get wrong, and a tight cluster.
func Hard() []poly.Poly {
	return []poly.Poly{
		Of("2 -9 -6 4"), Of("1e-5 -6e-5 11e-5 -6e-5"), Of("1 -9 27 -27"), Of("1 3 4 2"),
		Of("1e-20 1 -3 2"), Of("1 -7 0 7 -1"), Of("36.1182938 -37.4285049 0 12.6194038"),
		Of("1 0 0 0"), Of("-1 0 0 -1"), Of("1 0 -4 0"), Of("1 -1 0 0 -1 1"), Mignotte(7, 127),
	}
}

// Mignotte returns x^n - (ax - 1)², which has two very close roots.
func Mignotte(n int, a int64) poly.Poly { return X(n).Sub(Power(poly.Ints(a, -1), 2)) }

// Wilkinson returns (x - 1)(x - 2)…(x - n).
func Wilkinson(n int) poly.Poly {
	p := poly.Ints(1)
	for k := range int64(n) {
		p = p.Mul(poly.Ints(1, -k-1))
	}
	return p
}

// Chebyshev returns T_n.
func Chebyshev(n int) poly.Poly {
	p, next := poly.Ints(1), poly.Ints(1, 0)
	for range n {
		p, next = next, next.Mul(poly.Ints(2, 0)).Sub(p)
	}
	return p
}

// Dense returns a polynomial of degree n with coefficients up to size.
func Dense(r *rand.Rand, n int, size int64) poly.Poly {
	coeffs := make([]int64, n+1)
	for i := range coeffs {
		coeffs[i] = r.Int63n(2*size+1) - size
	}
	coeffs[0] = 1 + r.Int63n(size)
	return poly.Ints(coeffs...)
}

// Random returns a non-zero polynomial of one of several awkward kinds.
func Random(r *rand.Rand) poly.Poly {
	small := func() poly.Poly { return Dense(r, 1+r.Intn(3), 6) }
	tens := func(n int) *big.Rat { return Rat("1e" + big.NewInt(int64(n)).String()) }
	switch r.Intn(8) {
	case 0: // repeated and rational roots
		p := poly.Ints(1)
		for range 1 + r.Intn(4) {
			p = p.Mul(Power(small(), 1+r.Intn(3)))
		}
		return p
	case 1: // a multiple root, nudged
		return Power(small(), 2+r.Intn(2)).Mul(small()).Add(poly.Ints(r.Int63n(2)*2 - 1).Scale(tens(-r.Intn(60))))
	case 2: // few terms, perhaps squared
		terms := map[int]*big.Rat{r.Intn(3): big.NewRat(1+r.Int63n(4), 1)}
		for range 1 + r.Intn(3) {
			terms[3+r.Intn(24)] = big.NewRat(r.Int63n(9)-4, 1)
		}
		return Power(Terms(terms), 1+r.Intn(2))
	case 3: // coefficients of very different sizes
		coeffs := Dense(r, 2+r.Intn(7), 9).Coeffs()
		for _, c := range coeffs {
			c.Mul(c, tens(r.Intn(61)-30))
		}
		return poly.New(coeffs...)
	case 4: // roots at the points where intervals are halved
		p := small()
		for range 2 + r.Intn(7) {
			p = p.Mul(poly.Ints(1<<r.Intn(4), r.Int63n(33)-16))
		}
		return p
	case 5:
		return Dense(r, 3, 1000)
	case 6:
		return Dense(r, 2+r.Intn(7), 20).Mul(Dense(r, 2+r.Intn(7), 20))
	}
	return Dense(r, 1+r.Intn(30), 1<<r.Intn(40))
}

// GP runs one PARI/GP process that defines show(p) as given and calls it on
// each polynomial, and returns the line printed for each.
func GP(t *testing.T, show string, polys []poly.Poly) []string {
	t.Helper()
	var script strings.Builder
	script.WriteString("show(p) = " + strings.Join(strings.Fields(show), " ") + ";\n")
	for _, p := range polys {
		script.WriteString("show(Pol([" + List(p) + "]))\n")
	}
	if _, err := exec.LookPath("gp"); err != nil && os.Getenv("CI") != "true" {
		t.Skip("gp is not installed")
	}
	gp := exec.CommandContext(t.Context(), "gp", "-q", "-f", "-s", "256M")
	gp.Stdin = strings.NewReader(script.String())
	out, err := gp.CombinedOutput()
	require.NoError(t, err)
	lines := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	require.Equal(t, len(polys), len(lines), "gp printed: %.500s", out)
	return lines
}

// List writes the coefficients of p as PARI/GP does, without the brackets.
func List(p poly.Poly) string {
	var coeffs []string
	for _, c := range p.Coeffs() {
		coeffs = append(coeffs, c.RatString())
	}
	return strings.Join(coeffs, ", ")
}
