// Package classify writes out how many real roots an equation has for all values
// of its parameters. For one, the kernel makes the table; see [kernel.Classify]. For
// more, see [Several], and for symbolic exponents, [Symbolic].
package classify

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/derive/internal/normal"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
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

	equation     expr.Relation
	marks, poles []*big.Rat
	divides      bool  // by a polynomial in the parameter
	cuts         []cut // in rising order
}

// A cut is a value of the parameter at which a case ends.
type cut struct {
	solve.Value
	shown expr.Expr // its closed form, or else a name
}

// value returns nil for an infinite end.
func (c *cut) value() *solve.Value {
	if c == nil {
		return nil
	}
	return &c.Value
}

// A Case says how many real roots there are for a range of the parameter.
type Case struct {
	When string       `json:"when"`
	At   *solve.Value `json:"at,omitempty"`   // of a single value
	From *solve.Value `json:"from,omitempty"` // of an interval, unless infinite
	To   *solve.Value `json:"to,omitempty"`

	Count          *int     `json:"count"`          // of distinct real roots; nil if Everywhere or Undefined
	Locations      []string `json:"locations"`      // of each root, from left to right
	Multiplicities []int    `json:"multiplicities"` // 0 where it changes within the case
	Everywhere     bool     `json:"everywhere,omitempty"`
	Undefined      bool     `json:"undefined,omitempty"`

	end    kernel.End      // the upper one
	when   writeup.Formula // without terms for every value
	places []writeup.Formula
}

// cutDigits is how many significant digits a cut point is written with.
const cutDigits = 15

// Classify writes out a table that [kernel.Classify] made. The closed forms of
// its cut points are checked as in [solve.Solution.Checked].
func Classify(ctx context.Context, table kernel.Table) (Classification, error) {
	c := Classification{Equation: table.Equation().String(), Marks: []string{}, equation: table.Equation()}
	c.Unknown, c.Parameter = table.Names()
	c.marks = table.Marks()
	for _, mark := range c.marks {
		c.Marks = append(c.Marks, mark.RatString())
	}
	c.poles, c.divides = table.Poles()
	for _, pole := range c.poles {
		c.Excluded = append(c.Excluded, pole.RatString())
	}
	var from *cut
	named := 0
	for _, k := range table.Cases() {
		single := false
		if k.From.Closed && k.To.Closed {
			side, err := k.From.Value.Cmp(ctx, k.To.Value)
			if err != nil {
				return Classification{}, err
			}
			single = side == 0
		}
		var to *cut
		if single {
			to = from
		} else if !k.To.Infinite {
			v, err := solve.Describe(ctx, k.To.Value, cutDigits)
			if err != nil {
				return Classification{}, err
			}
			if to = (&cut{v, v.Formula()}); v.Exact == "" {
				to.shown, named = phrase.RootName(c.Parameter, named, 0), named+1
			}
			c.cuts = append(c.cuts, *to)
		}
		c.Cases = append(c.Cases, c.newCase(k, from, to))
		from = to
	}
	return c, nil
}

// newCase writes out one case. Its ends are nil if infinite, and the same for
// a single value.
func (c Classification) newCase(k kernel.Case, from, to *cut) Case {
	out := Case{From: from.value(), To: to.value(), Locations: []string{}, Multiplicities: []int{}, Everywhere: k.Everywhere, Undefined: k.Undefined, end: k.To}
	less := func(end kernel.End) expr.Op {
		if end.Closed {
			return expr.LessEqual
		}
		return expr.Less
	}
	switch t := expr.Var(c.Parameter); {
	case from == nil && to == nil:
	case from == to:
		out.At, out.From, out.To = to.value(), nil, nil
		out.when = writeup.Formula{Terms: []expr.Expr{t, to.shown}, Ops: []expr.Op{expr.Equal}}
	case from == nil:
		out.when = writeup.Formula{Terms: []expr.Expr{t, to.shown}, Ops: []expr.Op{less(k.To)}}
	case to == nil:
		out.when = writeup.Formula{Terms: []expr.Expr{t, from.shown}, Ops: []expr.Op{less(k.From).Flip()}}
	default:
		out.when = writeup.Formula{Terms: []expr.Expr{from.shown, t, to.shown}, Ops: []expr.Op{less(k.From), less(k.To)}}
	}
	if out.When = "every " + c.Parameter; out.when.Terms != nil {
		out.When = out.when.String()
	}
	if count := len(k.Roots); !k.Everywhere && !k.Undefined {
		out.Count = &count
	}
	fences := append(append([]*big.Rat{nil}, c.marks...), nil)
	for _, root := range k.Roots {
		span := normal.Span{From: fences[root.Marks], To: fences[root.Marks+1]}
		if root.At {
			span.From = span.To
		}
		location := anywhere(c.Unknown)
		if len(c.marks) > 0 {
			out.places = append(out.places, phrase.InSpan(span, expr.Var(c.Unknown), expr.Num, false))
			location = out.places[len(out.places)-1].String()
		}
		out.Locations, out.Multiplicities = append(out.Locations, location), append(out.Multiplicities, root.Multiplicity)
	}
	return out
}

// anywhere is the location of a root where there are no marks.
func anywhere(unknown string) string { return "-infinity < " + unknown + " < infinity" }
