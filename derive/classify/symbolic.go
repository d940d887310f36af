package classify

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/outline"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/powersum"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A Family is an equation f(x) = mt whose exponents may be symbolic. Its letters other than
// the unknown x and the parameter t range over all values that meet the assumptions.
type Family struct {
	Equation           expr.Relation
	Unknown, Parameter string
	Marks              []expr.Expr // among which the roots are placed, besides the turning points of f
	Assume             []expr.Relation
	Integers           []string // besides those in exponents

	// Taken, unless nil, says which names the write-up must not give.
	Taken func(name string) bool
}

// maxMarks bounds the marks of a [Family].
const maxMarks = 20

// Branches are the roots of a [Family], as the monotone branches of its function give them.
// They encode as the JSON of the classify command.
type Branches struct {
	Equation  string       `json:"equation"`
	Unknown   string       `json:"unknown"`
	Parameter string       `json:"parameter"`
	Marks     []string     `json:"marks"`
	Integers  []string     `json:"integers"`
	Cases     []BranchCase `json:"cases"`

	tables []kernel.BranchTable
	named  bool // the function had a name already
}

// A BranchCase says where the real roots lie for some values of the letters.
type BranchCase struct {
	When      expr.Statement `json:"when"` // the assumptions, any parity, and a range of the parameter
	Count     int            `json:"count"`
	Locations []string       `json:"locations"` // of each root, from left to right
}

// Symbolic counts and places the real roots of a family, by the parity of an exponent where that
// matters; see [kernel.ClassifyBranches]. If it cannot, the error is a [solve.UndecidedError].
func Symbolic(ctx context.Context, f Family) (Branches, error) {
	p, err := f.problem(ctx)
	if err != nil {
		return Branches{}, err
	}
	c := Branches{Equation: f.Equation.String(), Unknown: f.Unknown, Parameter: f.Parameter, Marks: []string{}, Integers: p.Integers}
	c.tables, err = outline.Tables(ctx, p)
	if failure, ok := errors.AsType[outline.Error](err); ok {
		if parities := failure.Assume[len(f.Assume):]; len(parities) > 0 {
			failure.Reason = fmt.Sprintf("for %s, %s", conditionsText(parities), failure.Reason)
		}
		return Branches{}, solve.UndecidedError{Reason: failure.Reason}
	} else if err != nil {
		return Branches{}, err
	}
	for _, mark := range f.Marks {
		c.Marks = append(c.Marks, mark.String())
	}
	for _, table := range c.tables {
		c.named = branchesOf(table)[0].Function.Name() != p.Function
		assume, _ := table.Given()
		for _, k := range table.Cases() {
			c.Cases = append(c.Cases, c.newCase(assume, k))
		}
	}
	return c, nil
}

func (c Branches) newCase(assume []expr.Relation, k kernel.BranchCase) BranchCase {
	var parts []expr.Statement
	for _, r := range assume {
		parts = append(parts, r.Statement())
	}
	if k.When != nil {
		parts = append(parts, expr.Statement{Chain: k.When})
	}
	out := BranchCase{When: expr.AllOf(parts...).Map(expr.Expr.Unfold), Count: len(k.Roots), Locations: []string{}}
	for _, root := range k.Roots {
		location := anywhere(c.Unknown)
		if root != nil {
			location = writeup.Stated(root...).String()
		}
		out.Locations = append(out.Locations, location)
	}
	return out
}

// problem checks that each letter of f stands where it may, and chooses the new names.
func (f Family) problem(ctx context.Context) (outline.Problem, error) {
	others := slices.Clone(f.Assume)
	for _, mark := range f.Marks {
		others = append(others, expr.Relation{Left: mark, Op: expr.AnySign})
	}
	whole := kernel.NewClaim(f.Equation, others...)
	for _, name := range f.Integers {
		if slices.Contains(whole.Variables(), name) && !slices.Contains(whole.Integers, name) {
			whole.Integers = append(whole.Integers, name)
		}
	}
	switch {
	case f.Equation.Op != expr.Equal:
		return outline.Problem{}, fmt.Errorf("%s is no equation", f.Equation)
	case f.Unknown == f.Parameter:
		return outline.Problem{}, fmt.Errorf("%s cannot be both the unknown and the parameter", f.Unknown)
	case len(f.Marks) > maxMarks:
		return outline.Problem{}, fmt.Errorf("%w: with a symbolic exponent there are at most %d marks", expr.ErrLimit, maxMarks)
	}
	for _, name := range []string{f.Unknown, f.Parameter} {
		switch {
		case !f.Equation.Difference().Has(name):
			return outline.Problem{}, fmt.Errorf("%s does not occur in the equation", name)
		case slices.Contains(whole.Integers, name):
			return outline.Problem{}, fmt.Errorf("%s is an integer here, but the unknown and the parameter are real", name)
		case slices.ContainsFunc(others, func(r expr.Relation) bool { return r.Difference().Has(name) }):
			return outline.Problem{}, fmt.Errorf("the table is for all real %s, so no assumption or mark may have it", name)
		}
	}
	if err := gate.WellFormed(ctx, append(others, f.Equation)); err != nil {
		return outline.Problem{}, err
	} else if _, err := kernel.Open(ctx, whole); err != nil {
		return outline.Problem{}, err
	}
	taken := func(name string) bool {
		shown := tree.Has(f.Equation.Difference(), func(e expr.Expr) bool { return e.Name() == name })
		return shown || slices.Contains(whole.Variables(), name) || f.Taken != nil && f.Taken(name)
	}
	seconds := []string{"y", "z", "w"}
	if f.Unknown == "alpha" {
		seconds = []string{"beta", "gamma"}
	}
	return outline.Problem{
		Equation: f.Equation, Unknown: f.Unknown, Parameter: f.Parameter, Marks: f.Marks,
		Reader:   powersum.Reader{Assume: f.Assume, Integers: whole.Integers},
		Function: phrase.FreeNames([]string{"f", "g", "h"}, taken)(), Second: phrase.FreeNames(seconds, taken)(),
	}, nil
}

// Tables returns the kernel's tables: one, or one for each parity.
func (c Branches) Tables() []kernel.BranchTable { return slices.Clone(c.tables) }
