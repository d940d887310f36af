// Package positive looks for certificates that a polynomial is not negative where
// some hypotheses hold. A certificate is an identity
//
//	multiplier · target = Σ weight · (product of hypotheses) · root²
//
// with positive weights, up to multiples of the equations. It is only a suggestion:
// package search has the kernel check it.
//
// The simplest are tried first: the target's own terms, then products and squares of
// binomials by linear programming (products.go), then any squares by semidefinite
// programming (squares.go). Each is tried at a few degrees.
package positive

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/descent"
	"github.com/tusi/tusi/derive/internal/groebner"
	"github.com/tusi/tusi/poly/multi"
)

// A Bound says that a polynomial is at least 0, or above 0 if it is strict.
type Bound struct {
	Poly   multi.Poly
	Strict bool
}

// A Problem asks whether Target holds where the hypotheses hold and the equations are 0.
type Problem struct {
	Target     Bound
	Hypotheses []Bound
	Equations  []multi.Poly
}

// A Term is Weight·Root² times some hypotheses, which Factors gives by their places.
type Term struct {
	Weight  *big.Rat
	Factors []int
	Root    multi.Poly
}

// A Certificate gives Multiplier times the target as a sum of terms. The multiplier is
// meant to be positive, but may be 0 at some points. For a strict target, some term is
// positive if that could be arranged.
type Certificate struct {
	Multiplier multi.Poly
	Terms      []Term
}

// Short reports whether a reader could check c by hand.
func (c Certificate) Short() bool {
	const mostBits = 150
	bits := 0
	for _, t := range c.Terms {
		bits += t.Weight.Num().BitLen() + t.Weight.Denom().BitLen()
		for _, coeff := range t.Root.Monomials(nil) {
			bits += 1 + coeff.Num().BitLen()
		}
	}
	return bits <= mostBits
}

// A Reach says how far to look.
type Reach uint8

const (
	// Near is for certificates that are quick to find and fit to be read.
	Near Reach = iota
	// Far is for any.
	Far
)

// A Finder keeps what it has found, and counts its work over all problems.
type Finder struct {
	work  float64            // in floating-point products, or their like in time
	tasks map[string][]*task // the forms of each problem
}

// Bounds on the work. The machine of docs/performance.md does about 1e9 a second.
const (
	maxWork      = 5e9
	hurriedWork  = 5e7
	nearStepCost = 3e6 // of one step of the semidefinite search
	farStepCost  = 1.5e8
	maxVariables = 12
	maxDegree    = 120
	maxRaisings  = 3
)

// Spent reports whether f has done all the work that it may.
func (f *Finder) Spent() bool { return f.work > maxWork }

// Hurry leaves f only a little more work.
func (f *Finder) Hurry() { f.work = max(f.work, maxWork-hurriedWork) }

// A task is a problem, with what has been tried on it.
type task struct {
	Problem
	*Finder
	ctx     context.Context
	vars    []multi.Var
	ideal   groebner.Ideal
	scaling scaling

	samples [][]float64
	zeros   [][]*big.Rat // points where the target is 0 and the hypotheses are at least 0

	found    *Certificate
	hopeless bool
	layouts  []*layout // by how often the degree was raised
}

// Find looks for a certificate.
func (f *Finder) Find(ctx context.Context, p Problem, reach Reach) (Certificate, bool) {
	key := fmt.Sprint(p)
	tasks, seen := f.tasks[key]
	if !seen {
		if tasks = f.forms(ctx, p); f.tasks == nil {
			f.tasks = map[string][]*task{}
		}
		f.tasks[key] = tasks
	}
	for raised := 0; raised <= maxRaisings; raised++ {
		for _, t := range tasks {
			if t.found == nil && !f.Spent() && ctx.Err() == nil {
				t.try(raised, reach)
			}
			if t.found != nil && (reach == Far || t.found.Short() || t.found.isTermwise()) {
				return t.scaling.undo(*t.found), true
			}
		}
	}
	return Certificate{}, false
}

// forms returns the forms of a problem that seem to be true: without its equations, and
// homogeneous or else as it is.
func (f *Finder) forms(ctx context.Context, p Problem) (tasks []*task) {
	if len(p.Equations) > 0 {
		if t := f.open(ctx, Problem{Target: p.Target, Hypotheses: p.Hypotheses}); !t.hopeless {
			tasks = append(tasks, t)
		}
	}
	if form, s, ok := p.homogeneous(); ok {
		if t := f.open(ctx, form); !t.hopeless {
			t.scaling = s
			return append(tasks, t)
		}
	}
	if t := f.open(ctx, p); !t.hopeless {
		tasks = append(tasks, t)
	}
	return tasks
}

func (f *Finder) open(ctx context.Context, p Problem) *task {
	t := &task{Problem: p, Finder: f, ctx: ctx}
	for _, q := range p.polys() {
		t.vars = append(t.vars, q.Vars()...)
		t.hopeless = t.hopeless || q.Err() != nil || q.TotalDegree() > maxDegree
	}
	slices.Sort(t.vars)
	if t.vars = slices.Compact(t.vars); t.hopeless {
		return t
	}
	if t.found = t.termwise(); t.found != nil {
		return t
	}
	if t.hopeless = len(t.vars) == 0 || len(t.vars) > maxVariables || f.Spent() || !t.survey(); !t.hopeless {
		t.ideal = groebner.NewIdeal(ctx, p.Equations, t.vars)
	}
	return t
}

// try looks at one degree, unless that or a lower one is out of reach.
func (t *task) try(raised int, reach Reach) {
	if raised > len(t.layouts) || raised > 0 && !t.layouts[raised-1].isSolved() {
		return
	}
	if raised == len(t.layouts) {
		t.layouts = append(t.layouts, t.layOut(raised))
		if l := t.layouts[raised]; l != nil {
			t.found = l.byProducts()
		}
	}
	if l := t.layouts[raised]; l != nil && t.found == nil && !l.solved {
		if cost := l.stepCost(); cost <= nearStepCost || reach == Far && cost <= farStepCost {
			t.found, l.solved = l.bySquares(), true
		}
	}
}

func (l *layout) isSolved() bool { return l != nil && l.solved }

func (p Problem) polys() []multi.Poly {
	all := append([]multi.Poly{p.Target.Poly}, p.Equations...)
	for _, h := range p.Hypotheses {
		all = append(all, h.Poly)
	}
	return all
}

func (t *task) function(p multi.Poly) descent.Function { return descent.Polynomial(p, t.vars) }

func total(exponents []int) (sum int) {
	for _, e := range exponents {
		sum += e
	}
	return sum
}
