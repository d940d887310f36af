package regions

import (
	"math/big"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Relation writes a condition as a textbook does: a ≠ 1, a = b, b² − 4ac > 0.
func Relation(r *ring.Ring, p multi.Poly, signs expr.Op) expr.Relation {
	c, p := r.Primitive(p)
	if c.Sign() < 0 {
		signs = signs.Flip()
	}
	terms := r.Terms(p)
	if len(terms) != 2 {
		return expr.Relation{Left: r.Polynomial(p), Op: signs}
	}
	first, letter := terms[0].Primitive()
	second, other := terms[1].Primitive()
	isLetter := func(q multi.Poly) bool { return r.Polynomial(q).Kind() == expr.KindVariable }
	switch {
	case other.IsConst(), isLetter(letter) && isLetter(other) && first.Cmp(big.NewRat(1, 1)) == 0:
		return expr.Relation{Left: r.Polynomial(letter), Op: signs, Right: r.Polynomial(terms[1].Scale(first.Inv(first.Neg(first))))}
	case second.Sign() < 0 && !other.IsConst() && second.Neg(second).Cmp(first) < 0:
		return expr.Relation{Left: r.Polynomial(p.Neg()), Op: signs.Flip()}
	}
	return expr.Relation{Left: r.Polynomial(p), Op: signs}
}
