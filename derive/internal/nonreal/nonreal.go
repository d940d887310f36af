// Package nonreal finds the roots of a polynomial that are not real, to certified digits.
//
// For f of degree n and any z, some root lies within n·|f(z)/f′(z)| of z. Exact isolation
// tells how many roots are real, and so how many lie above the real axis. If that many
// boxes around such discs lie above the axis and apart, each holds exactly one root.
//
// A box can never settle whether a part of its root is exactly 0, or exactly a short
// decimal. That is decided by the real roots of f on the line where it would be.
package nonreal

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// Limits on the degree, and on the precision beyond that of the digits.
const maxDegree, maxExtraBits = 1000, 1 << 16

// A Root stands for itself and its conjugate. Its imaginary part is positive.
type Root struct{ Re, Im Part }

// A Part is a real or an imaginary part. Unless it is exact, its value is only so near
// that it has the same digits when rounded, and has more of them.
type Part struct {
	Value *big.Rat
	Exact bool
}

// Find returns the roots above the real axis of a square-free f, for so many significant digits.
func Find(ctx context.Context, f poly.Poly, digits int) ([]Root, error) {
	if f.Degree() > maxDegree {
		return nil, fmt.Errorf("%w: complex roots are found for factors up to degree %d", expr.ErrLimit, maxDegree)
	}
	if f.Coeff(0).Sign() == 0 {
		f = f.Ruffini(new(big.Rat)).Quotient()
	}
	onAxis, err := roots.Find(ctx, f)
	if err != nil || len(onAxis) == f.Degree() {
		return nil, err
	}
	guesses, wanted := firstGuesses(f), uint(4*digits+64)
	roughly(ctx, f, guesses)
	lines := lines{ctx: ctx, f: f, found: map[string][]roots.Root{}}
	for bits := uint(128); bits < 2*(wanted+maxExtraBits) && ctx.Err() == nil; bits *= 2 {
		c, slope := rounded(f, bits), rounded(f.Derivative(), bits)
		if polish(ctx, c, slope, guesses); bits < wanted {
			continue
		}
		if boxes := isolate(c, slope, guesses); 2*len(boxes) == f.Degree()-len(onAxis) {
			if found, err := lines.round(boxes, digits); found != nil || err != nil {
				return found, err
			}
		}
	}
	return nil, cmp.Or(ctx.Err(), fmt.Errorf("%w: telling the complex roots apart needs over %d bits", expr.ErrLimit, wanted+maxExtraBits))
}

type interval struct{ lo, hi *big.Rat }

func (i interval) meets(j interval) bool { return i.lo.Cmp(j.hi) <= 0 && j.lo.Cmp(i.hi) <= 0 }

type box struct{ re, im interval }

// isolate returns the boxes that lie above the axis, or none if two of them meet.
func isolate(f, slope curve, guesses []number) (boxes []box) {
	for _, z := range guesses {
		if z.im.Sign() <= 0 {
			continue
		}
		value, valueError := f.at(z)
		derivative, slopeError := slope.at(z)
		least := below().Sub(derivative.atLeast(), slopeError)
		if least.Sign() <= 0 {
			continue
		}
		radius := above().Add(value.atMost(), valueError)
		if radius.Quo(radius.Mul(radius, big.NewFloat(float64(len(guesses)))), least); radius.Cmp(z.im) >= 0 {
			continue
		}
		r, _ := radius.Rat(nil)
		around := func(x *big.Float) interval {
			centre, _ := x.Rat(nil)
			return interval{new(big.Rat).Sub(centre, r), centre.Add(centre, r)}
		}
		b := box{around(z.re), around(z.im)}
		if slices.ContainsFunc(boxes, func(c box) bool { return b.re.meets(c.re) && b.im.meets(c.im) }) {
			return nil
		}
		boxes = append(boxes, b)
	}
	return boxes
}
