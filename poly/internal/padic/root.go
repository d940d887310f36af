package padic

// A factor u of degree 1 or 2 can be lifted without its cofactor, which for a
// polynomial with few terms is far larger than the polynomial. Adjoin a root
// θ of u to the ring, improve θ by Newton's method to a root α of the
// polynomial, and take x - α or (x - α)(x - ᾱ).

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/tusi/tusi/poly/internal/modp"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// An extension is a Ring with θ adjoined, where θ² = sum·θ - product.
type extension struct {
	Ring
	sum, product *big.Int
}

// An element is a + b·θ.
type element struct{ a, b *big.Int }

// SmallFactor lifts to the top ring a monic irreducible factor u of degree 1
// or 2 that f has exactly once modulo the tower's prime.
func (t Tower) SmallFactor(ctx context.Context, f zpoly.Poly, u modp.Poly) (zpoly.Poly, error) {
	c := embed(u)
	e := extension{sum: new(big.Int).Neg(c[1]), product: c[0]}
	root := element{zpoly.Zero, zpoly.One}
	if u.Degree() == 1 {
		root = element{new(big.Int).Neg(c[0]), zpoly.Zero}
	}
	derivative := f.Derivative()
	for _, e.Ring = range t {
		value, err := e.at(ctx, f, root)
		if err != nil {
			return nil, err
		}
		slope, err := e.at(ctx, derivative, root)
		if err != nil {
			return nil, err
		}
		inverse := element{new(big.Int).ModInverse(e.norm(slope), e.Modulus), zpoly.Zero}
		step := e.mul(e.mul(value, e.conjugate(slope)), inverse)
		root = element{e.Fold(step.a.Sub(root.a, step.a)), e.Fold(step.b.Sub(root.b, step.b))}
	}
	if u.Degree() == 1 {
		return zpoly.Poly{new(big.Int).Neg(root.a), zpoly.One}, nil
	}
	trace := new(big.Int).Add(root.a, e.conjugate(root).a)
	return zpoly.Poly{e.norm(root), e.Fold(trace.Neg(trace)), zpoly.One}, nil
}

func (e extension) mul(x, y element) element {
	a, b, top := new(big.Int).Mul(x.a, y.a), new(big.Int).Mul(x.a, y.b), new(big.Int).Mul(x.b, y.b)
	var t big.Int
	a.Sub(a, t.Mul(top, e.product))
	b.Add(b, t.Mul(x.b, y.a))
	b.Add(b, t.Mul(top, e.sum))
	return element{e.Fold(a), e.Fold(b)}
}

func (e extension) conjugate(x element) element {
	a := new(big.Int).Mul(x.b, e.sum)
	return element{a.Add(a, x.a), new(big.Int).Neg(x.b)}
}

func (e extension) norm(x element) *big.Int { return e.mul(x, e.conjugate(x)).a }

// at returns f(x) by Horner's rule, bridging missing terms with one power.
func (e extension) at(ctx context.Context, f zpoly.Poly, x element) (element, error) {
	sum, reached := element{f.Lead(), zpoly.Zero}, f.Degree()
	for i := reached - 1; i >= 0; i-- {
		if f[i].Sign() == 0 && i > 0 {
			continue
		}
		power, gap := x, uint(reached-i)
		for bit := bits.Len(gap) - 2; bit >= 0 && ctx.Err() == nil; bit-- {
			if power = e.mul(power, power); gap>>bit&1 == 1 {
				power = e.mul(power, x)
			}
		}
		if err := ctx.Err(); err != nil {
			return element{}, err
		}
		sum, reached = e.mul(sum, power), i
		sum.a.Add(sum.a, f[i])
	}
	return sum, nil
}
