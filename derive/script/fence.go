package script

import (
	"errors"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
)

// A statement is a line of a fence, with the lines that continue it.
type statement struct {
	rule   *rule // nil for a chain
	parts  []part
	indent int
}

// A part is a statement's first line, less its keyword, or one that starts with a relation.
type part struct {
	formula snippet
	reason  snippet // what follows #
}

// whole returns the parts of a statement as one.
func (s statement) whole() part {
	var formulas, reasons []snippet
	for _, p := range s.parts {
		formulas, reasons = append(formulas, p.formula), append(reasons, p.reason)
	}
	return part{concat(" ", formulas...), concat(" ", reasons...)}
}

// fence runs the lines of a fence.
func (r *run) fence(lines []snippet) (blocks []writeup.Block) {
	if i := slices.IndexFunc(lines, func(line snippet) bool { return strings.HasPrefix(line.trim().text, "```") }); i >= 0 {
		r.fail(errors.New("the fence before this one is never closed"), lines[i].trim())
		return nil
	}
	for _, s := range statements(lines) {
		if r.ctx.Err() != nil {
			break
		}
		for _, block := range r.statement(s) {
			blocks = joined(blocks, block)
		}
		blocks = r.withFaults(blocks)
	}
	return blocks
}

// joined appends a block. Steps that follow each other make one chain, and so share their provisos.
func joined(blocks []writeup.Block, block writeup.Block) []writeup.Block {
	if more, ok := block.(writeup.Chain); ok && len(blocks) > 0 {
		if chain, ok := blocks[len(blocks)-1].(writeup.Chain); ok {
			chain.Steps = append(chain.Steps, more.Steps...)
			blocks, block = blocks[:len(blocks)-1], chain
		}
	}
	return append(blocks, block)
}

// statements gathers lines into statements.
func statements(lines []snippet) (all []statement) {
	var gathered []part // the lines of the last part
	endPart := func() {
		if gathered != nil {
			s := &all[len(all)-1]
			p := statement{parts: gathered}.whole()
			if text := strings.TrimRight(p.formula.text, ".,;"); len(text) == len(p.formula.text)-1 && !strings.HasSuffix(text, `\`) && !strings.HasSuffix(text, `\right`) {
				p.formula = p.formula.slice(0, len(text)).trim() // the mark that ends a sentence
			}
			s.parts, gathered = append(s.parts, p), nil
		}
	}
	hasRelation, apart := false, false // apart: a blank line came before
	for _, line := range lines {
		indent := len(line.text) - len(strings.TrimLeft(line.text, " \t"))
		p := cutReason(line)
		text, keyword := p.formula.text, ruleFor(firstWord(p.formula.text))
		switch {
		case text == "":
			if gathered != nil && p.reason.text != "" && indent > all[len(all)-1].indent {
				gathered = append(gathered, p)
			}
			apart = apart || strings.TrimSpace(line.text) == ""
			continue
		case gathered != nil && keyword == nil && !apart && all[len(all)-1].goesOnWith(text, indent, gathered):
		case gathered != nil && startsWithRelation(text) && !startsWithArrow(text):
			if hasRelation {
				endPart()
			}
		default:
			if endPart(); keyword != nil {
				p.formula = p.formula.from(len(firstWord(text))).trim()
			}
			all, hasRelation = append(all, statement{rule: keyword, indent: indent}), false
		}
		apart = false
		gathered, hasRelation = append(gathered, p), hasRelation || relationSign().MatchString(p.formula.text)
	}
	endPart()
	return all
}
