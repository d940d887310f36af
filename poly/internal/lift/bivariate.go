package lift

// Hensel lifting in x and y, from y = 0. Let f = ∏ gᵢ^mᵢ hold below yᵏ, with
// uᵢ = gᵢ(x, 0). Adding dᵢ(x)·yᵏ to each gᵢ changes the product's term in yᵏ by
//
//	∏ uᵢ^mᵢ · Σ mᵢ·dᵢ/uᵢ.
//
// So the dᵢ that cancel the error are read off its partial fractions. Repeated
// factors need no square-free decomposition first.

import (
	"context"
	"slices"

	"github.com/tusi/tusi/poly/internal/modp"
)

// A series lists the coefficients of 1, y, y², …, which are polynomials in x.
type series []modp.Poly

func (s series) at(y int) modp.Poly {
	if y >= len(s) {
		return nil
	}
	return s[y]
}

func (s series) coeff(x, y int) uint64 {
	if x >= len(s.at(y)) {
		return 0
	}
	return s[y][x]
}

// shift returns s with y + by in place of y. It reuses s.
func (l lifter) shift(s series, by uint64) series {
	for done := range s {
		for y := len(s) - 2; y >= done; y-- {
			s[y] = l.AddProduct(s[y], modp.Poly{by}, s[y+1])
		}
	}
	return s
}

// A start is a factor at y = 0, with its leading coefficient for all y.
type start struct {
	image modp.Poly
	lead  series
	power int
}

// bivariate returns the factors of f that begin with the starts.
func (l lifter) bivariate(ctx context.Context, f series, starts []start) ([]series, error) {
	repeated, inverses, err := l.partialFractions(ctx, starts)
	if err != nil {
		return nil, err
	}
	factors := make([]series, len(starts))
	var order []int // each factor, as often as it occurs
	for i, s := range starts {
		factors[i], order = series{slices.Clone(s.image)}, append(order, slices.Repeat([]int{i}, s.power)...)
	}
	// products[n] is the product of the first n of those.
	products := make([]series, len(order)+1)
	for n := range products {
		products[n] = make(series, len(f))
	}
	products[0][0] = modp.Poly{1}
	errorAt := func(k int) modp.Poly {
		for n, i := range order {
			sum := products[n+1][k][:0]
			for y, c := range factors[i][:min(k+1, len(factors[i]))] {
				sum = l.AddProduct(sum, c, products[n][k-y])
			}
			products[n+1][k] = sum
		}
		return l.Sub(f[k], products[len(order)][k])
	}
	add := func(i, k int, d modp.Poly) {
		if len(d) > 0 {
			factors[i] = append(factors[i], make(series, k+1-len(factors[i]))...)
			factors[i][k] = l.AddProduct(factors[i][k], modp.Poly{1}, d)
		}
	}
	for k := range f {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for i, s := range starts {
			if k > 0 {
				add(i, k, append(make(modp.Poly, s.image.Degree()), s.lead.coeff(0, k)).Trim())
			}
		}
		if missing := errorAt(k); k > 0 && len(missing) > 0 {
			missing, _ = l.DivMod(missing, repeated)
			for i, s := range starts {
				add(i, k, l.Mod(l.Mul(l.Mod(missing, s.image), inverses[i]), s.image))
			}
			if len(errorAt(k)) > 0 {
				return nil, ErrUnlucky
			}
		} else if len(missing) > 0 {
			return nil, ErrUnlucky
		}
		degree := 0
		for _, i := range order {
			degree += len(factors[i]) - 1
		}
		if degree >= len(f) { // they are power series, and no polynomials
			return nil, ErrUnlucky
		}
	}
	return factors, nil
}

// partialFractions returns ∏ uᵢ^(mᵢ−1), and for each uᵢ the inverse modulo it of
// mᵢ times the other u's.
func (l lifter) partialFractions(ctx context.Context, starts []start) (repeated modp.Poly, inverses []modp.Poly, err error) {
	repeated, all := modp.Poly{1}, modp.Poly{1}
	for _, s := range starts {
		all = l.Mul(all, s.image)
		for range s.power - 1 {
			repeated = l.Mul(repeated, s.image)
		}
	}
	for _, s := range starts {
		others, _ := l.DivMod(all, s.image)
		others = l.Scale(l.Mod(others, s.image), uint64(s.power))
		if shared, err := l.GCD(ctx, s.image, others); err != nil {
			return nil, nil, err
		} else if shared.Degree() > 0 {
			return nil, nil, ErrUnlucky
		}
		inverse, _ := l.Bezout(others, s.image)
		inverses = append(inverses, inverse)
	}
	return repeated, inverses, nil
}
