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
)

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
		w.complexWorking(false)
		w.closing()
		return w.Done()
	}
	inSections := t.follow(plan)
	if soFar, _ := w.Done(); len(soFar.Steps()) == 0 {
		t.substitute(plan.Solution)
	}
	if t.complexWorking(!plan.isolated); inSections {
		t.Section("Answer")
	} else if withGraph && plan.Degree > 1 && len(s.Excluded) == 0 {
		t.graph()
	}
	t.dropPoles(plan.Solution)
	t.Excluded = nil // they have been told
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

func (t teacher) isTaken(name string) bool {
	return name == t.Unknown || t.taken != nil && t.taken(name)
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
	case p.shifted:
		t.asWritten(p)
	default:
		return t.byFactors(p)
	}
	return false
}

// step proves an identity, and names the method that it stands for.
func (t teacher) step(method school.Rule, left, right expr.Expr) writeup.Step {
	for _, fact := range t.Prove("#1 = #2", left, right) {
		return writeup.Step{Fact: fact, Method: string(method)}
	}
	return writeup.Step{}
}

func (t teacher) show(step writeup.Step) {
	t.Add(writeup.Chain{Steps: []writeup.Step{step}, Provisos: true})
}

func (t teacher) showCleared(multiplier expr.Expr, cleared expr.Relation) {
	action := t.Text("multiply both sides by #1", writeup.Math(multiplier))
	if multiplier.Equal(expr.Int(1)) {
		action = writeup.Words("simplify each term")
	}
	if len(t.Excluded) > 0 {
		t.Say("The equation is undefined at #1. Elsewhere, #2:", valueList(t.x, t.Excluded), action)
	} else {
		t.Say("No denominator is ever $0$, so #1:", action)
	}
	t.Prove("#1 #2 = #3", multiplier, t.equation.Left, cleared.Left)
	t.Prove("#1 #2 = #3", multiplier, t.equation.Right, cleared.Right)
	t.Show(writeup.Equation, "#1 = #2", cleared.Left, cleared.Right)
}

// linear solves an equation of degree 1, and puts the root back into it.
func (t teacher) linear(s Solution) {
	if s.Equation == t.Equation {
		t.Show(writeup.Equation, "#1 = #2", s.equation.Left, s.equation.Right)
	}
	school.Isolate(t.Builder, t.ring, s.equation, t.Unknown)
	back := s.equation.Substitute(map[string]expr.Expr{t.Unknown: s.all[0].form})
	t.Prove("#1 = #2", back.Left, back.Right)
}

// asWritten solves an equation in powers of x − h without multiplying them out.
func (t teacher) asWritten(p plan) {
	g, _, err := poly.FromExpr(t.ctx, p.working.From)
	if t.Fail(err) {
		return
	}
	if p.hasTwoSides() {
		t.Say("Bring all terms to one side.")
	}
	t.bySubstitution(g, p.working.From, writeup.Words("The equation"))
}

func (t teacher) byFactors(p plan) (inSections bool) {
	splits := len(p.factors) > 1 || p.factors[0].Degree() < p.Degree
	switch moved := p.hasTwoSides(); {
	case len(p.working.Moves) == 0 && moved:
		t.Say("Bring all terms to one side:")
		t.Show(writeup.Equation, "#1 = 0", p.working.From)
	case len(p.working.Moves) == 0 || !moved && p.working.Moves[0].Search != nil:
	case moved && p.working.Moves[0].Search != nil:
		t.Say("Bring all terms to one side.")
	case moved && splits:
		t.Say("Bring all terms to one side, and factor:")
	case moved:
		t.Say("Bring all terms to one side:")
	case splits:
		t.Say("Factor:")
	default:
		t.Say("Tidy up:")
	}
	var steps []writeup.Step
	for _, link := range p.working.Links() {
		steps = append(steps, t.step("", link.Left, link.Right))
	}
	p.working.Show(t.Builder, t.isTaken, steps)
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
			t.byFormula(g, map[bool]string{true: "factor"}[splits])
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
	w := s.Avoiding(func(name string) bool { return name == "f" || t.isTaken(name) }).newSolver(t.ctx) // a search for roots may have had f
	if !w.Fail(nil) {
		w.byThePaper(noSchoolMethod)
	}
	d, err := w.Done()
	t.Fail(err)
	t.Include(d)
}

// substitute puts the roots back into the equation, for a working that has shown no other check.
func (t teacher) substitute(s Solution) {
	for i, root := range slices.DeleteFunc(slices.Clone(s.all), func(root Root) bool { return root.Exact == "" }) {
		if i == 0 {
			t.Continue("As a check,")
		}
		back := s.equation.Substitute(map[string]expr.Expr{t.Unknown: root.form})
		t.show(t.step("", back.Left, back.Right))
	}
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
