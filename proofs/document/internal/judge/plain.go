package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// A plain file has one claim a line, so a relation there needs no words to
// present it as one. Its line may hold conditions as well.

var (
	conditional = lazy.Compile(`\b(?:for|if|when|whenever|where|assum\w*|suppose|given|provided)\b`)
	everywhere  = lazy.Compile(`for all\s*(?:real\s+)?(?:\w\s*,\s*)*\w[\s.]*$`)
	// reasoning matches what makes a line an argument, and no list of claims.
	reasoning = lazy.Compile(`=>|->|[⇒⇔⟹⟺→]|\\(?:impl|iff|Right|Leftright|Long)|\b(?:or|so)\b`)
)

// readPlain marks the claims that lines of a plain file make, and gives them
// the conditions on those lines.
func (j *Judge) readPlain(items []markup.Item, claims []*line) {
	for len(claims) > 0 {
		n := 1
		for n < len(claims) && claims[n].Item == claims[0].Item {
			n++
		}
		if it := items[claims[0].Item]; it.Kind == markup.Claim {
			j.readPlainLine(it, claims[:n])
		}
		claims = claims[n:]
	}
}

func (j *Judge) readPlainLine(it markup.Item, claims []*line) {
	var text strings.Builder
	text.WriteString(it.Prose[strings.LastIndex(it.Prose, "\n")+1:])
	for _, t := range it.Tokens {
		if t.Words {
			t.Text = " " + t.Text + " "
		}
		text.WriteString(t.Text)
	}
	whole := text.String()
	if reasoning().MatchString(whole) {
		return
	}
	var conditions []expr.Relation
	made := claims
	if claims[0].run != claims[len(claims)-1].run && len(claims) <= 2*maxAssumptions {
		made, conditions = j.conditionsIn(it, claims)
	}
	unread := len(conditions) > maxAssumptions || conditions == nil && conditional().MatchString(whole) && !everywhere().MatchString(whole)
	for _, c := range made {
		if unread {
			c.unclear = "its line has a condition that is not understood"
			continue
		}
		c.alone, c.assumed = made[0].run == made[len(made)-1].run, slices.Concat(c.assumed, conditions)
	}
}

// conditionsIn parts the relations of a line into the claims made and their conditions.
func (j *Judge) conditionsIn(it markup.Item, claims []*line) (made []*line, conditions []expr.Relation) {
	for _, c := range claims {
		if r, ok := j.literal(c); ok && (isBound(r) || isPremise(c, it, claims)) {
			conditions = append(append(conditions, j.alongWith(c, r)...), r)
		} else {
			made = append(made, c)
		}
	}
	return made, conditions
}

// isPremise reports whether a word such as "if" governs a claim of a line. One
// at the start of the line governs all but the last chain.
func isPremise(c *line, it markup.Item, claims []*line) bool {
	if conditional().MatchString(it.Prose[strings.LastIndex(it.Prose, "\n")+1:]) {
		return c.run != claims[len(claims)-1].run
	}
	return slices.ContainsFunc(it.Tokens, func(t markup.Token) bool {
		return t.Words && t.Column < c.Column && conditional().MatchString(t.Text)
	})
}

// literal reads a line with no regard to definitions.
func (j *Judge) literal(l *line) (expr.Relation, bool) {
	f, err := j.reader.Read(l.Link, notation.Usage{})
	if err != nil {
		return expr.Relation{}, false
	}
	r := f.Readings[0][0]
	return r, len(f.Readings[0]) == 1 && notation.Count(r.Difference(), expr.KindSymbol) == 0 && !notation.Heavy(r)
}

// isBound reports whether r is an inequality of the first degree with nothing
// to simplify, such as x > 0 or 2x + 3 < 7, which nobody claims for all x.
func isBound(r expr.Relation) bool {
	return r.Op != expr.Equal && len(variables(r)) > 0 && slip.Collected(r.Left) && slip.Collected(r.Right) && notation.Degree(r.Difference()) <= 1
}

// plainVerdict is the status of the claim of a line, which fails. It is wrong, unless
// it has the shape of an equation to solve.
func (j *Judge) plainVerdict(r expr.Relation, repair *slip.Repair) Status {
	left, right := r.Left.Variables(), r.Right.Variables()
	switch {
	case len(left) > 0 && len(right) > 0 && !overlap(left, right), isBound(r):
		return NotIdentity
	case r.Op != expr.Equal, j.neverHolds(r):
		return Wrong
	case len(left) == 0 || len(right) == 0:
		if repair != nil && !slip.Trivial(repair.Relation) && occurrences(r) > 2 {
			return Wrong
		}
		return NotIdentity
	case slip.Collected(r.Left) && slip.Collected(r.Right) && (len(left) == 1 || !slices.Equal(left, right)):
		return NotIdentity
	case !subset(left, right) && !subset(right, left):
		return Suspect
	}
	return Wrong
}
