package kernel

// At n = 100,000 the coefficients of Uₙ fill ten gigabytes, so they are checked
// as they stream by. A sum whose term is a polynomial in k times ρ^k times a
// falling power of x is a run of columns. Putting x = y/s scales column j by s^j
// and moves the point of division from r to rs. If rs and every ρs are integers,
// Ruffini's rule runs in integers, and each column of a run follows from the
// last by one multiplication. The denominator of r serves as s; 1/r, where it
// serves, keeps the integers short as well.

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Ruffini makes the fact dividend = divisor·quotient, for a relation of exactly
// that shape in one variable, with a divisor of degree 1. It divides by
// Ruffini's rule and compares each coefficient with the quotient's, holding
// only one column at a time. Dividend and quotient are polynomials that may
// hold sums with numeric bounds. If done is not nil, it hears of the progress.
func Ruffini(ctx context.Context, r expr.Relation, done func(columns, of int)) (Fact, error) {
	c := Claim{Relation: r}
	names, product := c.Variables(), r.Right.Unfold()
	if r.Op != expr.Equal || product.Kind() != expr.KindMul || len(product.Args()) != 2 || len(names) != 1 || !c.rationalIn(r.Difference(), names[0]) {
		return Fact{}, fmt.Errorf("%w: expected dividend = divisor * quotient, in one variable", ErrRefused)
	}
	divisor, _, err := poly.FromExpr(ctx, product.Arg(0))
	if err != nil || divisor.Degree() != 1 {
		return Fact{}, fmt.Errorf("%w: the divisor is not of degree 1", ErrRefused)
	}
	at := new(big.Rat).Quo(divisor.Neg().Coeff(0), divisor.Coeff(1))
	// Raised by x, the quotient lines up with the dividend's columns.
	dividend, err := runsOf(ctx, r.Left.Unfold(), names[0], multi.Int(1), 0)
	if err != nil {
		return Fact{}, err
	}
	quotient, err := runsOf(ctx, product.Arg(1), names[0], multi.Const(divisor.Coeff(1)), 1)
	if err != nil {
		return Fact{}, err
	}
	runs := slices.Concat(dividend, quotient)
	scale := new(big.Rat).SetInt(at.Denom())
	if at.Sign() != 0 && !slices.ContainsFunc(runs, func(r *run) bool { return r.count > 1 && !new(big.Rat).Quo(r.ratio, at).IsInt() }) {
		scale.Inv(at)
	}
	degree, err := scaleRuns(runs, scale)
	if err != nil {
		return Fact{}, err
	}
	divider := poly.NewDivider(at.Mul(at, scale))
	var above, below big.Int
	for power := degree; power >= 0; power-- {
		if err := ctx.Err(); err != nil {
			return Fact{}, err
		}
		if divider.Next(column(&above, dividend, power)).Cmp(column(&below, quotient, power)) != 0 {
			return Fact{}, fmt.Errorf("%w: Ruffini's rule gives another value in column %d", ErrRefused, degree-power+1)
		}
		if done != nil {
			done(degree-power+1, degree+1)
		}
	}
	return Fact{claim: c, rule: ByRuffini}, nil
}

// A run is the sum of (next/under)·weight(j)·ratio^j·x^(top − j) for 0 ≤ j < count.
// Once it is scaled, under is 1, ratio is an integer, and next follows j.
type run struct {
	top, count  int
	weight      []*big.Int // a polynomial, highest power first
	ratio       *big.Rat
	next, under *big.Int

	value, product big.Int // scratch
}

// scaleRuns prepares runs for a table whose column j is scaled by s^j and by
// one common denominator. It returns the highest power of x.
func scaleRuns(runs []*run, s *big.Rat) (degree int, err error) {
	for _, r := range runs {
		degree = max(degree, r.top)
	}
	common := big.NewInt(1)
	for _, r := range runs {
		if r.ratio.Mul(r.ratio, s); r.count > 1 && !r.ratio.IsInt() || degree*max(s.Num().BitLen(), s.Denom().BitLen()) > maxColumnBits {
			return 0, fmt.Errorf("%w: the coefficients do not fit the integer form of Ruffini's rule", ErrRefused)
		}
		column := big.NewInt(int64(degree - r.top))
		first := new(big.Rat).SetFrac(new(big.Int).Exp(s.Num(), column, nil), r.under)
		first.Mul(first, new(big.Rat).SetFrac(r.next, new(big.Int).Exp(s.Denom(), column, nil)))
		r.next, r.under = first.Num(), first.Denom()
		common.Mul(common, new(big.Rat).SetFrac(common, r.under).Denom())
	}
	for _, r := range runs {
		r.next.Mul(r.next, new(big.Int).Quo(common, r.under))
	}
	return degree, nil
}

const maxColumnBits = 1 << 25

// column returns the scaled coefficient of x^power, perhaps in sum. Powers must
// be asked for in falling order, and a result is valid until the next call.
func column(sum *big.Int, runs []*run, power int) *big.Int {
	total := sum.SetInt64(0)
	for _, r := range runs {
		j := r.top - power
		if j < 0 || j >= r.count {
			continue
		}
		if j > 0 {
			r.product.Mul(r.next, r.ratio.Num())
			*r.next, r.product = r.product, *r.next
		}
		value := r.next
		if len(r.weight) > 1 { // a constant one is 1
			r.value.Set(r.weight[0])
			for _, c := range r.weight[1:] {
				r.value.Add(r.product.Mul(&r.value, big.NewInt(int64(j))), c)
			}
			value = r.product.Mul(value, &r.value)
		}
		if total.Sign() == 0 {
			total = value
		} else {
			total = sum.Add(total, value)
		}
	}
	return total
}
