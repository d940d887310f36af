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
	for _, block := range d.Blocks {
		if chain, ok := block.(Chain); ok {
			steps = append(steps, chain.Steps...)
		}
		for _, t := range texts(block) {
			steps = append(steps, t.steps()...)
		}
	}
	return steps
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
		if facts, ok := span.(Checked); ok {
			for _, f := range facts {
				steps = append(steps, Step{Fact: f})
			}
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
