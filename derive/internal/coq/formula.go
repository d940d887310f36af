package coq

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// How tightly Coq's notations bind.
const (
	sums = iota
	products
	powers
	calls
	atoms
)

// A term is a formula in Coq's notation.
type term struct {
	text    string
	binding int
}

func (t term) at(binding int) string {
	if t.binding < binding {
		return "(" + t.text + ")"
	}
	return t.text
}

// formula returns e as it stands alone, and operand as it follows the name of a function.
func formula(e expr.Expr) string { return termOf(e).text }
func operand(e expr.Expr) string { return termOf(e).at(atoms) }

// function returns e as a function of one of its variables.
func function(variable string, e expr.Expr) string { return lambda(variable, formula(e)) }

func lambda(variable, body string) string {
	return fmt.Sprintf("(fun %s : R => %s)", identifier(variable), body)
}

// call applies a function. It puts brackets around the whole, so calls can be nested.
func call(name string, arguments ...string) string {
	if len(arguments) == 0 {
		return name
	}
	return "(" + name + " " + strings.Join(arguments, " ") + ")"
}

func applied(name string, arguments ...string) term {
	return term{name + " " + strings.Join(arguments, " "), calls}
}

func termOf(e expr.Expr) term {
	switch e.Kind() {
	case expr.KindNumber:
		r, _ := e.Rat()
		if !r.IsInt() {
			return term{numeral(r.Num()) + " / " + numeral(r.Denom()), products}
		}
		return term{numeral(r.Num()), atoms}
	case expr.KindVariable:
		return term{identifier(e.Name()), atoms}
	case expr.KindNamed:
		return termOf(e.Arg(0))
	case expr.KindNeg:
		return negation(termOf(e.Arg(0)))
	case expr.KindAdd:
		return sumOf(e.Args())
	case expr.KindMul:
		factors := []string{termOf(e.Arg(0)).at(products)}
		for _, factor := range e.Args()[1:] {
			factors = append(factors, termOf(factor).at(powers))
		}
		return term{strings.Join(factors, " * "), products}
	case expr.KindDiv:
		return term{termOf(e.Arg(0)).at(products) + " / " + termOf(e.Arg(1)).at(powers), products}
	case expr.KindPow:
		return powerOf(e.Arg(0), e.Arg(1))
	case expr.KindRoot:
		return rootOf(e.Arg(0), e.Index())
	case expr.KindAbs:
		return applied("Rabs", operand(e.Arg(0)))
	case expr.KindFactorial:
		return applied("factorial", operand(e.Arg(0)))
	case expr.KindBinomial:
		return applied("binom", operand(e.Arg(0)), operand(e.Arg(1)))
	case expr.KindSum, expr.KindProduct:
		return applied(rangeOf(e).name, operand(e.Arg(0)), operand(e.Arg(1)), function(e.Name(), e.Arg(2)))
	}
	panic(obstacle{errNotation})
}

// operations has the word by which the prelude's lemmas name the operation of a formula.
var operations = map[expr.Kind]string{expr.KindAdd: "plus", expr.KindSum: "plus", expr.KindMul: "times", expr.KindProduct: "times"}

// A rangeKind is how the prelude gathers the terms of a sum or of a product.
type rangeKind struct{ name, operation, empty string }

func rangeOf(e expr.Expr) rangeKind {
	if e.Kind() == expr.KindProduct {
		return rangeKind{"prod", "Rmult", "1"}
	}
	return rangeKind{"sum", "Rplus", "0"}
}

func numeral(n *big.Int) string {
	if n.BitLen() > maxBits {
		giveUp(errLarge)
	}
	return n.String()
}

// negation keeps the sign apart from a leading digit, unless the two are a negative numeral.
func negation(t term) term {
	switch isDigit := t.text[0] >= '0' && t.text[0] <= '9'; {
	case isDigit && t.binding == atoms && t.text != "0":
		return term{"-" + t.text, sums}
	case isDigit:
		return term{"- (" + t.text + ")", sums}
	}
	return term{"- " + t.at(powers), sums}
}

func sumOf(terms []expr.Expr) term {
	var b strings.Builder
	b.WriteString(formula(terms[0]))
	for _, t := range terms[1:] {
		if t.Kind() == expr.KindNeg {
			b.WriteString(" - " + termOf(t.Arg(0)).at(products))
		} else {
			b.WriteString(" + " + termOf(t).at(products))
		}
	}
	return term{b.String(), sums}
}

func rootOf(radicand expr.Expr, index int) term {
	if index == 2 {
		return applied("sqrt", operand(radicand))
	}
	return applied("root", fmt.Sprint(index), operand(radicand))
}

// powerOf writes b^(p/q) as the q-th root to the power p. It keeps Coq's own ^ for numerals.
func powerOf(base, exponent expr.Expr) term {
	if n, ok := natural(exponent); ok {
		return raised(termOf(base), n)
	}
	r, ok := fixedValue(exponent)
	if !ok || r.IsInt() {
		return applied("power", operand(base), operand(exponent))
	}
	t := rootOf(base, small(r.Denom()))
	if n := small(new(big.Int).Abs(r.Num())); n > 1 {
		t = raised(t, n)
	}
	if r.Sign() < 0 {
		return term{"/ " + t.at(powers), sums}
	}
	return t
}

func raised(base term, n int) term { return term{fmt.Sprintf("%s ^ %d", base.at(calls), n), powers} }

// natural returns the value of an exponent that is a numeral without a fraction.
func natural(e expr.Expr) (int, bool) {
	if e = e.Unfold(); e.Kind() != expr.KindNumber {
		return 0, false
	}
	if r, _ := e.Rat(); r.IsInt() {
		return small(r.Num()), true
	}
	return 0, false
}

// fixedValue returns the value of a formula without variables, if that is rational.
func fixedValue(e expr.Expr) (*big.Rat, bool) {
	if r, ok := e.Rat(); ok || len(e.Variables()) > 0 {
		return r, ok
	}
	x, err := exact.Eval(context.Background(), e, nil)
	r, ok := x.Rat()
	return r, ok && err == nil
}

// small returns a number that Coq is to count up to in unary.
func small(n *big.Int) int {
	if n.CmpAbs(big.NewInt(maxExponent)) > 0 {
		giveUp(errLarge)
	}
	return int(n.Int64())
}

// comparisons are by [expr.Op]: the prelude's name of the set of signs, and Coq's notation.
var comparisons = [...]struct{ name, symbol string }{
	{"NEVER", ""}, {"LT", "<"}, {"EQ", "="}, {"LE", "<="}, {"GT", ">"}, {"NE", "<>"}, {"GE", ">="}, {"ANY", ""},
}

func signs(op expr.Op) string { return comparisons[op&expr.AnySign].name }

func relation(r expr.Relation) string {
	switch r.Op & expr.AnySign {
	case 0:
		return "False"
	case expr.AnySign:
		return "True"
	}
	return formula(r.Left) + " " + comparisons[r.Op&expr.AnySign].symbol + " " + formula(r.Right)
}
