// Package probe tries formulas at sample points in floating point.
//
// It is the cheap first look that says which relations are worth a proof and
// which edits are worth a try. It only suggests: no verdict rests on it. The
// points depend on the variables' names alone, so every run sees the same.
package probe

import (
	"math"
	"math/cmplx"

	"github.com/tusi/tusi/poly/expr"
)

// A formula is a tree with its numerals in floating point, so that taking its
// value again and again allocates nothing.
type formula struct {
	expr.Expr
	number float64
	args   []formula
	names  []string // of the variables, at the root only
}

func compile(e expr.Expr) formula {
	f := formula{Expr: e}
	switch e.Kind() {
	case expr.KindNumber:
		if r, _ := e.Rat(); r.IsInt() && r.Num().IsInt64() {
			f.number = float64(r.Num().Int64())
		} else {
			f.number, _ = r.Float64()
		}
	case expr.KindNamed:
		return compile(e.Arg(0))
	default:
		args := e.Args()
		f.args = make([]formula, len(args))
		for i, a := range args {
			f.args[i] = compile(a)
		}
	}
	return f
}

// difference returns left − right.
func difference(r expr.Relation) formula {
	f := compile(r.Difference())
	f.names = f.Variables()
	return f
}

// A point gives every variable a value.
type point struct {
	sample   int
	integers []string
	fixed    map[string]complex128 // instead of the sample's
	scale    float64               // of the sample's real values, if not 0
	blur     float64               // the relative error of the values

	slack func(numeral expr.Expr) float64 // how far a numeral may be off, if not nil
	steps int
}

// maxSteps bounds the parts of a formula that are visited for one value.
const maxSteps = 20_000

func (p *point) eval(f formula) ball {
	p.steps = 0
	return p.value(&f)
}

func (p *point) value(f *formula) ball {
	if p.steps++; p.steps > maxSteps {
		return undefined
	}
	switch f.Kind() {
	case expr.KindNumber:
		if p.slack != nil {
			return rounded(complex(f.number, 0), p.slack(f.Expr))
		}
		return rounded(complex(f.number, 0), 0)
	case expr.KindVariable:
		z := p.variable(f.Name())
		if p.blur == 0 {
			return ball{mid: z}
		}
		return ball{z, p.blur * (size(z) + 1)}
	case expr.KindAdd:
		var sum ball
		for i := range f.args {
			sum = sum.plus(p.value(&f.args[i]))
		}
		return sum
	case expr.KindMul:
		product := ball{mid: 1}
		for i := range f.args {
			product = product.times(p.value(&f.args[i]))
		}
		return product
	case expr.KindNeg:
		b := p.value(&f.args[0])
		return ball{-b.mid, b.radius}
	case expr.KindDiv:
		return p.value(&f.args[0]).times(p.value(&f.args[1]).inverse())
	case expr.KindPow:
		return p.value(&f.args[0]).power(p.value(&f.args[1]))
	case expr.KindRoot:
		return p.value(&f.args[0]).power(ball{mid: complex(1/float64(f.Index()), 0)})
	case expr.KindAbs:
		b := p.value(&f.args[0])
		return ball{complex(cmplx.Abs(b.mid), 0), b.radius}
	case expr.KindSum:
		return p.overRange(f, ball{}, ball.plus)
	case expr.KindProduct:
		return p.overRange(f, ball{mid: 1}, ball.times)
	case expr.KindFactorial:
		return factorial(p.value(&f.args[0]))
	case expr.KindBinomial:
		return binomial(p.value(&f.args[0]), p.value(&f.args[1]))
	}
	return undefined
}

// overRange joins the terms of a sum or a product to total.
func (p *point) overRange(f *formula, total ball, join func(total, term ball) ball) ball {
	from, to := p.value(&f.args[0]), p.value(&f.args[1])
	first, last := math.Round(real(from.mid)), math.Round(real(to.mid))
	if !(size(from.mid-complex(first, 0))+size(to.mid-complex(last, 0)) < 1e-9) || last < first {
		return undefined
	}
	outer := p.fixed
	p.fixed = with(outer, f.Name(), 0)
	for k := first; k <= last && total.finite(); k++ {
		p.fixed[f.Name()] = complex(k, 0)
		total = join(total, p.value(&f.args[2]))
	}
	p.fixed = outer
	return total
}
