package pieces

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// split proves the goal in two cases, each of which leaves less unsettled.
func (s *piece) split() (kernel.Fact, error) {
	if s.unsettled == nil {
		return kernel.Fact{}, ErrOutOfReach
	}
	if i := slices.IndexFunc(s.unsettled, func(f poly.Poly) bool { return f.Degree() == 1 }); i >= 0 && !s.isInteger() {
		at := multi.Const(rootOf(s.unsettled[i]))
		return s.g.Cases(s.t.Poly(), parting(s.sign(s.t.Poly().Sub(at))), at, s.prove)
	}
	points, err := s.aroundRoots()
	if err != nil {
		return kernel.Fact{}, err
	}
	if f := multi.FromPoly(s.unsettled[0], s.t); len(s.unsettled) == 1 && len(points) > 1 && !s.isInteger() && !isExact(s.sign(f)) {
		return s.g.Cases(f, parting(s.sign(f)), multi.Poly{}, s.prove)
	}
	at := s.middle()
	switch count := len(points) / 2; {
	case s.isInteger() && count > 0:
		root, err := points[count|1].Refine(s.ctx, 1)
		if err != nil {
			return kernel.Fact{}, err
		}
		at, _ = root.Bounds()
	case count > 1:
		at, _ = points[count&^1].Rat()
	}
	if s.isInteger() {
		at = s.clamped(floor(at))
	}
	return s.g.Cases(s.t.Poly(), expr.LessEqual, multi.Const(at), s.prove)
}

// parting returns a comparison that holds for some of the signs that l allows.
func parting(l kernel.Lemma) expr.Op {
	if l.Signs()&expr.Less != 0 {
		return expr.Less
	}
	return expr.Greater
}

// aroundRoots returns [roots.Around] those roots of the unsettled factors that are in the interval.
func (s *piece) aroundRoots() ([]roots.Real, error) {
	all, err := roots.OfAny(s.ctx, s.unsettled...)
	if err != nil {
		return nil, err
	}
	beyond := func(x roots.Real, e *end, side int) bool {
		if e == nil {
			return false
		}
		order, _ := x.Cmp(s.ctx, roots.FromRat(e.at))
		return order == side
	}
	return roots.Around(s.ctx, slices.DeleteFunc(all, func(x roots.Real) bool { return beyond(x, s.low, -1) || beyond(x, s.high, 1) }))
}

// middle returns a point inside the interval. Toward an infinite end, repeated splits double their stride.
func (s *piece) middle() *big.Rat {
	r := new(big.Rat)
	switch one := big.NewRat(1, 1); {
	case s.low != nil && s.high != nil:
		r.Mul(r.Add(s.low.at, s.high.at), big.NewRat(1, 2))
	case s.low != nil:
		r.Add(s.low.at, r.Add(r.Abs(s.low.at), one))
	case s.high != nil:
		r.Sub(s.high.at, r.Add(r.Abs(s.high.at), one))
	}
	return r
}

// clamped returns the integer nearest to k that leaves some of the interval on each side.
func (s *piece) clamped(k *big.Rat) *big.Rat {
	if s.high != nil && k.Cmp(s.high.at) >= 0 {
		k = new(big.Rat).Sub(s.high.at, big.NewRat(1, 1))
	}
	if s.low != nil && k.Cmp(s.low.at) < 0 {
		return s.low.at
	}
	return k
}
