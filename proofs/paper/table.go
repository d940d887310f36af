package paper

// A theorem by cases is compared with the kernel's own table for its equation.
// Every number that the theorem compares a root with is made a mark of that
// table. The parameter's line is cut wherever the table or a case of the
// theorem changes, so one value decides each piece. Each piece of the theorem's
// domain must fall under one of its cases.

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// A table is a check on the real roots x of an equation with one parameter.
type table struct {
	equation, parameter string
	clauses             []cases.Clause
	domain              string // a condition on the parameter and n, if it is not for all

	// If weight is not 0, the table is for every b > 0 as well. The kernel
	// shows that x → bx and parameter → b^weight·parameter only scale each of
	// its relations, which leaves b = 1 to decide.
	weight int
}

type readTable struct {
	table
	reader   expr.Reader
	relation expr.Relation
	within   []expr.Relation // the domain
}

// An instance is a clause with values for n and b.
type instance struct {
	text  string
	when  []expr.Relation
	roots [][]expr.Relation
}

func (t table) read(reader expr.Reader) (statement, error) {
	r := readTable{table: t, reader: reader}
	var err error
	if r.relation, err = reader.ParseEquation(t.equation); err == nil && t.domain != "" {
		r.within, err = cases.Read(reader, t.domain)
	}
	if r.relation.Difference().Has("n") {
		return &family{readTable: r}, err
	}
	return r, err
}

func (t readTable) scope(ctx context.Context, _ proofs.Result) scope {
	s := scopeOf(ctx, []string{t.parameter}, t.within)
	if s.table = true; t.weight != 0 {
		s.bounds["b"] = " > 0"
	}
	return s
}

func (t readTable) decide(ctx context.Context, n int) (proofs.Result, error) {
	var failures []error
	instantiate := func(relations []expr.Relation) []expr.Relation {
		relations, err := t.unscale(ctx, at(n, relations))
		failures = append(failures, err)
		return relations
	}
	read := func(condition string) []expr.Relation {
		relations, err := cases.Read(t.reader, condition)
		failures = append(failures, err)
		return instantiate(relations)
	}
	domain, applies := settle(ctx, instantiate(t.within))
	if !applies {
		return proofs.Result{}, nil
	}
	var clauses []instance
	for _, c := range t.clauses {
		if when, applies := settle(ctx, read(c.When)); applies {
			clause := instance{text: c.When, when: when}
			for _, root := range c.Roots {
				clause.roots = append(clause.roots, read(root))
			}
			clauses = append(clauses, clause)
		}
	}
	equation := read(t.relation.String())
	switch err := errors.Join(failures...); {
	case errors.Is(err, errNoScaling):
		return proofs.Result{Verdict: proofs.Undecided, Reason: errNoScaling.Error()}, nil
	case err != nil:
		return proofs.Result{}, err
	}
	marks, err := marksOf(ctx, clauses)
	if err != nil {
		return proofs.Result{}, err
	}
	found, err := kernel.Classify(ctx, equation[0], t.parameter, marks)
	if err != nil {
		return proofs.Result{}, err
	}
	return t.compare(ctx, domain, clauses, found)
}

var errNoScaling = errors.New("the theorem does not scale with b")

// unscale returns relations at b = 1, with their names written out.
func (t readTable) unscale(ctx context.Context, relations []expr.Relation) ([]expr.Relation, error) {
	b := expr.Var("b")
	scaled := func(e expr.Expr, weight int) expr.Expr { return expr.Mul(expr.Pow(b, expr.Int(int64(weight))), e) }
	for i, r := range relations {
		if relations[i] = r.Map(expr.Expr.Unfold); t.weight == 0 {
			continue
		}
		relations[i] = relations[i].Substitute(map[string]expr.Expr{"b": expr.Int(1)})
		left := r.Difference().Substitute(map[string]expr.Expr{"x": scaled(expr.Var("x"), 1), t.parameter: scaled(expr.Var(t.parameter), t.weight)})
		for weight := 1; ; weight++ {
			scales := expr.Relation{Left: left, Op: expr.Equal, Right: scaled(relations[i].Difference(), weight)}
			if result, err := proofs.Decide(ctx, []expr.Relation{scales}, nil); err != nil {
				return nil, err
			} else if result.Verdict == proofs.Proved {
				break
			} else if weight == 2*t.weight {
				return nil, errNoScaling
			}
		}
	}
	return relations, nil
}

// changes returns the values of its one variable at which a relation can change.
func changes(ctx context.Context, relations []expr.Relation) ([]roots.Real, error) {
	ps := make([]poly.Poly, len(relations))
	for i, r := range relations {
		var err error
		if ps[i], _, err = poly.FromExpr(ctx, r.Difference()); err != nil {
			return nil, err
		}
	}
	return roots.OfAny(ctx, ps...)
}

func marksOf(ctx context.Context, clauses []instance) (marks []*big.Rat, err error) {
	for _, c := range clauses {
		found, err := changes(ctx, slices.Concat(c.roots...))
		if err != nil {
			return nil, err
		}
		for _, x := range found {
			mark, ok := x.Rat()
			if !ok {
				return nil, fmt.Errorf("the case %s compares a root with an irrational number", c.text)
			}
			marks = append(marks, mark)
		}
	}
	return marks, nil
}

func (t readTable) compare(ctx context.Context, domain []expr.Relation, clauses []instance, found kernel.Table) (proofs.Result, error) {
	conditions := slices.Clone(domain)
	for _, c := range clauses {
		conditions = append(conditions, c.when...)
	}
	cuts, err := changes(ctx, conditions)
	if err != nil {
		return proofs.Result{}, err
	}
	rows := found.Cases()
	for _, row := range rows[:len(rows)-1] {
		cuts = append(cuts, row.To.Value)
	}
	values, err := roots.Around(ctx, cuts)
	if err != nil {
		return proofs.Result{}, err
	}
	var fences []roots.Real
	for _, mark := range found.Marks() {
		fences = append(fences, roots.FromRat(mark))
	}
	places, err := roots.Around(ctx, fences)
	if err != nil {
		return proofs.Result{}, err
	}
	applied := make([]bool, len(clauses))
	for _, value := range values {
		for !rows[0].To.Infinite {
			side, err := value.Cmp(ctx, rows[0].To.Value)
			if err != nil {
				return proofs.Result{}, err
			}
			if side < 0 || side == 0 && rows[0].To.Closed {
				break
			}
			rows = rows[1:]
		}
		uncovered, err := allHold(ctx, domain, t.parameter, value)
		if err != nil {
			return proofs.Result{}, err
		}
		for i, c := range clauses {
			applies, err := allHold(ctx, c.when, t.parameter, value)
			agrees := true
			if applies {
				applied[i], uncovered = true, false
				agrees, err = c.agrees(ctx, rows[0], places)
			}
			if err != nil {
				return proofs.Result{}, err
			} else if !agrees {
				return t.refute(ctx, found.Equation(), value, "")
			}
		}
		if uncovered {
			return t.refute(ctx, found.Equation(), value, "no case covers it")
		}
	}
	if i := slices.Index(applied, false); i >= 0 {
		return proofs.Result{Verdict: proofs.Undecided, Reason: fmt.Sprintf("the case %v never occurs", clauses[i].when)}, nil
	}
	return proofs.Result{Verdict: proofs.Proved}, nil
}

// allHold reports whether relations hold where the variable name is x.
func allHold(ctx context.Context, relations []expr.Relation, name string, x roots.Real) (bool, error) {
	for _, r := range relations {
		if ok, err := exact.Holds(ctx, r, exact.Point{name: exact.FromReal(x)}); !ok {
			return false, err
		}
	}
	return true, nil
}

// agrees reports whether c says what the row does. The places are the marks,
// with a point between each two.
func (c instance) agrees(ctx context.Context, row kernel.Case, places []roots.Real) (bool, error) {
	if row.Everywhere || row.Undefined || len(row.Roots) != len(c.roots) {
		return false, nil
	}
	for i, root := range row.Roots {
		place := 2 * root.Marks
		if root.At {
			place++
		}
		if ok, err := allHold(ctx, c.roots[i], "x", places[place]); !ok {
			return false, err
		}
	}
	return true, nil
}
