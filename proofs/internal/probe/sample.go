package probe

import (
	"maps"
	"math"
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// ranges gives, for each sample, the size of the variables and the share of
// them that is negative. The first ones are all positive.
var ranges = [...]struct{ low, high, negative float64 }{
	{1.1, 2.9, 0}, {0.1, 0.9, 0}, {3, 12, 0},
	{1.1, 2.9, 1}, {0.1, 0.9, 0.5}, {0.5, 4, 0.5}, {3, 12, 0.5}, {15, 40, 1}, {15, 300, 0},
}

const positiveSamples = 3

func (p *point) variable(name string) complex128 {
	if z, ok := p.fixed[name]; ok {
		return z
	}
	h := uint64(p.sample+1) * 0x9e3779b97f4a7c15
	for i := range len(name) + 1 {
		if i < len(name) {
			h += uint64(name[i])
		}
		h = (h ^ h>>31) * 0xbf58476d1ce4e5b9
	}
	if slices.Contains(p.integers, name) {
		return complex(float64(3+2*(h>>40%3)+(uint64(name[0])>>(p.sample/2%3)+uint64(p.sample))%2), 0)
	}
	r := ranges[p.sample]
	x := r.low + (r.high-r.low)*float64(h>>40)/(1<<24)
	if float64(h>>20&0xff)/256 < r.negative {
		x = -x
	}
	if p.scale != 0 {
		x *= p.scale
	}
	return complex(x, 0)
}

func with(values map[string]complex128, name string, z complex128) map[string]complex128 {
	more := map[string]complex128{}
	maps.Copy(more, values)
	more[name] = z
	return more
}

// A Survey counts the samples at which a relation seems to hold, and those at
// which it fails. At the others it has no value.
type Survey struct {
	Held, Failed   int
	FailedPositive int // of Failed, those with every variable positive
}

// Holds reports whether the relation held somewhere, and failed nowhere.
func (s Survey) Holds() bool { return s.Held > 0 && s.Failed == 0 }

// Try tries r at every sample that can tell more than the first.
func Try(r expr.Relation) (s Survey) {
	f := difference(r)
	p := point{integers: f.Integers()}
	varies, smooth := len(f.names) > 0, len(p.integers) == 0 && r.Op == expr.Equal && !Branches(f.Expr)
	for p.sample = range ranges {
		switch d := p.eval(f); {
		case !d.finite():
		case d.fails(r.Op):
			if s.Failed++; p.sample < positiveSamples {
				s.FailedPositive++
			}
		default:
			s.Held++
		}
		if !varies || smooth && (s.Failed > 0 || s.Held > 1) {
			break
		}
	}
	return s
}

// Branches reports whether e has an absolute value, a radical or a fractional
// power of something that varies, so that its algebra turns on signs.
func Branches(e expr.Expr) bool {
	for part := range e.All() {
		branch := part.Kind() == expr.KindAbs || part.Kind() == expr.KindRoot
		if part.Kind() == expr.KindPow {
			k, ok := part.Arg(1).Rat()
			branch = ok && !k.IsInt()
		}
		if branch && len(part.Variables()) > 0 {
			return true
		}
	}
	return false
}

// Plausible reports whether r seems to hold where every variable is positive.
// It stops at the first failure.
func Plausible(r expr.Relation, integers []string) bool {
	p, f, held := point{integers: integers}, difference(r), false
	for p.sample = range positiveSamples {
		d := p.eval(f)
		if d.finite() && d.fails(r.Op) {
			return false
		}
		held = held || d.finite()
	}
	return held
}

// Imaginary reports whether r seems to hold if a variable is √−1.
func Imaginary(r expr.Relation, name string) bool {
	p := point{integers: r.Difference().Integers(), fixed: map[string]complex128{name: 1i}}
	d := p.eval(difference(r))
	return d.finite() && !d.fails(expr.Equal)
}

// Within reports whether the sides of r can be equal if each numeral may be
// off by as much as slack says.
func Within(r expr.Relation, slack func(numeral expr.Expr) float64) bool {
	p := point{integers: r.Difference().Integers(), slack: slack}
	for p.sample = range positiveSamples {
		if d := p.eval(difference(r)); !d.finite() || d.fails(expr.Equal) {
			return false
		}
	}
	return true
}

// Alike reports whether the sides of r grow at the same rate, as polynomials
// of one degree do.
func Alike(r expr.Relation) bool {
	p := point{integers: r.Difference().Integers()}
	ratio := func(scale float64) float64 {
		p.scale = scale
		return size(p.eval(compile(r.Left)).mid / p.eval(compile(r.Right)).mid)
	}
	return math.Abs(math.Log10(ratio(1e5)/ratio(1e3))) < 0.5
}

// Congruent reports whether the sides of r differ by a multiple of m wherever
// they are tried with whole numbers.
func Congruent(r expr.Relation, m int) bool {
	p := point{integers: r.Difference().Variables()}
	for p.sample = range ranges {
		if d := p.eval(difference(r)); !(d.radius < 0.1 && math.Abs(math.Remainder(real(d.mid), float64(m))) <= d.radius) {
			return false
		}
	}
	return true
}

// Magnitude returns the rough size of a constant: +Inf if it is past floating
// point or has no value.
func Magnitude(e expr.Expr) float64 {
	if b := new(point).eval(compile(e)); b.finite() {
		return size(b.mid)
	}
	return math.Inf(1)
}

// OnBits reports whether r holds wherever each of its variables, of which there are few, is 0 or 1.
func OnBits(r expr.Relation) bool {
	f := difference(r)
	for bits := range 1 << min(len(f.names), 8) {
		p := point{fixed: map[string]complex128{}}
		for i, name := range f.names {
			p.fixed[name] = complex(float64(bits>>i&1), 0)
		}
		if p.eval(f).fails(r.Op) {
			return false
		}
	}
	return true
}
