package coq

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

type branch kernel.Branch

// takesEachValue states what the kernel concludes from a monotone branch: the function takes
// each value between those at its ends exactly once. An infinite end sets no bound.
func (s *script) takesEachValue(f kernel.Fact) *lemma {
	found, limits, _ := f.Branch()
	b := branch(found)
	value := expr.Var(fresh("v", f.Claim().Variables()))
	given := kernel.Claim{Relation: expr.Relation{Left: value, Op: expr.AnySign}, Assume: slices.Clone(b.Assume), Integers: b.Integers}
	for _, name := range f.Claim().Variables() {
		if name != b.X && name != b.Y {
			given.Assume = append(given.Assume, expr.Relation{Left: expr.Var(name), Op: expr.AnySign})
		}
	}
	stated := slices.DeleteFunc(hypothesesOf(given), isAboutNumbers)
	ends, passing := []kernel.BranchEnd{b.From, b.To}, make([]hypothesis, 2)
	for i, end := range ends {
		side := expr.GreaterEqual
		if b.Rising == (i == 0) {
			side = expr.LessEqual
		}
		if passing[i] = compared(b.Function, side, value); !end.Infinite {
			stated = adjoin(stated, passing[i].substitute(map[string]expr.Expr{b.X: end.At}))
		}
	}
	top := s.open(given, stated)
	names := top.needs(stated...)
	top = top.from(f.Premises()[:len(f.Premises())-1])

	order := "Logic.I"
	if !b.From.Infinite && !b.To.Infinite {
		order = top.need(compared(b.From.At, expr.Less, b.To.At))
	}
	x, y := expr.Var(b.X), expr.Var(b.Y)
	arguments := []string{
		fmt.Sprint(b.Rising), endText(b.From), endText(b.To), function(b.X, b.Function), operand(value), order,
		"\n    " + b.inInterval(top, []expr.Expr{x}, func(s scope) string { return s.continuous(b.X, b.Function) }),
		"\n    " + b.inInterval(top, []expr.Expr{x, y}, func(s scope) string { return s.use(last(f.Premises(), 1), nil) }),
	}
	for i, end := range ends {
		if end.Infinite {
			arguments, limits = append(arguments, "\n    "+b.outgrows(top, end, limits[0])), limits[1:]
		} else {
			arguments = append(arguments, top.need(passing[i].substitute(map[string]expr.Expr{b.X: end.At})))
		}
	}
	conclusion := fmt.Sprintf(`exists! %s : R, %s /\ %s = %s`, identifier(b.X), b.interval(), formula(b.Function), formula(value))
	proof := top.proofText(top.variables, names, []string{"exact " + call("by_monotony", arguments...)})
	return &lemma{text: statement(top.variables, stated, conclusion) + proof, uses: top.uses}
}

func endText(end kernel.BranchEnd) string {
	if end.Infinite {
		return "None"
	}
	return call("Some", operand(end.At))
}

// interval says that the variable is between the ends.
func (b branch) interval() string {
	parts := []string{identifier(b.X)}
	if !b.From.Infinite {
		parts = slices.Insert(parts, 0, formula(b.From.At))
	}
	if !b.To.Infinite {
		parts = append(parts, formula(b.To.At))
	}
	if len(parts) == 1 {
		return "True"
	}
	return "(" + strings.Join(parts, " <= ") + ")"
}

// inInterval proves something of one point of the interval, or of two in rising order.
func (b branch) inInterval(s scope, points []expr.Expr, body func(scope) string) string {
	bound := func(end kernel.BranchEnd, low, high expr.Expr) hypothesis {
		if end.Infinite {
			return holds(expr.Relation{Op: expr.AnySign})
		}
		return compared(low, expr.LessEqual, high)
	}
	hypotheses := []hypothesis{bound(b.From, b.From.At, points[0])}
	var names []string
	for i, point := range points {
		if names = append(names, point.Name()); i > 0 {
			hypotheses = append(hypotheses, compared(points[i-1], expr.Less, point))
		}
	}
	hypotheses = append(hypotheses, bound(b.To, points[len(points)-1], b.To.At))
	s.variables = slices.Concat(s.variables, names)
	return abstraction(identifiers(names), s.supposing(hypotheses, body))
}

// outgrows proves the limit at an infinite end, from the fact that compares the function with a line.
func (b branch) outgrows(s scope, end kernel.BranchEnd, limit kernel.Fact) string {
	slope := expr.Less
	if b.Rising {
		slope = expr.Greater
	}
	beyond := b.inInterval(s, []expr.Expr{expr.Var(b.X)}, func(s scope) string {
		return s.supposing([]hypothesis{holds(supposed(limit))}, func(s scope) string { return s.use(limit, nil) })
	})
	return fmt.Sprintf("ltac:(exists %s, %s, %s; split; [exact %s | split; [intro; ring | exact %s]])",
		operand(end.Slope), operand(end.At), function(b.X, limit.Relation().Right), s.need(signed(end.Slope, slope)), beyond)
}
