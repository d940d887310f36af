package descent

import (
	"math"
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Function returns its value at a point, and a size against which the rounding
// of that value can be judged. The value is NaN where there is none.
type Function func(x []float64) (value, size float64)

// Relative returns the value of f over its size, which is between −1 and 1.
func (f Function) Relative(x []float64) float64 {
	value, size := f(x)
	if size == 0 {
		return value
	}
	return value / size
}

// Polynomial returns p as a function of vars. It is not safe for concurrent use.
func Polynomial(p multi.Poly, vars []multi.Var) Function {
	var coeffs []float64
	var exponents []int
	for e, c := range p.Monomials(vars) {
		coeff, _ := c.Float64()
		coeffs, exponents = append(coeffs, coeff), append(exponents, e...)
	}
	powers := make([][]float64, len(vars))
	for i, v := range vars {
		powers[i] = slices.Repeat([]float64{1}, p.Degree(v)+1)
	}
	return func(x []float64) (value, size float64) {
		for i, row := range powers {
			for e := 1; e < len(row); e++ {
				row[e] = row[e-1] * x[i]
			}
		}
		for t, term := range coeffs {
			for i, e := range exponents[t*len(vars) : (t+1)*len(vars)] {
				term *= powers[i][e]
			}
			value, size = value+term, size+math.Abs(term)
		}
		return value, size
	}
}

// Formula returns e as a function of the named variables. It reports false unless
// e is made by arithmetic, roots, absolute values and fixed powers.
func Formula(e expr.Expr, names []string) (Function, bool) {
	if r, ok := e.Rat(); ok {
		value, _ := r.Float64()
		return func([]float64) (float64, float64) { return value, math.Abs(value) }, true
	}
	if e.Kind() == expr.KindNamed {
		return Formula(e.Arg(0), names)
	}
	var parts []Function
	for _, arg := range e.Args() {
		part, ok := Formula(arg, names)
		if parts = append(parts, part); !ok {
			return nil, false
		}
	}
	switch e.Kind() {
	case expr.KindVariable:
		i := slices.Index(names, e.Name())
		return func(x []float64) (float64, float64) { return x[i], math.Abs(x[i]) }, i >= 0
	case expr.KindAdd:
		return fold(parts, func(a, s, b, t float64) (float64, float64) { return a + b, s + t }), true
	case expr.KindMul:
		return fold(parts, func(a, s, b, t float64) (float64, float64) { return a * b, s * t }), true
	case expr.KindDiv:
		return fold(parts, func(a, s, b, t float64) (float64, float64) { return a / b, s * t / (b * b) }), true
	case expr.KindNeg:
		return func(x []float64) (float64, float64) { a, s := parts[0](x); return -a, s }, true
	case expr.KindAbs:
		return func(x []float64) (float64, float64) { a, s := parts[0](x); return math.Abs(a), s }, true
	case expr.KindRoot:
		return power(parts[0], 1, int64(e.Index())), true
	case expr.KindPow:
		if r, ok := e.Arg(1).Rat(); ok && r.Num().IsInt64() && r.Denom().IsInt64() {
			return power(parts[0], r.Num().Int64(), r.Denom().Int64()), true
		}
	}
	return nil, false
}

func fold(parts []Function, join func(a, aSize, b, bSize float64) (float64, float64)) Function {
	return func(x []float64) (value, size float64) {
		value, size = parts[0](x)
		for _, f := range parts[1:] {
			b, t := f(x)
			value, size = join(value, size, b, t)
		}
		return value, size
	}
}

// power returns the real q-th root of f, to the p.
func power(f Function, p, q int64) Function {
	exponent := float64(p) / float64(q)
	return func(x []float64) (float64, float64) {
		base, size := f(x)
		switch {
		case p == 2 && q == 1:
			return base * base, size * size
		case base < 0 && q%2 == 0:
			return math.NaN(), math.NaN()
		}
		value := math.Pow(math.Abs(base), exponent)
		if base == 0 {
			return value, math.Pow(size, exponent)
		}
		size *= value / math.Abs(base)
		if base < 0 && p%2 != 0 {
			return -value, size
		}
		return value, size
	}
}

// Where returns the region of the named variables in which the relations hold. It
// reports false if one of them is no [Formula].
func Where(relations []expr.Relation, names []string) (Region, bool) {
	r := Region{Dimension: len(names)}
	for _, relation := range relations {
		f, ok := Formula(relation.Difference(), names)
		if r.Constraints = append(r.Constraints, Constraint{f, relation.Op}); !ok {
			return r, false
		}
	}
	return r, true
}
