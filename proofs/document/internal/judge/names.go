package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
)

// A use is a set of ways in which a name appears.
type use uint8

const (
	bare      use = 1 << iota // with no bracket after it
	bracketed                 // with one
	callLike                  // as in p(x) or p(-1), which few write for a product
	listed                    // as in p(x, y), which is no product
	nested                    // as in x(x + 1), which is no call
)

// A usage says how each name appears in a chain.
type usage map[string]use

func always(string) bool { return true }

func usageIn(ch *chain.Chain) usage {
	u := usage{}
	if !slices.ContainsFunc(ch.Links, func(l *chain.Link) bool { return strings.ContainsAny(l.Left.Text+l.Right.Text, "([") }) {
		return u
	}
	note := func(s *chain.Side) {
		if sides, err := signed(s, expr.Literal, always); err == nil {
			u.note(sides[0])
		}
	}
	note(ch.Links[0].Left)
	for _, link := range ch.Links {
		note(link.Right)
	}
	return u
}

func (u usage) note(side expr.Expr) {
	for e := range side.All() {
		switch name, argument := e.Name(), e.Arg(0); {
		case e.Kind() == expr.KindVariable || hasRange(e):
			u[name] |= bare
		case e.Kind() != expr.KindSymbol:
		case len(e.Args()) > 1:
			u[name] |= bracketed | listed
		case argument.Has(name):
			u[name] |= bracketed | nested
		case isSimple(argument):
			u[name] |= bracketed | callLike
		default:
			u[name] |= bracketed
		}
	}
}

// isSimple reports whether few would bracket e as a factor after a letter: it
// is a constant, a name, a power or a call, perhaps negated.
func isSimple(e expr.Expr) bool {
	if e.Kind() == expr.KindNeg {
		e = e.Arg(0)
	}
	return len(e.Variables()) == 0 || e.Kind() != expr.KindAdd && e.Kind() != expr.KindMul && e.Kind() != expr.KindDiv
}

// roles returns the ways to tell the functions of a chain from its factors:
// one, or two if some name could be either. It also returns a name that is
// taken as a factor only for want of evidence, if there is one.
func (s *scope) roles(u usage) (roles []func(string) bool, guessed string) {
	calls, either := map[string]bool{}, map[string]bool{}
	for name, how := range u {
		if how&bracketed == 0 {
			continue
		}
		byHabit := strings.ContainsAny(name[:1], "fg") && name != "gamma" || strings.HasSuffix(name, "'")
		known := byHabit || s.isFunction[name]
		switch {
		case how&listed != 0:
			calls[name] = true
		case how&nested != 0:
		case how&bare != 0:
			calls[name], either[name] = known || how&callLike != 0, !byHabit && (known || how&callLike != 0)
		case known || how&callLike != 0:
			calls[name] = true
		case !s.isVariable[name] && (guessed == "" || name < guessed):
			guessed = name
		}
	}
	roles = append(roles, func(name string) bool { return calls[name] })
	for _, both := range either {
		if both {
			return append(roles, func(name string) bool { return calls[name] && !either[name] }), guessed
		}
	}
	return roles, guessed
}

// observe remembers which names of a relation are functions and which variables.
func (s *scope) observe(r expr.Relation) {
	if len(s.isFunction)+len(s.isVariable) > maxNames {
		s.isFunction, s.isVariable = map[string]bool{}, map[string]bool{}
	}
	for e := range r.Difference().All() {
		switch e.Kind() {
		case expr.KindSymbol:
			s.isFunction[e.Name()] = true
		case expr.KindVariable:
			s.isVariable[e.Name()] = true
		}
	}
}

func variables(r expr.Relation) []string { return r.Difference().Variables() }

func subset(names, of []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(of, name) })
}

func overlap(names, others []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(others, name) })
}

// count returns the number of parts of e that are of one kind.
func count(e expr.Expr, kind expr.Kind) (n int) {
	for part := range e.All() {
		if part.Kind() == kind {
			n++
		}
	}
	return n
}

// hasRange reports whether e is a sum or a product over a range.
func hasRange(e expr.Expr) bool { return e.Kind() == expr.KindSum || e.Kind() == expr.KindProduct }

// holdsRange reports whether e, or a part of it, has a range.
func holdsRange(e expr.Expr) bool { return count(e, expr.KindSum)+count(e, expr.KindProduct) > 0 }
