// Package solve finds the solutions of a statement in one unknown, and writes up the
// working. [Solve] gives the roots of a polynomial equation, and [SetOf] the real solutions
// of any statement. The packages below it take systems, and letters as coefficients.
package solve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ratio"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// MaxDigits is the most significant digits that [Solve] writes.
const MaxDigits = phrase.MaxDigits

// A Solution is the real roots of an equation. It encodes as the JSON of the
// solve command. Only [Solve] makes a valid one.
type Solution struct {
	Equation   string        `json:"equation"` // as it was read
	Unknown    string        `json:"unknown"`
	Degree     int           `json:"degree"`               // with denominators cleared; −1 for the zero polynomial
	Everywhere bool          `json:"everywhere,omitempty"` // every value that is not excluded is a root
	Roots      []Root        `json:"roots"`                // distinct, in rising order
	Set        []Piece       `json:"set"`                  // the same, or the intervals between the excluded values
	Complex    []ComplexRoot `json:"complex,omitzero"`     // nil unless from [Solution.WithComplex]
	Excluded   []Value       `json:"excluded,omitempty"`   // where a denominator vanishes
	Form       string        `json:"form,omitempty"`       // of a cubic: tusi, positive or pure, as p <, > or = 0
	Delta      *Value        `json:"delta,omitempty"`      // of the Tusi form

	equation   expr.Relation
	digits     int
	checked    bool
	fractional bool                   // as it was typed, even if its denominators cancel
	function   string                 // the working's name for its polynomial, if not f
	taken      func(name string) bool // nil if none is
	poly       poly.Poly              // its roots, less the excluded ones, are the equation's
	divisor    poly.Poly              // left − right = poly/divisor
	divisors   []poly.Poly            // all that the equation divides by
	all        []Root                 // of poly, excluded or not
}

// A Root is a solution of an equation. The rationals Lower ≤ root ≤ Upper
// hold no other.
type Root struct {
	Value
	Lower        string `json:"lower"`
	Upper        string `json:"upper"`
	Multiplicity int    `json:"multiplicity,omitempty"`

	excluded bool
}

// Solve finds every real root of an equation in one unknown, to so many
// significant digits. The equation may have the unknown in denominators; a
// formula without a relation is set to 0.
//
// It builds no derivation, and is cheap enough to call in bulk. The closed
// forms come from the usual formulas; [Solution.Checked] has the kernel check
// each one.
func Solve(ctx context.Context, equation string, digits int) (Solution, error) {
	eq, err := expr.ParseEquation(equation)
	if err != nil {
		return Solution{}, err
	}
	s, err := Of(ctx, eq, digits)
	return s, expr.Locate(err, equation)
}

// Of is like [Solve], for an equation that has been read.
func Of(ctx context.Context, eq expr.Relation, digits int) (Solution, error) {
	if err := phrase.CheckDigits(digits); err != nil {
		return Solution{}, err
	}
	if eq.Op != expr.Equal {
		return Solution{}, fmt.Errorf("%s is no equation", eq)
	}
	s := Solution{Equation: eq.String(), Roots: []Root{}, equation: eq, digits: digits}
	divisors, err := s.expand(ctx)
	if s.divisors = divisors; err != nil {
		return Solution{}, err
	}
	if err := s.exclude(ctx, divisors); err != nil {
		return Solution{}, err
	}
	if s.Degree, s.Everywhere = s.poly.Degree(), s.poly.IsZero(); s.Degree < 1 {
		s.fillSet()
		return s, nil
	}
	if s.all, err = rootsOf(ctx, s.poly, digits); err != nil {
		return Solution{}, err
	}
	for i := range s.all {
		root := &s.all[i]
		for _, d := range divisors {
			sign, err := root.Real.SignOf(ctx, d)
			if err != nil {
				return Solution{}, err
			}
			root.excluded = root.excluded || sign == 0
		}
	}
	s.Roots = admitted(s.all)
	s.fillSet()
	if s.Degree == 3 && len(s.Roots) == len(s.all) { // or the form would promise roots that are excluded
		err = s.nameForm(ctx)
	}
	return s, err
}

func admitted(all []Root) []Root {
	return slices.DeleteFunc(append([]Root{}, all...), func(root Root) bool { return root.excluded })
}

// expand brings the equation to a polynomial, and returns what it divides by.
func (s *Solution) expand(ctx context.Context) (divisors []poly.Poly, err error) {
	difference := s.equation.Difference()
	s.divisor = poly.Ints(1)
	if s.poly, s.Unknown, err = poly.FromExpr(ctx, difference); err == nil {
		if s.Unknown == "" {
			s.Unknown = "x"
		}
		return nil, nil
	}
	names := difference.Variables()
	switch {
	case len(names) > 1:
		return nil, severalUnknowns(difference, names)
	case len(names) == 0 || !errors.Is(err, poly.ErrNotPolynomial):
		return nil, err
	}
	s.Unknown, s.fractional = names[0], true
	fraction, found, err := ratio.Read(ctx, difference, s.Unknown)
	if err != nil {
		return nil, err
	}
	if s.poly, err = ratio.Univariate(fraction.Num()); err != nil {
		return nil, err
	}
	if s.divisor, err = ratio.Univariate(multi.Product(fraction.Den())); err != nil {
		return nil, err
	}
	for _, d := range found {
		p, err := ratio.Univariate(d.Poly)
		if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(divisors, p.Equal) {
			divisors = append(divisors, p)
		}
	}
	return divisors, nil
}

// severalUnknowns returns the error for e, placed at the first name that differs from the first.
func severalUnknowns(e expr.Expr, names []string) error {
	for v := range e.All() {
		if v.Equal(expr.Var("pi")) {
			return v.Errorf(poly.ErrNotPolynomial, "π is outside the exact language, whose numbers are made of fractions and roots: write a decimal such as 3.14159")
		}
	}
	where, first := e, ""
	for v := range e.All() {
		if v.Kind() != expr.KindVariable || !slices.Contains(names, v.Name()) {
			continue
		}
		if first = cmp.Or(first, v.Name()); v.Name() != first {
			where = v
			break
		}
	}
	count, last := "several", len(names)-1
	if len(names) == 2 {
		count = "two"
	}
	return where.Errorf(poly.ErrNotPolynomial, "there are %s unknowns, %s and %s, where one is expected",
		count, strings.Join(names[:last], ", "), names[last])
}

// exclude lists the real roots of the divisors.
func (s *Solution) exclude(ctx context.Context, divisors []poly.Poly) error {
	if len(divisors) == 0 {
		return nil
	}
	product := poly.Ints(1)
	for _, d := range divisors {
		product = product.Mul(d)
	}
	poles, err := rootsOf(ctx, product, s.digits)
	for _, pole := range poles {
		s.Excluded = append(s.Excluded, pole.Value)
	}
	return err
}

// nameForm says which of the three forms a cubic has.
func (s *Solution) nameForm(ctx context.Context) error {
	cubic := closed.NewCubic(s.poly)
	if s.Form = [...]string{"tusi", "pure", "positive"}[cubic.SignOfP()+1]; s.Form != "tusi" {
		return nil
	}
	delta, err := surdValue(ctx, cubic.Delta(), s.digits)
	s.Delta = &delta
	return err
}
