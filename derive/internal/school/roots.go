package school

// A rational root p/q of a polynomial with whole coefficients has p dividing the
// last and q the first. If the polynomial is homogeneous in x and y, the same
// goes for a root x = (p/q)·y.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Nobody would search by hand past these.
const highestSearched, mostCandidates = 12, 120

// A RootSearch is the trial of candidates that ends at a root.
type RootSearch struct {
	Polynomial  expr.Expr
	Variable    string
	First, Last expr.Expr   // the sizes of those coefficients
	Candidates  []expr.Expr // each also with a minus sign
	Trials      []Trial     // of which the last is the root
	Divisor     expr.Expr
	Table       writeup.Horner
}

// A Trial is the value at a candidate.
type Trial struct{ At, Value expr.Expr }

func (f factorer) rationalRoot(p multi.Poly) (split, bool) {
	vars := f.Atoms(p)
	x, unit := vars[0], multi.Int(1)
	if len(vars) == 2 {
		unit = vars[1].Poly()
	}
	n := p.Degree(x)
	for _, part := range p.In(x) {
		if _, c := part.Coeff.Primitive(); !c.Equal(unit.Pow(n - part.Power)) {
			return split{}, false
		}
	}
	first, last := new(big.Rat).Abs(coefficient(p.Coeff(x, n))), new(big.Rat).Abs(coefficient(p.Coeff(x, 0)))
	if n < 3 || n > highestSearched || !f.HasOnlyLetters(p) {
		return split{}, false
	}
	search := &RootSearch{Polynomial: f.Polynomial(p), Variable: f.Polynomial(x.Poly()).Name(), First: expr.Num(first), Last: expr.Num(last)}
	all := candidates(first.Num(), last.Num())
	for _, c := range all {
		search.Candidates = append(search.Candidates, f.Polynomial(unit.Scale(c)))
	}
	for _, c := range all {
		for _, at := range []multi.Poly{unit.Scale(c), unit.Scale(c).Neg()} {
			value := p.Substitute(x, at)
			if search.Trials = append(search.Trials, Trial{f.Polynomial(at), f.Polynomial(value)}); value.IsZero() {
				return f.dividedOut(p, x, at, search), true
			}
		}
	}
	return split{}, false
}

func (f factorer) dividedOut(p multi.Poly, x multi.Var, root multi.Poly, search *RootSearch) split {
	divisor := x.Poly().Sub(root)
	table, quotient, _ := Ruffini(f.Ring, p.Frac(), x, root.Frac())
	search.Table, search.Divisor = table, f.Polynomial(divisor)
	c, whole := f.Primitive(divisor)
	s := splitInto(whole, quotient.Num().Scale(c))
	if c.IsInt() {
		s = s.by(RationalRoot)
	} else {
		s = s.via(RationalRoot, expr.Mul(search.Divisor, f.Polynomial(quotient.Num()))).by(MoveFactor, expr.Num(c.Inv(c)))
	}
	s.moves[0].Search = search
	return s
}

// candidates returns the positive ones, with the whole numbers first, or nil if
// there are too many.
func candidates(first, last *big.Int) (all []*big.Rat) {
	tops := divisors(last)
	for _, q := range divisors(first) {
		for _, p := range tops {
			if c := new(big.Rat).SetFrac(p, q); c.Denom().Cmp(q) == 0 {
				all = append(all, c)
			}
		}
	}
	if len(all) > mostCandidates {
		return nil
	}
	return all
}

// divisors returns those of n ≠ 0 in rising order, or nil if they are not known or too many.
func divisors(n *big.Int) []*big.Int {
	primes, complete := ring.Primes(n)
	all := []*big.Int{big.NewInt(1)}
	for _, p := range primes {
		if len(all)*(p.Power+1) > mostCandidates {
			return nil
		}
		for i := range len(all) * p.Power {
			all = append(all, new(big.Int).Mul(all[i], p.Value))
		}
	}
	if !complete {
		return nil
	}
	slices.SortFunc(all, (*big.Int).Cmp)
	return all
}
