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

// roundoff is some fifty units in the last place.
const roundoff = 1e-14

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

// fails reports whether left − right, if it lies in b, cannot meet op.
func (b ball) fails(op expr.Op) bool {
	switch {
	case size(b.mid) <= b.radius:
		return false
	case imag(b.mid) != 0:
		return op == expr.Equal
	}
	return !expr.Sign(int(math.Copysign(1, real(b.mid)))).Implies(op)
}
