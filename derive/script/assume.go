package script

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A section is what is in force until the next heading.
type section struct {
	assumed  []assumption
	about    map[string][]int // for each variable, the assumptions that have it; for "", those with none
	integers []string
	proved   []expr.Relation // the steps so far that needed no further condition
	unread   []string        // the lines that were meant to assume or define, and have a fault
}

// An assumption is conditions with the text that they were read from.
type assumption struct {
	text      string
	relations []expr.Relation
}

func variablesOf(relations []expr.Relation) []string {
	return kernel.NewClaim(expr.Relation{}, relations...).Variables()
}

func (s *section) add(a assumption) {
	if s.about == nil {
		s.about = map[string][]int{}
	}
	variables := variablesOf(a.relations)
	if len(variables) == 0 {
		variables = []string{""}
	}
	if slices.ContainsFunc(s.about[variables[0]], func(i int) bool { return s.assumed[i].text == a.text }) {
		return
	}
	for _, name := range variables {
		s.about[name] = append(s.about[name], len(s.assumed))
	}
	s.assumed = append(s.assumed, a)
}

// bearingOn returns the assumptions that are linked to some relations by variables.
func (s *section) bearingOn(relations []expr.Relation) (bearing []expr.Relation) {
	found, seen := map[int]bool{}, map[string]bool{}
	for queue := variablesOf(relations); len(queue) > 0; queue = queue[1:] {
		if seen[queue[0]] {
			continue
		}
		seen[queue[0]] = true
		for _, i := range s.about[queue[0]] {
			if !found[i] {
				found[i], queue = true, append(queue, variablesOf(s.assumed[i].relations)...)
			}
		}
	}
	for _, i := range slices.Sorted(maps.Keys(found)) {
		bearing = append(bearing, s.assumed[i].relations...)
	}
	return bearing
}

// mayRestOnUnread reports whether a step has a letter of a line that could not
// be put in force. It may then be true as it was meant.
func (s *section) mayRestOnUnread(step decide.Result) bool {
	unread := strings.Join(s.unread, " ")
	return slices.ContainsFunc(variablesOf(step.Claim), func(name string) bool {
		return strings.Contains(unread, name) || strings.Contains(unread, expr.Var(name).Format(expr.Unicode))
	})
}

// maxLemmas is how many of the latest steps the proof of a hard one may use.
const maxLemmas = 8

// lemmasFor returns the latest steps that are about no other letters than a claim.
func (s *section) lemmasFor(claim, assume []expr.Relation) []expr.Relation {
	letters := variablesOf(slices.Concat(claim, assume))
	return slices.DeleteFunc(slices.Clone(s.proved[max(len(s.proved)-maxLemmas, 0):]), func(step expr.Relation) bool {
		return slices.ContainsFunc(step.Difference().Variables(), func(name string) bool { return !slices.Contains(letters, name) })
	})
}

// setting returns what is in force for some relations.
func (r *run) setting(relations []expr.Relation) decide.Setting {
	return decide.Setting{Reader: r.names.reader(), Assume: r.section.bearingOn(relations), Integers: r.section.integers}
}

// integerClause matches "n is an integer", "m, n integers" and "n ∈ ℤ", with what joins it to the rest.
var integerClause = sync.OnceValue(func() *regexp.Regexp {
	const name, joint = `\\?\pL+(?:_\w+)?`, `(?:,|;|\band\b)`
	const says = `(?:\s+(?:is\s+(?:an\s+)?|are\s+)?integers?\b|\s*(?:∈|\\in\b|\sin\s)\s*(?:ℤ|Z\b|\\mathbb\s*\{Z\}))`
	return regexp.MustCompile(`(?:^|` + joint + `)\s*(` + name + `(?:\s*` + joint + `\s*` + name + `)*)` + says + `\s*(` + joint + `|$)`)
})

func (r *run) assume(s statement) []writeup.Block {
	p := s.whole()
	text, err := r.filled(p.formula, false)
	var math writeup.Text
	if err == nil {
		text, math, err = r.assumeIntegers(text)
	}
	if err == nil && text.text != "" {
		var stated writeup.Text
		if stated, err = r.assumeConditions(text); math != nil {
			stated = append(stated, wideComma)
		}
		math = append(stated, math...)
	}
	if err != nil {
		r.fail(err, text, p.formula)
		r.section.unread = append(r.section.unread, p.formula.text)
		return nil
	}
	return []writeup.Block{writeup.Line{Role: writeup.Assumption, Math: math, Remark: r.remark(p.reason)}}
}

const wideComma = writeup.TeX(`,\quad`)

// assumeIntegers puts in force the clauses that make letters integers, and returns the other text.
func (r *run) assumeIntegers(text snippet) (rest snippet, math writeup.Text, err error) {
	for m := integerClause().FindStringSubmatchIndex(text.text); m != nil; m = integerClause().FindStringSubmatchIndex(text.text) {
		for name := range strings.FieldsSeq(strings.NewReplacer(",", " ", ";", " ", " and ", " ").Replace(text.text[m[2]:m[3]])) {
			v, err := r.names.reader().Parse(name)
			if err = r.names.blame(err); err != nil || v.Kind() != expr.KindVariable {
				return text, nil, text.errorAt(m[2], "only a letter without a definition can be assumed an integer, not "+name)
			}
			r.section.integers, math = append(r.section.integers, v.Name()), append(math, comma, writeup.Math(v)[0])
		}
		if m[0] == 0 {
			text = text.from(m[1]).trim()
		} else {
			text = concat(" ", text.slice(0, m[0]), text.from(m[4])).trim()
		}
	}
	if math == nil {
		return text, nil, nil
	}
	var integers []expr.Relation
	for _, name := range r.section.integers {
		integers = append(integers, expr.Relation{Left: expr.Var(name)})
	}
	return text, append(math[1:], writeup.TeX(`{} \in \mathbb{Z}`)), r.consistent(r.section.bearingOn(integers))
}

func (r *run) assumeConditions(text snippet) (math writeup.Text, err error) {
	relations, err := r.names.reader().ParseConditions(text.text)
	if err = r.names.blame(err); err == nil {
		err = r.names.checkCalls(text, relations...)
	}
	if err == nil {
		err = expr.Locate(r.consistent(slices.Concat(r.section.bearingOn(relations), relations)), text.text)
	}
	if err != nil {
		return nil, err
	}
	r.section.add(assumption{text.text, relations})
	for _, f := range writeup.Formulas(relations...) {
		math = append(math, wideComma, f)
	}
	return math[1:], nil
}

// consistent refuses assumptions that no point meets, from which anything would follow.
func (r *run) consistent(assumed []expr.Relation) error {
	claim := kernel.NewClaim(expr.Relation{}, assumed...)
	if _, err := kernel.Open(r.ctx, claim); err != nil {
		return err
	}
	for _, name := range variablesOf(assumed) {
		if slices.Contains(r.section.integers, name) && !slices.Contains(claim.Integers, name) {
			claim.Integers = append(claim.Integers, name)
		}
	}
	if gate.Contradictory(r.ctx, assumed, claim.Integers) {
		return fmt.Errorf("the assumptions %.200s contradict each other, so anything would follow; a heading ends those before it", writeup.Stated(assumed...))
	}
	return nil
}

// readAssumptionsAgain brings the section up to date with a name's new meaning.
func (r *run) readAssumptionsAgain(name string) error {
	s := &r.section
	s.integers = slices.DeleteFunc(s.integers, func(integer string) bool { return integer == name })
	if !r.names.changed {
		return nil
	}
	old := s.assumed
	s.assumed, s.about, s.proved = nil, nil, nil
	var changed []expr.Relation
	for _, a := range old {
		relations, err := r.names.reader().ParseConditions(a.text)
		looksAlike := func(p, q expr.Relation) bool { return looksOf(p.Difference()) == looksOf(q.Difference()) }
		if r.names.blame(err) != nil || !slices.EqualFunc(relations, a.relations, looksAlike) {
			s.unread = append(s.unread, a.text)
			return errors.New("this changes how the assumption " + a.text + " is read; a heading ends it")
		}
		if s.add(assumption{a.text, relations}); !slices.EqualFunc(relations, a.relations, expr.Relation.Equal) {
			changed = append(changed, relations...)
		}
	}
	if changed == nil {
		return nil
	}
	return r.consistent(append(s.bearingOn(changed), changed...))
}
