package solve

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// Checked returns s with only the closed forms that the kernel confirms, which
// is all of them unless one is very long or past the kernel's limits.
//
// A form in radicals must be a root of a factor, and lie in its root's
// interval. For cosines the kernel checks the substitution that leads to
// 4c³ − 3c = cos θ; the formula for cos 3θ is taken as given.
func (s Solution) Checked(ctx context.Context) (Solution, error) {
	if s.checked {
		return s, nil
	}
	s.all, s.Excluded, s.checked = slices.Clone(s.all), slices.Clone(s.Excluded), true
	var values []*Value
	for i := range s.all {
		values = append(values, &s.all[i].Value)
	}
	for i := range s.Excluded {
		values = append(values, &s.Excluded[i])
	}
	checkForms(ctx, values)
	s.Roots = admitted(s.all)
	s.fillSet()
	if s.Delta != nil {
		delta, cubic, b := *s.Delta, closed.NewCubic(s.poly), writeup.NewBuilder(ctx, "")
		p, q := cubic.P(), cubic.Q()
		b.Prove("#1 = #2", polyAt(monic(s.poly), expr.Add(expr.Var("y"), expr.Num(cubic.Shift()))), reducedCubic(cubic).Expr("y"))
		b.Prove("1/2 + (3 sqrt(3) #2)/(4 sqrt(-#1^3)) = #3", expr.Num(p), expr.Num(q), delta.form)
		if s.Delta = &delta; b.Fail(nil) {
			delta.Exact = ""
		}
	}
	if err := ctx.Err(); err != nil {
		return Solution{}, err
	}
	return s, nil
}

// longestForm is the most characters in a closed form. A longer one is of no
// use to a reader, and would keep the roots waiting while it is checked.
const longestForm = 4000

// checkForms removes the irrational closed forms that the kernel does not confirm.
func checkForms(ctx context.Context, values []*Value) {
	var confirmed poly.Poly // the last cubic whose cosines were checked
	for _, v := range values {
		if v.Exact == "" || v.factor.IsZero() || v.factor.Equal(confirmed) {
			continue
		}
		if len(v.Exact) > longestForm {
			v.Exact = ""
			continue
		}
		b := writeup.NewBuilder(ctx, "")
		if v.hasCosine() {
			if cosinesOf(b, v.factor, "x"); !b.Fail(nil) {
				confirmed = v.factor
			}
		} else {
			lower, upper := v.Real.Bounds()
			b.Prove("#1 = 0", polyAt(v.factor, v.form))
			b.Prove("#1 < #2 < #3", expr.Num(lower), v.form, expr.Num(upper))
		}
		if b.Fail(nil) {
			v.Exact = ""
		}
	}
}

func (v Value) hasCosine() bool {
	return v.factor.Degree() == 3 && closed.NewCubic(v.factor).Discriminant().Sign() > 0
}

// cosineSubstitution shows how a monic cubic with three real roots becomes the
// formula for cos 3θ. The builder must know r = √(−p/3), and the cubic by a name.
func cosineSubstitution(b *writeup.Builder, name string, cubic closed.Cubic, cosine expr.Expr, unknown string) {
	c := expr.Var(phrase.OtherName(unknown, "c", "w"))
	x := plusRational(b.Expr("2r #1", c), cubic.Shift())
	triple := b.Expr("4#1^3 - 3#1 - #2", c, cosine)
	if cosine.Kind() == expr.KindNeg {
		triple = b.Expr("4#1^3 - 3#1 + #2", c, cosine.Arg(0))
	}
	b.Continue("Substitute $#1 = #2$:", writeup.Math(expr.Var(unknown)), writeup.Math(x))
	b.Step(name+"(#1) = 2r^3 #2", x, triple)
	angle, _ := closed.Arccos(cubic.Cosine())
	b.Say("So $4#1^3 - 3#1 = #2$. This number lies between $-1$ and $1$, so it is the cosine of an angle:", writeup.Math(c), writeup.Math(cosine))
	b.Prove("-1 < #1 < 1", cosine)
	if value := cubic.Cosine().Expr(); !value.Equal(cosine) {
		b.Step("#1 = #2", cosine, value)
	}
	b.Show(writeup.Definition, "theta = #1", angle)
	b.Say(`By the triple-angle formula, which is taken as given, $4#1^3 - 3#1 = #2$ when $#1 = #3$. So $#1$ is the cosine of
		$(theta + 2pi)/3$, $(theta + 4pi)/3$ or $theta/3$. These cosines lie in $(-1, -1/2)$, $(-1/2, 1/2)$ and $(1/2, 1)$,
		so they give the three roots in rising order.`,
		writeup.Math(c), writeup.Math(expr.Symbol("cos", b.Expr("3omega"))), writeup.Math(expr.Symbol("cos", expr.Var("omega"))))
}

// cosinesOf is cosineSubstitution for any cubic with three real roots.
func cosinesOf(b *writeup.Builder, f poly.Poly, unknown string) {
	cubic := closed.NewCubic(f)
	b.Scope(func() {
		b.Say("The cubic factor #1 has three real roots, which cosines express. Let #2.",
			writeup.Text{b.Define("h("+unknown+") = #1", monic(f).Expr(unknown))}, writeup.Text{b.Define("r = #1", cubic.Radius().Expr())})
		cosineSubstitution(b, "h", cubic, cubic.Cosine().Expr(), unknown)
	})
}

func reducedCubic(c closed.Cubic) poly.Poly { return poly.New(big.NewRat(1, 1), nil, c.P(), c.Q()) }

// polyAt returns p with a formula in place of its variable.
func polyAt(p poly.Poly, x expr.Expr) expr.Expr {
	return p.Expr("x").Substitute(map[string]expr.Expr{"x": x})
}

// plusRational returns e + r, or e alone for r = 0.
func plusRational(e expr.Expr, r *big.Rat) expr.Expr {
	if r.Sign() == 0 {
		return e
	}
	if e.Kind() == expr.KindAdd {
		return expr.Add(append(e.Args(), expr.Num(r))...)
	}
	return expr.Add(e, expr.Num(r))
}
