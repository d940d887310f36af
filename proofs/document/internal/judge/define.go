package judge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// A definition gives a meaning to a function or a variable.
type definition struct {
	name       string
	parameters []string // none for a variable
	body       expr.Expr
	known      bool // the body could be read
	tentative  bool // it may be an equation, as f(x) = 0 is, so it replaces nothing
	declared   bool // by a word such as "let"
	piece      bool // a condition follows it, so it may be one of several
	at         markup.Position
	item       int
	place
}

func (d *definition) key() string {
	if d.parameters != nil {
		return d.name + "("
	}
	return d.name
}

// cite says where a definition stands, as seen from a claim.
func (d *definition) cite(c *claim) string {
	where := fmt.Sprintf("on line %d", d.at.Line)
	if d.at.File != c.File {
		where += " of " + d.at.File
	}
	if d.parameters == nil {
		return fmt.Sprintf("%s = %s %s", d.name, brief(d.body.String(), 40), where)
	}
	return fmt.Sprintf("the definition of %s %s", d.name, where)
}

func (s *scope) define(d *definition) {
	if len(s.meanings) > maxNames {
		clear(s.meanings)
	}
	old := s.meanings[d.key()]
	s.meanings[d.key()] = append([]*definition{d}, old[:min(len(old), maxMeanings-1)]...)
}

// headOf returns the definition that a side would start: it is a variable, or
// a function of distinct variables.
func (s *scope) headOf(c *claim, side expr.Expr) *definition {
	d := &definition{name: side.Name(), at: c.Position, item: c.Item, place: s.place}
	d.declared = c.Mark == chain.Defines || naming.in(c.before)
	switch side.Kind() {
	case expr.KindVariable:
		return d
	case expr.KindSymbol:
		for _, a := range side.Args() {
			if a.Kind() != expr.KindVariable || slices.Contains(d.parameters, a.Name()) {
				return nil
			}
			d.parameters = append(d.parameters, a.Name())
		}
		return d
	}
	return nil
}

// give makes the right side of a reading the body of d, if it can be one.
func (d *definition) give(r reading) {
	body := r.cases[0].Right
	_, err := expr.Reader{}.With(d.name, d.parameters, body)
	circular := body.Has(d.name) || slices.ContainsFunc(r.uses, func(u *definition) bool { return u.key() == d.key() && calls(body, d.name) })
	if d.known = err == nil && !circular && r.opaque == "" && len(r.cases) == 1 && parts(r.cases[0]) <= smallRelation; d.known {
		d.body = body
	}
}

func calls(e expr.Expr, name string) bool {
	for part := range e.All() {
		if part.Kind() == expr.KindNamed && part.Name() == name {
			return true
		}
	}
	return false
}

var (
	introduced = lazy.Compile(`^\s*(\\?[a-zA-Z]+)\s*(?:\([a-z]\)\s*)?(:[^=]|\\colon|$)`)
	introduces = phrases(`let |suppose |suppose that |if |function |polynomial |another |new `)
	describes  = lazy.Compile(`^ \S+ (?:be|denote|is a|is an|is the|is any) `)
)

// introduce notes a function that an item brings in without a formula, as
// "let $f$ be a cubic" does, so that its old definition lapses.
func (s *scope) introduce(it markup.Item, text prose, index int) {
	if it.Kind != markup.Inline {
		return
	}
	m := introduced().FindStringSubmatch(spell(it.Tokens[:min(len(it.Tokens), shortFormula)]))
	if m == nil {
		return
	}
	name := strings.TrimPrefix(m[1], `\`)
	if around := text.around(index, "", ""); m[2] != "" || introduces.ends(around.before) && describes().MatchString(around.after) {
		s.define(&definition{name: name, parameters: []string{"x"}, at: it.Position, place: s.place})
		s.define(&definition{name: name, at: it.Position, place: s.place})
	}
}
