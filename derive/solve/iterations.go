package solve

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/iterate"
	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A methodWriter runs a method on a form, and writes it up.
type methodWriter struct {
	*solver
	method Method
	form   normal.Form
	z      expr.Expr // the form's variable
}

// approximate runs the method on root i of f, which is root number shown of the equation.
func (w methodWriter) approximate(i, shown int) Enclosure {
	root, span, name := w.all[i], w.form.Spans[i], phrase.RootName(w.x.Name(), shown, len(w.Roots))
	w.Section("The root $#1$", writeup.Math(name))
	r, rational := root.Real.Rat()
	if touching := w.method == Chord && root.Multiplicity > 1; rational && (span.IsPoint() || touching) {
		if touching {
			w.Say("Here the parabola touches the hyperbola, and no chord is needed. The double root is $#1 = #2$:", writeup.Math(name), writeup.Math(root.form))
		} else {
			w.Say("This root is known at the start: $#1 = #2$ gives $#3 = #4$.", writeup.Math(w.z), writeup.Math(expr.Num(span.From)), writeup.Math(name), writeup.Math(root.form))
		}
		w.Step("f(#1) = 0", root.form)
		return Enclosure{Iterations: []Iteration{}, Lower: root.Exact, Upper: root.Exact}
	}

	// The interval of x is to be well under a unit in the last digit asked for, and clear of the other roots.
	lower, _ := root.Real.Bounds()
	xExponent := min(closed.Exponent(lower)-w.digits, closed.Exponent(clearance(w.all, i))-1)
	zExponent := xExponent
	if scale := w.form.Scale.Round(3); scale.Abs(scale).Cmp(big.NewRat(1, 1)) != 0 {
		zExponent -= closed.Exponent(scale) + 1
	}
	start, steps, err := iterate.Run(w.ctx, w.form, span, methodRules[w.method], zExponent)
	if w.Fail(err) {
		return Enclosure{}
	}
	run, last := Enclosure{Iterations: []Iteration{}}, start
	for _, step := range steps {
		run.Iterations = append(run.Iterations, Iteration{step.Kind, step.Point.RatString(), step.Lower.RatString(), step.Upper.RatString()})
		last = normal.Span{From: step.Lower, To: step.Upper}
	}
	w.Say("Start from #1.", writeup.Text{phrase.InSpan(start, w.z, w.decimalOrFraction, false)})
	if _, exact := w.form.Level.Rat(); !exact && w.method == Chord && w.form.Level.Sign() > 0 {
		w.Continue("These ends, rounded, bound the half of the circle's diameter that holds the root.")
	} else if span.From == nil || span.To == nil {
		w.Continue("The far end comes from doubling the distance until the sign changes.")
	}
	if len(steps) > 0 {
		w.Add(w.stepTable(steps, zExponent))
	}

	if hit, exact := w.form.X(last.From).Rat(); last.IsPoint() && exact && rational && hit.Cmp(r) == 0 {
		w.Say("The last point is the root itself, which gives $#1 = #2$:", writeup.Math(name), writeup.Math(root.form))
		w.Step("f(#1) = 0", root.form)
		run.Lower, run.Upper = root.Exact, root.Exact
		return run
	}
	from, to := w.certify(i, name, last, xExponent)
	run.Lower, run.Upper = from.RatString(), to.RatString()
	return run
}

// certify maps a bracket back to x, widens it to decimals, and confirms that it
// holds root i and no other.
func (w methodWriter) certify(i int, name expr.Expr, bracket normal.Span, exponent int) (from, to *big.Rat) {
	if w.form.Scale.Sign() < 0 {
		bracket.From, bracket.To = bracket.To, bracket.From
	}
	unit := closed.TenTo(exponent - 1)
	below := func(x closed.Surd) *big.Rat { // the greatest multiple of unit under x
		r := closed.Floor(x.Round(max(1, closed.Exponent(x.Round(1))-exponent)+5), unit)
		for x.Neg().Plus(r).Sign() >= 0 {
			r.Sub(r, unit)
		}
		return r
	}
	from, to = below(w.form.X(bracket.From)), below(w.form.X(bracket.To).Neg())
	to.Neg(to)
	for j := max(0, i-1); j <= min(i+1, len(w.all)-1); j++ {
		left, err := w.all[j].Real.Cmp(w.ctx, roots.FromRat(from))
		w.Fail(err)
		right, err := w.all[j].Real.Cmp(w.ctx, roots.FromRat(to))
		if w.Fail(err); (left >= 0 && right <= 0) != (i == j) {
			w.Fail(errors.New("the last interval does not isolate its root"))
		}
	}
	ends := []expr.Expr{w.decimalOrFraction(from), w.decimalOrFraction(to)}
	how := "Rounded outward"
	if !w.z.Equal(w.x) {
		how = "Mapped back to $#4$ and rounded outward"
	}
	w.Say(how+", the last bracket gives $#1 < #2 < #3$.", writeup.Math(ends[0]), writeup.Math(name), writeup.Math(ends[1]), writeup.Math(w.x))
	if w.all[i].Multiplicity%2 == 0 {
		w.Continue("The signs confirm it: #1.", w.signChange(w.ownPart(w.poly, w.all[i]), from, to))
		return from, to
	}
	w.Continue("The signs confirm it:")
	for k, end := range []*big.Rat{from, to} {
		w.Step("f(#1) "+expr.Sign(w.f.Eval(end).Sign()).String()+" 0", ends[k])
	}
	return from, to
}

// decimalOrFraction writes r exactly, as a decimal if it has one.
func (w *solver) decimalOrFraction(r *big.Rat) expr.Expr {
	text, exact, err := roots.FromRat(r).Decimal(w.ctx, r.Num().BitLen()+r.Denom().BitLen())
	if w.Fail(err); exact {
		return phrase.Numeral(text)
	}
	return expr.Num(r)
}

// A long table keeps its first and last rows.
const firstRows, lastRows = 9, 3

// stepTable lists the steps. For a look-up, a row is the two entries that each
// finer table ends on.
func (w methodWriter) stepTable(steps []iterate.Step, exponent int) writeup.Table {
	const widest = 24 // digits in a cell
	rounded := func(r *big.Rat, digits int) writeup.Text {
		text, exact, err := roots.FromRat(r).Decimal(w.ctx, digits)
		if w.Fail(err); exact {
			return writeup.Math(phrase.Numeral(text))
		}
		return append(writeup.Words("≈ "), writeup.Math(phrase.Numeral(text))...)
	}
	point := func(z *big.Rat) writeup.Text { return rounded(z, min(widest, max(1, closed.Exponent(z)-exponent+3))) }
	excess := func(z *big.Rat) writeup.Text {
		return rounded(w.form.Level.Neg().Plus(w.form.Curve.Eval(z)).Round(20), 3)
	}

	table := writeup.Table{Header: []writeup.Text{writeup.Words("Step"), writeup.Words("Rule"), writeup.Math(w.z), w.Text("$h(#1)$", writeup.Math(w.z)), writeup.Words("Bracket width")}}
	if w.method == TableLookup {
		table.Header = []writeup.Text{writeup.Words("Table step"), writeup.Words("Lower entry"), w.Text("$h$ there"), writeup.Words("Upper entry"), w.Text("$h$ there")}
		steps = tableEnds(steps)
	}
	for k, step := range steps {
		width := new(big.Rat).Sub(step.Upper, step.Lower)
		switch elided := len(steps) > firstRows+lastRows+2 && k >= firstRows && k < len(steps)-lastRows; {
		case elided && k == firstRows:
			table.Rows = append(table.Rows, []writeup.Text{w.Text("$...$"), nil, nil, nil, nil})
			table.Caption = writeup.Words(fmt.Sprintf("The first %d and the last %d of %d rows.", firstRows, lastRows, len(steps)))
		case elided:
		case w.method == TableLookup:
			table.Rows = append(table.Rows, []writeup.Text{rounded(closed.TenTo(lastPlace(step.Point)), 1), point(step.Lower), excess(step.Lower), point(step.Upper), excess(step.Upper)})
		default:
			table.Rows = append(table.Rows, []writeup.Text{writeup.Words(strconv.Itoa(k + 1)), writeup.Words(step.Kind), point(step.Point), excess(step.Point), rounded(width, 2)})
		}
	}
	return table
}

// tableEnds keeps the last look-up in each table.
func tableEnds(steps []iterate.Step) (ends []iterate.Step) {
	for k, step := range steps {
		if k == len(steps)-1 || lastPlace(steps[k+1].Point) != lastPlace(step.Point) {
			ends = append(ends, step)
		}
	}
	return ends
}

// lastPlace returns the power of ten that the last nonzero digit of a decimal fraction counts.
func lastPlace(r *big.Rat) int {
	if places, _ := r.FloatPrec(); places > 0 {
		return -places
	}
	digits := r.Num().String()
	return len(digits) - max(1, len(strings.TrimRight(digits, "0")))
}
