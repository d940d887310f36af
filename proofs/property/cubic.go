package property

import (
	"context"
	"fmt"
	"math/big"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/roots"
)

// A Coefficient is a type in which a solver can take a cubic. For float64 the
// generated coefficients are rounded first, and the answer is held to the
// exact roots of the rounded cubic.
type Coefficient interface{ float64 | *big.Rat }

// Classifier returns the property that count gives the number of distinct real
// roots of ax³ + bx² + cx + d.
func Classifier[T Coefficient](count func(a, b, c, d T) int) Property {
	return onCubics("classifier", "the classifier counts the distinct real roots of a cubic", count,
		func(_ context.Context, got int, want []roots.Root) (string, error) {
			if got != len(want) {
				return fmt.Sprintf("it reports %s, but there %s", rootCount(got), thereAre(len(want))), nil
			}
			return "", nil
		})
}

// FloatSolver returns the property that solve finds the real roots of
// ax³ + bx² + cx + d: every root has an answer near it, and every answer a
// root. Near means within tolerance times the size of the root, or within
// tolerance of a root at 0. Answers may come in any order, and may repeat.
// Run returns an error unless the tolerance is finite and not negative.
func FloatSolver(solve func(a, b, c, d float64) []float64, tolerance float64) Property {
	p := onCubics("float-solver", "the solver finds the real roots of a cubic, and nothing else", solve,
		func(_ context.Context, got []float64, want []roots.Root) (string, error) {
			lost, wrong := answer{got, tolerance}.compare(want)
			switch {
			case lost != nil:
				return fmt.Sprintf("it returns %.10g and misses the root %s", got, describe(lost[0].Real)), nil
			case wrong != nil:
				return fmt.Sprintf("it returns %.10g, which is no root", wrong[0]), nil
			}
			return "", nil
		})
	p.err = checkTolerance(tolerance)
	return p
}

// An Interval is an exact solver's answer for one root: Lower ≤ root ≤ Upper.
type Interval struct{ Lower, Upper *big.Rat }

// ExactSolver returns the property that solve gives, from left to right, one
// interval for each distinct real root of ax³ + bx² + cx + d, which holds that
// root and no other.
func ExactSolver(solve func(a, b, c, d *big.Rat) []Interval) Property {
	return onCubics("exact-solver", "the solver isolates the real roots of a cubic", solve,
		func(ctx context.Context, got []Interval, want []roots.Root) (string, error) {
			if len(got) != len(want) {
				return fmt.Sprintf("it reports %s, but there %s", rootCount(len(got)), thereAre(len(want))), nil
			}
			for i, in := range got {
				if in.Lower == nil || in.Upper == nil {
					return "it returns an interval with a nil end", nil
				}
				for j, root := range want {
					inside, err := in.holds(ctx, root.Real)
					if err != nil {
						return "", err
					}
					if inside != (i == j) {
						verb := map[bool]string{true: "also holds", false: "misses"}[inside]
						return fmt.Sprintf("its interval [%s, %s] %s the root %s", in.Lower.RatString(), in.Upper.RatString(), verb, describe(root.Real)), nil
					}
				}
			}
			return "", nil
		})
}

func (in Interval) holds(ctx context.Context, x roots.Real) (bool, error) {
	if side, err := x.Cmp(ctx, roots.FromRat(in.Lower)); err != nil || side < 0 {
		return false, err
	}
	side, err := x.Cmp(ctx, roots.FromRat(in.Upper))
	return side <= 0, err
}

// patterns names the ways in which a cubic's real roots can fall.
var patterns = []string{"one simple root", "a triple root", "a double and a simple root", "three roots"}

// onCubics returns the property that judge finds no fault with the answers of
// subject. A panic in subject is a fault.
func onCubics[T Coefficient, Answer any](name, statement string, subject func(a, b, c, d T) Answer,
	judge func(context.Context, Answer, []roots.Root) (string, error)) Property {
	return Property{Name: name, Statement: statement, cases: patterns, draw: func(d *dice) trial {
		args, p := convert[T](d.cubic())
		return func(ctx context.Context) (o outcome, err error) {
			want, err := roots.Find(ctx, p)
			if err != nil {
				return o, err
			}
			o.Polynomial, o.hit = p, []string{patterns[len(want)]}
			if len(want) == 1 && want[0].Multiplicity == 1 {
				o.hit = []string{patterns[0]}
			}
			defer func() {
				if cause := recover(); cause != nil {
					o.Reason = fmt.Sprint("it panics: ", cause)
				}
			}()
			o.Reason, err = judge(ctx, subject(args[0], args[1], args[2], args[3]), want)
			return o, err
		}
	}}
}

// convert returns the coefficients of p as T, and the polynomial they spell.
func convert[T Coefficient](p poly.Poly) ([]T, poly.Poly) {
	coeffs := p.Coeffs()
	args := make([]T, len(coeffs))
	for i, c := range coeffs {
		switch arg := any(&args[i]).(type) {
		case *float64:
			*arg, _ = c.Float64()
			c.SetFloat64(*arg)
		case **big.Rat:
			*arg = c
		}
	}
	return args, poly.New(coeffs...)
}
