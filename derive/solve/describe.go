package solve

// The kernel gives the ends of a set as roots of polynomials. A closed form comes from
// the factors of that polynomial. If the statement has radicals of numbers, a better one
// may come from its own coefficients: √2 + √3, where the polynomial gives √(5 + 2√6).

import (
	"cmp"
	"context"
	"errors"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// A describer writes out the numbers that come up for one statement.
type describer struct {
	ctx       context.Context
	unknown   string
	digits    int
	guesses   []expr.Expr       // closed forms that may be among them
	solved    map[string][]Root // by polynomial
	described map[*Root]Value   // those of them that have been asked for
}

func newDescriber(ctx context.Context, unknown string, digits int) *describer {
	return &describer{ctx: ctx, unknown: unknown, digits: digits, solved: map[string][]Root{}, described: map[*Root]Value{}}
}

// newDescriber returns one that has the guesses from the statement of s.
func (s Set) newDescriber(ctx context.Context) *describer {
	d := newDescriber(ctx, s.Unknown, s.digits)
	for _, r := range s.statement.Relations() {
		if e := r.Difference().Unfold(); len(r.String()) < longestForm && tree.Has(e, isRadicalOfNumber) {
			d.guess(e)
			for part := range e.All() {
				if part.Kind() == expr.KindDiv {
					d.guess(part.Arg(1))
				} else if tree.IsRadical(part) || part.Kind() == expr.KindAbs {
					d.guess(part.Arg(0))
				}
			}
		}
	}
	return d
}

func isRadicalOfNumber(e expr.Expr) bool { return tree.IsRadical(e) && len(e.Variables()) == 0 }

// guess adds the zeros of e that the formulas for degrees 1 and 2 give.
func (d *describer) guess(e expr.Expr) {
	rounds, ok := school.ClearRadicals(d.ctx, expr.Relation{Left: e, Op: expr.Equal}, d.unknown)
	if !ok {
		return
	} else if rounds != nil {
		e = rounds[len(rounds)-1].Raised.Difference()
	}
	r := ring.New(d.ctx, ring.Options{})
	for _, f := range r.Grouped(r.Read(e)).Factors {
		d.guesses = append(d.guesses, formulaRoots(d.ctx, r, f.Poly, r.Letter(d.unknown))...)
	}
}

// formulaRoots returns the real roots of p, if it is linear or quadratic in its only letter.
func formulaRoots(ctx context.Context, r *ring.Ring, p multi.Poly, x multi.Var) (forms []expr.Expr) {
	degree := p.Degree(x)
	if degree != 1 && degree != 2 {
		return nil
	}
	sign := 0
	if degree == 2 {
		discriminant, err := exact.Eval(ctx, r.Polynomial(r.Discriminant(p, x)), nil)
		if r.Fail(err) == nil {
			sign, err = discriminant.Sign(ctx)
		}
		r.Fail(err)
	}
	if sign == 0 {
		forms = []expr.Expr{r.Surd(r.Centre(p, x))}
	} else if sign > 0 {
		both := r.QuadraticRoots(p, x)
		forms = []expr.Expr{r.Surd(both[0]), r.Surd(both[1])}
	}
	if r.Err() != nil {
		return nil
	}
	return forms
}

// describe writes x out, with the simplest closed form that is confirmed.
func (d *describer) describe(x roots.Real) (Value, error) {
	if _, ok := x.Rat(); ok {
		return valueOf(d.ctx, x, d.digits)
	}
	root, err := d.amongRoots(x)
	if err != nil {
		return Value{}, err
	} else if v, ok := d.described[root]; ok {
		return v, nil
	}
	v := root.Value
	checkForms(d.ctx, []*Value{&v})
	for _, form := range d.guesses {
		if v.Exact != "" && cmp.Or(nesting(form)-nesting(v.form), len(form.String())-len(v.Exact)) >= 0 {
			continue
		}
		same := expr.Relation{Left: expr.Var(d.unknown), Op: expr.Equal, Right: form}
		if is, _ := exact.Holds(d.ctx, same, exact.Point{d.unknown: exact.FromReal(x)}); is {
			v.setForm(form)
			v.factor = poly.Poly{}
		}
	}
	d.described[root] = v
	return v, d.ctx.Err()
}

func (d *describer) amongRoots(x roots.Real) (*Root, error) {
	key := x.Poly().String()
	if d.solved[key] == nil {
		all, err := rootsOf(d.ctx, x.Poly(), d.digits)
		if d.solved[key] = all; err != nil {
			return nil, err
		}
	}
	for i, root := range d.solved[key] {
		if side, err := root.Real.Cmp(d.ctx, x); err != nil || side == 0 {
			return &d.solved[key][i], err
		}
	}
	return nil, errors.New("the number is no root of its polynomial")
}

// nesting returns how deep radicals stand inside each other.
func nesting(e expr.Expr) (depth int) {
	for _, part := range e.Args() {
		depth = max(depth, nesting(part))
	}
	if tree.IsRadical(e) || e.Kind() == expr.KindSymbol {
		depth++
	}
	return depth
}

// solutions returns the kernel's set for a statement, written out.
func (d *describer) solutions(s expr.Statement) ([]Piece, error) {
	ranges, err := kernel.Solutions(d.ctx, d.unknown, s)
	written := func(end kernel.End) *End {
		if end.Infinite || err != nil {
			return nil
		}
		var v Value
		v, err = d.describe(end.Value)
		return &End{v, end.Closed}
	}
	pieces := make([]Piece, len(ranges))
	for i, r := range ranges {
		p, order := Piece{From: written(r.From)}, 1
		if r.From.Closed && r.To.Closed && err == nil {
			order, err = r.From.Value.Cmp(d.ctx, r.To.Value)
		}
		if p.To = p.From; order != 0 {
			p.To = written(r.To)
		}
		pieces[i] = p
	}
	return pieces, err
}
