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
	left, right := s.side(expr.Neg(s.x)), s.side(s.x)
	if s.err != nil {
		return nil, nil
	}
	cuts := slices.Concat(s.Marks, []expr.Expr{expr.Int(0)}, s.stationary(right))
	for _, point := range s.stationary(left) {
		cuts = append(cuts, expr.Neg(point))
	}
	cuts = s.sorted(cuts)
	from, last := s.limit(left), s.limit(right)
	from.At, from.Slope = expr.Neg(from.At), s.Simplified(s.ctx, expr.Neg(from.Slope))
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

// side returns the terms of f(x), or of f(−x), for x > 0.
func (s *search) side(x expr.Expr) []powersum.Term {
	terms, ok := s.Terms(s.ctx, s.at(x), s.Unknown)
	switch {
	case !ok:
		s.fail("%s is not a sum of multiples of powers of %s", s.f.Arg(0), s.x)
	case len(terms) > maxTerms:
		s.fail("%s has more than %d powers of %s", s.f.Arg(0), maxTerms, s.x)
	case !slices.ContainsFunc(terms, func(t powersum.Term) bool { return !t.IsConstant() }):
		s.fail("%s does not depend on %s", s.f.Arg(0), s.x)
	}
	for _, t := range terms {
		if s.err == nil && !s.follows(t.Exponent, 0) {
			s.fail("the exponent %s may be negative, and %s is then undefined at 0", t.Exponent, s.f.Arg(0))
		}
	}
	return terms
}

// follows reports whether e is known to be at least some number.
func (s *search) follows(e expr.Expr, least int64) bool {
	return gate.Follows(s.ctx, kernel.Claim{Relation: expr.Relation{Left: e, Op: expr.GreaterEqual, Right: expr.Int(least)}, Assume: s.Assume, Integers: s.Integers})
}

// stationary returns positive points where a sum has the derivative 0. It finds the roots
// of linear factors, and tries 1 and the bases of other powers.
func (s *search) stationary(terms []powersum.Term) []expr.Expr {
	terms = slices.Clone(terms)
	for i, t := range terms {
		terms[i].Coeff = expr.Mul(t.Coeff, t.Exponent)
	}
	derivative := powersum.Sum(terms, s.x) // times x
	g, f, ok := s.Open(s.ctx, derivative)
	if !ok {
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
	return slices.DeleteFunc(candidates, func(point expr.Expr) bool {
		return point.Has(s.Unknown) || s.compare(point, expr.Int(0)) <= 0 ||
			!s.Simplified(s.ctx, derivative.Substitute(map[string]expr.Expr{s.Unknown: point})).Equal(expr.Int(0))
	})
}

// limit returns the end at +∞ of a sum with the leading term cxᵖ. If the terms of the other
// sign have coefficients that come to −rc, then from 1 on the sum over c is at least xᵖ⁻¹(x − r).
func (s *search) limit(terms []powersum.Term) kernel.BranchEnd {
	lead := slices.MaxFunc(terms, func(a, b powersum.Term) int { return s.compare(a.Exponent, b.Exponent) })
	var against []expr.Expr
	for _, t := range terms {
		if ratio := expr.Div(expr.Neg(t.Coeff), lead.Coeff); s.compare(ratio, expr.Int(0)) > 0 {
			against = append(against, ratio)
		}
	}
	r, slope := expr.Add(against...), lead.Coeff
	if against != nil && !s.follows(lead.Exponent, 2) {
		r, slope = expr.Mul(expr.Int(2), r), s.Simplified(s.ctx, expr.Div(slope, expr.Int(2)))
	}
	return kernel.BranchEnd{Infinite: true, At: s.Simplified(s.ctx, expr.Add(r, expr.Int(1))), Slope: slope}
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
