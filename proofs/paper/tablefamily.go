package paper

// A theorem by cases for all n at once. The kernel's table is made for each parity, from the
// monotone branches of the function, with a mark at all that the theorem compares a root with.
// The theorem's cases must cover its domain, and each must lie within the rows that agree with it.

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// A family is a table whose equation has n.
type family struct {
	readTable
	found []classify.Branches // for each parity, once it is proved for all n
}

// suspectDegrees are tried for a counterexample where the theorem is not proved for all n.
var suspectDegrees = []int{2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 30, 31, 100, 101, 400, 401, tablesUpTo - 1, tablesUpTo}

func (t *family) decide(ctx context.Context, n int) (proofs.Result, error) {
	if n != 0 {
		return t.readTable.decide(ctx, n)
	}
	parities := cases.Parities()
	if i := slices.IndexFunc(t.within, cases.IsParity); i >= 0 {
		parities = t.within[i : i+1]
	}
	for _, parity := range parities {
		result, err := t.decideFor(ctx, parity)
		if err != nil || result.Verdict == proofs.Refuted {
			return result, err
		} else if result.Verdict != proofs.Proved {
			return t.counterexample(ctx, result)
		}
	}
	return proofs.Result{Verdict: proofs.Proved}, nil
}

// counterexample looks for a single n at which the theorem fails, first at any that an undecided result suggests.
func (t *family) counterexample(ctx context.Context, doubt proofs.Result) (proofs.Result, error) {
	degrees := suspectDegrees
	for _, a := range doubt.Counterexample {
		if n, ok := a.Value.Rat(); ok && a.Name == "n" && n.Num().IsInt64() && n.Num().Int64() <= tablesUpTo {
			degrees = append([]int{int(n.Num().Int64())}, degrees...)
		}
	}
	for _, n := range degrees {
		if result, err := t.readTable.decide(ctx, n); err != nil || result.Verdict == proofs.Refuted {
			return withDegree(result, n), err
		}
	}
	return undecided("%s", doubt.Reason), nil
}

// decideFor decides the theorem for all n of one parity. An undecided result may have a point that is worth trying.
func (t *family) decideFor(ctx context.Context, parity expr.Relation) (proofs.Result, error) {
	clauses, err := t.clausesFor(parity)
	if err != nil {
		return proofs.Result{}, err
	}
	f := classify.Family{Equation: t.relation, Unknown: "x", Parameter: t.parameter}
	f.Assume = append(slices.DeleteFunc(slices.Clone(t.within), func(r expr.Relation) bool { return !onDegree(r) || r.Equal(parity) }), parity)
	var covered []expr.Statement
	for _, c := range clauses {
		marks, ok := c.marks()
		if !ok || slices.ContainsFunc(slices.Concat(c.when, t.within), mayBeUndefined) {
			return undecided("the case %s is not made of polynomial conditions and of bounds on x", c.text), nil
		}
		marks = slices.DeleteFunc(marks, func(mark expr.Expr) bool { return slices.ContainsFunc(f.Marks, mark.Equal) })
		f.Marks, covered = append(f.Marks, marks...), append(covered, allOf(c.when))
	}
	if result, err := oneOf(ctx, covered, slices.Concat(f.Assume, t.within)); err != nil || result.Verdict != proofs.Proved {
		return explained(result, "no case covers it", "the cases were not shown to cover all values"), err
	}
	found, err := classify.Symbolic(ctx, f)
	if failure, ok := errors.AsType[solve.UndecidedError](err); ok {
		return undecided("%s", failure.Reason), nil
	} else if err != nil {
		return proofs.Result{}, err
	}
	for _, table := range found.Tables() {
		for _, c := range clauses {
			if result, err := c.within(ctx, table); err != nil || result.Verdict != proofs.Proved {
				return result, err
			}
		}
	}
	t.found = append(t.found, found)
	return proofs.Result{Verdict: proofs.Proved}, nil
}

// clausesFor reads the cases, less those of the other parity.
func (t *family) clausesFor(parity expr.Relation) (clauses []instance, err error) {
	for _, c := range t.clauses {
		clause := instance{text: c.When, roots: make([][]expr.Relation, len(c.Roots))}
		if clause.when, err = cases.Read(t.reader, c.When); err != nil {
			return nil, err
		}
		for i, root := range c.Roots {
			if clause.roots[i], err = cases.Read(t.reader, root); err != nil {
				return nil, err
			}
		}
		if !slices.ContainsFunc(clause.when, func(r expr.Relation) bool { return cases.IsParity(r) && !r.Equal(parity) }) {
			clause.when = slices.DeleteFunc(clause.when, parity.Equal)
			clauses = append(clauses, clause)
		}
	}
	return clauses, nil
}

// marks returns what c compares its roots with. It reports false unless each relation sets x against a formula in n.
func (c instance) marks() (marks []expr.Expr, ok bool) {
	x := expr.Var("x")
	for _, r := range slices.Concat(c.roots...) {
		for _, side := range []expr.Expr{r.Left, r.Right} {
			if side.Equal(x) {
				continue
			} else if slices.ContainsFunc(side.Variables(), func(name string) bool { return name != "n" }) {
				return nil, false
			}
			marks = append(marks, side)
		}
	}
	return marks, true
}

// mayBeUndefined reports whether r is neither a parity nor between polynomials. A proof would be silent where it has no value.
func mayBeUndefined(r expr.Relation) bool {
	for e := range r.Difference().All() {
		switch k, numeric := e.Arg(1).Rat(); e.Kind() {
		case expr.KindNumber, expr.KindVariable, expr.KindNamed, expr.KindAdd, expr.KindNeg, expr.KindMul:
		case expr.KindDiv, expr.KindPow:
			if !cases.IsParity(r) && !(numeric && k.IsInt() && k.Sign() > 0) {
				return true
			}
		default:
			return true
		}
	}
	return false
}

// within decides whether c says what the table does, wherever it applies.
func (c instance) within(ctx context.Context, table kernel.BranchTable) (proofs.Result, error) {
	given, _ := table.Given()
	var counted, placed []expr.Statement
	for _, row := range table.Cases() {
		agrees := len(row.Roots) == len(c.roots)
		if agrees {
			counted = append(counted, allOf(row.When))
		}
		for i := 0; agrees && i < len(row.Roots); i++ {
			result, err := proofs.Decide(ctx, c.roots[i], slices.Concat(given, row.Roots[i]))
			if err != nil {
				return result, err
			}
			agrees = result.Verdict == proofs.Proved
		}
		if agrees {
			placed = append(placed, allOf(row.When))
		}
	}
	applies := slices.Concat(given, c.when)
	doubt, err := oneOf(ctx, placed, applies)
	if err != nil || doubt.Verdict == proofs.Proved {
		return doubt, err
	}
	if result, err := oneOf(ctx, counted, applies); err != nil || result.Verdict == proofs.Refuted {
		return explained(result, fmt.Sprintf("the number of real roots is not %d", len(c.roots)), ""), err
	}
	result := undecided("the case %s was not shown to occur and to agree with the table", c.text)
	result.Counterexample = doubt.Counterexample
	return result, nil
}

// oneOf decides whether one of some statements holds, for every integer n and all else that meets the assumptions.
func oneOf(ctx context.Context, statements []expr.Statement, assume []expr.Relation) (proofs.Result, error) {
	if statements == nil {
		statements = []expr.Statement{expr.Relation{Op: expr.NotEqual}.Statement()}
	}
	return decide.Setting{Assume: assume, Integers: []string{"n"}}.Statement(ctx, expr.AnyOf(statements...), expr.Statement{})
}

func allOf(relations []expr.Relation) expr.Statement {
	if len(relations) == 0 {
		return expr.Relation{Op: expr.Equal}.Statement()
	}
	var parts []expr.Statement
	for _, r := range relations {
		parts = append(parts, r.Statement())
	}
	return expr.AllOf(parts...)
}

func undecided(format string, args ...any) proofs.Result {
	return proofs.Result{Verdict: proofs.Undecided, Reason: fmt.Sprintf(format, args...)}
}

// explained keeps of a result its verdict and its point, with a reason in the theorem's terms.
func explained(r proofs.Result, ifRefuted, ifUndecided string) proofs.Result {
	if r.Verdict != proofs.Refuted {
		return undecided("%s", ifUndecided)
	}
	return proofs.Result{Verdict: proofs.Refuted, Counterexample: r.Counterexample, Reason: ifRefuted}
}

// scope takes the degrees from what the kernel's tables assume. Two that differ in parity alone cover both.
func (t *family) scope(ctx context.Context, result proofs.Result) scope {
	s := t.readTable.scope(ctx, result)
	var shared []expr.Relation
	for i, found := range t.found {
		given, _ := found.Tables()[0].Given()
		if i == 0 {
			shared = given
		}
		shared = slices.DeleteFunc(shared, func(r expr.Relation) bool { return cases.IsParity(r) && !slices.ContainsFunc(given, r.Equal) })
	}
	if t.found != nil {
		s.degrees = scopeOf(ctx, []string{"n"}, shared).degrees
	}
	return s
}

func (t *family) show(b *writeup.Builder, result proofs.Result) {
	if t.readTable.show(b, result); result.Verdict != proofs.Proved || t.found == nil {
		return
	}
	b.Say("These are read off the graph, each monotone branch of which takes every value in its range exactly once.")
	for _, found := range t.found {
		found.Grounds(b)
	}
}
