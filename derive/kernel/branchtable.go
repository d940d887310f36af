package kernel

// The real roots of f(x) = mt for every t, from branches of f that cover the line.
//
// Take the ends of the branches, and any other points, in rising order. Between two
// neighbours f is continuous and strictly monotone, so it takes the value mt once if that
// lies strictly between its values or limits there, and otherwise never. With m > 0, and
// the value at each point known as m times a level, all depends on where t lies among
// the levels.

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// An Outline describes an equation by the graph of a function f, for [ClassifyBranches]
// to check. Only the equation may have the parameter, and only it and f the unknown.
type Outline struct {
	Equation      expr.Relation // its left side less its right is Factor·(f − Scale·Parameter)
	Parameter     string
	Factor, Scale expr.Expr      // not 0, and positive
	Branches      []Fact         // of f, made by [Monotone] under the same assumptions, from left to right
	Points        []OutlinePoint // in rising order; every finite end of a branch is one
	Levels        []expr.Expr    // in rising order
}

// An OutlinePoint says that the value of f at a point is Scale·Levels[Level].
type OutlinePoint struct {
	At    expr.Expr
	Level int
}

// A BranchTable says where an equation's real roots lie, for every value of its parameter
// and all values of its other letters that meet some assumptions. There may be no such
// values. Only [ClassifyBranches] makes one; the zero value has no cases.
type BranchTable struct {
	outline Outline
	given   Claim
	values  []Fact
	checks  []Fact
}

// A BranchCase is a range of the parameter, and the distinct real roots throughout it.
// Each is given by a chain of relations, which is empty for the whole line.
type BranchCase struct {
	When  []expr.Relation
	Roots [][]expr.Relation // from left to right
}

// ClassifyBranches checks an outline, and makes its table.
func ClassifyBranches(ctx context.Context, o Outline, prove Prover) (BranchTable, error) {
	o.Branches, o.Points, o.Levels = slices.Clone(o.Branches), slices.Clone(o.Points), slices.Clone(o.Levels)
	given, err := o.cover()
	if err != nil {
		return BranchTable{}, err
	}
	f, x := o.Branches[0].operands[0], o.Branches[0].operands[1].Name()
	constants := slices.Concat([]expr.Expr{o.Factor, o.Scale}, o.points(), o.Levels)
	if x == o.Parameter || f.Has(o.Parameter) || !given.leavesFree(x, constants...) || !given.leavesFree(o.Parameter, constants...) {
		return BranchTable{}, fmt.Errorf("%w: the unknown or the parameter stands where it may not", ErrRefused)
	}
	claims, err := given.allDefined(append(constants, o.Equation.Difference())...)
	if err != nil {
		return BranchTable{}, err
	}
	relations := slices.Concat([]expr.Relation{
		{Left: o.Factor, Op: expr.NotEqual},
		{Left: o.Scale, Op: expr.Greater},
		{Left: o.Equation.Difference(), Op: expr.Equal, Right: expr.Mul(o.Factor, expr.Sub(f, o.scaled(expr.Var(o.Parameter))))},
	}, rising(o.points()), rising(o.Levels))
	for _, p := range o.Points {
		if p.Level < 0 || p.Level >= len(o.Levels) {
			return BranchTable{}, fmt.Errorf("%w: the point %s has no level", ErrRefused, p.At)
		}
		relations = append(relations, expr.Relation{Left: f.Substitute(map[string]expr.Expr{x: p.At}), Op: expr.Equal, Right: o.scaled(o.Levels[p.Level])})
	}
	for _, r := range relations {
		claims = append(claims, given.stating(r))
	}
	all, err := (&Goal{ctx: ctx}).from(ByMonotony, prove, claims...) // only its premises are kept
	if err != nil {
		return BranchTable{}, err
	}
	first := len(claims) - len(o.Points)
	return BranchTable{outline: o, given: given, checks: all.premises[:first], values: all.premises[first:]}, nil
}

// cover checks that the branches are of one function and run from end to end of the line,
// each from where the last one stopped, which is one of the points. It returns their assumptions.
func (o Outline) cover() (given Claim, err error) {
	if o.Equation.Op != expr.Equal {
		return given, fmt.Errorf("%w: %s is no equation", ErrRefused, o.Equation)
	}
	reached := expr.Neg(infinity)
	for i, b := range o.Branches {
		branch, _, ok := b.Branch()
		if !ok {
			return given, fmt.Errorf("%w: a fact is not about a monotone branch", ErrRefused)
		}
		own := Claim{Assume: branch.Assume, Integers: branch.Integers}
		if i == 0 {
			given = own
		} else if !own.equal(given) || !slices.EqualFunc(b.operands[:2], o.Branches[0].operands[:2], expr.Expr.Equal) {
			return given, fmt.Errorf("%w: the branches differ in their function or their assumptions", ErrRefused)
		}
		if !b.operands[2].Equal(reached) || i > 0 && !slices.ContainsFunc(o.points(), reached.Equal) {
			return given, fmt.Errorf("%w: no branch starts at %s, or that is not among the points", ErrRefused, reached)
		}
		reached = b.operands[3]
	}
	if !reached.Equal(infinity) {
		return given, fmt.Errorf("%w: the branches stop at %s", ErrRefused, reached)
	}
	return given, nil
}

func (o Outline) points() (all []expr.Expr) {
	for _, p := range o.Points {
		all = append(all, p.At)
	}
	return all
}

// scaled returns Scale·e, without a factor 1 or 0.
func (o Outline) scaled(e expr.Expr) expr.Expr {
	switch one := expr.Int(1); {
	case o.Scale.Equal(one) || e.Equal(expr.Int(0)):
		return e
	case e.Equal(one):
		return o.Scale
	}
	return expr.Mul(e, o.Scale)
}

// Outline returns what was checked.
func (t BranchTable) Outline() Outline {
	o := t.outline
	o.Branches, o.Points, o.Levels = slices.Clone(o.Branches), slices.Clone(o.Points), slices.Clone(o.Levels)
	return o
}

// Given returns the assumptions under which t holds, and the letters that are integers.
// All its formulas are defined there.
func (t BranchTable) Given() (assume []expr.Relation, integers []string) {
	return slices.Clone(t.given.Assume), slices.Clone(t.given.Integers)
}

// Facts returns the value of the function at each point, and then all else that
// was proved beside the branches: that formulas are defined, and the comparisons.
func (t BranchTable) Facts() (values, others []Fact) {
	return slices.Clone(t.values), slices.Clone(t.checks)
}

// Cases returns ranges that cover the parameter's line, in rising order: each level,
// and what lies between and beyond them.
func (t BranchTable) Cases() (cases []BranchCase) {
	o := t.outline
	if len(o.Branches) == 0 {
		return nil
	}
	// Heights count the pieces of the parameter's line, so that level i has the height 2i + 1.
	top := 2 * len(o.Levels)
	limit := func(b Fact, ofRising, ofFalling int) int {
		if b.claim.Relation.Op == expr.Less {
			return ofRising
		}
		return ofFalling
	}
	heights := []int{limit(o.Branches[0], -1, top+1)}
	for _, p := range o.Points {
		heights = append(heights, 2*p.Level+1)
	}
	heights = append(heights, limit(o.Branches[len(o.Branches)-1], top+1, -1))
	x, points := o.Branches[0].operands[1], o.points()
	for h := 0; h <= top; h++ {
		c := BranchCase{When: piece(expr.Var(o.Parameter), o.Levels, h)}
		for i := 0; i <= len(points); i++ {
			left, right := heights[i], heights[i+1]
			if min(left, right) < h && h < max(left, right) {
				c.Roots = append(c.Roots, piece(x, points, 2*i))
			} else if h == right {
				c.Roots = append(c.Roots, piece(x, points, 2*i+1))
			}
		}
		cases = append(cases, c)
	}
	return cases
}

// piece says that v lies in piece i of a line that is cut at some points. Those are the odd pieces.
func piece(v expr.Expr, cuts []expr.Expr, i int) []expr.Relation {
	switch {
	case len(cuts) == 0:
		return nil
	case i%2 == 1:
		return []expr.Relation{{Left: v, Op: expr.Equal, Right: cuts[i/2]}}
	case i == 0:
		return rising([]expr.Expr{v, cuts[0]})
	case i == 2*len(cuts):
		return []expr.Relation{{Left: v, Op: expr.Greater, Right: cuts[i/2-1]}}
	}
	return rising([]expr.Expr{cuts[i/2-1], v, cuts[i/2]})
}
