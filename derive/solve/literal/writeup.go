package literal

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// text writes the solutions in c.
func (c Case) text(x expr.Expr) writeup.Text {
	switch {
	case c.Undefined:
		return writeup.Words("the equation is undefined")
	case c.All && c.Provided.Relations() != nil:
		return slices.Concat(writeup.Words("every "), writeup.Math(x), writeup.Words(" with "), phrase.Statement(c.Provided))
	case c.All:
		return slices.Concat(writeup.Words("every "), writeup.Math(x))
	case len(c.Values) == 0:
		return writeup.Words("there is no real solution")
	}
	var values []writeup.Text
	for _, v := range c.Values {
		values = append(values, writeup.Stated(expr.Relation{Left: x, Op: expr.Equal, Right: v}))
	}
	return writeup.Join(values, " or ")
}

// list says what holds in each case.
func (s Solution) list() (lines []writeup.Text) {
	for _, c := range s.Cases {
		solutions := c.text(expr.Var(s.Unknown))
		if c.All {
			solutions = slices.Concat(solutions, writeup.Words(" is a solution"))
		}
		if c.When.Relations() != nil {
			solutions = slices.Concat(writeup.Words("If "), phrase.Statement(c.When), writeup.Words(": "), solutions)
		}
		lines = append(lines, solutions)
	}
	return lines
}

// String returns the equation and its cases as lines of plain text.
func (s Solution) String() string {
	lines := []string{s.Equation, "Solved for " + s.Unknown + ":"}
	if s.Assume != nil {
		lines[1] = "Solved for " + s.Unknown + ", assuming " + strings.Join(s.Assume, ", ") + ":"
	}
	for _, line := range s.list() {
		lines = append(lines, "  "+line.String())
	}
	return strings.Join(lines, "\n")
}

// Summary writes up the cases without the working.
func (s Solution) Summary(ctx context.Context) (writeup.Derivation, error) { return s.write(ctx, nil) }

// Steps writes up how each factor is solved, and then the cases.
func (s Solution) Steps(ctx context.Context) (writeup.Derivation, error) {
	return s.write(ctx, s.working)
}

func (s Solution) write(ctx context.Context, working []writeup.Block) (writeup.Derivation, error) {
	x := writeup.Math(expr.Var(s.Unknown))
	b := writeup.NewBuilder(ctx, "Solving #1 for #2", writeup.Stated(s.equation), x)
	if len(s.Equation) > phrase.LongestTitle {
		b = writeup.NewBuilder(ctx, "Solving for #1", x)
		b.Add(writeup.Line{Role: writeup.Equation, Math: writeup.Stated(s.equation)})
	}
	if s.Cases == nil {
		b.Fail(errors.New("the solution was not made by Solve"))
	}
	b.Add(working...)
	start := writeup.Words("For all values of the other letters")
	if len(s.assume) > 0 {
		start = b.Text("Assuming #1", writeup.Stated(s.assume...))
	}
	if lines := s.list(); len(lines) == 1 {
		b.Say("#1, #2.", start, lines[0])
	} else {
		b.Say("#1, one of these cases holds:", start)
		b.Add(writeup.List(lines))
	}
	return b.Done()
}

// working has the kernel check the factors and each root of each, and writes that up.
func (w *solver) working(equation expr.Relation) ([]writeup.Block, error) {
	b, x := writeup.NewBuilder(w.ctx, ""), expr.Var(w.unknown)
	inX := func(p multi.Poly) expr.Expr { return w.In(p.Frac(), w.X) }
	if sign, _ := w.Primitive(w.Poly); sign.Sign() < 0 { // the highest power stays positive
		equation.Left, equation.Right = equation.Right, equation.Left
		w.Poly, w.product.Content = w.Poly.Neg(), new(big.Rat).Neg(w.product.Content)
	}
	side, collected := school.ToOneSide(equation).From, inX(w.Poly)
	if equation.Left.Equal(expr.Int(0)) {
		side = expr.Neg(side)
	}
	if !w.Below.IsConst() {
		b.Say("Where the equation is defined, clear its denominators, and collect the powers of #1 on one side:", writeup.Math(x))
		b.Prove("#1 #2 = #3", w.Polynomial(w.Below), side, collected)
		b.Show(writeup.Equation, "#1 = 0", collected)
	} else if side.String() != collected.String() {
		b.Say("Collect the powers of #1 on one side:", writeup.Math(x))
		b.Step("#1 = #2", side, collected)
	} else if !equation.Right.Equal(expr.Int(0)) {
		b.Say("Bring all terms to one side:")
		b.Show(writeup.Equation, "#1 = 0", collected)
	}
	splits := len(w.product.Factors) > 1 || slices.ContainsFunc(w.product.Factors, func(f multi.Factor) bool { return f.Power > 1 })
	if splits {
		b.Say("Factor:")
		b.Step("#1 = #2", collected, w.Product(w.product))
		b.Say("A product is $0$ just when one of its factors is.")
	} else {
		b.Prove("#1 = #2", collected, w.Product(w.product))
	}
	for _, f := range w.product.Factors {
		subject := writeup.Words("This")
		if splits {
			subject = b.Text("The factor #1", writeup.Math(inX(f.Poly)))
		}
		if f.Poly.Degree(w.X) == 0 {
			b.Say("#1 does not have #2. If it is $0$, the equation says nothing of #2.", subject, writeup.Math(x))
		}
		var shown []multi.Poly
		for _, s := range w.shapes {
			if s.factor.Equal(f.Poly) && !slices.ContainsFunc(shown, s.poly.Equal) && (shown == nil || s.poly.Degree(w.X) < shown[len(shown)-1].Degree(w.X)) {
				w.explain(b, subject, s)
				shown = append(shown, s.poly)
			}
		}
	}
	for _, s := range w.shapes {
		w.check(b, s)
	}
	if len(w.Poles) > 0 {
		b.Say("A value that makes a denominator $0$ is dropped.")
	}
	d, err := b.Done()
	return d.Blocks, w.Fail(err)
}

// check proves that the roots of a shape are roots. Where there is one for a quadratic or an
// even power, what is left is a multiple of what the region has found to be 0.
func (w *solver) check(b *writeup.Builder, s shape) {
	n := s.poly.Degree(w.X)
	for _, root := range s.roots {
		value, rest := w.Polynomial(s.poly).Substitute(map[string]expr.Expr{w.unknown: root.formula}), expr.Expr{}
		if len(s.roots) == 1 && n == 2 {
			rest = b.Expr("-#1/(4*#2)", w.Polynomial(w.Discriminant(s.poly, w.X)), w.Polynomial(s.poly.Coeff(w.X, 2)))
		} else if root.formula.Equal(expr.Expr{}) && n%2 == 0 {
			rest = w.Polynomial(s.poly.Coeff(w.X, 0))
		}
		b.Prove("#1 = #2", value, rest)
	}
}

// explain says how a factor is solved where it has this shape.
func (w *solver) explain(b *writeup.Builder, subject writeup.Text, s shape) {
	x, n := writeup.Math(expr.Var(w.unknown)), s.poly.Degree(w.X)
	coefficient := func(power int) expr.Expr { return w.Polynomial(s.poly.Coeff(w.X, power)) }
	if n < s.factor.Degree(w.X) {
		subject = b.Text("Where its leading coefficient is $0$, what is left is #1. That", writeup.Math(w.In(s.poly.Frac(), w.X)))
	} else if !s.poly.Equal(s.factor) {
		subject = b.Text("#1 comes to #2. That", subject, writeup.Math(w.In(s.poly.Frac(), w.X)))
	}
	var where writeup.Text
	if len(coefficient(n).Variables()) > 0 {
		where = b.Text("where $#1 != 0$,", writeup.Math(coefficient(n)))
		where = slices.Concat(where, writeup.Words(" "))
	}
	switch {
	case n == 1:
		b.Say("#1 is linear in #2, so #3its root is #4.", subject, x, where, writeup.Math(s.roots[0].formula))
	case s.poly.Coeff(w.X, n-1).IsZero() && len(s.poly.In(w.X)) == 2 && !s.poly.Coeff(w.X, 0).IsZero():
		power := w.Fraction(w.Lowest(ring.Over(s.poly.Coeff(w.X, 0).Neg(), []multi.Factor{{Poly: s.poly.Coeff(w.X, n), Power: 1}})))
		b.Say("#1 has #2 only once, so #3it is $0$ just when $#2^#4 = #5$.", subject, x, where, writeup.Math(expr.Int(int64(n))), writeup.Math(power))
		if n%2 == 0 {
			b.Continue("That has two roots if the right side is positive, one if it is $0$, and none if it is negative.")
		}
	case n == 2:
		b.Say("#1 is a quadratic in #2, and its discriminant is", subject, x)
		typed, discriminant := b.Expr("#2^2 - 4*#1*#3", coefficient(2), coefficient(1), coefficient(0)), w.Polynomial(w.Discriminant(s.poly, w.X))
		if typed.String() == discriminant.String() {
			b.Show(writeup.Prose, "#1", typed)
		} else {
			b.Step("#1 = #2", typed, discriminant)
		}
		b.Say("So #1the quadratic formula gives two roots if that is positive, one if it is $0$, and none if it is negative.", where)
	default:
		b.Say("#1 has no other letter, and is solved as any such equation is.", subject)
	}
}
