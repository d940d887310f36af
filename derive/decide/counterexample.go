package decide

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/roots"
)

// A Counterexample gives each variable of a claim a value, in order of name.
// It encodes as a JSON object from names to values in plain text.
type Counterexample []Assignment

// An Assignment gives one variable an exact value: a rational if there is one
// that will do, or else a formula in radicals. A number that has no such form
// is the symbol root(polynomial, lower, upper), the only root between the two.
type Assignment struct {
	Name    string
	Value   expr.Expr
	Decimal string // the value rounded, if it is irrational
}

// Relations returns c as equations.
func (c Counterexample) Relations() []expr.Relation {
	equations := make([]expr.Relation, len(c))
	for i, a := range c {
		equations[i] = expr.Relation{Left: expr.Var(a.Name), Op: expr.Equal, Right: a.Value}
	}
	return equations
}

// String returns c as in "x = 1/2, y = sqrt(2)".
func (c Counterexample) String() string {
	parts := make([]string, len(c))
	for i, r := range c.Relations() {
		parts[i] = r.String()
	}
	return strings.Join(parts, ", ")
}

// MarshalJSON implements [json.Marshaler].
func (c Counterexample) MarshalJSON() ([]byte, error) {
	if c == nil {
		return []byte("null"), nil
	}
	object := map[string]string{}
	for _, a := range c {
		object[a.Name] = a.Value.String()
	}
	var b bytes.Buffer
	err := json.NewEncoder(&b).Encode(object)
	return b.Bytes(), err
}

// refute records that link fails at a point, which evaluation has confirmed.
func (d *decision) refute(link expr.Relation, at points.Point) error {
	d.Verdict, d.Failed, d.Counterexample = Refuted, link, Counterexample{}
	for _, name := range slices.Sorted(maps.Keys(at)) {
		value, err := closedForm(d.ctx, at[name], name)
		if err != nil {
			return err
		}
		a := Assignment{Name: name, Value: value}
		if _, rational := at[name].Rat(); !rational {
			if a.Decimal, _, err = at[name].Decimal(d.ctx, 6); err != nil {
				return err
			}
		}
		d.Counterexample = append(d.Counterexample, a)
	}
	var err error
	d.Reason, err = sides(d.ctx, link, at.Exact())
	return err
}

// closedForm writes a number as an [Assignment] holds it.
func closedForm(ctx context.Context, x roots.Real, name string) (expr.Expr, error) {
	if r, ok := x.Rat(); ok {
		return expr.Num(r), nil
	}
	p := x.Poly()
	_, factors, _ := factor.Of(ctx, p) // too hard to factor: keep p
	for _, f := range factors {
		if sign, err := x.SignOf(ctx, f.Poly); err == nil && sign == 0 {
			p = f.Poly
		}
	}
	solution, err := solve.Solve(ctx, p.String(), 15)
	if err != nil {
		return expr.Expr{}, err
	}
	for i, root := range solution.Roots {
		if order, err := root.Real.Cmp(ctx, x); err != nil || order != 0 {
			continue
		}
		if e, err := expr.Parse(root.Exact); err == nil {
			same := expr.Relation{Left: expr.Var(name), Op: expr.Equal, Right: e}
			if ok, _ := exact.Holds(ctx, same, exact.Point{name: exact.FromReal(x)}); ok {
				return e, nil
			}
		}
		return rootSymbol(ctx, p.Expr(name), solution.Roots, i)
	}
	return expr.Expr{}, fmt.Errorf("writing the counterexample: %w", context.Cause(ctx))
}

// rootSymbol names root i of all those of p, by simple bounds around it.
func rootSymbol(ctx context.Context, p expr.Expr, all []solve.Root, i int) (expr.Expr, error) {
	var cuts []roots.Real
	for _, root := range all {
		cuts = append(cuts, root.Real)
	}
	around, err := roots.Around(ctx, cuts)
	if err != nil {
		return expr.Expr{}, err
	}
	lower, _ := around[2*i].Rat()
	upper, _ := around[2*i+2].Rat()
	return expr.Symbol("root", p, expr.Num(lower), expr.Num(upper)), nil
}

// sides says what the two sides of r are at a point. It rounds a value that is
// irrational or long, and gives the difference where that hides the failure.
func sides(ctx context.Context, r expr.Relation, at exact.Point) (string, error) {
	const digits, longest = 10, 60
	var texts []string
	for _, e := range []expr.Expr{r.Left, r.Right, r.Difference()} {
		x, err := exact.Eval(ctx, e, at)
		if err != nil {
			return "", err
		}
		value, rational := x.Rat()
		if rational && value.Num().BitLen()+value.Denom().BitLen() < 3*longest {
			texts = append(texts, value.RatString())
			continue
		}
		text, err := x.Decimal(ctx, digits)
		if err != nil {
			return "", err
		}
		if text != "0" {
			text = "about " + text
		}
		texts = append(texts, text)
	}
	switch {
	case texts[2] == "0":
		return "both sides are " + texts[0], nil
	case texts[0] == texts[1] || strings.HasPrefix(texts[2], "about") && strings.Contains(texts[2], "e-"):
		return "the left side minus the right side is " + texts[2], nil
	}
	return fmt.Sprintf("the left side is %s and the right side is %s", texts[0], texts[1]), nil
}
