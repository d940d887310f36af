package rewrite

// Let N/D be in lowest terms, and D = fᵐ·G with f irreducible and not in G. Then
// c = N/G modulo f is the numerator over fᵐ, and N − cG has the factor f, which
// cancels. So the partial fractions come off one at a time, from the highest power down.

import (
	"context"
	"fmt"
	"math/big"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxApartDegree bounds the degree of the denominator.
const maxApartDegree = 100

// A decomposition is a fraction N/D as a polynomial plus partial fractions.
type decomposition struct {
	*ring.Ring
	x           multi.Var
	numerator   multi.Poly
	denominator ring.Product
	division    longDivision
	whole, rest multi.Frac // the quotient and remainder of N by D
	partials    []partial
}

// A partial is numerator/factor^power, whose numerator may be 0.
type partial struct {
	numerator multi.Frac
	factor    multi.Poly
	power     int
}

// Apart writes the formula as a polynomial plus partial fractions, over the
// rationals and any other letters.
func (p Problem) Apart(ctx context.Context) (Rewriting, error) {
	t, err := p.read(ctx)
	if err != nil {
		return Rewriting{}, err
	} else if p.For != "" && !t.typed.Has(p.For) {
		return Rewriting{}, fmt.Errorf("%s does not occur in the formula", p.For)
	}
	variable := p.For
	if variable == "" {
		variable = p.variable(t.likelyBelow(ctx))
	}
	d := decompose(t.ring(ctx, variable), t.typed, variable)
	result := d.result()
	if d.Err() != nil {
		return Rewriting{}, expr.Locate(d.Err(), p.Formula)
	}
	id, err := t.prove(ctx, result)
	if err != nil {
		return Rewriting{}, expr.Locate(err, p.Formula)
	}
	rewriting, err := id.rewriting(ctx, "Partial fractions of", func(w *writer) {
		decompose(t.ring(w.ctx, variable), t.typed, variable).show(w)
	})
	rewriting.Variable = variable
	if len(t.typed.Variables()) > 1 && p.For == "" {
		rewriting.Notes = append(rewriting.Notes, "the variable is "+variable)
	}
	return rewriting, err
}

// likelyBelow returns x if the denominator has it, or else the letters in which that has the highest degree.
func (t task) likelyBelow(ctx context.Context) (letters []string) {
	r := t.ring(ctx)
	f, highest := r.Read(t.typed), 0
	for _, name := range t.typed.Variables() {
		switch degree := degreeBelow(f, r.Letter(name)); {
		case name == "x" && degree > 0:
			return []string{name}
		case degree > highest:
			letters, highest = []string{name}, degree
		case degree == highest:
			letters = append(letters, name)
		}
	}
	return letters
}

func degreeBelow(f multi.Frac, x multi.Var) (degree int) {
	for _, factor := range f.Den() {
		degree += factor.Power * factor.Poly.Degree(x)
	}
	return degree
}

func decompose(r *ring.Ring, e expr.Expr, variable string) decomposition {
	d, f := decomposition{Ring: r, x: r.Letter(variable)}, r.Read(e)
	r.RequireRational(f)
	if degree := degreeBelow(f, d.x); degree > maxApartDegree {
		r.Fail(fmt.Errorf("%w: partial fractions take a denominator of degree %d, not %d", expr.ErrLimit, maxApartDegree, degree))
	}
	if f = r.Lowest(f); r.Err() != nil {
		return d
	}
	// Both get whole coefficients.
	content, _ := f.Num().Primitive()
	scale := new(big.Rat).SetInt(content.Denom())
	d.denominator = r.Factored(f.WithNum(multi.Int(1)))
	d.numerator = f.Num().Scale(scale).Scale(d.denominator.Content)
	d.denominator.Content = scale
	for i := range d.denominator.Factors {
		d.denominator.Factors[i].Power *= -1
	}
	d.division, d.whole, d.rest = divideLong(r, d.numerator.Frac(), multiplied(d.denominator), d.x)
	for _, factor := range d.denominator.Factors {
		if factor.Poly.Degree(d.x) > 0 {
			d.partials = append(d.partials, d.over(factor)...)
		}
	}
	return d
}

func multiplied(p ring.Product) multi.Frac { return multi.Product(p.Factors).Scale(p.Content).Frac() }

// over returns the partial fractions over the powers of one factor, the lowest first.
func (d decomposition) over(f multi.Factor) []partial {
	others, modulus := multiplied(d.denominator.Times(f.Poly, -f.Power)), f.Poly.Frac()
	inverse, left := d.Inverse(others, modulus, d.x), d.rest
	partials := make([]partial, f.Power)
	for power := f.Power; power > 0; power-- {
		_, c := d.Divide(left, modulus, d.x, nil)
		_, c = d.Divide(d.Lowest(c.Mul(inverse)), modulus, d.x, nil)
		if partials[power-1] = (partial{c, f.Poly, power}); power > 1 {
			left, _ = d.Divide(left.Sub(c.Mul(others)), modulus, d.x, nil)
		}
	}
	return partials
}

func (d decomposition) result() expr.Expr {
	var terms []expr.Expr
	if !d.whole.Num().IsZero() {
		terms = allTerms(d.In(d.whole, d.x))
	}
	for _, p := range d.partials {
		if !p.numerator.Num().IsZero() && d.Err() == nil {
			terms = append(terms, d.Fraction(p.numerator.Mul(ring.Over(multi.Int(1), []multi.Factor{{Poly: p.factor, Power: p.power}}))))
		}
	}
	return expr.Add(terms...)
}
