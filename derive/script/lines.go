package script

import (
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
		r.ending = ending{}
		return s.rule.run(r, s)
	case startsWithArrow(first.text):
		r.fail(first.errorAt(0, "a line cannot start with an arrow: assume the first equation, and write each consequence on a line of its own"), first)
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
	if slices.Contains(strings.Fields("so we as is it to in"), strings.ToLower(word)) && !startsWithOperator(rest) {
		return true
	} else if len(word) < 3 || startsWithOperator(rest) || len(word) == 3 && strings.HasPrefix(rest, "(") {
		return false
	}
	e, err := expr.Parse(word + " (x)")
	if err != nil {
		return !slices.Contains([]string{"sum", "prod", "root", "binom", "binomial", "diff"}, word)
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
