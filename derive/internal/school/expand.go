package school

// Multiplying out goes from the inside outwards. Each line uses one rule, at every
// place that is ready for it.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
)

// A longer working is cut short, and its last line does the rest.
const mostExpansions, mostProducts, highestBinomial = 24, 40, 12

// Expand adds the moves that multiply out the formula that w has reached. It stops
// before like terms are collected for the last time, which [Working.End] does.
func (w *Working) Expand(r *ring.Ring) {
	x := expander{r}
	rules := []struct {
		Rule
		at func(expr.Expr) (expr.Expr, bool)
	}{
		{WorkOut, x.workOut}, {Collect, x.collect}, {SquareOfSum, x.square}, {Binomial, x.binomial}, {WriteOut, x.writeOut},
		{SumTimesDiff, x.sumTimesDifference}, {Distribute, x.distribute}, {RemoveBrackets, x.removeBrackets},
	}
	for before := -1; before < len(w.Moves) && len(w.Moves) < mostExpansions && size(w.Last()) <= longestLine; {
		before = len(w.Moves)
		for _, rule := range rules {
			if next := everywhere(w.Last(), rule.at); size(next) <= longestLine {
				w.Add(rule.Rule, next)
			}
			if len(w.Moves) > before {
				break
			}
		}
	}
}

// Ending returns the rule for the step from an expansion's last line to its result.
func (w *Working) Ending() Rule {
	switch {
	case isTerm(w.Last()):
		return WorkOut
	case isFlat(w.Last()):
		return Collect
	}
	return Distribute
}

// everywhere rewrites the outermost parts of e that a rule applies to. A sum that
// takes the place of a term needs no brackets.
func everywhere(e expr.Expr, rule func(expr.Expr) (expr.Expr, bool)) expr.Expr {
	if next, ok := rule(e); ok {
		return next
	} else if !isArithmetic(e) {
		return e
	}
	next := e.Map(func(a expr.Expr) expr.Expr { return everywhere(a, rule) })
	if !isSum(e) {
		return next
	}
	var terms []expr.Expr
	for i, term := range next.Args() {
		if isSum(e.Arg(i)) {
			terms = append(terms, term)
		} else {
			terms = append(terms, tree.Terms(term)...)
		}
	}
	return expr.Add(terms...)
}

type expander struct{ *ring.Ring }

func isTerm(e expr.Expr) bool { return !contains(e, isSum) }

// isFlat reports whether e is a term, or a sum without brackets.
func isFlat(e expr.Expr) bool {
	return !slices.ContainsFunc(tree.Terms(e), func(t expr.Expr) bool { return !isTerm(t) })
}

func isFlatSum(e expr.Expr) bool { return isSum(e) && isFlat(e) }

// times works out a product of terms.
func (x expander) times(factors ...expr.Expr) expr.Expr {
	return x.Termwise(x.Lowest(x.Read(expr.Mul(factors...))))
}

// workOut multiplies up the numbers and letters of each term that has need of that.
func (x expander) workOut(e expr.Expr) (expr.Expr, bool) {
	if !isTerm(e) {
		return e, false
	}
	isUnworked := func(e expr.Expr) bool {
		return e.Kind() == expr.KindPow && (e.Arg(0).Kind() == expr.KindNumber || isArithmetic(e.Arg(0))) && isArithmetic(e)
	}
	worked := x.times(e)
	if size(worked) < size(e) || contains(e, isUnworked) {
		return worked, true
	}
	return e, true
}

func (x expander) collect(e expr.Expr) (expr.Expr, bool) {
	if !isFlatSum(e) {
		return e, false
	}
	next := x.times(e)
	return next, len(tree.Terms(next)) < len(e.Args())
}

// power writes a term to a power, and leaves it to be worked out.
func power(term expr.Expr, n int) expr.Expr {
	if n == 0 || term.Equal(expr.Int(1)) {
		return expr.Int(1)
	}
	return ring.Raised(term, n)
}

// unworked writes a product of terms with each in sight, and numbers first: 2·5(3x).
func unworked(count int64, factors ...expr.Expr) expr.Expr {
	factors = slices.DeleteFunc(factors, expr.Int(1).Equal)
	if last := len(factors) - 1; last > 0 && len(factors[last].Variables()) == 0 && factors[0].Kind() != expr.KindNumber {
		slices.Reverse(factors)
	}
	return expr.Term(big.NewRat(count, 1), factors...)
}

func (x expander) square(e expr.Expr) (expr.Expr, bool) {
	base, n, ok := naturalPower(e)
	if !ok || n != 2 || !isFlatSum(base) || len(base.Args()) > 6 {
		return e, false
	}
	var squares, doubles []expr.Expr
	for i, term := range base.Args() {
		a, aNegative := unsigned(term)
		squares = append(squares, power(a, 2))
		for _, other := range base.Args()[i+1:] {
			b, bNegative := unsigned(other)
			doubles = append(doubles, signed(unworked(2, a, b), aNegative != bNegative))
		}
	}
	if len(squares) == 2 {
		return expr.Add(squares[0], doubles[0], squares[1]), true
	}
	return expr.Add(append(squares, doubles...)...), true
}

func (x expander) binomial(e expr.Expr) (expr.Expr, bool) {
	base, n, ok := naturalPower(e)
	if !ok || n < 3 || n > highestBinomial || !isFlatSum(base) || len(base.Args()) != 2 {
		return e, false
	}
	a, aNegative := unsigned(base.Arg(0))
	b, bNegative := unsigned(base.Arg(1))
	var terms []expr.Expr
	for k := range n + 1 {
		term := unworked(new(big.Int).Binomial(int64(n), int64(k)).Int64(), power(a, n-k), power(b, k))
		terms = append(terms, signed(term, (aNegative && (n-k)%2 == 1) != (bNegative && k%2 == 1)))
	}
	return expr.Add(terms...), true
}

// writeOut splits the cube of a longer sum, and writes a short Σ or Π term by term.
func (x expander) writeOut(e expr.Expr) (expr.Expr, bool) {
	if base, n, ok := naturalPower(e); ok && n == 3 && isFlatSum(base) {
		return expr.Mul(power(base, 2), base), true
	}
	from, fromKnown := e.Arg(0).Rat()
	to, toKnown := e.Arg(1).Rat()
	if !tree.HasRange(e) || !fromKnown || !toKnown || new(big.Rat).Sub(to, from).Cmp(big.NewRat(highestBinomial, 1)) > 0 {
		return e, false
	}
	var terms []expr.Expr
	for k := from; k.Cmp(to) <= 0; k.Add(k, big.NewRat(1, 1)) {
		terms = append(terms, tree.TermAt(e, expr.Num(k)))
	}
	return tree.Combined(e, terms), true
}

// sumTimesDifference finds (A + B)(A − B) among the factors of a product.
func (x expander) sumTimesDifference(e expr.Expr) (expr.Expr, bool) {
	factors := factorsOf(e)
	for i, f := range factors {
		for j, g := range factors[:i] {
			if !isFlatSum(f) || !isFlatSum(g) || len(f.Args()) != 2 || len(g.Args()) != 2 {
				continue
			}
			for k := range 2 {
				a, b := f.Arg(k), f.Arg(1-k)
				if unordered(expr.Add(a, signed(b, true))) == unordered(g) {
					a, _ = unsigned(a)
					b, _ = unsigned(b)
					factors[j] = expr.Sub(power(a, 2), power(b, 2))
					return expr.Mul(slices.Delete(factors, i, i+1)...), true
				}
			}
		}
	}
	return e, false
}

// distribute multiplies the first two sums of a product, or its only sum by the
// rest. A sign in front goes in with a factor that is a term.
func (x expander) distribute(e expr.Expr) (expr.Expr, bool) {
	body, negative := unsigned(e)
	factors := factorsOf(body)
	if body.Kind() == expr.KindDiv && isTerm(body.Arg(1)) {
		factors = append(factorsOf(body.Arg(0)), expr.Div(expr.Int(1), body.Arg(1)))
	}
	if len(factors) < 2 || slices.ContainsFunc(factors, func(f expr.Expr) bool { return !isFlat(f) }) {
		return e, false
	}
	first := slices.IndexFunc(factors, isSum)
	if first < 0 {
		return e, false
	}
	var terms []expr.Expr
	if second := slices.IndexFunc(factors[first+1:], isSum) + first + 1; second > first {
		if body.Kind() == expr.KindDiv || len(factors[first].Args())*len(factors[second].Args()) > mostProducts {
			return e, false
		}
		for _, a := range factors[first].Args() {
			for _, b := range factors[second].Args() {
				terms = append(terms, x.times(a, b))
			}
		}
		factors[first] = expr.Add(terms...)
		return signed(expr.Mul(slices.Delete(factors, second, second+1)...), negative), true
	}
	for _, term := range factors[first].Args() {
		factors[first] = signed(term, negative)
		terms = append(terms, x.times(factors...))
	}
	return expr.Add(terms...), true
}

func (x expander) removeBrackets(e expr.Expr) (expr.Expr, bool) {
	var terms []expr.Expr
	found := false
	for _, term := range tree.Terms(e) {
		inner, negative := unsigned(term)
		if !isFlatSum(inner) {
			terms = append(terms, term)
			continue
		}
		for _, t := range inner.Args() {
			terms, found = append(terms, signed(t, negative)), true
		}
	}
	return expr.Add(terms...), found
}
