package coq

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A form is a Coq term that shows some formula to equal a fraction, with the fraction that
// Coq computes. Which formula it is, Coq reads off the term.
type form struct {
	text  string
	value multi.Frac
}

func sameDenominator(f, h multi.Frac) bool {
	a, b := f.Den(), h.Den()
	return len(a) == len(b) && !slices.ContainsFunc(a, func(d multi.Factor) bool {
		return !slices.ContainsFunc(b, func(e multi.Factor) bool { return d.Power == e.Power && d.Poly.Equal(e.Poly) })
	})
}

func sameFraction(f, h multi.Frac) bool { return f.Num().Equal(h.Num()) && sameDenominator(f, h) }

// formOf returns a form with its numerator reduced. A fraction of package multi drops its
// denominator when it is 0, so the form does so too if its operands had one.
func (g *goal) formOf(value multi.Frac, text string, operands ...form) form {
	p := value.Num()
	g.stepping(p)
	if reduced := g.Reduce(p); !reduced.Equal(p) {
		value, text = value.WithNum(reduced), call("lowered", g.rulesFor(p), text)
	}
	if value.Num().IsZero() && slices.ContainsFunc(operands, func(f form) bool { return len(f.value.Den()) > 0 }) {
		text = call("restated []", text, g.written(multi.Poly{}), "[] computed")
	}
	if len(text) > longestInline {
		text = g.pose("f", text)
	}
	return form{text, value}
}

func (g *goal) number(n int64) form { return g.whole(big.NewInt(n)) }

func (g *goal) whole(n *big.Int) form {
	text := numeral(n)
	if n.Sign() < 0 {
		text = "(" + text + ")"
	}
	return form{call("number env", text), multi.Const(new(big.Rat).SetInt(n)).Frac()}
}

func (g *goal) atom(v multi.Var) form {
	g.inEnv[v] = true
	return form{g.pose("a", fmt.Sprintf("(atom env %d : form env %s)", v+1, operand(g.atoms[v].Expr))), v.Poly().Frac()}
}

func (g *goal) plus(a, b form) form {
	g.multiplying(a.value.Num(), multi.Product(b.value.Den()))
	g.multiplying(b.value.Num(), multi.Product(a.value.Den()))
	return g.formOf(a.value.Add(b.value), call("plus", a.text, b.text), a, b)
}

func (g *goal) minus(a, b form) form {
	return g.formOf(a.value.Sub(b.value), call("minus", a.text, b.text), a, b)
}

func (g *goal) times(a, b form) form {
	g.multiplying(a.value.Num(), b.value.Num())
	return g.formOf(a.value.Mul(b.value), call("times", a.text, b.text), a, b)
}

func (g *goal) opposite(a form) form { return g.formOf(a.value.Neg(), call("opposite", a.text)) }

func (g *goal) raised(a form, n int) form {
	value, _ := a.value.Pow(n)
	g.raising(a.value.Num(), value.Num(), n)
	return g.formOf(value, call("raised", a.text, fmt.Sprint(n)), a)
}

// divided divides by a positive numeral.
func (g *goal) divided(a form, n *big.Int) form {
	return g.formOf(a.value.Mul(multi.Const(new(big.Rat).SetFrac(big.NewInt(1), n)).Frac()), call("divided", a.text, numeral(n)))
}

func (g *goal) inverse(a form) form {
	proof := g.isNot0(a)
	value, _ := a.value.Pow(-1)
	return g.withDenominator(call("inverse", a.text, proof), "[]", value)
}

// equalTo returns the form of a formula that a proof shows to equal that of f.
func (g *goal) equalTo(proof string, f form) form {
	return g.formOf(f.value, call("equal_to", proof, f.text))
}

// equal proves that two formulas are equal, by their forms.
func (g *goal) equal(a, b form) string {
	return call("same_form", g.rulesToZero(a.value.Sub(b.value).Num()), a.text, b.text, "computed")
}

// restated writes f as another fraction of the same value.
func (g *goal) restated(f form, value multi.Frac) form {
	if sameFraction(f.value, value) {
		return f
	}
	return g.withDenominator(f.text, g.rulesToZero(f.value.Sub(value).Num()), value)
}

func (g *goal) withDenominator(text, rules string, value multi.Frac) form {
	var lemmas []string
	for _, d := range value.Den() {
		l := g.pose("l", g.nonzero(d.Poly, g.nonzeros()).text)
		lemmas = append(lemmas, slices.Repeat([]string{l}, small(big.NewInt(int64(d.Power))))...)
	}
	return g.formOf(value, call("restated", rules, text, g.written(value.Num()), "["+strings.Join(lemmas, "; ")+"]", "computed"))
}

// arithmetic returns the form of e from those of its arguments, unless e is made in another way.
func (g *goal) arithmetic(e expr.Expr, part func(i int) form) (f form, ok bool) {
	switch e.Kind() {
	case expr.KindNumber:
		r, _ := e.Rat()
		if f = g.whole(r.Num()); !r.IsInt() {
			f = g.divided(f, r.Denom())
		}
	case expr.KindNamed:
		f = part(0)
	case expr.KindNeg:
		f = g.opposite(part(0))
	case expr.KindAdd, expr.KindMul:
		f = g.gathered(e.Kind(), 0, len(e.Args()), part)
	case expr.KindDiv:
		if r, _ := e.Arg(1).Rat(); e.Arg(1).Kind() == expr.KindNumber && r.IsInt() && r.Sign() > 0 {
			return g.divided(part(0), r.Num()), true
		}
		f = g.times(part(0), g.inverse(part(1)))
	case expr.KindPow:
		n, ok := natural(e.Arg(1))
		if !ok {
			return f, false
		}
		f = g.raised(part(0), n)
	default:
		return f, false
	}
	return f, true
}

// gathered adds or multiplies the parts from one up to another, from the left.
func (g *goal) gathered(kind expr.Kind, from, end int, part func(i int) form) form {
	f := part(from)
	for i := from + 1; i < end; i++ {
		if operations[kind] == "plus" {
			f = g.plus(f, part(i))
		} else {
			f = g.times(f, part(i))
		}
	}
	return f
}

// polynomial returns the form of p as the kernel writes it in its atoms.
func (g *goal) polynomial(p multi.Poly) form {
	if p.Len() > maxTerms/4 {
		giveUp(errLarge)
	}
	vars := p.Vars()
	var of func(e expr.Expr) form
	of = func(e expr.Expr) form {
		if i := slices.IndexFunc(vars, func(v multi.Var) bool { return g.atoms[v].Expr.Equal(e) }); i >= 0 {
			return g.atom(vars[i])
		}
		f, _ := g.arithmetic(e, func(i int) form { return of(e.Arg(i)) })
		return f
	}
	return of(g.Expr(p))
}

// fraction returns the form of some formula whose value is f.
func (g *goal) fraction(f multi.Frac) form {
	out := g.polynomial(f.Num())
	for _, d := range f.Den() {
		out = g.times(out, g.raised(g.inverse(g.polynomial(d.Poly)), d.Power))
	}
	return g.restated(out, f)
}

// read returns the form of a formula, with the fraction that the kernel gave it.
func (g *goal) read(r *trace.Reading) form {
	f, seen := g.forms[r]
	if !seen {
		defer g.before(r.Notes)()
		if f, seen = g.arithmetic(r.Expr, func(i int) form { return g.read(r.Parts[i]) }); !seen {
			f = g.byLaws(r)
		}
		f = g.restated(f, r.Value)
		g.forms[r] = f
	}
	return f
}

func (g *goal) byLaws(r *trace.Reading) form {
	switch r.Expr.Kind() {
	case expr.KindVariable:
		return g.variable(r)
	case expr.KindRoot:
		return g.root(g.read(r.Parts[0]), r.Expr.Index())
	case expr.KindAbs:
		return g.absolute(r)
	case expr.KindPow:
		return g.power(r)
	case expr.KindSum, expr.KindProduct:
		return g.overRange(r)
	case expr.KindFactorial, expr.KindBinomial:
		return g.counting(r)
	}
	panic(obstacle{errNotation})
}

// atomOf returns the atom that is the whole value of r, if there is one.
func atomOf(r *trace.Reading) (multi.Var, bool) {
	if p, ok := r.Value.Poly(); ok && len(p.Vars()) == 1 && p.Equal(p.Vars()[0].Poly()) {
		return p.Vars()[0], true
	}
	return 0, false
}

// variable returns an atom, or else the value that an assumption gives to the variable.
func (g *goal) variable(r *trace.Reading) form {
	if v, ok := atomOf(r); ok && g.atoms[v].Expr.Equal(r.Expr) {
		return g.atom(v)
	}
	for _, value := range g.opening.Claim.Parts {
		bound := expr.Relation{Left: r.Expr, Op: expr.Equal, Right: value.Expr}
		if sameFraction(value.Value, r.Value) && slices.ContainsFunc(g.Claim().Assume, bound.Equal) {
			return g.equalTo(g.need(holds(bound)), g.read(value))
		}
	}
	panic(obstacle{errForm})
}

// arguments returns the forms of the first two arguments of an atom's own formula.
func (g *goal) arguments(v multi.Var) (first, second form) {
	switch a := g.atoms[v]; {
	case a.Kind == kernel.Power:
		return g.polynomial(a.Base), g.polynomial(a.Exponent)
	case a.Kind == kernel.Binomial && a.Args != nil:
		return g.polynomial(a.Args[0]), g.polynomial(a.Args[1])
	}
	for _, r := range g.opening.Readings {
		if w, ok := atomOf(r); ok && w == v && match(r.Expr.Unfold(), g.atoms[v].Expr, nil, nil) {
			return g.read(r.Parts[0]), g.read(r.Parts[1])
		}
	}
	panic(obstacle{errForm})
}

// alike returns the atom v for a formula that differs from it only in how two arguments are written.
func (g *goal) alike(r *trace.Reading, v multi.Var, function string) form {
	if match(r.Expr.Unfold(), g.atoms[v].Expr, nil, nil) {
		return g.atom(v)
	}
	first, second := g.arguments(v)
	return g.equalTo(call("f_equal2", function, g.equal(g.read(r.Parts[0]), first), g.equal(g.read(r.Parts[1]), second)), g.atom(v))
}
