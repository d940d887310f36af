package script

// A definition holds from its line to the end of the file, or until the name is
// defined again or forgotten. All definitions in force hold at once, as a reader
// of the page would take them: after "let f(x) = a x" and "let a = 2", f(1) is 2.
// So each is kept as text, and read again when a name in it changes its meaning.

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// maxDepth is how many definitions may each rest on the next.
const maxDepth = 200

// A let is a definition as it was written.
type let struct {
	name, text string
	looks      string // of its body when it was shown; empty if it could not be read
	isFunction bool
}

// names holds the definitions in force.
type names struct {
	base      expr.Reader
	lets      map[string]let
	sequences map[string]string // from a to a_n, for each name with one letter as its subscript

	read      map[string]expr.Definition // the definitions that have been read since a change
	mentioned map[string]bool            // the names in all that has been read
	changed   bool                       // the last name to be set was among them
	reading   []string                   // the definitions being read, each inside the one before

	used bool  // the current statement has a defined name
	err  error // the first that a lookup met
}

func newNames(text string) *names {
	return &names{
		base: expr.Reader{}.Among(text), lets: map[string]let{}, sequences: map[string]string{},
		read: map[string]expr.Definition{}, mentioned: map[string]bool{},
	}
}

// reader reads formulas for their meaning. Pass its errors through [names.blame].
func (n *names) reader() expr.Reader {
	r := n.base
	r.Lookup = n.lookup
	// With a bracket after them, these are hardly ever factors.
	r.IsFunction = func(name string) bool { return name == "f" || name == "g" }
	return r
}

// forLooks reads formulas that are only shown.
func (n *names) forLooks() expr.Reader {
	r := n.base
	r.IsFunction = func(string) bool { return true }
	return r
}

// blame returns the error that a lookup has met since the last call, or else err.
func (n *names) blame(err error) error {
	err, n.err = cmp.Or(n.err, err), nil
	return err
}

// set gives a name a definition, or with the zero let takes it away.
func (n *names) set(name string, l let) {
	sequence, indices := expr.Var(name).Indices()
	if n.changed = n.mentioned[name] || n.mentioned[sequence+"_"]; n.changed {
		n.read = map[string]expr.Definition{}
	}
	if _, body, _ := strings.Cut(l.text, "="); len(indices) == 1 && indices[0].Kind() == expr.KindVariable && (n.sequences[sequence] == "" || strings.Contains(body, indices[0].Name())) {
		n.sequences[sequence] = name
	}
	if n.lets[name] = l; l.name == "" {
		delete(n.lets, name)
	}
}

func (n *names) lookup(name string) (expr.Definition, bool) {
	d, known := n.read[name]
	if !known {
		var err error
		if d, known, err = n.define(name); err != nil {
			n.err = cmp.Or(n.err, err)
			return d, false
		} else if known && n.err == nil {
			n.read[name] = d
		}
	}
	n.used, n.mentioned[name] = n.used || known, true
	return d, known
}

// define reads the definition of a name, if it has one.
func (n *names) define(name string) (d expr.Definition, known bool, err error) {
	l, known := n.lets[name]
	switch {
	case !known:
		return n.term(name)
	case l.looks == "" || n.err != nil:
		return d, false, errReported
	case slices.Contains(n.reading, name):
		return d, false, fmt.Errorf("%s is defined by means of itself", strings.Join(n.reading[slices.Index(n.reading, name):], ", "))
	case len(n.reading) == maxDepth:
		return d, false, fmt.Errorf("%w: definitions rest on each other more than %d deep", expr.ErrLimit, maxDepth)
	}
	n.reading = append(n.reading, name)
	d, err = n.reader().ParseDefinition(l.text)
	n.reading = n.reading[:len(n.reading)-1]
	if errors.Is(err, expr.ErrLimit) {
		return d, false, fmt.Errorf("%w: %s is too large with its definitions written out", expr.ErrLimit, name)
	} else if err != nil || looksOf(d.Body) != l.looks {
		return d, false, fmt.Errorf("%s was defined when a function in it was a plain letter, or the other way round: define it again", name)
	}
	return d, true, nil
}

// term gives a_5 or a_{n+1} its meaning after "let a_n = …", if n occurs there.
func (n *names) term(name string) (d expr.Definition, known bool, err error) {
	sequence, indices := expr.Var(name).Indices()
	if len(indices) != 1 {
		return d, false, nil
	}
	n.mentioned[sequence+"_"] = true
	general := n.sequences[sequence]
	if _, defined := n.lets[general]; !defined {
		return d, false, nil
	}
	if d, known = n.lookup(general); !known {
		return d, false, nil
	}
	_, letter := expr.Var(general).Indices()
	index := letter[0].Name()
	if _, fixed := n.lets[index]; fixed {
		return d, false, fmt.Errorf("%s has no meaning: %s has a value, so %s is no sequence", name, index, general)
	} else if !d.Body.Has(index) || slices.Contains(d.Parameters, index) {
		return d, false, nil
	}
	value, err := n.reader().Parse(indices[0].String())
	if _, unfit := n.base.With(name, []string{index}, d.Body.Unfold()); err != nil || unfit != nil || slices.ContainsFunc(d.Parameters, value.Has) {
		return d, false, fmt.Errorf("%s cannot be made from the definition of %s", name, general)
	}
	d.Name, d.Body = name, d.Body.Substitute(map[string]expr.Expr{index: value})
	return d, true, nil
}

// means reports whether a use of a name has the meaning that l gives it.
func (n *names) means(l let, use expr.Expr) bool {
	d, known := n.lookup(l.name)
	args := use.Args()[1:]
	if n.blame(nil) != nil || !known || len(d.Parameters) != len(args) {
		return false
	}
	values := map[string]expr.Expr{}
	for i, parameter := range d.Parameters {
		values[parameter] = args[i]
	}
	return d.Body.Substitute(values).Unfold().Equal(use.Unfold())
}

// looksOf returns a text that is the same for two formulas that are shown alike
// and have their calls in the same places.
func looksOf(e expr.Expr) string {
	calls := 0
	for part := range shownParts(e) {
		if part.Kind() == expr.KindNamed && len(part.Args()) > 1 {
			calls++
		}
	}
	return fmt.Sprint(e, " ", calls)
}

// shownParts yields e and the formulas that are written inside it.
func shownParts(e expr.Expr) func(func(expr.Expr) bool) {
	var visit func(e expr.Expr, yield func(expr.Expr) bool) bool
	visit = func(e expr.Expr, yield func(expr.Expr) bool) bool {
		parts := e.Args()
		if e.Kind() == expr.KindNamed {
			parts = parts[1:]
		}
		return yield(e) && !slices.ContainsFunc(parts, func(part expr.Expr) bool { return !visit(part, yield) })
	}
	return func(yield func(expr.Expr) bool) { visit(e, yield) }
}

// checkCalls refuses, in relations that were read from s, the call of a function
// that has no definition, and a function's name without its arguments.
func (n *names) checkCalls(s snippet, relations ...expr.Relation) error {
	for _, r := range relations {
		e := r.Difference()
		for part := range shownParts(e) {
			at, _ := part.Span()
			switch name := part.Name(); {
			case part.Kind() == expr.KindSymbol:
				return s.errorAt(at, fmt.Sprintf("%s has no definition: write let %[1]s(x) = … first, or %[1]s*(…) for a product", name))
			case part.Kind() == expr.KindVariable && n.lets[name].isFunction && e.Has(name):
				return s.errorAt(at, fmt.Sprintf("%s is a function here, and needs its arguments in round brackets", name))
			}
		}
	}
	return nil
}
