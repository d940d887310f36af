package judge

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A reading is one way to understand a link.
type reading struct {
	cases     []expr.Relation // one, or one for each sign of ±; all must hold
	ambiguous bool            // the notation has another reading
	uses      []*definition
	opaque    string // a function that it leaves unknown, if any
}

func only(r expr.Relation) reading { return reading{cases: []expr.Relation{r}} }

func (r reading) mapped(f func(expr.Expr) expr.Expr) reading {
	r.cases = slices.Clone(r.cases)
	for i, c := range r.cases {
		r.cases[i] = c.Map(f)
	}
	return r
}

var (
	// plusMinus takes the upper signs, and minusPlus the lower.
	plusMinus = strings.NewReplacer(`\pm`, "+", `\mp`, "-", "±", "+", "∓", "-")
	minusPlus = strings.NewReplacer(`\pm`, "-", `\mp`, "+", "±", "-", "∓", "+")
	mixed     = lazy.Compile(`/|÷|\\div|\d\s*(?:\\[a-z]*frac|[½⅓⅔¼¾⅕⅙⅛])|\{,\}|\d\(\d+\)|√`)
	times     = lazy.Compile(`(\d) +x +(\d)`)
	thousands = lazy.Compile(`\{,\}(\d{3})\b`)
)

// parse reads a side. Commas in numerals mark thousands under the literal
// reading where they can, and decimals otherwise. An x between numerals multiplies.
func parse(s *chain.Side, text string, how expr.Reading, isFunction func(string) bool) (expr.Expr, error) {
	if strings.Contains(text, chain.NumeralComma) {
		if how == expr.Literal && !strings.HasPrefix(strings.TrimLeft(text, " -"), "0") {
			text = thousands().ReplaceAllString(text, "$1")
		}
		text = strings.ReplaceAll(text, chain.NumeralComma, ".")
	}
	for range 2 { // the matches in 2 x 3 x 4 overlap
		if strings.Contains(text, " x ") {
			text = times().ReplaceAllString(text, "$1*$2")
		}
	}
	reader := s.Reader
	reader.TeX, reader.Reading, reader.IsFunction = !s.Plain, how, isFunction
	return reader.Parse(text)
}

func hasPlusMinus(text string) bool {
	return strings.Contains(text, `\pm`) && !strings.Contains(text, `\pmod`) || strings.Contains(text, `\mp`) || strings.ContainsAny(text, "±∓")
}

// signed reads a side with its upper signs and, if it has ±, with its lower.
func signed(s *chain.Side, how expr.Reading, isFunction func(string) bool) ([]expr.Expr, error) {
	if !hasPlusMinus(s.Text) {
		e, err := parse(s, s.Text, how, isFunction)
		return []expr.Expr{e}, err
	}
	upper, err := parse(s, plusMinus.Replace(s.Text), how, isFunction)
	lower, also := parse(s, minusPlus.Replace(s.Text), how, isFunction)
	return []expr.Expr{upper, lower}, cmp.Or(err, also)
}

// readingsOf returns the distinct readings of a link, with calls as symbols.
func readingsOf(link *chain.Link, roles []func(string) bool) (readings []reading, err error) {
	hows := []expr.Reading{expr.Literal}
	if mixed().MatchString(link.Left.Text) || mixed().MatchString(link.Right.Text) {
		hows = append(hows, expr.Grouped)
	}
	add := func(cases ...expr.Relation) {
		if !slices.ContainsFunc(readings, func(r reading) bool { return slices.EqualFunc(r.cases, cases, expr.Relation.Equal) }) {
			readings = append(readings, reading{cases: cases})
		}
	}
	for _, isFunction := range roles {
		for _, how := range hows {
			left, leftErr := signed(link.Left, how, isFunction)
			right, rightErr := signed(link.Right, how, isFunction)
			if failed := cmp.Or(leftErr, rightErr); failed != nil {
				err = cmp.Or(err, failed)
				continue
			}
			pair := func(l, r int) expr.Relation {
				return expr.Relation{Left: left[l%len(left)], Op: link.Op, Right: right[r%len(right)]}
			}
			if len(left)+len(right) == 2 {
				add(pair(0, 0))
				continue
			}
			if add(pair(0, 0), pair(1, 1)); len(left) == len(right) {
				add(pair(0, 1), pair(1, 0))
			}
		}
	}
	if rest, dashed := strings.CutPrefix(link.Left.Text, "- "); dashed && link.Left.Plain && !strings.HasPrefix(rest, "- ") {
		bulleted := *link
		bulleted.Left = &chain.Side{Text: rest, Plain: true, Reader: link.Left.Reader}
		more, _ := readingsOf(&bulleted, roles) // with none, the dash is a minus sign
		readings = append(more, readings...)
	}
	if len(readings) == 0 {
		return nil, err
	}
	for i := range readings {
		readings[i].ambiguous = len(readings) > 1 && len(readings[i].cases) == 1
	}
	return readings, nil
}

// message returns the text of an error without its place in a side.
func message(err error) string {
	if e, ok := errors.AsType[*expr.Error](err); ok {
		return brief(e.Message, 200)
	}
	return brief(err.Error(), 200)
}

// brief cuts text to about n bytes.
func brief(text string, n int) string {
	if len(text) <= n {
		return text
	}
	return strings.ToValidUTF8(text[:n], "") + "..."
}
