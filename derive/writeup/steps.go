package writeup

import (
	"errors"
	"slices"
)

// ErrUnchecked is the error for a step whose fact the kernel did not make.
var ErrUnchecked = errors.New("a step holds no checked fact")

// Steps returns every step of d in reading order: those of its chains, and the
// facts inside its prose and tables. Substeps stay inside their steps.
func (d Derivation) Steps() []Step {
	steps := d.Title.steps()
	for _, block := range d.Leaves() {
		if chain, ok := block.(Chain); ok {
			steps = append(steps, chain.Steps...)
		}
		for _, t := range texts(block) {
			steps = append(steps, t.steps()...)
		}
	}
	return steps
}

// Leaves returns the blocks of d in reading order, with the blocks inside each
// [Items] and [Aside] in its place.
func (d Derivation) Leaves() (leaves []Block) {
	for _, block := range d.Blocks {
		switch b := block.(type) {
		case Items:
			leaves = append(leaves, Derivation{Blocks: slices.Concat(b.Items...)}.Leaves()...)
		case Aside:
			leaves = append(leaves, Derivation{Blocks: b}.Leaves()...)
		default:
			leaves = append(leaves, b)
		}
	}
	return leaves
}

// Check returns [ErrUnchecked] if any step or substep holds the zero Fact.
func (d Derivation) Check() error {
	if slices.ContainsFunc(d.Steps(), Step.unchecked) {
		return ErrUnchecked
	}
	return nil
}

func (s Step) unchecked() bool {
	return !s.Fact.Valid() || slices.ContainsFunc(append(s.Reason.steps(), s.Substeps...), Step.unchecked)
}

func (t Text) steps() (steps []Step) {
	for _, span := range t {
		switch s := span.(type) {
		case Checked:
			for _, f := range s {
				steps = append(steps, Step{Fact: f})
			}
		case Link:
			steps = append(steps, s.Text.steps()...)
		}
	}
	return steps
}

// texts returns all the prose of a block.
func texts(block Block) (all []Text) {
	switch b := block.(type) {
	case Heading:
		return []Text{b.Title}
	case Paragraph:
		return []Text{Text(b)}
	case List:
		return b
	case Line:
		return []Text{b.Math, b.Remark}
	case Verdict:
		all = append(all, b.Statement, b.Reason)
		for _, d := range b.Details {
			all = append(all, d.Text)
		}
	case Chain:
		for _, s := range b.Steps {
			all = append(all, s.Reason)
		}
	case Table:
		return slices.Concat([]Text{b.Caption}, b.Header, slices.Concat(b.Rows...))
	case Figure:
		all = append(all, b.Caption)
		for _, c := range b.Curves {
			all = append(all, c.Label)
		}
		for _, m := range b.Marks {
			all = append(all, m.Label)
		}
	}
	return all
}
