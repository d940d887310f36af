// Package writeup holds the blocks of a write-up, and does no mathematics of its
// own. A [Derivation] is titled prose, checked steps, tables and figures; package
// render turns it into a document.
//
// A step holds a [kernel.Fact] and is printed from it, so a write-up cannot
// show as checked what the kernel did not check. Definitions, equations to be
// solved and rounded values are a [Display], which is marked as such.
//
// A [Builder] makes a Derivation from formulas in the input language.
package writeup

import (
	"iter"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// A Derivation is a write-up, apart from how it is shown.
type Derivation struct {
	Title   Text
	Blocks  []Block
	Results []Result // for programs; documents do not show them
	Theorem *Theorem // the claim that the whole proves, if there is one; a Coq script ends with it
}

// A Theorem is a claim as it was typed, with the facts from which it follows by logic alone.
type Theorem struct {
	Claim  expr.Statement
	Assume []expr.Relation
	Either []expr.Statement // the assumptions that have "or"
	Facts  []kernel.Fact    // for a chain without Either, one for each link
}

// A Block is a [Heading], [Paragraph], [Chain], [Display], [List], [Table],
// [Horner], [LongDivision] or [Figure]; or an [Items], [Aside], [Verbatim], [Separator] or [Line];
// or a [Tally] or [Verdict].
type Block interface{ block() }

// A Heading starts a section (Level 1), a subsection (2) or a part of that (3).
type Heading struct {
	Level int
	Title Text
}

// A Paragraph is prose.
type Paragraph Text

// A Step is one checked relation.
type Step struct {
	Fact     kernel.Fact
	Reason   Text   // a few words shown with the step, if any
	Substeps []Step // shown in smaller type after the chain
	Method   string // the school rule that it uses, if any, such as "difference of squares"

	// Known is the part of the fact's scope that the prose has stated, or that
	// follows from the hypotheses. A chain's provisos leave it out.
	Known kernel.Scope
}

// Rule names the kernel's rule that made the step.
func (s Step) Rule() string { return s.Fact.Rule() }

// A Chain is steps shown aligned. A step whose left side is the right side of
// the step before continues it, and does not repeat that side.
type Chain struct {
	Steps []Step

	// Provisos shows the steps' assumptions and conditions under the chain, as
	// a [Builder] always does. Without it, the prose has to state them.
	Provisos bool
}

// A Role says why a formula that is no fact is shown.
type Role uint8

const (
	Claim      Role = iota // somebody's statement, quoted and not vouched for
	Definition             // gives a name its meaning
	Equation               // to be solved, or describing a curve
	Rounded                // a rounded value
	Assumption             // holds for the steps that follow
	Free                   // names that no longer have a definition or an assumption
	Unchecked              // the author's own statement, which is not vouched for
	Prose                  // a part of a sentence, which documents do not mark
	Statement              // to be solved, and not just equations
)

// String returns the word with which documents mark the role.
func (r Role) String() string {
	switch r {
	case Definition:
		return "definition"
	case Equation:
		return "equation"
	case Rounded:
		return "rounded"
	case Assumption:
		return "assumption"
	case Free:
		return "free again"
	case Unchecked:
		return "unchecked"
	case Statement:
		return "to solve"
	case Prose:
		return "formula"
	}
	return "claim"
}

// A Display is formulas that are not facts, one to a line.
type Display struct {
	Role     Role
	Formulas []Formula
}

// A List is a bullet list.
type List []Text

// A Table has cells that wrap, and may run over pages.
type Table struct {
	Caption Text // may be empty
	Header  []Text
	Rows    [][]Text

	// Grid says that the first column is a header too, and that the other cells are short.
	// They are centred. A grid that is too wide for the page is turned, or cut into several.
	Grid bool
}

// Turned returns t with its header as the first column, and its rows as the others.
func (t Table) Turned() Table {
	rows := make([][]Text, len(t.Header))
	for _, row := range append([][]Text{t.Header}, t.Rows...) {
		for k := range min(len(row), len(rows)) {
			rows[k] = append(rows[k], row[k])
		}
	}
	if len(rows) > 0 {
		t.Header, t.Rows = rows[0], rows[1:]
	}
	return t
}

// A Result is a named exact value, or a list of them, in the plain spelling.
// A list can be huge, so it is written out only on demand.
type Result struct {
	Name  string
	Value string
	List  iter.Seq[string] // used instead of Value unless nil
}

func (Heading) block()   {}
func (Paragraph) block() {}
func (Chain) block()     {}
func (Display) block()   {}
func (List) block()      {}
func (Table) block()     {}
func (Horner) block()    {}
func (Figure) block()    {}
