package judge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
)

// Directions are what the comments say about one relation.
type directions struct {
	ignored, forced bool
	assumed         []expr.Relation
}

// comments is what the "tusi:" comments so far leave in force.
type comments struct {
	off         bool
	assumptions []expr.Relation
	waiting     []markup.Item // comments whose relation is still to come
}

const maxAssumptions = 16

// direct applies the "tusi:" comments among items to the lines, and returns
// the warnings.
func (s *comments) direct(reader expr.Reader, items []markup.Item, lines []*line) (warnings []Finding) {
	if items[0].Kind == markup.Heading {
		s.assumptions = nil
	}
	orders := make([][]markup.Item, len(lines)+1) // to carry out before each line
	attach := func(it markup.Item, index int) {
		targets := targetsOf(it, index, items, lines)
		first := len(lines)
		if len(targets) > 0 {
			first = slices.Index(lines, targets[0])
		} else if later := slices.IndexFunc(lines, func(c *line) bool { return c.Item > index }); later >= 0 {
			first = later
		}
		switch word := keyword(it.Text); {
		case word != "ignore" && word != "identity":
			orders[first] = append(orders[first], it)
		case len(targets) == 0 && !it.Trailing && len(s.waiting) < 2:
			s.waiting = append(s.waiting, it)
		default:
			for _, c := range targets {
				c.ignored, c.forced = c.ignored || word == "ignore", c.forced || word == "identity"
			}
		}
	}
	waiting := s.waiting
	s.waiting = nil
	for _, it := range waiting {
		attach(it, -1)
	}
	for i, it := range items {
		switch it.Kind {
		case markup.Warning:
			warnings = append(warnings, Finding{Position: it.Position, Status: Warning, Reason: it.Text})
		case markup.Directive:
			attach(it, i)
		}
	}
	for i, due := range orders {
		for _, it := range due {
			if err := s.obey(reader, it.Text); err != nil {
				warnings = append(warnings, Finding{Position: it.Position, Status: Warning, Reason: err.Error()})
			}
		}
		if i < len(lines) {
			lines[i].ignored, lines[i].assumed = lines[i].ignored || s.off, s.assumptions
		}
	}
	return warnings
}

func keyword(text string) string {
	word, _, _ := strings.Cut(strings.ToLower(text), " ")
	return strings.TrimRight(word, ".,:;")
}

// targetsOf returns the lines that the comment at items[index] is about. After
// a formula, it is those on its line, or else in the formula that spans it.
// On a line of its own, it is those of the next formula, or inside one of the next row.
func targetsOf(comment markup.Item, index int, items []markup.Item, lines []*line) []*line {
	where := func(is func(*line) bool) (chosen []*line) {
		for _, c := range lines {
			if is(c) {
				chosen = append(chosen, c)
			}
		}
		return chosen
	}
	spans := func(c *line) bool {
		it := items[c.Item]
		return it.File == comment.File && it.Cell == comment.Cell && it.Line <= comment.Line && comment.Line <= it.LastLine
	}
	if comment.Trailing {
		if chosen := where(func(c *line) bool { return c.isOnLineOf(comment.Position) }); chosen != nil {
			return chosen
		}
		return where(spans)
	}
	i := slices.IndexFunc(lines, func(c *line) bool { return c.Item > index && (!spans(c) || c.Line >= comment.Line) })
	if i < 0 {
		return nil
	}
	return where(func(c *line) bool {
		return c.isOnLineOf(lines[i].Position) || !spans(lines[i]) && c.Item == lines[i].Item
	})
}

func (s *comments) obey(reader expr.Reader, text string) error {
	switch word := keyword(text); word {
	case "off", "on":
		s.off = word == "off"
	case "reset":
		s.assumptions = nil
	case "assume":
		_, conditions, _ := strings.Cut(text, " ")
		return s.assume(reader, conditions)
	default:
		return fmt.Errorf("unknown comment \"tusi: %.40s\": the words are ignore, identity, assume, reset, off and on", text)
	}
	return nil
}

// assume adds conditions, which replace those about the same variables.
func (s *comments) assume(reader expr.Reader, conditions string) error {
	added, err := reader.ParseConditions(strings.ReplaceAll(conditions, "$", ""))
	if err == nil && slices.ContainsFunc(added, notation.Heavy) {
		err = expr.ErrLimit
	}
	if err != nil {
		return fmt.Errorf("cannot read the assumption %.40q: %w", strings.TrimSpace(conditions), err)
	}
	kept := slices.DeleteFunc(slices.Clone(s.assumptions), func(old expr.Relation) bool {
		return slices.ContainsFunc(added, func(r expr.Relation) bool { return slices.Equal(variables(r), variables(old)) && !compatible(old, r) })
	})
	if kept = append(kept, added...); len(kept) > maxAssumptions {
		return fmt.Errorf("more than %d assumptions are in force: drop them with \"tusi: reset\"", maxAssumptions)
	}
	s.assumptions = kept
	return nil
}

// compatible reports whether two conditions plainly leave room for each other,
// as x > 0 and x < 1 do.
func compatible(a, b expr.Relation) bool {
	p, isNumber := a.Right.Rat()
	q, alsoNumber := b.Right.Rat()
	if !isNumber || !alsoNumber || !a.Left.Equal(b.Left) {
		return false
	}
	toward := expr.Sign(q.Cmp(p)) // from the bound of a to that of b
	return toward != expr.Equal && a.Op&toward != 0 && b.Op&toward.Flip() != 0 || a.Op == expr.NotEqual && b.Op != expr.Equal ||
		b.Op == expr.NotEqual && a.Op != expr.Equal
}

// relevant returns the assumptions that bear on a relation, at first or second hand.
func relevant(assumed []expr.Relation, r expr.Relation) (chosen []expr.Relation) {
	if len(assumed) == 0 {
		return nil
	}
	names := variables(r)
	for range 2 {
		chosen = nil
		for _, a := range assumed {
			if overlap(variables(a), names) {
				chosen, names = append(chosen, a), append(names, variables(a)...)
			}
		}
	}
	return chosen
}
