// Package sdp looks, in floating point, for positive definite matrices that solve
// homogeneous linear equations A(X) = 0.
//
// It finds the least s for which A(Y) = (s − 1)·A(I) has a solution Y ⪰ 0 with the
// trace of I. That program has the interior point Y = I, s = 2, and so has its dual,
// whatever A is. If s < 1, then X = Y + (1 − s)·I is definite. If s > 1 there is no X.
// If s = 1, every X is singular, and the dual solution shows in which directions.
package sdp

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// An Entry adds Value·X[I][J] to an equation, and as much again for X[J][I] if I ≠ J.
type Entry struct {
	Equation, I, J int
	Value          float64
}

// A Block is one unknown matrix, which is to be definite on the span of the
// columns of Face and 0 across it. Those are orthonormal.
type Block struct {
	Face    *mat.Dense
	Entries []Entry
}

// A Status says what was found.
type Status uint8

const (
	Infeasible Status = iota // or the method broke down
	Definite
	Singular
)

// A Solution has a matrix for each block.
type Solution struct {
	Status Status
	X      []*mat.Dense
	Margin float64       // below each eigenvalue of X, whose mean is about 1
	Kernel [][][]float64 // if Singular, vectors in each face that X maps to 0
}

const (
	maxSteps   = 60
	leastGap   = 1e-13
	clearGap   = 1e-7 // s is taken for 1 only if it is known this well
	leastSlack = 1e-9 // a smaller margin is taken for none
)

// Cost estimates the products of numbers in one step of [Solve].
func Cost(blocks []Block, equations int) float64 {
	cost := math.Pow(float64(equations), 3) / 3
	for _, b := range blocks {
		n, _ := b.Face.Dims()
		cost += math.Pow(float64(len(b.Entries)), 2)*4 + 60*math.Pow(float64(n), 3) + 20_000
	}
	return cost
}

// Solve decides the equations, which are numbered from 0.
func Solve(ctx context.Context, blocks []Block, equations int) Solution {
	p := newProgram(blocks, equations)
	last := len(p.blocks) - 1
	for range maxSteps {
		s, gap := p.x[last].At(0, 0), p.gap()
		switch {
		case ctx.Err() != nil || s-gap > 1+clearGap:
			return Solution{}
		case 1-s > max(gap, leastSlack):
			return p.definite(1 - s)
		}
		if gap < leastGap || !p.step() {
			break
		}
	}
	if s := p.x[last].At(0, 0); 1-s > leastSlack {
		return p.definite(1 - s)
	} else if !(p.gap() < clearGap) {
		return Solution{}
	}
	return p.singular()
}

func (p *program) definite(margin float64) Solution {
	solution := Solution{Status: Definite, Margin: margin}
	for k, b := range p.blocks[:len(p.blocks)-1] {
		x := mat.DenseCopyOf(p.x[k])
		for i := range b.rank {
			x.Set(i, i, x.At(i, i)+margin)
		}
		solution.X = append(solution.X, b.lift(x))
	}
	return solution
}

// singular takes for the kernel the directions in which the dual solution is far
// larger than X. Those in which both are small show up once these are gone.
func (p *program) singular() Solution {
	solution := Solution{Status: Singular}
	for k, b := range p.blocks[:len(p.blocks)-1] {
		var eigen mat.EigenSym
		var vectors mat.Dense
		if !eigen.Factorize(symmetric(p.x[k]), true) {
			return Solution{}
		}
		eigen.VectorsTo(&vectors)
		var kernel [][]float64
		for i, value := range eigen.Values(nil) {
			if u := vectors.ColView(i); mat.Inner(u, p.z[k], u) > 1e3*math.Abs(value) {
				var lifted mat.VecDense
				lifted.MulVec(b.face, u)
				kernel = append(kernel, lifted.RawVector().Data)
			}
		}
		solution.X, solution.Kernel = append(solution.X, b.lift(p.x[k])), append(solution.Kernel, kernel)
	}
	return solution
}

// newProgram keeps independent equations, and adds the one for the trace and the block for s.
func newProgram(blocks []Block, equations int) *program {
	p := &program{}
	norms := make([]float64, equations)
	for _, b := range blocks {
		for _, e := range b.Entries {
			norms[e.Equation] = math.Hypot(norms[e.Equation], e.Value)
		}
	}
	for _, b := range blocks {
		entries := slices.Clone(b.Entries)
		for i, e := range entries {
			entries[i].Value /= norms[e.Equation]
		}
		p.add(b.Face, entries)
	}
	p.b = make([]float64, equations)
	kept := independent(p.schur(p.x, p.x))
	trace, order := len(kept), 0.0
	for _, b := range p.blocks {
		b.renumber(kept)
	}
	p.b = make([]float64, trace+1)
	floats.SubTo(p.b, p.b, p.apply(p.x))
	var ofS []Entry
	for i, value := range p.b[:trace] {
		ofS = append(ofS, Entry{Equation: i, Value: value})
	}
	for _, b := range p.blocks {
		for i := range b.size {
			b.entries = append(b.entries, Entry{trace, i, i, 0.5})
		}
		order += float64(b.rank)
	}
	p.add(identity(1), ofS)
	p.x[len(p.x)-1].Set(0, 0, 2)
	p.b[trace] = order
	return p
}

// independent returns the numbers of a basis of some vectors, given their inner products,
// which it overwrites. It is Cholesky's method with the largest pivot first.
func independent(gram *mat.Dense) (kept []int) {
	n, _ := gram.Dims()
	for {
		best := 0
		for i := range n {
			if gram.At(i, i) > gram.At(best, best) {
				best = i
			}
		}
		pivot := gram.At(best, best)
		if !(pivot > 1e-13) {
			slices.Sort(kept)
			return kept
		}
		row := slices.Clone(gram.RawRowView(best))
		for i, x := range row {
			if x != 0 {
				floats.AddScaled(gram.RawRowView(i), -x/pivot, row)
			}
		}
		kept = append(kept, best)
	}
}
