package script

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/command"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A rule runs the statements that start with its keyword.
type rule struct {
	keywords []string // the first is its name
	clauses  []string // the words that may follow the formula
	run      func(*run, statement) []writeup.Block
}

// rules holds the file's own lines, and then one for each command.
var rules = sync.OnceValue(func() []rule {
	all := []rule{
		{keywords: []string{"let"}, run: (*run).let},
		{keywords: []string{"forget"}, run: (*run).forget},
		{keywords: []string{"assume"}, run: (*run).assume},
		{keywords: []string{"show"}, run: shown(writeup.Unchecked)},
		{keywords: []string{"equation"}, run: shown(writeup.Equation)},
		{keywords: []string{"plot"}, clauses: plotClauses, run: (*run).plot},
	}
	for _, c := range command.All() {
		all = append(all, commandRule(c))
	}
	return all
})

func ruleFor(word string) *rule {
	for i, r := range rules() {
		if slices.Contains(r.keywords, strings.ToLower(word)) {
			return &rules()[i]
		}
	}
	return nil
}

func (r *run) statement(s statement) []writeup.Block {
	first := s.parts[0].formula
	switch r.names.used = false; {
	case s.rule != nil && first.text == "":
		r.fail(fmt.Errorf("%q needs a formula after it", s.rule.keywords[0]), first)
	case s.rule != nil:
		r.last, r.lost = nil, false
		return s.rule.run(r, s)
	case startsWithWord(first.text):
		r.fail(first.errorAt(0, unknownKeyword(firstWord(first.text))), first)
		if word := strings.ToLower(firstWord(first.text)); isNear(word, "assume") {
			r.section.unread = append(r.section.unread, first.text[len(word):])
		} else if name := r.nameIn(first.from(len(word))); isNear(word, "let") && name != "" {
			r.names.set(name, let{name: name})
		}
	default:
		return r.chain(s.parts)
	}
	r.last, r.lost = nil, true
	return nil
}

// startsWithWord reports whether a line starts with what is more likely a word
// than a product. Refusing those leaves room for the keywords of later releases.
func startsWithWord(line string) bool {
	word := firstWord(line)
	rest := strings.TrimSpace(line[len(word):])
	if len(word) < 3 || startsWithOperator(rest) || len(word) == 3 && strings.HasPrefix(rest, "(") {
		return false
	}
	e, err := expr.Parse(word + " (x)")
	if err != nil {
		return word != "sum" && word != "root"
	}
	return e.Kind() == expr.KindMul && len(e.Args()) > len(word)/2+1 // Greek names and functions are no such words
}

func unknownKeyword(word string) string {
	var known []string
	for _, r := range rules() {
		if known = append(known, r.keywords[0]); isNear(strings.ToLower(word), r.keywords[0]) {
			return fmt.Sprintf("no line starts with %q: did you mean %q?", word, r.keywords[0])
		}
	}
	return fmt.Sprintf("no line starts with %q: a line is a chain of relations, or starts with one of %s; prose goes outside the fence", word, strings.Join(known, ", "))
}

// isNear reports whether one letter added, dropped, changed or swapped turns a into b.
func isNear(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" {
		return len(a)+len(b) == 1
	}
	return a[1:] == b || a == b[1:] || a[1:] == b[1:] || len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] && a[2:] == b[2:]
}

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
	filled, err := r.filled(s, isLaTeX(s.text))
	if err != nil {
		return nil, err
	}
	math, err := r.asTyped(filled)
	if err == nil {
		return math, nil
	}
	if fault, ok := errors.AsType[*expr.Error](err); ok && fault.Cause == expr.ErrSyntax && isIncomplete(filled) {
		return nil, err
	}
	filled, err = r.filled(s, true)
	return writeup.Text{writeup.TeX(filled.text)}, err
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
