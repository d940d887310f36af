package rewrite

// A fact holds where its formulas are defined, and the kernel says so in their own
// terms: x² − x − 20 ≠ 0. A reader wants x ≠ −4 and x ≠ 5. So each denominator is
// factored, which the kernel checks, and a condition is dropped if it proves that
// the others give it.

import (
	"context"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Past these, conditions are listed without asking whether each is needed.
const mostConditions, longestCondition = 20, 100

type conditions struct {
	ctx  context.Context
	ring *ring.Ring
	list []expr.Relation
}

// scope returns what some facts rest on, and the reader has not been told.
func (t task) scope(ctx context.Context, facts ...kernel.Fact) (s kernel.Scope) {
	c := conditions{ctx: ctx}
	var seen []expr.Relation
	for _, f := range facts {
		own := f.Scope().Unfold()
		for _, r := range own.Conditions {
			if !slices.ContainsFunc(seen, r.Equal) {
				c.ring, seen = ring.New(ctx, ring.Options{Opaque: true}), append(seen, r)
				c.add(r)
			}
		}
		for _, e := range own.Integers {
			if !slices.ContainsFunc(s.Integers, e.Equal) && !slices.Contains(t.setting.Integers, e.Name()) {
				s.Integers = append(s.Integers, e)
			}
		}
		for _, e := range own.Defined {
			if !slices.ContainsFunc(s.Defined, e.Equal) {
				s.Defined = append(s.Defined, e)
			}
		}
	}
	slices.SortStableFunc(c.list, compareConditions)
	for i := len(c.list) - 1; i >= 0 && len(c.list) <= mostConditions; i-- {
		if others := slices.Delete(slices.Clone(c.list), i, i+1); t.follows(ctx, c.list[i], others) {
			c.list = others
		}
	}
	s.Defined = slices.DeleteFunc(s.Defined, func(e expr.Expr) bool { return t.follows(ctx, expr.Relation{Left: e, Op: expr.AnySign}, c.list) })
	s.Assumptions = slices.DeleteFunc(slices.Clone(t.setting.Assume[t.told:]), isDefinedness)
	s.Conditions = c.list
	return s
}

// follows reports whether r is short, and proved from the assumptions and some
// conditions. A premise says that it is defined itself, so only those that always
// are may serve.
func (t task) follows(ctx context.Context, r expr.Relation, premises []expr.Relation) bool {
	premises = slices.DeleteFunc(slices.Clone(premises), func(r expr.Relation) bool { return !isSolved(r) })
	t.setting.Assume = slices.DeleteFunc(slices.Clone(t.setting.Assume), isDefinedness)
	return len(r.String()) <= longestCondition && gate.Follows(ctx, t.claim(r, premises...))
}

// isDefinedness reports whether an assumption only says that a formula has a value.
// Its facts have that among their conditions.
func isDefinedness(r expr.Relation) bool { return r.Op == expr.AnySign }

// isSolved reports whether r compares a letter with a number.
func isSolved(r expr.Relation) bool {
	_, isNumber := r.Right.Rat()
	return isNumber && r.Left.Kind() == expr.KindVariable
}

// compareConditions puts the solved ones first, by letter and value.
func compareConditions(a, b expr.Relation) int {
	switch {
	case isSolved(a) && !isSolved(b):
		return -1
	case isSolved(b) && !isSolved(a):
		return 1
	case !isSolved(a):
		return 0
	case a.Left.Name() != b.Left.Name():
		return strings.Compare(a.Left.Name(), b.Left.Name())
	}
	x, _ := a.Right.Rat()
	y, _ := b.Right.Rat()
	return x.Cmp(y)
}

// add lists a condition that compares a formula with 0.
func (c *conditions) add(r expr.Relation) {
	e := r.Left
	if r.Op == expr.NotEqual && (e.Kind() == expr.KindRoot || e.Kind() == expr.KindAbs) {
		c.add(expr.Relation{Left: e.Arg(0), Op: r.Op})
		return
	} else if k, ok := e.Arg(1).Rat(); r.Op == expr.NotEqual && e.Kind() == expr.KindPow && ok && k.Sign() != 0 {
		c.add(expr.Relation{Left: e.Arg(0), Op: r.Op})
		return
	}
	f := c.ring.Read(e)
	if r.Op != expr.NotEqual {
		if p, isPoly := f.Poly(); isPoly && c.ring.Err() == nil {
			r = c.solved(p, r)
		}
		c.merge(r)
		return
	}
	factored := c.ring.Grouped(f)
	if factored.Content.Sign() == 0 || !c.isEqual(e, c.ring.Product(factored)) {
		c.merge(r)
		return
	}
	for _, factor := range factored.Factors { // those below the line have conditions of their own
		own := expr.Relation{Left: c.ring.Polynomial(factor.Poly), Op: r.Op}
		if kind := own.Left.Kind(); factor.Power > 0 && !own.Equal(r) && (kind == expr.KindRoot || kind == expr.KindAbs || kind == expr.KindPow) {
			c.add(own)
		} else if factor.Power > 0 {
			c.merge(c.solved(factor.Poly, own))
		}
	}
}

func (c *conditions) isEqual(a, b expr.Expr) bool {
	if c.ring.Err() != nil {
		return false
	}
	_, err := gate.Prove(c.ctx, kernel.NewClaim(expr.Relation{Left: a, Op: expr.Equal, Right: b}))
	return err == nil
}

// solved returns r, which compares p with 0, with a letter alone on the left if p
// has at most two terms and that letter is one of them.
func (c *conditions) solved(p multi.Poly, r expr.Relation) expr.Relation {
	if p.Len() == 0 || p.Len() > 2 || !c.ring.HasOnlyLetters(p) {
		return r
	}
	first := c.ring.Terms(p)[0]
	k, letter := first.Primitive()
	solved := expr.Relation{Left: c.ring.Polynomial(letter), Op: r.Op, Right: c.ring.Polynomial(first.Sub(p).Scale(new(big.Rat).Inv(k)))}
	if k.Sign() < 0 {
		solved.Op = r.Op.Flip()
	}
	if solved.Left.Kind() != expr.KindVariable || !c.isEqual(r.Left, expr.Mul(expr.Num(k), solved.Difference())) {
		return r
	}
	return solved
}

// merge makes x > 0 of x ≥ 0 and x ≠ 0.
func (c *conditions) merge(r expr.Relation) {
	for i, other := range c.list {
		if other.Left.Equal(r.Left) && other.Right.Equal(r.Right) && other.Op&r.Op != 0 {
			c.list[i].Op &= r.Op
			return
		}
	}
	c.list = append(c.list, r)
}

// clauses returns each part of a scope in words.
func clauses(s kernel.Scope) (all []writeup.Text) {
	for _, r := range slices.Concat(s.Assumptions, s.Conditions) {
		all = append(all, writeup.Stated(r))
	}
	for _, e := range s.Integers {
		all = append(all, slices.Concat(writeup.Math(e), writeup.Words(" is an integer")))
	}
	for _, e := range s.Defined {
		all = append(all, slices.Concat(writeup.Math(e), writeup.Words(" is defined")))
	}
	return all
}

// conditions returns those of the identity, in plain text.
func (id identity) conditions(ctx context.Context) []string {
	list := []string{}
	for _, clause := range clauses(id.scope(ctx, id.fact)) {
		list = append(list, clause.String())
	}
	return list
}
