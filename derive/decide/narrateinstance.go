package decide

// The steps that put formulas in place of variables: bounds that add up, a change of
// variables, a general inequality, and symmetry.

import (
	"maps"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

func (n narrator) instance(f kernel.Fact) {
	premises, values := f.Premises(), f.Values()
	general, last := premises[len(premises)-2], premises[len(premises)-1]
	needs := slices.DeleteFunc(premises[len(premises)-2-len(general.Claim().Assume):len(premises)-2], func(p kernel.Fact) bool { return p.Relation().Op == expr.AnySign })
	stated := general.Relation().Substitute(values)
	switch {
	case len(values) == 0 && last.Rule() == kernel.ByContradiction:
		n.against(general)
	case len(values) == 0:
		n.lemma(general)
		n.tell(last)
	case len(needs) == 0:
		all := []writeup.Text{writeup.Stated(stated)}
		for ; last.Rule() == kernel.ByInstance; last = premises[len(premises)-1] {
			premises = last.Premises()
			if general = premises[len(premises)-2]; len(general.Assumptions()) > 0 {
				break
			}
			all = append(all, writeup.Stated(general.Relation().Substitute(last.Values())))
		}
		n.Say("For all real values, #1.", writeup.Join(all, ", "))
		n.tell(last)
	case isSumOfProducts(general.Claim(), values):
		n.summands(f, stated, needs)
	case isOutline(general.Relation(), values):
		n.enough(f, stated, needs)
	default:
		var definitions []writeup.Text
		for _, name := range slices.Sorted(maps.Keys(values)) {
			definitions = append(definitions, writeup.Stated(expr.Relation{Left: expr.Var(name), Op: expr.Equal, Right: values[name]}))
		}
		n.Say("Put #1.", writeup.Join(definitions, ", "))
		if signs := slices.DeleteFunc(general.Assumptions(), func(r expr.Relation) bool {
			_, isNew := values[r.Left.Name()]
			return !isNew || r.Left.Kind() != expr.KindVariable || !r.Right.Equal(expr.Int(0))
		}); len(signs) > 0 {
			n.Continue("Then #1.", writeup.Stated(signs...))
		}
		n.Continue("The claim becomes")
		n.showAndTell(general)
	}
}

// isOutline reports whether r only compares sums of variables that all have values. Then its
// assumptions carry the argument, and it needs no proof of its own.
func isOutline(r expr.Relation, values map[string]expr.Expr) bool {
	for _, side := range []expr.Expr{r.Left, r.Right} {
		for part := range side.All() {
			if _, valued := values[part.Name()]; part.Kind() != expr.KindAdd && !part.Equal(expr.Int(0)) && (part.Kind() != expr.KindVariable || !valued) {
				return false
			}
		}
	}
	return true
}

// enough tells how f follows from some facts. The last of them is what is left to show.
func (n narrator) enough(f kernel.Fact, stated expr.Relation, needs []kernel.Fact) {
	bounds, rest := needs[:len(needs)-1], needs[len(needs)-1]
	if r := rest.Relation(); r.Left.Kind() == expr.KindPow && r.Right.Kind() == expr.KindPow && stated.String() != f.Relation().String() {
		n.Say("Rearranged, the claim is")
		n.Add(writeup.Display{Role: writeup.Claim, Formulas: writeup.Formulas(stated)})
	}
	var told []string
	var alike []kernel.Fact
	for _, b := range bounds {
		switch shape := shapeOf(b.Relation()); {
		case slices.Contains(told, shape):
			alike = append(alike, b)
		case b.Relation().Op == expr.Equal || b.Relation().Right.Equal(expr.Int(0)) && n.isPlain(b):
			n.Say("Here #1.", writeup.Text{writeup.Checked{b}})
		default:
			n.Say("Use the bound")
			n.Introduced(b)
			n.Indent(func() { n.shown(b).tell(b) })
			told = append(told, shape)
		}
	}
	if alike != nil {
		n.Say("In the same way,")
		n.Introduced(alike...)
	}
	if len(bounds) > 0 {
		n.Say("So it is enough to show that")
	} else {
		n.Say("It is enough to show that")
	}
	n.showAndTell(rest)
}

func (n narrator) showAndTell(f kernel.Fact) {
	n.Introduced(f)
	n.shown(f).tell(f)
}

// shapeOf returns r with one name for all its variables.
func shapeOf(r expr.Relation) string {
	values := map[string]expr.Expr{}
	for _, name := range r.Difference().Variables() {
		values[name] = expr.Var("x")
	}
	return r.Substitute(values).String()
}

func (n narrator) symmetry(f kernel.Fact, last kernel.Fact) {
	values := f.Values()
	var from, to []writeup.Text
	for _, name := range slices.Sorted(maps.Keys(values)) {
		from, to = append(from, writeup.Math(expr.Var(name))), append(to, writeup.Math(values[name]))
	}
	n.Say("Nothing changes if #1 are replaced by #2. So we may assume that #3.",
		writeup.Join(from, ", "), writeup.Join(to, ", "), writeup.Stated(last.Assumptions()[:len(values)-1]...))
}
