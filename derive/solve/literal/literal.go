// Package literal solves an equation for one letter in terms of the others, in cases that
// cover every value of those. It takes whatever factors into degrees 1 and 2, and pure powers.
// One radical or absolute value over the unknown is cleared first.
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
	"github.com/tusi/tusi/derive/internal/school"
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
	switch {
	case len(c.Values) > 0:
		return 0
	case c.All:
		return 2
	case c.Undefined:
		return 3
	}
	return 1 // no solution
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
	for _, a := range assume {
		s.Assume = append(s.Assume, a.String())
	}
	if gate.Contradictory(ctx, assume, nil) {
		return Solution{}, solve.UndecidedError{Reason: "the assumptions contradict each other"}
	}
	err := s.solve(ctx)
	if fault, ok := errors.AsType[*expr.Error](err); ok && errors.Is(err, poly.ErrNotPolynomial) {
		return Solution{}, solve.UndecidedError{Reason: fault.Message}
	} else if errors.Is(err, search.ErrNoProof) {
		return Solution{}, solve.UndecidedError{Reason: "the kernel did not confirm the solutions that were found"}
	} else if err != nil {
		return Solution{}, err
	}
	return s, nil
}

func (s *Solution) solve(ctx context.Context) error {
	w := &solver{ctx: ctx, unknown: s.Unknown, typed: s.equation.Map(expr.Expr.Unfold)}
	w.equation = w.typed
	if rounds, _ := school.ClearRadicals(ctx, w.typed, s.Unknown); len(rounds) == 1 {
		w.squaring, w.equation = &rounds[0], rounds[0].Raised
	}
	var err error
	if w.Equation, err = regions.Read(ctx, w.equation, w.typed, s.Unknown); err != nil {
		return err
	}
	w.product, w.filters = factored(w.Equation, w.equation), slices.Clone(w.Domain)
	for _, p := range w.Poles {
		w.filters = append(w.filters, cells.Condition{Poly: p, Signs: expr.NotEqual})
	}
	if r, ok := w.signCondition(); ok {
		w.filters = append(w.filters, w.Condition(r))
	}
	for _, a := range s.assume {
		w.assume(a)
	}
	for _, k := range regions.Split(ctx, w.Ring, w.Given, w.decide) {
		if k.Outcome.When = solved(ctx, k.When); !isNever(k.Outcome.When) {
			s.Cases = append(s.Cases, k.Outcome.Case)
		}
	}
	if s.Cases == nil {
		w.Fail(solve.UndecidedError{Reason: "the assumptions contradict each other"})
	}
	if w.Err() != nil {
		return w.Err()
	}
	slices.SortStableFunc(s.Cases, func(a, b Case) int { return a.rank() - b.rank() })
	s.working, err = w.working()
	if errors.Is(err, writeup.ErrEmpty) && !slices.ContainsFunc(s.Cases, func(c Case) bool { return c.All || len(c.Values) > 0 }) {
		s.working, err = []writeup.Block{writeup.Paragraph(writeup.Words("The equation is defined nowhere."))}, nil
	}
	return err
}

func isNever(s expr.Statement) bool { return s.Or && len(s.Parts) == 0 }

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
	ctx             context.Context
	unknown         string
	typed, equation expr.Relation     // before and after any squaring
	squaring        *school.Squaring  // that took the unknown from under a radical
	product         ring.Product      // the factors of the equation's polynomial
	filters         []cells.Condition // that a solution has to meet
	shapes          []shape           // that have been solved, for the working
}

// signCondition returns what an even power has lost: b·√p = a needs a and b of one sign.
func (w *solver) signCondition() (expr.Relation, bool) {
	if w.squaring == nil || w.squaring.Index%2 == 1 {
		return expr.Relation{}, false
	}
	product := w.Read(expr.Mul(w.squaring.Factor, w.squaring.Isolated.Right)).Num()
	return regions.Relation(w.Ring, product, expr.GreaterEqual), true
}

func (w *solver) assume(a expr.Relation) {
	for _, c := range append(w.Conditions(a.Difference()), w.Condition(a)) {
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
		if rest := solved(w.ctx, expr.AllOf(provided...)); !isNever(rest) {
			c.All, c.Provided = true, rest
		}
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
			if !slices.ContainsFunc(w.filters, func(f cells.Condition) bool { return !w.isAdmitted(r, f, g, root) }) && !slices.ContainsFunc(c.Values, root.formula.Equal) {
				c.Values = append(c.Values, root.formula)
			}
		}
	}
	return c, shapes
}
