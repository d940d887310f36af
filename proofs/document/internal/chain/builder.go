package chain

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// A tail is the end of a chain, or a formula that has no sign yet, which a
// sign at the start of the next row may continue.
type tail struct {
	chain *Chain // nil before the first sign
	side  *Side
	cell  int // of the last sign
}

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
}

var (
	// A formula is a fragment if the prose next to it carries on the arithmetic.
	arithmeticBefore = regexp.MustCompile(`(?:\d|[-+*/×·−^=]) *$`)
	arithmeticAfter  = regexp.MustCompile(`^(?: *[%°+*/×·^]|\d| +[-−] +\d| *(?:percent|per cent|degrees)\b)`)
	wordy            = regexp.MustCompile(`[^\s&.,;:]`)
)

const partInProse = "part of the formula stands outside the math"

// cross deals with the prose between the last formula and an item.
func (b *builder) cross(it markup.Item) {
	if it.IsFormula() && strings.TrimSpace(it.Prose) == "" {
		return
	}
	if b.kind == markup.Inline && arithmeticAfter.MatchString(it.Prose[:min(len(it.Prose), 16)]) {
		b.fault = partInProse
	}
	b.endRow()
	b.apart = strings.Contains(it.Prose, "&") || wordy.MatchString(it.Prose)
	if len(it.Prose) > 200 || b.apart && b.kind != markup.Display && wordy.MatchString(it.Prose) {
		b.above = nil
	}
	if it.Kind == markup.Inline && arithmeticBefore.MatchString(it.Prose[max(0, len(it.Prose)-8):]) && startsOpen(it) {
		b.fault = partInProse
	}
}

// startsOpen reports whether a formula could be the rest of what the prose
// before it began: one of the two has an operator where they meet.
func startsOpen(it markup.Item) bool {
	prose := strings.TrimRight(it.Prose, " ")
	last := token{Text: prose[len(prose)-1:]}
	if isDigit(last) {
		return len(prose) == len(it.Prose) || isOperator(at(it.Tokens, solid(it.Tokens, 0, 1)))
	}
	return last.Text != "=" && (last.Text != "-" || len(prose) > 2 && strings.ContainsAny(prose[len(prose)-3:], "0123456789") || strings.TrimSpace(prose) == "-")
}

func (b *builder) formula(it markup.Item) {
	fresh := true // no row of this formula has been read
	for _, r := range rowsOf(tidy(it.Tokens, it.Kind == markup.Claim)) {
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
		}
		b.kind, fresh = it.Kind, false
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
		case t.Words:
			b.side, b.fault = append(b.side, t), "words or units are part of the formula"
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
		case separators[t.Text]:
			b.endChain()
		case isSign(t):
			b.sign(t)
		case t.Text != " " || len(b.side) > 0 && b.side[len(b.side)-1].Text != " ":
			b.side = append(b.side, t)
		}
	}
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

// gap deals with the column mark or wide space at index i, which ends a
// statement unless the mathematics plainly runs through it.
func (b *builder) gap(r row, i int, signFollows bool) {
	last, next := b.last(), at(r.tokens, solid(r.tokens, i+1, 1))
	column := r.tokens[i].Text == "&"
	switch {
	case last.Text == "" || b.depth > 0 && !column:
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

// sign ends a side and starts a link.
func (b *builder) sign(t token) {
	s := signs[t.Text]
	link := &Link{At: t.Position, Sign: t.Text, Op: s.op, Mark: s.mark, Item: b.item, Words: b.words}
	switch {
	case len(b.side) > 0:
		b.endSide()
	case b.open != nil: // the sign is repeated after a line break
		b.open.Stacked = true
		return
	default:
		b.current, link.Stacked = b.resume(), true
	}
	if b.current.chain == nil {
		b.current.chain = &Chain{}
		b.chains = append(b.chains, b.current.chain)
	}
	link.Left, b.current.cell, b.open = b.current.side, b.cell, link
	b.current.chain.Links = append(b.current.chain.Links, link)
}

// resume returns the tail that a sign with nothing before it continues: the
// one above it, or else the one to its left.
func (b *builder) resume() tail {
	candidates := b.above
	for _, fits := range []func(tail) bool{
		func(t tail) bool { return t.chain != nil && t.cell == b.cell },
		func(t tail) bool { return t.chain != nil },
		func(tail) bool { return true },
	} {
		i := slices.IndexFunc(candidates, fits)
		if n := len(b.tails); n > 0 && (i < 0 || candidates[i].cell != b.cell) {
			t := b.tails[n-1]
			b.tails = b.tails[:n-1]
			return t
		}
		if i < 0 {
			continue
		}
		t := candidates[i]
		b.above = slices.Delete(candidates, i, i+1)
		if b.apart || slices.ContainsFunc(b.above, fits) {
			b.doubt = "the sign may continue another formula"
		}
		return t
	}
	return tail{side: &Side{Fault: "the left side is missing"}}
}

func (b *builder) endSide() {
	b.current.side = &Side{Text: spell(b.side), Plain: b.kind == markup.Claim, Fault: b.fault, Doubt: b.doubt}
	if b.open != nil {
		b.open.Right = b.current.side
	}
	b.open, b.side, b.fault, b.doubt = nil, nil, "", ""
}

// endChain ends a statement. One that is all in brackets, as (x > 0) after a
// formula, is read without them.
func (b *builder) endChain() {
	if inner := inBrackets(b.side); b.open == nil && slices.ContainsFunc(inner, isSign) {
		b.side, b.depth = nil, 0
		b.read(row{tokens: inner})
	}
	if len(b.side) > 0 || b.open != nil {
		if b.endSide(); len(b.tails) < maxTails {
			b.tails = append(b.tails, b.current)
		}
	}
	b.current, b.side, b.fault, b.doubt, b.depth = tail{}, nil, "", "", 0
}

// maxTails bounds the statements in a row that the next row can continue.
const maxTails = 16

func (b *builder) endRow() {
	if b.endChain(); len(b.tails) > 0 {
		b.above, b.tails = b.tails, nil
	}
}

// inBrackets returns what is in the round brackets around tokens, if there are
// no others at its start.
func inBrackets(tokens []token) []token {
	tokens = trimmed(tokens)
	if n := len(tokens); n > 2 && n < 100 && tokens[0].Text == "(" && tokens[n-1].Text == ")" &&
		!slices.ContainsFunc(tokens[1:n-1], func(t token) bool { return t.Text == "(" }) {
		return tokens[1 : n-1]
	}
	return nil
}

// trimmed returns tokens without space and a full stop at their end.
func trimmed(tokens []token) []token {
	end := solid(tokens, len(tokens)-1, -1)
	if before := at(tokens, end-1).Text; at(tokens, end).Text == "." && before != "." && !sizers[before] {
		end = solid(tokens, end-1, -1)
	}
	return tokens[:end+1]
}

// spell writes a side out.
func spell(tokens []token) string {
	var b strings.Builder
	tokens = trimmed(tokens)
	for i, t := range tokens {
		next := at(tokens, i+1).Text
		switch {
		case t.Words:
			b.WriteString(`\text{` + t.Text + "}")
		case len(t.Text) > 1 && t.Text[0] == '\\' && next != "" && 'a' <= next[0]|0x20 && next[0]|0x20 <= 'z':
			b.WriteString(t.Text + " ")
		default:
			b.WriteString(t.Text)
		}
	}
	return b.String()
}
