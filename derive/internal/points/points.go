// Package points looks for a point at which relations all hold.
//
// It gives the variables values one at a time, smallest first. Beside small
// numbers it tries the places where a relation can change its truth, which it
// finds by eliminating the other variables (project.go). In several variables it also
// descends in floating point (numeric.go), and solves exactly (solved.go). All of that only
// suggests points: package gate decides whether one counts.
package points

import (
	"context"
	"errors"
	"maps"
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/haste"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A Point gives each variable a value.
type Point map[string]roots.Real

// Exact returns p for package exact.
func (p Point) Exact() exact.Point {
	at := exact.Point{}
	for name, value := range p {
		at[name] = exact.FromReal(value)
	}
	return at
}

// isUnwieldy reports whether a coordinate is a fraction that nobody would try by hand.
func (p Point) isUnwieldy() bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(p)), func(x roots.Real) bool {
		r, ok := x.Rat()
		return ok && r.Denom().BitLen() > 10
	})
}

// A Problem asks for a point where Relations hold and Integers are integers.
type Problem struct {
	Relations []expr.Relation
	Integers  []string
	Effort    Effort
	Wanted    func(Point) bool // the search goes on past a point that is not
}

// An Effort says how long to look.
type Effort uint8

const (
	// Quick tries a few points with small whole coordinates.
	Quick Effort = iota
	// Thorough goes on to fractions, to large values and to roots of polynomials.
	// In one variable without symbolic powers or sums it misses nothing.
	Thorough
	// Cheap is for where any point will do, however odd. It takes the
	// methods that solve equations at once.
	Cheap
)

// Bounds on the effort of one pass, in evaluations of a relation.
const (
	quickEffort    = 60
	thoroughEffort = 4000
	projectionCost = 15
	limitCost      = 200 // of an evaluation that ran into a limit
)

// Find returns a point that seems to solve p.
func Find(ctx context.Context, p Problem) (Point, bool) {
	if p.Effort == Cheap {
		if found, ok := p.search(ctx, pass{effort: 3 * quickEffort, width: 2, project: true, irrational: true}); ok {
			return found, true
		}
		return p.exactly(ctx)
	}
	if p.Effort == Quick {
		if found, ok := p.search(ctx, pass{effort: quickEffort, width: 5}); ok || !p.asksForValues() {
			return found, ok
		}
		return p.search(ctx, pass{effort: quickEffort, distinct: true})
	}
	in := func(how pass) func(context.Context) (Point, bool) {
		return func(ctx context.Context) (Point, bool) { return p.search(ctx, how) }
	}
	nearRoots := in(pass{effort: thoroughEffort, width: 4, project: true, irrational: true})
	numerically := func(ctx context.Context) (Point, bool) {
		found, ok := p.numerically(ctx)
		if ok && len(found) <= 2 && found.isUnwieldy() {
			if plainer, ok := nearRoots(ctx); ok && !plainer.isUnwieldy() {
				return plainer, true
			}
		}
		return found, ok
	}
	methods := []func(context.Context) (Point, bool){
		in(pass{effort: thoroughEffort / 4, width: len(smallReals)}),
		numerically,
		p.exactly,
		in(pass{effort: thoroughEffort, width: 4, project: true}),
		nearRoots,
		in(pass{effort: thoroughEffort / 2, width: 3, project: true, irrational: true, reversed: true}),
	}
	if haste.In(ctx) {
		methods = []func(context.Context) (Point, bool){in(pass{effort: thoroughEffort / 8, width: 4, project: true, irrational: true}), p.exactly, numerically}
	}
	for _, method := range methods {
		if found, ok := method(ctx); ok {
			return found, true
		}
	}
	return nil, false
}

// asksForValues reports whether a formula has to be defined. With many letters, as in
// 1/((x − a)(x − b)(a − b)), all small points may be poles.
func (p Problem) asksForValues() bool {
	return slices.ContainsFunc(p.Relations, func(r expr.Relation) bool { return r.Op == expr.AnySign && len(r.Difference().Variables()) > 2 })
}

type pass struct {
	effort, width                 int // width counts the small values tried
	project, irrational, reversed bool
	distinct                      bool // each variable gets one value, which no other has
}

var (
	smallReals    = rationals("0 1 2 -1 3 1/2 -2 4 -1/2 5 -3 1/3 3/2 7 10 -10 1/10 100")
	smallIntegers = rationals("0 1 2 -1 3 4 -2 5 6 -3 7 8 10 -10 15 25 60 200")
)

type finder struct {
	Problem
	pass
	ctx   context.Context
	names []string          // in the order in which they get values
	due   [][]expr.Relation // the relations that can be judged after that many values
	cache map[string][]roots.Real
}

func (p Problem) search(ctx context.Context, how pass) (Point, bool) {
	f := finder{Problem: p, pass: how, ctx: ctx, cache: map[string][]roots.Real{}}
	f.order()
	// Raising the allowed sum of ranks, in place of a plain depth-first search,
	// keeps the first variable from staying at its first value.
	for rank, more := 0, true; more && f.effort > 0; rank++ {
		var found Point
		if found, more = f.extend(Point{}, rank); found != nil {
			return found, true
		}
	}
	return nil, false
}

// order puts integers first, as their values turn powers and sums into
// polynomials.
func (f *finder) order() {
	var all []expr.Expr
	for _, r := range f.Relations {
		all = append(all, r.Difference())
	}
	names := expr.Add(all...).Variables()
	if f.reversed {
		slices.Reverse(names)
	}
	isReal := func(name string) bool { return !slices.Contains(f.Integers, name) }
	f.names = slices.Concat(slices.DeleteFunc(slices.Clone(names), isReal), slices.DeleteFunc(names, func(name string) bool { return !isReal(name) }))
	f.due = make([][]expr.Relation, len(f.names)+1)
	for i, r := range f.Relations {
		last := 0
		for _, name := range all[i].Variables() {
			last = max(last, slices.Index(f.names, name)+1)
		}
		f.due[last] = append(f.due[last], r)
	}
}

// extend gives values to the remaining variables, with ranks among their
// candidates that add up to rank. It also reports whether a higher sum could
// reach new points.
func (f *finder) extend(at Point, rank int) (found Point, more bool) {
	depth := len(at)
	if !f.hold(f.due[depth], at) {
		return nil, false
	}
	if depth == len(f.names) {
		if !f.Wanted(at) {
			return nil, false
		}
		return at, false
	}
	candidates := f.candidates(at)
	more = rank+1 < len(candidates)
	for i, value := range candidates[:min(rank+1, len(candidates))] {
		if depth == len(f.names)-1 && i < rank || f.effort <= 0 {
			continue
		}
		next := maps.Clone(at)
		next[f.names[depth]] = value
		found, deeper := f.extend(next, rank-i)
		if more = more || deeper; found != nil {
			return found, false
		}
	}
	return nil, more
}

func (f *finder) hold(relations []expr.Relation, at Point) bool {
	f.effort--
	for _, r := range relations {
		if f.effort -= f.surcharge(r, at); f.effort < 0 {
			return false
		}
		ok, err := f.clearly(r, at)
		if errors.Is(err, expr.ErrLimit) {
			f.effort -= limitCost
			if tree.Has(r.Difference(), tree.HasRange) { // it failed only after adding up all the terms allowed
				f.effort = 0
			}
		}
		if f.ctx.Err() != nil {
			f.effort = 0
		}
		if !ok {
			return false
		}
	}
	return true
}

// clearly is [exact.Holds], except that it gives up on a strict relation whose
// sides agree to many digits. Showing them equal would cost far more, and could
// only confirm that the point is of no use.
func (f *finder) clearly(r expr.Relation, at Point) (bool, error) {
	x, err := exact.Eval(f.ctx, r.Difference(), at.Exact())
	if err != nil || r.Op == expr.AnySign {
		return err == nil, err
	}
	if _, rational := x.Rat(); !rational && r.Op&expr.Equal == 0 && len(at) > 0 {
		lower, upper, err := x.Bounds(f.ctx, 200+8*min(len(r.String()), 10_000))
		if err != nil || lower.Sign()*upper.Sign() <= 0 {
			return false, err
		}
	}
	sign, err := x.Sign(f.ctx)
	return err == nil && expr.Sign(sign).Implies(r.Op), err
}

// surcharge is the effort, past the usual, of evaluating r at large integers:
// they make long numbers, long sums, and radicals that need many digits.
func (f *finder) surcharge(r expr.Relation, at Point) int {
	const free = 10
	size := 0.0
	for _, name := range f.Integers {
		size = max(size, min(math.Abs(at[name].Float64()), thoroughEffort)-free)
	}
	if size <= 0 {
		return 0
	}
	sums, radicals := 1.0, 1.0
	for e := range r.Difference().All() {
		if tree.HasRange(e) {
			sums = 20
		} else if e.Kind() == expr.KindRoot || e.Kind() == expr.KindPow && e.Arg(1).Kind() == expr.KindDiv {
			radicals = 20
		}
	}
	return int(size * sums * radicals / 100)
}

// candidates returns the values to try for the next variable, simplest first.
func (f *finder) candidates(at Point) []roots.Real {
	name, small := f.names[len(at)], smallReals
	if slices.Contains(f.Integers, name) {
		small = smallIntegers
	}
	if n := int64(len(at)); f.distinct {
		return []roots.Real{roots.FromRat(big.NewRat(n*n*n+n+3, 1))}
	} else if !f.project {
		return small[:f.width]
	}
	key := ""
	for _, earlier := range f.names[:len(at)] {
		lower, upper := at[earlier].Bounds()
		key += lower.String() + " " + upper.String() + " "
	}
	values, ok := f.cache[key]
	if !ok {
		for _, r := range f.Relations {
			f.effort -= projectionCost * f.surcharge(r, at)
		}
		if f.effort -= projectionCost; f.effort < 0 {
			return nil
		}
		values = f.critical(at, name)
		if len(at) < len(f.names)-1 || values == nil {
			values = append(values, small[:f.width]...)
		}
		values = slices.DeleteFunc(values, func(v roots.Real) bool { _, rational := v.Rat(); return !rational && !f.irrational })
		slices.SortStableFunc(values, func(a, b roots.Real) int { return height(a) - height(b) })
		values = slices.CompactFunc(values, func(a, b roots.Real) bool {
			x, rational := a.Rat()
			y, too := b.Rat()
			return rational && too && x.Cmp(y) == 0
		})
		f.cache[key] = values
	}
	return values
}

// height ranks numbers by how hard they are to read. Irrationals come last.
func height(v roots.Real) int {
	r, ok := v.Rat()
	if !ok {
		return 1 << 30
	}
	size := new(big.Int).Abs(r.Num())
	size.Add(size, r.Denom()).Add(size, r.Denom())
	if size.BitLen() > 20 {
		return 1<<22 + size.BitLen()
	}
	return 2*int(size.Int64()) + max(0, -r.Sign())
}
