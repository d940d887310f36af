package coq

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A clearing is how the kernel takes the k-th root of a fraction: as that of radicand, over a
// product of the denominators. For an even k, radicand is the fraction's witness times square².
type clearing struct {
	radicand, square multi.Poly
	over             multi.Frac
}

func (g *goal) cleared(f multi.Frac, k int) clearing {
	c := clearing{f.Num(), multi.Int(1), multi.Int(1).Frac()}
	for _, d := range f.Den() {
		m := (d.Power + k - 1) / k
		if k%2 == 0 {
			m += m % 2
		}
		inverse, _ := d.Poly.Frac().Pow(-m)
		c = clearing{c.radicand.Mul(d.Poly.Pow(m*k - d.Power)), c.square.Mul(d.Poly.Pow((m*k - d.Power) / 2)), c.over.Mul(inverse)}
	}
	c.radicand = g.Reduce(c.radicand)
	return c
}

// root returns the form of the k-th root of f.
func (g *goal) root(f form, k int) form {
	c := g.cleared(f.value, k)
	var value multi.Frac
	if !c.radicand.IsZero() {
		v := g.find(func(a kernel.Atom) bool {
			return a.Kind == kernel.Radical && a.Index == k && a.Radicand.Equal(c.radicand)
		})
		if len(c.over.Den()) == 0 {
			return g.equalTo(call("f_equal", call("root", fmt.Sprint(k)), g.equal(f, g.polynomial(c.radicand))), g.atom(v))
		}
		value = v.Poly().Frac().Mul(c.over)
	}
	w, sign := g.fraction(value), "Logic.I"
	if k%2 == 0 {
		sign = g.isNotNegative(w)
	}
	return g.equalTo(call("root_is", fmt.Sprint(k-1), sign, g.equal(g.raised(w, k), f)), w)
}

// find returns the first atom of some description.
func (g *goal) find(wanted func(kernel.Atom) bool) multi.Var {
	v := slices.IndexFunc(g.atoms, wanted)
	if v < 0 {
		giveUp(errForm)
	}
	return multi.Var(v)
}

func (g *goal) absolute(r *trace.Reading) form {
	f, w := g.read(r.Parts[0]), g.fraction(r.Value)
	return g.equalTo(call("abs_is", g.isNotNegative(w), g.equal(g.raised(w, 2), g.raised(f, 2))), w)
}

// isNotNegative proves that of a product of squares, even roots and absolute values.
func (g *goal) isNotNegative(w form) string {
	c, factors := w.value.Num().Split()
	l := g.anySign(multi.Const(c))
	for _, d := range w.value.Den() {
		if d.Power%2 == 1 {
			factors = append(factors, multi.Factor{Poly: d.Poly, Power: 1})
		}
	}
	for _, f := range factors {
		v := f.Poly.Vars()[0]
		switch index := g.atoms[v].Index; {
		case f.Power%2 == 0:
			l = g.mul(l, g.pow(g.anySign(f.Poly), f.Power))
		case f.Poly.Len() == 1 && index > 0 && index%2 == 0:
			l = g.mul(l, g.pow(g.knownSign(g.atom(v), expr.GreaterEqual, call("proj2", g.definition(v))), f.Power))
		default:
			giveUp(errForm)
		}
	}
	return g.concludeSign(w, expr.GreaterEqual, l)
}

// definition proves that a radical or an absolute value has its power and its sign.
func (g *goal) definition(v multi.Var) string {
	a := g.atoms[v]
	if a.Kind == kernel.Absolute {
		return call("abs_spec", operand(a.Expr.Arg(0)))
	}
	return g.pose("h", call("root_spec", fmt.Sprint(a.Index-1), operand(a.Expr.Arg(0)), g.radicandIsInDomain(v)))
}

// radicandIsInDomain proves that what is under an even root is not negative.
func (g *goal) radicandIsInDomain(v multi.Var) string {
	a := g.atoms[v]
	if a.Index%2 == 1 {
		return "Logic.I"
	}
	for i, n := range g.opening.Notes {
		if c := g.cleared(n.Of, a.Index); n.Op == expr.GreaterEqual && c.radicand.Equal(a.Radicand) {
			return g.concludeSign(g.polynomial(a.Radicand), n.Op, g.mul(g.given(i), g.pow(g.anySign(c.square), 2)))
		}
	}
	panic(obstacle{errForm})
}

// rule returns the rule that lowers the powers of an atom.
func (g *goal) rule(v multi.Var) string {
	if g.rules[v] != "" {
		return g.rules[v]
	}
	a := g.atoms[v]
	var value form
	var proof string
	switch a.Kind {
	case kernel.Power:
		a.Index, value, proof = 2, g.number(1), call("parity_squared", operand(a.Expr.Arg(1)))
	case kernel.Absolute:
		value, proof = g.raised(g.polynomial(a.Base), 2), call("proj1", g.definition(v))
	default:
		value, proof = g.polynomial(a.Radicand), call("proj1", g.definition(v))
	}
	index := fmt.Sprint(a.Index)
	equation := call("Known EQ", call("minus", call("raised", g.atom(v).text, index), value.text), proof)
	g.rules[v] = g.pose("r", call("Rule", fmt.Sprint(v+1), index, equation))
	return g.rules[v]
}
