package solve

// The working that a teacher would show: clear the denominators, and then isolate
// the unknown, or else bring all terms to one side and factor. A factor that no
// school method solves is handed to the paper's forms.

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// highestSchoolDegree bounds the equations on which school methods are tried.
const highestSchoolDegree = 200

// Steps writes up how the roots are found by school methods, with a graph. A cubic
// with no rational root, and any equation that no such method helps with, get the
// working of [Solution.TusiSteps].
func (s Solution) Steps(ctx context.Context) (writeup.Derivation, error) { return s.steps(ctx, true) }

// Brief is like [Solution.Steps], for a place in a longer text: school methods get no graph.
func (s Solution) Brief(ctx context.Context) (writeup.Derivation, error) { return s.steps(ctx, false) }

func (s Solution) steps(ctx context.Context, withGraph bool) (writeup.Derivation, error) {
	w := s.newSolver(ctx)
	if w.Fail(nil) {
		return w.Done()
	}
	t := teacher{solver: w, ring: ring.New(ctx, ring.Options{}), x: expr.Var(s.Unknown)}
	plan, ok := t.plan()
	if !ok {
		remark := ""
		if s.Degree > 3 {
			remark = noSchoolMethod
		}
		w.byThePaper(remark)
		w.closing()
		return w.Done()
	}
	inSections := t.follow(plan)
	if inSections {
		t.Section("Answer")
	} else if withGraph && plan.Degree > 1 && len(s.Excluded) == 0 {
		t.graph()
	}
	t.dropPoles(plan.Solution)
	t.answer()
	d, err := w.Done()
	if errors.Is(err, expr.ErrLimit) { // the roots were found with less
		return s.TusiSteps(ctx)
	}
	return d, err
}

const noSchoolMethod = "No school method applies. The roots are found in another way, and checked."

// A teacher writes up a Solution by school methods.
type teacher struct {
	*solver
	ring *ring.Ring
	x    expr.Expr
}

// A plan is the way from an equation to its roots.
type plan struct {
	Solution              // of the equation without denominators
	multiplier *expr.Expr // that cleared them, if it had any

	isolated bool           // the unknown occurs once, under a power
	working  school.Working // or else the factoring of left − right
	factors  []poly.Poly
}

// plan reports false if no school method helps.
func (t teacher) plan() (p plan, ok bool) {
	if p.Solution = t.Solution; t.Degree > highestSchoolDegree || t.Degree < 1 {
		return p, false
	}
	if t.divisor.Degree() > 0 {
		multiplier, cleared := t.cleared()
		own, err := Of(t.ctx, cleared, t.digits)
		if t.ring.Fail(err) != nil || own.Degree < 1 || own.divisor.Degree() > 0 {
			return p, false
		}
		p.Solution, p.multiplier = own, &multiplier
	}
	isRational := func(root Root) bool { _, rational := root.Real.Rat(); return rational }
	switch {
	case p.Degree == 1:
		return p, true
	case p.Degree == 3 && !slices.ContainsFunc(p.all, isRational):
		return p, false
	}
	p.working = school.ToTheLeft(p.equation)
	product := p.working.Factor(t.ring, isLeftToRoots)
	for _, f := range product.Factors {
		g, _ := f.Poly.Univariate(t.ring.Letter(t.Unknown))
		p.factors = append(p.factors, g)
	}
	p.working.End(school.Gather, t.ring.Product(product))
	splits := len(product.Factors) > 1 || len(product.Factors) == 1 && product.Factors[0].Power > 1
	// x² − 9 = 0 is a difference of squares, and x² = 9 asks for square roots.
	_, _, isPower := shiftedPower(p.poly)
	p.isolated = isPower && occurrences(p.equation.Difference()) == 1 && !(splits && p.equation.Right.Equal(expr.Int(0)))
	return p, t.ring.Err() == nil && (p.isolated || splits || hasFormula(p.poly))
}

// isLeftToRoots reports whether p is axⁿ + c, and has factors that are harder than itself.
func isLeftToRoots(p multi.Poly) bool {
	if vars := p.Vars(); p.Len() == 2 && len(vars) == 1 && !p.Coeff(vars[0], 0).IsZero() {
		content, _ := p.Primitive()
		return !slices.Contains([]int{1, 2, 3, 4, 6}, p.Degree(vars[0])) && content.Cmp(big.NewRat(1, 1)) == 0
	}
	return false
}

func occurrences(e expr.Expr) (count int) {
	for part := range e.All() {
		if part.Kind() == expr.KindVariable {
			count++
		}
	}
	return count
}

// follow reports whether it began sections, for factors that need the paper's forms.
func (t teacher) follow(p plan) (inSections bool) {
	if p.multiplier != nil {
		t.showCleared(*p.multiplier, p.equation)
	}
	switch {
	case p.Degree == 1:
		t.linear(p.Solution)
	case p.isolated:
		t.isolate(p.equation, p.poly)
	default:
		return t.byFactors(p)
	}
	return false
}

// step proves an identity, and names the method that it stands for.
func (t teacher) step(method string, left, right expr.Expr) writeup.Step {
	for _, fact := range t.Prove("#1 = #2", left, right) {
		return writeup.Step{Fact: fact, Method: method}
	}
	return writeup.Step{}
}

func (t teacher) show(step writeup.Step) {
	t.Add(writeup.Chain{Steps: []writeup.Step{step}, Provisos: true})
}

func (t teacher) byFactors(p plan) (inSections bool) {
	splits := len(p.factors) > 1 || p.factors[0].Degree() < p.Degree
	switch moved := !p.equation.Right.Equal(expr.Int(0)); {
	case len(p.working.Moves) == 0 && moved:
		t.Say("Bring all terms to the left:")
		t.Show(writeup.Equation, "#1 = 0", p.working.From)
	case len(p.working.Moves) == 0 || !moved && p.working.Moves[0].Search != nil:
	case moved && p.working.Moves[0].Search != nil:
		t.Say("Bring all terms to the left.")
	case moved && splits:
		t.Say("Bring all terms to the left, and factor:")
	case moved:
		t.Say("Bring all terms to the left:")
	case splits:
		t.Say("Factor the left side:")
	default:
		t.Say("Tidy the left side:")
	}
	var steps []writeup.Step
	for _, link := range p.working.Links() {
		steps = append(steps, t.step("", link.Left, link.Right))
	}
	p.working.Show(t.Builder, t.taken, steps)
	var linear []writeup.Text
	for _, g := range p.factors {
		if g.Degree() == 1 {
			linear = append(linear, t.linearFactor(g))
		}
	}
	if len(p.factors) > 1 {
		t.Say("A product is $0$ just when one of its factors is.")
	} else if splits {
		t.Say("A power is $0$ just when its base is.")
	}
	if linear != nil {
		t.Continue("So #1.", writeup.Join(linear, "; "))
	}
	for _, g := range p.factors {
		if g.Degree() > 1 && hasFormula(g) {
			t.byFormula(g, splits)
		}
	}
	for _, g := range p.factors {
		if !hasFormula(g) {
			t.handOver(g)
			inSections = true
		}
	}
	return inSections
}

func (t teacher) linearFactor(g poly.Poly) writeup.Text {
	root := expr.Num(new(big.Rat).Quo(g.Neg().Coeff(0), g.Coeff(1)))
	t.Prove("#1 = 0", polyAt(g, root))
	if g.Coeff(0).Sign() == 0 {
		return t.Text("the factor #1 gives $#1 = 0$", writeup.Math(t.x))
	}
	return t.Text("$#1 = 0$ gives $#2 = #3$", writeup.Math(g.Expr(t.Unknown)), writeup.Math(t.x), writeup.Math(root))
}

// handOver gives a factor a section of its own, with the paper's working.
func (t teacher) handOver(g poly.Poly) {
	s, err := Of(t.ctx, expr.Relation{Left: g.Expr(t.Unknown), Op: expr.Equal}, t.digits)
	if t.Fail(err) {
		return
	}
	s.function = t.function
	w := s.newSolver(t.ctx)
	if !w.Fail(nil) {
		w.byThePaper(noSchoolMethod)
	}
	d, err := w.Done()
	t.Fail(err)
	t.Include(d)
}

// dropPoles says which roots of the equation without denominators are none of the user's.
func (t teacher) dropPoles(cleared Solution) {
	var dropped []Value
	for _, root := range cleared.all {
		for _, pole := range t.Excluded {
			if side, err := root.Real.Cmp(t.ctx, pole.Real); !t.Fail(err) && side == 0 {
				dropped = append(dropped, pole)
			}
		}
	}
	if dropped != nil {
		t.Say("But we must drop #1, where a denominator is $0$.", valueList(t.x, dropped))
	}
}

func (t teacher) graph() {
	caption := "The graph of $#1$ meets the axis at the real roots."
	if len(t.all) == 0 {
		caption = "The graph of $#1$ never meets the axis."
	}
	if curve := t.poly.Expr(t.Unknown); len(curve.String()) <= 2*phrase.LongestTitle {
		t.curveFigure(normal.Plain(t.poly), t.Unknown, nil, t.Text(caption, writeup.Math(curve)))
	}
}
