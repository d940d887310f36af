package script

import (
	"cmp"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// shown returns the rule that displays formulas under a role, and checks nothing.
func shown(role writeup.Role) func(*run, statement) []writeup.Block {
	return func(r *run, s statement) (blocks []writeup.Block) {
		var last *expr.Expr
		for _, p := range s.parts {
			text, continues := p.formula, last != nil
			if continues {
				text = concat(" ", inserted("0", text.at[0]), text)
			}
			math, err := r.shownMath(text)
			if err != nil {
				r.fail(err, text, text.list()...)
				return nil
			}
			f, isFormula := math[0].(writeup.Formula)
			if continues && isFormula {
				f.Terms[0] = *last
			} else if continues {
				math = r.formula(p.formula)
			}
			if last = nil; isFormula && len(math) == 1 {
				last = &f.Terms[len(f.Ops)]
			}
			blocks = append(blocks, writeup.Line{Role: role, Math: math, Remark: r.remark(p.reason)})
		}
		return blocks
	}
}

// shownMath reads a formula for its looks. What is outside the language is shown
// all the same, but what is merely malformed is an error.
func (r *run) shownMath(s snippet) (writeup.Text, error) {
	if inner := strings.Trim(s.text, "$"); inner != "" && len(inner) < len(s.text) {
		start := strings.Index(s.text, inner)
		s = s.slice(start, start+len(inner))
	}
	math, incomplete, err := r.looks(s)
	return math, cmp.Or(incomplete, err)
}

// isIncomplete reports whether a formula stops short, in any notation.
func isIncomplete(s snippet) bool {
	count := func(brackets string) (n int) {
		for _, b := range brackets {
			n += strings.Count(s.text, string(b))
		}
		return n
	}
	return endsOpen(s.text) || count("([") != count(")]")
}
