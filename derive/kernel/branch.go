package kernel

// A function that is continuous and strictly monotone on an interval takes each value
// between those at the ends exactly once, and no other: that is the intermediate value
// theorem. At an infinite end, a line that the function outgrows shows its limit.

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// ByMonotony is the rule of [Monotone]. Its claim is f(x) < f(y), or >, assuming
// from ≤ x, x < y, y ≤ to (less those for an infinite end), and then the branch's own
// assumptions. Its operands are f, x, from and to; an infinite end is the symbol
// "infinity", negated on the left. Its premises are, in order:
//
//   - any that show the ends, and each b and s below, to be defined, and then f on the interval;
//   - from < to, if both are finite;
//   - for each infinite end, left before right, the sign of its slope s, and then
//     f(x) ≥ sx or f(x) ≤ sx, whose first assumption is x ≤ b on the left and x ≥ b on the right;
//   - the claim.
const ByMonotony = "monotone branch"

// A Branch is a function on an interval, where it is said to rise or to fall strictly.
// Only the function may depend on X, and nothing on Y.
type Branch struct {
	Function expr.Expr
	X, Y     string // its real variable, and a name for a second value of that
	From, To BranchEnd
	Rising   bool
	Assume   []expr.Relation
	Integers []string
}

// A BranchEnd is a point, which belongs to the interval, or else is infinite. Then, from
// At outwards, the function is at least as far from 0 as Slope·X, and on the same side.
// So Slope is positive if the function rises, and negative if it falls.
type BranchEnd struct {
	At       expr.Expr
	Infinite bool
	Slope    expr.Expr
}

var infinity = expr.Symbol("infinity")

// Monotone makes the fact that b rises or falls strictly. It also checks that the
// function is continuous on the interval, and grows without bound at an infinite end.
func Monotone(ctx context.Context, b Branch, prove Prover) (Fact, error) {
	x, y := expr.Var(b.X), expr.Var(b.Y)
	given := Claim{Assume: b.Assume, Integers: b.Integers}.clone()
	constants := []expr.Expr{b.From.At, b.From.Slope, b.To.At, b.To.Slope}
	if b.X == b.Y || b.Function.Has(b.Y) || !given.leavesFree(b.X, constants...) || !given.leavesFree(b.Y, constants...) {
		return Fact{}, fmt.Errorf("%w: %s and %s must be two real variables that the ends and the assumptions lack", ErrRefused, x, y)
	}
	if !given.rationalIn(b.Function, b.X) {
		return Fact{}, fmt.Errorf("%w: %s is not known to be continuous", ErrRefused, b.Function)
	}
	premises, err := given.allDefined(constants...)
	if err != nil {
		return Fact{}, err
	}
	given.Relation = expr.Relation{Left: b.Function, Op: b.direction().Flip(), Right: b.Function.Substitute(map[string]expr.Expr{b.X: y})}
	needs, err := given.assuming(b.within(x)...).allDefined(b.Function)
	if err != nil {
		return Fact{}, err
	}
	claim := given.assuming(b.within(x, y)...)
	operands := []expr.Expr{b.Function, x, b.From.or(expr.Neg(infinity)), b.To.or(infinity)}
	return (&Goal{ctx: ctx, claim: claim}).on(operands, ByMonotony, prove, slices.Concat(premises, needs, b.ofEnds(given), []Claim{claim})...)
}

// Branch returns what f is about, and the facts that give the limits at its infinite ends.
// It reports false unless [Monotone] made f.
func (f Fact) Branch() (b Branch, limits []Fact, ok bool) {
	if f.rule != ByMonotony {
		return b, nil, false
	}
	c := f.claim.clone()
	b = Branch{Function: f.operands[0], X: f.operands[1].Name(), Rising: c.Relation.Op == expr.Less, Integers: c.Integers}
	b.From = BranchEnd{At: f.operands[2], Infinite: f.operands[2].Equal(expr.Neg(infinity))}
	b.To = BranchEnd{At: f.operands[3], Infinite: f.operands[3].Equal(infinity)}
	bound := len(f.premises) - 2
	for _, end := range []*BranchEnd{&b.To, &b.From} {
		if end.Infinite {
			end.At, end.Slope = f.premises[bound].claim.Assume[0].Right, f.premises[bound-1].claim.Relation.Left
			limits, bound = append(limits, f.premises[bound]), bound-2
		}
	}
	slices.Reverse(limits)
	own := len(b.within(expr.Expr{})) + 1 // the assumptions that put x and y in the interval
	b.Assume = c.Assume[own:]
	if !b.To.Infinite {
		own--
	}
	b.Y = c.Assume[own-1].Right.Name()
	return b, limits, true
}

// direction returns the sign of the slopes.
func (b Branch) direction() expr.Op {
	if b.Rising {
		return expr.Greater
	}
	return expr.Less
}

// within says that some points lie in the interval, in rising order.
func (b Branch) within(points ...expr.Expr) (all []expr.Relation) {
	if !b.From.Infinite {
		all = append(all, expr.Relation{Left: b.From.At, Op: expr.LessEqual, Right: points[0]})
	}
	all = append(all, rising(points)...)
	if !b.To.Infinite {
		all = append(all, expr.Relation{Left: points[len(points)-1], Op: expr.LessEqual, Right: b.To.At})
	}
	return all
}

// ofEnds returns the claims that put finite ends in order, and give the limits at others.
func (b Branch) ofEnds(given Claim) (claims []Claim) {
	x := expr.Var(b.X)
	limit := func(end BranchEnd, outwards, side expr.Op) {
		bound := given.stating(expr.Relation{Left: b.Function, Op: side | expr.Equal, Right: end.line(x)})
		claims = append(claims,
			given.stating(expr.Relation{Left: end.Slope, Op: b.direction()}),
			bound.assuming(expr.Relation{Left: x, Op: outwards, Right: end.At}))
	}
	if !b.From.Infinite && !b.To.Infinite {
		claims = append(claims, given.stating(expr.Relation{Left: b.From.At, Op: expr.Less, Right: b.To.At}))
	}
	if b.From.Infinite {
		limit(b.From, expr.LessEqual, b.direction().Flip())
	}
	if b.To.Infinite {
		limit(b.To, expr.GreaterEqual, b.direction())
	}
	return claims
}

// line returns Slope·x, without a factor 1.
func (e BranchEnd) line(x expr.Expr) expr.Expr {
	if r, ok := e.Slope.Rat(); ok {
		return expr.Term(r, x)
	}
	return expr.Mul(e.Slope, x)
}

// or returns the point of a finite end, and otherwise the symbol.
func (e BranchEnd) or(symbol expr.Expr) expr.Expr {
	if e.Infinite {
		return symbol
	}
	return e.At
}

// rising says that each of some formulas is less than the next.
func rising(es []expr.Expr) (all []expr.Relation) {
	for i := 1; i < len(es); i++ {
		all = append(all, expr.Relation{Left: es[i-1], Op: expr.Less, Right: es[i]})
	}
	return all
}

// stating returns the claim r, under the assumptions of c.
func (c Claim) stating(r expr.Relation) Claim { return Claim{r, c.Assume, c.Integers} }

// leavesFree reports whether name is a real variable that neither c nor the formulas have.
func (c Claim) leavesFree(name string, formulas ...expr.Expr) bool {
	return name != "" && !slices.Contains(c.Integers, name) && !c.whole().Has(name) && !expr.Add(formulas...).Has(name)
}
