package writeup

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// Expr reads a formula template.
func (b *Builder) Expr(formula string, args ...expr.Expr) expr.Expr {
	text, values := b.holes(formula, args)
	e, err := b.reader.Parse(text)
	if b.failIn(formula, err) {
		return expr.Expr{}
	}
	return fill(e, values)
}

// Relations reads a template for a chain, and returns its links.
func (b *Builder) Relations(chain string, args ...expr.Expr) []expr.Relation {
	text, values := b.holes(chain, args)
	links, err := b.reader.ParseChain(text)
	if b.failIn(chain, err) {
		return nil
	}
	for i, link := range links {
		links[i] = link.Map(func(e expr.Expr) expr.Expr { return fill(e, values) })
	}
	return links
}

func (b *Builder) failIn(template string, err error) bool {
	if err != nil {
		err = fmt.Errorf("in the template %q: %v", template, err)
	}
	return b.Fail(err)
}

// formula reads a template for a term or a chain, which may end in a rounded value.
func (b *Builder) formula(template string, args []expr.Expr) Formula {
	if !strings.ContainsAny(template, "=<>~≤≥≠") {
		return Formula{Terms: []expr.Expr{b.Expr(template, args...)}}
	}
	chain := Formulas(b.Relations(strings.Replace(template, "~", "=", 1), args...)...)
	if len(chain) == 0 {
		return Formula{}
	}
	chain[0].Rounded = strings.Contains(template, "~")
	return chain[0]
}

// holes rewrites what the reader does not know as variables, and returns
// their values.
func (b *Builder) holes(template string, args []expr.Expr) (string, map[string]expr.Expr) {
	values := map[string]expr.Expr{}
	text := b.rename(template)
	hole := func(mark string, value expr.Expr) {
		if strings.Contains(text, mark) {
			name := fmt.Sprintf("Xi_%d", 900+len(values))
			values[name], text = value, strings.ReplaceAll(text, mark, "("+name+")")
		}
	}
	hole("...", expr.Symbol("..."))
	hole("infinity", expr.Symbol("infinity"))
	for i, arg := range args[:min(len(args), 9)] {
		hole(fmt.Sprintf("#%d", i+1), arg)
	}
	return text, values
}

// fill puts values into their holes. A sum that starts a sum, and a product
// inside a product, need no brackets and get none.
func fill(e expr.Expr, values map[string]expr.Expr) expr.Expr {
	if len(values) == 0 {
		return e
	}
	if v, ok := values[e.Name()]; ok && e.Kind() == expr.KindVariable {
		return v
	}
	if e.Kind() != expr.KindAdd && e.Kind() != expr.KindMul {
		return e.Map(func(a expr.Expr) expr.Expr { return fill(a, values) })
	}
	var parts []expr.Expr
	for i, a := range e.Args() {
		filled := fill(a, values)
		if a.Kind() == expr.KindVariable && filled.Kind() == e.Kind() && (i == 0 || e.Kind() == expr.KindMul) {
			parts = append(parts, filled.Args()...)
		} else {
			parts = append(parts, filled)
		}
	}
	if e.Kind() == expr.KindAdd {
		return expr.Add(parts...)
	}
	return expr.Mul(parts...)
}

// Rename makes a letter that stands by itself in later templates mean another.
// It lets one write-up keep clear of the names of the document around it.
func (b *Builder) Rename(letter, to string) {
	alone := regexp.MustCompile(`\b` + regexp.QuoteMeta(letter) + `\b`)
	b.renamed = func(template string) string { return alone.ReplaceAllLiteralString(template, to) }
}

func (b *Builder) rename(template string) string {
	if b.renamed == nil {
		return template
	}
	return b.renamed(template)
}
