package main

// A claim in SMT-LIB: its assumptions, that its formulas are defined, and that it fails.
// Each radical is a new variable with its equation. A short sum, product or power is written
// out; a factorial, or a sum or a product that is not short, is a recursive function.

import (
	"context"
	"fmt"
	"math/big"
	"os/exec"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

const maxWrittenOut = 200

func z3(ctx context.Context, p problem) string {
	relations, err := expr.ParseConditions(strings.Join(append([]string{p.claim}, p.assume...), "; "))
	if err != nil {
		return err.Error()
	}
	cmd := exec.CommandContext(ctx, "z3", "-in")
	cmd.Stdin = strings.NewReader(inSMT(kernel.NewClaim(relations[0], relations[1:]...)))
	out, err := cmd.Output()
	switch answer := strings.TrimSpace(string(out)); {
	case answer == "unsat":
		return "proved"
	case answer == "sat":
		return "refuted"
	case answer == "" && err != nil:
		return err.Error()
	default:
		return answer
	}
}

type script struct {
	lines    []string
	integers []string
	indices  []string // of the sums that the formula stands in
}

func inSMT(c kernel.Claim) string {
	s := &script{integers: c.Integers}
	for _, name := range c.Variables() {
		s.add("(declare-const |%s| %s)", name, map[bool]string{false: "Real", true: "Int"}[slices.Contains(c.Integers, name)])
	}
	for _, r := range append(c.Assume, expr.Relation{Left: c.Relation.Left, Op: c.Relation.Op.Not(), Right: c.Relation.Right}) {
		op := map[expr.Op]string{expr.Equal: "=", expr.NotEqual: "distinct", expr.Less: "<", expr.LessEqual: "<=", expr.Greater: ">", expr.GreaterEqual: ">="}[r.Op]
		s.add("(assert (%s %s %s))", op, s.term(r.Left), s.term(r.Right))
	}
	return strings.Join(append(s.lines, "(check-sat)"), "\n")
}

func (s *script) add(format string, args ...any) {
	s.lines = append(s.lines, fmt.Sprintf(format, args...))
}

func (s *script) term(e expr.Expr) string {
	if r, ok := e.Rat(); ok {
		if r.Sign() < 0 {
			return "(- " + s.term(expr.Num(r.Neg(r))) + ")"
		}
		return fmt.Sprintf("(/ %v.0 %v.0)", r.Num(), r.Denom())
	}
	u := e.Arg(0)
	switch e.Kind() {
	case expr.KindVariable:
		if slices.Contains(s.integers, e.Name()) {
			return "(to_real |" + e.Name() + "|)"
		}
		return "|" + e.Name() + "|"
	case expr.KindNeg:
		return s.apply("-", u)
	case expr.KindAdd:
		return s.apply("+", e.Args()...)
	case expr.KindMul:
		return s.apply("*", e.Args()...)
	case expr.KindDiv:
		over, under := s.term(u), s.term(e.Arg(1))
		if s.indices == nil {
			s.add("(assert (distinct %s 0.0))", under)
		}
		return "(/ " + over + " " + under + ")"
	case expr.KindAbs:
		return fmt.Sprintf("(let ((u! %s)) (ite (< u! 0.0) (- u!) u!))", s.term(u))
	case expr.KindRoot:
		return s.root(u, e.Index())
	case expr.KindPow:
		return s.power(u, e.Arg(1))
	case expr.KindSum, expr.KindProduct:
		return s.overRange(e)
	case expr.KindFactorial:
		return s.term(expr.Product("i!", expr.Int(1), u, expr.Var("i!")))
	case expr.KindBinomial:
		n, k := u, e.Arg(1)
		value := expr.Div(expr.Factorial(n), expr.Mul(expr.Factorial(k), expr.Factorial(expr.Sub(n, k))))
		return fmt.Sprintf("(ite (<= 0.0 %s %s) %s 0.0)", s.term(k), s.term(n), s.term(value))
	}
	return s.term(u) // the meaning of a name
}

func (s *script) apply(op string, args ...expr.Expr) string {
	for _, e := range args {
		op += " " + s.term(e)
	}
	return "(" + op + ")"
}

func (s *script) root(radicand expr.Expr, index int) string {
	value := s.term(radicand)
	if s.indices != nil {
		return fmt.Sprintf("(^ %s (/ 1.0 %d.0))", value, index)
	}
	name := fmt.Sprintf("|root %d of %s|", index, radicand)
	if declaration := "(declare-const " + name + " Real)"; !slices.Contains(s.lines, declaration) {
		s.add("%s", declaration)
		s.add("(assert (= (*%s) %s))", strings.Repeat(" "+name, index), value)
		if index%2 == 0 {
			s.add("(assert (>= %s 0.0))", name)
		}
	}
	return name
}

func (s *script) power(base, exponent expr.Expr) string {
	switch r, ok := exponent.Rat(); {
	case !ok || r.Num().CmpAbs(big.NewInt(maxWrittenOut)) > 0:
		return s.apply("^", base, exponent)
	case r.Sign() < 0:
		return s.term(expr.Div(expr.Int(1), expr.Pow(base, expr.Num(r.Neg(r)))))
	case !r.IsInt():
		return s.power(expr.Root(base, int(r.Denom().Int64())), expr.Int(r.Num().Int64()))
	default:
		return s.term(expr.Mul(slices.Repeat([]expr.Expr{base}, int(r.Num().Int64()))...))
	}
}

func (s *script) overRange(e expr.Expr) string {
	op, empty, k := "+", "0.0", e.Name()
	if e.Kind() == expr.KindProduct {
		op, empty = "*", "1.0"
	}
	from, known := e.Arg(0).Rat()
	if to, ok := e.Arg(1).Rat(); known && ok && to.Num().Int64()-from.Num().Int64() < maxWrittenOut {
		op += " " + empty
		for i := from.Num().Int64(); i <= to.Num().Int64(); i++ {
			op += " " + s.term(e.Arg(2).Substitute(map[string]expr.Expr{k: expr.Int(i)}))
		}
		return "(" + op + ")"
	}
	// The function takes the indices of the sums around it, and last its upper bound.
	outer, integers := s.indices, s.integers
	s.indices, s.integers = append(slices.Clip(outer), k), append(slices.Clip(integers), k)
	term, start := s.term(e.Arg(2)), s.term(e.Arg(0))
	s.indices, s.integers = outer, integers
	call, parameters := fmt.Sprint("range!", len(s.lines)), ""
	name := call
	for _, index := range outer {
		call, parameters = call+" |"+index+"|", parameters+"(|"+index+"| Int) "
	}
	s.add("(define-fun-rec %s (%s(|%s| Int)) Real (ite (< (to_real |%[3]s|) %[4]s) %[5]s (%[6]s %[7]s (%[8]s (- |%[3]s| 1)))))", name, parameters, k, start, empty, op, term, call)
	return fmt.Sprintf("(%s (to_int %s))", call, s.term(e.Arg(1)))
}
