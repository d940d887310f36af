package rewrite

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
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
	q, err := rationalQuotients(ctx, p, variable, points)
	if err != nil {
		return writeup.Derivation{}, err
	}
	return q.Summary(ctx)
}

// Quotients are the tables of successive divisions by Ruffini's rule.
type Quotients struct {
	Variable string
	Tables   []writeup.Horner

	typed expr.Expr // the first dividend, as it was given
}

// Ruffini divides a polynomial by variable − points[0], the quotient by
// variable − points[1], and so on. Coefficients and points may have other letters,
// and radicals.
func Ruffini(ctx context.Context, dividend expr.Expr, variable string, points ...expr.Expr) (q Quotients, err error) {
	if len(points) == 0 {
		return q, errors.New("there is no point to divide at")
	}
	for _, at := range points {
		if at.Has(variable) {
			return q, fmt.Errorf("the point %s depends on %s, the variable of the division", at, variable)
		}
	}
	if q, err = inNumbers(ctx, dividend, variable, points); errors.Is(err, poly.ErrNotPolynomial) {
		q, err = inLetters(ctx, dividend, variable, points)
	}
	q.typed = dividend
	return q, err
}

// inNumbers is [Ruffini] for rational numbers, on which it is far quicker.
func inNumbers(ctx context.Context, dividend expr.Expr, variable string, points []expr.Expr) (q Quotients, err error) {
	if slices.ContainsFunc(expr.Add(append(slices.Clip(points), dividend)...).Variables(), func(name string) bool { return name != variable }) {
		return q, poly.ErrNotPolynomial
	}
	p, _, err := poly.FromExpr(ctx, dividend)
	if err != nil {
		return q, err
	}
	values := make([]*big.Rat, len(points))
	for i, at := range points {
		constant, _, err := poly.FromExpr(ctx, at)
		if err != nil {
			return q, err
		}
		values[i] = constant.Coeff(0)
	}
	return rationalQuotients(ctx, p, variable, values)
}

func inLetters(ctx context.Context, dividend expr.Expr, variable string, points []expr.Expr) (Quotients, error) {
	r := ring.New(ctx, ring.Options{First: append([]string{variable}, expr.Add(points...).Variables()...)})
	q, p := Quotients{Variable: variable}, polynomialIn(r, dividend, variable)
	for _, point := range points {
		var table writeup.Horner
		table, p, _ = school.Ruffini(r, p, r.Letter(variable), r.Simplest(r.Read(point)))
		q.Tables = append(q.Tables, table)
	}
	return q, r.Err()
}

// polynomialIn reads e, which must be a polynomial in the variable as it stands.
func polynomialIn(r *ring.Ring, e expr.Expr, variable string) multi.Frac {
	for part := range e.All() {
		below := part.Arg(1)
		if exponent, ok := below.Rat(); part.Kind() == expr.KindPow && ok && exponent.Sign() < 0 {
			below = part.Arg(0)
		} else if part.Kind() != expr.KindDiv {
			continue
		}
		if below.Has(variable) {
			r.Fail(below.Errorf(poly.ErrNotPolynomial, "%s stands in a denominator, so this is not a polynomial", variable))
		}
	}
	f := r.Read(e)
	r.RequireRational(f, variable)
	if slices.ContainsFunc(f.Den(), func(d multi.Factor) bool { return d.Poly.Degree(r.Letter(variable)) > 0 }) {
		r.Fail(e.Errorf(poly.ErrNotPolynomial, "%s has a negative exponent, so this is not a polynomial", variable))
	}
	return r.Simplest(f)
}

func rationalQuotients(ctx context.Context, p poly.Poly, variable string, points []*big.Rat) (Quotients, error) {
	divisions, err := Divisions(ctx, p, points...)
	q := Quotients{Variable: variable}
	for _, d := range divisions {
		q.Tables = append(q.Tables, writeup.HornerOf(d))
	}
	return q, err
}

// Dividend returns the first dividend, multiplied out.
func (q Quotients) Dividend() expr.Expr { return q.polynomial(q.Tables[0].Top) }

// Result returns the quotient and the remainder of the first dividend by the
// product of all the divisors.
func (q Quotients) Result(ctx context.Context) (quotient, rest expr.Expr, err error) {
	last := q.Tables[len(q.Tables)-1]
	quotient, rest = q.polynomial(last.Bottom[:len(last.Bottom)-1]), remainder(last)
	if len(q.Tables) == 1 {
		return quotient, rest, nil
	}
	for _, table := range slices.Backward(q.Tables[:len(q.Tables)-1]) {
		rest = expr.Add(expr.Mul(q.divisor(table), rest), remainder(table))
	}
	r := ring.New(ctx, ring.Options{First: []string{q.Variable}})
	return quotient, r.In(r.Read(rest), r.Letter(q.Variable)), r.Err()
}

// polynomial returns the polynomial with these coefficients, highest power first.
func (q Quotients) polynomial(coefficients []expr.Expr) expr.Expr {
	var terms []expr.Expr
	for i, c := range coefficients {
		power := raised(q.Variable, len(coefficients)-1-i)
		switch r, rational := c.Rat(); {
		case rational && r.Sign() == 0:
		case rational:
			terms = append(terms, expr.Term(r, power...))
		case c.Kind() == expr.KindNeg:
			terms = append(terms, expr.Neg(expr.Mul(append(factorsOf(c.Arg(0)), power...)...)))
		default:
			terms = append(terms, expr.Mul(append(factorsOf(c), power...)...))
		}
	}
	return expr.Add(terms...)
}

// raised returns the factors of a power: none for the exponent 0.
func raised(name string, exponent int) []expr.Expr {
	if exponent == 0 {
		return nil
	}
	return []expr.Expr{ring.Raised(expr.Var(name), exponent)}
}

func factorsOf(e expr.Expr) []expr.Expr {
	if e.Kind() == expr.KindMul {
		return e.Args()
	}
	return []expr.Expr{e}
}
