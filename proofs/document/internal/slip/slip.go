// Package slip finds the one small edit that would make a relation an identity:
// a sign, a number, an exponent, or a coefficient that was left out.
//
// Every edit is tried at sample points, so a repair is a suggestion, which the
// caller has to prove.
package slip

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/probe"
)

// A Repair is an edit and its outcome.
type Repair struct {
	Relation expr.Relation // after the edit
	Advice   string        // the edit in words
}

// maxParts bounds the size of a relation, since the work grows with its square.
const maxParts = 300

// unknown stands for the number to be found. No document can spell it.
const unknown = "?"

// A site is a part of a relation, with a way to put another formula in its place.
type site struct {
	e       expr.Expr
	term    expr.Expr // the term around e, with its sign
	isTerm  bool      // e is a whole term or side
	raised  bool      // e is a base or an exponent
	inTerm  func(expr.Expr) expr.Expr
	replace func(term expr.Expr) expr.Relation
}

// Repairs yields the plausible repairs of an equation, the likeliest first:
// signs before numbers, and the right side before the left. It leaves the
// meaning of a defined name alone.
func Repairs(r expr.Relation) iter.Seq[Repair] {
	return func(yield func(Repair) bool) {
		if Parts(r.Difference(), maxParts) > maxParts {
			return
		}
		right := sitesOf(r.Right, func(e expr.Expr) expr.Relation { return expr.Relation{Left: r.Left, Op: r.Op, Right: e} })
		left := sitesOf(r.Left, func(e expr.Expr) expr.Relation { return expr.Relation{Left: e, Op: r.Op, Right: r.Right} })
		integers := r.Difference().Integers()
		for _, edits := range []func(site, []string) []expr.Expr{signs, numbers, omissions} {
			for i, s := range slices.Concat(right, left) {
				for _, e := range edits(s, integers) {
					term := s.inTerm(e)
					if !probe.Plausible(s.replace(term), integers) {
						continue
					}
					side := "right"
					if i >= len(right) {
						side = "left"
					}
					term = tidy(term)
					advice := fmt.Sprintf("write %s for %s on the %s", term, s.term, side)
					if term.Equal(expr.Int(0)) {
						advice = fmt.Sprintf("drop the term %s on the %s", s.term, side)
					}
					if !yield(Repair{s.replace(term), advice}) {
						return
					}
				}
			}
		}
	}
}

// Parts counts the parts of e, with definitions written out, up to one past limit.
func Parts(e expr.Expr, limit int) (n int) {
	for range e.All() {
		if n++; n > limit {
			break
		}
	}
	return n
}

func same(e expr.Expr) expr.Expr { return e }

func sitesOf(term expr.Expr, replace func(expr.Expr) expr.Relation) []site {
	return site{e: term, term: term, isTerm: true, inTerm: same, replace: replace}.all()
}

// all returns s and the sites inside it.
func (s site) all() []site {
	sites := []site{s}
	if s.e.Kind() == expr.KindNamed {
		return sites
	}
	for i, a := range s.e.Args() {
		put := func(e expr.Expr) expr.Expr { return s.inTerm(withArg(s.e, i, e)) }
		if s.e.Kind() == expr.KindAdd {
			sites = append(sites, sitesOf(a, func(e expr.Expr) expr.Relation { return s.replace(put(e)) })...)
			continue
		}
		sites = append(sites, site{e: a, term: s.term, raised: s.e.Kind() == expr.KindPow, inTerm: put, replace: s.replace}.all()...)
	}
	return sites
}

func withArg(e expr.Expr, i int, a expr.Expr) expr.Expr {
	return e.Map(func(old expr.Expr) expr.Expr {
		if i--; i == -1 {
			return a
		}
		return old
	})
}

func signs(s site, _ []string) []expr.Expr {
	switch {
	case s.e.Kind() == expr.KindNeg:
		return []expr.Expr{s.e.Arg(0)}
	case s.e.Kind() != expr.KindAdd && (s.isTerm || s.raised):
		return []expr.Expr{expr.Neg(s.e)}
	}
	return nil
}

// numbers changes a numeral: to a neighbour, which suits exponents and bounds,
// or to the value that solves the equation. It drops one that is a term.
func numbers(s site, integers []string) (edits []expr.Expr) {
	if s.e.Kind() != expr.KindNumber {
		return nil
	}
	text := s.e.String()
	value, _ := strconv.ParseFloat(text, 64)
	_, fraction, _ := strings.Cut(text, ".")
	x, ok := probe.Solve(s.replace(s.inTerm(expr.Var(unknown))), integers, unknown, value)
	if ok {
		edits = numeral(x, len(fraction))
	}
	if fraction == "" && edits == nil {
		for _, step := range []float64{1, -1, 2, -2} {
			edits = append(edits, numeral(value+step, 0)...)
		}
	}
	if s.isTerm {
		edits = append(edits, expr.Int(0))
	}
	return edits
}

// numeral returns x as a numeral with that many decimal places, if it is positive and is one.
func numeral(x float64, places int) []expr.Expr {
	text := strconv.FormatFloat(x, 'f', places, 64)
	written, _ := strconv.ParseFloat(text, 64)
	e, err := expr.Parse(text)
	if err != nil || written <= 0 || written > 1e15 || math.Abs(written-x) > 1e-6*x {
		return nil
	}
	return []expr.Expr{e}
}

// omissions adds an exponent to a variable or a bracket, or a coefficient to a term.
func omissions(s site, integers []string) (edits []expr.Expr) {
	if kind := s.e.Kind(); !s.raised && (kind == expr.KindVariable || kind == expr.KindAdd && !s.isTerm) {
		edits = []expr.Expr{expr.Pow(s.e, expr.Int(2)), expr.Pow(s.e, expr.Int(3))}
	}
	if !s.isTerm || s.e.Kind() == expr.KindAdd {
		return edits
	}
	sign, factors := same, []expr.Expr{s.e}
	if s.e.Kind() == expr.KindNeg {
		sign, factors = expr.Neg, s.e.Args()
	}
	if factors[0].Kind() == expr.KindMul {
		factors = factors[0].Args()
	}
	scaled := func(c expr.Expr) expr.Expr { return sign(expr.Mul(append([]expr.Expr{c}, factors...)...)) }
	if _, numeric := factors[0].Rat(); numeric {
		return edits
	}
	if x, ok := probe.Solve(s.replace(scaled(expr.Var(unknown))), integers, unknown, 1); ok && x < 100 {
		for _, c := range numeral(x, 0) {
			edits = append(edits, scaled(c))
		}
	}
	return edits
}

// tidy drops the factors, exponents and denominators that are 1.
func tidy(e expr.Expr) expr.Expr {
	isOne := func(e expr.Expr) bool { return e.Equal(expr.Int(1)) }
	switch e = e.Map(tidy); e.Kind() {
	case expr.KindMul:
		return expr.Mul(slices.DeleteFunc(e.Args(), isOne)...)
	case expr.KindPow, expr.KindDiv:
		if isOne(e.Arg(1)) {
			return e.Arg(0)
		}
	}
	return e
}
