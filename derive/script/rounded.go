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
	isDecimal = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[-−]?\d+(?:\.\d+)?$`) })
)

// cutRounded cuts a formula at ≈.
func cutRounded(s snippet) (exact, rounded snippet, found bool) {
	at := aboutSign().FindStringIndex(s.text)
	if at == nil {
		return s, s, false
	}
	return s.slice(0, at[0]), s.from(at[1]).trim(), true
}

// checkRounded proves that the last side of a chain is within half a unit of the
// last place of its decimal, or records that it is not.
func (r *run) checkRounded(c chain) bool {
	l := c.rounded
	if names := l.Left.Variables(); len(names) > 0 {
		r.fail(fmt.Errorf("only a number can be rounded, and this has the variable %s", names[0]), inserted("", l.at))
		return false
	}
	_, fraction, _ := strings.Cut(l.Right.String(), ".")
	half := expr.Div(expr.Int(1), expr.Mul(expr.Int(2), expr.Pow(expr.Int(10), expr.Int(int64(len(fraction))))))
	result, err := decide.Chain(r.ctx, []expr.Relation{
		{Left: expr.Sub(l.Right, half), Op: expr.LessEqual, Right: l.Left}, {Left: l.Left, Op: expr.LessEqual, Right: expr.Add(l.Right, half)},
	}, nil)
	if err != nil {
		r.fail(err, inserted("", l.at))
		return false
	}
	if result.Verdict == decide.Refuted {
		result.Failed = expr.Relation{} // no edit of that relation would help
		if value, err := exact.Eval(r.ctx, l.Left, nil); err == nil {
			digits, _ := value.Decimal(r.ctx, len(l.Right.String())+2)
			result.Reason = "the left side is about " + digits
		}
	}
	if result.Verdict != decide.Proved {
		r.reject(l.at, fmt.Sprint(l.Left, " ≈ ", l.Right), result)
	}
	return result.Verdict == decide.Proved
}
