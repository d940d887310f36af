package decide

// The write-up of a claim that was decided case by case and clause by clause. No fact
// states such a claim, so it is shown without a tick, and its facts with their cases.

import (
	"context"
	"fmt"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

func joinedBy(word string, relations []expr.Relation) writeup.Text {
	var parts []writeup.Text
	for _, r := range relations {
		parts = append(parts, writeup.Stated(r))
	}
	return writeup.Join(parts, word)
}

func either(relations []expr.Relation) writeup.Text { return joinedBy(" or ", relations) }

func both(relations []expr.Relation) writeup.Text { return joinedBy(" and ", relations) }

// assumptions states relations and alternatives that all hold.
func assumptions(outright []expr.Relation, either []expr.Statement) writeup.Text {
	if either == nil {
		return writeup.Stated(outright...)
	}
	var parts []expr.Statement
	for _, r := range outright {
		parts = append(parts, r.Statement())
	}
	return phrase.Statement(expr.AllOf(append(parts, either...)...))
}

func (r Result) claimLine() writeup.Line {
	if r.Statement == nil {
		return writeup.Line{Role: writeup.Claim, Math: r.Stated()}
	}
	return writeup.Line{Role: writeup.Claim, Math: phrase.InFormula(*r.Statement)}
}

// grounds shows each fact with its case, and with the alternatives that it takes to fail.
func (r Result) grounds() writeup.Chain {
	chain := writeup.Chain{Provisos: true}
	for _, f := range r.Facts {
		chain.Steps = append(chain.Steps, writeup.Step{Fact: f, Known: kernel.Scope{Assumptions: r.Assume}})
	}
	return chain
}

// Shown returns a proved claim for a reader who knows the setting, with whatever else it takes for granted.
func (s Setting) Shown(ctx context.Context, r Result) writeup.Block {
	if r.Cases == nil {
		chain := writeup.Chain{Provisos: true}
		for _, f := range r.Facts {
			chain.Steps = append(chain.Steps, s.Step(ctx, f))
		}
		return chain
	}
	var provisos []writeup.Text
	if own := without(r.Assume, s.Assume); len(own)+len(r.Either) > 0 {
		provisos = append(provisos, append(writeup.Words("assuming "), assumptions(own, r.Either)...))
	}
	var domain []writeup.Step
	for _, f := range r.domain {
		domain = append(domain, Setting{Assume: r.Assume, Integers: s.Integers}.Step(ctx, f))
	}
	line := r.claimLine()
	line.Remark = writeup.Join(append(provisos, writeup.Provisos(domain...)...), "; ")
	return line
}

func (r Result) tellCases(n narrator) {
	if len(r.Cases) == 1 {
		tellClauses(n, r.Cases[0])
		return
	}
	n.Say("Take in turn the cases of #1.", assumptions(nil, r.Either))
	for i, c := range r.Cases {
		n.Say("#1 #2.", writeup.Styled(writeup.Bold, fmt.Sprintf("Case %d:", i+1)), both(c.When))
		n.Indent(func() { tellClauses(n, c) })
	}
	n.Say("So the claim holds in every case.")
}

func tellClauses(n narrator, c Case) {
	if len(c.Facts) == 1 {
		tellClause(n, c.clauses[0], c.Facts[0])
		return
	}
	for i, f := range c.Facts {
		n.Say("**To show:** #1.", either(c.clauses[i]))
		n.Indent(func() { tellClause(n, c.clauses[i], f) })
	}
}

func tellClause(n narrator, clause []expr.Relation, f kernel.Fact) {
	others := without(clause, []expr.Relation{f.Relation()})
	switch denied := negations(others); {
	case len(others) == 0:
	case len(without(denied, f.Assumptions())) > 0:
		n.Say("It is enough to show #1.", writeup.Stated(f.Relation()))
	default:
		n.Say("If #1, there is nothing to show. So suppose that #2. To be shown is #3.", either(others), both(denied), writeup.Stated(f.Relation()))
	}
	n.tell(f)
}
