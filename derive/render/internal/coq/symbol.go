package coq

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"unicode"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A symbol is a variable of a certificate. It is a variable of the claim, or
// stands for an inverse, a root or an absolute value there.
type symbol struct {
	name string
	real string // what it stands for

	definition *equation // nil for a variable of the claim
	condition  string    // under which the definition holds, if any
	proof      string    // of the definition, once applied to one of the condition
	divisor    *term     // of which it is the inverse, if any
}

// symbol returns the variable for s, which it adds if it is new. Then define,
// unless nil, gives the two sides of its definition.
func (t *translator) symbol(s symbol, define func(self term) (left, right term)) term {
	i := slices.IndexFunc(t.symbols, func(old symbol) bool { return old.real == s.real })
	if i < 0 {
		if i = len(t.symbols); define != nil {
			s.name += fmt.Sprint(i)
			left, right := define(term{s.real, s.name, atoms, multi.Var(i).Poly()})
			s.definition = &equation{left: left, right: right, pivot: multi.Var(i)}
		}
		t.symbols = append(t.symbols, s)
	}
	return term{s.real, t.symbols[i].name, atoms, multi.Var(i).Poly()}
}

func (t *translator) variable(name string) term { return t.symbol(symbol{name: name, real: name}, nil) }

// argument writes text so that it can follow the name of a function.
func argument(text string) string {
	if strings.ContainsAny(text, " -") {
		return "(" + text + ")"
	}
	return text
}

func (t *translator) inverse(d term) term {
	s := symbol{name: "inv", real: "/ " + argument(d.real), condition: d.real + " <> 0", proof: "Rinv_r _", divisor: &d}
	return t.symbol(s, func(self term) (term, term) {
		return binary(d, " * ", self, products, d.value.Mul(self.value)), t.number(big.NewRat(1, 1))
	})
}

func (t *translator) abs(a term) term {
	s := symbol{name: "abs", real: "Rabs " + argument(a.real), proof: "pow2_abs _"}
	return t.symbol(s, func(self term) (term, term) { return t.raise(self, 2), t.raise(a, 2) })
}

func (t *translator) root(radicand expr.Expr, index int) term {
	of := t.term(radicand)
	s := symbol{name: "root", real: fmt.Sprintf("root %d %s", index, argument(of.real)), condition: "0 <= " + of.real}
	switch {
	case index%2 == 1:
		s.condition, s.proof = "", fmt.Sprintf("odd_root %d _", index/2)
	case index > 2:
		s.proof = fmt.Sprintf("positive_root %d %s", index-1, argument(of.real))
	case radicand.Kind() == expr.KindPow && radicand.Arg(1).Equal(expr.Int(2)):
		abs := t.abs(t.term(radicand.Arg(0)))
		s.real, s.condition, s.proof = "sqrt "+argument(of.real), "", "root_of_square _"
		return t.symbol(s, func(self term) (term, term) { return self, abs })
	default:
		s.real, s.proof = "sqrt "+argument(of.real), "pow2_sqrt "+argument(of.real)
	}
	if r, ok := of.value.Rat(); ok && r.Sign() >= 0 && s.condition != "" && !strings.ContainsFunc(of.real, unicode.IsLetter) {
		s.condition, s.proof = "", s.proof+" ltac:(lra)"
	}
	return t.symbol(s, func(self term) (term, term) { return t.raise(self, index), of })
}
