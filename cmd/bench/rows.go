package main

import (
	"fmt"
	"math/big"
	"math/rand"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly"
)

// A row is one piece of work, as each program is asked to do it.
type row struct {
	name      string
	target    float64  // for tusi's time over PARI's
	args      []string // for tusi
	script    string   // for the others, without .gp or .py
	parameter int      // what PARAMETER stands for in the script
	input     []string // the lines of input.txt
	agree     func(ours, theirs []byte) error
}

func rows() []row {
	r := rand.New(rand.NewSource(1))
	cubics := make([]string, 50000)
	for i := range cubics {
		cubics[i] = spell(random(r, 3))
	}
	batch := solve("50,000 cubics, 30 digits", 1, 30, cubics...)
	batch.args = []string{"solve", "--batch", "input.txt", "--digits", "30", "--format", "json"}
	const cubic = "2*x^3 - 9*x^2 - 6*x + 4"
	writeUp := solve("One cubic with its write-up", 1, 15, cubic)
	writeUp.args, writeUp.agree = []string{"solve", cubic, "--steps"}, rootsShown
	return []row{
		{
			name: "Uₙ and Vₙ checked at n = 10,000", target: 0.5, script: "factors", parameter: 10000,
			args: []string{"paper", "u-factor", "v-factor", "--n", "10000", "--format", "json"}, agree: bothProved,
		},
		solve("General Tusi form, n = 1001, 50 digits", 0.1, 50, "x^1001 - x^1000 + (1/2)*1000^1000/1001^1001"),
		solve("Wilkinson 100 plus 1, 50 digits", 1, 50, spell(wilkinson(100).Add(poly.Ints(1)))),
		solve("Chebyshev 500, 50 digits", 1, 50, spell(chebyshev(500))),
		solve("Laguerre 200, 50 digits", 1, 50, spell(laguerre(200))),
		solve("Mignotte 100, 50 digits", 1, 50, "x^100 - 2*(101*x - 1)^2"),
		solve("Random of degree 500, 50 digits", 1, 50, spell(random(r, 500))),
		batch,
		solve("One cubic, 10,000 digits", 3, 10000, cubic),
		writeUp,
	}
}

func solve(name string, target float64, digits int, polynomials ...string) row {
	return row{
		name: name, target: target, script: "roots", parameter: digits, input: polynomials,
		args:  []string{"solve", polynomials[0], "--digits", strconv.Itoa(digits), "--format", "json"},
		agree: func(ours, theirs []byte) error { return sameRoots(ours, theirs, digits) },
	}
}

// spell writes the primitive part of p so that every program reads it.
func spell(p poly.Poly) string {
	_, p = p.Primitive()
	var terms []string
	for power := p.Degree(); power >= 0; power-- {
		if c := p.Coeff(power); c.Sign() != 0 {
			term := fmt.Sprintf("%s*x^%d", c.RatString(), power)
			terms = append(terms, strings.TrimSuffix(strings.TrimSuffix(term, "^1"), "*x^0"))
		}
	}
	return strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- ")
}

// random has integer coefficients up to 1000 in size.
func random(r *rand.Rand, degree int) poly.Poly {
	coeffs := []int64{1 + r.Int63n(1000)}
	for range degree {
		coeffs = append(coeffs, r.Int63n(2001)-1000)
	}
	return poly.Ints(coeffs...)
}

func wilkinson(n int64) poly.Poly {
	p := poly.Ints(1)
	for k := range n {
		p = p.Mul(poly.Ints(1, -k-1))
	}
	return p
}

func chebyshev(n int) poly.Poly {
	p, next := poly.Ints(1), poly.Ints(1, 0)
	for range n {
		p, next = next, next.Mul(poly.Ints(2, 0)).Sub(p)
	}
	return p
}

func laguerre(n int64) poly.Poly {
	p, next := poly.Ints(1), poly.Ints(-1, 1)
	for k := int64(1); k <= n; k++ {
		p, next = next, next.Mul(poly.Ints(-1, 2*k+1)).Sub(p.Scale(big.NewRat(k, 1))).Scale(big.NewRat(1, k+1))
	}
	return p
}
