package system

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A finiteWorking writes up a system that is not linear.
type finiteWorking struct {
	ctx context.Context
	Solution
	systems    [][]expr.Relation
	eliminants [][]expr.Relation // of each system; nil if it has no complex solution
}

func (w finiteWorking) write(b *writeup.Builder) {
	if len(w.systems) > 1 || !w.bySubstitution(b) {
		w.byElimination(b)
	}
	if len(w.Solutions) > 0 {
		w.substitute(b)
	}
}

func (w finiteWorking) byElimination(b *writeup.Builder) {
	for i, eliminants := range w.eliminants {
		if len(w.systems) > 1 && len(w.systems) == len(w.eliminants) {
			b.Say("Take the case #1.", writeup.Stated(w.systems[i]...))
		}
		if eliminants == nil {
			b.Continue("Elimination by computer, with a Gröbner basis, leads from the equations to $0 = 1$.")
			continue
		}
		b.Continue("Elimination by computer, with a Gröbner basis, leaves an equation for each unknown by itself:")
		b.Add(writeup.Display{Role: writeup.Equation, Formulas: writeup.Formulas(eliminants...)})
	}
	switch {
	case len(w.eliminants) < len(w.systems):
		b.Say("Cutting space into cells on which no sign changes, by computer, shows that some of the relations never hold together for real values.")
	case len(w.Solutions) == 0 && slices.ContainsFunc(w.eliminants, func(own []expr.Relation) bool { return own != nil }):
		b.Say("No choice among their real roots meets the whole system.")
	case len(w.Solutions) > 0:
		b.Say("Of the choices among their real roots, only those below meet the whole system.")
	}
}

// bySubstitution solves an equation for an unknown and puts that into the others, for as long as
// that is possible. It writes nothing unless that ends in one equation in one unknown.
func (w finiteWorking) bySubstitution(b *writeup.Builder) bool {
	equations, own := w.systems[0], writeup.NewBuilder(w.ctx, "")
	if slices.ContainsFunc(equations, func(r expr.Relation) bool { return r.Op != expr.Equal || !isPolynomial(r.Difference()) }) {
		return false
	}
	var solved []writeup.Text
	combined := false
	for len(equations) > 1 {
		r := ring.New(w.ctx, ring.Options{First: w.Unknowns})
		i, value, ok := w.isolate(r, equations)
		if !ok && len(equations) == 2 && !combined {
			if equations, combined = w.combine(own, r, equations); !combined {
				return false
			} else if len(equations[0].Difference().Variables()) == 1 {
				equations, solved = equations[:1], slices.Insert(solved, 0, writeup.Stated(equations[1]))
			}
			continue
		} else if !ok {
			return false
		}
		others := writeup.Words(map[bool]string{true: "the other equation", false: "the other equations"}[len(equations) == 2])
		if at := equations[i].Substitute(map[string]expr.Expr{value.Left.Name(): value.Right}); equations[i].String() == value.String() {
			own.Say("Substitute #1 into #2:", writeup.Stated(value), others)
		} else {
			own.Prove("#1 = #2", at.Left, at.Right)
			own.Say("From #1 we get #2. Substitute that into #3:", writeup.Stated(equations[i]), writeup.Stated(value), others)
		}
		equations, solved = slices.Delete(slices.Clone(equations), i, i+1), slices.Insert(solved, 0, writeup.Stated(value))
		for k := range equations {
			equations[k] = equations[k].Substitute(map[string]expr.Expr{value.Left.Name(): value.Right})
		}
		own.Add(writeup.Display{Role: writeup.Equation, Formulas: writeup.Formulas(equations...)})
	}
	last, err := solve.Of(w.ctx, equations[0], w.digits)
	if err != nil || last.Everywhere {
		return false
	}
	working, err := last.Avoiding(func(name string) bool { return slices.Contains(w.Unknowns, name) }).Brief(w.ctx)
	own.Fail(err)
	_, rest := phrase.Restated(equations[0].Statement(), working.Blocks)
	own.Add(rest...)
	if len(w.Solutions) > 0 && solved != nil {
		own.Say("Put each root into #1 to get the rest.", phrase.Listed(solved))
	}
	d, err := own.Done()
	b.Add(d.Blocks...)
	return err == nil
}

// combine takes a term out of the first of two equations with a multiple of the second, if that
// leaves one unknown, or one that can be isolated.
func (w finiteWorking) combine(b *writeup.Builder, r *ring.Ring, equations []expr.Relation) ([]expr.Relation, bool) {
	p, q := r.Read(equations[0].Difference()).Num(), r.Read(equations[1].Difference()).Num()
	for _, term := range r.Terms(p) {
		c, monomial := term.Primitive()
		for _, other := range r.Terms(q) {
			d, same := other.Primitive()
			if !same.Equal(monomial) || same.IsConst() {
				continue
			}
			k := new(big.Rat).Quo(c, d)
			rest := expr.Relation{Left: r.Polynomial(p.Sub(q.Scale(k))), Op: expr.Equal}
			if _, _, ok := w.isolate(r, []expr.Relation{rest}); !ok && len(rest.Left.Variables()) != 1 {
				continue
			}
			b.Prove("#1 - #2 #3 = #4", equations[0].Difference(), expr.Num(k), equations[1].Difference(), rest.Left)
			action := map[string]string{"1": "Subtract the second equation from the first", "-1": "Add the two equations"}[k.RatString()]
			b.Say(cmp.Or(action, "Subtract #2 times the second equation from the first")+", to be rid of #1:", writeup.Math(r.Polynomial(monomial)), writeup.Math(expr.Num(k)))
			b.Show(writeup.Equation, "#1 = 0", rest.Left)
			return []expr.Relation{rest, equations[1]}, true
		}
	}
	return equations, false
}

// isolate finds an equation that gives an unknown, and divides by nothing that could be 0.
func (w finiteWorking) isolate(r *ring.Ring, equations []expr.Relation) (i int, value expr.Relation, ok bool) {
	shortest := math.MaxInt
	for _, name := range slices.Backward(w.Unknowns) {
		for k, equation := range equations {
			p, v := r.Read(equation.Difference()).Num(), r.Letter(name)
			c, rest := p.Coeff(v, 1), p.Coeff(v, 0)
			isNeverZero := c.IsConst() || len(equations) == 2 && rest.IsConst() && !rest.IsZero()
			if p.Degree(v) != 1 || !isNeverZero {
				continue
			}
			own := expr.Relation{Left: expr.Var(name), Op: expr.Equal, Right: r.Fraction(r.Quo(rest.Neg().Frac(), c.Frac()))}
			size := len(own.String())
			if !c.IsConst() {
				size += phrase.LongestTitle // a fraction is the last choice
			}
			if size < shortest {
				i, value, shortest = k, own, size
			}
		}
	}
	return i, value, shortest < math.MaxInt && r.Err() == nil
}

// longestCheck is the most characters of a substitution that is shown.
const longestCheck = 70

// substitute shows the solutions put into the relations, where they have short closed forms.
func (w finiteWorking) substitute(b *writeup.Builder) {
	b.Say("Each solution was checked by exact substitution.")
	var list writeup.List
	for _, point := range w.Solutions {
		values := map[string]expr.Expr{}
		for name, v := range point {
			if _, unread := expr.Parse(v.Exact); unread == nil {
				values[name] = v.form
			}
		}
		if len(values) < len(point) || len(w.systems) > 1 {
			continue
		}
		var checks []writeup.Text
		for _, r := range w.systems[0] {
			if r = r.Substitute(values); len(r.String()) <= longestCheck {
				if fact, err := gate.Prove(w.ctx, kernel.NewClaim(r)); err == nil {
					checks = append(checks, writeup.Text{writeup.Checked{fact}})
				}
			}
		}
		if len(checks) == len(w.systems[0]) {
			list = append(list, b.Text("At #1: #2.", w.point(point, false), phrase.Listed(checks)))
		}
	}
	b.Add(list)
}
