package coq

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/tusi/tusi/derive/internal/pieces"
	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A signLemma is a [kernel.Lemma] in Coq, with the polynomial that Coq computes for it.
type signLemma struct {
	text string
	poly multi.Poly
}

// longestInline is the length from which a lemma or a form gets a line of its own.
const longestInline = 80

// lemmaOn returns a lemma with its polynomial reduced, as the kernel's are.
func (g *goal) lemmaOn(p multi.Poly, text string) signLemma {
	g.stepping(p)
	if reduced := g.Reduce(p); !reduced.Equal(p) {
		p, text = reduced, call("Reduce", g.rulesFor(p), text)
	}
	if len(text) > longestInline {
		text = g.pose("l", text)
	}
	return signLemma{text, p}
}

func (g *goal) anySign(p multi.Poly) signLemma {
	p = g.Reduce(p)
	return signLemma{call("Any env", g.written(p)), p}
}

func (g *goal) add(a, b signLemma) signLemma {
	return g.lemmaOn(a.poly.Add(b.poly), call("Add", a.text, b.text))
}

func (g *goal) mul(a, b signLemma) signLemma {
	if one := multi.Int(1); a.poly.Equal(one) && isAny(a) {
		return b
	} else if b.poly.Equal(one) && isAny(b) {
		return a
	}
	g.multiplying(a.poly, b.poly)
	return g.lemmaOn(a.poly.Mul(b.poly), call("Mul", a.text, b.text))
}

func (g *goal) negated(l signLemma) signLemma { return g.mul(l, g.anySign(multi.Int(-1))) }

func isAny(l signLemma) bool { return strings.HasPrefix(l.text, "(Any ") }

func (g *goal) pow(a signLemma, n int) signLemma {
	if n == 1 {
		return a
	}
	power := a.poly.Pow(n)
	g.raising(a.poly, power, n)
	return g.lemmaOn(power, call("Pow", a.text, fmt.Sprint(small(big.NewInt(int64(n))))))
}

func (g *goal) cancel(product, factor signLemma, q multi.Poly) signLemma {
	g.multiplying(q, factor.poly)
	return g.lemmaOn(q, call("Cancel", g.rulesToZero(q.Mul(factor.poly).Sub(product.poly)), product.text, factor.text, g.written(q)))
}

// fromProof turns the proof that the sides of a difference compare by op into a lemma.
func (g *goal) fromProof(difference form, op expr.Op, proof string) signLemma {
	return g.lemmaOn(witness(difference.value, op), call("Known", signs(op), difference.text, proof))
}

// knownSign is fromProof for a comparison with 0.
func (g *goal) knownSign(f form, op expr.Op, proof string) signLemma {
	return g.fromProof(g.minus(f, g.number(0)), op, proof)
}

// step goes from a > 0 to a − 1 ≥ 0.
func (g *goal) step(a signLemma) signLemma {
	f := g.polynomial(a.poly)
	return g.fromProof(g.minus(f, g.number(1)), expr.GreaterEqual, call("Step", g.integer(a.poly), g.concludeSign(f, expr.Greater, a)))
}

func (g *goal) integer(p multi.Poly) string { return g.need(isInteger(g.Expr(p))) }

// infer replays the making of a lemma.
func (g *goal) infer(n *trace.Inference) signLemma {
	l, seen := g.inferences[n]
	if !seen {
		l = g.inferAnew(n)
		g.inferences[n] = l
	}
	return l
}

func (g *goal) inferAnew(n *trace.Inference) signLemma {
	from := func(i int) signLemma { return g.infer(n.From[i]) }
	switch n.Rule {
	case trace.Given:
		return g.given(n.N)
	case trace.Add:
		if first := n.From[0]; first.Rule == trace.Any && first.Poly.IsZero() {
			return from(1)
		}
		return g.add(from(0), from(1))
	case trace.Mul:
		return g.mul(from(0), from(1))
	case trace.Pow:
		return g.pow(from(0), n.N)
	case trace.Meet:
		return g.lemmaOn(from(0).poly, call("Meet", from(0).text, from(1).text))
	case trace.Cancel:
		return g.cancel(from(0), from(1), n.Poly)
	case trace.Compare:
		a, b, powers := from(0), from(1), from(2)
		rules := g.rulesToZero(a.poly.Pow(n.N).Sub(b.poly.Pow(n.N)).Sub(powers.poly))
		return g.lemmaOn(a.poly.Sub(b.poly), call("Compare", rules, a.text, b.text, powers.text, fmt.Sprint(n.N)))
	case trace.Step:
		return g.step(from(0))
	case trace.PowerSign:
		return g.powerSign(n)
	case trace.PowerGrowth:
		return g.powerGrowth(n)
	case trace.Line:
		return g.line(n)
	}
	return g.anySign(n.Poly)
}

// line has the signs on a line proved again by pieces, as a claim about a variable t, and
// puts the atom for t.
func (g *goal) line(n *trace.Inference) signLemma {
	p := g.Reduce(n.Poly)
	if p.IsConst() && expr.Sign(signOf(p)).Implies(n.Signs) || n.Signs == expr.AnySign {
		return g.anySign(p)
	}
	polys, s := []multi.Poly{p}, g.scope
	var assume []expr.Relation
	suppose := func(q multi.Poly, op expr.Op, lemma func() signLemma) {
		assume = append(assume, expr.Relation{Left: g.Expr(q), Op: op})
		s = s.with(signed(g.Expr(q), op), func() string { return g.concludeSign(g.polynomial(q), op, lemma()) })
	}
	for i, known := range n.From {
		if q := n.Known[i]; known.Signs != expr.AnySign {
			polys = append(polys, q)
			suppose(q, known.Signs, func() signLemma { return g.infer(known) })
		}
	}
	radicals, leaves := g.Support(polys...)
	for _, v := range radicals {
		if a := g.atoms[v]; a.Kind == kernel.Radical && a.Index%2 == 0 {
			s = s.with(signed(a.Expr.Arg(0), expr.GreaterEqual), func() string { return g.radicandIsInDomain(v) })
		}
	}
	c := kernel.Claim{Relation: expr.Relation{Left: g.Expr(p), Op: n.Signs}}
	values := map[string]expr.Expr{}
	if leaves != nil {
		leaf := g.atoms[leaves[0]]
		if values["t"] = leaf.Expr; leaf.Kind == kernel.Integer {
			c.Integers = []string{"t"}
		} else if isParity(leaf) {
			suppose(leaves[0].Poly().Pow(2).Sub(multi.Int(1)), expr.Equal, func() signLemma { return g.anySign(multi.Poly{}) })
		}
		inT := tree.Replacing(leaf.Expr, expr.Var("t"))
		c.Relation = c.Relation.Map(inT)
		for i, a := range assume {
			assume[i] = a.Map(inT)
		}
	}
	c.Assume = assume
	return g.knownSign(g.polynomial(p), n.Signs, s.use(g.byPieces(c), values))
}

func (s *script) byPieces(c kernel.Claim) kernel.Fact {
	key := claimKey(c)
	if !s.onLines[key].Valid() {
		s.onLines[key] = must(pieces.Prove(s.ctx, c))
	}
	return s.onLines[key]
}

func signOf(constant multi.Poly) int {
	r, _ := constant.Rat()
	return r.Sign()
}
