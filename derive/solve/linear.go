package solve

// Working on both sides of an equation. Each line is proved from the equation, and
// the root is then put back into it.

import (
	"math/big"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// cleared returns the least common denominator of the equation's terms, and the
// equation times it.
func (t teacher) cleared() (multiplier expr.Expr, cleared expr.Relation) {
	r := t.ring
	common := ring.Product{Content: big.NewRat(1, 1)}
	for _, side := range []expr.Expr{t.equation.Left, t.equation.Right} {
		below := r.Grouped(r.Read(side).WithNum(multi.Int(1)))
		if side.Kind() == expr.KindAdd { // whose own denominator need not be the least
			below = r.Grouped(r.Lowest(r.Read(side)).WithNum(multi.Int(1)))
		}
		for _, d := range below.Factors {
			common = common.Times(d.Poly, max(0, -d.Power-common.Power(d.Poly)))
		}
	}
	times := func(side expr.Expr) multi.Poly {
		return r.Lowest(r.Read(side).Mul(multi.Product(common.Factors).Frac())).Num()
	}
	left, right := times(t.equation.Left), times(t.equation.Right)
	common.Content = commonDenominator(left, right)
	return r.Product(common), expr.Relation{Left: r.Polynomial(left.Scale(common.Content)), Op: expr.Equal, Right: r.Polynomial(right.Scale(common.Content))}
}

// commonDenominator returns the least whole number that makes all the coefficients whole.
func commonDenominator(ps ...multi.Poly) *big.Rat {
	common := big.NewRat(1, 1)
	for _, p := range ps {
		content, _ := p.Scale(common).Primitive()
		common.Mul(common, new(big.Rat).SetInt(content.Denom()))
	}
	return common
}

func (t teacher) showCleared(multiplier expr.Expr, cleared expr.Relation) {
	if len(t.Excluded) > 0 {
		t.Say("The equation is undefined at #1. Elsewhere, multiply both sides by #2:", valueList(t.x, t.Excluded), writeup.Math(multiplier))
	} else {
		t.Say("Multiply both sides by #1, which is never $0$:", writeup.Math(multiplier))
	}
	t.Prove("#1 #2 = #3", multiplier, t.equation.Left, cleared.Left)
	t.Prove("#1 #2 = #3", multiplier, t.equation.Right, cleared.Right)
	t.Show(writeup.Equation, "#1 = #2", cleared.Left, cleared.Right)
}

// linear solves an equation of degree 1 in at most three lines.
func (t teacher) linear(s Solution) {
	if s.Equation == t.Equation {
		t.Show(writeup.Equation, "#1 = #2", s.equation.Left, s.equation.Right)
	}
	left, right := t.ring.Read(s.equation.Left).Num(), t.ring.Read(s.equation.Right).Num()
	x, root, last := t.ring.Letter(t.Unknown), s.all[0].form, s.equation
	line := func(left, right multi.Poly, method string, reason writeup.Text) {
		next := expr.Relation{Left: t.ring.In(left.Frac(), x), Op: expr.Equal, Right: t.ring.In(right.Frac(), x)}
		if len(next.String()) >= len(last.String()) && method == "collect terms" && !hasBrackets(last) || next.String() == last.String() {
			return
		}
		step := t.step(method, next.Left, next.Right)
		step.Reason, step.Known, last = reason, step.Fact.Scope(), next
		t.show(step)
	}
	t.Scope(func() {
		t.Given("#1 = #2", s.equation.Left, s.equation.Right)
		if m := commonDenominator(left, right); !m.IsInt() || m.Num().BitLen() > 1 {
			left, right = left.Scale(m), right.Scale(m)
			line(left, right, "clear fractions", t.Text("multiply both sides by #1", writeup.Math(expr.Num(m))))
		} else if hasBrackets(last) {
			line(left, right, "multiply out", writeup.Words("multiply out"))
		} else {
			line(left, right, "collect terms", writeup.Words("collect like terms"))
		}
		swapped := left.IsConst()
		if swapped {
			left, right = right, left
		}
		taken := right.Sub(right.Coeff(x, 0)).Add(left.Coeff(x, 0)) // the unknown from the right, and the number from the left
		reason := t.Text("subtract #1", writeup.Math(t.ring.Polynomial(taken)))
		if sign, _ := t.ring.Primitive(taken); sign.Sign() == 0 {
			reason = writeup.Words("swap the sides")
		} else if sign.Sign() < 0 {
			reason = t.Text("add #1", writeup.Math(t.ring.Polynomial(taken.Neg())))
		}
		if swapped && !taken.IsZero() {
			reason = t.Text("#1, and swap the sides", reason)
		}
		left, right = left.Sub(taken), right.Sub(taken)
		line(left, right, "move terms", reason)
		lead, _ := left.Primitive()
		line(x.Poly(), right.Scale(new(big.Rat).Inv(lead)), "divide", t.Text("divide by #1", writeup.Math(expr.Num(lead))))
	})
	back := s.equation.Substitute(map[string]expr.Expr{t.Unknown: root})
	t.Prove("#1 = #2", back.Left, back.Right)
}

// hasBrackets reports whether a sum stands inside a term of either side.
func hasBrackets(r expr.Relation) bool {
	for _, side := range []expr.Expr{r.Left, r.Right} {
		for part := range side.All() {
			if part.Kind() == expr.KindAdd && !part.Equal(side) {
				return true
			}
		}
	}
	return false
}
