package judge

// A text uses its letters again and again. These are the ways in which it says that one
// starts afresh, so that what was said of it before is no longer in scope.

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
)

// names matches a formula that only names some things, perhaps with a type (f: A → B) or a set (x ∈ A).
var names = lazy.Compile(`^\s*((?:\\?[a-zA-Z]+\s*,\s*)*\\?[a-zA-Z]+?)\s*(?:\([a-z]\)\s*)?(?:(:[^=]|\\colon)|(\\in\b)|[.,]?$)`)

// introducedBy returns the names that an item brings in without a formula, as "let $f$ be a cubic" does.
func (j *Judge) introducedBy(item int) []string {
	it := j.items[item]
	if it.Kind != markup.Inline {
		return nil
	}
	m := names().FindStringSubmatch(markup.Spell(it.Tokens[:min(len(it.Tokens), 24)]))
	if m == nil {
		return nil
	}
	if words := j.text.Around(prose.Place{Item: item, Previous: -1}, ""); m[2] == "" && !words.Introduces() && (m[3] == "" || !words.Quantifies()) {
		return nil
	}
	return strings.FieldsFunc(m[1], func(r rune) bool { return strings.ContainsRune(`, \`, r) })
}

// forget supersedes all that was said of a letter.
func (s *scope) forget(name string) {
	s.supersedeIf(func(p *premise) bool { return slices.Contains(p.names, name) })
}

func (s *scope) supersedeIf(is func(*premise) bool) {
	for _, p := range s.history {
		p.superseded = p.superseded || p.either != nil && is(p)
	}
}

// supersedeBy ends what a line takes the place of: the problem before a new one, or
// the earlier value of a letter that is given another.
func (j *Judge) supersedeBy(l *line) {
	if l.prev != nil || l.isIdentity {
		return
	}
	if l.joint == prose.Posed && l.readings != nil {
		if letters := unknowns(variables(l.relation())); j.isNewProblem(l, letters) {
			l.isNew = true
			j.supersedeIf(func(p *premise) bool {
				return p.isSolving && overlap(p.names, letters) || slices.Equal(p.names, letters)
			})
		}
	}
	left, err := j.reader.Side(l.Left)
	if err != nil || !isVariable(left) || l.Op != expr.Equal {
		return
	}
	switch name := left.Name(); {
	case l.Mark == chain.Defines:
		j.forget(name)
	case l.words.Lets(), l.readings == nil, l.notation.Beyond != notation.Within:
		j.supersedeIf(func(p *premise) bool {
			return slices.Contains(p.names, name) && (p.isStep || p.isValue || p.either[0].Left.Equal(left)) && !p.isUnproven
		})
	}
}

// isNewProblem reports whether an equation to solve is not the one that is being worked on.
func (j *Judge) isNewProblem(l *line, letters []string) bool {
	if !l.words.GoesOn() {
		return true
	}
	for _, p := range j.inScope(l) {
		if slices.Equal(p.names, letters) {
			isFinished := p.isValue || isSolved(p.either[0]) && isVariable(p.either[0].Left)
			isUntouched := p.isSolving && !p.isStep && !isSolved(l.relation())
			return len(letters) == 1 && (isFinished || isUntouched)
		}
	}
	return false
}
