package article

// Dividing φₙ − M by α − a, at a = (n−1)/n, gives −Uₙ, and dividing Uₙ again
// gives Vₙ. In the integer form of Ruffini's rule, column k of either table is
// an integer over n^k, and that integer turns out to be a small number times a
// power of n − 1. Keeping columns in that form takes a few words for each,
// where their digits would fill gigabytes.

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// A tusiEntry is the number times·(n−1)^up / n^down.
type tusiEntry struct{ n, times, up, down int64 }

// A tusiRow is a row of a Horner table, or a polynomial's coefficients.
type tusiRow []tusiEntry

// divisions holds the coefficients of φₙ − M, of Uₙ and of Vₙ.
type divisions struct {
	n              int64
	dividend, u, v tusiRow
}

func (t divisions) maximizer() expr.Expr { return expr.Num(big.NewRat(t.n-1, t.n)) }

func (t divisions) maximum() tusiEntry { return tusiEntry{t.n, 1, t.n - 1, t.n} }

func divideTwice(ctx context.Context, n int64) (divisions, error) {
	var u, v tusiRow
	dividend := make(tusiRow, n+1)
	for k := range dividend {
		dividend[k] = tusiEntry{n: n}
	}
	dividend[0].times, dividend[1].times, dividend[n] = -1, 1, tusiEntry{n, -1, n - 1, n}

	a := big.NewRat(n-1, n)
	first, second := poly.NewDivider(a), poly.NewDivider(a)
	uForm, vForm := powerFinder{n: n}, powerFinder{n: n}
	for k, c := range dividend {
		if err := ctx.Err(); err != nil {
			return divisions{}, err
		}
		scaled := big.NewInt(c.times)
		if c.times != 0 {
			scaled.Mul(scaled, intPower(n-1, c.up)).Mul(scaled, intPower(n, int64(k)-c.down))
		}
		column := new(big.Int).Neg(first.Next(scaled))
		u = append(u, uForm.find(column, int64(k)))
		if int64(k) < n {
			v = append(v, vForm.find(second.Next(column), int64(k)))
		}
	}
	if uForm.lost || vForm.lost || u[n].times != 0 || v[n-1].times != 0 {
		return divisions{}, errors.New("the divisions at the maximizer did not come out as expected")
	}
	return divisions{n, dividend, u[:n], v[:n-1]}, nil
}

func intPower(base, exponent int64) *big.Int {
	return new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil)
}

// A powerFinder writes successive columns as multiples of powers of n − 1.
type powerFinder struct {
	n, up int64
	power *big.Int // (n−1)^up
	lost  bool     // some column had no such form
}

func (f *powerFinder) find(column *big.Int, k int64) tusiEntry {
	if f.power == nil {
		f.power = big.NewInt(1)
	}
	times, rest := new(big.Int).QuoRem(column, f.power, new(big.Int))
	f.lost = f.lost || rest.Sign() != 0 || !times.IsInt64()
	c := times.Int64()
	if c != 0 && f.n > 2 && c%(f.n-1) == 0 {
		c, f.up = c/(f.n-1), f.up+1
		f.power.Mul(f.power, big.NewInt(f.n-1))
	}
	return tusiEntry{f.n, c, f.up, k}
}

// timesMaximizer returns e·(n−1)/n.
func (e tusiEntry) timesMaximizer() tusiEntry { return tusiEntry{e.n, e.times, e.up + 1, e.down + 1} }

// String writes e in lowest terms. Only times can share a factor with n.
func (e tusiEntry) String() string {
	num, den := big.NewInt(e.times), intPower(e.n, e.down)
	common := new(big.Int).GCD(nil, nil, num, den)
	num.Quo(num, common).Mul(num, intPower(e.n-1, e.up))
	if den.Quo(den, common); den.BitLen() == 1 {
		return num.String()
	}
	return fmt.Sprint(num, "/", den)
}

// term returns e·α^power, with the powers in e left standing.
func (e tusiEntry) term(power int) expr.Expr {
	raise := func(base expr.Expr, k int64) []expr.Expr {
		switch k {
		case 0:
			return nil
		case 1:
			return []expr.Expr{base}
		}
		return []expr.Expr{expr.Pow(base, expr.Int(k))}
	}
	variable := raise(expr.Var("alpha"), int64(power))
	if e.down == 0 || e.times == 0 {
		r, _ := new(big.Rat).SetString(e.String())
		return expr.Term(r, variable...)
	}
	over := expr.Term(big.NewRat(max(e.times, -e.times), 1), raise(expr.Int(e.n-1), e.up)...)
	size := expr.Div(over, raise(expr.Int(e.n), e.down)[0])
	return expr.Term(big.NewRat(min(max(e.times, -1), 1), 1), append([]expr.Expr{size}, variable...)...)
}

// Rows longer than writtenOut keep only their first and last few entries.
const writtenOut, rowHead, rowTail = 16, 3, 2

// abridge writes the entries of a row, with middle in place of those left out.
func (r tusiRow) abridge(write func(k int) expr.Expr, middle expr.Expr) (all []expr.Expr) {
	for k := range r {
		if len(r) <= writtenOut || k < rowHead || k >= len(r)-rowTail {
			all = append(all, write(k))
		} else if k == rowHead {
			all = append(all, middle)
		}
	}
	return all
}

// polynomial returns the polynomial with these coefficients.
func (r tusiRow) polynomial(middle expr.Expr) expr.Expr {
	return expr.Add(r.abridge(func(k int) expr.Expr { return r[k].term(len(r) - 1 - k) }, middle)...)
}

// table returns the Horner table that divides r by α − (n−1)/n and leaves
// sign·quotient, without remainder.
func (r tusiRow) table(sign int64, quotient tusiRow) writeup.Horner {
	n, dots := r[0].n, expr.Symbol("...")
	bottom := func(k int) tusiEntry {
		if k < 0 || k == len(quotient) {
			return tusiEntry{n: n}
		}
		e := quotient[k]
		e.times *= sign
		return e
	}
	return writeup.Horner{
		At:       expr.Num(big.NewRat(n-1, n)),
		Top:      r.abridge(func(k int) expr.Expr { return r[k].term(0) }, dots),
		Products: r.abridge(func(k int) expr.Expr { return bottom(k - 1).timesMaximizer().term(0) }, dots)[1:],
		Bottom:   r.abridge(func(k int) expr.Expr { return bottom(k).term(0) }, dots),
	}
}

// strings yields the entries in full.
func (r tusiRow) strings() iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, e := range r {
			if !yield(e.String()) {
				return
			}
		}
	}
}
