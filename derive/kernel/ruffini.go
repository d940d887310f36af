package kernel

// At n = 100,000 the coefficients of Uₙ fill ten gigabytes, so they are checked
// as they stream by. Dividing at a/b, column j is scaled by b^j and Ruffini's
// rule runs in integers. A sum whose term is a polynomial in k times ρ^k times a
// falling power of x is a run of columns; scaled, each follows from the last by
// one multiplication with ρb.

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
	degree, err := scaleRuns(slices.Concat(dividend, quotient), at.Denom())
	if err != nil {
		return Fact{}, err
	}
	divider := poly.NewDivider(at)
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

// A run is the sum of weight(j)·ratio^j·x^(top − j) for 0 ≤ j < count.
type run struct {
	top, count int
	weight     poly.Poly
	ratio      *big.Rat
	content    *big.Rat // taken out of weight, which has integer coefficients

	next, step *big.Int // content·ratio^j, scaled, and the ratio, scaled
	product    big.Int
}

// scaleRuns prepares runs for a table whose column j is scaled by b^j and by
// one common denominator. It returns the highest power of x.
func scaleRuns(runs []*run, b *big.Int) (degree int, err error) {
	for _, r := range runs {
		degree = max(degree, r.top)
	}
	scale, common := new(big.Rat).SetInt(b), big.NewInt(1)
	for _, r := range runs {
		if r.ratio.Mul(r.ratio, scale); !r.ratio.IsInt() || degree*b.BitLen() > maxColumnBits {
			return 0, fmt.Errorf("%w: the coefficients do not fit the integer form of Ruffini's rule", ErrRefused)
		}
		r.step, r.next = r.ratio.Num(), new(big.Int).Exp(b, big.NewInt(int64(degree-r.top)), nil)
		lacking := new(big.Int).GCD(nil, nil, r.next, r.content.Denom())
		lacking.Quo(r.content.Denom(), lacking)
		common.Mul(common, lacking.Quo(lacking, new(big.Int).GCD(nil, nil, lacking, common)))
	}
	for _, r := range runs {
		r.next.Mul(r.next, common).Quo(r.next, r.content.Denom()).Mul(r.next, r.content.Num())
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
			r.product.Mul(r.next, r.step)
			*r.next, r.product = r.product, *r.next
		}
		value := r.next
		if r.weight.Degree() > 0 {
			value = r.product.Mul(value, r.weight.Eval(big.NewRat(int64(j), 1)).Num())
		}
		if total.Sign() == 0 {
			total = value
		} else {
			total = sum.Add(total, value)
		}
	}
	return total
}
