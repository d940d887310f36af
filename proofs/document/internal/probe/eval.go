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

// A ball is a value with a bound on its error. It is complex so that an
// equation such as w² + w + 1 = 0 has a point too. Undefined is NaN.
type ball struct {
	mid    complex128
	radius float64
}

const (
	roundoff = 1e-14  // some fifty units in the last place
	maxSteps = 20_000 // parts of a formula visited for one value
)

var undefined = ball{mid: cmplx.NaN()}

func size(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

func rounded(mid complex128, radius float64) ball { return ball{mid, radius + roundoff*size(mid)} }

func (b ball) finite() bool { return size(b.mid)+b.radius <= math.MaxFloat64 }

func (b ball) plus(c ball) ball { return rounded(b.mid+c.mid, b.radius+c.radius) }

func (b ball) times(c ball) ball {
	return rounded(b.mid*c.mid, b.radius*size(c.mid)+c.radius*size(b.mid)+b.radius*c.radius)
}

func (b ball) inverse() ball {
	n := cmplx.Abs(b.mid)
	if n <= b.radius {
		return undefined
	}
	return rounded(1/b.mid, b.radius/n/(n-b.radius))
}

// power returns b^e, where odd roots of negative numbers are the real ones.
func (b ball) power(e ball) ball {
	x, k := real(b.mid), real(e.mid)
	if whole := math.Round(k); math.Abs(k-whole) < 1e-11 && math.Abs(k) < 1e9 && imag(e.mid) == 0 {
		p := ball{mid: 1}
		for n := int(math.Abs(whole)); n > 0; n, b = n/2, b.times(b) {
			if n%2 == 1 {
				p = p.times(b)
			}
		}
		if k < 0 {
			return p.inverse()
		}
		return p
	}
	if size(b.mid) <= b.radius && k > 0 {
		return ball{radius: math.Pow(2*b.radius, k)}
	}
	p := cmplx.Pow(b.mid, e.mid)
	if imag(b.mid) == 0 && x < 0 {
		p = cmplx.NaN()
		for odd := 3.0; odd < 16; odd += 2 {
			if n := math.Round(k * odd); math.Abs(k*odd-n) < 1e-9 {
				p = complex(math.Pow(-x, k)*math.Pow(-1, n), 0)
			}
		}
	}
	return rounded(p, 2*size(p)*(math.Abs(k)*b.radius/size(b.mid)+e.radius*size(cmplx.Log(b.mid))))
}

// A point gives every variable a value.
type point struct {
	sample   int
	integers []string
	fixed    map[string]complex128 // instead of the sample's
	scale    float64               // of the sample's real values, if not 0

	slack func(numeral expr.Expr) float64 // how far a numeral may be off, if not nil
	steps int
}

func (p *point) eval(e expr.Expr) ball {
	p.steps = 0
	return p.value(e)
}

// difference returns left − right.
func (p *point) difference(r expr.Relation) ball {
	left, right := p.eval(r.Left), p.eval(r.Right)
	return left.plus(ball{-right.mid, right.radius})
}

func (p *point) value(e expr.Expr) ball {
	if p.steps++; p.steps > maxSteps {
		return undefined
	}
	switch e.Kind() {
	case expr.KindNumber:
		r, _ := e.Rat()
		var x float64
		if r.IsInt() && r.Num().IsInt64() {
			x = float64(r.Num().Int64())
		} else {
			x, _ = r.Float64()
		}
		if p.slack != nil {
			return rounded(complex(x, 0), p.slack(e))
		}
		return rounded(complex(x, 0), 0)
	case expr.KindVariable:
		return ball{mid: p.variable(e.Name())}
	case expr.KindAdd:
		var sum ball
		for _, term := range e.Args() {
			sum = sum.plus(p.value(term))
		}
		return sum
	case expr.KindMul:
		product := ball{mid: 1}
		for _, factor := range e.Args() {
			product = product.times(p.value(factor))
		}
		return product
	case expr.KindNeg:
		b := p.value(e.Arg(0))
		return ball{-b.mid, b.radius}
	case expr.KindDiv:
		return p.value(e.Arg(0)).times(p.value(e.Arg(1)).inverse())
	case expr.KindPow:
		return p.value(e.Arg(0)).power(p.value(e.Arg(1)))
	case expr.KindRoot:
		return p.value(e.Arg(0)).power(ball{mid: complex(1/float64(e.Index()), 0)})
	case expr.KindAbs:
		b := p.value(e.Arg(0))
		return ball{complex(cmplx.Abs(b.mid), 0), b.radius}
	case expr.KindSum:
		return p.sum(e)
	case expr.KindNamed:
		return p.value(e.Arg(0))
	}
	return undefined
}

func (p *point) sum(e expr.Expr) (total ball) {
	from, to := p.value(e.Arg(0)), p.value(e.Arg(1))
	first, last := math.Round(real(from.mid)), math.Round(real(to.mid))
	if !(size(from.mid-complex(first, 0))+size(to.mid-complex(last, 0)) < 1e-9) || last < first {
		return undefined
	}
	outer := p.fixed
	p.fixed = with(outer, e.Name(), 0)
	for k := first; k <= last && total.finite(); k++ {
		p.fixed[e.Name()] = complex(k, 0)
		total = total.plus(p.value(e.Arg(2)))
	}
	p.fixed = outer
	return total
}
