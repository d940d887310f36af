package notation

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A use is a set of ways in which a name appears.
type use uint8

const (
	bare      use = 1 << iota // with no bracket after it
	bracketed                 // with one
	callLike                  // as in p(x) or p(-1), which few write for a product
	ofLetter                  // as in p(x)
	listed                    // as in p(x, y), which is no product
	nested                    // as in x(x + 1), which is no call
)

// A Usage says how the names of a chain appear in it.
type Usage struct {
	names   map[string]use
	letters string // the capitals that stand alone
	modulus string // at its end
}

// UsageIn returns the usage of a chain.
func (r *Reader) UsageIn(ch *chain.Chain) Usage {
	u, sides := Usage{names: map[string]use{}}, []*chain.Side{ch.Links[0].Left}
	for _, link := range ch.Links {
		sides = append(sides, link.Right)
	}
	u.modulus = modulusOf(sides[len(sides)-1].Text)
	bracketed := slices.ContainsFunc(sides, func(s *chain.Side) bool { return strings.ContainsAny(s.Text, "([") })
	for _, s := range sides {
		for _, run := range capitals().FindAllString(s.Text, -1) {
			if len(run) == 1 && !strings.Contains(u.letters, run) {
				u.letters += run
			}
		}
		if !bracketed {
			continue
		}
		text := substituteFor(&chain.Link{Left: s, Op: expr.Equal, Right: s}, "").left
		if e, err := r.Side(&chain.Side{Text: text, Plain: s.Plain}); err == nil {
			u.note(e)
		}
	}
	return u
}

var capitals = lazy.Compile(`\\[a-zA-Z]+|[A-Z]+`)

func (u Usage) note(side expr.Expr) {
	for e := range side.All() {
		switch name, argument := e.Name(), e.Arg(0); {
		case e.Kind() == expr.KindVariable || HasRange(e):
			u.names[name] |= bare
		case e.Kind() != expr.KindSymbol:
		case len(e.Args()) > 1:
			u.names[name] |= bracketed | listed
		case argument.Has(name):
			u.names[name] |= bracketed | nested
		case argument.Kind() == expr.KindVariable:
			u.names[name] |= bracketed | callLike | ofLetter
		case isSimple(argument):
			u.names[name] |= bracketed | callLike
		default:
			u.names[name] |= bracketed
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
func (r *Reader) roles(u Usage) (roles []func(string) bool, guessed string) {
	calls, either := map[string]bool{}, map[string]bool{}
	for name, how := range u.names {
		if how&bracketed == 0 {
			continue
		}
		byConvention := strings.ContainsAny(name[:1], "fg") && name != "gamma" || strings.HasSuffix(name, "'")
		known := byConvention || r.isFunction[name]
		switch {
		case how&listed != 0:
			calls[name] = true
		case how&nested != 0, name == "pi" && (how&bare != 0 || how&ofLetter == 0):
		case how&bare != 0:
			calls[name], either[name] = known || how&callLike != 0, !byConvention && (known || how&callLike != 0)
		case known || how&callLike != 0:
			calls[name] = true
		case !r.isVariable[name] && (guessed == "" || name < guessed):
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
func (r *Reader) observe(relation expr.Relation) {
	if r.isFunction == nil || len(r.isFunction)+len(r.isVariable) > maxNames {
		r.isFunction, r.isVariable = map[string]bool{}, map[string]bool{}
	}
	for e := range relation.Difference().All() {
		switch e.Kind() {
		case expr.KindSymbol:
			r.isFunction[e.Name()] = true
		case expr.KindVariable:
			r.isVariable[e.Name()] = true
		}
	}
}

// maxNames bounds how many names a reader remembers.
const maxNames = 4096
