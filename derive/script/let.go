package script

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A setting is a value from [Options.Set].
type setting struct {
	head, body string // the head is empty unless it has parameters
	used       bool
}

func (r *run) readSettings() error {
	r.settings = map[string]*setting{}
	for _, head := range slices.Sorted(maps.Keys(r.Set)) {
		d, err := r.names.base.ParseDefinition(head + " = 0")
		if err != nil {
			return fmt.Errorf("cannot set %q: it is no name, such as n or f(x)", head)
		}
		s := &setting{body: r.Set[head]}
		if _, err := r.names.forLooks().Parse(s.body); err != nil {
			return fmt.Errorf("in the value for %s: %w", d.Name, err)
		} else if d.Parameters != nil {
			s.head = head
		}
		r.settings[d.Name] = s
	}
	return nil
}

// let defines names and shows them. Lines that start with a relation go on from the last.
func (r *run) let(s statement) (blocks []writeup.Block) {
	p := s.parts[0]
	definitions := p.formula.list()
	if slices.ContainsFunc(definitions, func(d snippet) bool { return !strings.Contains(d.text, "=") }) {
		definitions = []snippet{p.formula}
	}
	for i, typed := range definitions {
		if colon := strings.Index(typed.text, ":="); colon >= 0 {
			typed = concat("", typed.slice(0, colon), typed.from(colon+1))
		}
		text, err := r.filled(typed, false)
		var shown writeup.Formula
		if err == nil && r.nameIn(text) == "" {
			err = text.errorAt(0, "let takes a name of one letter, as in let h_1 = 2 or let f(x) = x^2; a condition goes after assume")
		} else if err == nil {
			text = r.withSetting(text)
			shown, err = r.define(text)
		}
		if r.last, r.lost = nil, err != nil; err != nil {
			r.fail(err, text, typed)
			if name := r.nameIn(typed); name != "" {
				r.names.set(name, let{name: name})
			}
			continue
		}
		line := writeup.Line{Role: writeup.Definition, Math: writeup.Text{shown}}
		if r.last = &shown.Terms[1]; i == len(definitions)-1 {
			line.Remark = r.remark(p.reason)
		}
		blocks = append(blocks, line)
	}
	if len(s.parts) > 1 {
		blocks = append(blocks, r.chain(s.parts[1:])...)
	}
	return blocks
}

// nameIn returns the name that a definition is for, even if its body is malformed.
func (r *run) nameIn(text snippet) string {
	head, _, _ := strings.Cut(text.text, "=")
	if d, err := r.names.base.ParseDefinition(head + " = 0"); err == nil {
		return d.Name
	}
	return ""
}

func (r *run) withSetting(text snippet) snippet {
	s, sign := r.settings[r.nameIn(text)], strings.IndexByte(text.text, '=')
	if s == nil || sign < 0 {
		return text
	}
	s.used = true
	head := text.slice(0, sign+1)
	if s.head != "" {
		head = inserted(s.head+" =", text.at[0])
	}
	return concat(" ", head, inserted(s.body, text.from(sign + 1).trim().at[0]))
}

// define reads a definition and puts it in force. It returns it as it is shown.
func (r *run) define(text snippet) (writeup.Formula, error) {
	n := r.names
	d, err := n.reader().ParseDefinition(text.text)
	if err = n.blame(err); err != nil {
		return writeup.Formula{}, err
	}
	if err := checkSubscripts(d); err != nil {
		return writeup.Formula{}, err
	}
	var parameters []expr.Expr
	bound := map[string]expr.Expr{}
	for _, name := range d.Parameters {
		parameters, bound[name] = append(parameters, expr.Var(name)), expr.Expr{}
	}
	if err := n.checkCalls(text, expr.Relation{Left: d.Body.Substitute(bound)}); err != nil {
		return writeup.Formula{}, err
	}
	if err := n.hasValue(d.Body); err != nil {
		return writeup.Formula{}, expr.Locate(err, text.text)
	}
	n.dropGeneralTerm(d.Name)
	n.set(d.Name, let{d.Name, text.text, looksOf(d.Body), d.Parameters != nil})
	n.lookup(d.Name) // which fails if it rests on itself
	if err := n.blame(nil); err != nil {
		return writeup.Formula{}, err
	}
	shown := writeup.Formula{Terms: []expr.Expr{expr.Named(d.Name, d.Body, parameters...), d.Body}, Ops: []expr.Op{expr.Equal}}
	return shown, r.readAssumptionsAgain()
}

// forget makes names plain letters again: it ends a name's definition, or else
// the assumptions that have the letter.
func (r *run) forget(s statement) []writeup.Block {
	p := s.whole()
	line, err := r.filled(p.formula, false)
	if err != nil {
		r.fail(err, p.formula)
		return nil
	}
	math := writeup.Text{}
	for _, item := range line.list() {
		name := r.nameIn(item)
		_, defined := r.names.lets[name]
		switch {
		case name == "" || strings.Contains(item.text, "="):
			err = errors.New("forget takes names, such as a or f")
		case defined:
			r.names.set(name, let{})
			err = r.readAssumptionsAgain()
		case !r.section.release(name):
			err = fmt.Errorf("%s has no definition and no assumption to forget", name)
		}
		if err != nil {
			r.fail(err, item)
			return nil
		}
		math = append(math, comma, writeup.Math(expr.Var(name))[0])
	}
	return []writeup.Block{writeup.Line{Role: writeup.Free, Math: math[1:], Remark: r.remark(p.reason)}}
}
