package poly

// Most polynomials are typed as a sum of terms c·x^k with whole c. Reading those
// straight into their coefficients saves building a polynomial for each part,
// which shows in BenchmarkBatch of cmd/tusi.

import (
	"math/big"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// plainSum returns the sum of terms, if each is a plain term.
func (x *expansion) plainSum(terms []expr.Expr) (Poly, bool) {
	var sum zpoly.Poly
	for _, term := range terms {
		c, power, ok := x.plainTerm(term)
		if !ok {
			return Poly{}, false
		}
		if power >= len(sum) {
			sum = append(sum, zpoly.Zeros(power+1-len(sum))...)
		}
		if sum[power].Sign() != 0 {
			c.Add(c, sum[power])
		}
		sum[power] = c
	}
	return over(sum.Trim(), zpoly.One), true
}

// plainTerm reads ±c·x^power, where c or the power of x may be left out. The
// caller may change c.
func (x *expansion) plainTerm(e expr.Expr) (c *big.Int, power int, ok bool) {
	switch e.Kind() {
	case expr.KindNeg:
		if c, power, ok = x.plainTerm(e.Arg(0)); ok {
			c.Neg(c)
		}
		return c, power, ok
	case expr.KindNumber:
		c, ok = wholeNumeral(e)
		return c, 0, ok
	case expr.KindMul:
		if c, ok = wholeNumeral(e.Arg(0)); !ok || len(e.Args()) != 2 {
			return nil, 0, false
		}
		power, ok = x.plainPower(e.Arg(1))
		return c, power, ok
	}
	power, ok = x.plainPower(e)
	return big.NewInt(1), power, ok
}

// plainPower reads x or x^power, in the variable met so far, if any.
func (x *expansion) plainPower(e expr.Expr) (power int, ok bool) {
	if power = 1; e.Kind() == expr.KindPow {
		k, ok := wholeNumeral(e.Arg(1))
		if !ok || !k.IsInt64() || k.Int64() > maxReadDegree {
			return 0, false
		}
		e, power = e.Arg(0), int(k.Int64())
	}
	if e.Kind() != expr.KindVariable || x.variable != "" && x.variable != e.Name() {
		return 0, false
	}
	x.variable = e.Name()
	return power, true
}

func wholeNumeral(e expr.Expr) (*big.Int, bool) {
	if e.Kind() != expr.KindNumber {
		return nil, false
	}
	r, _ := e.Rat()
	return r.Num(), r.IsInt()
}
