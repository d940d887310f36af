package positive

// The entries of the numerical solution are rounded, as coarsely as will do. A few of
// them, one for each independent equation, are then solved for exactly. If the
// matrices are still semidefinite, completing the squares gives the terms.

import (
	"math"
	"math/big"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tusi/tusi/derive/search/internal/sdp"
	"github.com/tusi/tusi/poly/multi"
)

// An unknown is one entry of the matrix of a block, on or below the diagonal, in the basis of its face.
type unknown struct {
	block, i, j int
	adds        multi.Poly // to the sum, for each unit
	scale       float64    // of its value
	estimate    float64
}

func (l *layout) round(solution sdp.Solution) *Certificate {
	unknowns, bases := l.unknowns(solution)
	solver := newEchelon(l, unknowns)
	goal := l.ideal.Reduce(l.goal)
	for _, grain := range grains(unknowns, solution.Margin) {
		values, parts := make([]*big.Rat, len(unknowns)), []multi.Poly{goal}
		for k, u := range unknowns {
			step := grain(u)
			values[k] = new(big.Rat).SetFloat64(math.Round(u.estimate / float(step)))
			if values[k] == nil {
				return nil
			}
			parts = append(parts, u.adds.Scale(values[k].Mul(values[k], step)).Neg())
		}
		l.work += 1e4 * float64(len(unknowns))
		if !solver.correct(values, multi.Sum(parts...)) || l.ctx.Err() != nil {
			return nil
		}
		grams := make([]gram, len(l.blocks))
		for k, u := range unknowns {
			if u.j == 0 {
				grams[u.block] = append(grams[u.block], nil)
			}
			grams[u.block][u.i] = append(grams[u.block][u.i], values[k])
		}
		if slices.ContainsFunc(grams, gram.seemsIndefinite) {
			continue
		}
		if c := l.squaresOf(grams, bases); c != nil {
			return c
		}
	}
	return nil
}

// unknowns also returns the basis of each face as polynomials.
func (l *layout) unknowns(solution sdp.Solution) (all []unknown, bases [][]multi.Poly) {
	goal := solution.X[len(l.blocks)].At(0, 0)
	for k, b := range l.blocks {
		var basis []multi.Poly
		for i, e := range b.basis {
			var p multi.Poly
			for m, c := range e.coeffs {
				p = p.Add(b.monomials[m].Scale(c))
			}
			basis = append(basis, p)
			for j, f := range b.basis[:i+1] {
				adds, scale := l.ideal.Reduce(p.Mul(basis[j]).Mul(b.weight)), b.scale[e.own]*b.scale[f.own]
				if i != j {
					adds = adds.Add(adds)
				}
				all = append(all, unknown{k, i, j, adds, scale / goal, solution.X[k].At(e.own, f.own) * scale / goal})
			}
		}
		bases = append(bases, basis)
	}
	return all, bases
}

// grains returns the ways to round, each of which gives the step for an unknown. A small
// certificate is worth trying with plain fractions first.
func grains(unknowns []unknown, margin float64) (all []func(unknown) *big.Rat) {
	const few = 150
	for _, d := range []int64{1, 2, 3, 4, 6, 12} {
		if len(unknowns) <= few {
			all = append(all, func(unknown) *big.Rat { return big.NewRat(1, d) })
		}
	}
	for _, share := range []float64{4, 1, 1.0 / 4, 1.0 / 32, 1.0 / 1024, 1e-6} {
		if len(unknowns) <= few || share < 0.1 {
			all = append(all, func(u unknown) *big.Rat {
				_, exponent := math.Frexp(share * margin * u.scale)
				return new(big.Rat).SetFloat64(math.Ldexp(0.5, min(max(exponent, -1000), 1000)))
			})
		}
	}
	return all
}

func (l *layout) squaresOf(grams []gram, bases [][]multi.Poly) *Certificate {
	c := &Certificate{Multiplier: l.multiplier}
	for k, g := range grams {
		terms, ok := g.squares(l.ctx, bases[k])
		if !ok {
			return nil
		}
		for _, t := range terms {
			c.Terms = append(c.Terms, Term{t.Weight, l.blocks[k].factors, t.Root})
		}
	}
	return c
}

// An echelon is polynomials with different leading monomials, each a known combination
// of what the unknowns add. A combination is a linear form with one variable for each unknown.
type echelon map[string]struct{ sum, combination multi.Poly }

// newEchelon chooses the unknowns that are to be solved for. It takes next the one that adds
// most outside the span so far, for the fewest terms, so that corrections stay small and cheap.
func newEchelon(l *layout, unknowns []unknown) echelon {
	type entry struct {
		row   int
		value float64
	}
	columns, norms, rows := make([][]entry, len(unknowns)), make([]float64, len(l.equations)), l.equations
	for k, u := range unknowns {
		for exponents, c := range u.adds.Monomials(l.vars) {
			e := entry{rows[keyOf(exponents)], float(c) * u.scale}
			columns[k], norms[e.row] = append(columns[k], e), math.Hypot(norms[e.row], e.value)
		}
	}
	outside := make([]float64, len(unknowns)) // the square of the distance from the span
	for k, column := range columns {
		for i, e := range column {
			column[i].value /= norms[e.row]
			outside[k] += column[i].value * column[i].value
		}
	}
	e, whole := echelon{}, slices.Clone(outside)
	var span [][]float64
	for len(span) < len(norms) && l.ctx.Err() == nil {
		best, merit := -1, 0.0
		for k, size := range outside {
			if m := size / math.Pow(float64(len(columns[k])), 2); size > 1e-13*whole[k] && m > merit {
				best, merit = k, m
			}
		}
		if best < 0 {
			break
		}
		if outside[best] = 0; !e.add(unknowns[best].adds, multi.Var(best).Poly()) {
			continue
		}
		x := make([]float64, len(norms))
		for _, c := range columns[best] {
			x[c.row] = c.value
		}
		for _, d := range slices.Concat(span, span) {
			floats.AddScaled(x, -floats.Dot(x, d), d)
		}
		floats.Scale(1/floats.Norm(x, 2), x)
		span = append(span, x)
		for k, column := range columns {
			along := 0.0
			for _, c := range column {
				along += c.value * x[c.row]
			}
			outside[k] -= along * along
		}
	}
	return e
}

// reduce takes multiples of the rows from sum while one has its leading monomial, and the
// same multiples from combination.
func (e echelon) reduce(sum, combination multi.Poly) (_, _ multi.Poly, lead string) {
	for sum.Len() > 0 {
		c, monomial := sum.Lead().Primitive()
		row, ok := e[monomial.String()]
		if !ok {
			return sum.Scale(c.Inv(c)), combination.Scale(c), monomial.String()
		}
		sum, combination = sum.Sub(row.sum.Scale(c)), combination.Sub(row.combination.Scale(c))
	}
	return sum, combination, ""
}

// add reports whether sum is outside the span so far.
func (e echelon) add(sum, combination multi.Poly) bool {
	sum, combination, lead := e.reduce(sum, combination)
	if lead != "" {
		e[lead] = struct{ sum, combination multi.Poly }{sum, combination}
	}
	return lead != ""
}

// correct changes values so that they add rest to the sum.
func (e echelon) correct(values []*big.Rat, rest multi.Poly) bool {
	rest, taken, _ := e.reduce(rest, multi.Poly{})
	if !rest.IsZero() || taken.Err() != nil {
		return false
	}
	for _, term := range taken.Terms() {
		c, _ := term.Primitive()
		value := values[term.Vars()[0]]
		value.Sub(value, c)
	}
	return true
}
