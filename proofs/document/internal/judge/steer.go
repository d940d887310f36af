package judge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// A steer is what the comments say about one relation.
type steer struct {
	ignored, forced bool
	assumed         []expr.Relation
}

// steering is what the comments so far leave in force.
type steering struct {
	reader      expr.Reader // knows how the document so far spells ε and φ
	off         bool
	assumptions []expr.Relation
	waiting     []markup.Item // comments whose relation is still to come
}

const maxAssumptions = 16

// direct applies the "tusi:" comments among items to the claims, and returns
// the warnings.
func (s *steering) direct(items []markup.Item, claims []*claim) (warnings []Finding) {
	if items[0].Kind == markup.Heading {
		s.assumptions = nil
	}
	orders := make([][]markup.Item, len(claims)+1) // to carry out before each claim
	attach := func(it markup.Item, index int) {
		targets := targetsOf(it, index, items, claims)
		first := len(claims)
		if len(targets) > 0 {
			first = slices.Index(claims, targets[0])
		} else if later := slices.IndexFunc(claims, func(c *claim) bool { return c.Item > index }); later >= 0 {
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
			if err := s.obey(it.Text); err != nil {
				warnings = append(warnings, Finding{Position: it.Position, Status: Warning, Reason: err.Error()})
			}
		}
		if i < len(claims) {
			claims[i].ignored, claims[i].assumed = claims[i].ignored || s.off, s.assumptions
		}
	}
	return warnings
}

func keyword(text string) string {
	word, _, _ := strings.Cut(strings.ToLower(text), " ")
	return strings.TrimRight(word, ".,:;")
}

// targetsOf returns the claims that the comment at items[index] is about. After
// a formula, it is those on its line, or else in the formula that spans it.
// On a line of its own, it is those of the next formula, or inside one of the next row.
func targetsOf(comment markup.Item, index int, items []markup.Item, claims []*claim) []*claim {
	where := func(is func(*claim) bool) (chosen []*claim) {
		for _, c := range claims {
			if is(c) {
				chosen = append(chosen, c)
			}
		}
		return chosen
	}
	onLine := func(c *claim, at markup.Position) bool { return c.File == at.File && c.Line == at.Line }
	spans := func(c *claim) bool {
		it := items[c.Item]
		return it.File == comment.File && it.Line <= comment.Line && comment.Line <= it.LastLine
	}
	if comment.Trailing {
		if chosen := where(func(c *claim) bool { return onLine(c, comment.Position) }); chosen != nil {
			return chosen
		}
		return where(spans)
	}
	i := slices.IndexFunc(claims, func(c *claim) bool { return c.Item > index && (!spans(c) || c.Line >= comment.Line) })
	if i < 0 {
		return nil
	}
	return where(func(c *claim) bool {
		return onLine(c, claims[i].Position) || !spans(claims[i]) && c.Item == claims[i].Item
	})
}

func (s *steering) obey(text string) error {
	switch word := keyword(text); word {
	case "off", "on":
		s.off = word == "off"
	case "reset":
		s.assumptions = nil
	case "assume":
		_, conditions, _ := strings.Cut(text, " ")
		return s.assume(conditions)
	default:
		return fmt.Errorf("unknown comment \"tusi: %.40s\": the words are ignore, identity, assume, reset, off and on", text)
	}
	return nil
}

// assume adds conditions, which replace those about the same variables.
func (s *steering) assume(conditions string) error {
	added, err := s.reader.ParseConditions(strings.ReplaceAll(conditions, "$", ""))
	if err == nil && slices.ContainsFunc(added, heavy) {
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
