package decide

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// conditions lists what the verdict rests on: the assumptions, what makes the
// formulas defined, and the conventions that this claim touches.
func (d *decision) conditions() []string {
	list := []string{}
	add := func(condition string) {
		if !slices.Contains(list, condition) {
			list = append(list, condition)
		}
	}
	for _, a := range d.Assume {
		add(a.String())
	}
	for _, name := range d.integers {
		add(name + " is an integer")
	}
	partial := false
	for _, f := range d.Facts {
		scope := f.Scope()
		for _, e := range scope.Integers {
			add(e.String() + " is an integer")
		}
		for _, r := range scope.Conditions {
			add(r.String())
		}
		partial = partial || scope.Conditions != nil || scope.Defined != nil
	}
	for _, r := range slices.Concat(d.Claim, d.Assume) {
		for e := range r.Difference().All() {
			if tree.HasRange(e) && slices.ContainsFunc(d.ranges, filled(e).Equal) {
				add("a " + rangeWords[e.Kind()].noun + " is taken to have at least one term")
			}
		}
	}
	for _, r := range slices.Concat(d.Claim, d.Assume) {
		if r.Difference().Has("i") && !slices.Contains(d.integers, "i") {
			add("i is a real variable, not the imaginary unit")
		}
		for e := range r.Difference().All() {
			base, numeric := e.Arg(0).Rat()
			exponent, fixed := e.Arg(1).Rat()
			switch {
			case e.Kind() == expr.KindPow && (!numeric || base.Sign() == 0) && (!fixed || exponent.Sign() == 0):
				add("0^0 is 1")
				partial = partial || !fixed
			case hasVaryingRange(e) && (d.ranges == nil || !d.hasTerm(e)):
				add("a " + rangeWords[e.Kind()].noun + " with no terms is " + rangeWords[e.Kind()].empty)
			}
			for _, note := range phrase.LookAlikes(e) {
				add(note)
			}
		}
	}
	if partial {
		add("both sides are defined")
	}
	return list
}

var rangeWords = map[expr.Kind]struct{ noun, empty string }{expr.KindSum: {"sum", "0"}, expr.KindProduct: {"product", "1"}}

// hasVaryingRange reports whether e is a sum or a product with a variable in a bound.
func hasVaryingRange(e expr.Expr) bool {
	return tree.HasRange(e) && len(expr.Add(e.Arg(0), e.Arg(1)).Variables()) > 0
}

// hasTerm reports whether the assumptions leave a sum or a product at least one term.
func (d *decision) hasTerm(sum expr.Expr) bool {
	return gate.Follows(d.ctx, kernel.Claim{Relation: filled(sum), Assume: d.Assume, Integers: d.integers})
}

// definedness returns relations that hold where all the sides of a chain have values.
func definedness(chain ...expr.Relation) (defined []expr.Relation) {
	for _, link := range chain {
		for _, part := range partialParts(link.Difference()) {
			if r := (expr.Relation{Left: part, Op: expr.AnySign}); !slices.ContainsFunc(defined, r.Equal) {
				defined = append(defined, r)
			}
		}
	}
	return defined
}

// partialParts returns the largest parts of e that may lack a value. The rest
// needs no evaluating, however long that would take.
func partialParts(e expr.Expr) (parts []expr.Expr) {
	whole := func(e expr.Expr) bool { r, ok := e.Rat(); return ok && r.IsInt() }
	number, numeric := e.Arg(1).Rat()
	switch kind := e.Kind(); {
	case kind == expr.KindNamed:
		return partialParts(e.Arg(0))
	case kind == expr.KindRoot || kind == expr.KindSymbol || tree.IsCounting(e),
		kind == expr.KindDiv && !(numeric && number.Sign() != 0),
		kind == expr.KindPow && !(whole(e.Arg(1)) && number.Sign() >= 0),
		tree.HasRange(e) && !(whole(e.Arg(0)) && whole(e.Arg(1)) && partialParts(e.Arg(2)) == nil):
		return []expr.Expr{e}
	}
	for _, part := range e.Args() {
		parts = append(parts, partialParts(part)...)
	}
	return parts
}
