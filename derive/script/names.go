package script

// A definition holds from its line to the end of the file, or until the name is
// defined again or forgotten. All definitions in force hold at once, as a reader
// of the page would take them: after "let f(x) = a x" and "let a = 2", f(1) is 2.
// So each is kept as text, and read again when a name in it changes its meaning.

import (
	"cmp"
	"context"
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
	ctx   context.Context
	base  expr.Reader
	lets  map[string]let
	terms map[string]map[string]bool // from a to those of the names that have one subscript, such as a_n and a_0

	read      map[string]expr.Definition // the definitions that have been read since a change
	mentioned map[string]bool            // the names in all that has been read
	changed   bool                       // the last name to be set was among them
	reading   []string                   // the definitions being read, each inside the one before

	used bool  // the current statement has a defined name
	err  error // the first that a lookup met
}

func newNames(ctx context.Context, text string) *names {
	return &names{
		ctx: ctx, base: expr.Reader{}.Among(text), lets: map[string]let{}, terms: map[string]map[string]bool{},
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

// formula reads a formula for its meaning, and checks its calls.
func (n *names) formula(s snippet) (expr.Expr, error) {
	e, err := n.reader().Parse(s.text)
	if err = n.blame(err); err == nil {
		err = n.checkCalls(s, expr.Relation{Left: e})
	}
	return e, err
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
	if len(indices) == 1 && n.terms[sequence] == nil {
		n.terms[sequence] = map[string]bool{}
	}
	if n.lets[name] = l; l.name == "" {
		delete(n.lets, name)
		delete(n.terms[sequence], name)
	} else if len(indices) == 1 {
		n.terms[sequence][name] = true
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
