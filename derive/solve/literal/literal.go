// Package literal solves an equation for one letter in terms of the others, in cases that
// cover every value of those. It takes whatever factors into degrees 1 and 2, and pure powers.
package literal

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/regions"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Solution encodes as the JSON of the solve command. Only [Solve] makes a valid one.
type Solution struct {
	Equation   string   `json:"equation"` // as it was read
	Unknown    string   `json:"unknown"`
	Parameters []string `json:"parameters"`
	Assume     []string `json:"assume,omitempty"`
	Cases      []Case   `json:"cases"` // each point that meets the assumptions is in exactly one

	equation expr.Relation
	assume   []expr.Relation
	working  []writeup.Block
}

// A Case gives all the real solutions for some values of the parameters.
type Case struct {
	When   expr.Statement `json:"when"`
	Values []expr.Expr    `json:"values"` // two of them may be equal at some of those

	All       bool           `json:"all,omitempty"`     // every value of the unknown is a solution
	Provided  expr.Statement `json:"provided,omitzero"` // unless this fails
	Undefined bool           `json:"undefined,omitempty"`
}

// rank puts the cases with formulas first.
func (c Case) rank() int {
	return slices.Index([]bool{len(c.Values) > 0, !c.All && !c.Undefined, c.All, true}, true)
}

// An outcome is a case without its condition.
type outcome struct{ Case }

func (o outcome) String() string { return o.text(expr.Symbol("...")).String() }

// Solve solves an equation for the unknown. Assumptions about the parameters leave cases
// out, and those that have the unknown leave values out. For an equation beyond its
// methods, the error is a [solve.UndecidedError].
func Solve(ctx context.Context, equation expr.Relation, unknown string, assume ...expr.Relation) (Solution, error) {
	s := Solution{Equation: equation.String(), Unknown: unknown, equation: equation, assume: slices.Clone(assume)}
	if equation.Op != expr.Equal {
		return Solution{}, solve.UndecidedError{Reason: "with letters as coefficients, only an equation is solved"}
	} else if !equation.Difference().Has(unknown) {
		return Solution{}, fmt.Errorf("%s does not occur in the equation", unknown)
	}
	s.Parameters = slices.DeleteFunc(equation.Difference().Variables(), func(name string) bool { return name == unknown })
	e, err := regions.Read(ctx, equation, unknown)
	if fault, ok := errors.AsType[*expr.Error](err); ok && errors.Is(err, poly.ErrNotPolynomial) {
		return Solution{}, solve.UndecidedError{Reason: fault.Message}
	} else if err != nil {
		return Solution{}, err
	}
	w := &solver{Equation: e, ctx: ctx, unknown: unknown, product: factored(e, equation)}
	for _, p := range e.Poles {
		w.filters = append(w.filters, cells.Condition{Poly: p, Signs: expr.NotEqual})
	}
	for _, a := range assume {
		s.Assume = append(s.Assume, a.String())
		w.assume(a)
	}
	if gate.Contradictory(ctx, assume, nil) {
		return Solution{}, solve.UndecidedError{Reason: "the assumptions contradict each other"}
	}
	for _, k := range regions.Split(ctx, e.Ring, w.Given, w.decide) {
		k.Outcome.When = solved(ctx, k.When)
		s.Cases = append(s.Cases, k.Outcome.Case)
	}
	if err := e.Err(); err != nil {
		return Solution{}, err
	}
	slices.SortStableFunc(s.Cases, func(a, b Case) int { return a.rank() - b.rank() })
	if s.working, err = w.working(equation); errors.Is(err, search.ErrNoProof) {
		return Solution{}, solve.UndecidedError{Reason: "the kernel did not confirm the solutions that were found"}
	} else if err != nil {
		return Solution{}, err
	}
	return s, nil
}

// solved returns a condition on one letter as intervals, if their ends have closed forms.
func solved(ctx context.Context, when expr.Statement) expr.Statement {
	if len(when.Variables()) != 1 {
		return when
	}
	set, err := solve.SetOf(ctx, when, 1)
	if intervals, ok := set.Solved(ctx); ok && err == nil {
		return intervals
	}
	return when
}

type solver struct {
	regions.Equation
	ctx     context.Context
	unknown string
	product ring.Product      // the factors of the equation's polynomial
	filters []cells.Condition // that a solution has to meet
	shapes  []shape           // that have been solved, for the working
}

func (w *solver) assume(a expr.Relation) {
	f := w.Read(a.Difference())
	w.RequireRational(f, w.unknown)
	conditions := []cells.Condition{w.Condition(a)}
	for _, d := range f.Den() {
		conditions = append(conditions, cells.Condition{Poly: d.Poly, Signs: expr.NotEqual})
	}
	for _, c := range conditions {
		if c.Poly.Degree(w.X) > 0 {
			w.filters = append(w.filters, c)
		} else {
			w.Given = append(w.Given, c)
		}
	}
}

// decide solves the equation in a region. The first pass asks the questions, so that the
// formulas of the second have all that the answers say of the letters.
func (w *solver) decide(r *regions.Region) outcome {
	w.solveIn(r)
	c, shapes := w.solveIn(r)
	for _, s := range shapes {
		if !slices.ContainsFunc(w.shapes, s.equal) {
			w.shapes = append(w.shapes, s)
		}
	}
	return outcome{c}
}

func (w *solver) solveIn(r *regions.Region) (c Case, shapes []shape) {
	if c.Values = []expr.Expr{}; !w.IsDefined(r) {
		c.Undefined = true
		return c, nil
	}
	if w.Poly.IsZero() || slices.ContainsFunc(w.product.Factors, func(f multi.Factor) bool { return w.Trim(r, f.Poly).IsZero() }) {
		var provided []expr.Statement
		for _, f := range w.filters {
			if p := r.Reduce(f.Poly); p.Degree(w.X) > 0 {
				provided = append(provided, regions.Relation(w.Ring, p, f.Signs).Statement())
			} else if !w.admits(r, f, ring.Surd{}) {
				return c, nil
			}
		}
		c.All, c.Provided = true, solved(w.ctx, expr.AllOf(provided...))
		return c, nil
	}
	for _, f := range w.product.Factors {
		g := w.Trim(r, f.Poly)
		if g.Degree(w.X) == 0 {
			continue
		}
		s := w.roots(r, g)
		s.factor = f.Poly
		shapes = append(shapes, s)
		for _, root := range s.roots {
			if !slices.ContainsFunc(w.filters, func(f cells.Condition) bool { return !w.admits(r, f, root.value()) }) && !slices.ContainsFunc(c.Values, root.formula.Equal) {
				c.Values = append(c.Values, root.formula)
			}
		}
	}
	return c, shapes
}
