package classify

// The roots of P(x, t) at one t.
//
// For a rational t they are those of a polynomial over the rationals. Otherwise t is a root
// of some m, and they are among the roots of the resultant of P and m, which also has those
// for the other roots of m. The table says how many there are. So P(x, t) is enclosed ever
// more tightly at each candidate, until all but that many are seen not to make it 0.

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/ratio"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// A family is a classified equation as a polynomial, with the unknown across and the parameter up.
type family struct {
	Classification
	ctx        context.Context
	polynomial multi.Poly
	factors    []multi.Poly // the irreducible ones that have the unknown
}

// These keep the resultants small, which cannot be interrupted.
const mostFamilyDegree, mostCutDegree = 30, 60

var errTooLarge = fmt.Errorf("%w: to follow its members, a family has degree at most %d in each letter, and its cuts at most %d", expr.ErrLimit, mostFamilyDegree, mostCutDegree)

func newFamily(ctx context.Context, c Classification) (family, error) {
	if len(c.Cases) == 0 || c.equation.Op == 0 {
		return family{}, errors.New("the classification was not made by Classify")
	}
	fraction, _, err := ratio.Read(ctx, c.equation.Difference(), c.Unknown, c.Parameter)
	f := family{Classification: c, ctx: ctx, polynomial: fraction.Num()}
	if err != nil || f.polynomial.IsZero() {
		return f, err
	} else if max(f.polynomial.Degree(across), f.polynomial.Degree(up)) > mostFamilyDegree {
		return f, errTooLarge
	}
	_, factors, err := factor.Several(ctx, f.polynomial)
	for _, g := range factors {
		if g.Poly.Degree(across) > 0 {
			f.factors = append(f.factors, g.Poly)
		}
	}
	return f, err
}

// rootsAt returns the roots at a stop, in rising order. A multiplicity is 0 if it is not known.
func (f family) rootsAt(s Stop) (found []roots.Root, err error) {
	multiplicities := f.Cases[s.Case].Multiplicities
	if len(multiplicities) == 0 {
		return nil, nil
	}
	t, rational := s.real.Rat()
	if rational {
		p, _ := f.polynomial.Substitute(up, multi.Const(t)).Univariate(across)
		found, err = roots.Find(f.ctx, p)
	} else {
		found, err = f.candidates(s.real)
	}
	found = slices.DeleteFunc(found, f.isPole)
	for bits := 32; err == nil && !rational && len(found) > len(multiplicities); bits *= 2 {
		found, err = f.sift(found, s.real, bits)
	}
	if err == nil && len(found) != len(multiplicities) {
		err = fmt.Errorf("at %s, %d roots were found where the table has %d", s.Value, len(found), len(multiplicities))
	}
	for i := 0; err == nil && !rational && i < len(found); i++ {
		found[i].Multiplicity = multiplicities[i]
	}
	return found, err
}

func (f family) isPole(x roots.Root) bool {
	r, rational := x.Rat()
	return rational && slices.ContainsFunc(f.poles, func(pole *big.Rat) bool { return pole.Cmp(r) == 0 })
}

// candidates returns distinct numbers in rising order, among which are the roots at t.
func (f family) candidates(t roots.Real) (all []roots.Root, err error) {
	m := closed.Least(f.ctx, t)
	if m.Degree() > mostCutDegree {
		return nil, errTooLarge
	}
	var values []roots.Real
	for _, g := range f.factors {
		p, err := ratio.Univariate(cells.Resultant(g, multi.FromPoly(m, up), up))
		if err != nil {
			return nil, err
		}
		found, err := roots.OfAny(f.ctx, p)
		if values = append(values, found...); err != nil {
			return nil, err
		}
	}
	values, err = distinct(f.ctx, values)
	for _, x := range values {
		all = append(all, roots.Root{Real: x})
	}
	return all, err
}

// sift returns the candidates at which the polynomial is within 2^−bits of 0, and perhaps is 0.
func (f family) sift(candidates []roots.Root, t roots.Real, bits int) (kept []roots.Root, err error) {
	p := formulaOf(f.polynomial)
	for _, x := range candidates {
		value, err := exact.Eval(f.ctx, p, exact.Point{"x": exact.FromReal(x.Real), "y": exact.FromReal(t)})
		if err != nil {
			return nil, err
		}
		lower, upper, err := value.Bounds(f.ctx, bits)
		if err != nil {
			return nil, err
		} else if lower.Sign() <= 0 && upper.Sign() >= 0 {
			kept = append(kept, x)
		}
	}
	return kept, nil
}

// formulaOf writes a polynomial with x across and y up.
func formulaOf(p multi.Poly) expr.Expr {
	var terms []expr.Expr
	for powers, c := range p.Monomials([]multi.Var{across, up}) {
		var factors []expr.Expr
		for i, name := range []string{"x", "y"} {
			if powers[i] > 0 {
				factors = append(factors, expr.Pow(expr.Var(name), expr.Int(int64(powers[i]))))
			}
		}
		terms = append(terms, expr.Term(c, factors...))
	}
	return expr.Add(terms...)
}
