package regions

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A space holds what all the regions of one split share.
type space struct {
	ctx   context.Context
	ring  *ring.Ring
	cells *cells.Space
	given []cells.Condition
	polys []multi.Poly       // that have been asked about
	asked map[string]expr.Op // the possible signs, by question
}

func (s *space) index(p multi.Poly) int {
	if i := slices.IndexFunc(s.polys, p.Equal); i >= 0 {
		return i
	}
	s.polys = append(s.polys, p)
	return len(s.polys) - 1
}

func (s *space) varies(p multi.Poly) bool { return len(s.ring.Polynomial(p).Variables()) > 0 }

// possible returns signs among which are all that p takes on a cube that is not empty.
// They are exactly those, unless the decomposition is too large.
func (s *space) possible(p multi.Poly, where cube) expr.Op {
	if !s.varies(p) {
		value, err := exact.Eval(s.ctx, s.ring.Polynomial(p), nil)
		s.ring.Fail(err)
		sign, err := value.Sign(s.ctx)
		s.ring.Fail(err)
		return expr.Sign(sign)
	}
	conditions := s.bearingOn(p, where)
	question := fmt.Sprint(p, conditions)
	if signs, ok := s.asked[question]; ok {
		return signs
	}
	signs, err := s.cells.Signs(p, conditions)
	if err != nil {
		signs = where.at(slices.IndexFunc(s.polys, p.Equal))
	}
	s.asked[question] = signs
	return signs
}

// bearingOn returns the conditions that share a variable with p, or with one that does.
// A radical shares the variables under it, and its meaning is one more condition.
func (s *space) bearingOn(p multi.Poly, where cube) (linked []cells.Condition) {
	rest := slices.Clone(s.given)
	for i, q := range s.polys {
		if signs := where.at(i); signs != expr.AnySign {
			rest = append(rest, cells.Condition{Poly: q, Signs: signs})
		}
	}
	vars := s.under(nil, p)
	for i := 0; i < len(vars); i++ {
		if zero, signs, ok := s.ring.Defining(vars[i]); ok {
			linked = append(linked, cells.Condition{Poly: zero, Signs: expr.Equal}, cells.Condition{Poly: vars[i].Poly(), Signs: signs})
		}
		rest = slices.DeleteFunc(rest, func(c cells.Condition) bool {
			shares := slices.Contains(s.under(nil, c.Poly), vars[i])
			if shares {
				linked, vars = append(linked, c), s.under(vars, c.Poly)
			}
			return shares
		})
	}
	return linked
}

// under adds to vars those of p, and those under its radicals.
func (s *space) under(vars []multi.Var, p multi.Poly) []multi.Var {
	for _, v := range p.Vars() {
		if slices.Contains(vars, v) {
			continue
		}
		vars = append(vars, v)
		if zero, _, ok := s.ring.Defining(v); ok {
			vars = s.under(vars, zero)
		}
	}
	return vars
}
