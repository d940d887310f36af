// Package rewrite puts a formula into another form, and writes up the working:
// it divides and factors.
package rewrite

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// maxTableDigits bounds the digits in all the Horner tables of one call. A
// table of degree n at a point of d digits holds about n²d of them.
const maxTableDigits = 200_000_000

// Divisions divides p by x − points[0] with Ruffini's rule, the quotient by
// x − points[1], and so on. Tables that would be huge are refused with
// expr.ErrLimit.
func Divisions(ctx context.Context, p poly.Poly, points ...*big.Rat) ([]poly.Division, error) {
	if len(points) == 0 {
		return nil, errors.New("there is no point to divide at")
	}
	var divisions []poly.Division
	digits := 0.0
	for _, at := range points {
		if at == nil {
			return nil, errors.New("a point to divide at is nil")
		}
		n := float64(p.Degree() + 1)
		if digits += n * n * 0.3 * float64(at.Num().BitLen()+2*at.Denom().BitLen()-3); digits > maxTableDigits {
			return nil, fmt.Errorf("%w: the Horner tables would hold more than %d digits", expr.ErrLimit, maxTableDigits)
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		d := p.Ruffini(at)
		divisions, p = append(divisions, d), d.Quotient()
	}
	return divisions, nil
}

// Divide writes up the [Divisions] of p, a polynomial in the named variable,
// with a Horner table and a checked identity for each.
func Divide(ctx context.Context, p poly.Poly, variable string, points ...*big.Rat) (writeup.Derivation, error) {
	divisions, err := Divisions(ctx, p, points...)
	if err != nil {
		return writeup.Derivation{}, err
	}
	divisor := func(d poly.Division) expr.Expr {
		return poly.New(big.NewRat(1, 1), new(big.Rat).Neg(d.At())).Expr(variable)
	}
	b := writeup.NewBuilder(ctx, "Ruffini's rule for #1", writeup.Math(p.Expr(variable)))
	if len(p.String()) > 50 {
		b = writeup.NewBuilder(ctx, "Ruffini's rule")
		b.Say("The dividend is")
		b.Show(writeup.Definition, "#1 = #2", expr.Named(phrase.OtherName(variable, "f", "g"), p.Expr(variable), expr.Var(variable)), p.Expr(variable))
	}
	for i, d := range divisions {
		by, at := writeup.Math(divisor(d)), writeup.Math(expr.Num(d.At()))
		if i == 0 {
			b.Say(`To divide by #1, write the coefficients in a row, with $0$ for any missing power, and bring the
				first one down. Multiply each entry of the bottom row by #2, write the product in the next column, and add:`, by, at)
		} else {
			b.Say("Now divide the quotient by #1:", by)
		}
		b.Add(writeup.HornerOf(d))
		if d.Remainder().Sign() == 0 {
			b.Say("The remainder is $0$, so #1 is a root and #2 is a factor. The rest of the bottom row gives the quotient:", at, by)
		} else {
			b.Say("The last entry, #1, is the remainder, and also the value at $#2 = #3$. The rest of the bottom row gives the quotient:",
				writeup.Math(expr.Num(d.Remainder())), writeup.Math(expr.Var(variable)), at)
		}
		b.Step("#1 = #2", d.Dividend().Expr(variable), newtonForm(divisions[i:i+1], divisor, variable))
	}
	if len(divisions) > 1 {
		b.Say("Taken together, the divisions give")
		b.Step("#1 = #2", p.Expr(variable), newtonForm(divisions, divisor, variable))
	}
	return b.Done()
}

// newtonForm returns the first dividend as d₁d₂⋯dₖ·quotient + ⋯ + r₂d₁ + r₁,
// with equal divisors gathered into powers and zero terms left out.
func newtonForm(divisions []poly.Division, divisor func(poly.Division) expr.Expr, variable string) expr.Expr {
	product := func(count int) (factors []expr.Expr) {
		times := map[string]int64{}
		for _, d := range divisions[:count] {
			times[d.At().String()]++
		}
		for _, d := range divisions[:count] {
			if k := times[d.At().String()]; k == 1 {
				factors = append(factors, divisor(d))
			} else if k > 1 {
				factors = append(factors, expr.Pow(divisor(d), expr.Int(k)))
			}
			delete(times, d.At().String())
		}
		return factors
	}
	var terms []expr.Expr
	if q := divisions[len(divisions)-1].Quotient(); q.Degree() > 0 {
		terms = append(terms, expr.Mul(append(product(len(divisions)), q.Expr(variable))...))
	} else if !q.IsZero() {
		terms = append(terms, expr.Term(q.Coeff(0), product(len(divisions))...))
	}
	for i := len(divisions) - 1; i >= 0; i-- {
		if r := divisions[i].Remainder(); r.Sign() != 0 {
			terms = append(terms, expr.Term(r, product(i)...))
		}
	}
	return expr.Add(terms...)
}
