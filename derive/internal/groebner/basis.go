package groebner

// Buchberger's algorithm, with his two criteria, and the pair of least lcm first. All that
// it adds is a combination of what it has, so the basis stays inside the ideal.

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/multi"
)

// maxEffort is a few seconds of arithmetic, counted in short products.
const maxEffort = 5_000_000

const maxSolutions = 256

type basis struct {
	ctx           context.Context
	vars          []multi.Var
	polys         []sum        // monic
	origins       [][]multiple // of each of those, which is their sum
	inputs        int
	pairs         []pair // that wait
	done          map[[2]int]bool
	effort, limit int
}

// A multiple is a term times an earlier element of a basis, or times its input ^of if of < 0.
type multiple struct {
	term
	of int
}

type pair struct {
	i, j int // i < j
	lcm  monomial
}

func (b *basis) err() error {
	if b.effort > b.limit {
		return fmt.Errorf("%w: it takes too many steps", ErrTooLarge)
	}
	return b.ctx.Err()
}

// reduce returns the remainder of f, in which no term is a multiple of a leading one.
func (b *basis) reduce(f sum) sum {
	rest, _ := b.divide(f)
	return rest
}

// divide is like reduce, and also returns the multiples that it added.
func (b *basis) divide(f sum) (rest sum, added []multiple) {
	for len(f) > 0 && b.err() == nil {
		i := slices.IndexFunc(b.polys, func(g sum) bool { return g[0].m.divides(f[0].m) })
		if b.effort += (len(f) + len(b.polys)) / 16; i < 0 {
			rest, f = append(rest, f[0]), f[1:]
		} else {
			t := term{f[0].m.over(b.polys[i][0].m), new(big.Rat).Neg(f[0].c)}
			f, added = b.plus(f, t, b.polys[i]), append(added, multiple{t, i})
		}
	}
	return append(rest, f...), added
}

// insert adds f, which is the sum of the multiples.
func (b *basis) insert(f sum, origin ...multiple) {
	f, added := b.divide(f)
	if len(f) == 0 || b.err() != nil {
		return
	}
	origin = append(origin, added...)
	for i, m := range origin {
		origin[i].c = new(big.Rat).Quo(m.c, f[0].c)
	}
	b.origins = append(b.origins, origin)
	for i, g := range b.polys {
		b.pairs = append(b.pairs, pair{i, len(b.polys), g[0].m.lcm(f[0].m)})
	}
	b.polys = append(b.polys, b.monic(f))
}

// extend adds polynomials to the ideal, and completes the basis.
func (b *basis) extend(ps ...multi.Poly) {
	for _, p := range ps {
		b.insert(sumOf(p, b.vars), multiple{b.constant(big.NewRat(1, 1)), ^b.inputs})
		b.inputs++
	}
	for len(b.pairs) > 0 && b.err() == nil {
		least := 0
		for k, p := range b.pairs {
			if p.lcm.compare(b.pairs[least].lcm) < 0 {
				least = k
			}
		}
		p := b.pairs[least]
		b.pairs, b.effort = slices.Delete(b.pairs, least, least+1), b.effort+len(b.pairs)/16
		if f, g := b.polys[p.i], b.polys[p.j]; p.lcm.degree() < f[0].m.degree()+g[0].m.degree() && !b.isChained(p) {
			up, down := term{p.lcm.over(f[0].m), big.NewRat(1, 1)}, term{p.lcm.over(g[0].m), big.NewRat(-1, 1)}
			b.insert(b.plus(b.plus(nil, up, f), down, g), multiple{up, p.i}, multiple{down, p.j})
		}
		b.done[[2]int{p.i, p.j}] = true
	}
}

// isChained reports whether p follows from two pairs that are done.
func (b *basis) isChained(p pair) bool {
	for k, h := range b.polys {
		if h[0].m.divides(p.lcm) && b.done[[2]int{min(k, p.i), max(k, p.i)}] && b.done[[2]int{min(k, p.j), max(k, p.j)}] {
			return true
		}
	}
	return false
}

// dimension returns the number of solutions, with their multiplicities: that of the
// monomials that are no multiple of a leading one.
func (b *basis) dimension() (int, error) {
	for v := range b.vars {
		if !slices.ContainsFunc(b.polys, func(g sum) bool { return g[0].m[v] == g[0].m.degree() }) {
			return 0, ErrInfinite
		}
	}
	count := 0
	var visit func(m monomial, from int)
	visit = func(m monomial, from int) {
		if count > maxSolutions || slices.ContainsFunc(b.polys, func(g sum) bool { return g[0].m.divides(m) }) {
			return
		}
		count++
		for v := from; v < len(m); v++ {
			m[v]++
			visit(m, v)
			m[v]--
		}
	}
	if visit(make(monomial, len(b.vars)), 0); count > maxSolutions {
		return 0, fmt.Errorf("%w: there are over %d complex solutions", ErrTooLarge, maxSolutions)
	}
	return count, nil
}
