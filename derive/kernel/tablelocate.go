package kernel

// The real roots of f(x, t) at one value of t, placed among the marks.
//
// At a rational t that is root isolation. At an irrational t it is Sturm's
// theorem, applied to g₀ = f and to each gⱼ₊₁ = gcd(gⱼ, gⱼ′): a root of
// multiplicity m is a root of exactly the first m of them.

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/roots"
)

// locateRoots returns what a Case says of the roots of f at t.
func locateRoots(ctx context.Context, f family, t roots.Real, marks []*big.Rat) (Case, error) {
	if r, ok := t.Rat(); ok {
		return locateRational(ctx, f, r, marks)
	}
	s := &setting{ctx: ctx, signOf: t.SignOf}
	var tower [][]family
	f = s.trim(f)
	for g := f; len(g) > 1 && s.live(); {
		chain, _ := s.sturm(g)
		tower = append(tower, chain)
		g = chain[len(chain)-1]
	}
	if len(tower) == 0 {
		return Case{Everywhere: len(f) == 0}, s.err
	}
	var c Case
	var low *big.Rat
	for i, mark := range append(slices.Clone(marks), nil) {
		for _, m := range s.multiplicities(tower, low, mark) {
			c.Roots = append(c.Roots, Place{Marks: i, Multiplicity: m})
		}
		if mark != nil {
			if m, _ := s.order(f, mark); m > 0 {
				c.Roots = append(c.Roots, Place{Marks: i, At: true, Multiplicity: m})
			}
		}
		low = mark
	}
	return c, s.err
}

func locateRational(ctx context.Context, f family, t *big.Rat, marks []*big.Rat) (Case, error) {
	p := f.atT(t)
	if p.Degree() < 1 {
		return Case{Everywhere: p.IsZero()}, nil
	}
	found, err := roots.Find(ctx, p)
	if err != nil {
		return Case{}, err
	}
	var c Case
	below := 0
	for _, root := range found {
		side := 1
		for ; below < len(marks); below++ {
			if side, err = root.Cmp(ctx, roots.FromRat(marks[below])); err != nil {
				return Case{}, err
			} else if side <= 0 {
				break
			}
		}
		c.Roots = append(c.Roots, Place{Marks: below, At: side == 0, Multiplicity: root.Multiplicity})
	}
	return c, nil
}

// multiplicities lists those of the roots strictly between low and high, from
// left to right. A nil end is infinite.
func (s *setting) multiplicities(tower [][]family, low, high *big.Rat) []int {
	count := func(j int) int { return s.changes(tower[j], low, 1) - s.changes(tower[j], high, -1) }
	all, m := count(0), 1
	if all == 0 || !s.live() {
		return nil
	}
	for m < len(tower) && count(m) == all {
		m++
	}
	if m == len(tower) || count(m) == 0 {
		return slices.Repeat([]int{m}, max(all, 0))
	}
	middle := splitGap(low, high)
	list := s.multiplicities(tower, low, middle)
	if m, _ := s.order(tower[0][0], middle); m > 0 {
		list = append(list, m)
	}
	return append(list, s.multiplicities(tower, middle, high)...)
}

// changes counts the changes of sign along a chain just to the right of x
// (side 1) or just to its left (side −1). A nil x is −∞ or +∞ respectively.
func (s *setting) changes(chain []family, x *big.Rat, side int) (n int) {
	last := 0
	for _, f := range chain {
		var sign, power int
		if x == nil {
			power, sign = len(f)-1, s.sign(f.lead())
		} else {
			power, sign = s.order(f, x)
		}
		if leftward := (x == nil) == (side > 0); leftward && power%2 == 1 {
			sign = -sign
		}
		if sign*last < 0 {
			n++
		}
		last = sign
	}
	return n
}

// order returns the order and the sign of the first derivative of f that does
// not vanish at x.
func (s *setting) order(f family, x *big.Rat) (order, sign int) {
	for ; len(f) > 0 && s.live(); f, order = f.derivative(), order+1 {
		if sign = s.sign(f.atX(x)); sign != 0 {
			break
		}
	}
	return order, sign
}

// splitGap returns a rational between low and high. Toward an infinite end, which
// is nil, repeated splits double their stride.
func splitGap(low, high *big.Rat) *big.Rat {
	r := new(big.Rat)
	switch one := big.NewRat(1, 1); {
	case low != nil && high != nil:
		r.Mul(r.Add(low, high), big.NewRat(1, 2))
	case low != nil:
		r.Add(low, r.Add(r.Abs(low), one))
	case high != nil:
		r.Sub(high, r.Add(r.Abs(high), one))
	}
	return r
}
