package coq

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Coq computes on binary numerals made of constructors, thousands of times
// slower than a machine. These limits keep a lemma to seconds.
const (
	maxTerms       = 1500 // of any polynomial on the way, and of a sum written out
	maxExponent    = 1000
	maxBits        = 4000 // of a coefficient
	maxDivisorBits = 3000 // of all constant divisors together, which field multiplies
	maxNodes       = 8000
)

var (
	errLarge    = errors.New("it is too large for Coq to check in reasonable time")
	errExponent = errors.New("it has a symbolic exponent or bound")
	errCounting = errors.New("it has a factorial or a binomial coefficient of a variable")
	errNotation = errors.New("it uses notation that has no value")
)

// How tightly Coq's notations bind.
const (
	sums = iota
	products
	powers
	atoms
)

// A term is a formula translated. In the certificate its roots, absolute values
// and inverses of anything but a constant are variables, so its value is a polynomial.
type term struct {
	real     string // as stated: a / d
	abstract string // in the certificate: a * inv1
	binding  int
	value    multi.Poly
}

func atom(text string, value multi.Poly) term { return term{text, text, atoms, value} }

func (t term) at(binding int) term {
	if t.binding < binding {
		return term{"(" + t.real + ")", "(" + t.abstract + ")", atoms, t.value}
	}
	return t
}

func binary(a term, op string, b term, binding int, value multi.Poly) term {
	a, b = a.at(binding), b.at(binding+1)
	return term{a.real + op + b.real, a.abstract + op + b.abstract, binding, value}
}

// A translator holds the variables of one lemma, numbered by their place.
type translator struct {
	symbols     []symbol
	divisorBits int
	nodes       int
	err         error // the first; after it the terms mean nothing
}

func (t *translator) fail(err error) term {
	if t.err == nil {
		t.err = err
	}
	return atom("0", multi.Poly{})
}

func (t *translator) term(e expr.Expr) term {
	if t.nodes++; t.nodes > maxNodes || t.err != nil {
		return t.fail(errLarge)
	}
	out := t.translate(e)
	if tooLarge(out.value) || t.divisorBits > maxDivisorBits {
		return t.fail(errLarge)
	}
	return out
}

func tooLarge(p multi.Poly) bool {
	if p.Err() != nil || p.Len() > maxTerms {
		return true
	}
	c, _ := p.Lead().Primitive()
	return c.Num().BitLen() > maxBits
}

func (t *translator) translate(e expr.Expr) term {
	if tree.IsCounting(e) && len(e.Variables()) > 0 {
		return t.fail(errCounting)
	}
	switch e.Kind() {
	case expr.KindNumber:
		r, _ := e.Rat()
		return t.number(r)
	case expr.KindVariable:
		return t.variable(identifier(e.Name()))
	case expr.KindNamed:
		return t.term(e.Arg(0))
	case expr.KindNeg:
		a := t.term(e.Arg(0)).at(powers)
		return term{"- " + a.real, "- " + a.abstract, sums, a.value.Neg()}
	case expr.KindAdd, expr.KindMul:
		return t.fold(e.Kind(), e.Args())
	case expr.KindDiv:
		return t.divide(t.term(e.Arg(0)), t.term(e.Arg(1)))
	case expr.KindPow:
		return t.power(e.Arg(0), e.Arg(1))
	case expr.KindRoot:
		return t.root(e.Arg(0), e.Index())
	case expr.KindAbs:
		return t.abs(t.term(e.Arg(0)))
	case expr.KindFactorial:
		return t.term(t.falling(e.Arg(0), e.Arg(0)))
	case expr.KindBinomial:
		if t.constant(e.Arg(1)).Sign() < 0 && t.constant(e.Arg(0)).Sign() >= 0 {
			return t.term(expr.Int(0))
		}
		return t.term(expr.Div(t.falling(e.Arg(0), e.Arg(1)), t.falling(e.Arg(1), e.Arg(1))))
	case expr.KindSum, expr.KindProduct:
		from, to := t.constant(e.Arg(0)), t.constant(e.Arg(1))
		if !from.IsInt() || !to.IsInt() {
			return t.fail(errExponent)
		}
		var terms []expr.Expr
		for k := from.Num().Int64(); k <= to.Num().Int64(); k++ {
			terms = append(terms, tree.TermAt(e, expr.Int(k)))
		}
		return t.term(tree.Combined(e, terms))
	}
	return t.fail(errNotation)
}

// falling returns n(n − 1)(n − 2)… with so many factors. Both must be natural numbers.
func (t *translator) falling(n, count expr.Expr) expr.Expr {
	top, length := t.constant(n), t.constant(count)
	if !top.IsInt() || !length.IsInt() || top.Sign() < 0 || length.Sign() < 0 {
		t.fail(errNotation)
		return expr.Int(1)
	}
	var factors []expr.Expr
	for i := range length.Num().Int64() {
		factors = append(factors, expr.Int(top.Num().Int64()-i))
	}
	return expr.Mul(factors...)
}

func (t *translator) number(r *big.Rat) term {
	whole := func(n *big.Int) term {
		out := atom(n.String(), multi.Const(new(big.Rat).SetInt(n)))
		if n.Sign() < 0 {
			out.binding = sums
		}
		return out
	}
	if r.IsInt() {
		return whole(r.Num())
	}
	return t.divide(whole(r.Num()), whole(r.Denom()))
}

// constant returns the value of an exponent or a bound, which is small.
func (t *translator) constant(e expr.Expr) *big.Rat {
	var inner translator
	r, ok := inner.term(e).value.Rat()
	switch {
	case !ok || inner.err != nil:
		t.fail(errExponent)
	case r.Num().CmpAbs(big.NewInt(maxExponent)) > 0 || r.Denom().Cmp(big.NewInt(maxExponent)) > 0:
		t.fail(errLarge)
	default:
		return r
	}
	return new(big.Rat)
}

func (t *translator) fold(kind expr.Kind, args []expr.Expr) term {
	all := t.term(args[0])
	if args[0].Kind() == expr.KindNeg && kind == expr.KindMul {
		all = all.at(atoms)
	}
	for _, a := range args[1:] {
		switch {
		case tooLarge(all.value):
			return t.fail(errLarge)
		case kind == expr.KindMul:
			next := t.term(a)
			all = binary(all, " * ", next, products, all.value.Mul(next.value))
		case a.Kind() == expr.KindNeg:
			next := t.term(a.Arg(0))
			all = binary(all, " - ", next, sums, all.value.Sub(next.value))
		default:
			next := t.term(a)
			all = binary(all, " + ", next, sums, all.value.Add(next.value))
		}
	}
	return all
}

func (t *translator) divide(a, d term) term {
	if r, ok := d.value.Rat(); ok && r.Sign() != 0 && isProductOfNumerals(d.real) {
		t.divisorBits += r.Num().BitLen()
		return binary(a, " / ", d, products, a.value.Scale(r.Inv(r)))
	}
	inverse := t.inverse(d)
	out := binary(a, " * ", inverse, products, a.value.Mul(inverse.value))
	out.real = binary(a, " / ", d, products, out.value).real
	return out
}

// isProductOfNumerals reports whether field sees by itself that a divisor is not 0.
func isProductOfNumerals(text string) bool {
	numerals := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("*^() ", r) })
	return !slices.ContainsFunc(numerals, func(s string) bool { return s == "0" || strings.Trim(s, "0123456789") != "" })
}

func (t *translator) power(base, exponent expr.Expr) term {
	r := t.constant(exponent)
	if !r.IsInt() {
		base = expr.Root(base, int(r.Denom().Int64()))
	}
	n := int(r.Num().Int64())
	if n < 0 {
		return t.divide(t.number(big.NewRat(1, 1)), t.raise(t.term(base), -n))
	}
	before := t.divisorBits
	b := t.term(base)
	t.divisorBits += (t.divisorBits - before) * max(n-1, 0)
	return t.raise(b, n)
}

func (t *translator) raise(base term, n int) term {
	base = base.at(atoms)
	suffix := fmt.Sprintf(" ^ %d", n)
	return term{base.real + suffix, base.abstract + suffix, powers, base.value.Pow(n)}
}

// polynomial writes a value.
func (t *translator) polynomial(p multi.Poly) string {
	var terms []string
	for _, monomial := range p.Terms() {
		c, _ := monomial.Primitive()
		text := t.number(c).at(products).abstract
		for _, v := range monomial.Vars() {
			text += fmt.Sprintf(" * %s ^ %d", t.symbols[v].name, monomial.Degree(v))
		}
		terms = append(terms, strings.TrimSuffix(strings.ReplaceAll(strings.TrimPrefix(text, "1 * "), " ^ 1 ", " "), " ^ 1"))
	}
	return strings.Join(terms, " + ")
}
