package search

import (
	"math"
	"slices"
	"sync"

	"github.com/tusi/tusi/derive/internal/descent"
	"github.com/tusi/tusi/derive/internal/logic"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// A picture is a goal's domain in floating point, from its formulas as typed. It tells
// which ways are worth trying.
type picture struct {
	names      []string
	region     descent.Region
	samples    [][]float64
	exists     bool
	seemsFalse func() bool // of the goal, which is an inequality
}

const (
	pictureSamples  = 60
	pictureDescents = 4
)

// picture reports false if a formula has a sum or a symbolic power, or the like.
func (a *algebra) picture() (*picture, bool) {
	if a.drawn == nil {
		c := a.g.Claim()
		p := &picture{names: c.Variables()}
		defined := expr.Relation{Left: c.Relation.Difference(), Op: expr.AnySign}
		if p.region, p.exists = descent.Where(append(c.Assume, defined), p.names); p.exists {
			p.samples = p.region.Samples(pictureSamples)
		}
		p.seemsFalse = sync.OnceValue(func() bool { return a.dips(a.excess()) })
		a.drawn = p
	}
	return a.drawn, a.drawn.exists
}

// function returns e, which is NaN everywhere if the picture cannot show it.
func (p *picture) function(e expr.Expr) descent.Function {
	if f, ok := descent.Formula(e, p.names); ok {
		return f
	}
	return func([]float64) (float64, float64) { return math.NaN(), math.NaN() }
}

// signs returns the clear signs that e has at the samples, or all if it lacks a value at one.
func (p *picture) signs(e expr.Expr) (seen expr.Op) {
	f := p.function(e)
	for _, x := range p.samples {
		switch value := f.Relative(x); {
		case math.IsNaN(value):
			return expr.AnySign
		case value > descent.Noise:
			seen |= expr.Greater
		case value < -descent.Noise:
			seen |= expr.Less
		}
	}
	return seen
}

// dips reports whether e is seen to be negative somewhere on the domain.
func (a *algebra) dips(e expr.Expr) bool {
	p, ok := a.picture()
	return ok && p.region.Dips(a.ctx, p.function(e), p.samples, pictureDescents)
}

// isOrder reports whether the claim says that one side is above the other, or not below it.
func (a *algebra) isOrder() bool { return a.op != a.op.Flip() }

// excess returns what the claim, an inequality, says to be at least 0.
func (a *algebra) excess() expr.Expr {
	r := a.g.Claim().Relation
	if r.Op&expr.Less != 0 {
		return expr.Sub(r.Right, r.Left)
	}
	return r.Difference()
}

// failsExactly reports whether the claim fails at a plain point near where it is tightest. For a
// strict inequality, floating point cannot tell that from a bound that is only approached.
func (a *algebra) failsExactly() bool {
	c, p := a.g.Claim(), a.drawn
	candidates := [][]float64{slices.Repeat([]float64{1}, len(p.names))}
	p.region.Project(candidates[0], nil)
	for least := range p.region.Minima(a.ctx, p.function(a.excess()), p.samples, pictureDescents) {
		candidates = append(candidates, least.At)
	}
	return slices.ContainsFunc(candidates, func(x []float64) bool {
		at := exact.Point{}
		for i, name := range p.names {
			r := descent.Simplest(x[i], 2e-3)
			if at[name] = exact.FromRat(r); !r.IsInt() && slices.Contains(c.Integers, name) {
				return false
			}
		}
		fails := func(r expr.Relation) bool { holds, err := exact.Holds(a.ctx, r, at); return err != nil || !holds }
		return !slices.ContainsFunc(append(c.Assume, logic.Not(c.Relation)), fails)
	})
}

// unchangedBy reports whether the claim and its domain look the same after a substitution.
func (p *picture) unchangedBy(values map[string]expr.Expr, claim expr.Relation, assume []expr.Relation) bool {
	return p.signs(expr.Sub(claim.Difference(), claim.Difference().Substitute(values))) == 0 &&
		!slices.ContainsFunc(assume, func(r expr.Relation) bool { return !p.signs(r.Difference().Substitute(values)).Implies(r.Op) })
}
