package probe

// Both searches here are Newton's method with derivatives taken by
// differences. For several equations F(z) = 0 in more unknowns, a step is the
// shortest dz with J·dz = −F, which Gram–Schmidt on the rows of J gives.

import (
	"math/cmplx"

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

// Follows reports whether r seems to hold wherever the equations do, and not
// just because both of its sides vanish there. It reports false for solvable
// if it finds no point on the equations.
func Follows(r expr.Relation, equations []expr.Relation) (follows, solvable bool) {
	parts := []expr.Expr{r.Difference()}
	var zeros []formula
	for _, e := range equations {
		parts, zeros = append(parts, e.Difference()), append(zeros, difference(e))
	}
	integers, given := expr.Add(parts...).Integers(), expr.Add(parts[1:]...)
	// Real starts suit radicals, and complex ones equations with no real point.
	for _, turn := range []complex128{1, 0.8 + 0.6i} {
		follows = true
		for _, sample := range []int{0, 3, 6, 8} {
			p := point{sample: sample, integers: integers, fixed: map[string]complex128{}}
			var unknowns []string
			for _, name := range given.Variables() {
				if z := p.variable(name); real(z) != float64(int(real(z))) || len(given.Integers()) == 0 {
					p.fixed[name], unknowns = z*turn, append(unknowns, name)
				}
			}
			if !p.settle(zeros, unknowns, 40) || p.strayed() {
				continue
			}
			left, d := p.eval(compile(r.Left)), p.eval(difference(r))
			if d.finite() {
				_, toNumber := r.Right.Rat()
				solvable = true
				follows = follows && size(d.mid) <= 1e-6*(size(left.mid)+0.01) && (toNumber || size(left.mid) > 1e-6)
			}
		}
		if solvable {
			return follows, true
		}
	}
	return false, false
}

// strayed reports whether an unknown has run off so far that rounding hides
// whether anything holds there.
func (p *point) strayed() bool {
	for _, z := range p.fixed {
		if size(z) > 1e6 {
			return true
		}
	}
	return false
}

// settle moves the unknowns of p until the formulas are 0, and reports whether they are.
func (p *point) settle(zeros []formula, unknowns []string, rounds int) bool {
	for range rounds {
		step, settled := make([]complex128, len(unknowns)), true
		var basis [][]complex128
		for _, e := range zeros {
			d := p.eval(e)
			if !d.finite() {
				return false
			}
			settled = settled && size(d.mid) <= 100*d.radius+1e-13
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
			return settled
		}
		for i, name := range unknowns {
			p.fixed[name] += step[i]
		}
	}
	return false
}

// gradient returns the conjugated derivatives of e, whose value is at.
func (p *point) gradient(e formula, unknowns []string, at complex128) []complex128 {
	row := make([]complex128, len(unknowns))
	for i, name := range unknowns {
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
