package rewrite

import (
	"context"
	"errors"
	"math/big"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/factor"
)

// A Factorization is a polynomial, or a fraction of two, split into irreducible
// factors over the rationals. It encodes as the JSON of the factor command.
type Factorization struct {
	Polynomial string        `json:"polynomial"` // as it was read
	Product    string        `json:"product"`
	Content    string        `json:"content"`
	Factors    []Irreducible `json:"factors"`
	Conditions []string      `json:"conditions,omitempty"` // under which a fraction has a value
	Notes      []string      `json:"notes,omitempty"`

	task    task
	product expr.Expr
	proved  identity // unless the product was only multiplied back
}

// An Irreducible is a factor with coprime integer coefficients, the leading
// one positive.
type Irreducible struct {
	Coefficients []string `json:"coefficients,omitempty"` // highest power first, if the formula has one letter
	Multiplicity int      `json:"multiplicity"`           // negative below the line
	Formula      string   `json:"formula"`
}

// Factor factors a polynomial or a fraction completely. The factors have been
// multiplied back. A constant, 0 included, is its own content and has none.
func Factor(ctx context.Context, polynomial string) (Factorization, error) {
	return Problem{Formula: polynomial}.Factor(ctx)
}

// Factor is like the function [Factor]. The formula may be set equal to 0.
func (p Problem) Factor(ctx context.Context) (Factorization, error) {
	t, err := p.read(ctx)
	if err != nil {
		eq, unread := t.setting.Reader.ParseEquation(p.Formula)
		if unread != nil || !eq.Right.Equal(expr.Int(0)) {
			return Factorization{}, err
		}
		t.typed = eq.Left
	}
	f := Factorization{Polynomial: t.typed.String(), Factors: []Irreducible{}, Notes: t.notes(), task: t}
	if err = f.inOneLetter(ctx); errors.Is(err, poly.ErrNotPolynomial) {
		err = f.inAnyLetters(ctx)
	}
	if err != nil {
		return Factorization{}, expr.Locate(err, p.Formula)
	}
	f.Product = f.product.String()
	return f, nil
}

// inOneLetter goes by dense polynomials, which reach a far higher degree.
func (f *Factorization) inOneLetter(ctx context.Context) error {
	if len(f.task.typed.Variables()) > 1 {
		return poly.ErrNotPolynomial
	}
	p, variable, err := poly.FromExpr(ctx, f.task.typed)
	content, factors := new(big.Rat), []poly.Factor(nil)
	if err == nil && !p.IsZero() {
		content, factors, err = factor.Of(ctx, p)
	}
	if err != nil {
		return err
	}
	f.Content, f.product = content.RatString(), phrase.Factored(content, factors, variable)
	for _, g := range factors {
		f.Factors = append(f.Factors, Irreducible{coefficients(g.Poly), g.Multiplicity, g.Poly.Expr(variable).String()})
	}
	return nil
}

func coefficients(p poly.Poly) (list []string) {
	for _, c := range p.Coeffs() {
		list = append(list, c.RatString())
	}
	return list
}

func (f *Factorization) inAnyLetters(ctx context.Context) (err error) {
	r := f.task.ring(ctx)
	whole := r.Read(f.task.typed)
	r.RequireRational(whole)
	product := r.Factored(whole)
	if f.Content, f.product = product.Content.RatString(), r.Product(product); r.Err() != nil {
		return r.Err()
	}
	letters := f.task.typed.Variables()
	for _, g := range product.Factors {
		entry := Irreducible{Multiplicity: g.Power, Formula: r.Polynomial(g.Poly).String()}
		if len(letters) == 1 {
			dense, _ := g.Poly.Univariate(r.Letter(letters[0]))
			entry.Coefficients = coefficients(dense)
		}
		f.Factors = append(f.Factors, entry)
	}
	if f.proved, err = f.task.prove(ctx, f.product); err == nil {
		f.Conditions = f.proved.conditions(ctx)
	}
	return err
}

func (f Factorization) identity(ctx context.Context) (identity, error) {
	if f.proved.fact.Valid() {
		return f.proved, nil
	}
	return f.task.prove(ctx, f.product)
}

// String returns the polynomial, its product and a remark, as lines of plain text.
func (f Factorization) String() string {
	return plain(f.Polynomial, f.Product, f.Conditions, f.Notes) + "\n" + f.remark()
}

func (f Factorization) remark() string {
	switch {
	case len(f.Factors) == 0:
		return "A constant has no polynomial factors."
	case len(f.Factors) == 1 && f.Factors[0].Multiplicity == 1 && len(f.Conditions) == 0:
		return "The polynomial is irreducible over the rationals."
	}
	return "Each factor is irreducible over the rationals."
}

// Summary writes up the factorization as one checked step.
func (f Factorization) Summary(ctx context.Context) (writeup.Derivation, error) {
	id, err := f.identity(ctx)
	if err != nil {
		return writeup.Derivation{}, err
	}
	w := id.writer(ctx, writeup.NewBuilder(ctx, "Factors over the rationals"))
	w.showIdentity()
	w.sayConditions()
	w.Continue("#1", writeup.Words(f.remark()))
	sayNotes(w.Builder, f.Notes)
	return w.Done()
}
