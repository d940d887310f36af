package school

// Radicals are cleared from an equation one at a time: get one by itself, and raise
// both sides to its index. Every root stays a root, and false ones may come in.

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Squaring is one round of that.
type Squaring struct {
	Multiplier expr.Expr     // left − right of the equation before, times this, is that of Isolated
	Isolated   expr.Relation // with the radical on the left
	Factor     expr.Expr     // what that radical is multiplied by
	Index      int
	Raised     expr.Relation // the sides of Isolated to that power, multiplied out
}

// Past these, the lines are of no use to a reader.
const mostSquarings, mostSquaredTerms = 6, 40

// ClearRadicals returns the rounds that lead to an equation in which the unknown stands
// under no radical and no absolute value. It reports false if there is no such way.
func ClearRadicals(ctx context.Context, equation expr.Relation, unknown string) (rounds []Squaring, ok bool) {
	r := ring.New(ctx, ring.Options{Opaque: true})
	for range mostSquarings + 1 {
		f := reduceRadicals(r, r.Read(asRoots(equation.Difference())))
		p := f.Num()
		radicals := slices.DeleteFunc(p.Vars(), func(v multi.Var) bool { return depthOver(r.Polynomial(v.Poly()), unknown) == 0 })
		if len(radicals) == 0 || r.Err() != nil || p.Len() > mostSquaredTerms {
			return rounds, len(radicals) == 0 && r.Err() == nil
		}
		v := slices.MaxFunc(radicals, func(v, w multi.Var) int {
			return depthOver(r.Polynomial(v.Poly()), unknown) - depthOver(r.Polynomial(w.Poly()), unknown)
		})
		right := p.Coeff(v, 0).Neg()
		left, multiplier := p.Add(right), multi.Product(f.Den())
		index, _ := radicalOf(r.Polynomial(v.Poly()))
		if index == 0 || index > mostSquaredTerms || len(left.In(v)) > 1 {
			return nil, false
		}
		if sign, _ := r.Primitive(left); sign.Sign() < 0 {
			left, right, multiplier = left.Neg(), right.Neg(), multiplier.Neg()
		}
		raised := func(side multi.Poly) expr.Expr { return r.Fraction(reduceRadicals(r, side.Pow(index).Frac())) }
		equation = expr.Relation{Left: raised(left), Op: expr.Equal, Right: raised(right)}
		isolated := expr.Relation{Left: r.In(left.Frac(), v), Op: expr.Equal, Right: r.Polynomial(right)}
		rounds = append(rounds, Squaring{r.Polynomial(multiplier), isolated, r.Polynomial(left.In(v)[0].Coeff), index, equation})
	}
	return nil, false
}

// InOneRadical returns a radical and p, if left − right is p at that radical.
func InOneRadical(ctx context.Context, equation expr.Relation, unknown string) (radical expr.Expr, p poly.Poly, ok bool) {
	r := ring.New(ctx, ring.Options{Opaque: true})
	f, isPoly := r.Read(asRoots(equation.Difference())).Poly()
	if vars := f.Vars(); isPoly && len(vars) == 1 && r.Err() == nil {
		radical = r.Polynomial(vars[0].Poly())
		p, ok = f.Univariate(vars[0])
	}
	return radical, p, ok && radical.Has(unknown)
}

// asRoots writes each fractional power as a power of a root.
func asRoots(e expr.Expr) expr.Expr {
	e = e.Map(asRoots)
	if k, ok := e.Arg(1).Rat(); ok && e.Kind() == expr.KindPow && !k.IsInt() && k.Denom().BitLen() < 16 {
		return expr.Pow(expr.Root(e.Arg(0), int(k.Denom().Int64())), expr.Num(new(big.Rat).SetInt(k.Num())))
	}
	return e
}

// radicalOf returns the power at which a root or an absolute value goes away, and
// what is then left. For any other formula that power is 0.
func radicalOf(e expr.Expr) (index int, raised expr.Expr) {
	if e.Kind() == expr.KindAbs {
		return 2, expr.Pow(e.Arg(0), expr.Int(2))
	}
	return e.Index(), e.Arg(0)
}

// depthOver returns how deep radicals and absolute values are nested over the unknown.
func depthOver(e expr.Expr, unknown string) (depth int) {
	for _, part := range e.Args() {
		depth = max(depth, depthOver(part, unknown))
	}
	if index, _ := radicalOf(e); index > 0 && e.Has(unknown) {
		depth++
	}
	return depth
}

// reduceRadicals brings each radical of an opaque ring below its index, in the numerator of f.
func reduceRadicals(r *ring.Ring, f multi.Frac) multi.Frac {
	for _, v := range f.Num().Vars() {
		index, raised := radicalOf(r.Polynomial(v.Poly()))
		if index == 0 || f.Num().Degree(v) < index || r.Err() != nil {
			continue
		}
		var terms []multi.Frac
		for _, part := range f.Num().In(v) {
			whole, _ := r.Read(raised).Pow(part.Power / index)
			terms = append(terms, whole.Mul(f.WithNum(part.Coeff.Mul(v.Poly().Pow(part.Power%index)))))
		}
		return reduceRadicals(r, ring.Sum(terms...))
	}
	return f
}

// Show has the kernel check a round that goes on from an equation, and writes it up.
func (s Squaring) Show(b *writeup.Builder, before expr.Relation, unknown string) {
	isolated, k := s.Isolated, expr.Int(int64(s.Index))
	b.Prove("#1 #2 = #3", s.Multiplier, before.Difference(), isolated.Difference())
	b.Prove("#1^#2 = #3", isolated.Left, k, s.Raised.Left)
	b.Prove("#1^#2 = #3", isolated.Right, k, s.Raised.Right)
	raise := map[int]writeup.Text{2: writeup.Words("Square both sides"), 3: writeup.Words("Cube both sides")}[s.Index]
	if raise == nil {
		raise = b.Text("Raise both sides to the power #1", writeup.Math(k))
	}
	turned := expr.Relation{Left: before.Right, Op: expr.Equal, Right: before.Left}
	if isolated.String() != before.String() && isolated.String() != turned.String() {
		if s.Multiplier.Has(unknown) {
			b.Continue("Clear the denominators, and get a radical by itself:")
		} else {
			b.Continue("Get a radical by itself:")
		}
		b.Show(writeup.Equation, "#1 = #2", isolated.Left, isolated.Right)
	}
	b.Continue("#1:", raise)
	b.Show(writeup.Equation, "#1 = #2", s.Raised.Left, s.Raised.Right)
}
