package solve

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// String returns the equation and its roots as lines of plain text.
func (s Solution) String() string {
	lines := slices.Concat([]string{s.Equation, s.verdict()}, plainRoots(s.Unknown, s.Roots, len(s.Complex)), s.plainComplex())
	if len(s.Excluded) > 0 {
		lines = append(lines, "Excluded, because a denominator is 0:")
		for _, v := range s.Excluded {
			lines = append(lines, v.plain("  ", expr.Var(s.Unknown), ""))
		}
	}
	switch s.Form {
	case "tusi":
		lines = append(lines, "Form: tusi (p < 0)", s.Delta.plain("  ", expr.Var("delta"), ""))
	case "positive":
		lines = append(lines, "Form: positive (p > 0)")
	case "pure":
		lines = append(lines, "Form: pure (p = 0)")
	}
	if note := s.rounding(); note != "" {
		lines = append(lines, "≈ marks a rounded value. "+note)
	}
	return strings.Join(lines, "\n")
}

// plainRoots lists roots, which are numbered unless there is one and no other follows.
func plainRoots(unknown string, all []Root, following int) (lines []string) {
	for i, root := range all {
		lines = append(lines, root.plain("  ", phrase.RootName(unknown, i, len(all)+following), phrase.Multiplicity(root.Multiplicity)))
	}
	return lines
}

// item is root i of so many, as an entry of a list.
func (r Root) item(unknown string, i, count int) writeup.Text {
	return writeup.Text{r.equated(phrase.RootName(unknown, i, count)), writeup.Run{Words: phrase.Multiplicity(r.Multiplicity)}}
}

func (r Root) isRounded() bool { return r.Rounded }

func (s Solution) hasRoundedRoot() bool {
	return slices.ContainsFunc(s.Roots, Root.isRounded) || slices.ContainsFunc(s.Complex, ComplexRoot.isRounded)
}

// plain writes name = closed form ≈ decimal. A long closed form goes on a line
// of its own, so that the decimal stays in sight.
func (v Value) plain(indent string, name expr.Expr, note string) string {
	const longest = 40
	exact := v.Exact
	if len(exact) <= longest || exact == v.Decimal {
		return indent + v.equated(name).String() + note
	}
	v.Exact = ""
	return fmt.Sprintf("%s%s%s\n%s  exactly %s", indent, v.equated(name).String(), note, indent, exact)
}

// verdict is the sentence that comes before the roots.
func (s Solution) verdict() string {
	switch {
	case s.Everywhere && len(s.Excluded) > 0:
		return "Every real number at which the equation is defined is a root."
	case s.Everywhere:
		return "Every real number is a root: the two sides are equal."
	case s.Degree == 0 && s.divisor.Degree() == 0:
		return "No real root: the two sides differ by a constant."
	case len(s.Roots) == 0:
		return "No real root."
	}
	return countRoots(len(s.Roots)) + ":"
}

// rounding says how the decimals were rounded, if any was.
func (s Solution) rounding() string {
	rounded := func(v Value) bool { return v.Rounded }
	if !s.hasRoundedRoot() && !slices.ContainsFunc(s.Excluded, rounded) && (s.Delta == nil || !s.Delta.Rounded) {
		return ""
	}
	note := phrase.CorrectTo(s.digits)
	for i := 1; i < len(s.Roots); i++ {
		if s.Roots[i-1].Decimal == s.Roots[i].Decimal {
			return note + " Some roots differ only in later digits."
		}
	}
	return note
}

// Avoiding returns s with a working whose polynomial has a name that is not
// taken, as far as there is one.
func (s Solution) Avoiding(taken func(name string) bool) Solution {
	s.taken = taken
	for _, name := range strings.Fields("f P F Q E") {
		if name != s.Unknown && !taken(name) {
			s.function = name
			break
		}
	}
	return s
}

// A solver writes up a Solution.
type solver struct {
	*writeup.Builder
	Solution
	ctx context.Context
	f   poly.Poly // the multiple of the equation's polynomial that the working uses
	x   expr.Expr // the unknown in the working, which keeps clear of the working's own letters
}

// workingLetters returns the names that have a meaning of their own in the write-ups of s.
func (s Solution) workingLetters() []string {
	letters := "f g h r pi theta omega"
	if s.Degree == 3 {
		letters += " b c k p q u v A B alpha beta delta Delta eta"
	} else if _, ok := normal.Tusi(s.poly); ok {
		letters += " b c M alpha delta"
	}
	return strings.Fields(letters)
}

func (s Solution) newSolver(ctx context.Context) *solver {
	checked, err := s.Checked(ctx)
	w := &solver{Builder: writeup.NewBuilder(ctx, "The real roots of $#1 = #2$", writeup.Math(s.equation.Left), writeup.Math(s.equation.Right)), Solution: checked, ctx: ctx}
	if len(s.Equation) > phrase.LongestTitle {
		w.Builder = writeup.NewBuilder(ctx, "The real roots of an equation")
		w.Show(writeup.Equation, "#1 = #2", s.equation.Left, s.equation.Right)
	}
	if w.x = expr.Var(s.Unknown); slices.Contains(s.workingLetters(), s.Unknown) {
		w.x = expr.Var("x")
	}
	if s.function != "" {
		w.Rename("f", s.function)
	}
	if w.Fail(err); s.digits == 0 {
		w.Fail(errors.New("the solution was not made by Solve"))
	}
	return w
}

// Summary writes up the roots without the working.
func (s Solution) Summary(ctx context.Context) (writeup.Derivation, error) {
	w := s.newSolver(ctx)
	if !w.Fail(nil) {
		w.answer()
	}
	return w.Done()
}

// answer lists the roots.
func (w *solver) answer() {
	switch {
	case w.Degree < 1 && (w.Everywhere || w.divisor.Degree() == 0):
		w.Add(writeup.Paragraph(writeup.Words(w.verdict())))
	case len(w.Roots) == 0:
		w.Say("The equation has no real root.")
	default:
		w.Say("The equation has #1", writeup.Words(w.verdict()))
		var list writeup.List
		angle, shared := w.sharedAngle()
		for i, root := range w.Roots {
			if shared {
				root.form = replaced(root.form, angle, expr.Var("theta"))
			}
			list = append(list, root.item(w.Unknown, i, len(w.Roots)+len(w.Complex)))
		}
		if w.Add(list); shared {
			w.Say("Here $theta = #1$.", writeup.Math(angle))
		}
	}
	w.listComplex()
	if w.hasRoundedRoot() {
		w.Continue("#1", writeup.Words(w.rounding()))
	}
	if len(w.Excluded) > 0 {
		w.Continue("The equation is undefined at #1, where a denominator is 0.", valueList(expr.Var(w.Unknown), w.Excluded))
	}
}

// sharedAngle returns the arc cosine in the closed forms, if there is just one.
func (w *solver) sharedAngle() (angle expr.Expr, ok bool) {
	for _, root := range w.Roots {
		for e := range root.form.All() {
			if root.Exact != "" && e.Kind() == expr.KindSymbol && e.Name() == "arccos" {
				if ok && !e.Equal(angle) {
					return angle, false
				}
				angle, ok = e, true
			}
		}
	}
	return angle, ok && w.Unknown != "theta"
}

func replaced(e, old, with expr.Expr) expr.Expr {
	if e.Equal(old) {
		return with
	}
	return e.Map(func(a expr.Expr) expr.Expr { return replaced(a, old, with) })
}

// valueList returns "x = 1, x = 2 and x ≈ 3.14".
func valueList(name expr.Expr, values []Value) writeup.Text {
	var parts []writeup.Text
	for _, v := range values {
		parts = append(parts, writeup.Text{v.briefly(name)})
	}
	return phrase.Listed(parts)
}

// briefly returns name = closed form, or else name ≈ decimal.
func (v Value) briefly(name expr.Expr) writeup.Formula {
	if v.Exact != "" {
		v.Decimal, v.Rounded = v.Exact, false
	}
	return v.equated(name)
}
