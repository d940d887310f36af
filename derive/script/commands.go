package script

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/command"
	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/internal/logic"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// commandRule makes a command of the table a line of the file. Its options are
// clauses, as in "divide … at 1, 2".
func commandRule(c command.Command) rule {
	var words []string
	for _, o := range c.Options {
		if o.Word != "" {
			words = append(words, o.Word)
		}
	}
	return rule{keywords: append([]string{c.Name}, c.Aliases...), clauses: words, run: func(r *run, s statement) []writeup.Block {
		return r.command(c, words, s.whole())
	}}
}

func (r *run) command(c command.Command, words []string, p part) []writeup.Block {
	line, err := r.filled(p.formula, false)
	if err != nil {
		r.fail(err, p.formula)
		return nil
	}
	request, parts, err := r.request(c, words, line)
	var answer command.Answer
	if err == nil {
		answer, err = r.answer(c, request)
	}
	if err = r.names.blame(err); err == nil && answer.Claim == nil && !c.OfNumbers {
		err = r.hasUnknown(parts[0])
	}
	if err != nil {
		r.fail(err, line, parts...)
		return nil
	}
	if claim := answer.Claim; claim != nil && claim.Verdict != decide.Proved {
		failed := slices.IndexFunc(claim.Claim, claim.Failed.Equal)
		if failed < 0 || claim.Statement != nil {
			r.reject(line.at[0], claim.Stated().String(), *claim)
		} else {
			r.reject(signOf(claim.Failed, parts[0]), claim.Failed.String(), *claim)
		}
		return nil
	} else if claim != nil && claim.Cases == nil && len(claim.Assume) == len(request.Assume) {
		r.section.proved = append(r.section.proved, claim.Claim...)
	}
	blocks := answer.WriteUp.Blocks
	if endsInWorking(blocks) {
		blocks = append(blocks, writeup.Aside{})
	}
	if reason := r.remark(p.reason); reason != nil {
		blocks = append([]writeup.Block{writeup.Paragraph(reason)}, blocks...)
	}
	return append(blocks, r.reusedNames(blocks)...)
}

// endsInWorking reports whether the last block is a step by a school method, which
// the next line of the file must not seem to go on from.
func endsInWorking(blocks []writeup.Block) bool {
	if len(blocks) == 0 {
		return false
	}
	chain, _ := blocks[len(blocks)-1].(writeup.Chain)
	return slices.ContainsFunc(chain.Steps, func(s writeup.Step) bool { return s.Method != "" })
}

// answer runs a command. A claim that is not proved is tried again with the latest
// steps, and with the assumptions that have "or" or are from other items of a list as its own conditions.
func (r *run) answer(c command.Command, request command.Request) (command.Answer, error) {
	answer, err := c.Run(r.ctx, request)
	if err != nil || answer.Claim == nil || answer.Claim.Verdict == decide.Proved {
		return answer, err
	}
	own := slices.Concat(answer.Claim.Claim, answer.Claim.Assume, expr.AllOf(answer.Claim.Either...).Relations())
	all, either := logic.Split(r.section.bearingOn(own))
	for _, a := range all {
		if !slices.ContainsFunc(request.Assume, a.Equal) {
			request.Options["assume"] = append(request.Options["assume"], a.String())
		}
	}
	for _, s := range either {
		request.Options["assume"] = append(request.Options["assume"], s.String())
	}
	if request.Options["assume"] != nil {
		answer, err = c.Run(r.ctx, request)
	}
	if err == nil && answer.Claim.Verdict == decide.Undecided {
		request.Lemmas = lemmasFor(r.section.proved, answer.Claim.Claim, all)
		if again, err := c.Run(r.ctx, request); err == nil && again.Claim.Verdict == decide.Proved {
			return again, nil
		}
	}
	return answer, err
}

// flagLike matches what was copied from a command line, and would be read as a product.
var flagLike = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\s--(?:at|by|[a-z]{3,})\b`) })

// request reads a command's line. It also returns the parts that errors may lie
// in, of which the first is the formula.
func (r *run) request(c command.Command, words []string, line snippet) (request command.Request, parts []snippet, err error) {
	if flag := flagLike().FindStringIndex(line.text); flag != nil {
		return request, nil, line.errorAt(flag[0]+1, "a line takes no flags; the words that may follow the formula are: "+cmp.Or(strings.Join(words, ", "), "none"))
	}
	operand, found, err := clauses(line, words)
	if err != nil {
		return request, nil, err
	}
	request, parts = command.Request{Formula: operand.text, Options: map[string][]string{}, Form: command.Passage}, []snippet{operand}
	for _, o := range c.Options {
		clause, given := found[o.Word]
		values := []snippet{clause}
		switch {
		case !given:
			continue
		case o.Takes == command.None && clause.text != "":
			return request, []snippet{clause}, clause.errorAt(0, `nothing follows "`+o.Word+`"`)
		case o.Takes != command.None && clause.text == "":
			return request, nil, line.errorAt(len(line.text), `a value must follow "`+o.Word+`"`)
		case o.Takes == command.Repeated || o.Takes == command.Listed:
			values = clause.list()
		}
		for _, value := range values {
			key := cmp.Or(o.Flag, o.Word)
			request.Options[key], parts = append(request.Options[key], value.text), append(parts, value)
		}
	}
	// The command reads the formula in its own way. This reading only finds its letters.
	statement, conditions, unread := r.names.reader().ParseImplication(operand.text)
	if unread != nil {
		statement, _ = r.names.reader().ParseStatement(operand.text)
	}
	all := slices.Concat(statement.Relations(), conditions.Relations())
	outright, either := logic.Split(r.section.linked(all, false))
	request.Setting, request.Either = r.setting(outright), either
	return request, parts, cmp.Or(r.names.checkCalls(operand, all...), r.checkDerivatives(operand, all...))
}

// hasUnknown refuses a formula whose letters have all been given values.
func (r *run) hasUnknown(operand snippet) error {
	statement, err := r.names.reader().ParseStatement(operand.text)
	if r.names.blame(err) != nil || len(statement.Variables()) > 0 {
		return nil
	}
	var sides []expr.Expr
	for _, relation := range statement.Relations() {
		sides = append(sides, relation.Difference())
	}
	for part := range shownParts(expr.Add(sides...)) {
		if at, _ := part.Span(); part.Kind() == expr.KindNamed && len(part.Args()) == 1 {
			return operand.errorAt(at, fmt.Sprintf("%s has a value from a let, so no unknown is left: write forget %[1]s before this line", part.Name()))
		}
	}
	return nil
}

// reusedNames returns a sentence for the names that a working has defined for
// itself, if the file has given them other meanings.
func (r *run) reusedNames(blocks []writeup.Block) []writeup.Block {
	reused := map[string]bool{}
	note := func(e expr.Expr) {
		own, defined := r.names.lets[e.Name()]
		if defined && (e.Kind() != expr.KindNamed || !r.names.means(own, e)) || !defined && e.Kind() == expr.KindNamed && r.section.about[e.Name()] != nil {
			reused[e.Name()] = true
		}
	}
	working := writeup.Derivation{Blocks: blocks}
	for _, step := range working.Steps() {
		for e := range shownParts(step.Fact.Relation().Difference()) {
			if e.Kind() == expr.KindNamed {
				note(e)
			}
		}
	}
	for _, block := range working.Leaves() {
		roots, _ := block.(writeup.List)
		for _, root := range roots {
			if f, ok := root[0].(writeup.Formula); ok {
				note(f.Terms[0])
			}
		}
	}
	var list []writeup.Text
	for _, name := range slices.Sorted(maps.Keys(reused)) {
		list = append(list, writeup.Math(expr.Var(name)))
	}
	if list == nil {
		return nil
	}
	return []writeup.Block{writeup.Paragraph(slices.Concat(
		writeup.Words("That working had its own "), phrase.Listed(list), writeup.Words(". From here on, the earlier meanings hold again."),
	))}
}
