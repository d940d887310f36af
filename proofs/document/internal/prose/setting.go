package prose

import (
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A Setting is the words that bear on a relation.
type Setting struct {
	Sentence int // where its sentence starts in the passage

	before, after string // in its sentence
	lead          string // since the relation before it
	sequel        string // the start of the next sentence
	note          string // in its row
	task          string // the instruction over the list that it is in
	supposed      bool   // it comes right after a word such as "if", or is joined to one that does
}

// reach is how many bytes of a sentence count, on each side of a formula.
const reach = 240

// A Place says where a relation stands in a passage.
type Place struct {
	Item     int
	Previous int    // the item that has the relation before it, or -1
	Between  string // the words since that relation, if it is in the same item
	Note     string // the words in its row
}

// Around returns the setting of a relation. The task is the instruction over its list.
func (p Text) Around(where Place, task string) Setting {
	at := p.places[where.Item]
	s := Setting{before: p.text[max(0, at-reach) : at+1], task: task, note: words(where.Note)}
	if s.lead = s.before; where.Previous == where.Item {
		s.lead = words(where.Between)
	} else if where.Previous >= 0 {
		s.lead = p.text[max(min(p.places[where.Previous]+2, at), at-reach) : at+1]
	}
	s.before = s.before[strings.LastIndexAny(s.before, ".?!")+1:]
	s.Sentence = at + 1 - len(s.before)
	s.supposed = supposing.ends(s.lead)
	s.after = p.text[min(at+2, len(p.text)):min(at+reach, len(p.text))]
	if end := strings.IndexAny(s.after, ".?!"); end >= 0 {
		s.after, s.sequel = s.after[:end+1]+" ", s.after[end+1:]
		if end = strings.IndexAny(s.sequel, ".?!$"); end >= 0 {
			s.sequel = s.sequel[:end]
		}
	}
	return s
}

// Under returns the setting of a display that starts a sentence, with the sentence before
// it as its task. If no words at all come before it, it has the task of the one above.
func (s Setting) Under(above Setting) Setting {
	switch lead := strings.TrimRight(s.lead, " ."); {
	case s.task != "":
	case lead == "":
		s.task = above.task
	case s.before == " ":
		s.task = lead[strings.LastIndexAny(lead, ".?!")+1:] + " "
	}
	return s
}

// IsMainClause reports whether only a comma or a colon stands before the relation, as in "if x = 0, y = 1".
func (s Setting) IsMainClause() bool { return s.lead == " , " || s.lead == " : " }

// EndsSentence reports whether no word follows the formula in its sentence.
func (s Setting) EndsSentence() bool { return strings.Trim(s.after, " .") == "" }

// Denied reports whether the text calls the relation false, or asks whether it is.
func (s Setting) Denied() bool {
	return denial.in(s.before, s.after, s.sequel, s.note, s.task) || negation.ends(s.before) || s.sequel == " no "
}

// Sought reports whether the sentence or the task makes the relation one to solve.
// In "to solve it, we factor" the later verb counts.
func (s Setting) Sought() bool {
	words := s.task + s.before
	return seeking.last(words) > asserting.last(words)
}

// Asserted reports whether the words present the relation as an identity.
func (s Setting) Asserted() bool { return asserting.in(s.before, s.task) && !s.Sought() && !s.supposed }

// Supposed reports whether the relation comes right after a word such as "if".
func (s Setting) Supposed() bool { return s.supposed }

// Required reports whether the relation is asked of something yet to be found.
func (s Setting) Required() bool { return requiring.in(s.before, s.task) }

// Conditional reports whether the relation is supposed for its paragraph alone.
func (s Setting) Conditional() bool {
	return conditioning.ends(s.lead) && !asking.in(s.before, s.after, s.sequel)
}

// Qualifies reports whether the relation is a condition on the one before it.
func (s Setting) Qualifies() bool {
	return qualifying.ends(s.lead) && len(s.lead) < len(" , provided that ")+1 && !strings.ContainsAny(s.lead, ".;")
}

// IsAnotherCondition reports whether the relation is a second condition, as in "for x = 1 and for x = 2".
func (s Setting) IsAnotherCondition() bool {
	return qualifying.ends(s.lead) && (strings.Contains(s.lead, " and ") || strings.Contains(s.lead, " or ")) && !strings.Contains(s.lead, ".") && len(s.lead) < 24
}

// IsHedgedBefore reports whether the words before the relation negate it or make it one of several.
func (s Setting) IsHedgedBefore() bool { return hedging.ends(s.lead) }

// IsHedgedAfter reports whether the words after the relation, or in its row, put a condition on it.
func (s Setting) IsHedgedAfter() bool { return hedged.starts(s.after) || hedged.starts(s.note) }

// HasOrAfter reports whether "or" follows the formula.
func (s Setting) HasOrAfter() bool {
	return strings.HasPrefix(strings.TrimPrefix(s.after, " ,"), " or ")
}

// IsGoal reports whether the relation is yet to be shown.
func (s Setting) IsGoal() bool { return goals.ends(strings.TrimSuffix(s.lead, ": ")) }

// GoesOn reports whether the words that pose an equation point back to one at hand.
func (s Setting) GoesOn() bool { return goingOn.in(s.lead) }

// Label returns the case that the words since the last relation start or end, if any.
func (s Setting) Label() Label {
	switch {
	case afterCases.in(s.lead):
		return AfterCases
	case caseInSentence().MatchString(s.lead):
		return Case
	}
	return Unlabelled
}

// Lets reports whether a word such as "let" gives a letter its meaning.
func (s Setting) Lets() bool { return assigning.ends(s.lead) }

// IsUniversal reports whether "for all" follows the relation.
func (s Setting) IsUniversal() bool { return universal.starts(s.after) }

// Listed reports whether the sentence announces several formulas side by side.
func (s Setting) Listed() bool {
	words := strings.TrimRight(s.before, " $,")
	if words == "" { // as after "Solve each equation."
		words = strings.TrimRight(s.lead, " .")
		words = words[strings.LastIndexByte(words, '.')+1:]
	}
	words += " "
	words = words[strings.LastIndexByte(words, '$')+1:]
	announces := listing.last(words) > max(deriving.last(words), substituting.last(words))
	return announces || strings.HasSuffix(strings.TrimRight(words, " :"), " are") || listing.in(s.task) && s.Sought()
}

// Operates reports whether the words say what is done to an equation at hand, and pose no new one.
func (s Setting) Operates() bool { return operations.in(s.lead) && !strings.Contains(s.lead, " solv") }

// Cancels reports whether the relation comes from dividing.
func (s Setting) Cancels() bool { return cancelling.in(s.lead, s.note) }

// Restates reports whether words such as "simplifies to" join the relation to the formula before it.
func (s Setting) Restates() bool { return rewriting.ends(s.before) && strings.Contains(s.before, "$") }

// Cites reports whether the text gives more than algebra as the ground of the relation.
func (s Setting) Cites() bool { return citing.in(s.note, s.nearest()) || rooted.in(s.before) }

// Justified reports whether the text gives a reason why a term may drop out.
func (s Setting) Justified() bool { return justifying.in(s.nearest(), s.after, s.note) }

// nearest returns the words between the formula before and this one.
func (s Setting) nearest() string { return s.before[strings.LastIndexByte(s.before, '$')+1:] }

// TriesValue reports whether a value that has just been named is being tried.
func (s Setting) TriesValue() bool { return trying.in(s.before) && strings.Contains(s.before, "$") }

// Neglects reports whether terms are said to be left out.
func (s Setting) Neglects() bool { return neglecting.in(s.before, s.after, s.note) }

// Rounds reports whether digits are said to be left out.
func (s Setting) Rounds() bool { return rounding.in(s.before, s.after, s.note) }

// HasRemainder reports whether a division is said to be of whole numbers.
func (s Setting) HasRemainder() bool { return dividing.in(s.before, s.after, s.note) }

var remainderAfter = lazy.Compile(`^ (?:, )?(?:r|remainder|with (?:a )?remainder(?: of)?) (?:\$ )?(\d+) (?:[^-+*/.,\d]|[.,] [^\d]|[.,] $|$)`)

// Remainder returns the number that the words after the formula give as a remainder, or "".
func (s Setting) Remainder() string {
	if m := remainderAfter().FindStringSubmatch(s.after); m != nil {
		return m[1]
	}
	return ""
}

// HasUnit reports whether a unit follows the formula.
func (s Setting) HasUnit() bool { return units.starts(s.after) }

// DefinesOperator reports whether the words give an operator a meaning.
func (s Setting) DefinesOperator() bool { return operating.in(s.before) }

// NamesFunction reports whether the words before f(x) = … bring in f.
func (s Setting) NamesFunction() bool { return letting.in(s.lead) }

// AsksOfFunction reports whether f(x) = … is an equation for x.
func (s Setting) AsksOfFunction() bool { return solving.ends(s.before) }

// IsPiece reports whether a condition stands by f(x) = …, so that it may be one piece of f.
func (s Setting) IsPiece() bool {
	return piecewise.starts(s.after) || special.in(s.lead, s.before, s.after)
}

// Introduces reports whether the words around a name bring it in anew, as in "let f and g be cubics".
func (s Setting) Introduces() bool {
	return introducing.ends(moreNames().ReplaceAllString(s.before, "")) && describing.starts(laterNames().ReplaceAllString(s.after, " "))
}

// Quantifies reports whether the words before "x ∈ A" bring in x anew.
func (s Setting) Quantifies() bool { return introducing.ends(s.before) || universal.ends(s.before) }

var (
	moreNames  = lazy.Compile(`(?:\$ \S+ (?:, |and )+)+$`)
	laterNames = lazy.Compile(`^ \S+ (?:, \S+ )*(?:(?:, |and )+\$ \S+ )*`)
)
