package rewrite

// The working of partial fractions is that of undetermined coefficients. Each
// letter is a name for its value, so that the kernel checks every equation shown.

import (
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

// mostUnknowns is how many a working has room for.
const mostUnknowns = 12

// An unknown is a coefficient in the numerator of a partial fraction.
type unknown struct {
	name       expr.Expr  // which means its value
	multiplier multi.Frac // of it, once the denominator is cleared
	found      bool
}

type apartWriter struct {
	decomposition
	b        *writer
	unknowns []unknown
}

func (d decomposition) show(b *writer) {
	w := &apartWriter{decomposition: d, b: b}
	below := d.Product(d.denominator)
	if len(d.partials) > 0 && d.Err() == nil {
		w.toProperFraction(below)
	}
	switch degree := multiplied(d.denominator).Num().Degree(d.x); {
	case len(d.partials) == 0:
		b.Say("In lowest terms, the denominator does not have the variable:")
	case !d.needsParting():
		b.Say("There is only one partial fraction:")
	case degree > mostUnknowns:
		b.Say("There are too many unknown coefficients to show how they are found. The result can be checked by adding up:")
	default:
		w.setOut(below)
		w.coverUp()
		w.compare()
		b.Continue("So")
	}
	b.Fail(d.Err())
	result := stated(b.fact)
	result.Method = string(school.PartialFraction)
	b.show(result)
}

// needsParting reports whether the proper fraction is a sum of several.
func (d decomposition) needsParting() bool {
	return len(slices.DeleteFunc(slices.Clone(d.partials), func(p partial) bool { return p.numerator.Num().IsZero() })) > 1
}

// toProperFraction factors the denominator, and divides if the numerator's degree is not lower.
func (w *apartWriter) toProperFraction(below expr.Expr) {
	fraction := expr.Div(w.In(w.numerator.Frac(), w.x), below)
	moves := school.Working{From: w.b.typed}
	moves.Unfold()
	rule := school.LowestTerms
	if typed := moves.Last(); typed.Kind() == expr.KindDiv && typed.Arg(0).Equal(fraction.Arg(0)) {
		rule = school.FactorDenominator
	}
	if moves.Add(rule, fraction); len(moves.Moves) > 0 {
		w.b.working(moves)
	}
	if !w.whole.Num().IsZero() {
		w.b.Say("The numerator's degree is not lower than the denominator's.")
		w.division.show(w.b, brief)
		if w.needsParting() {
			w.b.show(w.b.equal(fraction, expr.Add(append(allTerms(w.In(w.whole, w.x)), expr.Div(w.In(w.rest, w.x), below))...)))
		}
	}
}

// setOut writes the partial fractions with unknown numerators, and clears the denominator.
func (w *apartWriter) setOut(below expr.Expr) {
	name := phrase.FreeNames(strings.Split("ABCDEFGHJKLMNPQ", ""), w.b.isTaken)
	x := w.Polynomial(w.x.Poly())
	var fractions, cleared []expr.Expr
	for _, p := range w.partials {
		others := w.denominator.Times(p.factor, -p.power)
		var terms []expr.Expr
		for power := p.factor.Degree(w.x) - 1; power >= 0; power-- {
			u := unknown{name: expr.Named(name(), w.Coefficient(w.Coeff(p.numerator, w.x, power))), multiplier: multiplied(others).Mul(w.x.Poly().Pow(power).Frac())}
			w.unknowns, terms = append(w.unknowns, u), append(terms, expr.Mul(append([]expr.Expr{u.name}, raised(x.Name(), power)...)...))
		}
		numerator := expr.Add(terms...)
		fractions = append(fractions, expr.Div(numerator, ring.Raised(w.Polynomial(p.factor), p.power)))
		factors := factorsOf(w.Product(ring.Product{Content: big.NewRat(1, 1), Factors: others.Factors}))
		cleared = append(cleared, expr.Term(others.Content, append([]expr.Expr{numerator}, slices.DeleteFunc(factors, expr.Int(1).Equal)...)...))
	}
	above := w.In(w.rest, w.x)
	w.b.Say("Each power of a factor gets a fraction, whose numerator has a lower degree than the factor:")
	w.equation(expr.Div(above, below), expr.Add(fractions...))
	w.b.Say("Multiply by the denominator:")
	w.equation(above, expr.Add(cleared...))
}

// equation shows one that is yet to be solved for the unknowns. It holds for their values.
func (w *apartWriter) equation(left, right expr.Expr) {
	w.b.equal(left, right)
	w.b.Show(writeup.Equation, "#1 = #2", left, right)
}

// combination writes the sum of the unknowns, each times what of gives for its multiplier.
func (w *apartWriter) combination(of func(multi.Frac) multi.Frac) (sum expr.Expr, present []int) {
	var terms []expr.Expr
	for i, u := range w.unknowns {
		c := w.Lowest(of(u.multiplier))
		if value, isNumber := ring.Rational(c); isNumber && value.Sign() == 0 {
			continue
		} else if isNumber {
			terms = append(terms, expr.Term(value, u.name))
		} else {
			terms = append(terms, times(w.Coefficient(c), u.name))
		}
		present = append(present, i)
	}
	return expr.Add(terms...), present
}

func (w *apartWriter) value(i int) writeup.Text {
	w.unknowns[i].found = true
	return writeup.InProse(w.b.equal(w.unknowns[i].name, w.unknowns[i].name.Arg(0)))
}

// coverUp puts in the root of each linear factor, where only one unknown is left.
func (w *apartWriter) coverUp() {
	var lines writeup.List
	for _, f := range w.denominator.Factors {
		if f.Poly.Degree(w.x) != 1 {
			continue
		}
		at := func(p multi.Frac) multi.Frac {
			_, value := w.Divide(p, f.Poly.Frac(), w.x, nil)
			return value
		}
		sum, present := w.combination(at)
		if len(present) != 1 {
			continue
		}
		root, value := w.Coefficient(at(w.x.Poly().Frac())), w.value(present[0])
		line := w.b.Text("At $#1 = #2$, this says #3.", writeup.Math(w.Polynomial(w.x.Poly())), writeup.Math(root), value)
		if sum.Kind() != expr.KindNamed {
			line = w.b.Text("At $#1 = #2$, this says #3, so #4.", writeup.Math(w.Polynomial(w.x.Poly())), writeup.Math(root), writeup.InProse(w.b.equal(w.Coefficient(at(w.rest)), sum)), value)
		}
		lines = append(lines, line)
	}
	if lines != nil {
		w.b.Say("This holds for every value of $#1$.", writeup.Math(w.Polynomial(w.x.Poly())))
		w.b.Add(lines)
	}
}

// compare finds the other unknowns from the coefficients of each power.
func (w *apartWriter) compare() {
	if !slices.ContainsFunc(w.unknowns, func(u unknown) bool { return !u.found }) {
		return
	}
	w.b.Say("Compare the coefficients on the two sides:")
	for power := len(w.unknowns) - 1; power >= 0; power-- {
		sum, present := w.combination(func(p multi.Frac) multi.Frac { return w.Coeff(p, w.x, power) })
		if !slices.ContainsFunc(present, func(i int) bool { return !w.unknowns[i].found }) {
			continue
		}
		step := w.b.equal(sum, w.Coefficient(w.Coeff(w.rest, w.x, power)))
		if step.Reason = writeup.Words("constant terms"); power > 0 {
			step.Reason = w.b.Text("terms in #1", writeup.Math(w.Polynomial(w.x.Poly().Pow(power))))
		}
		w.b.show(step)
	}
	var values []writeup.Text
	for i, u := range w.unknowns {
		if !u.found {
			values = append(values, w.value(i))
		}
	}
	w.b.Say("Solving gives #1.", phrase.Listed(values))
}
