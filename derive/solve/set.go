package solve

import (
	"cmp"
	"context"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A Set is the real solutions of a statement in one unknown. It encodes as the JSON of
// the solve command. Only [SetOf] makes a valid one.
type Set struct {
	Statement string  `json:"statement"` // as it was read
	Unknown   string  `json:"unknown"`
	Pieces    []Piece `json:"set"`

	// Roots is nil unless the statement has an equation, and finitely many solutions.
	// A root has a multiplicity if that is the only equation, and is polynomial.
	Roots []Root `json:"roots,omitzero"`

	statement expr.Statement
	digits    int
	taken     func(name string) bool // nil if none is
}

// A Piece is an interval, or a single value, whose ends are then closed and equal. The
// pieces of a set are in rising order, and no two touch.
type Piece struct {
	From *End `json:"from"` // nil if there is no bound
	To   *End `json:"to"`
}

// An End is a bound of a piece.
type End struct {
	Value
	Closed bool `json:"closed"`
}

func (p Piece) isPoint() bool { return p.From != nil && p.From == p.To }

// An UndecidedError says why a problem that makes sense was left unsolved.
type UndecidedError struct{ Reason string }

func (e UndecidedError) Error() string { return e.Reason }

// SetOf finds every real solution of a statement in one unknown. It may hold fractions,
// radicals and absolute values; a relation is false where a side is undefined. The set is
// the kernel's, and each closed form has been checked.
func SetOf(ctx context.Context, statement expr.Statement, digits int) (Set, error) {
	s := Set{Statement: statement.String(), Unknown: "x", statement: statement, digits: digits}
	if err := cmp.Or(phrase.CheckDigits(digits), gate.WellFormed(ctx, statement.Relations())); err != nil {
		return Set{}, err
	}
	if names := statement.Variables(); len(names) > 1 {
		return Set{}, severalUnknowns(expr.Add(differences(statement)...), names)
	} else if len(names) == 1 {
		s.Unknown = names[0]
	}
	if err := refuseCounting(expr.Add(differences(statement)...), s.Unknown); err != nil {
		return Set{}, err
	}
	var err error
	if s.Pieces, err = s.newDescriber(ctx).solutions(statement); err != nil {
		return Set{}, err
	}
	equations := slices.DeleteFunc(statement.Relations(), func(r expr.Relation) bool { return r.Op != expr.Equal })
	if len(equations) > 0 && isFinite(s.Pieces) {
		s.Roots, err = s.listRoots(ctx, equations)
	}
	return s, err
}

// refuseCounting refuses an unknown that stands in a factorial, a binomial coefficient or a bound of a product.
func refuseCounting(e expr.Expr, unknown string) error {
	if !slices.Contains(e.Integers(), unknown) {
		return nil
	}
	for part := range e.All() {
		if tree.IsCounting(part) && part.Has(unknown) || part.Kind() == expr.KindProduct && expr.Add(part.Arg(0), part.Arg(1)).Has(unknown) {
			return part.Errorf(poly.ErrNotPolynomial, "%s is an integer in %s, and only real unknowns are solved for", unknown, part)
		}
	}
	return nil
}

func differences(s expr.Statement) (all []expr.Expr) {
	for _, r := range s.Relations() {
		all = append(all, r.Difference())
	}
	return all
}

func isFinite(pieces []Piece) bool {
	return !slices.ContainsFunc(pieces, func(p Piece) bool { return !p.isPoint() })
}

// Avoiding returns s with a working that keeps clear of the names that are taken.
func (s Set) Avoiding(taken func(name string) bool) Set {
	s.taken = taken
	return s
}

func (s Set) listRoots(ctx context.Context, equations []expr.Relation) ([]Root, error) {
	var values []roots.Real
	for _, p := range s.Pieces {
		values = append(values, p.From.Real)
	}
	around, err := roots.Around(ctx, values)
	if err != nil {
		return nil, err
	}
	list := make([]Root, len(values))
	for i, p := range s.Pieces {
		lower, upper := around[2*i], around[2*i+2]
		if _, rational := p.From.Real.Rat(); rational {
			lower, upper = p.From.Real, p.From.Real
		}
		list[i] = Root{Value: p.From.Value, Lower: lower.String(), Upper: upper.String()}
		if len(equations) == 1 {
			list[i].Multiplicity = multiplicity(ctx, equations[0], s.Unknown, p.From.Real)
		}
	}
	return list, ctx.Err()
}

// multiplicity returns that of a root, or 0 if the unknown stands under a radical.
func multiplicity(ctx context.Context, equation expr.Relation, unknown string, root roots.Real) (count int) {
	r := ring.New(ctx, ring.Options{Opaque: true})
	f := r.Read(equation.Difference())
	r.RequireRational(f, unknown)
	for p := f.Num(); r.Err() == nil && !p.IsZero(); p = p.Derivative(r.Letter(unknown)) {
		vanishes, err := exact.Holds(ctx, expr.Relation{Left: r.Polynomial(p), Op: expr.Equal}, exact.Point{unknown: exact.FromReal(root)})
		if r.Fail(err) == nil && !vanishes {
			return count
		}
		count++
	}
	return 0
}

// fillSet writes the roots of an equation as a set.
func (s *Solution) fillSet() {
	s.Set = make([]Piece, 0, len(s.Roots))
	for _, root := range s.Roots {
		end := &End{root.Value, true}
		s.Set = append(s.Set, Piece{end, end})
	}
	if !s.Everywhere {
		return
	}
	var from *End
	for _, pole := range s.Excluded {
		to := &End{Value: pole}
		s.Set, from = append(s.Set, Piece{from, to}), to
	}
	s.Set = append(s.Set, Piece{From: from})
}
