package system

// The kernel's normal form makes a system polynomial: each radical is one more unknown with
// an equation of its own, and denominators leave conditions. The equations are solved over
// the complex numbers, and each real solution is put into them, and into the conditions.

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/groebner"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// solveFinite finds the solutions of each of some systems, and joins them.
func (s *Solution) solveFinite(ctx context.Context, systems [][]expr.Relation) error {
	var eliminants [][]expr.Relation
	for _, relations := range systems {
		own, err := s.add(ctx, relations)
		if errors.Is(err, errNoRealPoint) {
			continue
		} else if errors.Is(err, groebner.ErrInfinite) || errors.Is(err, groebner.ErrTooLarge) {
			return s.undecided(err)
		} else if err != nil {
			return err
		}
		eliminants = append(eliminants, own)
	}
	var err error
	compare := func(p, q Point) int {
		for _, name := range s.Unknowns {
			order, failure := p[name].real.Cmp(ctx, q[name].real)
			if err = cmp.Or(err, failure); order != 0 {
				return order
			}
		}
		return 0
	}
	slices.SortFunc(s.Solutions, compare)
	s.Solutions = slices.CompactFunc(s.Solutions, func(p, q Point) bool { return compare(p, q) == 0 })
	s.working = finiteWorking{ctx, *s, systems, eliminants}.write
	return err
}

func (s *Solution) undecided(err error) error {
	if errors.Is(err, groebner.ErrInfinite) {
		return solve.UndecidedError{Reason: "with " + strings.Join(s.Unknowns, ", ") + " as the unknowns, the system is not made of linear equations, and its equations leave infinitely many real or complex points"}
	}
	return solve.UndecidedError{Reason: err.Error()}
}

// add adds the solutions of one system. It returns an equation that each unknown has to meet.
func (s *Solution) add(ctx context.Context, relations []expr.Relation) (eliminants []expr.Relation, err error) {
	claim := kernel.Claim{Relation: expr.Relation{Op: expr.AnySign}}
	for _, name := range s.Unknowns {
		claim.Relation.Left = expr.Add(claim.Relation.Left, expr.Var(name))
	}
	for _, r := range relations { // as a difference, an equation is not taken for a definition
		claim.Assume = append(claim.Assume, expr.Relation{Left: r.Difference(), Op: r.Op})
	}
	g, err := kernel.Open(ctx, claim)
	if err != nil {
		return nil, err
	}
	equations, vars, err := polynomialSystem(g)
	if err != nil {
		return nil, err
	}
	found, err := groebner.Solve(ctx, equations, vars)
	if errors.Is(err, groebner.ErrInfinite) && isEmpty(ctx, g, equations) {
		return nil, errNoRealPoint
	} else if err != nil || found.Minimal.Degree() == 0 {
		return nil, err
	}
	variable := func(name string) multi.Var {
		return multi.Var(slices.IndexFunc(g.Atoms(), func(a kernel.Atom) bool { return a.Expr.Equal(expr.Var(name)) }))
	}
	for _, name := range s.Unknowns {
		eliminants = append(eliminants, expr.Relation{Left: found.Eliminants[variable(name)].Expr(name), Op: expr.Equal})
	}
	if slices.ContainsFunc(equations, func(p multi.Poly) bool { return !found.At(p).IsZero() }) {
		return nil, errors.New("the solutions that were found do not meet the equations")
	}
	ts, err := roots.OfAny(ctx, found.Minimal)
	for _, l := range g.Given() {
		value := found.At(l.Poly())
		ts = slices.DeleteFunc(ts, func(t roots.Real) bool {
			sign, failure := t.SignOf(ctx, value)
			err = cmp.Or(err, failure)
			return expr.Sign(sign)&l.Signs() == 0
		})
	}
	if err != nil || len(ts) == 0 {
		return eliminants, err
	}
	points := make([]Point, len(ts))
	for i := range points {
		points[i] = Point{}
	}
	for _, name := range s.Unknowns {
		values, err := found.Values(ctx, variable(name), ts)
		for i := 0; i < len(values) && err == nil; i++ {
			points[i][name], err = describe(ctx, name, values[i], s.digits)
		}
		if err != nil {
			return nil, err
		}
	}
	s.Solutions = append(s.Solutions, points...)
	return eliminants, nil
}

// errNoRealPoint stands for a system that has infinitely many complex solutions, and no real one.
var errNoRealPoint = errors.New("no real point")

// isEmpty reports whether it is found that no real point meets the equations and conditions of a goal.
func isEmpty(ctx context.Context, g *kernel.Goal, equations []multi.Poly) bool {
	var conditions []cells.Condition
	for _, p := range equations {
		conditions = append(conditions, cells.Condition{Poly: p, Signs: expr.Equal})
	}
	for _, l := range g.Given() {
		conditions = append(conditions, cells.Condition{Poly: l.Poly(), Signs: l.Signs()})
	}
	signs, err := cells.NewSpace(ctx).Signs(multi.Int(1), conditions)
	return signs == 0 && err == nil
}

// polynomialSystem returns the equations of a goal. One more variable is the inverse of
// all that must not be 0, so that clearing denominators brings in no curve of solutions.
func polynomialSystem(g *kernel.Goal) (equations []multi.Poly, vars []multi.Var, err error) {
	for i, a := range g.Atoms() {
		v := multi.Var(i)
		if vars = append(vars, v); a.Index > 0 {
			equations = append(equations, v.Poly().Pow(a.Index).Sub(a.Radicand))
		} else if a.Kind != kernel.Real {
			return nil, nil, solve.UndecidedError{Reason: "the system is not algebraic, because of " + a.Expr.String()}
		}
	}
	nonzero := multi.Int(1)
	for _, l := range g.Given() {
		switch l.Signs() {
		case 0:
			equations = append(equations, multi.Int(1))
		case expr.Equal:
			equations = append(equations, l.Poly())
		case expr.NotEqual:
			nonzero = g.Reduce(nonzero.Mul(l.Poly()))
		}
	}
	if inverse := multi.Var(len(vars)); !nonzero.IsConst() || nonzero.IsZero() {
		equations, vars = append(equations, inverse.Poly().Mul(nonzero).Sub(multi.Int(1))), slices.Insert(vars, 0, inverse)
	}
	return equations, vars, nonzero.Err()
}
