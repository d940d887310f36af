package kernel

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/ratio"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// maxTableDegree bounds the degree in the unknown and in the parameter.
const maxTableDegree = 2000

// A parametric is an equation f(x, t) = 0 with the places where it is undefined.
type parametric struct {
	unknown  string
	f        family
	divisors []poly.Poly // in t
	poles    []*big.Rat  // values of x
}

func readFamily(ctx context.Context, equation expr.Relation, parameter string) (q parametric, err error) {
	const x, t = multi.Var(0), multi.Var(1)
	names := equation.Difference().Variables()
	others := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == parameter })
	switch {
	case equation.Op != expr.Equal:
		return q, errors.New("only an equation can be classified, not an inequality")
	case len(others) == len(names):
		return q, fmt.Errorf("the parameter %s does not occur in the equation", parameter)
	case len(others) == 0:
		return q, fmt.Errorf("the equation has no unknown besides the parameter %s", parameter)
	case len(others) > 1:
		return q, fmt.Errorf("besides the parameter %s there must be one unknown, but the equation has %s", parameter, strings.Join(others, ", "))
	}
	q.unknown = others[0]
	fraction, divisors, err := ratio.Read(ctx, equation.Difference(), q.unknown, parameter)
	if err != nil {
		return q, err
	}
	if num := fraction.Num(); max(num.Degree(x), num.Degree(t)) > maxTableDegree {
		return q, fmt.Errorf("%w: the degree of an equation to classify is at most %d", expr.ErrLimit, maxTableDegree)
	} else if !num.IsZero() {
		q.f = make(family, num.Degree(x)+1)
		for _, part := range num.In(x) {
			q.f[part.Power], _ = part.Coeff.Univariate(t)
		}
	}
	for _, d := range divisors {
		_, factors := d.Poly.Split()
		for _, factor := range factors {
			if p, ok := factor.Poly.Univariate(t); ok {
				q.divisors = append(q.divisors, p)
				continue
			}
			p, ok := factor.Poly.Univariate(x)
			if !ok {
				return q, d.Where.Errorf(expr.ErrUnsupported, "this denominator mixes %s and %s; multiply the equation by it first", q.unknown, parameter)
			}
			found, err := roots.Find(ctx, p)
			if err != nil {
				return q, err
			}
			for _, root := range found {
				r, ok := root.Rat()
				if !ok {
					return q, d.Where.Errorf(expr.ErrUnsupported, "this denominator has an irrational root; multiply the equation by it first")
				}
				q.poles = append(q.poles, r)
			}
		}
	}
	return q, nil
}

// caseAt decides one value of t. The fences are the marks and the poles, rising.
func (q parametric) caseAt(ctx context.Context, t roots.Real, fences, marks []*big.Rat) (Case, error) {
	for _, d := range q.divisors {
		if sign, err := t.SignOf(ctx, d); err != nil || sign == 0 {
			return Case{Undefined: true}, err
		}
	}
	c, err := locateRoots(ctx, q.f, t, fences)
	c.Roots = slices.DeleteFunc(c.Roots, func(p Place) bool {
		return p.At && slices.ContainsFunc(q.poles, func(pole *big.Rat) bool { return pole.Cmp(fences[p.Marks]) == 0 })
	})
	for i, p := range c.Roots {
		// The marks below a root are those below the next fence.
		c.Roots[i].Marks = len(marks)
		if p.Marks < len(fences) {
			c.Roots[i].Marks, _ = slices.BinarySearchFunc(marks, fences[p.Marks], (*big.Rat).Cmp)
		}
	}
	return c, err
}
