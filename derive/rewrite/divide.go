// Package rewrite puts a formula into another form, and writes up the working:
// it divides and factors.
package rewrite

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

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
// variable − points[1], and so on. Coefficients and points may be polynomials in
// other letters.
func Ruffini(ctx context.Context, dividend expr.Expr, variable string, points ...expr.Expr) (q Quotients, err error) {
	if len(points) == 0 {
		return q, errors.New("there is no point to divide at")
	}
	others := slices.DeleteFunc(expr.Add(append(points[:len(points):len(points)], dividend)...).Variables(), func(name string) bool { return name == variable })
	for _, at := range points {
		if at.Has(variable) {
			return q, fmt.Errorf("the point %s depends on %s, the variable of the division", at, variable)
		}
	}
	if len(others) > 0 {
		q, err = symbolicQuotients(ctx, dividend, append([]string{variable}, others...), points)
		q.typed = dividend
		return q, err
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
	q, err = rationalQuotients(ctx, p, variable, values)
	q.typed = dividend
	return q, err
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
	switch exponent {
	case 0:
		return nil
	case 1:
		return []expr.Expr{expr.Var(name)}
	}
	return []expr.Expr{expr.Pow(expr.Var(name), expr.Int(int64(exponent)))}
}

func factorsOf(e expr.Expr) []expr.Expr {
	if e.Kind() == expr.KindMul {
		return e.Args()
	}
	return []expr.Expr{e}
}
