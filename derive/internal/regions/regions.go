// Package regions splits the values of some parameters into cases.
//
// A computation asks for the signs of polynomials in the parameters. It is run again for
// each answer that is possible, so its runs cover every value once. Runs with the same
// outcome are then joined, under as short a condition as is found.
package regions

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxRuns bounds the regions before they are joined.
const maxRuns = 2000

// A Case is an outcome, and exactly the values of the parameters that lead to it.
type Case[T fmt.Stringer] struct {
	When    expr.Statement // an "or" of "and"s; the zero Statement for all values
	Outcome T
}

// Split runs decide on every region where the given conditions hold. Outcomes that are
// written alike are the same. They come in the order in which they were met, which has
// "not 0" before "0". A fault is left in the ring.
func Split[T fmt.Stringer](ctx context.Context, r *ring.Ring, given []cells.Condition, decide func(*Region) T) []Case[T] {
	s := &space{ctx: ctx, ring: r, cells: cells.NewSpace(ctx), given: given, asked: map[string]expr.Op{}}
	var cases []Case[T]
	var written []string // the outcome of each case
	var leaves []leaf
	for pending := [][]expr.Op{nil}; len(pending) > 0 && r.Err() == nil; {
		region := &Region{space: s, answers: pending[len(pending)-1]}
		outcome := decide(region)
		pending = append(pending[:len(pending)-1], region.others...)
		if region.isEmpty {
			continue
		}
		text := outcome.String()
		i := slices.Index(written, text)
		if i < 0 {
			i, cases, written = len(cases), append(cases, Case[T]{Outcome: outcome}), append(written, text)
		}
		if leaves = append(leaves, leaf{region.known, region.known, i}); len(leaves) > maxRuns {
			r.Fail(fmt.Errorf("%w: the parameters fall into over %d regions", expr.ErrLimit, maxRuns))
		}
	}
	s.addImplied(leaves)
	for i := 0; i < len(cases) && r.Err() == nil; i++ {
		cases[i].When = s.statement(s.cover(leaves, i))
	}
	return cases
}

// A Region is the values of the parameters that give the answers so far.
type Region struct {
	*space
	known   cube
	isEmpty bool // it turned out to have no point, so its outcome means nothing
	solved  []solved
	answers []expr.Op   // to the questions that had a choice
	used    int         // how many of them have been asked
	others  [][]expr.Op // the answers that lead to the regions beside this one
}

// A solved is an equation that gives a letter in terms of others.
type solved struct {
	letter multi.Var
	value  multi.Poly
}

// Reduce returns what p comes to, now that some letters are known in terms of others.
func (r *Region) Reduce(p multi.Poly) multi.Poly {
	for _, s := range r.solved {
		p = p.Substitute(s.letter, s.value)
	}
	return r.ring.Reduce(p.Frac()).Num()
}

// IsZero reports whether p is 0 in the region.
func (r *Region) IsZero(p multi.Poly) bool {
	return r.sign(p, func([]multi.Poly) int { return 1 }) == 0
}

// Sign returns the sign of p in the region, from those of its factors.
func (r *Region) Sign(p multi.Poly) int {
	return r.sign(p, func(factors []multi.Poly) int {
		sign := 1
		for _, f := range factors {
			sign *= r.nonzeroSign(f)
		}
		return sign
	})
}

// SignOfWhole is like [Region.Sign], but asks about a product rather than each of its factors.
func (r *Region) SignOfWhole(p multi.Poly) int {
	return r.sign(p, func(factors []multi.Poly) int {
		sign, product := 1, multi.Int(1)
		for _, f := range factors {
			if r.possible(f, r.known)&expr.NotEqual == expr.NotEqual {
				product = product.Mul(f)
			} else {
				sign *= r.nonzeroSign(f)
			}
		}
		return sign * r.nonzeroSign(product)
	})
}

// Has reports whether the sign of p is among some. It does not ask which of them it is.
func (r *Region) Has(p multi.Poly, signs expr.Op) bool {
	if p = r.Reduce(p); signs == signs.Flip() || p.IsZero() || r.ring.Err() != nil {
		return r.IsZero(p) == (signs&expr.Equal != 0)
	}
	product := r.ring.Grouped(p.Frac())
	negative, open := product.Content.Sign() < 0, multi.Int(1)
	for _, f := range product.Factors {
		switch possible := r.possible(f.Poly, r.known); {
		case possible == expr.Less:
			negative = negative != (f.Power%2 == 1)
		case possible != expr.Greater && (possible != expr.NotEqual || f.Power%2 == 1):
			open = open.Mul(f.Poly.Pow(2 - f.Power%2))
		}
	}
	if negative {
		signs = signs.Flip()
	}
	return r.ask(open, signs, signs.Not()) == signs
}

// sign asks whether a factor of p is 0, and leaves the rest to the sign of its odd factors.
func (r *Region) sign(p multi.Poly, ofOdd func([]multi.Poly) int) int {
	if p = r.Reduce(p); p.IsZero() || r.ring.Err() != nil {
		return 0
	}
	product := r.ring.Grouped(p.Frac())
	var odd []multi.Poly
	for _, f := range product.Factors {
		if r.ask(f.Poly, expr.NotEqual, expr.Equal) == expr.Equal {
			return 0
		} else if f.Power%2 == 1 {
			odd = append(odd, f.Poly)
		}
	}
	return product.Content.Sign() * ofOdd(odd)
}

func (r *Region) nonzeroSign(p multi.Poly) int {
	if r.ask(p, expr.Greater, expr.Less) == expr.Less {
		return -1
	}
	return 1
}

// ask returns which of two sets of signs p is in. If both are possible and the answer is
// not laid down, it takes the first, and leaves the second for another run.
func (r *Region) ask(p multi.Poly, first, second expr.Op) expr.Op {
	possible, answer := r.possible(p, r.known), first
	switch {
	case r.isEmpty || possible&(first|second) == 0:
		r.isEmpty = true
		return first
	case possible&first == 0:
		answer = second
	case possible&second == 0:
	case r.used < len(r.answers):
		answer, r.used = r.answers[r.used], r.used+1
	default:
		r.others = append(r.others, append(slices.Clone(r.answers), second))
		r.answers, r.used = append(slices.Clip(r.answers), first), r.used+1
	}
	if r.varies(p) {
		if r.known = r.known.with(r.index(p), answer&possible); answer == expr.Equal {
			r.solve(p)
		}
	}
	return answer
}

// solve notes p = 0, if that gives a letter with no division by another.
func (r *Region) solve(p multi.Poly) {
	for _, v := range slices.Backward(r.ring.Atoms(p)) {
		if c, isNumber := p.Coeff(v, 1).Rat(); isNumber && p.Degree(v) == 1 && r.ring.HasOnlyLetters(p) {
			r.solved = append(r.solved, solved{v, p.Coeff(v, 0).Scale(c.Inv(c.Neg(c)))})
			return
		}
	}
}
