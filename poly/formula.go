package poly

import (
	"context"
	"errors"
	"math/big"
	"math/bits"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/internal/counting"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// ErrNotPolynomial is the cause of the error for a formula that is not a
// polynomial in one variable with rational coefficients.
var ErrNotPolynomial = errors.New("not a polynomial in one variable over the rationals")

// Limits on a polynomial that is read from a formula.
const (
	maxReadDegree = 1_000_000
	maxReadBits   = 1 << 23 // in one coefficient
	maxReadTotal  = 1 << 26 // in all of them
	maxSummands   = 20_000
)

// Parse reads a polynomial in any spelling of package expr, and returns it
// with the name of its variable, which is "" if the text has none.
func Parse(ctx context.Context, text string) (p Poly, variable string, err error) {
	e, err := expr.Parse(text)
	if err != nil {
		return Poly{}, "", err
	}
	p, variable, err = FromExpr(ctx, e)
	return p, variable, expr.Locate(err, text)
}

// FromExpr multiplies a formula out; see [Parse]. An error about a part of e
// is an [*expr.Error] placed at that part.
func FromExpr(ctx context.Context, e expr.Expr) (p Poly, variable string, err error) {
	x := expansion{ctx: ctx}
	p, err = x.expand(e)
	return p, x.variable, err
}

// Expr returns p as a formula in a variable, highest power first.
func (p Poly) Expr(variable string) expr.Expr {
	var terms []expr.Expr
	for power := p.Degree(); power >= 0; power-- {
		switch {
		case p.num()[power].Sign() == 0:
		case power == 0:
			terms = append(terms, expr.Num(p.Coeff(0)))
		case power == 1:
			terms = append(terms, expr.Term(p.Coeff(1), expr.Var(variable)))
		default:
			terms = append(terms, expr.Term(p.Coeff(power), expr.Pow(expr.Var(variable), expr.Int(int64(power)))))
		}
	}
	return expr.Add(terms...)
}

// String writes p in plain text, in the variable x.
func (p Poly) String() string { return p.Expr("x").String() }

// MarshalText is [Poly.String], so that in JSON a polynomial is a string.
func (p Poly) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalText reads a polynomial into p.
func (p *Poly) UnmarshalText(text []byte) (err error) {
	*p, _, err = Parse(context.Background(), string(text))
	return err
}

type expansion struct {
	ctx      context.Context
	variable string
	summands int64 // the terms of products too
	counter  counting.Counter
}

func (x *expansion) expand(e expr.Expr) (Poly, error) {
	switch e.Kind() {
	case expr.KindNumber:
		r, _ := e.Rat()
		return New(r), nil
	case expr.KindVariable:
		if x.variable != "" && x.variable != e.Name() {
			if x.variable == "pi" || e.Name() == "pi" {
				return Poly{}, e.Errorf(ErrNotPolynomial, "π is outside the exact language, whose numbers are made of fractions and roots: write a decimal such as 3.14159")
			}
			return Poly{}, e.Errorf(ErrNotPolynomial, "there are two unknowns, %s and %s, where one is expected", x.variable, e)
		}
		x.variable = e.Name()
		return Ints(1, 0), nil
	case expr.KindNamed:
		return x.expand(e.Arg(0))
	case expr.KindNeg:
		p, err := x.expand(e.Arg(0))
		return p.Neg(), err
	case expr.KindAdd, expr.KindMul:
		args := e.Args()
		if e.Kind() == expr.KindAdd {
			if p, ok := x.plainSum(args); ok {
				return p, nil
			}
		}
		return x.fold(e, args)
	case expr.KindDiv:
		p, err := x.expand(e.Arg(0))
		if err != nil {
			return p, err
		}
		d, err := x.constant(e.Arg(1), "a denominator")
		if err != nil {
			return p, err
		}
		if d.Sign() == 0 {
			return p, e.Arg(1).Errorf(ErrDivisionByZero, "division by zero")
		}
		return x.multiply(e, p, New(d.Inv(d)))
	case expr.KindPow:
		return x.power(e)
	case expr.KindAbs:
		r, err := x.constant(e.Arg(0), "an absolute value")
		if err != nil {
			return Poly{}, err
		}
		return New(r.Abs(r)), nil
	case expr.KindSum:
		return x.overRange(e, "sum", expr.Int(0))
	case expr.KindProduct:
		return x.overRange(e, "product", expr.Int(1))
	case expr.KindFactorial:
		return x.count(e, "a factorial")
	case expr.KindBinomial:
		return x.count(e, "a binomial coefficient")
	}
	return Poly{}, e.Errorf(ErrNotPolynomial, "a polynomial must have rational coefficients and no radicals, so %s is not supported here", e)
}

// fold adds or multiplies args, the parts of e, by halves.
func (x *expansion) fold(e expr.Expr, args []expr.Expr) (Poly, error) {
	if len(args) == 1 {
		return x.expand(args[0])
	}
	p, err := x.fold(e, args[:len(args)/2])
	if err != nil {
		return p, err
	}
	q, err := x.fold(e, args[len(args)/2:])
	if err != nil {
		return q, err
	}
	if e.Kind() == expr.KindMul || e.Kind() == expr.KindProduct {
		return x.multiply(e, p, q)
	}
	return p.Add(q), x.ctx.Err()
}

// constant returns the value of e, which stands in the place named.
func (x *expansion) constant(e expr.Expr, place string) (*big.Rat, error) {
	p, err := x.expand(e)
	if err == nil && p.Degree() > 0 {
		err = e.Errorf(ErrNotPolynomial, "%s stands in %s, so this is not a polynomial", x.variable, place)
	}
	return p.Coeff(0), err
}

// extent is the size of a polynomial: its degree, its terms, and a bound on
// the bits of its integers.
type extent struct{ degree, terms, bits float64 }

func (p Poly) extent() extent {
	terms := 0
	for _, c := range p.num() {
		terms += c.Sign() & 1
	}
	size := max(p.num().Height(), p.den().BitLen())
	if terms <= 1 && size <= 1 {
		return extent{float64(p.Degree()), 1, 0}
	}
	return extent{float64(p.Degree()), float64(terms), float64(size + bits.Len(uint(terms-1)))}
}

func (z extent) check(e expr.Expr) error {
	switch {
	case z.degree > maxReadDegree:
		return e.Errorf(expr.ErrLimit, "the degree is past the limit of %d", maxReadDegree)
	case z.bits > maxReadBits:
		return e.Errorf(expr.ErrLimit, "a number is past the limit of %d bits", maxReadBits)
	case min(z.terms, z.degree+1)*z.bits > maxReadTotal:
		return e.Errorf(expr.ErrLimit, "expanded, the polynomial is past the limit of %d bits", maxReadTotal)
	}
	return nil
}

func (x *expansion) multiply(e expr.Expr, p, q Poly) (Poly, error) {
	a, b := p.extent(), q.extent()
	if err := (extent{a.degree + b.degree, a.terms * b.terms, a.bits + b.bits}).check(e); err != nil {
		return p, err
	}
	return p.Mul(q), x.ctx.Err()
}

func (x *expansion) power(e expr.Expr) (Poly, error) {
	base, err := x.expand(e.Arg(0))
	if err != nil {
		return base, err
	}
	exponent, err := x.constant(e.Arg(1), "an exponent")
	switch {
	case err != nil:
		return base, err
	case !exponent.IsInt() || exponent.Sign() < 0 && base.Degree() > 0:
		return base, e.Arg(1).Errorf(ErrNotPolynomial, "the exponent %s is not a whole number, so this is not a polynomial over the rationals", exponent.RatString())
	case exponent.Sign() < 0 && base.IsZero():
		return base, e.Errorf(ErrDivisionByZero, "division by zero")
	case exponent.Sign() < 0:
		base = New(new(big.Rat).Inv(base.Coeff(0)))
	}
	if exponent.Num().BitLen() > 30 {
		return base, e.Arg(1).Errorf(expr.ErrLimit, "the exponent is past the limit of %d", 1<<30)
	}
	n, z := int(exponent.Abs(exponent).Num().Int64()), base.extent()
	terms := 1.0 // the ways to choose n of the base's terms
	for i := 1.0; i < z.terms; i++ {
		terms *= (float64(n) + i) / i
	}
	if err := (extent{z.degree * float64(n), terms, z.bits * float64(n)}).check(e); err != nil {
		return base, err
	}
	if z.terms == 1 && !base.IsZero() {
		num := zpoly.Zeros(base.Degree()*n + 1)
		num[len(num)-1] = zpoly.Pow(base.num().Lead(), n)
		return over(num, zpoly.Pow(base.den(), n)), nil
	}
	p := Ints(1)
	for bit := bits.Len(uint(n)) - 1; bit >= 0 && x.ctx.Err() == nil; bit-- {
		if p = p.Mul(p); n>>bit&1 == 1 {
			p = p.Mul(base)
		}
	}
	return p, x.ctx.Err()
}

// count returns the value of e, a factorial or a binomial coefficient.
func (x *expansion) count(e expr.Expr, noun string) (Poly, error) {
	var args []*big.Int
	for i, arg := range e.Args() {
		r, err := x.constant(arg, noun)
		switch {
		case err != nil:
			return Poly{}, err
		case !r.IsInt():
			return Poly{}, arg.Errorf(ErrNotPolynomial, "%s is undefined, as %s is not an integer", e, arg)
		case i == 0 && r.Sign() < 0:
			return Poly{}, arg.Errorf(ErrNotPolynomial, "%s is undefined, as %s is negative", e, arg)
		}
		args = append(args, r.Num())
	}
	value, err := x.counter.Value(e, args)
	if err != nil {
		return Poly{}, err
	}
	return New(new(big.Rat).SetInt(value)), x.ctx.Err()
}

// overRange writes out e, a sum or a product, which is empty without terms.
func (x *expansion) overRange(e expr.Expr, noun string, empty expr.Expr) (Poly, error) {
	var bounds [2]*big.Rat
	for i := range bounds {
		r, err := x.constant(e.Arg(i), "the bound of a "+noun)
		if err != nil {
			return Poly{}, err
		}
		if !r.IsInt() {
			return Poly{}, e.Arg(i).Errorf(ErrNotPolynomial, "the bound of a %s is not an integer", noun)
		}
		bounds[i] = r
	}
	terms := []expr.Expr{empty}
	for k := bounds[0]; k.Cmp(bounds[1]) <= 0; k.Add(k, big.NewRat(1, 1)) {
		if x.summands++; x.summands > maxSummands {
			return Poly{}, e.Errorf(expr.ErrLimit, "the %s is past the limit of %d terms", noun, maxSummands)
		}
		terms = append(terms, e.Arg(2).Substitute(map[string]expr.Expr{e.Name(): expr.Num(k)}))
	}
	return x.fold(e, terms)
}
