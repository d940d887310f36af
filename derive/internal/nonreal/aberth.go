package nonreal

// Aberth's method moves guesses for all roots at once: Newton's step for each, on the
// polynomial divided by the factors of the others. It only guesses.

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"github.com/tusi/tusi/poly"
)

// firstGuesses spreads points on circles whose radii come from the upper hull of the
// points (k, log|aₖ|), as Bini does. The constant term of p is not 0.
func firstGuesses(p poly.Poly) (guesses []number) {
	height := func(k int) float64 {
		mantissa := new(big.Float)
		exponent := new(big.Float).SetRat(p.Coeff(k)).MantExp(mantissa)
		m, _ := mantissa.Float64()
		return float64(exponent) + math.Log2(math.Abs(m))
	}
	heights := make([]float64, p.Degree()+1)
	for k := range heights {
		heights[k] = height(k)
	}
	for from := 0; from < p.Degree(); {
		to, slope := 0, math.Inf(-1)
		for k := from + 1; k <= p.Degree(); k++ {
			if s := (heights[k] - heights[from]) / float64(k-from); s >= slope {
				to, slope = k, s
			}
		}
		whole, fraction := math.Modf(-slope)
		for j := range to - from {
			angle := 2*math.Pi*float64(j)/float64(to-from) + 0.7 + float64(from) // off every axis of symmetry
			z := fromComplex(cmplx.Rect(math.Exp2(fraction), angle))
			guesses = append(guesses, number{z.re.SetMantExp(z.re, int(whole)), z.im.SetMantExp(z.im, int(whole))})
		}
		from = to
	}
	return guesses
}

func fromComplex(z complex128) number { return number{big.NewFloat(real(z)), big.NewFloat(imag(z))} }

// roughly improves the guesses in machine arithmetic, unless the numbers are out of its range.
func roughly(ctx context.Context, p poly.Poly, guesses []number) {
	const sweeps, settled = 100, 1e-14
	var coeffs []complex128
	for _, a := range p.Coeffs() {
		c, _ := a.Float64()
		coeffs = append(coeffs, complex(c, 0))
	}
	zs := make([]complex128, len(guesses))
	for i, z := range guesses {
		re, _ := z.re.Float64()
		im, _ := z.im.Float64()
		zs[i] = complex(re, im)
	}
	for sweep, moving := 0, true; sweep < sweeps && moving && ctx.Err() == nil; sweep++ {
		moving = false
		for i, z := range zs {
			pull := logarithmicSlope(coeffs, z)
			for j, other := range zs {
				if j != i {
					pull -= 1 / (z - other)
				}
			}
			if step := 1 / pull; !cmplx.IsNaN(step) && !cmplx.IsInf(z-step) {
				zs[i], moving = z-step, moving || cmplx.Abs(step) > settled*cmplx.Abs(z)
			}
		}
	}
	if !slices.ContainsFunc(zs, func(z complex128) bool { return z == 0 || cmplx.IsInf(z) || cmplx.IsNaN(z) }) {
		for i, z := range zs {
			guesses[i] = fromComplex(z)
		}
	}
}

// logarithmicSlope returns f′(z)/f(z). Outside the unit circle it goes by 1/z, so that no power overflows.
func logarithmicSlope(coeffs []complex128, z complex128) complex128 {
	var value, slope complex128
	if cmplx.Abs(z) <= 1 {
		for _, a := range coeffs {
			value, slope = value*z+a, slope*z+value
		}
		return slope / value
	}
	w := 1 / z
	for _, a := range slices.Backward(coeffs) {
		value, slope = value*w+a, slope*w+value
	}
	return w * (complex(float64(len(coeffs)-1), 0) - w*slope/value)
}

// polish moves each guess until the value of f there is lost in the rounding. Roots
// that are close together are approached a bit or so at a time.
func polish(ctx context.Context, f, slope curve, guesses []number) {
	for i, z := range guesses {
		guesses[i] = newNumber(f.bits).set(z)
	}
	settled := make([]bool, len(guesses))
	gap, scratch := newNumber(f.bits), newNumber(f.bits)
	for sweep := uint(0); sweep < f.bits && slices.Contains(settled, false); sweep++ {
		for i, z := range guesses {
			if settled[i] = settled[i] || ctx.Err() != nil; settled[i] {
				continue
			}
			value, noise := f.at(z)
			if settled[i] = value.atLeast().Cmp(noise) <= 0; settled[i] {
				continue
			}
			derivative, _ := slope.at(z)
			pull := newNumber(f.bits).mul(derivative, value.invert(scratch), scratch)
			for _, other := range guesses {
				if !gap.sub(z, other).isZero() {
					pull.sub(pull, gap.invert(scratch))
				}
			}
			if !pull.isZero() {
				z.sub(z, pull.invert(scratch))
			}
		}
	}
}
