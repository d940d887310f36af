package solve

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// Writing the roots that are not real.

// unit returns the imaginary unit.
func (s Solution) unit() expr.Expr { return expr.Var(phrase.OtherName(s.Unknown, "i", "j")) }

// complexSum writes re + im·unit.
func complexSum(re, im, unit expr.Expr) expr.Expr {
	term := expr.Mul(im, unit)
	if im.Kind() == expr.KindNeg {
		term = expr.Neg(complexSum(expr.Expr{}, im.Arg(0), unit))
	} else if im.Equal(expr.Int(1)) {
		term = unit
	}
	if re.Equal(expr.Int(0)) {
		return term
	}
	return expr.Add(re, term)
}

// complexRoots returns each root as name = closed form ≈ decimals.
func (s Solution) complexRoots() (all []writeup.Text) {
	for i, z := range s.Complex {
		name := phrase.RootName(s.Unknown, len(s.Roots)+i, len(s.Roots)+len(s.Complex))
		f := writeup.Formula{Terms: []expr.Expr{name}, Rounded: z.isRounded()}
		if z.Re.Exact != "" && z.Im.Exact != "" {
			f.Terms, f.Ops = append(f.Terms, complexSum(z.Re.form, z.Im.form, s.unit())), append(f.Ops, expr.Equal)
		}
		if decimals := complexSum(phrase.Numeral(z.Re.Decimal), phrase.Numeral(z.Im.Decimal), s.unit()); decimals.String() != f.Terms[len(f.Ops)].String() {
			f.Terms, f.Ops = append(f.Terms, decimals), append(f.Ops, expr.Equal)
		}
		all = append(all, writeup.Text{f, writeup.Run{Words: phrase.Multiplicity(z.Multiplicity)}})
	}
	return all
}

func (s Solution) complexHeading() string {
	switch {
	case s.Everywhere:
		return "So is every other complex number at which the equation is defined."
	case len(s.Complex) == 0:
		return "There are no other complex roots."
	}
	return fmt.Sprintf("%d roots are not real:", len(s.Complex))
}

func (s Solution) plainComplex() (lines []string) {
	if s.Complex == nil {
		return nil
	}
	lines = []string{s.complexHeading()}
	for _, root := range s.complexRoots() {
		lines = append(lines, "  "+root.String())
	}
	return lines
}

func (w *solver) listComplex() {
	if w.Complex != nil {
		w.Continue("#1", writeup.Words(w.complexHeading()))
	}
	if len(w.Complex) > 0 {
		w.Add(writeup.List(w.complexRoots()))
	}
}

// complexWorking says how each factor gives its roots that are not real.
func (w *solver) complexWorking(isFactored bool) {
	var shown []poly.Poly
	for _, z := range w.Complex {
		if slices.ContainsFunc(shown, z.factor.Equal) || strings.HasPrefix(z.Im.Decimal, "-") {
			continue
		}
		shown = append(shown, z.factor)
		f, subject := z.factor.Expr(w.Unknown), writeup.Words("For the roots that are not real,")
		if rest, _, _ := w.poly.DivMod(z.factor); rest.Degree() > 0 && len(f.String()) < 2*phrase.LongestTitle {
			whole, other := writeup.Math(w.poly.Expr(w.Unknown)), writeup.Math(rest.Expr(w.Unknown))
			if isFactored || len(whole.String()) > phrase.LongestTitle {
				w.Prove("#1 = #2 #3", w.poly.Expr(w.Unknown), f, rest.Expr(w.Unknown))
				subject = w.Text("For the roots of the factor #1 that are not real,", writeup.Math(f))
			} else {
				subject = w.Text("The roots that are not real need a factor: $!#1 = #2 #3$. For those of #3,", whole, other, writeup.Math(f))
			}
		}
		if z.factor.Degree() > 2 {
			w.Say("#1 the digits were found numerically, with a proved bound on the error.", subject)
			continue
		}
		base := plusRational(expr.Var(w.Unknown), new(big.Rat).Quo(monic(z.factor).Coeff(1), big.NewRat(2, 1)))
		re, _ := z.Re.Real.Rat()
		square := monic(z.factor).Eval(re)
		if completed := w.Expr("#1^2 + #2", base, expr.Num(square)); completed.String() != f.String() {
			w.Say("#1 complete the square:", subject)
			w.Step("#1 = #2", f, expr.Term(z.factor.Coeff(2), completed))
			w.Say("So this is $0$ where")
		} else {
			w.Say("#1 we need", subject)
		}
		unit := w.unit()
		w.Continue("$#1^2 = #2$. With $#3^2 = -1$, that is $#1 = #4$ or $#1 = #5$.", writeup.Math(base), writeup.Math(expr.Num(square.Neg(square))),
			writeup.Math(unit), writeup.Math(complexSum(expr.Expr{}, expr.Neg(z.Im.form), unit)), writeup.Math(complexSum(expr.Expr{}, z.Im.form, unit)))
	}
}
