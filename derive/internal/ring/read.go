package ring

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Limits on one formula. Those of package multi hold too.
const (
	maxWrittenOut = 5000    // terms of one sum; a longer one is an atom
	maxSummands   = 100_000 // in all
	maxAtoms      = 2000
	maxRadicals   = 1000      // as they are written
	maxProducts   = 5_000_000 // of terms, in all
	maxRootIndex  = 1000
)

// Read returns e as a fraction, which need not be in lowest terms.
func (r *Ring) Read(e expr.Expr) multi.Frac { return (&reader{Ring: r}).read(e) }

type reader struct {
	*Ring
	summands, radicals, products int
}

func (r *reader) read(e expr.Expr) multi.Frac {
	if r.err != nil {
		return one
	}
	f := r.node(e)
	if large := f.Num().Err(); large != nil {
		r.Fail(e.Errorf(expr.ErrLimit, "%v", large))
	} else if len(r.atoms) > maxAtoms {
		r.Fail(e.Errorf(expr.ErrLimit, "the letters, radicals and powers are past the limit of %d", maxAtoms))
	}
	return f
}

func (r *reader) node(e expr.Expr) multi.Frac {
	switch e.Kind() {
	case expr.KindNumber:
		value, _ := e.Rat()
		return multi.Const(value).Frac()
	case expr.KindVariable:
		return r.Letter(e.Name()).Poly().Frac()
	case expr.KindNamed:
		return r.read(e.Arg(0))
	case expr.KindNeg:
		return r.read(e.Arg(0)).Neg()
	case expr.KindAdd:
		return r.fold(e.Args(), multi.Frac.Add)
	case expr.KindMul:
		return r.fold(e.Args(), func(f, g multi.Frac) multi.Frac {
			if r.products += f.Num().Len() * g.Num().Len(); r.products > maxProducts {
				r.Fail(e.Errorf(expr.ErrLimit, "multiplying out is past the limit of %d products of terms", maxProducts))
				return one
			}
			return f.Mul(g)
		})
	case expr.KindDiv:
		return r.Reduce(r.read(e.Arg(0)).Mul(r.raised(e.Arg(1), -1)))
	case expr.KindPow:
		return r.power(e)
	case expr.KindSum:
		return r.overRange(e, "sum", expr.Int(0), multi.Frac.Add)
	case expr.KindProduct:
		return r.overRange(e, "product", expr.Int(1), multi.Frac.Mul)
	case expr.KindFactorial, expr.KindBinomial:
		return r.counting(e)
	case expr.KindSymbol:
		r.Fail(e.Errorf(expr.ErrUnsupported, "%s is only notation, and has no value", e))
		return one
	}
	if r.radicals++; r.radicals > maxRadicals {
		r.Fail(e.Errorf(expr.ErrLimit, "the radicals are past the limit of %d", maxRadicals))
	}
	if r.Opaque {
		return r.Whole(e.Unfold()).Frac()
	} else if e.Kind() == expr.KindAbs {
		return r.abs(e, r.read(e.Arg(0)))
	}
	return r.root(e, r.read(e.Arg(0)), e.Index())
}

// fold combines formulas by halves, so that the cost is not quadratic.
func (r *reader) fold(es []expr.Expr, combine func(f, g multi.Frac) multi.Frac) multi.Frac {
	if len(es) == 1 {
		return r.read(es[0])
	}
	f, g := r.fold(es[:len(es)/2], combine), r.fold(es[len(es)/2:], combine)
	if len(es) > 8 && r.Err() != nil {
		return one
	}
	return r.Reduce(combine(f, g))
}

// raised returns e^n. It goes into products and powers, so that a denominator
// stays in the factors that it was typed in.
func (r *reader) raised(e expr.Expr, n int) multi.Frac {
	if n < 0 && e.Kind() == expr.KindMul {
		product := one
		for _, factor := range e.Args() {
			product = product.Mul(r.raised(factor, n))
		}
		return r.Reduce(product)
	}
	if k, ok := e.Arg(1).Rat(); n == -1 && e.Kind() == expr.KindPow && ok && k.IsInt() && k.Sign() > 0 && k.Num().BitLen() < 30 {
		return r.raised(e.Arg(0), -int(k.Num().Int64()))
	}
	return r.whole(e, r.read(e), n)
}

// whole returns f^n, where f was read from e.
func (r *Ring) whole(e expr.Expr, f multi.Frac, n int) multi.Frac {
	f, ok := f.Pow(n)
	if !ok {
		r.Fail(e.Errorf(poly.ErrDivisionByZero, "division by zero"))
		return one
	}
	return r.Reduce(f)
}

func (r *reader) power(e expr.Expr) multi.Frac {
	exponent := r.Lowest(r.read(e.Arg(1)))
	k, isNumber := Rational(exponent)
	switch {
	case isNumber && (k.Num().BitLen() > 30 || k.Denom().Cmp(big.NewInt(maxRootIndex)) > 0):
		r.Fail(e.Arg(1).Errorf(expr.ErrLimit, "the exponent is past the limit of %d, or its denominator past %d", 1<<30, maxRootIndex))
		return one
	case isNumber && k.IsInt():
		return r.raised(e.Arg(0), int(k.Num().Int64()))
	case r.Opaque:
	case isNumber:
		return r.whole(e.Arg(0), r.root(e, r.read(e.Arg(0)), int(k.Denom().Int64())), int(k.Num().Int64()))
	default:
		if n, ok := exponent.Poly(); ok && n.IsIntegral() && r.HasOnlyLetters(n) {
			if base := r.Lowest(r.read(e.Arg(0))); !base.Num().IsZero() {
				return r.symbolic(e, base, n)
			}
		}
	}
	return r.Whole(e.Unfold()).Frac()
}

// overRange writes a short sum or product out, and makes an atom of any other.
func (r *reader) overRange(e expr.Expr, noun string, empty expr.Expr, combine func(f, g multi.Frac) multi.Frac) multi.Frac {
	from := r.read(e.Arg(0))
	span, known := Rational(r.read(e.Arg(1)).Sub(from))
	if first, isNumber := Rational(from); isNumber && !first.IsInt() || known && !span.IsInt() {
		r.Fail(e.Errorf(poly.ErrNotPolynomial, "the bound of a %s is not an integer", noun))
	}
	if r.err != nil || !known || span.Cmp(big.NewRat(maxWrittenOut, 1)) >= 0 {
		return r.Whole(e.Unfold()).Frac()
	}
	terms := []expr.Expr{empty}
	for j := int64(0); span.Sign() >= 0 && j <= span.Num().Int64(); j++ {
		terms = append(terms, e.Arg(2).Substitute(map[string]expr.Expr{e.Name(): expr.Add(e.Arg(0), expr.Int(j))}))
	}
	if r.summands += len(terms); r.summands > maxSummands {
		r.Fail(e.Errorf(expr.ErrLimit, "the %ss are past the limit of %d terms", noun, maxSummands))
	}
	return r.fold(terms, combine)
}

// Rational returns the value of f, if it is a rational number.
func Rational(f multi.Frac) (*big.Rat, bool) {
	value, ok := f.Num().Rat()
	return value, ok && len(f.Den()) == 0
}

// Reduce returns f with each radical of its numerator below its index, and so for
// those that are factors of its denominator.
func (r *Ring) Reduce(f multi.Frac) multi.Frac {
	if !slices.ContainsFunc(r.atoms, func(a atom) bool { return a.index > 0 }) {
		return f
	}
	for _, d := range f.Den() {
		if a := r.atoms[d.Poly.Vars()[0]]; d.Poly.Len() == 1 && a.index > 0 && d.Power >= a.index {
			rest := slices.DeleteFunc(f.Den(), func(other multi.Factor) bool { return other.Poly.Equal(d.Poly) })
			return r.Reduce(Over(f.Num(), append(rest, multi.Factor{Poly: r.reduced(d.Poly.Pow(d.Power)), Power: 1})))
		}
	}
	return f.WithNum(r.reduced(f.Num()))
}

func (r *Ring) reduced(p multi.Poly) multi.Poly {
	for i, a := range slices.Backward(r.atoms) {
		if v := multi.Var(i); a.index > 0 && p.Degree(v) >= a.index {
			var terms []multi.Poly
			for _, part := range p.In(v) {
				terms = append(terms, part.Coeff.Mul(a.raised.Pow(part.Power/a.index)).Mul(v.Poly().Pow(part.Power%a.index)))
			}
			p = multi.Sum(terms...)
		}
	}
	return p
}

// Over returns a numerator over a product of factors, none of which is 0.
func Over(num multi.Poly, den []multi.Factor) multi.Frac {
	f := num.Frac()
	for _, d := range den {
		inverse, _ := d.Poly.Frac().Pow(-d.Power)
		f = f.Mul(inverse)
	}
	return f
}
