package school

// Simplifying goes: radicals; sums of fractions, from the inside outwards; one
// fraction; cancelling; and then the radicals below the line.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Simplify adds the moves that lead from the formula that w has reached to result,
// its simplest form.
func (w *Working) Simplify(r *ring.Ring, result expr.Expr) {
	s := simplifier{r, w}
	if s.goesOn() {
		w.Add(Radicals, everywhere(w.Last(), s.radical))
	}
	for before := -1; before < len(w.Moves) && s.goesOn(); {
		before = len(w.Moves)
		s.join()
	}
	switch {
	case !s.goesOn():
	case contains(w.Last(), isFraction):
		s.reduce()
	case len(termsOf(result)) > 1 || !contains(result, isSum):
		w.Expand(r)
		if isFlat(w.Last()) && isSum(w.Last()) {
			w.End(Collect, result)
		}
	}
	w.End(Simplified, result)
}

type simplifier struct {
	*ring.Ring
	w *Working
}

func (s simplifier) goesOn() bool { return s.Err() == nil && size(s.w.Last()) <= longestLine }

// radical rewrites a root or an absolute value, if something comes out of it.
func (s simplifier) radical(e expr.Expr) (expr.Expr, bool) {
	if e.Kind() == expr.KindMul { // 3√8 becomes 6√2
		if next := e.Map(func(a expr.Expr) expr.Expr { return everywhere(a, s.radical) }); !next.Equal(e) && isTerm(next) && !contains(next, isFraction) {
			return s.Fraction(s.Read(e)), true
		}
	}
	if _, numeric := e.Arg(1).Rat(); isArithmetic(e) || e.Kind() != expr.KindRoot && e.Kind() != expr.KindAbs && !(e.Kind() == expr.KindPow && numeric) {
		return e, false
	}
	next := s.Fraction(s.Simplest(s.Read(e)))
	return next, unordered(next) != unordered(e)
}

func isFraction(e expr.Expr) bool {
	_, n, isPower := wholePower(e)
	return e.Kind() == expr.KindDiv || isPower && n < 0
}

// sides returns the factors of e that stand above and below the line, once each
// division by a fraction has been turned round.
func sides(e expr.Expr) (above, below []expr.Expr, negative bool) {
	e, negative = unsigned(e)
	add := func(part expr.Expr, n int) {
		top, bottom, minus := sides(part)
		if negative = negative != (minus && n%2 != 0); n < 0 {
			top, bottom, n = bottom, top, -n
		}
		for _, f := range top {
			above = append(above, power(f, n))
		}
		for _, f := range bottom {
			below = append(below, power(f, n))
		}
	}
	switch base, n, isPower := wholePower(e); {
	case e.Kind() == expr.KindDiv:
		add(e.Arg(0), 1)
		add(e.Arg(1), -1)
	case e.Kind() == expr.KindMul:
		for _, factor := range e.Args() {
			add(factor, 1)
		}
	case isPower && contains(e, isFraction):
		add(base, n)
	case !e.Equal(expr.Int(1)):
		above = []expr.Expr{e}
	}
	return above, below, negative
}

// isSumOfFractions reports whether e is one, with no other inside it.
func isSumOfFractions(e expr.Expr) bool {
	hasFraction := func(e expr.Expr) bool { return isSum(e) && contains(e, isFraction) }
	return hasFraction(e) && !slices.ContainsFunc(e.Args(), func(term expr.Expr) bool { return contains(term, hasFraction) })
}

// join adds up each innermost sum of fractions.
func (s simplifier) join() {
	from := s.w.Last()
	for stage, rule := range []Rule{FactorBelow, CommonBelow, ExpandAbove} {
		next := everywhere(from, func(e expr.Expr) (expr.Expr, bool) {
			if !isSumOfFractions(e) {
				return e, false
			}
			return s.joined(e)[stage], true
		})
		if unordered(next) != unordered(s.w.Last()) {
			s.w.Add(rule, next)
		}
	}
}

// joined returns a sum with its denominators factored, then over their least common
// multiple, and then with that numerator multiplied out.
func (s simplifier) joined(sum expr.Expr) [3]expr.Expr {
	type fraction struct {
		above    expr.Expr
		negative bool
		below    ring.Product
	}
	var fractions []fraction
	var factored []expr.Expr
	common := ring.Product{Content: big.NewRat(1, 1)}
	for _, term := range sum.Args() {
		above, below, negative := sides(term)
		f := fraction{product(above...), negative, s.Grouped(s.Read(expr.Mul(below...)))}
		if f.below.Content.Sign() < 0 {
			f.negative = !f.negative
			f.below.Content.Neg(f.below.Content)
		}
		if term = signed(f.above, f.negative); below != nil {
			term = signed(expr.Div(f.above, s.Product(f.below)), f.negative)
		}
		fractions, factored = append(fractions, f), append(factored, term)
		common.Content.Mul(common.Content, new(big.Rat).SetInt(new(big.Rat).Quo(f.below.Content, common.Content).Num()))
		for _, d := range f.below.Factors {
			common = common.Times(d.Poly, max(0, d.Power-common.Power(d.Poly)))
		}
	}
	if !slices.ContainsFunc(fractions, func(f fraction) bool { return len(f.below.Factors) > 0 && !ring.IsMonomial(f.below.Factors) }) {
		factored = sum.Args()
	}
	var terms []expr.Expr
	for _, f := range fractions {
		lacking := ring.Product{Content: new(big.Rat).Quo(common.Content, f.below.Content), Factors: common.Factors}
		for _, d := range f.below.Factors {
			lacking = lacking.Times(d.Poly, -d.Power)
		}
		term := product(f.above, s.Product(lacking))
		if isTerm(s.Product(lacking)) && isSum(f.above) {
			term = product(s.Product(lacking), f.above)
		} else if isTerm(term) && len(term.Variables()) > 0 {
			term = s.Polynomial(s.Read(term).Num())
		}
		if isSum(term) && !f.negative && len(terms) == 0 {
			terms = term.Args()
		} else {
			terms = append(terms, signed(term, f.negative))
		}
	}
	above, below := expr.Add(terms...), s.Product(common)
	return [3]expr.Expr{expr.Add(factored...), expr.Div(above, below), over(s.Termwise(s.Read(above)), below)}
}

// reduce brings a product of fractions, which holds no sum of them, to lowest terms.
func (s simplifier) reduce() {
	e, _ := unsigned(s.w.Last())
	above, below, negative := sides(s.w.Last())
	rule := OneFraction
	if e.Kind() == expr.KindDiv && contains(e.Arg(1), isFraction) {
		rule = Reciprocal
	}
	if below == nil {
		return
	}
	s.w.Add(rule, signed(expr.Div(product(above...), product(below...)), negative))
	num, den := s.Read(signed(expr.Mul(above...), negative)).Num(), s.Read(expr.Mul(below...)).Num()
	for num, den = s.cancel(num, den); s.goesOn(); num, den = s.cancel(num, den) {
		_, radical := s.Primitive(den)
		m, _, ok := s.Conjugate(radical)
		if !ok || num.IsZero() {
			return
		}
		by := s.Polynomial(m)
		s.w.Add(Conjugate, over(product(s.Polynomial(num), by), product(s.Polynomial(den), by)), by)
		num, den = s.Reduce(num.Mul(m).Frac()).Num(), s.Reduce(den.Mul(m).Frac()).Num()
		if den.Equal(multi.Int(1)) {
			s.w.Add(Distribute, s.Polynomial(num))
		} else {
			s.w.Add(Distribute, over(s.Polynomial(num), s.Polynomial(den)))
		}
	}
}

// cancel shows the factors that num and den share, and returns the two without them.
func (s simplifier) cancel(num, den multi.Poly) (multi.Poly, multi.Poly) {
	if num.IsZero() || s.Err() != nil {
		return num, den
	}
	above, below := s.Grouped(num.Frac()), s.Grouped(den.Frac())
	left := ring.Product{Content: new(big.Rat).Quo(above.Content, below.Content), Factors: above.Factors}
	shared := ring.Product{Content: new(big.Rat).Quo(above.Content, new(big.Rat).SetInt(left.Content.Num()))}
	shared.Content.Abs(shared.Content)
	for _, d := range below.Factors {
		shared, left = shared.Times(d.Poly, min(d.Power, above.Power(d.Poly))), left.Times(d.Poly, -d.Power)
	}
	common := s.Product(shared)
	if common.Equal(expr.Int(1)) {
		return num, den
	}
	if factored := over(s.Product(above), s.Product(below)); contains(factored, isSum) && unordered(factored) != unordered(s.w.Last()) {
		s.w.Add(FactorBoth, factored)
	}
	s.w.Add(Cancel, s.Joined(left), common)
	if below.Content.Sign() < 0 {
		shared.Content.Neg(shared.Content)
	}
	divisor := multi.Product(shared.Factors).Scale(shared.Content)
	num, _ = num.Quo(divisor)
	den, _ = den.Quo(divisor)
	return num, den
}
