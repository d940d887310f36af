package school

// Factoring keeps a list of factors, and splits the first that fits a pattern. A
// bracket that was typed counts as a letter for as long as that leads anywhere, so
// (x + 1)² − 9 is a difference of squares, and is not multiplied out first.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A split is what a pattern makes of a polynomial: the moves on it alone, of which
// the last has no formula yet, and the product that they end in.
type split struct {
	moves []Move
	ring.Product
}

func splitInto(factors ...multi.Poly) split {
	s := split{Product: ring.Product{Content: big.NewRat(1, 1)}}
	for _, f := range factors {
		s.Product = s.Times(f, 1)
	}
	return s
}

// via adds a move that leads toward the product.
func (s split) via(rule Rule, to expr.Expr, parts ...expr.Expr) split {
	s.moves = append(s.moves, Move{Rule: rule, To: to, Parts: parts})
	return s
}

// by adds the last move.
func (s split) by(rule Rule, parts ...expr.Expr) split { return s.via(rule, expr.Expr{}, parts...) }

// A pattern splits a polynomial that has no common factor, or reports false.
type pattern func(factorer, multi.Poly) (split, bool)

// patterns are in the order in which they are looked for. The first few are plain
// enough to be seen in a group of terms.
func patterns() (plain, all []pattern) {
	plain = []pattern{factorer.squares, factorer.oddPowers, factorer.perfectPower, factorer.trinomial}
	return plain, append(slices.Clip(plain),
		factorer.completeSquare, factorer.squareOfThree, factorer.threeCubes, grouping(nil), factorer.rationalRoot, grouping(plain), factorer.inOneLetter)
}

type factorer struct {
	*ring.Ring
	w       *Working
	content *big.Rat
	parts   []part
}

type part struct {
	multi.Factor
	form expr.Expr // as it stands on the page
	done bool
}

// Limits on what is looked at.
const mostTerms, mostSplits = 60, 40

// Factor adds the moves that factor the polynomial that w has reached, as far as
// school methods go, and returns that product. It leaves alone any factor for which
// keep, unless nil, is true.
func (w *Working) Factor(r *ring.Ring, keep func(multi.Poly) bool) ring.Product {
	f := &factorer{Ring: r, w: w, content: big.NewRat(1, 1)}
	f.take(w.Last(), 1)
	for range mostSplits {
		i := slices.IndexFunc(f.parts, func(p part) bool { return !p.done })
		if i < 0 || r.Err() != nil {
			break
		}
		p := f.parts[i].Poly
		if s, ok := f.find(p); ok && (keep == nil || !keep(p)) {
			f.apply(i, s)
		} else if !r.HasOnlyLetters(p) {
			f.multiplyOut(i)
		} else {
			f.parts[i].done = true
		}
	}
	result := ring.Product{Content: f.content}
	for _, p := range f.parts {
		c, base := r.Primitive(f.opened(p.Poly))
		if scale(result.Content, c, p.Power); !base.IsConst() {
			result = result.Times(base, p.Power)
		}
	}
	return result
}

// scale multiplies c by k^n.
func scale(c, k *big.Rat, n int) {
	if power, ok := multi.Const(k).Pow(n).Rat(); ok {
		c.Mul(c, power)
	}
}

// take lists the factors that e^power was typed in.
func (f *factorer) take(e expr.Expr, power int) {
	value, isNumber := e.Rat()
	below, overNumber := e.Arg(1).Rat()
	base, n, isPower := naturalPower(e)
	switch {
	case isNumber:
		scale(f.content, value, power)
	case e.Kind() == expr.KindNamed:
		f.take(e.Arg(0), power)
	case e.Kind() == expr.KindNeg:
		scale(f.content, big.NewRat(-1, 1), power)
		f.take(e.Arg(0), power)
	case e.Kind() == expr.KindMul:
		for _, factor := range e.Args() {
			f.take(factor, power)
		}
	case e.Kind() == expr.KindDiv && overNumber:
		scale(f.content, below.Inv(below), power)
		f.take(e.Arg(0), power)
	case isPower && n > 0 && n*power < 1<<30:
		f.take(base, n*power)
	default:
		f.parts = append(f.parts, part{Factor: multi.Factor{Poly: f.withBrackets(e), Power: power}, form: e})
	}
}

// withBrackets reads a sum, with each sum inside it as an atom.
func (f *factorer) withBrackets(e expr.Expr) multi.Poly {
	var inner func(e expr.Expr) multi.Poly
	inner = func(e expr.Expr) multi.Poly {
		base, n, isPower := naturalPower(e)
		switch {
		case e.Kind() == expr.KindNeg:
			return inner(e.Arg(0)).Neg()
		case isPower:
			return inner(base).Pow(n)
		case e.Kind() == expr.KindMul:
			p := multi.Int(1)
			for _, factor := range e.Args() {
				p = p.Mul(inner(factor))
			}
			return p
		}
		p := f.Lowest(f.Read(e)).Num()
		if p.Len() < 2 {
			return p
		}
		c, p := f.Primitive(p)
		return f.Whole(f.Polynomial(p)).Scale(c)
	}
	var terms []multi.Poly
	for _, term := range tree.Terms(e) {
		terms = append(terms, inner(term))
	}
	if p := multi.Sum(terms...); p.Len() == len(terms) {
		return p
	}
	return f.Whole(e) // like terms have to be collected first
}

// opened returns p with its brackets multiplied out.
func (f factorer) opened(p multi.Poly) multi.Poly {
	if f.HasOnlyLetters(p) {
		return p
	}
	return f.Lowest(f.Read(f.Polynomial(p))).Num()
}

func (f factorer) find(p multi.Poly) (split, bool) {
	if p.Len() < 2 || p.Len() > mostTerms {
		return split{}, false
	}
	_, all := patterns()
	s, ok := f.first(p, all)
	if onlyNumber := ok && len(s.Factors) == 1 && s.Factors[0].Power == 1; onlyNumber && !f.HasOnlyLetters(p) {
		// A number is taken out of brackets only if that leads on.
		if s, ok := f.squares(p); ok {
			return s, true
		}
		ok = f.fits(s.Factors[0].Poly)
	}
	return s, ok
}

func (f factorer) fits(p multi.Poly) bool {
	_, ok := f.find(p)
	return ok
}

func (f factorer) first(p multi.Poly, patterns []pattern) (split, bool) {
	if s, ok := f.commonFactor(p); ok {
		return s, true
	}
	for _, match := range patterns {
		if s, ok := match(f, p); ok {
			return s, true
		}
	}
	return split{}, false
}

// whole writes the product as it now stands, with single letters in front.
func (f *factorer) whole() expr.Expr {
	letters := ring.Product{Content: big.NewRat(1, 1)}
	var sums []expr.Expr
	for _, p := range f.parts {
		if p.form.Kind() == expr.KindVariable {
			letters = letters.Times(p.Poly, p.Power)
		} else if p.Power == 1 {
			sums = append(sums, factorsOf(p.form)...)
		} else {
			sums = append(sums, ring.Raised(p.form, p.Power))
		}
	}
	if letters.Factors != nil {
		sums = append(factorsOf(f.Product(letters)), sums...)
	}
	return expr.Term(f.content, sums...)
}

// apply shows the moves of a split of part i, and puts its factors in that place.
func (f *factorer) apply(i int, s split) {
	for k, m := range s.moves {
		if f.parts[i].form = m.To; k == len(s.moves)-1 {
			power := f.parts[i].Power
			var parts []part
			for _, factor := range s.Factors {
				parts = append(parts, part{Factor: multi.Factor{Poly: factor.Poly, Power: factor.Power * power}, form: f.Polynomial(factor.Poly)})
			}
			scale(f.content, s.Content, power)
			f.parts = slices.Replace(f.parts, i, i+1, parts...)
		}
		m.To = f.whole()
		f.w.add(m)
	}
}

// multiplyOut opens the brackets of part i, and of each later one that fits no pattern.
func (f *factorer) multiplyOut(i int) {
	last := Collect
	if inner := (Working{From: f.parts[i].form}); len(f.parts) == 1 {
		inner.Expand(f.Ring)
		for _, m := range inner.Moves {
			f.parts[i].form = m.To
			f.w.Add(m.Rule, f.whole())
		}
		last = inner.Ending()
	} else if contains(inner.From, func(e expr.Expr) bool { return !isSum(e) && contains(e, isSum) }) {
		last = Distribute
	}
	for k := range f.parts[i:] {
		p := &f.parts[i+k]
		if !f.HasOnlyLetters(p.Poly) && (k == 0 || !f.fits(p.Poly)) {
			p.Poly = f.opened(p.Poly)
			p.form = f.Polynomial(p.Poly)
		}
	}
	f.w.End(last, f.whole())
}
