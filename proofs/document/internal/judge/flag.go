package judge

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// flag gives a claim a grave status, provided that every reading of it has an
// exact counterexample. It describes the reading r.
func (j *Judge) flag(c *claim, status Status, r reading, repair *slip.Repair) {
	assumed := relevant(c.assumed, r.cases[0])
	var result proofs.Result
	for _, each := range append(slices.Clip(c.readings), r) {
		if each.opaque != "" {
			c.settle(Skipped, "no formula for "+each.opaque+" is in force")
			return
		}
		switch result = j.decide(each, assumed); result.Verdict {
		case proofs.Refuted:
		case proofs.Proved:
			c.settle(Verified, j.grounds(c, each, result))
			return
		default:
			c.settle(Skipped, "undecided: "+brief(result.Reason, 200))
			return
		}
	}
	relation := r.cases[0]
	c.Status, c.Counterexample = status, result.Counterexample
	c.Reason = j.values(relation, result.Counterexample)
	if len(c.readings[0].cases) == 1 {
		c.Formula = brief(relation.String(), maxFormula)
	}
	for _, d := range r.uses {
		c.Reason += ", using " + d.cite(c)
	}
	if len(assumed) > 0 {
		c.Reason += ", assuming " + list(assumed)
	}
	if c.survey == holdsIfPositive && len(assumed) == 0 {
		c.Reason += ` (if the variables are positive, say so with "tusi: assume")`
	}
	if c.Op == expr.Equal {
		if difference, ok := j.difference(relation); ok && !holdsRange(difference) {
			c.Difference = brief(difference.String(), 300)
			value, _ := difference.Rat()
			if decimal, exact := decimalIn(relation, value); exact {
				c.Difference = decimal
			}
		}
	}
	if repair != nil {
		c.Repair = brief(repair.Advice, 300)
	}
}

// values says what the sides of a relation come to at a counterexample.
func (j *Judge) values(r expr.Relation, at proofs.Counterexample) string {
	ctx, cancel := context.WithTimeout(j.ctx, maxTime)
	defer cancel()
	point, where := map[string]expr.Expr{}, ""
	for _, a := range at {
		point[a.Name], where = a.Value, "at "+at.String()+" "
	}
	var sides [2]string
	for i, side := range []expr.Expr{r.Left, r.Right} {
		value, err := exact.Eval(ctx, side.Substitute(point), nil)
		if err != nil {
			return where + "it fails"
		}
		rational, ok := value.Rat()
		if decimal, exact := decimalIn(r, rational); exact {
			sides[i] = decimal
		} else if ok && len(rational.RatString()) <= 40 && !hasDecimals(r) {
			sides[i] = rational.RatString()
		} else if digits, err := value.Decimal(ctx, 10); err == nil {
			sides[i] = "about " + digits
		} else {
			return where + "it fails"
		}
	}
	return fmt.Sprintf("%sthe left side is %s and the right is %s", where, sides[0], sides[1])
}

func hasDecimals(r expr.Relation) bool { return strings.Contains(r.String(), ".") }

// decimalIn writes a value as a decimal, if it has a short one and r has decimals.
func decimalIn(r expr.Relation, value *big.Rat) (string, bool) {
	if value == nil || !hasDecimals(r) || value.Num().BitLen()+value.Denom().BitLen() > 130 {
		return "", false
	}
	places, exact := value.FloatPrec()
	return value.FloatString(places), exact
}

// value returns a constant as a fraction, if rational arithmetic gives it.
func (j *Judge) value(e expr.Expr) (*big.Rat, bool) {
	if len(e.Variables()) > 0 {
		return nil, false
	}
	ctx, cancel := context.WithTimeout(j.ctx, maxTime)
	defer cancel()
	number, err := exact.Eval(ctx, e, nil)
	if err != nil {
		return nil, false
	}
	return number.Rat()
}

// difference returns left − right in normal form, once that is proved.
func (j *Judge) difference(r expr.Relation) (expr.Expr, bool) {
	ctx, cancel := context.WithTimeout(j.ctx, maxTime)
	defer cancel()
	if value, ok := j.value(r.Difference()); ok {
		return expr.Num(value), true
	}
	e, err := search.Simplify(ctx, r.Difference().Unfold())
	if err != nil {
		return e, false
	}
	confirmed := j.decide(only(expr.Relation{Left: r.Difference(), Op: expr.Equal, Right: e}), nil)
	return e, confirmed.Verdict == proofs.Proved
}
