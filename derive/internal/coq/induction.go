package coq

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// An induction shows that, at each value of n, its limits imply its relation.
type induction struct {
	n        string
	limits   []hypothesis
	relation hypothesis
}

func (p induction) at(value expr.Expr) (limits []hypothesis, relation hypothesis) {
	values := map[string]expr.Expr{p.n: value}
	for _, limit := range p.limits {
		limits = append(limits, limit.substitute(values))
	}
	return limits, p.relation.substitute(values)
}

func (p induction) String() string {
	return lambda(p.n, implication(p.limits, p.relation.String()))
}

func (s scope) byInduction(f kernel.Fact) string {
	premises := f.Premises()
	count, _ := natural(f.Trace().Operands[0])
	step := last(premises, 1)
	side := supposed(step)
	n, start, direction := side.Left, side.Right, int64(1)
	if side.Op == expr.LessEqual {
		direction = -1
	}
	// The step has the limits at the value that it leads to.
	p := induction{n: n.Name(), relation: holds(f.Relation())}
	for _, a := range step.Claim().Assume[1+count:] {
		if a.Difference().Has(p.n) {
			p.limits = append(p.limits, holds(a).substitute(map[string]expr.Expr{p.n: expr.Sub(n, expr.Int(direction*int64(count)))}))
		}
	}
	defined, firsts := premises[:len(premises)-count-2], premises[len(premises)-count-1:len(premises)-1]
	s = s.from(defined, p.n).from(premises[len(defined) : len(defined)+1])

	// The kernel writes n + i as a polynomial, and the prelude adds 1 at a time.
	carried := func(from, to expr.Expr, proof string) string {
		return call("carried", p.String(), "(a := "+operand(from)+")", operand(to), proof, "ltac:(ring)")
	}
	row := "Logic.I"
	for i, first := range slices.Backward(firsts) {
		value := s.shifted(f.Claim(), start, direction*int64(i))
		limits, _ := p.at(value)
		proof := s.supposing(limits, func(s scope) string {
			if becomesNumeral(p.relation, map[string]expr.Expr{p.n: value}) {
				return upToNumerals(s.use(first, nil))
			}
			return s.use(first, nil)
		})
		row = call("conj", carried(value, stepped(start, direction, i), proof), row)
	}

	inner, k := s.withIndex(p.n)
	renamed := map[string]expr.Expr{p.n: k}
	ahead := func(i int) expr.Expr { return s.shifted(f.Claim(), n, direction*int64(i)).Substitute(renamed) }
	onward := inner.supposing([]hypothesis{isInteger(k), holds(side.Substitute(renamed))}, func(s scope) string {
		names := make([]string, count)
		for i := range names {
			names[i] = s.name("h")
		}
		limits, _ := p.at(ahead(count))
		proof := s.supposing(limits, func(limited scope) string {
			s := limited
			for i, name := range names {
				limits, relation := p.at(ahead(i))
				s = s.with(relation, func() string {
					return call(carried(stepped(k, direction, i), ahead(i), name), limited.needs(limits...)...)
				})
			}
			return s.use(step, renamed)
		})
		return abstraction(names, carried(ahead(count), stepped(k, direction, count), proof))
	})
	arguments := []string{
		p.String(), fmt.Sprint(direction > 0), fmt.Sprint(count - 1), operand(start), s.need(isInteger(start)),
		"\n    " + row, "\n    " + lambda(k.Name(), onward), "\n    " + operand(n), s.need(isInteger(n)), s.need(holds(side)),
	}
	return call("by_induction", append(arguments, s.needs(p.limits...)...)...)
}

// stepped returns origin + direction + … + direction.
func stepped(origin expr.Expr, direction int64, steps int) expr.Expr {
	for range steps {
		origin = expr.Add(origin, expr.Int(direction))
	}
	return origin
}

// shifted returns origin + by as the kernel writes it, for a polynomial in the variables of c.
func (s scope) shifted(c kernel.Claim, origin expr.Expr, by int64) expr.Expr {
	g := s.polynomialGoal(c, origin)
	return g.Expr(g.Difference().Num().Add(multi.Int(by)))
}

// polynomialGoal opens a goal whose difference is e, with the variables of c in their order.
func (s scope) polynomialGoal(c kernel.Claim, e expr.Expr) *kernel.Goal {
	var named []expr.Relation
	for _, name := range c.Variables() {
		named = append(named, expr.Relation{Left: expr.Var(name), Op: expr.AnySign})
	}
	return must(kernel.Open(s.ctx, kernel.Claim{Relation: expr.Relation{Left: e, Op: expr.Equal}, Assume: named}))
}
