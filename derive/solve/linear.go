package solve

// Working on both sides of an equation. Each line is proved from the equation, and
// the root is then put back into it.

import (
	"math/big"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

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
	action := t.Text("multiply both sides by #1", writeup.Math(multiplier))
	if multiplier.Equal(expr.Int(1)) {
		action = writeup.Words("simplify each term")
	}
	if len(t.Excluded) > 0 {
		t.Say("The equation is undefined at #1. Elsewhere, #2:", valueList(t.x, t.Excluded), action)
	} else {
		t.Say("No denominator is ever $0$, so #1:", action)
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
	line := func(left, right multi.Poly, method school.Rule, reason writeup.Text) {
		next := expr.Relation{Left: t.ring.In(left.Frac(), x), Op: expr.Equal, Right: t.ring.In(right.Frac(), x)}
		if len(next.String()) >= len(last.String()) && method == school.Collect && !hasBrackets(last) || next.String() == last.String() {
			return
		}
		if next.Left.Equal(last.Right) { // or the line would be set as going on from that
			t.Add(writeup.Aside{})
		}
		step := t.step(method, next.Left, next.Right)
		step.Reason, step.Known, last = reason, step.Fact.Scope(), next
		t.show(step)
	}
	t.Scope(func() {
		t.Given("#1 = #2", s.equation.Left, s.equation.Right)
		if m := commonDenominator(left, right); m.Num().BitLen() > 1 {
			left, right = left.Scale(m), right.Scale(m)
			line(left, right, "clear fractions", t.Text("multiply both sides by #1", writeup.Math(expr.Num(m))))
		} else if hasBrackets(last) {
			line(left, right, school.Distribute, writeup.Words("multiply out"))
		} else {
			line(left, right, school.Collect, writeup.Words("collect like terms"))
		}
		// The unknown ends up on the side that has more of it.
		excess, _ := left.Sub(right).Coeff(x, 1).Rat()
		swapped := left.IsConst() || !right.IsConst() && excess.Sign() < 0
		if swapped {
			left, right = right, left
		}
		taken := right.Sub(right.Coeff(x, 0)).Add(left.Coeff(x, 0))
		var actions []writeup.Text
		for _, term := range t.ring.Terms(taken) {
			if c, _ := term.Primitive(); c.Sign() < 0 {
				actions = append(actions, t.Text("add #1", writeup.Math(t.ring.Polynomial(term.Neg()))))
			} else {
				actions = append(actions, t.Text("subtract #1", writeup.Math(t.ring.Polynomial(term))))
			}
		}
		if swapped {
			actions = append(actions, writeup.Words("swap the sides"))
		}
		left, right = left.Sub(taken), right.Sub(taken)
		line(left, right, "move terms", phrase.Listed(actions))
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
