// Package ring does school algebra on formulas. It reads one as a fraction of
// polynomials in atoms, which are its letters, radicals and symbolic powers, and
// writes such fractions as a textbook would.
//
// It only chooses what to write. Whoever shows a result has the kernel prove it.
package ring

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Ring holds the atoms of the formulas that it has read. The first error
// sticks, and later results mean nothing.
type Ring struct {
	Options
	ctx   context.Context
	atoms []atom // by multi.Var; each depends only on earlier ones
	keys  map[string]multi.Var
	err   error

	splits       []split // of the radicals of numbers that were read
	signs        map[string]int64
	irreducibles map[string][]multi.Factor
}

// Options say how a Ring reads and writes.
type Options struct {
	// First are letters whose powers order the terms, before the usual unknowns.
	First []string
	// Holds, unless nil, says whether a relation is known to hold wherever it matters.
	Holds func(expr.Relation) bool
	// Opaque makes an atom of each radical and symbolic power just as it stands.
	Opaque bool
	// Exponents writes roots of letters as fractional powers.
	Exponents bool
	// Rising writes the lowest powers first.
	Rising bool
	// InFactors leaves a numerator in its factors, unless they are longer.
	InFactors bool
}

// New returns a Ring without atoms.
func New(ctx context.Context, o Options) *Ring {
	return &Ring{Options: o, ctx: ctx, keys: map[string]multi.Var{}, signs: map[string]int64{}, irreducibles: map[string][]multi.Factor{}}
}

// Fail records err unless an error came before, and returns the first.
func (r *Ring) Fail(err error) error {
	r.err = cmp.Or(r.err, err, r.ctx.Err())
	return r.err
}

// Err returns the first error.
func (r *Ring) Err() error { return r.Fail(nil) }

// The kinds of atom, in the order of their weight among terms.
type kind uint8

const (
	power    kind = iota // base^exponent, for a product of letters that are integers
	opaque               // any other formula
	letter               //
	absolute             // |base|
	root                 // the index-th root of base
)

type atom struct {
	kind           kind
	formula        expr.Expr // of a letter or an opaque atom
	source         expr.Expr // where it was first met
	base, exponent multi.Poly

	// Unless index is 0, the atom's index-th power is raised.
	index  int
	raised multi.Poly
}

func (r *Ring) atom(key string, a atom) multi.Poly {
	v, known := r.keys[key]
	if !known {
		v = multi.Var(len(r.atoms))
		r.keys[key], r.atoms = v, append(r.atoms, a)
	}
	return v.Poly()
}

// Letter returns the variable for a name.
func (r *Ring) Letter(name string) multi.Var {
	r.atom(name, atom{kind: letter, formula: expr.Var(name)})
	return r.keys[name]
}

// Whole returns an atom that is written as e, and is not looked into.
func (r *Ring) Whole(e expr.Expr) multi.Poly {
	return r.atom("whole "+e.String(), atom{kind: opaque, formula: e, source: e})
}

// HasOnlyLetters reports whether every atom of p is a letter.
func (r *Ring) HasOnlyLetters(p multi.Poly) bool {
	return !slices.ContainsFunc(p.Vars(), func(v multi.Var) bool { return r.atoms[v].kind != letter })
}

// hasLetter reports whether p varies.
func (r *Ring) hasLetter(p multi.Poly) bool {
	return slices.ContainsFunc(p.Vars(), func(v multi.Var) bool {
		a := r.atoms[v]
		return len(a.formula.Variables()) > 0 || a.kind == power || r.hasLetter(a.base)
	})
}

// RequireRational fails unless f is made of letters and rational numbers alone. If
// names are given, it only asks that none of them stands inside another atom.
func (r *Ring) RequireRational(f multi.Frac, names ...string) {
	vars := f.Num().Vars()
	for _, d := range f.Den() {
		vars = append(vars, d.Poly.Vars()...)
	}
	for _, v := range vars {
		a := r.atoms[v]
		if a.kind == letter {
			continue
		}
		written := r.Polynomial(v.Poly())
		if i := slices.IndexFunc(names, written.Has); i >= 0 {
			r.Fail(a.source.Errorf(poly.ErrNotPolynomial, "%s stands in %s, so this is not a polynomial in %[1]s", names[i], a.source))
		} else if names == nil {
			r.Fail(a.source.Errorf(poly.ErrNotPolynomial, "a polynomial must have rational coefficients, whole exponents and no radicals, so %s is not supported here", a.source))
		}
	}
}

// Unknowns are the letters that a reader takes for the unknown, the likeliest first.
var Unknowns = []string{"x", "y", "z", "alpha", "u", "v", "w", "t"}

// rank returns the place of a letter among the unknowns, and false for a parameter.
func (o Options) rank(name string) (int, bool) {
	if i := slices.Index(o.First, name); i >= 0 {
		return i, slices.Contains(Unknowns, name)
	}
	stem, _, _ := strings.Cut(name, "_")
	if i := slices.Index(Unknowns, stem); i >= 0 {
		return len(o.First) + i, true
	}
	return len(o.First) + len(Unknowns), false
}

// CompareLetters puts the letter first whose powers order the terms.
func (o Options) CompareLetters(a, b string) int {
	i, _ := o.rank(a)
	j, _ := o.rank(b)
	return cmp.Or(i-j, alphabetically(a, b))
}

// alphabetically puts x_2 before x_10.
func alphabetically(a, b string) int {
	s, _, _ := strings.Cut(a, "_")
	t, _, _ := strings.Cut(b, "_")
	return cmp.Or(strings.Compare(strings.ToLower(s), strings.ToLower(t)), strings.Compare(s, t), len(a)-len(b), strings.Compare(a, b))
}

var one = multi.Int(1).Frac()
