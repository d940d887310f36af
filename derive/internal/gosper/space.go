package gosper

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A space is a ring in which one letter is the index k.
type space struct {
	*ring.Ring
	index string
	k     multi.Var
}

func newSpace(ctx context.Context, index string) space {
	r := ring.New(ctx, ring.Options{})
	return space{r, index, r.Letter(index)}
}

// shift returns p(k + j).
func (s space) shift(p multi.Poly, j int) multi.Poly {
	return p.Substitute(s.k, plus(s.k.Poly(), j))
}

// moves reports whether v is an atom with k inside it.
func (s space) moves(v multi.Var) bool { return v != s.k && s.Polynomial(v.Poly()).Has(s.index) }

// times returns p·f^power in irreducible factors, for f ≠ 0.
func (s space) times(p ring.Product, f multi.Frac, power int) ring.Product {
	q := s.Factored(f)
	content, _ := multi.Const(q.Content).Frac().Pow(power)
	c, _ := ring.Rational(content)
	p.Content = new(big.Rat).Mul(p.Content, c)
	for _, factor := range q.Factors {
		p = p.Times(factor.Poly, factor.Power*power)
	}
	return p
}

// next returns e at k + 1.
func (s space) next(e expr.Expr) expr.Expr {
	return e.Substitute(map[string]expr.Expr{s.index: expr.Add(expr.Var(s.index), expr.Int(1))})
}

// fraction multiplies out what p has above the line.
func fraction(p ring.Product) multi.Frac {
	f := multi.Const(p.Content).Frac()
	for _, factor := range p.Factors {
		power, _ := factor.Poly.Frac().Pow(factor.Power)
		f = f.Mul(power)
	}
	return f
}

// inverse returns 1/f, or 0 for 0.
func inverse(f multi.Frac) multi.Frac {
	f, _ = f.Pow(-1)
	return f
}

func plus(p multi.Poly, c int) multi.Poly { return p.Add(multi.Int(int64(c))) }

// small returns p, if it is an integer no further from 0 than the limit.
func small(p multi.Poly, limit int) (int, bool) {
	r, ok := p.Rat()
	if !ok || !r.IsInt() || r.Num().CmpAbs(big.NewInt(int64(limit))) > 0 {
		return 0, false
	}
	return int(r.Num().Int64()), true
}
