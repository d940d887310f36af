package derive

import (
	"context"
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A Value is a real number, written out.
type Value struct {
	Decimal string `json:"decimal"`         // correctly rounded
	Rounded bool   `json:"rounded"`         // false if Decimal is the number itself
	Exact   string `json:"exact,omitempty"` // a closed form in plain text, if one is known

	Real roots.Real `json:"-"`

	form   expr.Expr
	factor poly.Poly // the polynomial whose formula gave an irrational form
}

// valueOf writes x out. It has a closed form only if it is rational.
func valueOf(ctx context.Context, x roots.Real, digits int) (Value, error) {
	decimal, exact, err := x.Decimal(ctx, digits)
	v := Value{Decimal: decimal, Rounded: !exact, Real: x}
	if r, ok := x.Rat(); ok {
		v.form, v.Exact = expr.Num(r), r.RatString()
	}
	return v, err
}

func surdValue(ctx context.Context, surd closed.Surd, digits int) (Value, error) {
	x, err := surd.Real(ctx)
	if err != nil {
		return Value{}, err
	}
	v, err := valueOf(ctx, x, digits)
	if v.Exact == "" {
		v.setForm(surd.Expr())
	}
	return v, err
}

func (v *Value) setForm(form expr.Expr) { v.form, v.Exact = form, form.String() }

// equated returns name = closed form ≈ decimal, with the parts that v has.
func (v Value) equated(name expr.Expr) Formula {
	f := Formula{Terms: []expr.Expr{name}, Rounded: v.Rounded}
	if v.Exact != "" {
		f.Terms, f.Ops = append(f.Terms, v.form), append(f.Ops, expr.Equal)
	}
	if v.Exact != v.Decimal {
		f.Terms, f.Ops = append(f.Terms, numeralOf(v.Decimal)), append(f.Ops, expr.Equal)
	}
	return f
}

// numeralOf returns a decimal as a formula that keeps its digits.
func numeralOf(decimal string) expr.Expr {
	e, err := expr.Parse(decimal)
	if mantissa, power, ok := strings.Cut(decimal, "e"); err != nil && ok { // past the reader's limit
		return expr.Mul(numeralOf(mantissa), expr.Pow(expr.Int(10), numeralOf(power)))
	}
	return e
}

// rootName returns x_i for root i of several, counting from 0, and x for a lone root.
func rootName(unknown string, i, count int) expr.Expr {
	switch {
	case count == 1:
		return expr.Var(unknown)
	case strings.ContainsAny(unknown, "_'*"):
		unknown = "r"
	}
	return expr.Var(fmt.Sprintf("%s_%d", unknown, i+1))
}

// countRoots says "no real root", "1 real root" or "2 real roots".
func countRoots(n int) string {
	switch n {
	case 0:
		return "no real root"
	case 1:
		return "1 real root"
	}
	return fmt.Sprintf("%d real roots", n)
}

// multiplicityNote returns " (double root)" or the like, and "" for a simple root.
func multiplicityNote(m int) string {
	switch m {
	case 0, 1:
		return ""
	case 2:
		return " (double root)"
	case 3:
		return " (triple root)"
	}
	return fmt.Sprintf(" (multiplicity %d)", m)
}
