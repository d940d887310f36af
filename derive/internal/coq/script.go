// Package coq writes a script in which Coq checks the kernel's proofs again, rule by rule,
// over its own real numbers and with its standard library alone.
//
// The prelude has a Coq lemma for each rule of the kernel. Each fact becomes a lemma that
// applies one of them to the lemmas of its premises. Coq searches for nothing.
//
//   - formula.go and hypothesis.go write formulas, and what they need in order to have a value.
//   - lemma.go states a fact, and theorem.go a step or a claim as it was typed.
//   - scope.go finds the proof of a hypothesis where a lemma is applied.
//   - rules.go, induction.go, sums.go, continuity.go and branch.go replay the rules that have premises.
//   - goal.go and inference.go replay the lemmas that settle a goal, and given.go the first of them.
//   - form.go, radicals.go, powers.go and counting.go show that a formula equals its normal form.
//
// A script must always compile. So the export follows each polynomial that Coq will compute,
// and a step whose proof it cannot follow is named in a comment, with the reason.
package coq

import (
	"context"
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A script holds the lemmas that have been made, and the text of those that steps rest on.
type script struct {
	ctx         context.Context
	byClaim     map[string]outcome
	byStatement map[string]*lemma
	obligations map[string]kernel.Fact // not valid where no proof was found
	onLines     map[string]kernel.Fact
	begun       []string // the facts whose lemmas are under way
	body        strings.Builder
}

func newScript(ctx context.Context) *script {
	return &script{
		ctx: ctx, byClaim: map[string]outcome{}, byStatement: map[string]*lemma{},
		obligations: map[string]kernel.Fact{}, onLines: map[string]kernel.Fact{},
	}
}

// Script returns the script for the steps of d and their substeps, how many of them
// it proves, and how many there are.
func Script(ctx context.Context, title string, d writeup.Derivation) (text string, exported, total int) {
	s := newScript(ctx)
	seen := map[string]bool{}
	var write func([]writeup.Step)
	write = func(steps []writeup.Step) {
		for _, step := range steps {
			write(step.Substeps)
			if key := stepKey(step.Fact); !seen[key] {
				seen[key] = true
				total++
				if s.step(total, step.Fact) {
					exported++
				}
			}
		}
	}
	write(d.Steps())
	if t := d.Theorem; t != nil {
		s.write("Theorem claim", "The claim", t.Claim.String(), func() *lemma { return s.asTyped(*t) })
	}
	return fmt.Sprintf(`(* %s

   Coq proves %d of the %d steps again; each of the others is listed with the
   reason. Defined names are written out. Check with: coqc FILE.v

   The prelude has the rules of tusi's kernel. The facts after it replay the
   kernel's proofs, and each step follows its facts, as it was typed. *)

%s%s`, comment(title), exported, total, preludeFor(s.body.String()), s.body.String()), exported, total
}

// stepKey is the same for two steps that would get the same statements.
func stepKey(f kernel.Fact) string {
	return fmt.Sprint(f.Relation().Map(expr.Expr.Unfold), f.Scope().Unfold(), f.Rule() == kernel.ByMonotony)
}

func (s *script) step(number int, f kernel.Fact) (exported bool) {
	name, subject := fmt.Sprintf("Lemma step_%d", number), fmt.Sprintf("Step %d", number)
	exported = s.write(name, subject, f.Relation().String(), func() *lemma { return s.asTyped(theoremOf(f)) })
	if b, _, ok := f.Branch(); ok && exported {
		says := fmt.Sprintf("So %s takes each value between its ends once.", b.Function)
		return s.write(name+"_values", subject, says, func() *lemma { return s.takesEachValue(f) })
	}
	return exported
}

// write writes a statement with its proof and the lemmas that this needs, or else why it cannot.
func (s *script) write(name, subject, says string, prove func() *lemma) (exported bool) {
	var l *lemma
	if err := attempt(func() { l = prove() }); err != nil {
		fmt.Fprintf(&s.body, "\n(* %s is not exported: %s.\n   %s *)\n", subject, comment(err.Error()), comment(says))
		return false
	}
	s.writeBefore(l)
	fmt.Fprintf(&s.body, "\n(* %s *)\n%s :%s", comment(says), name, l.text)
	return true
}

// writeBefore writes the lemmas that l uses, and that are not yet in the script.
func (s *script) writeBefore(l *lemma) {
	for _, used := range l.uses {
		if !used.written {
			used.written = true
			s.writeBefore(used)
			fmt.Fprintf(&s.body, "\nFact %s :%s", used.name, used.text)
		}
	}
}
