package probe

import (
	"math"
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// A Locus is some points at which given statements hold, each found by Newton's
// method from one of the samples. It may miss some of the solutions.
type Locus struct {
	points []point
	Real   bool // the points are real; complex ones are sought only if there is none, and no inequality
}

// On returns the locus of some statements. Each is one relation, or relations of which
// one is to hold. The variables in integers stay whole if that is possible.
func On(given [][]expr.Relation, integers []string) Locus { return locus(given, integers, len(ranges)) }

// CanHold reports whether [On] would find a point. It stops at the first.
func CanHold(given [][]expr.Relation, integers []string) bool {
	return !locus(given, integers, 1).Empty()
}

func locus(given [][]expr.Relation, integers []string, enough int) Locus {
	var all []expr.Expr
	compiled := make([][]constraint, len(given))
	for i, alternatives := range given {
		for _, r := range alternatives {
			compiled[i], all = append(compiled[i], constraint{difference(r), r.Op}), append(all, r.Difference())
		}
	}
	whole := expr.Add(all...)
	names, integers := whole.Variables(), slices.Concat(integers, whole.Integers())
	choices := [][]string{slices.DeleteFunc(slices.Clone(names), func(name string) bool { return slices.Contains(integers, name) })}
	if len(choices[0]) < len(names) {
		choices = append(choices, names)
	}
	var l Locus
	for _, turn := range []complex128{1, 0.8 + 0.6i} {
		for sample := range ranges {
			constraints, spin := make([]constraint, len(compiled)), sample
			for i, alternatives := range compiled {
				constraints[i], spin = alternatives[spin%len(alternatives)], spin/len(alternatives)
			}
			for _, unknowns := range choices {
				p := point{sample: sample, integers: integers, fixed: map[string]complex128{}}
				for _, name := range unknowns {
					p.fixed[name] = p.variable(name) * turn
				}
				if p.meet(constraints, unknowns) {
					l.points = append(l.points, p)
					break
				}
			}
			if len(l.points) == enough || turn != 1 && sample == positiveSamples {
				break
			}
		}
		if l.Real = turn == 1 && l.points != nil; l.points != nil || slices.ContainsFunc(compiled, func(c []constraint) bool { return c[0].op != expr.Equal && c[0].op != expr.NotEqual }) {
			break
		}
	}
	return l
}

type constraint struct {
	difference formula
	op         expr.Op
}

// margins gives, for each sample, by how much an inequality that failed is made to hold.
var margins = [len(ranges)]float64{0.3, 0.001, 2, 0.05, 0.7, 0.01, 11, 0.2, 100}

// meet moves the unknowns of p until the constraints hold, and reports whether they do.
func (p *point) meet(constraints []constraint, unknowns []string) bool {
	var zeros []formula
	for _, c := range constraints {
		if c.op == expr.Equal {
			zeros = append(zeros, c.difference)
		}
	}
	for range 4 {
		if !p.settle(zeros, unknowns, 60) {
			return false
		}
		i := slices.IndexFunc(constraints, func(c constraint) bool { return c.op != expr.Equal && !p.meets(c) })
		if i < 0 {
			return true
		}
		margin := margins[p.sample]
		if constraints[i].op&expr.Less == 0 {
			margin = -margin
		}
		sum := expr.Add(expr.Expr{}, expr.Expr{})
		zeros = append(zeros, formula{Expr: sum, args: []formula{constraints[i].difference, {number: margin}}, names: constraints[i].difference.names})
	}
	return false
}

// meets reports whether a constraint has a value at p, and seems to hold there.
func (p *point) meets(c constraint) bool {
	d := p.eval(c.difference)
	return d.finite() && !d.fails(c.op) && (c.op&expr.Equal != 0 || size(d.mid) > d.radius)
}

// Empty reports whether no point was found.
func (l Locus) Empty() bool { return len(l.points) == 0 }

// Positive returns the points at which no variable of the statements is negative or 0.
func (l Locus) Positive() Locus {
	l.points = slices.DeleteFunc(slices.Clone(l.points), func(p point) bool {
		for _, z := range p.fixed {
			if real(z) <= 1e-6 {
				return true
			}
		}
		return false
	})
	for i := range l.points {
		l.points[i].sample %= positiveSamples
	}
	return l
}

// Try tries relations, of which one is to hold, at each point where they have values.
func (l Locus) Try(alternatives ...expr.Relation) (s Survey) {
	var constraints []constraint
	for _, r := range alternatives {
		constraints = append(constraints, constraint{difference(r), r.Op})
	}
	for _, p := range l.points {
		if slices.ContainsFunc(constraints, p.meets) {
			s.Held++
		} else if !slices.ContainsFunc(constraints, func(c constraint) bool { return !p.eval(c.difference).finite() }) {
			s.Failed++
		}
	}
	return s
}

// Gap returns how far apart the sides of r come, where they are nearest: as a share of
// the size of its largest term, and outright.
func (l Locus) Gap(r expr.Relation) (share, distance float64) {
	share, distance = math.Inf(1), math.Inf(1)
	terms := []formula{compile(r.Left), compile(r.Right)}
	for _, side := range terms {
		if side.Kind() == expr.KindAdd {
			terms = append(terms, side.args...)
		}
	}
	for _, p := range l.points {
		gap, largest := size(p.eval(terms[0]).mid-p.eval(terms[1]).mid), 0.0
		for _, term := range terms {
			largest = max(largest, size(p.eval(term).mid))
		}
		if gap < distance {
			share, distance = gap/largest, gap
		}
	}
	return share, distance
}

// Ratio returns the size of the left side of r over the right, at the first point.
func (l Locus) Ratio(r expr.Relation) float64 {
	if l.Empty() {
		return math.NaN()
	}
	return size(l.points[0].eval(compile(expr.Div(r.Left, r.Right))).mid)
}

// HasFewValues reports whether e takes at most half as many values as there are points.
func (l Locus) HasFewValues(e expr.Expr) bool {
	f := compile(e)
	var values []ball
	for _, p := range l.points {
		value := p.eval(f)
		if !slices.ContainsFunc(values, func(v ball) bool { return !value.plus(ball{-v.mid, v.radius}).fails(expr.Equal) }) {
			values = append(values, value)
		}
	}
	return len(values) <= (len(l.points)+1)/2
}

// Solve is like the function [Solve], at the first point.
func (l Locus) Solve(r expr.Relation, _ []string, name string, start float64) (float64, bool) {
	if l.Empty() {
		return 0, false
	}
	p := l.points[0]
	p.fixed, p.blur = with(p.fixed, name, complex(start, 0)), 0
	ok := p.settle([]formula{difference(r)}, []string{name}, 12)
	return real(p.fixed[name]), ok
}

// Plausible reports whether r seems to hold at every point.
func (l Locus) Plausible(r expr.Relation, _ []string) bool { return l.Try(r).Holds() }
