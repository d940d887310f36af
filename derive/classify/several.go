package classify

// With several parameters, the number of distinct real roots follows from the signs of the
// leading coefficient and of the principal subresultant coefficients of f and f′.

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/regions"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxDegree bounds the degree in the unknown, with several parameters.
const maxDegree = 100

// Counts says how many distinct real roots an equation has, for all values of several
// parameters. It encodes as the JSON of the classify command.
type Counts struct {
	Equation   string   `json:"equation"`
	Unknown    string   `json:"unknown"`
	Parameters []string `json:"parameters"`
	Cases      []Count  `json:"cases"` // by falling count; each point is in exactly one

	equation expr.Relation
	divides  bool // by a polynomial in the unknown
}

// A Count is all the values of the parameters that give one number of roots.
type Count struct {
	When       expr.Statement `json:"when"`
	Count      *int           `json:"count"` // nil if Everywhere or Undefined
	Everywhere bool           `json:"everywhere,omitempty"`
	Undefined  bool           `json:"undefined,omitempty"`
}

// A tally is a number of roots, or one of the two below.
type tally int

const everywhere, undefined tally = -1, -2

func (t tally) String() string { return strconv.Itoa(int(t)) }

// Several counts the real roots of an equation whose letters are the parameters and one
// unknown. It may divide by polynomials in any of them.
func Several(ctx context.Context, equation expr.Relation, parameters ...string) (Counts, error) {
	c := Counts{Equation: equation.String(), Parameters: slices.Clone(parameters), equation: equation}
	others := equation.Difference().Variables()
	for i, name := range parameters {
		if slices.Contains(parameters[:i], name) {
			return Counts{}, fmt.Errorf("the parameter %s is named twice", name)
		} else if !slices.Contains(others, name) {
			return Counts{}, fmt.Errorf("the parameter %s does not occur in the equation", name)
		}
		others = slices.DeleteFunc(others, func(other string) bool { return other == name })
	}
	switch {
	case equation.Op != expr.Equal:
		return Counts{}, errors.New("only an equation can be classified, not an inequality")
	case len(others) == 0:
		return Counts{}, errors.New("the equation has no unknown besides its parameters")
	case len(others) > 1:
		return Counts{}, fmt.Errorf("besides the parameters there must be one unknown, but the equation has %s", strings.Join(others, ", "))
	}
	c.Unknown = others[0]
	e, err := regions.Read(ctx, equation, equation, c.Unknown)
	if err != nil {
		return Counts{}, err
	}
	poles := multi.Int(1)
	for _, p := range e.Poles {
		poles, c.divides = poles.Mul(p), true
	}
	if e.Poly.Degree(e.X)+poles.Degree(e.X) > maxDegree {
		return Counts{}, fmt.Errorf("%w: with several parameters, the degree is at most %d", expr.ErrLimit, maxDegree)
	}
	counter := counter{e, map[string][]multi.Poly{}}
	cases := regions.Split(ctx, e.Ring, e.Given, func(r *regions.Region) tally {
		if !e.IsDefined(r) {
			return undefined
		} else if e.Trim(r, e.Poly).IsZero() {
			return everywhere
		}
		return counter.roots(r, e.Poly.Mul(poles)) - counter.roots(r, poles)
	})
	if err := e.Err(); err != nil {
		return Counts{}, err
	}
	slices.SortFunc(cases, func(a, b regions.Case[tally]) int { return int(b.Outcome - a.Outcome) })
	for _, k := range cases {
		out := Count{When: k.When, Everywhere: k.Outcome == everywhere, Undefined: k.Outcome == undefined}
		if n := int(k.Outcome); n >= 0 {
			out.Count = &n
		}
		c.Cases = append(c.Cases, out)
	}
	return c, nil
}

type counter struct {
	regions.Equation
	subresultants map[string][]multi.Poly
}

// roots counts those of f, which is not 0 in the region.
func (c counter) roots(r *regions.Region, f multi.Poly) tally {
	if f = c.Trim(r, f); f.Degree(c.X) == 0 {
		return 0
	}
	key := f.String()
	if c.subresultants[key] == nil {
		c.subresultants[key] = cells.Subresultants(f, f.Derivative(c.X), c.X)
	}
	signs := make([]int, len(c.subresultants[key]))
	for j, s := range slices.Backward(c.subresultants[key]) {
		if c.Fail(s.Err()) == nil {
			signs[j] = r.Sign(s)
		}
	}
	return tally(cells.DistinctRealRoots(signs))
}
