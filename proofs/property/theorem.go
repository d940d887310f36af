package property

import (
	"context"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// A theorem predicts the real roots of an equation in x from its parameters.
// Its formulas are in the input language, and are evaluated exactly.
type theorem struct {
	name, statement string
	define          []string // names for the formulas below
	equation        string
	draw            func(*dice) values
	clauses         []clause // exactly one must apply
}

type values map[string]*big.Rat

type clause = cases.Clause

var when = cases.When

func (t theorem) property() Property {
	p := newProperty(t.name, t.statement)
	for _, c := range t.clauses {
		p.cases = append(p.cases, c.When)
	}
	p.draw = func(d *dice) trial {
		v := t.draw(d)
		return func(ctx context.Context) (outcome, error) { return t.try(ctx, v) }
	}
	return p
}

func (t theorem) try(ctx context.Context, v values) (o outcome, err error) {
	reader, err := cases.Reader(t.define...)
	if err != nil {
		return o, err
	}
	formulas, point := map[string]expr.Expr{}, exact.Point{}
	var given []string
	for _, name := range slices.Sorted(maps.Keys(v)) {
		formulas[name], point[name] = expr.Num(v[name]), exact.FromRat(v[name])
		given = append(given, name+" = "+v[name].RatString())
	}
	equation, err := reader.ParseEquation(t.equation)
	if err != nil {
		return o, err
	}
	p, _, err := poly.FromExpr(ctx, equation.Difference().Unfold().Substitute(formulas))
	if err != nil {
		return o, err
	}
	o.Polynomial, o.Given = p, strings.Join(given, ", ")
	found, err := roots.Find(ctx, p)
	if err != nil {
		return o, err
	}

	var predicted []string
	for _, c := range t.clauses {
		if applies, err := holds(ctx, reader, c.When, point); err != nil {
			return o, err
		} else if applies {
			o.hit, predicted = append(o.hit, c.When), c.Roots
		}
	}
	if len(o.hit) != 1 {
		o.Reason = fmt.Sprintf("%d cases of the theorem apply", len(o.hit))
		return o, nil
	}
	if len(predicted) != len(found) {
		o.Reason = fmt.Sprintf("the case %s predicts %s, but there %s", o.hit[0], rootCount(len(predicted)), thereAre(len(found)))
		return o, nil
	}
	for i, root := range found {
		point["x"] = exact.FromReal(root.Real)
		if ok, err := holds(ctx, reader, predicted[i], point); err != nil {
			return o, err
		} else if !ok {
			o.Reason = fmt.Sprintf("the case %s predicts %s, but the root is %s", o.hit[0], predicted[i], describe(root.Real))
			break
		}
	}
	return o, nil
}

// holds evaluates a condition from left to right, and stops at a false link.
func holds(ctx context.Context, reader expr.Reader, condition string, point exact.Point) (bool, error) {
	links, err := cases.Read(reader, condition)
	for _, link := range links {
		if ok, err := exact.Holds(ctx, link, point); err != nil || !ok {
			return false, err
		}
	}
	return err == nil, err
}

func describe(x roots.Real) string {
	if r, ok := x.Rat(); ok {
		return r.RatString()
	}
	return fmt.Sprintf("about %.10g", x.Float64())
}

func rootCount(n int) string {
	if n == 1 {
		return "1 real root"
	}
	return fmt.Sprintf("%d distinct real roots", n)
}

func thereAre(n int) string {
	if n == 1 {
		return "is 1"
	}
	return fmt.Sprintf("are %d", n)
}
