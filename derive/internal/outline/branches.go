package outline

import (
	"errors"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/powersum"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
)

// maxTerms bounds the powers of the unknown in the function.
const maxTerms = 8

// branches returns the facts for the monotone branches of the function, and the points between them.
func (s *search) branches() (facts []kernel.Fact, turns []expr.Expr) {
	cuts := slices.Concat(s.Marks, []expr.Expr{s.centre}, s.stationary(left), s.stationary(right))
	if s.err != nil {
		return nil, nil
	}
	cuts = s.sorted(cuts)
	from, last := s.limit(left), s.limit(right)
	rising := s.compare(from.Slope, expr.Int(0)) > 0
	for i, cut := range cuts {
		goesOnRising := s.compare(last.Slope, expr.Int(0)) > 0
		if i+1 < len(cuts) {
			goesOnRising = s.compare(s.at(cuts[i+1]), s.at(cut)) > 0
		}
		if to := (kernel.BranchEnd{At: cut}); goesOnRising != rising {
			facts, turns = append(facts, s.branch(from, to, rising)), append(turns, cut)
			from, rising = to, goesOnRising
		}
	}
	return append(facts, s.branch(from, last, rising)), turns
}

// A direction leads away from the centre.
type direction int64

const left, right direction = -1, 1

func (d direction) times(e expr.Expr) expr.Expr { return expr.Mul(expr.Int(int64(d)), e) }

// away returns the point at some distance from the centre.
func (s *search) away(d direction, distance expr.Expr) expr.Expr {
	return s.Simplified(s.ctx, expr.Add(s.centre, d.times(distance)))
}

// side returns the terms of f on one side, in the distance x > 0 from the centre.
func (s *search) side(d direction) []powersum.Term {
	terms, ok := s.Terms(s.ctx, s.at(s.away(d, s.x)), s.Unknown)
	switch {
	case !ok:
		s.fail("%s is not a sum of multiples of powers of %s", s.f.Arg(0), s.Simplified(s.ctx, expr.Sub(s.x, s.centre)))
	case len(terms) > maxTerms:
		s.fail("%s has more than %d powers of %s", s.f.Arg(0), maxTerms, s.x)
	case !slices.ContainsFunc(terms, func(t powersum.Term) bool { return !t.IsConstant() }):
		s.fail("%s does not depend on %s", s.f.Arg(0), s.x)
	}
	for _, t := range terms {
		if s.err == nil && !s.follows(t.Exponent, 0) {
			s.fail("the exponent %s may be negative, and %s is then undefined at %s", t.Exponent, s.f.Arg(0), s.centre)
		}
	}
	return terms
}

// follows reports whether e is known to be at least some number.
func (s *search) follows(e expr.Expr, least int64) bool {
	return gate.Follows(s.ctx, kernel.Claim{Relation: expr.Relation{Left: e, Op: expr.GreaterEqual, Right: expr.Int(least)}, Assume: s.Assume, Integers: s.Integers})
}

// stationary returns points on one side where f has the derivative 0. As their distances
// it tries the roots of linear factors, 1, and the bases of other powers.
func (s *search) stationary(d direction) (points []expr.Expr) {
	terms := s.side(d)
	for i, t := range terms {
		terms[i].Coeff = expr.Mul(t.Coeff, t.Exponent)
	}
	derivative := powersum.Sum(terms, s.x) // times x
	g, f, ok := s.Open(s.ctx, derivative)
	if !ok || s.err != nil {
		return nil
	}
	candidates, atoms := []expr.Expr{expr.Int(1)}, g.Atoms()
	x := multi.Var(slices.IndexFunc(atoms, func(atom kernel.Atom) bool { return atom.Expr.Equal(s.x) }))
	_, factors, _ := factor.Several(s.ctx, f.Num())
	for _, p := range factors {
		if p.Poly.Degree(x) == 1 {
			candidates = append(candidates, s.Simplified(s.ctx, expr.Div(g.Expr(p.Poly.Coeff(x, 0).Neg()), g.Expr(p.Poly.Coeff(x, 1)))))
		}
	}
	for part := range s.f.All() {
		if part.Kind() == expr.KindPow && len(part.Arg(1).Variables()) > 0 {
			candidates = append(candidates, part.Arg(0))
		}
	}
	zero := expr.Int(0)
	for _, distance := range candidates {
		there := derivative.Substitute(map[string]expr.Expr{s.Unknown: distance})
		if !distance.Has(s.Unknown) && s.compare(distance, zero) > 0 && s.Simplified(s.ctx, there).Equal(zero) {
			points = append(points, s.away(d, distance))
		}
	}
	return points
}

// limit returns the infinite end on one side, where f has the leading term cxᵖ. If the terms of the
// other sign have coefficients that come to −rc, then from x = 1 on f/c is at least xᵖ⁻¹(x − r).
// That is at least x from r + 1 on if p ≥ 2, and at least x/2 from 2r + 1 on in any case.
func (s *search) limit(d direction) kernel.BranchEnd {
	terms, two := s.side(d), expr.Int(2)
	lead := slices.MaxFunc(terms, func(a, b powersum.Term) int { return s.compare(a.Exponent, b.Exponent) })
	against := []expr.Expr{d.times(s.centre)} // as the line goes through 0, and not through the centre
	for _, t := range terms {
		against = append(against, expr.Div(expr.Neg(t.Coeff), lead.Coeff))
	}
	against = slices.DeleteFunc(against, func(e expr.Expr) bool { return s.follows(expr.Neg(e), 0) })
	for i, e := range against {
		if !s.follows(e, 0) {
			against[i] = expr.Abs(e)
		}
	}
	r, slope := expr.Add(against...), d.times(lead.Coeff)
	if len(against) > 0 && !s.follows(lead.Exponent, 2) {
		r, slope = expr.Mul(two, r), expr.Div(slope, two)
	}
	return kernel.BranchEnd{Infinite: true, At: s.away(d, expr.Add(r, expr.Int(1))), Slope: s.Simplified(s.ctx, slope)}
}

func (s *search) branch(from, to kernel.BranchEnd, rising bool) kernel.Fact {
	if s.err != nil {
		return kernel.Fact{}
	}
	b := kernel.Branch{Function: s.f, X: s.Unknown, Y: s.Second, From: from, To: to, Rising: rising, Assume: s.Assume, Integers: s.Integers}
	fact, err := kernel.Monotone(s.ctx, b, s.prove)
	u, _ := errors.AsType[unproved](err)
	switch verb := Verb(rising); {
	case err == nil:
	case !u.claim.Relation.Right.Has(s.Second):
		s.fail("%v", err)
	case u.at == "":
		s.fail("no proof was found that %s %ss on %s", s.f.Arg(0), verb, writeup.Text{Interval(from, to)})
	default:
		s.fail("%s does not %s throughout %s, as %s shows, and no formula was found for a point there at which it turns", s.f.Arg(0), verb, writeup.Text{Interval(from, to)}, u.at)
	}
	return fact
}

// Verb returns "rise" or "fall".
func Verb(rising bool) string {
	if rising {
		return "rise"
	}
	return "fall"
}

// Interval returns the interval of a branch.
func Interval(from, to kernel.BranchEnd) writeup.Interval {
	i := writeup.Interval{From: from.At, To: to.At, ClosedFrom: !from.Infinite, ClosedTo: !to.Infinite}
	if from.Infinite {
		i.From = expr.Neg(expr.Symbol("infinity"))
	}
	if to.Infinite {
		i.To = expr.Symbol("infinity")
	}
	return i
}
