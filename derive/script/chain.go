package script

import (
	"slices"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A chain is relations that each go on from the one before.
type chain struct {
	links      []link
	conditions []expr.Relation // from "for" on any of its lines; they hold for all
	rounded    *link           // a last link with ≈, if there is one
	first      snippet
}

// An ending is how the last chain ended, for a line that goes on from it.
type ending struct {
	last       *expr.Expr
	lost       bool // its last side could not be read
	conditions []expr.Relation
}

// A link is a relation with its place.
type link struct {
	expr.Relation
	at     int // of its sign
	reason writeup.Text
}

// chain proves each link, and shows it with a tick.
func (r *run) chain(parts []part) (blocks []writeup.Block) {
	c, ok := r.readChain(parts)
	steps, rounded := r.check(c)
	if !ok {
		return nil
	}
	if steps != nil {
		blocks = append(blocks, writeup.Chain{Steps: steps, Provisos: true})
	}
	if rounded != nil {
		blocks = append(blocks, writeup.Line{Role: writeup.Rounded, Math: writeup.Text{*rounded}, Remark: c.rounded.reason})
	}
	return blocks
}

// checkedInProse proves a chain that stands in a sentence.
func (r *run) checkedInProse(s snippet) writeup.Text {
	outer := r.ending
	defer func() { r.ending = outer }()
	r.ending, r.names.used = ending{}, false
	c, _ := r.readChain([]part{{s, s.slice(0, 0)}})
	steps, rounded := r.check(c)
	var parts []writeup.Text
	for len(steps) > 0 { // each case has its own provisos
		n := 1
		for n < len(steps) && slices.EqualFunc(steps[0].Fact.Assumptions(), steps[n].Fact.Assumptions(), expr.Relation.Equal) {
			n++
		}
		parts, steps = append(parts, writeup.InProse(steps[:n]...)), steps[n:]
	}
	if rounded != nil {
		parts = append(parts, writeup.Text{*rounded})
	}
	t := writeup.Join(parts, ", and ")
	if c.conditions != nil {
		t = slices.Concat(t, writeup.Words(" "), c.condition())
	}
	return t
}

func (c chain) condition() writeup.Text {
	return append(writeup.Words("for "), writeup.Stated(c.conditions...)...)
}

// reasonFor returns the words that stand beside a link.
func (c chain) reasonFor(l link) writeup.Text {
	switch {
	case c.conditions == nil:
		return l.reason
	case l.reason == nil:
		return c.condition()
	}
	return writeup.Join([]writeup.Text{l.reason, c.condition()}, ", ")
}

// readChain reads the lines of a chain. After one that is malformed, it goes on
// with the links that do not need it.
func (r *run) readChain(parts []part) (c chain, ok bool) {
	if c.first, ok = parts[0].formula, true; startsWithRelation(c.first.text) {
		c.conditions = slices.Clip(r.conditions)
	}
	defer func() { r.conditions = c.conditions }()
	for _, p := range parts {
		text, err := r.filled(p.formula, false)
		if err == nil && c.rounded != nil {
			err = text.errorAt(0, "a chain ends at its rounded value")
		} else if err == nil {
			text, err = r.readPart(&c, text, r.remark(p.reason))
		}
		if err != nil {
			r.fail(err, text, p.formula)
			r.last, r.lost, ok = nil, true, false
		}
	}
	return c, ok
}

// readPart adds the links of one line. It returns the text that an error lies in.
func (r *run) readPart(c *chain, text snippet, reason writeup.Text) (snippet, error) {
	continues := startsWithRelation(text.text)
	if continues && r.last == nil && !r.lost {
		return text, text.errorAt(0, "a line that starts with a relation goes on with a chain or a let, and there is none before it")
	} else if continues {
		text = concat(" ", inserted("0", text.at[0]), text) // which stands in for the side before
	}
	exact, decimal, isRounded := cutRounded(text)
	var relations, conditions []expr.Relation
	var end expr.Expr
	var err error
	if isRounded && !relationSign().MatchString(exact.text) {
		end, err = r.names.reader().Parse(exact.text)
	} else if relations, conditions, err = r.names.reader().ParseClaim(exact.text); err == nil {
		end = relations[len(relations)-1].Right
	} else if _, _, unread := r.names.reader().ParseImplication(exact.text); unread == nil {
		err = exact.errorAt(0, `a chain takes no "or" or ±, and "and" only in its conditions: write prove before a statement`)
	}
	if err = r.names.blame(err); err == nil {
		err = r.names.checkCalls(exact, slices.Concat(relations, conditions, []expr.Relation{{Left: end}})...)
	}
	if err == nil {
		err = r.checkDerivatives(exact, relations...)
	}
	if err != nil {
		return exact, err
	}
	var links []link
	for _, relation := range relations {
		links = append(links, link{Relation: relation, at: signOf(relation, exact)})
	}
	if isRounded {
		value, err := expr.Parse(decimal.text)
		if err != nil || !isDecimal().MatchString(decimal.text) {
			return decimal, decimal.errorAt(0, "≈ takes a decimal such as 1.414, and ends the line")
		}
		links = append(links, link{Relation: expr.Relation{Left: end, Op: expr.Equal, Right: value}, at: text.from(len(exact.text)).trim().at[0]})
	}
	links[len(links)-1].reason = reason
	if continues && r.lost {
		links = links[1:]
	} else if continues {
		links[0].Left = *r.last
	}
	if r.last, r.lost = &end, false; isRounded {
		if r.last = nil; len(links) > 0 {
			links, c.rounded = links[:len(links)-1], &links[len(links)-1]
		}
	}
	c.links, c.conditions = append(c.links, links...), append(c.conditions, conditions...)
	return text, nil
}

// signOf returns where in the file the sign of a relation stands, which was read from s.
func signOf(relation expr.Relation, s snippet) int {
	_, end := relation.Left.Span()
	end = min(end, len(s.text))
	if sign := relationSign().FindStringIndex(s.text[end:]); sign != nil {
		return s.at[end+sign[0]]
	}
	return s.at[0]
}
