package search

// Roots of the variables as new variables clear radicals such as √(ab). They also let an
// assumption such as abc = 1 make a claim homogeneous, whatever the degrees of its terms.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const maxRootOfVariable = 6

// A monomial is a rational power of each of some variables.
type monomial map[string]*big.Rat

// monomialOf reads a product of powers and roots of variables.
func monomialOf(e expr.Expr) (monomial, bool) {
	m := monomial{}
	for _, f := range factorsOf(e, big.NewRat(1, 1)) {
		if f.base.Equal(expr.Int(1)) {
			continue
		} else if f.base.Kind() != expr.KindVariable {
			return nil, false
		}
		if m[f.base.Name()] == nil {
			m[f.base.Name()] = new(big.Rat)
		}
		m[f.base.Name()].Add(m[f.base.Name()], f.exponent)
	}
	return m, true
}

// byRoots puts xᵏ for each variable that is not negative.
func (a *algebra) byRoots() (kernel.Fact, error) {
	c, k := a.g.Claim(), a.rootIndex()
	if a.attempt.rooted || k <= 1 || k > maxRootOfVariable {
		return kernel.Fact{}, errIdle
	}
	roots, values, general := map[string]expr.Expr{}, map[string]expr.Expr{}, kernel.Claim{Integers: c.Integers}
	names := unusedNames(c, len(a.atoms), "x", "y", "z", "w", "p", "q")
	for v, atom := range slices.Backward(a.atoms) {
		if signs := a.quickly(multi.Var(v).Poly()).Signs(); atom.Kind == kernel.Real && signs&expr.Less == 0 {
			name := names[len(roots)]
			roots[atom.Expr.Name()], values[name] = expr.Var(name), expr.Root(atom.Expr, int(k))
			general.Assume = append(general.Assume, expr.Relation{Left: expr.Var(name), Op: signs})
		}
	}
	if len(roots) == 0 {
		return kernel.Fact{}, errIdle
	}
	general.Relation = c.Relation.Map(func(e expr.Expr) expr.Expr { return inRoots(e, roots, k) })
	for _, r := range c.Assume {
		if m, ok := monomialOf(r.Left); ok && len(m) > 1 && r.Right.Equal(expr.Int(1)) && r.Op != expr.AnySign {
			if root := inRoots(expr.Root(r.Left, int(k)), roots, k); !tree.Has(root, tree.IsRadical) {
				general.Assume = append(general.Assume, expr.Relation{Left: root, Op: r.Op, Right: r.Right})
				continue
			}
		}
		general.Assume = append(general.Assume, r.Map(func(e expr.Expr) expr.Expr { return inRoots(e, roots, k) }))
	}
	later := a.searcher
	later.attempt.rooted = true
	known, err := later.prove(general)
	if err != nil {
		return kernel.Fact{}, errIdle
	}
	return attempted(a.restate(a.g, general, values, a.with(known)))
}

// rootIndex returns the k that would clear the radicals of monomials. If the claim has none, it is
// the degree of a product that is assumed to be 1, unless that makes the claim homogeneous as it is.
func (a *algebra) rootIndex() int64 {
	c, k := a.g.Claim(), big.NewInt(1)
	for _, r := range append(c.Assume, c.Relation) {
		for part := range r.Difference().All() {
			if m, ok := monomialOf(part); ok && tree.IsRadical(part) {
				for _, exponent := range m {
					k = lcm(k, exponent.Denom())
				}
			}
		}
	}
	if k.BitLen() > 1 {
		return k.Int64()
	}
	if radicals, _ := a.g.Support(a.g.Difference().Num()); radicals != nil {
		return 1
	}
	for _, l := range a.g.Given() {
		terms := l.Poly().Terms()
		if l.Signs() != expr.Equal || len(terms) != 2 || !terms[1].IsConst() {
			continue
		}
		d, all := terms[0].TotalDegree(), a.g.Difference().Num().Terms()
		if slices.ContainsFunc(all, func(term multi.Poly) bool { return (term.TotalDegree()-all[0].TotalDegree())%d != 0 }) {
			return int64(d)
		}
	}
	return 1
}

// inRoots writes e in the k-th roots of some of its variables.
func inRoots(e expr.Expr, roots map[string]expr.Expr, k int64) expr.Expr {
	m, ok := monomialOf(e)
	var over, under []expr.Expr
	for _, name := range e.Variables() {
		root, replaced := roots[name]
		if ok = ok && replaced; !ok {
			break
		}
		power := new(big.Rat).Mul(m[name], big.NewRat(k, 1))
		if ok = power.IsInt(); power.Sign() > 0 {
			over = append(over, raised(root, power))
		} else if power.Sign() < 0 {
			under = append(under, raised(root, power.Neg(power)))
		}
	}
	if !ok {
		if e = e.Map(func(part expr.Expr) expr.Expr { return inRoots(part, roots, k) }); e.Kind() == expr.KindMul {
			return flatTerm(big.NewRat(1, 1), e.Args())
		}
		return e
	}
	return quotient(over, under)
}
