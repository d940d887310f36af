package solve

import (
	"context"
	"fmt"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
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
func (v Value) equated(name expr.Expr) writeup.Formula {
	f := writeup.Formula{Terms: []expr.Expr{name}, Rounded: v.Rounded}
	if v.Exact != "" {
		f.Terms, f.Ops = append(f.Terms, v.form), append(f.Ops, expr.Equal)
	}
	if v.Exact != v.Decimal {
		f.Terms, f.Ops = append(f.Terms, phrase.Numeral(v.Decimal)), append(f.Ops, expr.Equal)
	}
	return f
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

// Describe writes x out to so many significant digits, with a closed form if it
// has a short one that the kernel confirms.
func Describe(ctx context.Context, x roots.Real, digits int) (Value, error) {
	v, err := newDescriber(ctx, "", digits).describe(x)
	if v.factor.Degree() == 3 && len(v.Exact) > longestCubicForm {
		v.Exact = ""
	}
	return v, err
}

// longestCubicForm is the most characters of Cardano's formula, or of a cosine, that
// still say more about a number than its decimal does.
const longestCubicForm = 24

// Formula returns the closed form of v, which it has unless Exact is empty.
func (v Value) Formula() expr.Expr { return v.form }
