package rewrite

import (
	"context"
	"fmt"
	"math/big"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/factor"
)

// A Factorization is a polynomial split into irreducible factors over the
// rationals. It encodes as the JSON of the factor command.
type Factorization struct {
	Polynomial string        `json:"polynomial"` // as it was read
	Product    string        `json:"product"`
	Content    string        `json:"content"`
	Factors    []Irreducible `json:"factors"`

	typed, product expr.Expr
}

// An Irreducible is a factor with coprime integer coefficients, the leading
// one positive.
type Irreducible struct {
	Coefficients []string `json:"coefficients"` // highest power first
	Multiplicity int      `json:"multiplicity"`
}

// Factor factors a polynomial in one variable completely. The factors have been
// multiplied back. A constant, 0 included, is its own content and has none.
func Factor(ctx context.Context, polynomial string) (Factorization, error) {
	return FactorWith(ctx, expr.Reader{}, polynomial)
}

// FactorWith is like [Factor], with a reader that may know definitions.
func FactorWith(ctx context.Context, reader expr.Reader, polynomial string) (Factorization, error) {
	typed, err := reader.Parse(polynomial)
	if eq, other := reader.ParseEquation(polynomial); err != nil && other == nil && eq.Right.Equal(expr.Int(0)) {
		typed, err = eq.Left, nil
	}
	if err != nil {
		return Factorization{}, err
	}
	p, variable, err := poly.FromExpr(ctx, typed)
	if err != nil {
		return Factorization{}, expr.Locate(err, polynomial)
	}
	content, factors := new(big.Rat), []poly.Factor(nil)
	if !p.IsZero() {
		if content, factors, err = factor.Of(ctx, p); err != nil {
			return Factorization{}, err
		}
	}
	f := Factorization{Polynomial: typed.String(), Content: content.RatString(), Factors: []Irreducible{}, typed: typed}
	f.product = phrase.Factored(content, factors, variable)
	f.Product = f.product.String()
	for _, g := range factors {
		entry := Irreducible{Multiplicity: g.Multiplicity}
		for _, c := range g.Poly.Coeffs() {
			entry.Coefficients = append(entry.Coefficients, c.RatString())
		}
		f.Factors = append(f.Factors, entry)
	}
	return f, nil
}

// String returns the polynomial, its product and a remark, as lines of plain text.
func (f Factorization) String() string {
	return fmt.Sprintf("%s\n= %s\n%s", f.Polynomial, f.Product, f.remark())
}

func (f Factorization) remark() string {
	switch {
	case len(f.Factors) == 0:
		return "A constant has no polynomial factors."
	case len(f.Factors) == 1 && f.Factors[0].Multiplicity == 1:
		return "The polynomial is irreducible over the rationals."
	}
	return "Each factor is irreducible over the rationals."
}

// Summary writes up the factorization as one checked step.
func (f Factorization) Summary(ctx context.Context) (writeup.Derivation, error) {
	b := writeup.NewBuilder(ctx, "Factors over the rationals")
	b.Step("#1 = #2", f.typed, f.product)
	b.Add(writeup.Paragraph(writeup.Words(f.remark())))
	return b.Done()
}
