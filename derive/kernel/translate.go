package kernel

// A translator turns formulas into fractions of polynomials in atoms. Every
// formula it is given is defined on the goal's domain, so as it goes it notes
// what that implies: a divisor is not 0, an even root's radicand is not
// negative. It uses only what it has noted before, so nothing is circular.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxWrittenOut = 5000    // a sum or a product with more terms stays an atom
	maxSummands   = 100_000 // written out in one goal
	maxAtoms      = 2000
	maxRootIndex  = 1000
)

type translator struct {
	*Goal
	err      error                 // the first; later results mean nothing
	values   map[string]multi.Frac // of the variables met so far
	vars     map[string]multi.Var  // of all the claim's variables
	keys     map[string]multi.Var  // of radicals and powers, by their normal form
	nonzero  []multi.Poly          // each as Split gives it, or negated
	index    string                // for sums and products: no variable of the claim
	summands int
	record   *trace.Opening

	hasFactorials bool // whose fractions grow fast unless they are cancelled
}

func newTranslator(g *Goal) *translator {
	t := &translator{Goal: g, values: map[string]multi.Frac{}, vars: map[string]multi.Var{}, keys: map[string]multi.Var{}, record: trace.In(g.ctx)}
	names := g.claim.Variables()
	for _, name := range slices.Backward(names) { // so that x leads y
		t.vars[name] = multi.Var(len(g.atoms))
		g.atoms = append(g.atoms, Atom{Expr: expr.Var(name)})
		if slices.Contains(g.claim.Integers, name) {
			g.atoms[t.vars[name]].Kind = Integer
		}
	}
	t.index = fresh("k", names)
	return t
}

func fresh(name string, taken []string) string {
	for slices.Contains(taken, name) {
		name += "'"
	}
	return name
}

func (t *translator) fail(err error) {
	if t.err == nil {
		t.err = err
	}
}

// bind lets an assumption x = v stand for x from here on, unless x has been met.
func (t *translator) bind(a expr.Relation) {
	x := a.Left.Name()
	if a.Op != expr.Equal || a.Left.Kind() != expr.KindVariable {
		return
	}
	v := t.frac(a.Right)
	if _, met := t.values[x]; !met && (t.atoms[t.vars[x]].Kind == Real || t.isInteger(v)) {
		t.values[x] = v
	}
}

// assume notes that f compares with 0 by op.
func (t *translator) assume(f multi.Frac, op expr.Op) {
	if op == expr.AnySign {
		return
	}
	p := t.witness(f, op)
	t.fail(p.Err())
	t.note(f, p, op)
	if op&expr.Equal != 0 {
		return
	}
	c, factors := f.Num().Split()
	for _, factor := range factors {
		if len(factors) == 1 && (op == expr.Less && c.Sign() > 0 || op == expr.Greater && c.Sign() < 0) {
			factor.Poly = factor.Poly.Neg() // a positive base keeps the sign of its powers known
		}
		if _, known := t.orient(factor.Poly); !known {
			t.nonzero = append(t.nonzero, factor.Poly)
		}
	}
}

// note adds the given lemma on p, which has the signs of f that op tells apart.
func (t *translator) note(f multi.Frac, p multi.Poly, op expr.Op) {
	t.record.Note(f, op)
	t.given = append(t.given, t.lemma(p, op, trace.Inference{Rule: trace.Given, N: len(t.given)}))
}

// undefined notes that a formula has no value, so the domain is empty.
func (t *translator) undefined() multi.Frac {
	t.note(multi.Frac{}, multi.Poly{}, 0)
	return multi.Frac{}
}

func (t *translator) frac(e expr.Expr) multi.Frac {
	if t.err != nil {
		return multi.Frac{}
	}
	t.record.Begin(e)
	f := t.tidy(t.node(e))
	t.record.End(f)
	if err := f.Num().Err(); err != nil {
		t.fail(e.Errorf(expr.ErrLimit, "%v", err))
	}
	return f
}

func (t *translator) tidy(f multi.Frac) multi.Frac {
	t.fail(t.ctx.Err())
	if f = f.WithNum(t.Reduce(f.Num())); t.hasFactorials {
		return cancelled(f)
	}
	return f
}

func (t *translator) node(e expr.Expr) multi.Frac {
	switch e.Kind() {
	case expr.KindNumber:
		r, _ := e.Rat()
		return multi.Const(r).Frac()
	case expr.KindVariable:
		if _, met := t.values[e.Name()]; !met {
			t.values[e.Name()] = t.vars[e.Name()].Poly().Frac()
		}
		return t.values[e.Name()]
	case expr.KindNamed:
		return t.frac(e.Arg(0))
	case expr.KindNeg:
		return t.frac(e.Arg(0)).Neg()
	case expr.KindAdd:
		return t.fold(e.Args(), multi.Frac.Add)
	case expr.KindMul:
		return t.fold(e.Args(), multi.Frac.Mul)
	case expr.KindDiv:
		return t.frac(e.Arg(0)).Mul(t.inverse(t.frac(e.Arg(1))))
	case expr.KindPow:
		return t.power(e, t.frac(e.Arg(0)), t.frac(e.Arg(1)))
	case expr.KindRoot:
		return t.root(t.frac(e.Arg(0)), big.NewInt(int64(e.Index())))
	case expr.KindAbs:
		return t.abs(t.frac(e.Arg(0)))
	case expr.KindSum:
		return t.overRange(e, Series)
	case expr.KindProduct:
		return t.overRange(e, Product)
	case expr.KindFactorial, expr.KindBinomial:
		return t.counting(e)
	}
	t.fail(e.Errorf(expr.ErrUnsupported, "%s is only notation, and cannot be checked", e))
	return multi.Frac{}
}

// fold combines formulas by halves.
func (t *translator) fold(es []expr.Expr, combine func(f, g multi.Frac) multi.Frac) multi.Frac {
	if len(es) == 1 {
		return t.frac(es[0])
	}
	f, g := t.fold(es[:len(es)/2], combine), t.fold(es[len(es)/2:], combine)
	if t.err != nil {
		return f
	}
	return t.tidy(combine(f, g))
}

// pow returns f^n, where 0^0 is 1.
func (t *translator) pow(f multi.Frac, n *big.Int) multi.Frac {
	if n.Sign() < 0 {
		t.assume(f, expr.NotEqual)
	}
	k := int(n.Int64())
	if n.BitLen() > 30 { // past every limit, unless f is 0, 1 or −1
		k = n.Sign() * (1<<30 + int(n.Bit(0)))
	}
	f, ok := f.Pow(k)
	if !ok {
		return t.undefined()
	}
	return t.tidy(f)
}

func (t *translator) inverse(f multi.Frac) multi.Frac { return t.pow(f, big.NewInt(-1)) }

// overRange writes a short sum or product out, and makes an atom of any other.
func (t *translator) overRange(e expr.Expr, kind AtomKind) multi.Frac {
	empty, combine, build := expr.Int(0), multi.Frac.Add, expr.Sum
	if kind == Product {
		empty, combine, build = expr.Int(1), multi.Frac.Mul, expr.Product
	}
	from, to := t.frac(e.Arg(0)), t.frac(e.Arg(1))
	if span, ok := constant(to.Sub(from)); ok && span.Cmp(big.NewRat(maxWrittenOut, 1)) < 0 {
		first := e.Arg(0)
		if r, ok := constant(from); !span.IsInt() || ok && !r.IsInt() {
			return t.undefined()
		} else if ok {
			first = expr.Num(r)
		}
		terms := []expr.Expr{empty}
		for j := int64(0); span.Sign() >= 0 && j <= span.Num().Int64(); j++ {
			terms = append(terms, e.Arg(2).Substitute(map[string]expr.Expr{e.Name(): expr.Add(first, expr.Int(j))}))
		}
		if t.summands += len(terms); t.summands > maxSummands {
			t.fail(e.Errorf(expr.ErrLimit, "the sums or products are past the limit of %d terms", maxSummands))
		}
		return t.fold(terms, combine)
	}
	if len(e.Variables()) == 0 {
		value, err := exact.Eval(t.ctx, e, nil)
		if r, ok := value.Rat(); ok && err == nil {
			return multi.Const(r).Frac()
		}
	}
	bounds := polynomials(from, to)
	if kind == Product && bounds != nil && t.isNegative(bounds[1].Sub(bounds[0])) {
		return t.frac(empty)
	}
	e = build(t.index, e.Arg(0), e.Arg(1), e.Arg(2).Substitute(map[string]expr.Expr{e.Name(): expr.Var(t.index)})).Unfold()
	if bounds != nil && t.least(bounds[1].Sub(bounds[0])) >= 0 {
		t.assumeCounts(e.Arg(2).Substitute(map[string]expr.Expr{t.index: e.Arg(0)})) // the first term
	}
	same := func(a Atom) bool {
		sameBounds := bounds != nil && slices.EqualFunc(a.Args, bounds, multi.Poly.Equal)
		return a.Kind == kind && (a.Expr.Equal(e) || sameBounds && a.Expr.Arg(2).Equal(e.Arg(2)))
	}
	if i := slices.IndexFunc(t.atoms, same); i >= 0 {
		return multi.Var(i).Poly().Frac()
	}
	t.atoms = append(t.atoms, Atom{Kind: kind, Expr: e, Args: bounds})
	return multi.Var(len(t.atoms) - 1).Poly().Frac()
}

// atom returns the atom that has this key, adding a if there is none yet.
func (t *translator) atom(key string, a Atom, sign expr.Op) multi.Frac {
	v, ok := t.keys[key]
	if !ok {
		t.fail(a.Radicand.Err())
		t.fail(a.Base.Err())
		t.fail(a.Exponent.Err())
		if len(t.atoms) > maxAtoms {
			t.fail(a.Expr.Errorf(expr.ErrLimit, "the radicals, powers and factorials are past the limit of %d", maxAtoms))
		}
		v = multi.Var(len(t.atoms))
		t.keys[key], t.atoms = v, append(t.atoms, a)
		t.assume(v.Poly().Frac(), sign)
	}
	return v.Poly().Frac()
}

func constant(f multi.Frac) (*big.Rat, bool) {
	r, ok := f.Num().Rat()
	return r, ok && len(f.Den()) == 0
}

// isInteger reports whether f has integer coefficients and integer variables.
func (g *Goal) isInteger(f multi.Frac) bool {
	p, ok := f.Poly()
	return ok && p.IsIntegral() && !slices.ContainsFunc(p.Vars(), func(v multi.Var) bool { return g.atoms[v].Kind != Integer })
}
