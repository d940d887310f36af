package derive

import (
	"context"
	"errors"
	"math/big"

	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A Classification is a [kernel.Table] written out. It encodes as the JSON of
// the classify command.
type Classification struct {
	Equation  string   `json:"equation"`
	Unknown   string   `json:"unknown"`
	Parameter string   `json:"parameter"`
	Marks     []string `json:"marks"`
	Excluded  []string `json:"excluded,omitempty"` // values of the unknown that make a denominator 0
	Cases     []Case   `json:"cases"`

	equation expr.Relation
	divides  bool    // by a polynomial in the parameter
	named    []Value // the cut points that have no closed form, and go by a name
}

// A Case says how many real roots there are for a range of the parameter.
type Case struct {
	When string `json:"when"`
	At   *Value `json:"at,omitempty"`   // of a single value
	From *Value `json:"from,omitempty"` // of an interval, unless infinite
	To   *Value `json:"to,omitempty"`

	Count          *int     `json:"count"`          // of distinct real roots; nil if Everywhere or Undefined
	Locations      []string `json:"locations"`      // of each root, from left to right
	Multiplicities []int    `json:"multiplicities"` // 0 where it changes within the case
	Everywhere     bool     `json:"everywhere,omitempty"`
	Undefined      bool     `json:"undefined,omitempty"`

	when   Formula // without terms for every value
	places []Formula
}

// cutDigits is how many significant digits a cut point is written with.
const cutDigits = 15

// Classify writes out a table that [kernel.Classify] made. The closed forms of
// its cut points are checked as in [Solution.Checked].
func Classify(ctx context.Context, table kernel.Table) (Classification, error) {
	c := Classification{Equation: table.Equation().String(), Marks: []string{}, equation: table.Equation()}
	c.Unknown, c.Parameter = table.Names()
	marks := table.Marks()
	for _, mark := range marks {
		c.Marks = append(c.Marks, mark.RatString())
	}
	var poles []*big.Rat
	poles, c.divides = table.Poles()
	for _, pole := range poles {
		c.Excluded = append(c.Excluded, pole.RatString())
	}
	var from *Value
	for _, k := range table.Cases() {
		single := false
		if k.From.Closed && k.To.Closed {
			side, err := k.From.Value.Cmp(ctx, k.To.Value)
			if err != nil {
				return Classification{}, err
			}
			single = side == 0
		}
		var to *Value
		if single {
			to = from
		} else if !k.To.Infinite {
			v, err := cutValue(ctx, k.To.Value)
			if err != nil {
				return Classification{}, err
			}
			if to = &v; v.Exact == "" {
				v.form = rootName(c.Parameter, len(c.named), 0)
				c.named = append(c.named, v)
			}
		}
		c.Cases = append(c.Cases, c.newCase(k, from, to, marks))
		from = to
	}
	return c, nil
}

// cutValue writes out a cut point, with a closed form if it has a short one.
func cutValue(ctx context.Context, x roots.Real) (Value, error) {
	if _, ok := x.Rat(); ok {
		return valueOf(ctx, x, cutDigits)
	}
	all, err := rootsOf(ctx, x.Poly(), cutDigits)
	if err != nil {
		return Value{}, err
	}
	for _, root := range all {
		if side, err := root.Real.Cmp(ctx, x); err != nil {
			return Value{}, err
		} else if side == 0 {
			if root.factor.Degree() == 3 && len(root.Exact) > longestCut {
				root.Exact = ""
			}
			checkForms(ctx, []*Value{&root.Value})
			return root.Value, ctx.Err()
		}
	}
	return Value{}, errors.New("a cut point is no root of its polynomial")
}

// longestCut is the most characters of Cardano's formula, or of a cosine, that
// still say more about a cut point than its decimal does.
const longestCut = 24

// newCase writes out one case. Its ends are nil if infinite, and the same for
// a single value.
func (c Classification) newCase(k kernel.Case, from, to *Value, marks []*big.Rat) Case {
	out := Case{From: from, To: to, Locations: []string{}, Multiplicities: []int{}, Everywhere: k.Everywhere, Undefined: k.Undefined}
	less := func(end kernel.End) expr.Op {
		if end.Closed {
			return expr.LessEqual
		}
		return expr.Less
	}
	switch t := expr.Var(c.Parameter); {
	case from == nil && to == nil:
	case from == to:
		out.At, out.From, out.To = to, nil, nil
		out.when = Formula{Terms: []expr.Expr{t, to.form}, Ops: []expr.Op{expr.Equal}}
	case from == nil:
		out.when = Formula{Terms: []expr.Expr{t, to.form}, Ops: []expr.Op{less(k.To)}}
	case to == nil:
		out.when = Formula{Terms: []expr.Expr{t, from.form}, Ops: []expr.Op{less(k.From).Flip()}}
	default:
		out.when = Formula{Terms: []expr.Expr{from.form, t, to.form}, Ops: []expr.Op{less(k.From), less(k.To)}}
	}
	if out.When = "every " + c.Parameter; out.when.Terms != nil {
		out.When = out.when.String()
	}
	if count := len(k.Roots); !k.Everywhere && !k.Undefined {
		out.Count = &count
	}
	fences := append(append([]*big.Rat{nil}, marks...), nil)
	for _, root := range k.Roots {
		span := normal.Span{From: fences[root.Marks], To: fences[root.Marks+1]}
		if root.At {
			span.From = span.To
		}
		location := "-infinity < " + c.Unknown + " < infinity"
		if len(marks) > 0 {
			out.places = append(out.places, spanFormula(span, expr.Var(c.Unknown), expr.Num, false))
			location = out.places[len(out.places)-1].String()
		}
		out.Locations, out.Multiplicities = append(out.Locations, location), append(out.Multiplicities, root.Multiplicity)
	}
	return out
}
