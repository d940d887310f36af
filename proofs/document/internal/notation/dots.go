package notation

import (
	"errors"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// A sum with dots is read by finding a rule for its terms: a formula in an index
// that gives the terms before the dots at consecutive values, and later the one
// after them. The rule is either that last term, as in 2 + 4 + ⋯ + 2n, or the
// first two with their numerals carried on, as in 1·2 + 2·3 + ⋯ + 99·100.

// dots is the variable that stands for an ellipsis until it is read.
const dots = "…"

var errDots = errors.New("the terms around the dots show no rule")

// A rule gives the terms of a sum as an index runs from one value to another.
type rule struct {
	term     expr.Expr
	from     int64
	to       expr.Expr
	minShown int // terms before the dots that it takes to trust it
}

// withoutDots replaces each run of terms or factors around an ellipsis by a sum or a product.
func (p parser) withoutDots(e expr.Expr) (expr.Expr, error) {
	var err error
	e = e.Map(func(part expr.Expr) expr.Expr {
		if err == nil && part.Kind() != expr.KindVariable && part.Has(dots) {
			part, err = p.withoutDots(part)
		}
		return part
	})
	parts := e.Args()
	gap := slices.IndexFunc(parts, expr.Var(dots).Equal)
	if err != nil || gap < 0 && e.Kind() != expr.KindVariable {
		return e, err
	}
	join, over := expr.Add, expr.Sum
	if e.Kind() == expr.KindMul {
		join, over = expr.Mul, expr.Product
	} else if e.Kind() != expr.KindAdd {
		return e, errDots
	}
	if gap == 0 || gap == len(parts)-1 || gap > 50 || slices.ContainsFunc(parts[gap+1:], expr.Var(dots).Equal) {
		return e, errDots
	}
	index, shown, last := freshIndex(e), parts[:gap], parts[gap+1]
	rules := slices.Concat(rulesFromLast(last, index), rulesFromFirst(shown, last, index))
	rules = slices.DeleteFunc(rules, func(r rule) bool { return !r.gives(shown, last, index) })
	if len(rules) == 0 || len(shown) < rules[0].minShown {
		return e, errDots
	} else if len(shown) < rules[len(rules)-1].minShown {
		p.notes.Doubt = "the terms around the dots may follow another rule"
	}
	r := rules[0]
	return join(append([]expr.Expr{over(index, expr.Int(r.from), r.to, r.term)}, parts[gap+2:]...)...), nil
}

func freshIndex(e expr.Expr) string {
	for _, name := range []string{"k", "j", "m", "r"} {
		if !e.Has(name) {
			return name
		}
	}
	return "k_0"
}

// gives reports whether a rule starts with the terms shown, and ends with the last.
func (r rule) gives(shown []expr.Expr, last expr.Expr, index string) bool {
	isAt := func(k, term expr.Expr) bool {
		return probe.Try(expr.Relation{Left: r.term.Substitute(map[string]expr.Expr{index: k}), Op: expr.Equal, Right: term}).Holds()
	}
	for i, term := range shown {
		if !isAt(expr.Int(r.from+int64(i)), term) {
			return false
		}
	}
	return isAt(r.to, last)
}

// rulesFromLast returns the last term as a rule, with each of its letters as the index.
func rulesFromLast(last expr.Expr, index string) (rules []rule) {
	for _, name := range last.Variables() {
		term := last.Substitute(map[string]expr.Expr{name: expr.Var(index)})
		for _, from := range []int64{1, 0, 2, 3} {
			minShown := 2
			if last.Kind() == expr.KindVariable {
				minShown = 1
			}
			rules = append(rules, rule{term, from, expr.Var(name), minShown})
		}
	}
	return rules
}

// rulesFromFirst returns the rules that carry on the numerals in which the first two terms differ.
func rulesFromFirst(shown []expr.Expr, last expr.Expr, index string) (rules []rule) {
	if len(shown) < 2 {
		return nil
	}
	for more, geometric := range []bool{false, true} { // it takes a third term to show a ratio
		p := progression{index: expr.Var(index), geometric: geometric}
		if term, ok := p.through(shown[0], shown[1], last); ok && p.end != nil {
			rules = append(rules, rule{term, p.start, *p.end, 2 + more})
		}
	}
	return rules
}

// A progression is being fitted to the first, the second and the last term.
type progression struct {
	index     expr.Expr
	geometric bool
	start     int64      // the index of the first term, and
	end       *expr.Expr // of the last, once a numeral has shown them
}

func (p *progression) through(first, second, last expr.Expr) (expr.Expr, bool) {
	if first.Equal(second) {
		return first, true
	}
	if first.Kind() == expr.KindNumber && second.Kind() == expr.KindNumber {
		a, _ := first.Rat()
		b, _ := second.Rat()
		return p.numerals(a, b, last)
	}
	ok, i := first.Kind() == second.Kind() && first.Kind() == last.Kind() && first.Kind() != expr.KindSymbol &&
		len(first.Args()) > 0 && len(first.Args()) == len(second.Args()) && len(first.Args()) == len(last.Args()), -1
	if !ok {
		return first, false
	}
	term := first.Map(func(part expr.Expr) expr.Expr {
		i++
		part, fits := p.through(part, second.Arg(i), last.Arg(i))
		ok = ok && fits
		return part
	})
	return term, ok
}

// numerals returns the formula that is a at the first index and b at the next.
func (p *progression) numerals(a, b *big.Rat, last expr.Expr) (expr.Expr, bool) {
	step, one := new(big.Rat).Sub(b, a), big.NewRat(1, 1)
	z, isNumber := last.Rat()
	if p.geometric {
		if a.Sign() == 0 || !isNumber {
			return last, false
		}
		ratio := new(big.Rat).Quo(b, a)
		steps, ok := logarithm([]*big.Rat{new(big.Rat).Quo(z, a), ratio})
		if !ok || !steps.IsInt() || steps.Sign() <= 0 {
			return last, false
		}
		p.end = new(expr.Num(steps))
		return expr.Term(a, expr.Pow(expr.Num(ratio), p.index)), true
	}
	switch steps := new(big.Rat); {
	case p.end != nil:
	case step.Cmp(one) == 0 && a.IsInt() && a.Num().IsInt64() && (!isNumber || z.IsInt() && z.Cmp(a) > 0):
		p.start, p.end = a.Num().Int64(), &last
	case isNumber && step.Sign() != 0 && steps.Sub(z, a).Quo(steps, step).IsInt() && steps.Sign() > 0:
		p.end = new(expr.Num(steps))
	default:
		return last, false
	}
	offset := new(big.Rat).Sub(a, new(big.Rat).Mul(step, big.NewRat(p.start, 1)))
	if offset.Sign() == 0 {
		return expr.Term(step, p.index), true
	}
	return expr.Add(expr.Term(step, p.index), expr.Num(offset)), true
}
