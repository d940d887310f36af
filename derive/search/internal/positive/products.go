package positive

// Most proofs in a textbook square only a monomial, a hypothesis, or the difference of
// two of those. Such terms are few enough to list, and a linear program picks among them.
// Its solution is a vertex, so it has few terms.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/linear"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxListed    = 1200
	maxEquations = 130
	maxPivotWork = 1e6 // past which a certificate would not be short
)

func (l *layout) byProducts() *Certificate {
	if len(l.equations) > maxEquations {
		return nil
	}
	var single, all []Term
	for _, b := range l.blocks {
		for _, root := range l.simpleRoots(b) {
			all = append(all, Term{Factors: b.factors, Root: root})
			if root.Len() == 1 {
				single = append(single, all[len(all)-1])
			}
		}
		if len(all) > maxListed {
			return nil
		}
	}
	if c := l.combine(single); c != nil || len(all) == len(single) {
		return c
	}
	return l.combine(all)
}

// simpleRoots returns the roots to be listed for a block. All vanish where they have to.
func (l *layout) simpleRoots(b *block) (roots []multi.Poly) {
	parts := slices.Clone(b.monomials)
	for _, h := range l.Hypotheses {
		if room := l.highest - b.weight.TotalDegree() - 2*h.Poly.TotalDegree(); h.Poly.Len() > 1 && (room == 0 || room > 0 && !l.isHomogeneous()) {
			parts = append(parts, h.Poly)
		}
	}
	zeros, values := l.binding(b), make([][]*big.Rat, len(parts))
	for i, p := range parts {
		for _, z := range zeros {
			values[i] = append(values[i], l.value(p, z))
		}
		at := slices.IndexFunc(values[i], func(x *big.Rat) bool { return x.Sign() != 0 })
		if at < 0 {
			roots = append(roots, p)
		}
		for j, q := range parts[:i] {
			ratios := []*big.Rat{big.NewRat(1, 1), big.NewRat(-1, 1)}
			if at >= 0 {
				ratios = []*big.Rat{new(big.Rat).Quo(values[j][at], values[i][at])}
			}
			for _, ratio := range ratios {
				inProportion := func(x, y *big.Rat) bool { return x.Cmp(new(big.Rat).Mul(ratio, y)) == 0 }
				if _, root := q.Sub(p.Scale(ratio)).Primitive(); ratio.Sign() != 0 && !root.IsZero() && slices.EqualFunc(values[j], values[i], inProportion) {
					roots = append(roots, root)
				}
			}
		}
	}
	return roots
}

// combine looks for weights that make the goal of some of the terms.
func (l *layout) combine(terms []Term) *Certificate {
	rows := []linear.Row{{Poly: l.ideal.Reduce(l.goal), Signs: signs(l.Target.Strict).Not()}}
	for _, t := range terms {
		p := t.Root.Pow(2)
		for _, i := range t.Factors {
			p = p.Mul(l.Hypotheses[i].Poly)
		}
		rows = append(rows, linear.Row{Poly: l.ideal.Reduce(p), Signs: signs(l.isPositive(t))})
	}
	answer := linear.Decide(l.ctx, rows, maxPivotWork)
	if l.work += 100*float64(answer.Work) + 3e4*float64(len(rows)); answer.Weights == nil {
		return nil
	}
	// The rows may refute each other without the goal, which then has the multiplier 0.
	c, scale := &Certificate{}, big.NewRat(1, 1)
	if answer.Weights[0].Sign() != 0 {
		c.Multiplier, scale = l.multiplier, scale.Neg(answer.Weights[0])
	}
	rest := rows[0].Poly.Scale(answer.Weights[0])
	for i, t := range terms {
		if w := answer.Weights[i+1]; w.Sign() != 0 {
			rest = rest.Add(rows[i+1].Poly.Scale(w))
			c.Terms = append(c.Terms, Term{w.Quo(w, scale), t.Factors, t.Root})
		}
	}
	if constant, ok := rest.Neg().Rat(); ok && constant.Sign() > 0 {
		c.Terms = append(c.Terms, Term{Weight: constant.Quo(constant, scale), Root: multi.Int(1)})
	}
	return c
}

func signs(strict bool) expr.Op {
	if strict {
		return expr.Greater
	}
	return expr.GreaterEqual
}
