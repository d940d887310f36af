package regions

// Regions with one outcome are joined as a Boolean function is minimized. Each is widened
// for as long as it meets no region with another outcome, a few of these cover them all,
// and each of those is narrowed again to what it alone has to cover.

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// A cube gives the signs allowed to each polynomial of a space. Any past its end are free.
type cube []expr.Op

func (c cube) at(i int) expr.Op {
	if 0 <= i && i < len(c) {
		return c[i]
	}
	return expr.AnySign
}

func (c cube) with(i int, signs expr.Op) cube {
	changed := make(cube, max(len(c), i+1))
	for j := range changed {
		changed[j] = c.at(j)
	}
	changed[i] = signs
	return changed
}

func (c cube) meets(d cube) bool {
	for i, signs := range c {
		if signs&d.at(i) == 0 {
			return false
		}
	}
	return true
}

func (c cube) holds(d cube) bool {
	for i, signs := range c {
		if !d.at(i).Implies(signs) {
			return false
		}
	}
	return true
}

// A leaf is the region of one run.
type leaf struct {
	asked   cube
	known   cube // the same region, with what follows for other polynomials
	outcome int
}

// mostImplied bounds the questions that are asked only to shorten the conditions.
const mostImplied = 250

// addImplied finds the signs that each leaf gives the polynomials that it did not ask about.
func (s *space) addImplied(leaves []leaf) {
	if len(leaves)*len(s.polys) > mostImplied {
		return
	}
	for k, l := range leaves {
		for i, p := range s.polys {
			if l.asked.at(i) != expr.Equal && s.ring.HasOnlyLetters(p) {
				if signs, err := s.cells.Signs(p, s.bearingOn(p, l.asked)); err == nil && signs != 0 {
					leaves[k].known = leaves[k].known.with(i, signs)
				}
			}
		}
	}
}

// cover returns cubes whose union is the leaves with this outcome.
func (s *space) cover(leaves []leaf, outcome int) (chosen []cube) {
	var own, asked, others, widened []cube
	for _, l := range leaves {
		if l.outcome == outcome {
			own, asked = append(own, l.known), append(asked, l.asked)
		} else {
			others = append(others, l.known)
		}
	}
	longestFirst := make([]int, len(s.polys))
	for i := range longestFirst {
		longestFirst[i] = i
	}
	slices.SortStableFunc(longestFirst, func(i, j int) int { return s.polys[j].Len() - s.polys[i].Len() })
	shortestFirst := slices.Clone(longestFirst)
	slices.Reverse(shortestFirst)
	for _, c := range asked {
		widened = append(widened, widen(c, others, longestFirst), widen(c, others, shortestFirst))
	}
	for left := slices.Clone(own); len(left) > 0; {
		var best cube
		fewest := len(left)
		for _, c := range widened {
			if remaining := len(slices.DeleteFunc(slices.Clone(left), c.holds)); remaining < fewest {
				best, fewest = c, remaining
			}
		}
		chosen, left = append(chosen, best), slices.DeleteFunc(left, best.holds)
	}
	for i := len(chosen) - 1; i >= 0; i-- {
		rest := slices.Delete(slices.Clone(chosen), i, i+1)
		alone := slices.DeleteFunc(slices.Clone(own), func(l cube) bool { return slices.ContainsFunc(rest, func(c cube) bool { return c.holds(l) }) })
		if len(alone) == 0 {
			chosen = rest
		} else {
			chosen[i] = narrow(chosen[i], alone)
		}
	}
	for i, c := range chosen {
		chosen[i] = s.withoutImplied(c, shortestFirst)
	}
	return chosen
}

// widen drops whole conditions of c, and then lets in single signs, while it meets none of the others.
func widen(c cube, others []cube, order []int) cube {
	for _, more := range []expr.Op{expr.AnySign, expr.Less, expr.Greater, expr.Equal} {
		for _, i := range order {
			if wider := c.with(i, c.at(i)|more); wider[i] != c.at(i) && !slices.ContainsFunc(others, wider.meets) {
				c = wider
			}
		}
	}
	return c
}

// narrow leaves each condition of c only the signs that some leaves need.
func narrow(c cube, leaves []cube) cube {
	for i, signs := range c {
		if signs != expr.AnySign {
			var needed expr.Op
			for _, l := range leaves {
				needed |= l.at(i)
			}
			c = c.with(i, needed)
		}
	}
	return c
}

// withoutImplied drops each condition that follows from the rest.
func (s *space) withoutImplied(c cube, order []int) cube {
	for _, i := range order {
		if rest := c.with(i, expr.AnySign); c.at(i) != expr.AnySign && s.ring.HasOnlyLetters(s.polys[i]) && s.followsFrom(rest, i, c[i]) {
			c = rest
		}
	}
	return c
}

// followsFrom reports whether a cube gives polynomial i these signs. It is not asked of a
// cube with radicals, as a condition may be what gives them their values.
func (s *space) followsFrom(c cube, i int, signs expr.Op) bool {
	for j, p := range s.polys {
		if c.at(j) != expr.AnySign && !s.ring.HasOnlyLetters(p) {
			return false
		}
	}
	return s.possible(s.polys[i], c).Implies(signs)
}

// statement writes the union of some cubes.
func (s *space) statement(cubes []cube) expr.Statement {
	var alternatives []expr.Statement
	for _, c := range cubes {
		var conditions []expr.Statement
		for i, signs := range c {
			if signs != expr.AnySign {
				conditions = append(conditions, Relation(s.ring, s.polys[i], signs).Statement())
			}
		}
		alternatives = append(alternatives, expr.AllOf(conditions...))
	}
	return expr.AnyOf(alternatives...)
}
