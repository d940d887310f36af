package rewrite

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Division is a polynomial as the divisor times a quotient, plus a remainder of
// lower degree than the divisor. The kernel has proved that. It encodes as the JSON
// of the divide command.
type Division struct {
	Polynomial string   `json:"polynomial"` // as it was read
	Divisor    string   `json:"divisor"`
	Variable   string   `json:"variable"`
	Quotient   string   `json:"quotient"`
	Remainder  string   `json:"remainder"`
	Conditions []string `json:"conditions"` // on the other letters

	identity                     identity
	divisor, quotient, remainder expr.Expr
	linear                       *linearDivision
	long                         longDivision
}

// A linearDivision is one by lead·(x − r), with Ruffini's table at r.
type linearDivision struct {
	table                 writeup.Horner
	lead, monic, unscaled expr.Expr // the last is the quotient by x − r
}

// Divide divides the formula by another. Both are polynomials in one variable,
// whose coefficients may have other letters, and radicals.
// A linear divisor of several terms gets Ruffini's table, and any other long division.
func (p Problem) Divide(ctx context.Context, divisor string) (Division, error) {
	return p.divide(ctx, divisor, false)
}

// DivideLong is like [Problem.Divide], but always by long division.
func (p Problem) DivideLong(ctx context.Context, divisor string) (Division, error) {
	return p.divide(ctx, divisor, true)
}

func (p Problem) divide(ctx context.Context, divisor string, long bool) (Division, error) {
	t, err := p.read(ctx, divisor)
	if err != nil {
		return Division{}, err
	}
	inDivisor := func(err error) error { return fmt.Errorf("in the divisor: %w", expr.Locate(err, divisor)) }
	by, err := t.setting.Reader.Parse(divisor)
	if err != nil {
		return Division{}, inDivisor(err)
	}
	d := Division{Polynomial: t.typed.String(), Divisor: by.String(), Variable: p.variable(likelyVariables(t.typed, by)), divisor: by}
	if p.For != "" && !expr.Add(t.typed, by).Has(p.For) {
		return Division{}, fmt.Errorf("%s occurs in neither polynomial", p.For)
	}
	r := ring.New(ctx, ring.Options{First: append([]string{d.Variable}, by.Variables()...)})
	b := polynomialIn(r, by, d.Variable)
	if b.Num().IsZero() {
		r.Fail(by.Errorf(poly.ErrDivisionByZero, "division by zero"))
	}
	if r.Err() != nil {
		return Division{}, inDivisor(r.Err())
	}
	if d.divide(r, polynomialIn(r, t.typed, d.Variable), b, long); r.Err() != nil {
		return Division{}, expr.Locate(r.Err(), p.Formula)
	}
	// The remainder has a lower degree than the divisor only where that keeps its own.
	x := r.Letter(d.Variable)
	lead := r.Coefficient(r.Coeff(b, x, b.Num().Degree(x)))
	if _, isRational := lead.Rat(); !isRational {
		t.setting.Assume = append(slices.Clip(t.setting.Assume), expr.Relation{Left: expr.Div(expr.Int(1), lead), Op: expr.AnySign})
		if gate.Contradictory(ctx, t.setting.Assume, nil) && !gate.Contradictory(ctx, t.setting.Assume[:len(t.setting.Assume)-1], nil) {
			return Division{}, inDivisor(by.Errorf(poly.ErrDivisionByZero, "the leading coefficient, %s, is 0: leave that term out", lead))
		}
	}
	if d.identity, err = t.prove(ctx, plus(times(by, d.quotient), d.remainder)); err != nil {
		return Division{}, expr.Locate(err, p.Formula)
	}
	d.Quotient, d.Remainder, d.Conditions = d.quotient.String(), d.remainder.String(), d.identity.conditions(ctx)
	return d, ctx.Err()
}

// likelyVariables returns the letters that both polynomials have, or else the
// dividend's, or else the divisor's.
func likelyVariables(dividend, divisor expr.Expr) []string {
	shared := slices.DeleteFunc(divisor.Variables(), func(name string) bool { return !dividend.Has(name) })
	for _, letters := range [][]string{shared, dividend.Variables()} {
		if len(letters) > 0 {
			return letters
		}
	}
	return divisor.Variables()
}

func (d *Division) divide(r *ring.Ring, a, b multi.Frac, long bool) {
	x := r.Letter(d.Variable)
	var q, rest multi.Frac
	if r.Err() != nil {
		return
	} else if !long && b.Num().Degree(x) == 1 && len(b.Num().In(x)) > 1 && a.Num().Degree(x) > 0 {
		lead := r.Coeff(b, x, 1)
		d.linear = &linearDivision{lead: r.Coefficient(lead), monic: r.In(r.Quo(b, lead), x)}
		d.linear.table, q, rest = school.Ruffini(r, a, x, r.Quo(r.Coeff(b, x, 0).Neg(), lead))
		d.linear.unscaled, q = r.In(q, x), r.Quo(q, lead)
	} else {
		d.long, q, rest = divideLong(r, a, b, x)
	}
	d.quotient, d.remainder = r.In(q, x), r.In(rest, x)
}

// times writes a divisor times a quotient, with a single term in front.
func times(divisor, quotient expr.Expr) expr.Expr {
	switch {
	case quotient.Equal(expr.Int(1)) && divisor.Kind() != expr.KindAdd:
		return divisor
	case quotient.Kind() == expr.KindNeg && divisor.Kind() == expr.KindAdd:
		return expr.Neg(times(divisor, quotient.Arg(0)))
	case quotient.Kind() != expr.KindAdd && divisor.Kind() == expr.KindAdd:
		return expr.Mul(append(factorsOf(quotient), divisor)...)
	}
	return expr.Mul(append(factorsOf(divisor), quotient)...)
}

// plus writes a + b, or a alone for b = 0.
func plus(a, b expr.Expr) expr.Expr {
	if b.Equal(expr.Int(0)) {
		return a
	}
	return expr.Add(a, b)
}

// String returns the dividend over the divisor, as they were read.
func (d Division) String() string { return expr.Div(d.identity.typed, d.divisor).String() }

// Summary writes up the division for a reader who is new to it.
func (d Division) Summary(ctx context.Context) (writeup.Derivation, error) {
	return d.writeUp(ctx, explained)
}

// Steps is like [Division.Summary], and goes through each round of a long division.
func (d Division) Steps(ctx context.Context) (writeup.Derivation, error) {
	return d.writeUp(ctx, roundByRound)
}

// Brief writes up the division in few words, for a place in a longer argument.
func (d Division) Brief(ctx context.Context) (writeup.Derivation, error) {
	return d.writeUp(ctx, brief)
}

// A detail is how much a write-up of a division says.
type detail uint8

const (
	brief detail = iota
	explained
	roundByRound
)

func (d Division) writeUp(ctx context.Context, level detail) (writeup.Derivation, error) {
	id := d.identity
	if !id.fact.Valid() {
		return writeup.Derivation{}, errors.New("the division was not made by Divide")
	}
	b := writeup.NewBuilder(ctx, "Dividing #1 by #2", writeup.Math(id.typed), writeup.Math(d.divisor))
	if len(d.Polynomial)+len(d.Divisor) > phrase.LongestTitle {
		b = writeup.NewBuilder(ctx, "Dividing polynomials")
	}
	if len(expr.Add(id.typed, d.divisor).Variables()) > 1 {
		b.Say("The variable is $#1$.", writeup.Math(expr.Var(d.Variable)))
	}
	w := id.writer(ctx, b)
	if d.linear != nil {
		d.byRuffini(w, level)
	} else {
		d.long.show(w, level)
	}
	w.Continue("The quotient is #1, and the remainder is #2:", writeup.Math(d.quotient), writeup.Math(d.remainder))
	w.showIdentity()
	w.sayConditions()
	return w.Done()
}

func (d Division) byRuffini(b *writer, level detail) {
	l := d.linear
	isMonic := l.lead.Equal(expr.Int(1))
	if !isMonic {
		b.Continue("Since #1, first divide by the second factor.", writeup.InProse(b.equal(d.divisor, expr.Mul(l.lead, l.monic))))
	}
	if level == brief {
		b.Continue("Ruffini's rule divides #1 by #2:", writeup.Math(d.identity.typed), writeup.Math(l.monic))
	} else {
		b.Continue(ruffinisRule, writeup.Math(l.monic), writeup.Math(l.table.At))
	}
	if b.Add(l.table); isMonic {
		b.Say("The last entry is the remainder, and the rest of the bottom row gives the quotient.")
		return
	}
	b.Say("The bottom row gives")
	b.show(b.equal(d.identity.typed, plus(times(l.monic, l.unscaled), d.remainder)))
	b.Say("Now move the factor #1 from the quotient to the divisor.", writeup.Math(l.lead))
}
