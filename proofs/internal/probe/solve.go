package probe

// The searches here are Newton's method with derivatives taken by
// differences. For several equations F(z) = 0 in more unknowns, a step is the
// shortest dz with J·dz = −F, which Gram–Schmidt on the rows of J gives.

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// Solve looks for a value of one variable, near start, at which the sides of r
// are equal at the first sample where they are defined.
func Solve(r expr.Relation, integers []string, name string, start float64) (float64, bool) {
	p := point{integers: integers, fixed: map[string]complex128{name: complex(start, 0)}}
	f := difference(r)
	for p.sample < len(ranges)-1 && !p.eval(f).finite() {
		p.sample++
	}
	ok := p.settle([]formula{f}, []string{name}, 12)
	return real(p.fixed[name]), ok
}

// patience is how many steps in a row may bring the formulas no nearer to 0.
const patience = 8

// settle moves the unknowns of p until the formulas are 0, and reports whether they are.
func (p *point) settle(zeros []formula, unknowns []string, rounds int) bool {
	p.blur = 0
	least, stalled := math.Inf(1), 0
	for range rounds {
		step, settled, residue := make([]complex128, len(unknowns)), true, 0.0
		var basis [][]complex128
		for _, e := range zeros {
			d := p.eval(e)
			if !d.finite() {
				return false
			}
			settled, residue = settled && size(d.mid) <= 100*d.radius+1e-13, residue+size(d.mid)
			row := p.gradient(e, unknowns, d.mid)
			owed, length := -d.mid-dot(step, row), dot(row, row)
			for _, b := range basis {
				add(row, b, -dot(row, b)/dot(b, b))
			}
			if left := dot(row, row); real(left) > 1e-10*real(length) {
				add(step, row, owed/left)
				basis = append(basis, row)
			}
		}
		if settled || basis == nil {
			return settled && p.blurBy(step, unknowns)
		}
		if stalled++; residue < 0.7*least {
			least, stalled = residue, 0
		} else if stalled == patience || real(dot(step, step)) < 1e-24 {
			return false
		}
		for i, name := range unknowns {
			p.fixed[name] += step[i]
		}
	}
	return false
}

// blurBy takes the step that Newton's method would make next as a measure of the error
// in the unknowns. It reports false if they are still running off, as they do for 1/x = 0.
func (p *point) blurBy(step []complex128, unknowns []string) bool {
	p.blur = 1e-11
	for i, name := range unknowns {
		p.blur = max(p.blur, 20*size(step[i])/(size(p.fixed[name])+1))
	}
	return p.blur < 0.01
}

// gradient returns the conjugated derivatives of e, whose value is at.
func (p *point) gradient(e formula, unknowns []string, at complex128) []complex128 {
	row := make([]complex128, len(unknowns))
	for i, name := range unknowns {
		if !slices.Contains(e.names, name) {
			continue
		}
		z := p.fixed[name]
		h := complex(1e-7*(size(z)+0.01), 0)
		p.fixed[name] = z + h
		row[i] = cmplx.Conj((p.eval(e).mid - at) / h)
		p.fixed[name] = z
	}
	return row
}

func dot(a, b []complex128) (sum complex128) {
	for i := range a {
		sum += a[i] * cmplx.Conj(b[i])
	}
	return sum
}

// add adds c·b to a.
func add(a, b []complex128, c complex128) {
	for i := range a {
		a[i] += c * b[i]
	}
}
