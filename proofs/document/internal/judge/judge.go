// Package judge gives each relation of a document its status.
//
// It holds a model of the argument. A relation, here called a line, is one of
// three things:
//
//   - An identity holds for all values, given the definitions of its functions (identity.go).
//   - A step follows from the lines in scope (step.go, scope.go).
//   - A given is anything else: a definition, a hypothesis, a problem.
//
// Identities and steps are verified by the kernel. A line that is neither is a
// given, unless there is reason to call it a slip (verdict.go). That takes three
// things: the text presents it as an identity or a step; it fails as slips do; and
// it has no other meaning under which it holds (meanings.go). It is then flagged,
// with an exact counterexample.
//
// What the words say comes from package prose, and what the symbols say from
// package notation. Floating point, in package probe, only chooses what to prove.
package judge

import (
	"cmp"
	"context"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
	"github.com/tusi/tusi/proofs/internal/probe"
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
	comments
	section

	splitter chain.Splitter
	items    []markup.Item // of the passage so far
	tokens   int
	text     prose.Text // of the passage at hand
	loci     map[string]probe.Locus
}

// A section is what is known of the symbols since the last heading.
type section struct {
	reader      notation.Reader
	topic       prose.Topic
	operators   []string // that the text defines anew
	instruction string   // the words over the current list
	restricted  int      // the last passage that gives a reason to leave out a solution, or 0
}

// New returns a judge for one document.
func New(ctx context.Context) *Judge {
	return &Judge{ctx: ctx, scope: newScope(), loci: map[string]probe.Locus{}}
}

// Add takes the next item. If that ends a passage, it returns the findings in it.
func (j *Judge) Add(it markup.Item) (findings []Finding) {
	if j.endsPassage(it) {
		findings = j.judgePassage(it.Prose)
		for _, label := range prose.Labels(it.Prose, !it.IsFormula()) {
			j.enterLabelled(label)
		}
		j.items, j.tokens = nil, 0
		it.Prose = lastParagraph(it)
	}
	j.items, j.tokens = append(j.items, it), j.tokens+len(it.Tokens)
	return findings
}

// judgePassage judges the items held, which the prose after them closes. It goes
// through them twice, since a step may rest on a condition that comes after it.
func (j *Judge) judgePassage(after string) []Finding {
	kind := j.items[0].Kind
	j.text = prose.New(j.items, after)
	if j.enter(kind, j.text.Label()); kind == markup.Heading {
		j.section = section{reader: notation.Reader{Spelling: j.reader.Spelling}}
	}
	if kind != markup.Entry && kind != markup.Close {
		j.instruction = ""
	}
	if j.topic.Learn(j.text); j.text.Restricts() {
		j.restricted = j.passage
	}

	lines := j.linesOf(j.splitter.Split(j.items, after))
	findings := j.direct(j.reader.Spelling, j.items, lines)
	j.readPlain(j.items, lines)
	j.inTurn(lines, j.undefine, j.readLine)
	j.inTurn(lines, j.forget, j.followLine)
	for _, l := range lines {
		findings = append(findings, l.Finding)
	}

	j.leave(supposition)
	if words, apart := j.text.Instruction(); apart || kind != markup.Entry && kind != markup.Close {
		j.instruction = words
	}
	slices.SortStableFunc(findings, func(a, b Finding) int { return inOrder(a.Position, b.Position) })
	return findings
}

// inTurn goes through the passage, and visits each name that is brought in anew and each line.
func (j *Judge) inTurn(lines []*line, name func(string), visit func(*line)) {
	for i := range j.items {
		for _, introduced := range j.introducedBy(i) {
			name(introduced)
		}
		for ; len(lines) > 0 && lines[0].Item == i && j.ctx.Err() == nil; lines = lines[1:] {
			visit(lines[0])
		}
	}
}

func inOrder(a, b markup.Position) int {
	return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Cell, b.Cell), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
}

// readLine reads a line, verifies it if it is an identity, and records what it defines.
func (j *Judge) readLine(l *line) {
	j.noteOperator(l)
	if j.read(l) && !l.ignored {
		j.proveIdentity(l)
	}
	j.define(l)
	if l.ignored {
		l.settle(Skipped, "ignored by a comment")
	}
}

// followLine settles a line that is no identity, and brings it into scope.
func (j *Judge) followLine(l *line) {
	if label := l.words.Label(); l.prev == nil && (l.leader != nil || label != j.text.Label()) {
		j.enterLabelled(label)
	}
	if l.opensSupposition() {
		j.suppose(l)
	}
	j.supersedeBy(l)
	if l.Status == pending && !j.proveStep(l) {
		j.giveVerdict(l)
	}
	j.state(l)
}
