package coq

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// A lemma is a fact in Coq. Of the fact's hypotheses it has those that its proof uses.
type lemma struct {
	name       string
	variables  []string
	hypotheses []hypothesis
	conclusion expr.Relation
	text       string // from after the name to Qed
	uses       []*lemma
	written    bool
}

type outcome struct {
	lemma *lemma
	err   error
}

// A proof is what is known of a lemma while it is written.
type proof struct {
	*script
	stated []hypothesis
	used   []bool // by stated
	uses   []*lemma
	named  int          // hypotheses and the like so far
	sought []hypothesis // whose proofs are under way
}

func claimKey(c kernel.Claim) string {
	var b strings.Builder
	for _, r := range append(c.Assume, c.Relation) {
		fmt.Fprintf(&b, "%s %d %s; ", r.Left.Unfold(), r.Op, r.Right.Unfold())
	}
	return fmt.Sprint(b.String(), c.Integers)
}

// lemma returns the lemma for a fact, which it makes once.
func (s *script) lemma(f kernel.Fact) *lemma {
	key := claimKey(f.Claim())
	o, seen := s.byClaim[key]
	if !seen {
		if err := s.ctx.Err(); err != nil {
			giveUp(err)
		} else if len(s.begun) >= maxDepth || slices.Contains(s.begun, key+f.Rule()) {
			giveUp(errCircle)
		}
		s.begun = append(s.begun, key+f.Rule())
		o.err = attempt(func() { o.lemma = s.replay(f) })
		s.begun = s.begun[:len(s.begun)-1]
		s.byClaim[key] = o
	}
	return must(o.lemma, o.err)
}

func (s *script) replay(f kernel.Fact) *lemma {
	c := f.Claim()
	top := s.open(c, hypothesesOf(c))
	tactics := top.byRule(f)
	l := &lemma{conclusion: c.Relation.Map(expr.Expr.Unfold), uses: top.uses}
	var names []string
	parts := []expr.Expr{l.conclusion.Difference()}
	for i, h := range top.stated {
		if top.used[i] {
			l.hypotheses, names, parts = append(l.hypotheses, h), append(names, statedName(i)), append(parts, h.whole())
		}
	}
	l.variables = expr.Add(parts...).Variables()
	statement := statement(l.variables, l.hypotheses, relation(l.conclusion))
	if same, ok := s.byStatement[statement]; ok {
		return same
	}
	l.name, l.text = fmt.Sprintf("fact_%d", len(s.byStatement)+1), statement+top.proofText(l.variables, names, tactics)
	s.byStatement[statement] = l
	return l
}

// hypothesesOf returns all that is known at the points that c speaks of.
func hypothesesOf(c kernel.Claim) (all []hypothesis) {
	for _, name := range c.Variables() {
		if slices.Contains(c.Integers, name) {
			all = append(all, isInteger(expr.Var(name)))
		}
	}
	for _, a := range c.Assume {
		if a.Op != expr.AnySign {
			all = adjoin(all, holds(a))
		}
	}
	for _, r := range append(slices.Clip(c.Assume), c.Relation) {
		all = adjoin(all, conditions(r.Difference(), c.Integers)...)
	}
	return all
}

// open starts a proof about the points of c, from the hypotheses that its statement may have.
func (s *script) open(c kernel.Claim, stated []hypothesis) scope {
	p := &proof{script: s, stated: stated, used: make([]bool, len(stated)), named: len(stated)}
	top := scope{proof: p, variables: c.Variables(), integers: c.Integers}
	top.assume = append(slices.Clip(c.Assume), expr.Relation{Left: c.Relation.Left, Op: expr.AnySign, Right: c.Relation.Right})
	for i, h := range stated {
		top.known = append(top.known, known{h, func() string {
			p.used[i] = true
			return statedName(i)
		}})
	}
	return top
}

func statedName(i int) string { return fmt.Sprintf("h%d", i+1) }

// name returns a new name that starts with a letter. No variable has digits after its letter.
func (p *proof) name(letter string) string {
	p.named++
	return fmt.Sprint(letter, p.named)
}

func identifiers(variables []string) (names []string) {
	for _, v := range variables {
		names = append(names, identifier(v))
	}
	return names
}

func statement(variables []string, hypotheses []hypothesis, conclusion string) string {
	var b strings.Builder
	if len(variables) > 0 {
		fmt.Fprintf(&b, " forall %s : R,", strings.Join(identifiers(variables), " "))
	}
	for _, h := range hypotheses {
		fmt.Fprintf(&b, "\n  %s ->", h)
	}
	return b.String() + "\n  " + conclusion
}

// implication writes on one line that the hypotheses give the conclusion.
func implication(hypotheses []hypothesis, conclusion string) string {
	for _, h := range slices.Backward(hypotheses) {
		conclusion = h.String() + " -> " + conclusion
	}
	return conclusion
}

// proofText ends a statement and proves it. A variable that only the proof names may have any value.
func (s scope) proofText(variables, hypotheses, tactics []string) string {
	var first []string
	if names := append(identifiers(variables), hypotheses...); len(names) > 0 {
		first = append(first, "intros "+strings.Join(names, " "))
	}
	words := wordsOf(strings.Join(tactics, " "))
	for _, v := range s.variables {
		if !slices.Contains(variables, v) && words[identifier(v)] {
			first = append(first, fmt.Sprintf("pose (%s := 0)", identifier(v)))
		}
	}
	return ".\nProof.\n  " + strings.Join(append(first, tactics...), ".\n  ") + ".\nQed.\n"
}
