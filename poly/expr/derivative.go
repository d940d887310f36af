package expr

// A derivative is a [KindNamed] formula. Its meaning is found here, by the rules
// of school, when it is read. Nothing checks them later, so each keeps two promises:
//
//   - Where the result has a value, the formula has one, and the result is its
//     derivative there, taken within the formula's domain.
//   - A variable that the formula makes an integer stays one.
//
// So a part that drops out, and may lack a value, stays as 0·part. The result can
// lack a value where a derivative exists: that of x|x| has none at 0, nor has that of
// xⁿ at x = n = 0.

import (
	"math/big"
	"slices"
)

// derivativeName cannot be typed as a name, so no definition has it.
const derivativeName = "diff"

// IsDerivative reports whether e was read from diff(f, x) or diff(f, x, order).
// It is then of [KindNamed]: its meaning is the derivative, and it shows those arguments.
func (e Expr) IsDerivative() bool { return e.Kind() == KindNamed && e.Name() == derivativeName }

// staysDerivative reports whether the derivative e, with these values put in, is
// still the derivative of what it shows.
func (e Expr) staysDerivative(values map[string]Expr) bool {
	f, x := e.Arg(1), e.Arg(2)
	for name, v := range values {
		switch {
		case v.Equal(Var(name)):
		case name == x.Name(), f.Has(name) && (v.Has(x.Name()) || !alwaysDefined(v)):
			return false
		}
	}
	return true
}

// A differentiation takes derivatives by the variable x.
type differentiation struct {
	x       string
	err     error // for the first part that has no rule
	written int   // symbols in the terms that were written out
}

// mostWrittenOut is how many symbols the sums in one derivative are written out to.
const mostWrittenOut = 20_000

func (d *differentiation) of(e Expr) Expr {
	if !e.Has(d.x) {
		return times(Int(0), e)
	}
	u := e.Arg(0)
	switch e.Kind() {
	case KindVariable:
		return Int(1)
	case KindNamed:
		return d.of(u)
	case KindNeg:
		return times(Int(-1), d.of(u))
	case KindAdd:
		return plus(e.Map(d.of).node().args...)
	case KindMul:
		return d.product(e.node().args)
	case KindDiv:
		return d.quotient(u, e.Arg(1))
	case KindPow:
		return d.power(e)
	case KindRoot:
		k := int64(e.Index())
		return Div(d.of(u), times(Int(k), raise(e, big.NewRat(k-1, 1))))
	case KindAbs:
		return Div(times(u, d.of(u)), e)
	case KindSum, KindProduct:
		return d.overRange(e)
	case KindFactorial:
		return d.refuse(e, "a factorial")
	case KindBinomial:
		return d.refuse(e, "a binomial coefficient")
	}
	return d.refuse(e, "the function "+e.Name()+", which has no definition")
}

func (d *differentiation) refuse(part Expr, place string) Expr {
	if d.err == nil {
		d.err = part.Errorf(ErrUnsupported, "cannot differentiate by %s, as it stands in %s", d.x, place)
	}
	return Expr{}
}

// product takes a long product by halves, so that the result is not quadratic in size.
func (d *differentiation) product(factors []Expr) Expr {
	const long = 8
	if n := len(factors); n > long {
		factors = []Expr{Mul(factors[:n/2]...), Mul(factors[n/2:]...)}
	}
	var terms []Expr
	for i, f := range factors {
		if f.Has(d.x) {
			terms = append(terms, times(slices.Concat(factors[:i], []Expr{d.of(f)}, factors[i+1:])...))
		}
	}
	return plus(terms...)
}

// quotient uses (u/vⁿ)′ = (u′v − nuv′)/vⁿ⁺¹, so that the power does not double with each order.
func (d *differentiation) quotient(u, v Expr) Expr {
	if !v.Has(d.x) {
		return Div(d.of(u), v)
	}
	n := big.NewRat(1, 1)
	if k, ok := naturalExponent(v); ok && k.Sign() > 0 {
		v, n = v.Arg(0), k
	}
	over := times(Int(-1), Num(n), u, d.of(v))
	if u.Has(d.x) {
		over = plus(times(d.of(u), v), over)
	}
	return Div(over, raise(v, n.Add(n, big.NewRat(1, 1))))
}

// power uses (uⁿ)′ = nuⁿ⁻¹u′. Wherever uⁿ lacks a value, so does uⁿ⁻¹.
func (d *differentiation) power(e Expr) Expr {
	u, exponent := e.Arg(0), e.Arg(1)
	switch n, isNumber := arithmetic(exponent); {
	case exponent.Has(d.x):
		return d.refuse(exponent, "an exponent")
	case !isNumber:
		return times(exponent, Pow(u, Sub(exponent, Int(1))), d.of(u))
	case n.Sign() == 0:
		d.of(u) // which may refuse
		return times(Int(0), u)
	case u.Kind() == KindAbs && n.Cmp(big.NewRat(2, 1)) >= 0: // which has a derivative at 0, as |v| has not
		v := u.Arg(0)
		return times(Num(n), v, raise(u, new(big.Rat).Sub(n, big.NewRat(2, 1))), d.of(v))
	case u.Kind() == KindRoot && n.Cmp(big.NewRat(int64(u.Index()), 1)) > 0: // likewise
		k := big.NewRat(int64(u.Index()), 1)
		return times(Num(new(big.Rat).Quo(n, k)), raise(u, new(big.Rat).Sub(n, k)), d.of(u.Arg(0)))
	default:
		return times(Num(n), raise(u, new(big.Rat).Sub(n, big.NewRat(1, 1))), d.of(u))
	}
}

// overRange takes a sum term by term. For a product, it sums over the term that is
// differentiated, times those before it and those after it.
func (d *differentiation) overRange(e Expr) Expr {
	k, from, to, term := e.Name(), e.Arg(0), e.Arg(1), e.Arg(2)
	for _, bound := range []Expr{from, to} {
		if bound.Has(d.x) {
			return d.refuse(bound, "a bound")
		}
	}
	if terms, ok := d.writtenOut(e); ok && e.Kind() == KindSum {
		return d.of(Add(terms...))
	} else if ok {
		return d.of(Mul(terms...))
	} else if e.Kind() == KindSum {
		return Sum(k, from, to, d.of(term))
	}
	j := k + "'"
	for e.Has(j) {
		j += "'"
	}
	return Sum(j, from, to, times(
		Product(k, from, Sub(Var(j), Int(1)), term),
		d.of(term).Substitute(map[string]Expr{k: Var(j)}),
		Product(k, Add(Var(j), Int(1)), to, term),
	))
}

// writtenOut returns the terms of a short sum or product whose index stands in an exponent.
// Left as it is, the term x⁰ would get the derivative 0·x⁻¹, which has no value at 0.
func (d *differentiation) writtenOut(e Expr) (terms []Expr, ok bool) {
	from, hasFrom := arithmetic(e.Arg(0))
	to, hasTo := arithmetic(e.Arg(1))
	if !hasFrom || !hasTo || !from.IsInt() || !to.IsInt() || from.Cmp(to) > 0 || !slices.Contains(e.Arg(2).Integers(), e.Name()) {
		return nil, false
	}
	for k := from; k.Cmp(to) <= 0; k.Add(k, big.NewRat(1, 1)) {
		if d.written += e.Arg(2).node().size; d.written > mostWrittenOut {
			return nil, false
		}
		terms = append(terms, e.Arg(2).Substitute(map[string]Expr{e.Name(): Num(k)}))
	}
	return terms, true
}

// arithmetic returns the value of numbers that are added, subtracted and multiplied.
func arithmetic(e Expr) (*big.Rat, bool) {
	value, join := new(big.Rat), (*big.Rat).Add
	switch e.Kind() {
	case KindAdd, KindNamed:
	case KindNeg:
		join = (*big.Rat).Sub
	case KindMul:
		value, join = big.NewRat(1, 1), (*big.Rat).Mul
	default:
		return e.Rat()
	}
	for _, part := range e.meaning() {
		r, ok := arithmetic(part)
		if !ok || r.Num().BitLen()+value.Num().BitLen()+r.Denom().BitLen()+value.Denom().BitLen() > 1<<10 {
			return nil, false
		}
		join(value, value, r)
	}
	return value, true
}

// plus adds the terms that are not 0.
func plus(terms ...Expr) Expr {
	var kept []Expr
	for _, term := range terms {
		if term.Kind() == KindAdd {
			kept = append(kept, term.node().args...)
		} else if r, isNumber := term.Rat(); !isNumber || r.Sign() != 0 {
			kept = append(kept, term)
		}
	}
	return Add(kept...)
}

// times multiplies, with the numbers gathered in front. Beside 0 it keeps only the
// factors that may lack a value.
func times(factors ...Expr) Expr {
	c := big.NewRat(1, 1)
	var kept []Expr
	var take func(factors []Expr)
	take = func(factors []Expr) {
		for _, f := range factors {
			switch r, isNumber := f.Rat(); {
			case isNumber:
				c.Mul(c, r)
			case f.Kind() == KindNeg:
				c.Neg(c)
				take(f.node().args)
			case f.Kind() == KindMul:
				take(f.node().args)
			default:
				kept = append(kept, f)
			}
		}
	}
	if take(factors); c.Sign() == 0 {
		return Mul(append([]Expr{Int(0)}, slices.DeleteFunc(kept, alwaysDefined)...)...)
	}
	return Term(c, kept...)
}

// raise returns uⁿ. For n = 0 that is 1, so the caller answers for the domain of u.
func raise(u Expr, n *big.Rat) Expr {
	switch {
	case n.Sign() == 0:
		return Int(1)
	case n.Cmp(big.NewRat(1, 1)) == 0:
		return u
	}
	return Pow(u, Num(n))
}

// naturalExponent returns n, if e is a power whose exponent is a whole number n ≥ 0.
func naturalExponent(e Expr) (*big.Rat, bool) {
	n, isNumber := arithmetic(e.Arg(1))
	return n, e.Kind() == KindPow && isNumber && n.IsInt() && n.Sign() >= 0
}

// alwaysDefined reports whether e, by its form alone, has a value for all real
// values of its variables.
func alwaysDefined(e Expr) bool {
	for part := range e.All() {
		defined := false
		switch part.Kind() {
		case KindNumber, KindVariable, KindNamed, KindAdd, KindNeg, KindMul, KindAbs:
			defined = true
		case KindDiv:
			r, isNumber := part.Arg(1).Rat()
			defined = isNumber && r.Sign() != 0
		case KindPow:
			_, defined = naturalExponent(part)
		case KindRoot:
			r, isNumber := part.Arg(0).Rat()
			defined = part.Index()%2 == 1 || isNumber && r.Sign() >= 0
		}
		if !defined {
			return false
		}
	}
	return true
}
