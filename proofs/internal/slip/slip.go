// Package slip finds the one small edit that would make a relation an identity:
// a sign, a number, an exponent, or a coefficient that was left out.
//
// Every edit is tried at sample points, so a repair is a suggestion, which the
// caller has to prove.
package slip

import (
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// A Repair is an edit and its outcome.
type Repair struct {
	Relation expr.Relation // after the edit
	Advice   string        // the edit in words
	AddsTerm bool          // it restores a term that was left out
}

// maxParts bounds the size of a relation, since the work grows with its square.
const maxParts = 300

// A site is a part of a relation, with a way to put another formula in its place.
type site struct {
	e       expr.Expr
	term    expr.Expr // the term around e, with its sign
	isTerm  bool      // e is a whole term or side
	raised  bool      // e is a base or an exponent
	inTerm  func(expr.Expr) expr.Expr
	replace func(term expr.Expr) expr.Relation
	beside  func(term expr.Expr) expr.Expr // the term with its neighbour in a sum, by which a reader finds it
}

// Repairs yields the plausible repairs of an equation, the likeliest first:
// the right side before the left, and on each a sign before a number. It
// leaves the meaning of a defined name alone.
func Repairs(r expr.Relation) iter.Seq[Repair] { return edits(r, trial{probe.Plausible, probe.Solve}) }

// RepairsOn is like [Repairs], for a relation that is to hold on a locus.
func RepairsOn(l probe.Locus, r expr.Relation) iter.Seq[Repair] {
	return edits(r, trial{l.Plausible, l.Solve})
}

// A trial is the points at which edits are tried.
type trial struct {
	plausible func(r expr.Relation, integers []string) bool
	solve     func(r expr.Relation, integers []string, name string, start float64) (float64, bool)
}

// A solver finds the number that makes a relation hold in the place of [unknown].
type solver func(r expr.Relation, start float64) (float64, bool)

// Edits is like [Repairs], but tries none at sample points. It is for a relation
// that is to hold only under assumptions.
func Edits(r expr.Relation) iter.Seq[Repair] {
	return edits(r, trial{func(expr.Relation, []string) bool { return true }, probe.Solve})
}

func edits(r expr.Relation, t trial) iter.Seq[Repair] {
	return func(yield func(Repair) bool) {
		if Parts(r.Difference(), maxParts) > maxParts {
			return
		}
		right := sitesOf(r.Right, same, func(e expr.Expr) expr.Relation { return expr.Relation{Left: r.Left, Op: r.Op, Right: e} })
		left := sitesOf(r.Left, same, func(e expr.Expr) expr.Relation { return expr.Relation{Left: e, Op: r.Op, Right: r.Right} })
		integers := r.Difference().Integers()
		solve := func(r expr.Relation, start float64) (float64, bool) { return t.solve(r, integers, unknown, start) }
		type round struct {
			edits func(site, solver) []expr.Expr
			sites []site
			side  string
		}
		rounds := []round{
			{signs, right, "right"}, {numbers, right, "right"}, {signs, left, "left"},
			{omissions, right, "right"}, {numbers, left, "left"}, {omissions, left, "left"},
		}
		if r.Op != expr.Equal { // where many a large edit would do
			rounds = []round{{numbers, right, "right"}, {signs, left, "left"}, {signs, right, "right"}, {numbers, left, "left"}}
		}
		for _, round := range rounds {
			for _, s := range round.sites {
				for _, e := range round.edits(s, solve) {
					term := s.inTerm(e)
					if !t.plausible(s.replace(term), integers) {
						continue
					}
					term = tidy(term)
					if !yield(Repair{Relation: s.replace(term), Advice: advice(s.beside(s.term), s.beside(term), round.side)}) {
						return
					}
				}
			}
		}
	}
}

func advice(old, better expr.Expr, side string) string {
	return fmt.Sprintf("change %s to %s on the %s", old, better, side)
}

// Evaluated returns the repair that puts the value of the left side on the
// right: as a decimal if it has a short one and the relation has decimals.
func Evaluated(r expr.Relation, value *big.Rat) Repair {
	better := expr.Relation{Left: r.Left, Op: r.Op, Right: expr.Num(value)}
	if places, exact := value.FloatPrec(); exact && places <= 20 && strings.Contains(r.String(), ".") {
		if decimal, err := expr.Parse(value.FloatString(places)); err == nil {
			better.Right = decimal
		}
	} else if _, digits, ok := strings.Cut(r.Right.String(), "."); ok && strings.Trim(digits, "0123456789") == "" {
		return Repair{Relation: better, Advice: fmt.Sprintf("change %s to %s on the right, which is rounded", r.Right, value.FloatString(len(digits)))}
	}
	return Repair{Relation: better, Advice: advice(r.Right, better.Right, "right")}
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

func sitesOf(term expr.Expr, beside func(expr.Expr) expr.Expr, replace func(expr.Expr) expr.Relation) []site {
	return site{e: term, term: term, isTerm: true, inTerm: same, replace: replace, beside: beside}.all()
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
			sites = append(sites, sitesOf(a, besideTerm(s.e, i), func(e expr.Expr) expr.Relation { return s.replace(put(e)) })...)
			continue
		}
		sites = append(sites, site{e: a, term: s.term, raised: s.e.Kind() == expr.KindPow, inTerm: put, replace: s.replace, beside: s.beside}.all()...)
	}
	return sites
}

// besideTerm returns a function that writes a formula in place of term i of a
// sum, next to one other term. A 0 leaves that term alone.
func besideTerm(sum expr.Expr, i int) func(expr.Expr) expr.Expr {
	return func(term expr.Expr) expr.Expr {
		pair := []expr.Expr{sum.Arg(i - 1), term}
		if i == 0 {
			pair = []expr.Expr{term, sum.Arg(1)}
		}
		if term.Equal(expr.Int(0)) {
			return pair[1-min(i, 1)]
		}
		return expr.Add(pair...)
	}
}

func withArg(e expr.Expr, i int, a expr.Expr) expr.Expr {
	return e.Map(func(old expr.Expr) expr.Expr {
		if i--; i == -1 {
			return a
		}
		return old
	})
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
