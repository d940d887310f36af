package script

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/logic"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/tidy"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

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

var inWords = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\b(?:is|are|be|in|positive|negative|real)\b|∈`) })

func (r *run) assumeConditions(text snippet) (math writeup.Text, err error) {
	statement, err := r.names.reader().ParseAssumption(text.text)
	relations := statement.Relations()
	if words := inWords().FindStringIndex(text.text); err != nil && words != nil {
		err = text.errorAt(words[0], `write the condition with signs, as in "x > 0" or "1 <= x <= 3", or as "n is an integer"; every letter is real`)
	}
	if err = r.names.blame(err); err == nil {
		err = r.names.checkCalls(text, relations...)
	}
	if err == nil {
		err = expr.Locate(r.consistent(expr.AllOf(r.section.bearingOn(relations), statement)), text.text)
	}
	if err != nil {
		return nil, err
	}
	r.section.add(assumption{text: text.text, statement: statement})
	if _, either := logic.Split(statement); either != nil {
		return phrase.InFormula(statement), nil
	}
	for _, f := range writeup.Formulas(relations...) {
		math = append(math, wideComma, f)
	}
	return math[1:], nil
}

// consistent refuses assumptions that no point meets, from which anything would follow.
func (r *run) consistent(statement expr.Statement) error {
	assumed := statement.Relations()
	claim := kernel.NewClaim(expr.Relation{}, assumed...)
	if _, err := kernel.Open(r.ctx, claim); err != nil {
		return err
	}
	for _, name := range variablesOf(assumed) {
		if slices.Contains(r.section.integers, name) && !slices.Contains(claim.Integers, name) {
			claim.Integers = append(claim.Integers, name)
		}
	}
	outright, either := logic.Split(statement)
	cases, err := logic.Cases(expr.AllOf(either...))
	isPossible := func(when []expr.Relation) bool {
		return !gate.Contradictory(r.ctx, slices.Concat(outright, when), claim.Integers)
	}
	if err != nil || slices.ContainsFunc(cases, isPossible) {
		return err
	}
	stated := writeup.Stated(assumed...)
	if either != nil {
		stated = phrase.Statement(statement)
	}
	return fmt.Errorf("the assumptions %.200s contradict each other, so anything would follow; a heading ends those before it, and so does forget", stated)
}

// readAssumptionsAgain brings the section up to date with a name's new meaning.
func (r *run) readAssumptionsAgain() error {
	s := &r.section
	if !r.names.changed {
		return nil
	}
	for _, integer := range s.integers {
		if d, defined := r.names.lookup(integer); r.names.blame(nil) == nil && defined {
			if value, isNumber := tidy.Formula(r.ctx, d.Body.Unfold()).Rat(); !isNumber || !value.IsInt() {
				return fmt.Errorf("%s is assumed to be an integer, so it takes a whole number; a heading ends that, and so does forget", integer)
			}
		}
	}
	old := s.assumed
	s.assumed, s.about, s.proved = nil, nil, nil
	var changed []expr.Relation
	var constant []expr.Statement // those of the changed assumptions that bearingOn cannot find
	for _, a := range old {
		statement, err := r.names.reader().ParseAssumption(a.text)
		relations, before := statement.Relations(), a.statement.Relations()
		looksAlike := func(p, q expr.Relation) bool { return looksOf(p.Difference()) == looksOf(q.Difference()) }
		if r.names.blame(err) != nil || !slices.EqualFunc(relations, before, looksAlike) {
			s.unread = append(s.unread, a.text)
			return errors.New("this changes how the assumption " + a.text + " is read; a heading ends it")
		}
		if s.add(assumption{a.text, statement, a.distant}); !slices.EqualFunc(relations, before, expr.Relation.Equal) {
			if changed = append(changed, relations...); len(statement.Variables()) == 0 {
				constant = append(constant, statement)
			}
		}
	}
	if changed == nil {
		return nil
	}
	return r.consistent(expr.AllOf(append(constant, s.bearingOn(changed))...))
}
