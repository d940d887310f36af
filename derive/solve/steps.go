package solve

import (
	"context"
	"math/big"
	"slices"
	"strconv"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// TusiSteps writes up how the roots are found, with a figure. A cubic, a quadratic
// and xⁿ − bxⁿ⁻¹ + c go through the paper's forms; any other equation goes
// through its factors and its changes of sign.
func (s Solution) TusiSteps(ctx context.Context) (writeup.Derivation, error) {
	w := s.newSolver(ctx)
	if !w.Fail(nil) {
		w.byThePaper("")
		w.closing()
	}
	return w.Done()
}

func (w *solver) closing() {
	w.Section("Answer")
	w.dropExcluded()
	w.answer()
}

// byThePaper writes the working of [Solution.TusiSteps], with any remark after the standard form.
func (w *solver) byThePaper(remark string) {
	form, isTusi := normal.Tusi(w.poly)
	f := w.poly
	if w.Degree > 0 && (w.Degree <= 3 || isTusi) {
		f = monic(f)
	}
	if w.standardForm(f); remark != "" {
		w.Say(remark)
	}
	switch {
	case w.Degree < 1:
	case w.Degree == 1:
		w.Say("This is linear, and its root can be read off:")
		w.Step("f(#1) = 0", w.all[0].form)
	case w.Degree == 2:
		w.quadratic(f)
	case w.Degree == 3:
		w.cubic(f)
	case isTusi:
		w.toGeneralForm(form)
		w.tusiCase(form)
		w.tusiFigure(form)
		w.factorForms()
	default:
		w.anyDegree(f)
	}
}

// standardForm leads from the equation as typed to f(x) = 0, for a multiple f
// of the equation's polynomial, and defines f.
func (w *solver) standardForm(f poly.Poly) {
	name := w.x.Name()
	if w.f = f; name != w.Unknown {
		w.Say("The working needs the letter $#1$ for something else, so the unknown is called $x$ until the answer.", writeup.Math(expr.Var(w.Unknown)))
	}
	typed, moved := w.equation.Left, !w.equation.Right.Equal(expr.Int(0))
	if moved {
		typed = w.Expr("#1 - #2", typed, w.equation.Right)
	}
	typed = typed.Substitute(map[string]expr.Expr{w.Unknown: w.x})
	body := f.Expr(name)
	tidy, action := body, "Multiply out and collect the terms"
	if moved {
		action = "Bring all terms to the left"
	}
	if lead := f.Degree(); lead > 0 {
		if k := new(big.Rat).Quo(w.poly.Coeff(lead), f.Coeff(lead)); k.Cmp(big.NewRat(1, 1)) != 0 {
			tidy, action = expr.Term(k, body), action+", and take out the leading coefficient"
			if !moved && len(typed.Args()) == len(body.Args()) && typed.Kind() == body.Kind() {
				action = "Take out the leading coefficient"
			}
		}
	}
	if w.divisor.Degree() > 0 {
		tidy, action = wholeFraction(w.poly, w.divisor, name), "Write the difference of the two sides as one fraction"
	}
	if typed.String() != tidy.String() {
		w.Say(action + ":")
		w.Step("#1 = #2", typed, tidy)
	} else if moved {
		w.Say(action + ".")
	}
	if f.Degree() < 1 {
		return
	}
	if len(w.Excluded) > 0 {
		w.Continue("So, except at #1, where the equation is undefined, its roots are those of", valueList(w.x, w.Excluded))
	} else {
		w.Continue("We look for the real roots of")
	}
	w.Let("f("+name+") = #1", body)
}

// wholeFraction writes over/under with whole coefficients above and below.
func wholeFraction(over, under poly.Poly, name string) expr.Expr {
	content, _ := over.Primitive()
	scale := new(big.Rat).SetInt(content.Denom())
	return expr.Div(over.Scale(scale).Expr(name), under.Scale(scale).Expr(name))
}

// dropExcluded says which roots of the numerator are none of the equation.
func (w *solver) dropExcluded() {
	var dropped []Value
	for _, root := range w.all {
		if root.excluded {
			dropped = append(dropped, root.Value)
		}
	}
	if len(dropped) > 0 {
		w.Say("Of the roots of $f$, we must drop #1.", valueList(w.x, dropped))
	}
}

// shortDigits is how many digits a rounded value has in the working.
const shortDigits = 6

// shortRoot returns x = root i, or x ≈ it with few digits, though with enough to
// tell it from its neighbours if that is practical.
func (w *solver) shortRoot(i int) writeup.Formula {
	lower, _ := w.all[i].Real.Bounds()
	needed := closed.Exponent(lower) - closed.Exponent(clearance(w.all, i)) + 2
	v, err := valueOf(w.ctx, w.all[i].Real, min(max(shortDigits, needed), 3*shortDigits))
	w.Fail(err)
	return v.briefly(w.x)
}

// shortSurd returns s with its closed form and few digits.
func (w *solver) shortSurd(s closed.Surd) Value {
	v, err := surdValue(w.ctx, s, shortDigits)
	w.Fail(err)
	return v
}

// signOfF returns the checked fact that f has a given sign at x.
func (w *solver) signOfF(x expr.Expr, sign int) writeup.Text {
	return w.Text("$!f(#1) "+expr.Sign(sign).String()+" 0$", writeup.Math(x))
}

// Past these sizes a sign costs the kernel too long, or a list is too long to read.
const (
	maxCheckedDegree = 2000
	maxListedRoots   = 40
)

// anyDegree explains an equation that has none of the paper's forms.
func (w *solver) anyDegree(f poly.Poly) {
	name := w.x.Name()
	factors, err := closed.CheapFactors(w.ctx, f)
	if w.Fail(err) {
		return
	}
	if len(factors) > 1 || factors[0].Multiplicity > 1 {
		content, _ := f.Primitive()
		w.Section("Factors")
		w.Say("Over the rationals,")
		w.Step("f(#1) = #2", w.x, phrase.Factored(content, factors, name))
		w.Say("Each root of $f$ is a root of one of these factors.")
	}
	w.Section("The roots")
	if count := writeup.Words(countRoots(len(w.all))); !slices.ContainsFunc(factors, func(g poly.Factor) bool { return g.Poly.Degree() > 2 }) {
		w.Say("Each factor is linear or quadratic, and together they have #1.", count)
	} else {
		w.Say(`The equation has none of Tusi's forms. Descartes' rule of signs, applied in exact arithmetic to ever
			smaller intervals, shows that $f$ has #1.`, count)
	}
	if len(w.all) > 0 && len(w.all) <= maxListedRoots && f.Degree() <= maxCheckedDegree {
		w.signTable(f)
	}
	caption := "The graph of $f$, with its real roots."
	if len(w.all) == 0 {
		caption = "The graph of $f$ never meets the axis."
	}
	w.curveFigure(normal.Plain(f), name, nil, w.Text(caption))
	w.factorForms()
}

// signTable confirms each root, by substitution or by a change of sign.
func (w *solver) signTable(f poly.Poly) {
	table := writeup.Table{Header: []writeup.Text{writeup.Words("Root"), writeup.Words("Multiplicity"), writeup.Words("Confirmed by")}}
	for i, root := range w.all {
		row := []writeup.Text{{w.shortRoot(i)}, writeup.Words(strconv.Itoa(root.Multiplicity)), nil}
		if r, ok := root.Real.Rat(); ok {
			row[2] = w.signOfF(expr.Num(r), 0)
			table.Rows = append(table.Rows, row)
			continue
		}
		// At a root of even multiplicity f keeps its sign, so the root's own factor stands in.
		span := w.roomySpan(w.ctx, i)
		lower, upper := span.From, span.To
		if root.Multiplicity%2 == 1 {
			row[2] = phrase.Listed([]writeup.Text{w.signOfF(w.decimalOrFraction(lower), f.Eval(lower).Sign()), w.signOfF(w.decimalOrFraction(upper), f.Eval(upper).Sign())})
		} else {
			row[2] = w.signChange(w.ownPart(f, root), lower, upper)
		}
		table.Rows = append(table.Rows, row)
	}
	w.Add(table)
}

// ownPart returns the square-free part of f that has a root of f.
func (w *solver) ownPart(f poly.Poly, root Root) poly.Poly {
	parts, err := f.SquareFree(w.ctx)
	if w.Fail(err) {
		return f
	}
	return parts[slices.IndexFunc(parts, func(part poly.Factor) bool { return part.Multiplicity == root.Multiplicity })].Poly
}

// signChange returns the checked signs of g at two points.
func (w *solver) signChange(g poly.Poly, lower, upper *big.Rat) writeup.Text {
	var parts []writeup.Text
	for _, end := range []*big.Rat{lower, upper} {
		at := w.decimalOrFraction(end)
		parts = append(parts, w.Text("$!#1 "+expr.Sign(g.Eval(end).Sign()).String()+" 0$", writeup.Math(expr.Named("g", polyAt(g, at), at))))
	}
	return w.Text("#1, for the factor $#2 = #3$", phrase.Listed(parts), writeup.Math(expr.Named("g", g.Expr(w.x.Name()), w.x)), writeup.Math(g.Expr(w.x.Name())))
}

// factorForms shows where the closed forms of the irrational roots come from.
func (w *solver) factorForms() {
	var done []poly.Poly
	for _, root := range w.all {
		g := root.factor
		if root.Exact == "" || g.IsZero() || slices.ContainsFunc(done, g.Equal) {
			continue
		}
		if done = append(done, g); len(done) == 1 {
			w.Section("Closed forms")
		}
		factor := writeup.Math(g.Expr(w.x.Name()))
		if root.hasCosine() {
			cosinesOf(w.Builder, g, w.x.Name())
			continue
		}
		switch g.Degree() {
		case 2:
			w.Say("The quadratic formula gives the roots of $#1$:", factor)
		case 3:
			w.Say("Cardano's formula gives the real root of $#1$:", factor)
		default:
			w.Say("Solve $#1 = 0$ for a power of $#2$, and then take roots:", factor, writeup.Math(w.x))
		}
		for _, other := range w.all {
			if other.Exact != "" && other.factor.Equal(g) {
				w.Step("f(#1) = 0", other.form)
			}
		}
	}
}
