package notation

import (
	"errors"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A parser reads text in one way. Under [expr.Grouped] it also takes the second
// reading of a comma in a numeral, and of a percent sign.
type parser struct {
	expr.Reader
	letters    string   // the capitals that stand alone in the chain
	notes      *Formula // takes the units and any doubt
	hasHundred bool     // the relation multiplies by 100, so a percent sign may be a mere label
	depth      int      // of calls
}

// maxDepth bounds how many calls stand inside each other.
const maxDepth = 12

var (
	timesLetter    = lazy.Compile(`([\d)]) +x +([\d(])`)
	hundred        = lazy.Compile(`(?:\*|×|\\times|\\cdot| x) *100(?:$|[^\d%\\])|\b100 *(?:\*|×|\\times|\\cdot|x )`)
	digitGroups    = lazy.Compile(`(?:^|[^_^\d])\d+(?: +\d+)+_`) // of a numeral in another base
	spacedFraction = lazy.Compile(`(^|[^\d.^_/])(\d+) +(\d+)/(\d+)\b`)
	thousands      = lazy.Compile(`(\d)(?:\{,\}|,)(\d{3})\b`)
)

// parse reads a formula. It puts a stand-in for each part that the language
// lacks, has the language read the rest, and puts the parts back.
func (p parser) parse(text string) (expr.Expr, error) {
	if p.depth++; p.depth > maxDepth {
		return expr.Expr{}, errors.New("functions are nested past the limit of " + strconv.Itoa(maxDepth))
	}
	s := speller{parser: p, tokens: tokensOf(p.numerals(text))}
	for s.at < len(s.tokens) && s.err == nil {
		s.step()
	}
	if text = s.out.String(); s.err != nil {
		return expr.Expr{}, s.err
	} else if hasWord(text, !p.TeX) {
		return expr.Expr{}, errWords
	}
	reader := p.Reader
	reader.IsFunction = func(name string) bool {
		return !strings.HasPrefix(name, standIn) && p.IsFunction != nil && p.IsFunction(name)
	}
	e, err := reader.Parse(text)
	if err != nil || s.parts == nil {
		return e, err
	}
	if e, err = s.restored(e); err != nil || !e.Has(dots) {
		return e, err
	}
	return p.withoutDots(e)
}

// numerals settles the commas in numerals, which mark thousands where they can
// and decimals otherwise. An x between numerals multiplies, and 3 1/2 is a mixed number.
func (p parser) numerals(text string) string {
	if strings.Contains(text, ",") && p.Reading == expr.Literal && !strings.HasPrefix(strings.TrimLeft(text, " -"), "0") && !hasCall().MatchString(text) {
		for range 2 { // the matches overlap
			text = thousands().ReplaceAllString(text, "$1$2")
		}
	}
	text = strings.ReplaceAll(text, chain.NumeralComma, ".")
	if strings.Contains(text, "_") {
		text = digitGroups().ReplaceAllStringFunc(text, func(groups string) string { return strings.ReplaceAll(groups, " ", "") })
	}
	if strings.Contains(text, "/") {
		text = spacedFraction().ReplaceAllString(text, "$1($2+$3/$4)")
	}
	for i := 0; i < 2 && strings.Contains(text, " x ") && !strings.ContainsAny(strings.ReplaceAll(text, " x ", ""), "xy"); i++ {
		text = timesLetter().ReplaceAllString(text, "$1*$2")
	}
	return text
}

// hasCall matches a list of arguments, in which a comma is no part of a numeral.
var hasCall = lazy.Compile(`[a-zA-Z}](?:\\left)?\([^()]*[^{],`)

// list reads formulas that are separated by commas.
func (p parser) list(text string) (items []expr.Expr, err error) {
	for _, piece := range cutAt(tokensOf(text), ",") {
		item, err := p.parse(strings.TrimPrefix(strings.Join(piece, ""), ","))
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, nil
}
