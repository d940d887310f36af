package sdp

// A primal-dual interior-point method, with the direction of Helmberg, Kojima and
// Monteiro, and Mehrotra's predictor and corrector. The primal program is to make the
// last block least where A(X) = b. The dual has Z = C − Aᵀ(y) ⪰ 0.

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A block holds its matrices in the coordinates of its face, and its equations in the
// original ones, where they are sparse.
type block struct {
	face       *mat.Dense
	size, rank int
	entries    []Entry // by equation; those on the diagonal are halved
}

type program struct {
	blocks []*block
	b      []float64
	x, z   []*mat.Dense
}

func (p *program) add(face *mat.Dense, entries []Entry) {
	slices.SortStableFunc(entries, func(a, b Entry) int { return cmp.Compare(a.Equation, b.Equation) })
	for i, e := range entries {
		if e.I == e.J {
			entries[i].Value /= 2
		}
	}
	size, rank := face.Dims()
	p.blocks = append(p.blocks, &block{face, size, rank, entries})
	p.x, p.z = append(p.x, identity(rank)), append(p.z, identity(rank))
}

// renumber keeps only the listed equations, which are in rising order.
func (b *block) renumber(kept []int) {
	var entries []Entry
	for _, e := range b.entries {
		if place, ok := slices.BinarySearch(kept, e.Equation); ok {
			entries = append(entries, Entry{place, e.I, e.J, e.Value})
		}
	}
	b.entries = entries
}

func (b *block) lift(x *mat.Dense) *mat.Dense { return product(b.face, x, b.face.T()) }

// apply returns A(X).
func (p *program) apply(x []*mat.Dense) []float64 {
	values := make([]float64, len(p.b))
	for k, b := range p.blocks {
		lifted := b.lift(x[k])
		for _, e := range b.entries {
			values[e.Equation] += e.Value * (lifted.At(e.I, e.J) + lifted.At(e.J, e.I))
		}
	}
	return values
}

// adjoint returns one block of Aᵀ(y).
func (b *block) adjoint(y []float64) *mat.Dense {
	sum := mat.NewDense(b.size, b.size, nil)
	for _, e := range b.entries {
		sum.Set(e.I, e.J, sum.At(e.I, e.J)+e.Value*y[e.Equation])
		sum.Set(e.J, e.I, sum.At(e.J, e.I)+e.Value*y[e.Equation])
	}
	return product(b.face.T(), sum, b.face)
}

// schur returns the matrix of tr(Aᵢ·X·Aⱼ·W).
func (p *program) schur(xs, ws []*mat.Dense) *mat.Dense {
	m := mat.NewDense(len(p.b), len(p.b), nil)
	for k, b := range p.blocks {
		x, w, first := b.lift(xs[k]), b.lift(ws[k]), 0
		for i, e := range b.entries {
			if e.Equation != b.entries[first].Equation {
				first = i
			}
			xi, xj, wi, wj, row := x.RawRowView(e.I), x.RawRowView(e.J), w.RawRowView(e.I), w.RawRowView(e.J), m.RawRowView(e.Equation)
			for _, f := range b.entries[first:] {
				row[f.Equation] += e.Value * f.Value * (xi[f.I]*wj[f.J] + xi[f.J]*wj[f.I] + xj[f.I]*wi[f.J] + xj[f.J]*wi[f.I])
			}
		}
	}
	for i := range p.b {
		for j := range i {
			m.Set(i, j, m.At(j, i))
		}
	}
	return m
}

func (p *program) gap() float64 { return inner(p.x, p.z) }

// A direction is a change of all the unknowns.
type direction struct{ x, z []*mat.Dense }

// step reports false if rounding has put an end to progress.
func (p *program) step() bool {
	var inverses, aim []*mat.Dense
	order := 0
	for k, z := range p.z {
		root, ok := inverseRoot(z)
		if !ok {
			return false
		}
		rank := p.blocks[k].rank
		inverses, aim, order = append(inverses, product(root, root.T())), append(aim, mat.NewDense(rank, rank, nil)), order+rank
	}
	solve, ok := solver(p.schur(p.x, inverses))
	if !ok {
		return false
	}
	guess := p.towards(aim, inverses, solve)
	primal, dual := reach(p.x, guess.x), reach(p.z, guess.z)
	shrink := inner(moved(p.x, guess.x, primal), moved(p.z, guess.z, dual)) / p.gap()
	mean := max(0.02, shrink*shrink) * p.gap() / float64(order)
	for k := range aim {
		aim[k].Scale(mean, inverses[k])
		aim[k].Sub(aim[k], product(guess.x[k], guess.z[k], inverses[k]))
	}
	d := p.towards(aim, inverses, solve)
	primal, dual = 0.92*reach(p.x, d.x), 0.92*reach(p.z, d.z)
	if !(min(primal, dual) > 1e-3) {
		return false
	}
	x := moved(p.x, d.x, primal)
	if !(floats.Distance(p.apply(x), p.b, math.Inf(1)) < 1e-8) {
		return false
	}
	p.x, p.z = x, moved(p.z, d.z, dual)
	return true
}

// towards solves A(X + ΔX) = b, ΔZ = −Aᵀ(Δy) and X + ΔX = aim − X·ΔZ·Z⁻¹. A second
// round takes out what rounding left of the first equation.
func (p *program) towards(aim, inverses []*mat.Dense, solve func([]float64) []float64) direction {
	dy, next := make([]float64, len(p.b)), slices.Clone(aim)
	for range 2 {
		y := solve(floats.SubTo(make([]float64, len(p.b)), p.b, p.apply(next)))
		floats.Add(dy, y)
		for k, b := range p.blocks {
			change := product(p.x[k], b.adjoint(y), inverses[k])
			change.Add(change, next[k])
			next[k] = mat.DenseCopyOf(symmetric(change))
		}
	}
	d := direction{x: moved(next, p.x, -1)}
	for _, b := range p.blocks {
		z := b.adjoint(dy)
		z.Scale(-1, z)
		d.z = append(d.z, z)
	}
	return d
}
