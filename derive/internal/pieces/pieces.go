// Package pieces proves a claim in one variable without the kernel's Line rule, whose
// test points leave nothing that a second checker could follow.
//
// It splits the line by cases. On an interval, a polynomial's factor gets its sign from a
// sum of terms that all have that sign: see interval.go. Where one factor alone has a root
// in the interval, each of its signs is a case, so no irrational point is ever named.
// Radicals are cleared one at a time: see radicals.go and numbers.go.
package pieces

import (
	"context"
	"errors"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxCases       = 400
	maxPolynomials = 20_000 // whose signs are sought, in all cases together
	maxDegree      = 400    // of one of them
	maxFactors     = 2000   // in all terms of one that has radicals
	maxAtoms       = 32
	maxRadicals    = 8 // that are cleared from one
)

// ErrOutOfReach is the error for a claim that is false, or that these means do not prove.
var ErrOutOfReach = errors.New("a sign on the line has no short certificate")

// Prove returns a fact for c whose rules are cases, and lemmas other than Line.
func Prove(ctx context.Context, c kernel.Claim) (kernel.Fact, error) {
	return (&prover{ctx: ctx}).prove(c)
}

type prover struct {
	ctx          context.Context
	cases, tried int
}

// A piece is one case: a goal whose assumptions keep its variable in an interval.
type piece struct {
	*prover
	g            *kernel.Goal
	atoms        []kernel.Atom
	t            multi.Var
	low, high    *end                    // nil if there is none
	given, signs map[string]kernel.Lemma // by primitive polynomial
	unsettled    []poly.Poly             // the factors to which the interval gives no single sign
}

func (p *prover) prove(c kernel.Claim) (kernel.Fact, error) {
	g, err := kernel.Open(p.ctx, c)
	if err != nil {
		return kernel.Fact{}, err
	}
	if fact, err := g.Conclude(g.Any(g.Target())); err == nil {
		return fact, nil
	}
	polys := []multi.Poly{g.Target()}
	for _, l := range g.Given() {
		polys = append(polys, l.Poly())
	}
	radicals, leaves := g.Support(polys...)
	if p.cases++; len(leaves) > 1 || len(radicals) > maxAtoms || p.tried > maxPolynomials || p.cases > maxCases {
		return kernel.Fact{}, ErrOutOfReach
	}
	s := &piece{prover: p, g: g, atoms: g.Atoms(), given: map[string]kernel.Lemma{}, signs: map[string]kernel.Lemma{}}
	for _, l := range g.Given() {
		if fact, err := g.Conclude(l); err == nil {
			return fact, nil
		}
		s.note(l)
	}
	if leaves != nil {
		s.t = leaves[0]
		s.findEnds()
	}
	if s.low != nil && s.high != nil {
		if fact, err := g.Conclude(g.Add(s.low.gap, s.high.gap)); err == nil {
			return fact, nil
		}
	}
	for _, q := range polys {
		if fact, err := g.Conclude(s.sign(q)); err == nil {
			return fact, nil
		}
	}
	return s.split()
}

// sign returns what the assumptions and the interval show of p.
func (s *piece) sign(p multi.Poly) kernel.Lemma {
	if p = s.g.Reduce(p); p.IsConst() || p.Err() != nil {
		return s.g.Any(p)
	}
	c, p := p.Primitive()
	l, seen := s.signs[p.String()]
	if !seen {
		l = s.g.Meet(s.stated(p), s.worked(p))
		s.signs[p.String()] = l
	}
	return s.times(l, multi.Const(c))
}

func (s *piece) worked(p multi.Poly) kernel.Lemma {
	radicals, leaves := s.g.Support(p)
	if s.tried++; s.tried > maxPolynomials || radicals != nil && p.Len()*p.TotalDegree() > maxFactors {
		return s.g.Any(p)
	}
	if radicals == nil {
		return s.byFactors(p)
	}
	if leaves == nil && (len(radicals) > 1 || p.Len() > 2) {
		if l := s.byBounds(p); isExact(l) && l.Poly().Equal(p) {
			return l
		}
	}
	if len(slices.DeleteFunc(slices.Clone(radicals), func(v multi.Var) bool { return s.atoms[v].Kind == kernel.Absolute })) > maxRadicals {
		return s.g.Any(p)
	}
	return s.withRadical(p, radicals[len(radicals)-1])
}

// stated returns what the assumptions say of p itself.
func (s *piece) stated(p multi.Poly) kernel.Lemma {
	c, primitive := p.Primitive()
	if l, ok := s.given[primitive.String()]; ok {
		return s.times(l, multi.Const(c))
	}
	return s.g.Any(p)
}

func (s *piece) note(given kernel.Lemma) {
	if c, p := given.Poly().Primitive(); c.Sign() != 0 {
		s.given[p.String()] = s.g.Meet(s.stated(p), s.times(given, multi.Const(c.Inv(c))))
	}
}

func (s *piece) byFactors(p multi.Poly) kernel.Lemma {
	q, ok := p.Univariate(s.t)
	if !ok || q.Degree() > maxDegree {
		return s.g.Any(p)
	}
	content, factors, err := factor.Of(s.ctx, q)
	if err != nil {
		return s.g.Any(p)
	}
	l := s.g.Any(multi.Const(content))
	for _, f := range factors {
		sign := s.onInterval(f.Poly)
		if !isExact(sign) && !slices.ContainsFunc(s.unsettled, f.Poly.Equal) {
			s.unsettled = append(s.unsettled, f.Poly)
		}
		l = s.g.Mul(l, s.g.Pow(s.g.Meet(s.stated(sign.Poly()), sign), f.Multiplicity))
	}
	return l
}

func (s *piece) times(l kernel.Lemma, p multi.Poly) kernel.Lemma {
	if p.Equal(multi.Int(1)) {
		return l
	}
	return s.g.Mul(l, s.g.Any(p))
}

func (s *piece) negated(l kernel.Lemma) kernel.Lemma { return s.times(l, multi.Int(-1)) }

// isExact reports whether l allows at most one sign.
func isExact(l kernel.Lemma) bool { return l.Signs()&(l.Signs()-1) == 0 }

func isOneSided(l kernel.Lemma) bool { return l.Signs()&expr.NotEqual != expr.NotEqual }
