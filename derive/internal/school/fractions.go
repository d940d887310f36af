package school

// Simplifying goes: radicals; sums of fractions, from the inside outwards; one
// fraction; cancelling; and then the radicals below the line.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Simplify adds the moves that lead from the formula that w has reached to result,
// its simplest form.
func (w *Working) Simplify(r *ring.Ring, result expr.Expr) {
	s := simplifier{r, w}
	if s.goesOn() {
		w.Add(SplitRadicand, everywhere(w.Last(), splitRadicand))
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
	case len(tree.Terms(result)) > 1 || !contains(result, isSum):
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

// splitRadicand writes √72 as √(36·2).
func splitRadicand(e expr.Expr) (expr.Expr, bool) {
	n, isNumber := e.Arg(0).Rat()
	if e.Kind() != expr.KindRoot || !isNumber || !n.IsInt() || n.Sign() <= 0 {
		return e, false
	}
	perfect := big.NewInt(1)
	primes, _ := ring.Primes(n.Num())
	for _, p := range primes {
		perfect.Mul(perfect, new(big.Int).Exp(p.Value, big.NewInt(int64(p.Power-p.Power%e.Index())), nil))
	}
	first := new(big.Rat).SetInt(perfect)
	return expr.Root(expr.Mul(expr.Num(first), expr.Num(new(big.Rat).Quo(n, first))), e.Index()), perfect.BitLen() > 1 && first.Cmp(n) != 0
}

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
	s.workOut(above, below, negative)
	num, den := s.Read(signed(expr.Mul(above...), negative)).Num(), s.Read(expr.Mul(below...)).Num()
	for num, den = s.cancel(num, den); s.goesOn(); num, den = s.cancel(num, den) {
		_, radical := s.Primitive(den)
		m, _, ok := s.Conjugate(radical)
		if !ok || num.IsZero() {
			return
		}
		by := s.Polynomial(m)
		s.w.Add(Conjugate, over(product(s.Polynomial(num), by), product(s.Polynomial(den), by)), by)
		opened := func(p multi.Poly) expr.Expr { e, _ := s.multipliedOut(product(s.Polynomial(p), by)); return e }
		s.w.Add(Distribute, over(opened(num), opened(den)))
		num, den = s.Reduce(num.Mul(m).Frac()).Num(), s.Reduce(den.Mul(m).Frac()).Num()
		if den.Equal(multi.Int(1)) {
			s.w.Add(Collect, s.Polynomial(num))
		} else {
			s.w.Add(Collect, over(s.Polynomial(num), s.Polynomial(den)))
		}
	}
}

// workOut multiplies out those factors of a fraction that are sums with brackets in
// them, and a side that is a single term.
func (s simplifier) workOut(above, below []expr.Expr, negative bool) {
	for stage, rule := range []Rule{Distribute, Collect, WorkOut} {
		side := func(factors []expr.Expr) expr.Expr {
			e := product(factors...)
			if worked, _ := (expander{s.Ring}).workOut(e); isTerm(e) && rule == WorkOut {
				return worked
			}
			factors = slices.Clone(factors)
			for i, f := range factors {
				if isSum(f) && !isFlat(f) {
					opened, collected := s.multipliedOut(f)
					factors[i] = []expr.Expr{opened, collected, collected}[stage]
				}
			}
			return product(factors...)
		}
		s.w.Add(rule, signed(expr.Div(side(above), side(below)), negative))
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
