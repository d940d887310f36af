package script

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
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

// let defines a name and shows it. Lines that start with a relation go on from it.
func (r *run) let(s statement) []writeup.Block {
	p := s.parts[0]
	text, err := r.filled(p.formula, false)
	var shown writeup.Formula
	if err == nil {
		text = r.withSetting(text)
		shown, err = r.define(text)
	}
	if err != nil {
		r.fail(err, text, p.formula)
		if name := r.nameIn(p.formula); name != "" {
			r.names.set(name, let{name: name})
		}
		r.lost = true
		return nil
	}
	r.last = &shown.Terms[1]
	blocks := []writeup.Block{writeup.Line{Role: writeup.Definition, Math: writeup.Text{shown}, Remark: r.remark(p.reason)}}
	if len(s.parts) > 1 {
		blocks = append(blocks, r.chain(s.parts[1:])...)
	}
	return blocks
}

// nameIn returns the name that a definition is for, even if its body is malformed.
func (r *run) nameIn(text snippet) string {
	head, _, _ := strings.Cut(text.text, "=")
	d, _ := r.names.base.ParseDefinition(head + " = 0")
	return d.Name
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
	var parameters []expr.Expr
	bound := map[string]expr.Expr{}
	for _, name := range d.Parameters {
		parameters, bound[name] = append(parameters, expr.Var(name)), expr.Expr{}
	}
	if err := n.checkCalls(text, expr.Relation{Left: d.Body.Substitute(bound)}); err != nil {
		return writeup.Formula{}, err
	}
	if err := r.hasValue(d.Body); err != nil {
		return writeup.Formula{}, expr.Locate(err, text.text)
	}
	n.set(d.Name, let{d.Name, text.text, looksOf(d.Body), d.Parameters != nil})
	n.lookup(d.Name) // which fails if it rests on itself
	if err := n.blame(nil); err != nil {
		return writeup.Formula{}, err
	}
	shown := writeup.Formula{Terms: []expr.Expr{expr.Named(d.Name, d.Body, parameters...), d.Body}, Ops: []expr.Op{expr.Equal}}
	return shown, r.readAssumptionsAgain(d.Name)
}

// hasValue refuses a constant that has none, such as 1/0.
func (r *run) hasValue(e expr.Expr) error {
	if len(e.Variables()) > 0 {
		return nil
	}
	if _, err := exact.Eval(r.ctx, e, nil); errors.Is(err, exact.ErrUndefined) {
		return err
	}
	return nil
}

// forget makes names plain letters again. It shows nothing: what is then proved
// for every value of a letter holds for the value that it had.
func (r *run) forget(s statement) []writeup.Block {
	line, err := r.filled(s.whole().formula, false)
	if err != nil {
		r.fail(err, s.whole().formula)
		return nil
	}
	for _, item := range line.list() {
		name := r.nameIn(item)
		if _, defined := r.names.lets[name]; !defined || strings.Contains(item.text, "=") {
			r.fail(fmt.Errorf("%q has no definition to forget", item.text), item)
			continue
		}
		r.names.set(name, let{})
		if err := r.readAssumptionsAgain(name); err != nil {
			r.fail(err, item)
		}
	}
	return nil
}
