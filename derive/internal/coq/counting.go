package coq

// The normal forms of sums, products, factorials and binomial coefficients.

import (
	"fmt"
	"math/big"

	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxShift is how far apart the kernel lets two factorials be that share an atom.
const maxShift = 30

func (g *goal) overRange(r *trace.Reading) form {
	kind, term := rangeOf(r.Expr), termFunction(r.Expr)
	gap := r.Parts[1].Value.Sub(r.Parts[0].Value)
	gap = gap.WithNum(g.Reduce(gap.Num()))
	span, isFixed := gap.Num().Rat()
	isFixed = isFixed && len(gap.Den()) == 0
	if v, ok := atomOf(r); ok && !isFixed {
		return g.alike(r, v, fmt.Sprintf("(fun from to => %s from to %s)", kind.name, term))
	}
	from, to := g.read(r.Parts[0]), g.read(r.Parts[1])
	if !isFixed { // it is a product that has no terms
		law := call("range_empty", kind.operation, kind.empty, term, g.isBelow(to, from))
		return g.equalTo(law, g.number(1))
	}
	if span.Cmp(big.NewRat(maxSummands, 1)) > 0 {
		giveUp(errLarge)
	} else if !span.IsInt() || len(r.Parts) == 2 {
		giveUp(errForm)
	}
	first, count := from, g.whole(span.Num())
	if p, ok := from.value.Poly(); ok && p.IsConst() {
		first = g.polynomial(p)
	}
	law := call("written_out", kind.operation, kind.empty, term, "("+numeral(span.Num())+")", g.equal(from, first), g.equal(g.minus(to, from), count))
	return g.equalTo(law, g.gathered(r.Expr.Kind(), 2, len(r.Parts), func(i int) form { return g.read(r.Parts[i]) }))
}

// isBelow proves a < b for two integers.
func (g *goal) isBelow(a, b form) string {
	gap := g.minus(a, b)
	return g.conclude(gap, expr.Less, g.negated(g.positive(gap.value.Num().Neg())))
}

func (g *goal) counting(r *trace.Reading) form {
	v, isAtom := atomOf(r)
	if isAtom && (g.atoms[v].Kind == kernel.Binomial || g.atoms[v].Kind == kernel.Factorial && g.atoms[v].Args == nil) {
		return g.alike(r, v, "binom")
	}
	n := g.read(r.Parts[0])
	if r.Expr.Kind() == expr.KindFactorial {
		return g.factorial(n)
	}
	k := g.read(r.Parts[1])
	if _, below0 := g.bounded(k.value.Num().Neg().Sub(multi.Int(1))); below0 {
		return g.equalTo(call("binom_outside", "(n := "+operand(r.Expr.Arg(0))+")", call("or_introl", g.isBelow(k, g.number(0)))), g.number(0))
	} else if r.Value.Num().IsZero() {
		return g.equalTo(call("binom_outside", call("or_intror", g.isBelow(n, k))), g.number(0))
	}
	// This is how the prelude defines it.
	f := g.times(g.times(g.factorial(n), g.inverseFactorial(k)), g.inverseFactorial(g.minus(n, k)))
	return g.formOf(f.value, fmt.Sprintf("(%s : form env %s)", f.text, operand(r.Expr)))
}

// asPolynomial proves that function has the same value at f as at its polynomial, of which
// it has the form then.
func (g *goal) asPolynomial(function string, f form, then func(multi.Poly) form) form {
	p := f.value.Num()
	return g.equalTo(call("f_equal", function, g.equal(f, g.polynomial(p))), then(p))
}

func (g *goal) factorial(n form) form { return g.asPolynomial("factorial", n, g.factorialOf) }

// factorialOf moves p one step at a time, until it is the argument of an atom.
func (g *goal) factorialOf(p multi.Poly) form {
	if n, ok := p.Rat(); ok {
		if !n.IsInt() || n.Sign() < 0 || n.Cmp(big.NewRat(maxSummands, 1)) > 0 {
			giveUp(errLarge)
		}
		law := call("factorial_number", n.RatString(), g.equal(g.polynomial(p), g.whole(n.Num())))
		return g.equalTo(law, g.whole(new(big.Int).MulRange(1, n.Num().Int64())))
	}
	v := g.find(func(a kernel.Atom) bool {
		if a.Kind != kernel.Factorial || a.Args == nil {
			return false
		}
		gap, ok := p.Sub(a.Args[0]).Rat()
		return ok && gap.IsInt() && gap.Num().CmpAbs(big.NewInt(maxShift)) <= 0
	})
	law := func(name string, m multi.Poly) string {
		return call(name, g.integer(m), g.concludeSign(g.polynomial(m), expr.GreaterEqual, g.notNegative(m)), g.successor(m))
	}
	switch one := multi.Int(1); signOf(p.Sub(g.atoms[v].Args[0])) {
	case 1:
		return g.equalTo(law("factorial_down", p.Sub(one)), g.times(g.factorialOf(p.Sub(one)), g.polynomial(p)))
	case -1:
		return g.equalTo(law("factorial_up", p), g.times(g.factorialOf(p.Add(one)), g.inverse(g.polynomial(p.Add(one)))))
	}
	return g.atom(v)
}

// successor proves that the polynomial after m is m + 1.
func (g *goal) successor(m multi.Poly) string {
	return g.equal(g.polynomial(m.Add(multi.Int(1))), g.plus(g.polynomial(m), g.number(1)))
}

// inverseFactorial raises k until it is known not to be negative.
func (g *goal) inverseFactorial(k form) form {
	var of func(p multi.Poly, left int) form
	of = func(p multi.Poly, left int) form {
		if l, ok := g.bounded(p); ok {
			law := call("inverse_factorial_natural", g.concludeSign(g.polynomial(p), expr.GreaterEqual, l()))
			return g.equalTo(law, g.inverse(g.factorialOf(p)))
		} else if left == 0 {
			giveUp(errForm)
		}
		next := p.Add(multi.Int(1))
		return g.equalTo(call("inverse_factorial_up", g.integer(p), g.successor(p)), g.times(g.polynomial(next), of(next, left-1)))
	}
	return g.asPolynomial("inverse_factorial", k, func(p multi.Poly) form { return of(p, maxShift) })
}
