// Package judge gives each relation of a document its status.
//
// Most equations in a text are not identities, so that a relation fails says
// little. It is flagged only with evidence that the author meant it to hold,
// and only if nothing nearby explains it. A passage is read twice: in order,
// proving what can be proved and noting definitions and equations; then again,
// weighing what is left against all that the passage says.
package judge

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// A Status is a verdict on a relation. The last three rise in gravity.
type Status uint8

const (
	pending Status = iota
	Verified
	Skipped
	NotIdentity
	Suspect
	Wrong
	Warning // not a relation: something that could not be followed
)

// A Finding is the verdict on one relation.
type Finding struct {
	markup.Position
	Status          Status
	Formula, Reason string
	Counterexample  proofs.Counterexample
	Difference      string
	Repair          string
	Facts           []kernel.Fact
}

// A Judge takes the items of one document, in order.
type Judge struct {
	ctx context.Context
	scope
	steering

	items  []markup.Item // of the passage so far
	tokens int
}

// New returns a judge for one document.
func New(ctx context.Context) *Judge { return &Judge{ctx: ctx, scope: newScope()} }

// Add takes the next item. If that ends a passage, it returns the findings in it.
func (j *Judge) Add(it markup.Item) (findings []Finding) {
	if j.endsPassage(it) {
		findings = j.hear(it.Prose)
		j.items, j.tokens = nil, 0
		it.Prose = lastParagraph(it)
	}
	j.items, j.tokens = append(j.items, it), j.tokens+len(it.Tokens)
	return findings
}

// A claim is a link on its way to a verdict.
type claim struct {
	*chain.Link
	Finding
	setting
	steer

	run              *run
	prev, next       *claim // in the chain
	leader, follower *claim // in the passage

	readings []reading // under the definitions in force
	stale    []reading // under other definitions of the same names
	filled   []reading // the first, with the definitions of its variables put in
	doubt    string    // why it may not mean what it seems to
	head     *definition
	restates *definition // which the words before it say it rewrites
	survey   outcome
	modular  bool // its formula says "mod"
	alone    bool // it is the claim of its line in a plain file
	facts    int  // how many the scope held before it
}

// A run is what the links of a chain have in common.
type run struct {
	names      usage
	verified   bool        // some link is an identity
	integrates bool        // some side has an integral
	defines    *definition // by its first link
}

func (c *claim) relation() expr.Relation { return c.readings[0].cases[0] }

func (c *claim) settle(status Status, reason string) { c.Status, c.Reason = status, reason }

// hear judges the items held, which the prose after them closes.
func (j *Judge) hear(after string) []Finding {
	text := newProse(j.items, after)
	j.enter(j.items[0].Kind, text)
	claims := claimsOf(j.withReader(chain.Split(j.items, after)))
	findings := j.direct(j.items, claims)
	readLines(j.items, claims)
	next := 0
	for i, it := range j.items {
		j.introduce(it, text, i)
		modular := hasModulus(it)
		for ; next < len(claims) && claims[next].Item == i && j.ctx.Err() == nil; next++ {
			c := claims[next]
			c.setting = text.around(i, c.Words, j.instruction)
			c.modular = modular
			j.first(c)
		}
	}
	for _, c := range claims {
		if c.Status == pending && j.ctx.Err() == nil {
			j.weigh(c)
		}
		findings = append(findings, c.Finding)
	}
	j.leave(text)
	slices.SortStableFunc(findings, func(a, b Finding) int { return inOrder(a.Position, b.Position) })
	return findings
}

// withReader gives every side of a passage's chains the document's reader.
func (j *Judge) withReader(chains []*chain.Chain) []*chain.Chain {
	var sides []*chain.Side
	for _, ch := range chains {
		for _, link := range ch.Links {
			sides, j.reader = append(sides, link.Left, link.Right), j.reader.Among(link.Left.Text, link.Right.Text)
		}
	}
	for _, side := range sides {
		side.Reader = j.reader
	}
	return chains
}

func inOrder(a, b markup.Position) int {
	return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
}

// claimsOf returns the links of chains in the order of reading.
func claimsOf(chains []*chain.Chain) (claims []*claim) {
	for _, ch := range chains {
		r := &run{names: usageIn(ch)}
		var prev *claim
		for _, link := range ch.Links {
			c := &claim{Link: link, run: r, prev: prev, Finding: Finding{Position: link.At}}
			r.integrates = r.integrates || strings.Contains(link.Left.Text, `\int`)
			if prev != nil {
				prev.next = c
			}
			claims, prev = append(claims, c), c
		}
	}
	slices.SortStableFunc(claims, func(a, b *claim) int { return cmp.Or(a.Item-b.Item, int(a.Line-b.Line)) })
	for i := 1; i < len(claims); i++ {
		claims[i-1].follower, claims[i].leader = claims[i], claims[i-1]
	}
	return claims
}
