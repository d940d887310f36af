package script

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/poly/expr"
)

// A name with a subscript is one name. But after "let a_n = 2n + 1" a reader also
// knows a_5 and a_{n+1}. Those get that meaning where it is beyond doubt, and are
// refused where it is not; they are never taken for unrelated variables.

// term returns the meaning of a name that has no definition of its own.
func (n *names) term(name string) (d expr.Definition, known bool, err error) {
	sequence, indices := expr.Var(name).Indices()
	if len(indices) != 1 {
		return d, false, nil
	}
	n.mentioned[sequence+"_"] = true
	defined := n.terms[sequence]
	for _, general := range slices.Sorted(maps.Keys(defined)) {
		_, subscript := expr.Var(general).Indices()
		if subscript[0].Kind() != expr.KindVariable || slices.Contains(n.reading, general) {
			continue
		}
		if d, known = n.lookup(general); !known {
			return d, false, nil
		}
		letter := subscript[0].Name()
		varies := d.Body.Has(letter) && !slices.Contains(d.Parameters, letter)
		if !varies && indices[0].Kind() == expr.KindVariable {
			continue // as with v_x and v_y, the subscripts are labels
		}
		index, err := n.reader().Parse(indices[0].String())
		if !varies || len(defined) > 1 || err != nil || slices.ContainsFunc(d.Parameters, index.Has) || !indexedAlike(d.Body, letter) {
			return d, false, fmt.Errorf("%s cannot be made from the definition of %s: define a function, as in let %s(%s) = …", name, general, sequence, letter)
		}
		d.Name, d.Body = name, d.Body.Substitute(map[string]expr.Expr{letter: index})
		return d, true, nil
	}
	return expr.Definition{}, false, nil
}

// dropGeneralTerm ends the definition of a_n when a_k gets one. With the usual
// letters for an index, the two are one sequence defined anew, and not two names.
func (n *names) dropGeneralTerm(name string) {
	isGeneral := func(name string) bool {
		_, indices := expr.Var(name).Indices()
		return len(indices) == 1 && slices.Contains(strings.Fields("i j k m n"), indices[0].String())
	}
	if !isGeneral(name) {
		return
	}
	sequence, _ := expr.Var(name).Indices()
	for other := range n.terms[sequence] {
		if isGeneral(other) {
			n.set(other, let{})
			n.mentioned[name] = true // so that what was read with the other is read again
		}
	}
}

// indexedAlike reports whether putting a value for a letter in e also does the
// right thing to each name that has the letter in its subscript.
func indexedAlike(e expr.Expr, letter string) bool {
	for part := range e.All() {
		if hasInSubscript(part, letter) && (part.Kind() == expr.KindVariable || !part.Has(letter)) {
			return false
		}
	}
	return true
}

func hasInSubscript(e expr.Expr, letter string) bool {
	if e.Kind() != expr.KindVariable && e.Kind() != expr.KindNamed {
		return false
	}
	_, indices := expr.Var(e.Name()).Indices()
	return slices.ContainsFunc(indices, func(index expr.Expr) bool { return index.Has(letter) })
}

// checkSubscripts refuses a function with a parameter in a subscript, which a
// call would not replace, and a recurrence, which defines no term.
func checkSubscripts(d expr.Definition) error {
	sequence, indices := expr.Var(d.Name).Indices()
	for part := range d.Body.All() {
		if i := slices.IndexFunc(d.Parameters, func(letter string) bool { return hasInSubscript(part, letter) }); i >= 0 {
			return fmt.Errorf("%s has the parameter %s in its subscript, where a call cannot replace it: write a function in its place", part.Name(), d.Parameters[i])
		}
		other, _ := part.Indices()
		if other == sequence && len(indices) == 1 && slices.ContainsFunc(indices[0].Variables(), func(letter string) bool { return hasInSubscript(part, letter) }) {
			return fmt.Errorf("a recurrence does not define %s: write assume in place of let", d.Name)
		}
	}
	return nil
}

// movingSubscript returns a variable of a step whose subscript has a letter with
// a definition or an assumption. It may then be another name for some other one.
func (r *run) movingSubscript(step decide.Result) (name string, found bool) {
	for _, name := range variablesOf(step.Claim) {
		_, indices := expr.Var(name).Indices()
		for _, letter := range expr.Add(indices...).Variables() {
			if _, defined := r.names.lets[letter]; defined || slices.ContainsFunc(r.section.about[letter], r.section.isEquation) {
				return name, true
			}
		}
	}
	return "", false
}
