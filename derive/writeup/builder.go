package writeup

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// A Builder makes a Derivation from templates, which are the program's own
// text: whatever comes from a user goes in as an argument.
//
// A formula template is in the input language, and #1 … #9 stand for its
// arguments. For display only, it may also hold "...", "infinity", and ~
// before a rounded value.
//
// A prose template is words with $formula$, $[from, to)$, *italic*, **bold**
// and `code`. A formula between $! and $ is proved, like a step. Here #1 … #9
// stand for texts; one used inside a formula must be made by [Math].
//
// The first error sticks: later calls do nothing, and [Builder.Done] returns it.
type Builder struct {
	ctx     context.Context
	d       Derivation
	reader  expr.Reader
	assumed hypotheses
	renamed func(template string) string // nil if no letter is
	err     error
}

// NewBuilder starts a derivation. The title is a prose template.
func NewBuilder(ctx context.Context, title string, args ...Text) *Builder {
	b := &Builder{ctx: ctx}
	b.d.Title = b.Text(title, args...)
	return b
}

// Done returns the derivation, or the first error.
func (b *Builder) Done() (Derivation, error) {
	if b.Fail(b.d.Check()) {
		return Derivation{}, b.err
	}
	return b.d, nil
}

// Fail records err unless it is nil or an error came before, and reports
// whether the builder has now failed.
func (b *Builder) Fail(err error) bool {
	if b.err == nil {
		b.err = err
	}
	if b.err == nil {
		b.err = b.ctx.Err()
	}
	return b.err != nil
}

// Add appends blocks.
func (b *Builder) Add(blocks ...Block) { b.d.Blocks = append(b.d.Blocks, blocks...) }

// Indent runs f, and sets the blocks that it adds one level in, as an [Aside].
// They join nothing that comes before or after. Calls may nest.
func (b *Builder) Indent(f func()) {
	outer := b.d.Blocks
	b.d.Blocks = nil
	f()
	if inner := b.d.Blocks; len(inner) > 0 {
		outer = append(outer, Aside(inner))
	}
	b.d.Blocks = outer
}

// Section starts a section.
func (b *Builder) Section(title string, args ...Text) { b.Add(Heading{1, b.Text(title, args...)}) }

// Subsection starts a subsection.
func (b *Builder) Subsection(title string, args ...Text) { b.Add(Heading{2, b.Text(title, args...)}) }

// Include appends d as a section, with its own sections as subsections.
func (b *Builder) Include(d Derivation) {
	b.Add(Heading{1, d.Title})
	for _, block := range d.Blocks {
		if h, ok := block.(Heading); ok {
			block = Heading{min(h.Level+1, 3), h.Title}
		}
		b.Add(block)
	}
	b.d.Results = append(b.d.Results, d.Results...)
}

// Say appends a paragraph.
func (b *Builder) Say(prose string, args ...Text) { b.Add(Paragraph(b.Text(prose, args...))) }

// Show displays a formula that is no fact. It joins a display of the same
// role that comes just before.
func (b *Builder) Show(role Role, formula string, args ...expr.Expr) {
	b.display(role, b.formula(formula, args))
}

func (b *Builder) display(role Role, f Formula) {
	if last, ok := b.last().(Display); ok && last.Role == role {
		b.d.Blocks[len(b.d.Blocks)-1] = Display{role, append(slices.Clip(last.Formulas), f)}
		return
	}
	b.Add(Display{role, []Formula{f}})
}

func (b *Builder) last() Block {
	if len(b.d.Blocks) == 0 {
		return nil
	}
	return b.d.Blocks[len(b.d.Blocks)-1]
}

// Let is [Builder.Define], and displays the definition.
func (b *Builder) Let(definition string, args ...expr.Expr) {
	b.display(Definition, b.Define(definition, args...))
}

// Define gives a meaning to a name, as in "phi(alpha) = alpha^2 - alpha^3" or
// "delta = #1". Later formulas show the name, and the kernel checks its
// meaning. The result is the definition, for use in prose.
func (b *Builder) Define(definition string, args ...expr.Expr) Formula {
	head, body, _ := strings.Cut(definition, "=")
	head = b.rename(head)
	var names []string
	var variables []expr.Expr
	for _, part := range strings.FieldsFunc(head, func(r rune) bool { return strings.ContainsRune("(), ", r) }) {
		v, err := expr.Parse(part)
		b.Fail(err)
		names, variables = append(names, v.Name()), append(variables, v)
	}
	if len(names) == 0 || slices.Contains(names, "") {
		b.Fail(fmt.Errorf("%q is no definition", definition))
		return Formula{}
	}
	meaning := b.Expr(body, args...)
	reader, err := b.reader.With(names[0], names[1:], meaning)
	b.Fail(err)
	b.reader = reader
	return Formula{Terms: []expr.Expr{expr.Named(names[0], meaning, variables[1:]...), meaning}, Ops: []expr.Op{expr.Equal}}
}

// Scope runs f, and then forgets the definitions and hypotheses that it made.
func (b *Builder) Scope(f func()) {
	reader, assumed := b.reader, b.assumed
	f()
	b.reader, b.assumed = reader, assumed
}

// Prove returns a fact for each link of a chain such as "a = b <= c", under
// the hypotheses in force. It shows nothing.
func (b *Builder) Prove(chain string, args ...expr.Expr) []kernel.Fact {
	var facts []kernel.Fact
	for _, claim := range b.Relations(chain, args...) {
		fact, err := b.prove(claim)
		if err != nil {
			b.Fail(fmt.Errorf("cannot check the step %.200s: %w", claim, err))
			return nil
		}
		facts = append(facts, fact)
	}
	return facts
}

// Step proves a chain and shows it.
func (b *Builder) Step(chain string, args ...expr.Expr) { b.Facts(b.Prove(chain, args...)...) }

// Facts shows facts as steps, with whatever hypotheses and conditions the reader
// has not been told. They join a chain that comes just before.
func (b *Builder) Facts(facts ...kernel.Fact) {
	for _, f := range facts {
		b.addStep(b.step(f))
	}
}

// Introduced is like [Builder.Facts], for facts whose whole scope the prose has stated.
func (b *Builder) Introduced(facts ...kernel.Fact) {
	for _, f := range facts {
		b.addStep(Step{Fact: f, Known: f.Scope()})
	}
}

func (b *Builder) addStep(s Step) {
	if chain, ok := b.last().(Chain); ok && chain.Provisos {
		b.d.Blocks[len(b.d.Blocks)-1] = Chain{append(slices.Clip(chain.Steps), s), true}
	} else {
		b.Add(Chain{[]Step{s}, true})
	}
}

// Because gives the step just shown its reason, in a few words.
func (b *Builder) Because(prose string, args ...Text) {
	if chain, ok := b.last().(Chain); ok && len(chain.Steps) > 0 {
		chain.Steps[len(chain.Steps)-1].Reason = b.Text(prose, args...)
	}
}

// Continue adds a sentence to the paragraph just before, or else starts one.
func (b *Builder) Continue(prose string, args ...Text) {
	if before, ok := b.last().(Paragraph); ok {
		b.d.Blocks[len(b.d.Blocks)-1] = Paragraph(Join([]Text{Text(before), b.Text(prose, args...)}, " "))
	} else {
		b.Say(prose, args...)
	}
}
