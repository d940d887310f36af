package factor

// Factoring in several variables, after Wang. One variable is singled out as x.
// The coefficient of its highest power has fewer variables, and is factored first.
// Those of its factors that divide the whole are all the factors that lack x.
//
// What is left is factored at a random integer value of the other variables, and
// those factors are lifted (evaluate.go). If the results multiply back they are
// irreducible, since a split of one would split its image too.

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Limits on a polynomial in several variables, once the powers of variables that
// divide it are taken out.
const (
	maxSeveralDegree = 500 // in each, unless it is homogeneous or is linear in one
	maxVariables     = 100
)

// Several is like [Of], for a polynomial in any number of variables. The factors
// are in the form of [multi.Poly.Primitive], and in no particular order.
func Several(ctx context.Context, p multi.Poly) (content *big.Rat, factors []multi.Factor, err error) {
	if p.IsZero() {
		return nil, nil, poly.ErrZero
	}
	content, primitive := p.Primitive()
	if factors, err = nonzero(ctx, primitive); err != nil {
		return nil, nil, err
	}
	if ok, err := multipliesBack(factors, primitive); !ok {
		return nil, nil, cmp.Or(err, errNoProduct)
	}
	return content, factors, nil
}

// nonzero factors p ≠ 0, up to a constant.
func nonzero(ctx context.Context, p multi.Poly) (factors []multi.Factor, err error) {
	_, parts := p.Split()
	for _, part := range parts {
		found, err := several(ctx, part.Poly)
		if err != nil {
			return nil, err
		}
		for _, f := range found {
			factors = append(factors, multi.Factor{Poly: f.Poly, Power: f.Power * part.Power})
		}
	}
	return factors, p.Err()
}

// several factors a primitive p that is a variable, or that no variable divides.
func several(ctx context.Context, p multi.Poly) ([]multi.Factor, error) {
	vars := p.Vars()
	switch {
	case p.Err() != nil || ctx.Err() != nil:
		return nil, cmp.Or(p.Err(), ctx.Err())
	case p.Len() == 1:
		return []multi.Factor{{Poly: p, Power: 1}}, nil
	case len(vars) == 1:
		return inOne(ctx, p, vars[0])
	case len(vars) > maxVariables:
		return nil, fmt.Errorf("%w: factoring takes at most %d letters, not %d", expr.ErrLimit, maxVariables, len(vars))
	}
	if isHomogeneous(p) {
		return homogeneous(ctx, p)
	}
	x := mainVariable(p)
	for _, v := range vars {
		if degree := p.Degree(v); degree > maxSeveralDegree && p.Degree(x) > 1 {
			return nil, fmt.Errorf("%w: factoring in several letters takes degree %d in each, not %d", expr.ErrLimit, maxSeveralDegree, degree)
		}
	}
	lead, err := nonzero(ctx, p.In(x)[0].Coeff)
	if err != nil {
		return nil, err
	}
	p, free, lead, err := withoutFree(p, x, lead)
	if err != nil {
		return nil, err
	}
	factors := []multi.Factor{{Poly: p, Power: 1}}
	if len(free) > 0 && p.Degree(x) > 1 { // it may now have fewer variables
		factors, err = several(ctx, p)
	} else if p.Degree(x) > 1 {
		factors, err = byEvaluation(ctx, p, x, lead)
	}
	return append(free, factors...), err
}

func inOne(ctx context.Context, p multi.Poly, v multi.Var) (factors []multi.Factor, err error) {
	dense, ok := p.Univariate(v)
	if !ok {
		return nil, fmt.Errorf("%w: degree %d is too high to factor", expr.ErrLimit, p.Degree(v))
	}
	_, found, err := Of(ctx, dense)
	for _, f := range found {
		factors = append(factors, multi.Factor{Poly: multi.FromPoly(f.Poly, v), Power: f.Multiplicity})
	}
	return factors, err
}

// mainVariable picks the lowest degree, and then the shortest leading coefficient.
func mainVariable(p multi.Poly) multi.Var {
	return slices.MinFunc(p.Vars(), func(v, w multi.Var) int {
		if byDegree := p.Degree(v) - p.Degree(w); byDegree != 0 {
			return byDegree
		}
		return p.Coeff(v, p.Degree(v)).Len() - p.Coeff(w, p.Degree(w)).Len()
	})
}

// withoutFree divides p by its factors that are free of x. It takes the factors
// of p's leading coefficient, and returns those that are left.
func withoutFree(p multi.Poly, x multi.Var, lead []multi.Factor) (rest multi.Poly, free, left []multi.Factor, err error) {
	parts := p.In(x)
	slices.SortStableFunc(parts, func(a, b multi.Part) int { return a.Coeff.Len() - b.Coeff.Len() })
	for _, f := range lead {
		times := 0
		for ; times < f.Power; times++ {
			divided, err := divideAll(parts, f.Poly)
			if err != nil {
				return p, nil, nil, err
			} else if divided == nil {
				break
			}
			parts = divided
		}
		if times > 0 {
			free = append(free, multi.Factor{Poly: f.Poly, Power: times})
		}
		if times < f.Power {
			left = append(left, multi.Factor{Poly: f.Poly, Power: f.Power - times})
		}
	}
	var terms []multi.Poly
	for _, part := range parts {
		terms = append(terms, part.Coeff.Mul(x.Poly().Pow(part.Power)))
	}
	rest = multi.Sum(terms...)
	return rest, free, left, rest.Err()
}

// divideAll returns nil unless d divides every part.
func divideAll(parts []multi.Part, d multi.Poly) (quotients []multi.Part, err error) {
	for _, part := range parts {
		q, exact := part.Coeff.Quo(d)
		if !exact {
			return nil, q.Err()
		}
		quotients = append(quotients, multi.Part{Power: part.Power, Coeff: q})
	}
	return quotients, nil
}

// multipliesBack reports whether the factors make p.
func multipliesBack(factors []multi.Factor, p multi.Poly) (bool, error) {
	product := multi.Product(factors)
	return product.Equal(p), product.Err()
}
