package positive

// A sum of squares in some monomials m is mᵀ·X·m with X semidefinite, and that the
// blocks add up to the goal is linear in their X. If there is a definite solution, it
// survives rounding (round.go). If all solutions are singular, their common kernel is
// taken out of the faces, and the search is run again.

import (
	"math"
	"math/big"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/tusi/tusi/derive/search/internal/sdp"
)

const (
	maxReductions = 6
	usualSteps    = 25 // of one semidefinite search
)

// stepCost prepares the faces, and estimates one step of the search on them.
func (l *layout) stepCost() float64 {
	for _, b := range l.blocks {
		if b.scale != nil {
			continue
		}
		b.face = wholeFace(l.scales(b))
		for _, z := range l.binding(b) {
			values := make([]*big.Rat, len(b.monomials))
			for i, m := range b.monomials {
				values[i] = l.value(m, z)
			}
			b.restrict(values)
		}
	}
	return sdp.Cost(l.program(), len(l.equations))
}

// scales returns for each monomial the largest factor that keeps its term below the
// size of the goal at all samples.
func (l *layout) scales(b *block) []float64 {
	samples := l.samples
	if len(samples) == 0 {
		samples = [][]float64{slices.Repeat([]float64{1}, len(l.vars))}
	}
	goal, weight := l.function(l.goal), l.function(b.weight)
	room := make([]float64, len(samples))
	for k, x := range samples {
		_, over := goal(x)
		_, under := weight(x)
		room[k] = math.Sqrt(over / under)
	}
	scales := make([]float64, len(b.monomials))
	for i, m := range b.monomials {
		monomial, least := l.function(m), math.Inf(1)
		for k, x := range samples {
			if _, size := monomial(x); room[k]/size > 0 {
				least = min(least, room[k]/size)
			}
		}
		if scales[i] = math.Exp2(math.Round(math.Log2(least))); math.IsInf(least, 0) {
			scales[i] = 1
		}
	}
	return scales
}

// program drops the blocks that have no face left, and returns the others, and last one
// of a single number for the goal.
func (l *layout) program() (blocks []sdp.Block) {
	l.blocks = slices.DeleteFunc(l.blocks, func(b *block) bool { return len(b.basis) == 0 })
	for _, b := range l.blocks {
		var entries []sdp.Entry
		for i, row := range b.products {
			for j, v := range row {
				for _, c := range v {
					entries = append(entries, sdp.Entry{Equation: c.equation, I: i, J: j, Value: float(c.value) * b.scale[i] * b.scale[j]})
				}
			}
		}
		blocks = append(blocks, sdp.Block{Face: b.orthonormal(), Entries: entries})
	}
	goal := sdp.Block{Face: mat.NewDense(1, 1, []float64{1})}
	for _, c := range l.vector(l.goal) {
		goal.Entries = append(goal.Entries, sdp.Entry{Equation: c.equation, Value: -float(c.value)})
	}
	return append(blocks, goal)
}

func (l *layout) bySquares() *Certificate {
	for range maxReductions {
		program := l.program()
		if len(l.blocks) == 0 || len(l.equations) == 0 || l.Spent() {
			return nil
		}
		l.work += usualSteps * sdp.Cost(program, len(l.equations))
		solution := sdp.Solve(l.ctx, program, len(l.equations))
		switch {
		case solution.Status == sdp.Definite:
			return l.round(solution)
		case solution.Status == sdp.Infeasible || solution.Kernel[len(l.blocks)] != nil || !l.reduce(solution.Kernel):
			return nil
		}
	}
	return nil
}

// reduce takes each kernel that can be rounded out of its face, and reports whether any could.
func (l *layout) reduce(kernels [][][]float64) (smaller bool) {
	for k, b := range l.blocks {
		all, _ := b.rounded(kernels[k])
		for _, values := range all {
			b.restrict(values)
			smaller = true
		}
	}
	return smaller
}
