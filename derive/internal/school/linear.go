package school

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Working on both sides of a linear equation or inequality. Each line is proved from
// the relation as it was given.

// commonDenominator returns the least whole number that makes all the coefficients whole.
func commonDenominator(ps ...multi.Poly) *big.Rat {
	common := big.NewRat(1, 1)
	for _, p := range ps {
		content, _ := p.Scale(common).Primitive()
		common.Mul(common, new(big.Rat).SetInt(content.Denom()))
	}
	return common
}

// Isolate gets the unknown by itself in at most three lines. The relation has rational
// coefficients, is of degree 1, and has just been shown.
func Isolate(b *writeup.Builder, r *ring.Ring, given expr.Relation, unknown string) {
	left, right := r.Read(given.Left).Num(), r.Read(given.Right).Num()
	x, op, last := r.Letter(unknown), given.Op, given
	line := func(left, right multi.Poly, method Rule, reason writeup.Text) {
		next := expr.Relation{Left: r.In(left.Frac(), x), Op: op, Right: r.In(right.Frac(), x)}
		if len(next.String()) >= len(last.String()) && method == Collect && !hasBrackets(last) || next.String() == last.String() {
			return
		}
		if next.Left.Equal(last.Right) { // or the line would be set as going on from that
			b.Add(writeup.Aside{})
		}
		for _, fact := range b.Prove("#1 "+op.String()+" #2", next.Left, next.Right) {
			b.Add(writeup.Chain{Steps: []writeup.Step{{Fact: fact, Method: string(method), Reason: reason, Known: fact.Scope()}}, Provisos: true})
		}
		last = next
	}
	b.Scope(func() {
		b.Given("#1 "+op.String()+" #2", given.Left, given.Right)
		if m := commonDenominator(left, right); m.Num().BitLen() > 1 {
			left, right = left.Scale(m), right.Scale(m)
			line(left, right, ClearFractions, b.Text("multiply both sides by #1", writeup.Math(expr.Num(m))))
		} else if hasBrackets(last) {
			line(left, right, Distribute, writeup.Words("multiply out"))
		} else {
			line(left, right, Collect, writeup.Words("collect like terms"))
		}
		// The unknown ends up on the side that has more of it.
		excess, _ := left.Sub(right).Coeff(x, 1).Rat()
		swapped := left.IsConst() || !right.IsConst() && excess.Sign() < 0
		if swapped {
			left, right, op = right, left, op.Flip()
		}
		taken := right.Sub(right.Coeff(x, 0)).Add(left.Coeff(x, 0))
		var actions []writeup.Text
		for _, term := range r.Terms(taken) {
			if c, _ := term.Primitive(); c.Sign() < 0 {
				actions = append(actions, b.Text("add #1", writeup.Math(r.Polynomial(term.Neg()))))
			} else {
				actions = append(actions, b.Text("subtract #1", writeup.Math(r.Polynomial(term))))
			}
		}
		if swapped {
			actions = append(actions, writeup.Words("swap the sides"))
		}
		left, right = left.Sub(taken), right.Sub(taken)
		line(left, right, MoveTerms, phrase.Listed(actions))
		lead, _ := left.Primitive()
		reason := b.Text("divide by #1", writeup.Math(expr.Num(lead)))
		if lead.Sign() < 0 && op != op.Flip() {
			op, reason = op.Flip(), b.Text("#1, which turns the inequality round", reason)
		}
		line(x.Poly(), right.Scale(new(big.Rat).Inv(lead)), DivideSides, reason)
	})
}

// hasBrackets reports whether a sum stands inside a term of either side.
func hasBrackets(r expr.Relation) bool {
	return slices.ContainsFunc([]expr.Expr{r.Left, r.Right}, func(side expr.Expr) bool {
		return tree.Has(side, func(part expr.Expr) bool { return part.Kind() == expr.KindAdd && !part.Equal(side) })
	})
}

// IsolateMiddle solves a chain such as 1 < 2x + 3 ≤ 7 in all three parts at once. It reports
// false, and writes nothing, unless the ends are numbers with something between them, and
// the middle is linear.
func IsolateMiddle(ctx context.Context, b *writeup.Builder, first, second expr.Relation, unknown string) bool {
	low, lowIsNumber := first.Left.Rat()
	high, highIsNumber := second.Right.Rat()
	middle, _, err := poly.FromExpr(ctx, first.Right)
	direction := first.Op &^ expr.Equal
	if !lowIsNumber || !highIsNumber || err != nil || middle.Degree() != 1 || first.Right.Kind() == expr.KindVariable ||
		direction != second.Op&^expr.Equal || direction != expr.Sign(low.Cmp(high)) {
		return false
	}
	parts, ops := []poly.Poly{poly.New(low), middle, poly.New(high)}, []expr.Op{first.Op, second.Op}
	line := func(action string, by *big.Rat, change func(poly.Poly) poly.Poly) {
		var formulas []writeup.Text
		for i, p := range parts {
			parts[i] = change(p)
			formulas = append(formulas, writeup.Math(parts[i].Expr(unknown)))
		}
		b.Say(fmt.Sprintf("%s: $!#1 %s #2 %s #3$.", action, ops[0], ops[1]), append(formulas, writeup.Math(expr.Num(by)))...)
	}
	b.Scope(func() {
		b.Given(fmt.Sprintf("#1 %s #2 %s #3", first.Op, second.Op), first.Left, first.Right, second.Right)
		if m := commonDenominator(multi.FromPoly(middle, 0)); m.Num().BitLen() > 1 {
			line("Multiply all three parts by #4", m, func(p poly.Poly) poly.Poly { return p.Scale(m) })
		}
		if c := parts[1].Coeff(0); c.Sign() != 0 {
			action := map[bool]string{true: "Subtract #4 from all three parts", false: "Add #4 to all three parts"}[c.Sign() > 0]
			line(action, new(big.Rat).Abs(c), func(p poly.Poly) poly.Poly { return p.Sub(poly.New(c)) })
		}
		if c := parts[1].Coeff(1); c.Cmp(big.NewRat(1, 1)) != 0 {
			action := "Divide by #4"
			if c.Sign() < 0 {
				action, ops = action+", which turns the inequalities round", []expr.Op{ops[0].Flip(), ops[1].Flip()}
			}
			line(action, c, func(p poly.Poly) poly.Poly { return p.Scale(new(big.Rat).Inv(c)) })
		}
	})
	return true
}
