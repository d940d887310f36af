package script

import (
	"fmt"
	"regexp"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

var (
	aboutSign = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`≈|\\approx`) })
	isDecimal = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[-−+]?\d+(?:\.\d+)?$`) })
)

// cutRounded cuts a formula at ≈.
func cutRounded(s snippet) (exact, rounded snippet, found bool) {
	at := aboutSign().FindStringIndex(s.text)
	if at == nil {
		return s, s, false
	}
	return s.slice(0, at[0]), s.from(at[1]).trim(), true
}

// checkRounded evaluates the last side of a chain exactly, and records a fault unless
// it is within half a unit of the last place of its decimal.
func (r *run) checkRounded(c chain) bool {
	l := c.rounded
	if names := l.Left.Variables(); len(names) > 0 {
		r.fail(fmt.Errorf("only a number can be rounded, and this has the variable %s", names[0]), inserted("", l.at))
		return false
	}
	_, fraction, _ := strings.Cut(l.Right.String(), ".")
	half := expr.Div(expr.Int(1), expr.Mul(expr.Int(2), expr.Pow(expr.Int(10), expr.Int(int64(len(fraction))))))
	miss := expr.Relation{Left: expr.Abs(expr.Sub(l.Left, l.Right)), Op: expr.LessEqual, Right: half}
	near, err := exact.Holds(r.ctx, miss, nil)
	if near {
		return true
	}
	value, digits := exact.Number{}, ""
	if err == nil {
		value, err = exact.Eval(r.ctx, l.Left, nil)
	}
	if err == nil {
		digits, err = value.Decimal(r.ctx, len(l.Right.String())+2)
	}
	if err != nil {
		r.fail(err, inserted("", l.at))
	} else {
		r.reject(l.at, fmt.Sprint(l.Left, " ≈ ", l.Right), decide.Result{Verdict: decide.Refuted, Reason: "the left side is about " + digits})
	}
	return false
}
