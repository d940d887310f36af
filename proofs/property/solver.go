package property

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/roots"
)

// A Solver finds the real roots of polynomials of one degree, in floating point.
type Solver struct {
	// Solve takes the coefficients, highest first. Its roots may come in any order, and
	// may repeat. An error that is a [Breakdown] is a failure, and any other ends the run.
	Solve func(ctx context.Context, coefficients []float64) ([]float64, error)

	Degree    int     // from 2 to 8
	Tolerance float64 // relative to a root; for the root 0, absolute
	Strict    bool    // a fault of the kind IllConditioned is a failure too
}

// A Kind is a way in which a [Solver] fails.
type Kind string

const (
	LostRoot       Kind = "lost-root"       // it misses a root that no rounding of the coefficients removes
	WrongValue     Kind = "wrong-value"     // it returns what no rounding of them makes a root
	IllConditioned Kind = "ill-conditioned" // its answer is off, but no more than such a rounding explains
	Crash          Kind = "crash"
	Hang           Kind = "hang"
	Nonsense       Kind = "nonsense" // what it says is no list of numbers
)

// A Breakdown says why a solver gave no answer.
type Breakdown struct {
	Kind   Kind
	Input  []float64 // the coefficients that led to it
	Reason string
	Log    string // the last that the solver said about it, if anything
	Final  bool   // it is not to be asked again, so the input is not shrunk
}

func (b Breakdown) Error() string { return b.Reason }

const leastDegree, mostDegree = 2, 8

// Property returns the property that s finds the real roots and nothing else. It plants
// simple, multiple and nearly double roots and nearly real pairs, of mixed sizes and at
// huge and tiny scales. The coefficients are rounded, and the answer is held to the
// exact roots of the rounded polynomial.
func (s Solver) Property() Property {
	p := Property{Name: "solver", Statement: fmt.Sprintf("the solver finds the real roots of a polynomial of degree %d, and nothing else", s.Degree)}
	if p.err = checkTolerance(s.Tolerance); s.Degree < leastDegree || s.Degree > mostDegree {
		p.err = fmt.Errorf("the degree must be from %d to %d, not %d", leastDegree, mostDegree, s.Degree)
	}
	if p.err != nil {
		return p
	}
	for count := s.Degree % 2; count <= s.Degree; count++ {
		p.cases = append(p.cases, caseOf(count))
	}
	p.draw = func(d *dice) trial {
		coefficients, _ := convert[float64](d.polynomial(s.Degree))
		return s.trial(coefficients)
	}
	p.smallest = func() []trial { return s.trials(smallest(s.Degree)) }
	return p
}

func (s Solver) trials(lists [][]float64) (all []trial) {
	for _, coefficients := range lists {
		all = append(all, s.trial(coefficients))
	}
	return all
}

func caseOf(count int) string {
	if count == 0 {
		return "no real root"
	}
	return rootCount(count)
}

func (s Solver) trial(coefficients []float64) trial {
	return func(ctx context.Context) (outcome, error) {
		o := outcome{Failure: aboutFloats(coefficients), shorter: func() []trial { return s.trials(shortened(coefficients)) }}
		values, err := s.Solve(ctx, slices.Clone(coefficients))
		if b, ok := errors.AsType[Breakdown](err); ok {
			if b.Input != nil {
				o.Failure = aboutFloats(b.Input)
			}
			o.Kind, o.Reason, o.Log, o.final = b.Kind, b.Reason, b.Log, b.Final
			return o, nil
		} else if err != nil {
			return o, err
		}
		want, err := roots.Find(ctx, o.Polynomial)
		if err != nil {
			return o, err
		}
		o.hit = []string{caseOf(len(want))}
		if slices.ContainsFunc(want, func(r roots.Root) bool { return r.Multiplicity > 1 }) {
			o.hit = append(o.hit, "multiple root")
		}
		o.Kind, o.Reason, err = answer{values, s.Tolerance}.judge(ctx, o.Polynomial, want)
		o.excused = o.Kind == IllConditioned && !s.Strict
		return o, err
	}
}

// judge returns the gravest fault of an answer for the roots of p, if it has one.
func (a answer) judge(ctx context.Context, p poly.Poly, want []roots.Root) (kind Kind, reason string, err error) {
	lost, wrong := a.compare(want)
	if lost == nil && wrong == nil {
		return "", "", nil
	}
	zones, err := zonesOf(ctx, p)
	if err != nil {
		return "", "", err
	}
	isAnswered := func(z zone) bool {
		return slices.ContainsFunc(a.values, func(x float64) bool { return a.isNear(x, z.nearest(x)) })
	}
	for _, x := range wrong {
		if !slices.ContainsFunc(zones, func(z zone) bool { return a.isNear(x, z.nearest(x)) }) {
			return WrongValue, fmt.Sprintf("it returns %s, and %s is no root; %s", listed(a.values), decimal(x), rootsAre(want)), nil
		}
	}
	for _, root := range lost {
		r := root.Float64()
		if slices.ContainsFunc(zones, func(z zone) bool { return z.nearest(r) == r && z.keepsRoot && !isAnswered(z) }) {
			return LostRoot, fmt.Sprintf("it returns %s, and misses the root %s", listed(a.values), decimal(r)), nil
		}
	}
	return IllConditioned, fmt.Sprintf("it returns %s, where %s", listed(a.values), rootsAre(want)), nil
}

// aboutFloats returns a failure that has no reason yet, with the coefficients in decimal.
func aboutFloats(coefficients []float64) Failure {
	var exact []*big.Rat
	var equation strings.Builder
	for i, c := range coefficients {
		if exact = append(exact, new(big.Rat).SetFloat64(c)); c == 0 {
			continue
		}
		size, isNegative := strings.CutPrefix(decimal(c), "-")
		sign, power := map[bool]string{true: " - ", false: " + "}[isNegative], len(coefficients)-1-i
		if equation.Len() == 0 {
			sign = strings.Trim(sign, " +")
		}
		if power > 0 && size == "1" {
			size = ""
		} else if power > 0 && strings.Contains(size, "e") {
			size += " "
		}
		equation.WriteString(sign + size + []string{"", "x", "x^" + strconv.Itoa(power)}[min(power, 2)])
	}
	return Failure{Polynomial: poly.New(exact...), Equation: equation.String() + " = 0", Input: Line(coefficients)}
}

// Line writes coefficients with spaces between them, each in the fewest decimal digits that read back as the same float64.
func Line(coefficients []float64) string {
	words := make([]string, len(coefficients))
	for i, c := range coefficients {
		words[i] = decimal(c)
	}
	return strings.Join(words, " ")
}

// decimal has an exponent only where that saves many zeros.
func decimal(x float64) string {
	if size := max(x, -x); size >= 1e-6 && size < 1e15 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

// listed writes the first of some values for a sentence.
func listed(values []float64) string {
	if len(values) == 0 {
		return "no root"
	} else if len(values) > 2*mostDegree {
		return listed(values[:mostDegree]) + fmt.Sprintf(" and %d more", len(values)-mostDegree)
	}
	return strings.ReplaceAll(Line(values), " ", ", ")
}

func rootsAre(want []roots.Root) string {
	var values []float64
	for _, root := range want {
		values = append(values, root.Float64())
	}
	return []string{"there is ", "the real root is ", "the real roots are "}[min(len(want), 2)] + listed(values)
}
