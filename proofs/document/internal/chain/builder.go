package chain

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// A builder reads rows from left to right.
type builder struct {
	chains []*Chain
	item   int
	kind   markup.Kind

	above, tails []tail // of the last row, and so far of this one
	current      tail
	open         *Link   // waits for its right side
	side         []token // read so far
	fault, doubt string  // of that side
	depth, cell  int
	words        string
	apart        bool // words stand between this row and the one above

	listing    *Chain // the last in the row, if only formulas with no sign have come since
	afterComma bool   // or after "or"
	resumed    bool   // the next sign goes on from a display, after prose
	signs      int    // read so far
	joint      Joint  // since the last chain
	between    string // the words since the last chain
	inSystem   bool   // the row is in one
}

func (b *builder) formula(it markup.Item) {
	fresh := true // no row of this formula has been read
	for _, r := range rowsOf(tidy(it.Tokens, it.IsPlain())) {
		first := slices.IndexFunc(r.tokens, func(t token) bool { return !isSpace(t) && t.Text != "&" && !t.Words })
		words := wordsOf(r.tokens)
		if first < 0 {
			b.words = words
			continue
		}
		if leading := r.tokens[:first]; b.joins(r, first, fresh) {
			r.tokens = r.tokens[slices.IndexFunc(r.tokens, func(t token) bool { return !isSpace(t) && t.Text != "&" }):]
			if fresh && len(b.side) > 0 && !isOperator(b.last()) {
				b.doubt = "two formulas side by side may not be one"
			}
			b.cell = strings.Count(spell(leading), "&")
		} else {
			b.cell = 0
			fault := b.fault
			if b.endRow(); len(b.side) == 0 && fault == partInProse {
				b.fault = fault
			}
			b.words += words
			if fresh {
				b.joint, b.between = First, ""
			} else if b.joint < Below {
				b.joint, b.between = Below, ""
			}
		}
		b.kind, b.inSystem, fresh = it.Kind, r.inSystem, false
		b.read(r)
		b.words, b.apart = "", false
	}
}

func wordsOf(tokens []token) string {
	var words strings.Builder
	for _, t := range tokens {
		if t.Words && words.Len() < 200 {
			words.WriteString(t.Text[:min(len(t.Text), 200)] + " ")
		}
	}
	return words.String()
}

// joins reports whether a row, whose first symbol is at index first, carries
// on the side that the last row left off. It is fresh if it starts a formula.
func (b *builder) joins(r row, first int, fresh bool) bool {
	last, t := b.last(), r.tokens[first]
	hasSign := slices.ContainsFunc(r.tokens, isSign)
	indented := slices.ContainsFunc(r.tokens[:first], func(t token) bool { return t.Text == "&" || gaps[t.Text] })
	switch {
	case last.Text == "":
		return b.open != nil
	case isSign(t) || separators[t.Text] || b.kind == markup.Claim && hasSign || len(b.side) > maxSide:
		return false
	case isOperator(last) || !fresh && (r.layout == "multline" || r.layout == "multlined"):
		return true
	case t.Text == `\left` && at(r.tokens, first+1).Text == ".":
		return true
	case t.Text == "-" || t.Text == "−":
		return !hasSign || b.open == nil
	case isOperator(t):
		return true
	}
	return indented && !fresh && !hasSign && !slices.ContainsFunc(r.tokens, func(t token) bool { return t.Words || separators[t.Text] })
}

// last returns the last token of the side so far that is not space.
func (b *builder) last() token { return at(b.side, solid(b.side, len(b.side)-1, -1)) }

// maxSide is the number of tokens after which a side takes in no more rows.
const maxSide = 200_000

func (b *builder) read(r row) {
	lastSign := -1
	for i, t := range r.tokens {
		if isSign(t) {
			lastSign = i
		}
	}
	for i, t := range r.tokens {
		if t.Text == "&" {
			b.cell++
		}
		switch {
		case t.Words && b.depth == 0 && b.separatesWords(r.tokens, i):
			b.endChain()
			b.join(t)
		case t.Words:
			b.side = append(b.side, t)
		case t.Text == "&" || gaps[t.Text]:
			b.gap(r, i, i < lastSign)
		case opening[t.Text] || closing[t.Text] || b.depth > 0:
			if opening[t.Text] {
				b.depth++
			} else if closing[t.Text] {
				b.depth = max(0, b.depth-1)
			}
			b.side = append(b.side, t)
		case t.Text == "," && isDigit(at(r.tokens, i-1)) && isDigit(at(r.tokens, i+1)):
			if !startsThousands(r.tokens[i+1:]) {
				b.doubt = "a comma between digits may separate two numbers"
			}
			b.side = append(b.side, token{Text: NumeralComma})
		case separators[t.Text] && (b.open != nil || !connectors[t.Text]):
			b.endChain()
			b.join(t)
		case isSign(t):
			b.sign(t)
		case t.Text != " " || len(b.side) > 0 && b.side[len(b.side)-1].Text != " ":
			b.side = append(b.side, t)
		}
	}
}

// join notes a token that stands between two chains.
func (b *builder) join(t token) {
	if t.Words && len(b.between) < 200 {
		b.between += t.Text[:min(len(t.Text), 200)] + " "
	}
	switch {
	case arrows[t.Text]:
		b.joint = Implies
	case strings.Trim(t.Text, ", ") == "or" || t.Text == `\lor`:
		b.joint = Or
	}
	b.afterComma = b.afterComma || t.Text == "," || b.joint == Or || t.Text == "and"
}

// separatesWords reports whether the words at index i stand between
// statements, and are not a term or a unit in one.
func (b *builder) separatesWords(tokens []token, i int) bool {
	words, next := tokens[i].Text, at(tokens, solid(tokens, i+1, 1))
	fields := strings.Fields(strings.Trim(words, ",;: "))
	switch {
	case len(b.side) == 0 && b.open != nil, isOperator(b.last()):
		return false
	case len(fields) == 0 || strings.HasSuffix(words, ":") || connectives[fields[0]] || strings.ContainsAny(words[:1], "([,;."):
		return true
	case len(b.side) == 0:
		return connectives[fields[len(fields)-1]] || next.Text == "" || next.Text == "&" && !isSign(at(tokens, solid(tokens, i+2, 1))) || gaps[at(tokens, i+1).Text]
	}
	return false
}

// awaitsOperand matches an operator whose formula may stand in the next column.
var awaitsOperand = lazy.Compile(`(?:frac\s*\{\s*d\s*\}\s*\{[^{}]*\}|\\int)$`)

// gap deals with the column mark or wide space at index i, which ends a
// statement unless the mathematics plainly runs through it.
func (b *builder) gap(r row, i int, signFollows bool) {
	last, next := b.last(), at(r.tokens, solid(r.tokens, i+1, 1))
	column := r.tokens[i].Text == "&"
	switch {
	case last.Text == "" || b.depth > 0 && !column, len(b.side) < 30 && awaitsOperand().MatchString(spell(b.side)):
	case column && pairs[r.layout]:
		if b.cell%2 == 0 && !isSign(next) {
			b.endChain()
		}
	case isOperator(last) || isSign(next) || next.Text == "&" && (b.open == nil || isOperator(at(r.tokens, solid(r.tokens, solid(r.tokens, i+1, 1)+1, 1)))):
	case !isOperator(next):
		b.endChain()
	case b.open == nil || at(r.tokens, solid(r.tokens, solid(r.tokens, i+1, 1)+1, 1)).Text == "&":
	case signFollows && next.Text == "-":
		b.endChain()
	default:
		b.doubt = "a gap may end the formula early"
	}
}
