package nonreal

import (
	"cmp"
	"context"
	"fmt"
	"math/big"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/roots"
)

// lines holds the roots of f on the horizontal and vertical lines that have been asked about.
type lines struct {
	ctx   context.Context
	f     poly.Poly
	found map[string][]roots.Root
}

// round returns the root in each box, or nil if a box is too large to give its digits.
func (l lines) round(boxes []box, digits int) (all []Root, err error) {
	for _, b := range boxes {
		re, err := l.part(b.re, b.im, false, digits)
		if re.Value == nil || err != nil {
			return nil, err
		}
		im, err := l.part(b.im, b.re, true, digits)
		if im.Value == nil || err != nil {
			return nil, err
		}
		all = append(all, Root{re, im})
	}
	return all, nil
}

// part settles one side of a box. Rounding can change only at a decimal with one digit
// more than is wanted, or at 0. If the side holds none, any point of it will do.
func (l lines) part(own, other interval, imaginary bool, digits int) (Part, error) {
	short := new(big.Rat)
	if own.lo.Sign() == own.hi.Sign() {
		unit := closed.TenTo(min(closed.Exponent(own.lo), closed.Exponent(own.hi)) - digits)
		if short = closed.Floor(own.hi, unit); short.Cmp(own.lo) < 0 {
			return Part{Value: own.lo}, nil
		} else if new(big.Rat).Sub(short, unit).Cmp(own.lo) >= 0 {
			return Part{}, nil
		}
	}
	onLine, err := l.rootsOn(short, imaginary)
	for _, root := range onLine {
		fromBelow, belowErr := root.Cmp(l.ctx, roots.FromRat(other.lo))
		fromAbove, aboveErr := root.Cmp(l.ctx, roots.FromRat(other.hi))
		if err = cmp.Or(err, belowErr, aboveErr); fromBelow >= 0 && fromAbove <= 0 {
			return Part{short, true}, err
		}
	}
	return Part{}, err
}

// rootsOn returns the real t for which f is 0 at c + it, or at t + ic if the line is level.
func (l lines) rootsOn(c *big.Rat, level bool) ([]roots.Root, error) {
	key := fmt.Sprint(level, c)
	if found, asked := l.found[key]; asked {
		return found, nil
	}
	x, y := poly.New(c), poly.Ints(1, 0)
	if level {
		x, y = y, x
	}
	var re, im poly.Poly
	for _, a := range l.f.Coeffs() {
		if re, im = re.Mul(x).Sub(im.Mul(y)).Add(poly.New(a)), re.Mul(y).Add(im.Mul(x)); l.ctx.Err() != nil {
			return nil, l.ctx.Err()
		}
	}
	common, err := poly.GCD(l.ctx, re, im)
	if err == nil {
		l.found[key], err = roots.Find(l.ctx, common)
	}
	return l.found[key], err
}
