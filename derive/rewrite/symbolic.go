package rewrite

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/ratio"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Ruffini's rule needs only sums and products, so it runs as well on
// coefficients that are polynomials in other letters.

// maxSymbolicTerms bounds the terms in all the tables of one call.
const maxSymbolicTerms = 20_000

// symbolicQuotients divides in the first of the names.
func symbolicQuotients(ctx context.Context, dividend expr.Expr, names []string, points []expr.Expr) (Quotients, error) {
	q := Quotients{Variable: names[0]}
	p, err := polynomialIn(ctx, dividend, names)
	if err != nil {
		return q, err
	}
	tooLarge := fmt.Errorf("%w: the Horner tables would hold more than %d terms", expr.ErrLimit, maxSymbolicTerms)
	if p.Degree(0) > maxSymbolicTerms {
		return q, tooLarge
	}
	var row []multi.Poly
	for power := max(p.Degree(0), 0); power >= 0; power-- {
		row = append(row, p.Coeff(0, power))
	}
	terms := 0
	for _, point := range points {
		at, err := polynomialIn(ctx, point, names)
		if err != nil {
			return q, err
		}
		table, sum := writeup.Horner{At: formulaOf(at, names)}, multi.Poly{}
		for k, c := range row {
			product := sum.Mul(at)
			sum = c.Add(product)
			if terms += 1 + sum.Len(); terms > maxSymbolicTerms || sum.Err() != nil {
				return q, tooLarge
			}
			row[k], table.Top, table.Bottom = sum, append(table.Top, formulaOf(c, names)), append(table.Bottom, formulaOf(sum, names))
			if k > 0 {
				table.Products = append(table.Products, formulaOf(product, names))
			}
		}
		if q.Tables, row = append(q.Tables, table), row[:len(row)-1]; len(row) == 0 {
			row = []multi.Poly{{}}
		}
	}
	return q, ctx.Err()
}

func polynomialIn(ctx context.Context, e expr.Expr, names []string) (multi.Poly, error) {
	fraction, divisors, err := ratio.Read(ctx, e, names...)
	if err != nil {
		return multi.Poly{}, err
	}
	for _, d := range divisors {
		if !d.Poly.IsConst() {
			return multi.Poly{}, d.Where.Errorf(poly.ErrNotPolynomial, "this denominator is not a number, and Ruffini's rule takes polynomials")
		}
	}
	return fraction.Num(), nil
}

// formulaOf writes p out, and of two terms the positive one first: s − s².
func formulaOf(p multi.Poly, names []string) expr.Expr {
	var terms []expr.Expr
	for _, term := range p.Terms() {
		var powers []expr.Expr
		for v, name := range names {
			degree := term.Degree(multi.Var(v))
			powers, term = append(powers, raised(name, degree)...), term.Coeff(multi.Var(v), degree)
		}
		c, _ := term.Rat()
		terms = append(terms, expr.Term(c, powers...))
	}
	if len(terms) == 2 && terms[0].Kind() == expr.KindNeg && terms[1].Kind() != expr.KindNeg {
		slices.Reverse(terms)
	}
	return expr.Add(terms...)
}
