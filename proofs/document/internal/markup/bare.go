package markup

// Arithmetic in plain prose, as in "6 crates hold 6 * 14 = 84 jars", has no marks
// to say where it starts and ends. It is taken to be a run of numerals, signs and
// brackets. A side at an end of the run is left out if the words next to it may
// carry it on, as in "half of 8 + 2" or "5 squared".

import (
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A place says where the prose from an offset on stands in the file.
type place struct {
	offset int
	Position
}

// say adds running text that starts at a position. A line end in it ends a paragraph.
func (s *scanner) say(text string, at Position) {
	if strings.ContainsAny(text, "0123456789=(-−$.") {
		s.places = append(s.places, place{len(s.prose), at})
	}
	s.prose = append(s.prose, text...)
}

// positionOf returns where the prose at an offset stands.
func (s *scanner) positionOf(offset int) Position {
	i := sort.Search(len(s.places), func(i int) bool { return s.places[i].offset > offset })
	p := s.places[max(i-1, 0)]
	p.Column += int32(utf8.RuneCount(s.prose[min(p.offset, offset):offset]))
	return p.Position
}

var (
	// arithmetic matches a run of numerals, signs and brackets.
	arithmetic = lazy.Compile(`(?:\$?\d+(?:[.,]\d+)*|[-−+*×·⋅∙÷/^=()\[\]!%²³√]| x | )+`)
	// calculation matches a side that has something to work out.
	calculation = lazy.Compile(`[\d)!%²³] *[-−+*×·⋅∙÷/^x(] *[-−(√$]* *\d|\d[!²³]|√`)

	// carriedIn and carriedOn match the prose before and after a side that may be part of it.
	carriedIn = lazy.Compile(`(?i)(?:[\pL\d_'\\|{}<>≤≥≈≡~&#@€£.]|\d[:,]|\d : |[\x60–—^•\pS\p{No}] ?|\b[b-z] |(?:\b(?:times|plus|minus|over|by|from|than|mod|modulo|choose|twice|root|sqrt|log|ln|sin|cos|tan|negative|base|xor|floor|ceil|ceiling|abs|exp|gcd|lcm|max|min)` +
		`|(?:[\d%]|half|thirds?|quarters?|ths?|root|square|cube|power|factorial|inverse|reciprocal|digits?) of|\d (?:and|to|or|in)) )$`)
	carriedOn = lazy.Compile(`(?i)^(?:[_'\\|{&…π\x60–—•\pS\p{No}]|\.\.|: ?\d|\pL+ *[-−+*×·/] *\d| ?[b-z]\b|(?:times|plus|minus|over|divided|multiplied|squared|cubed|factorial|choose|mod|modulo|base|pi|sqrt|percent` +
		`|hundred|thousand|million|billion|trillion|dozen|tens|ones|half|halves|thirds|quarters|\w+ths|and a|and \d|to the|out of|of|in \d)\b)`)
)

// maxBare is the most bytes of arithmetic in prose.
const maxBare = 2000

// emitBare emits the arithmetic in the prose before an item, and returns the prose after that.
func (s *scanner) emitBare(next Item) string {
	prose := string(s.prose)
	if len(s.places) == 0 || !strings.Contains(prose, "=") {
		return prose
	}
	done := 0
	for _, run := range arithmetic().FindAllStringIndex(prose, -1) {
		if text := prose[run[0]:run[1]]; !strings.Contains(text, "=") || strings.Contains(text, "==") || strings.Contains(text, "--") || len(text) > maxBare {
			continue
		}
		from, to := wholeSides(prose, run[0], run[1], s.touches, next.Kind == Inline)
		sides := strings.Split(prose[from:to], "=")
		if len(sides) < 2 || !calculation().MatchString(prose[from:to]) || !calculation().MatchString(sides[0]) && !calculation().MatchString(sides[1]) {
			continue
		}
		it := Item{Kind: Bare, Position: s.positionOf(from), Prose: strings.ToLower(prose[done:from]), LastLine: s.positionOf(to - 1).Line}
		for i, r := range prose[from:to] {
			if r != '$' {
				it.Tokens = append(it.Tokens, Token{Text: string(r), Position: s.positionOf(from + i)})
			}
		}
		s.send(it)
		done = to
	}
	return prose[done:]
}

// wholeSides narrows a run of arithmetic to the sides that are sure to be whole.
// A formula may stand just before the prose, and just after it.
func wholeSides(prose string, from, to int, formulaBefore, formulaAfter bool) (int, int) {
	from, to = trimmed(prose, from, to)
	if label := partLabel().FindString(prose[from:to]); label != "" {
		from += len(label) - 1
	}
	before, after := prose[max(0, from-40):from], prose[to:min(len(prose), to+40)]
	touchesBefore := formulaBefore && strings.TrimSpace(prose[:from]) == ""
	touchesAfter := formulaAfter && strings.TrimSpace(prose[to:]) == ""
	if left, _, _ := strings.Cut(prose[from:to], "="); touchesBefore || !startsWhole(before, left) {
		from = min(to, from+len(left)+1)
	}
	if right := prose[from+strings.LastIndex(prose[from:to], "=")+1 : to]; touchesAfter || !endsWhole(right, after) {
		to = max(from, to-len(right)-1)
	}
	return trimmed(prose, from, to)
}

// startsWhole reports whether a side owes nothing to the prose before it.
func startsWhole(before, side string) bool {
	first, _ := utf8.DecodeRuneInString(side)
	isSigned := strings.ContainsRune("-−", first) && !strings.HasPrefix(side, "- ") && startsClause().MatchString(before)
	opens := unicode.IsDigit(first) || strings.ContainsRune("([$√", first) || isSigned
	isQuantity := calculation().MatchString(side) || endsWord().MatchString(before)
	return opens && isQuantity && isBalanced(side) && !carriedIn().MatchString(before)
}

// endsWhole reports whether a side does not go on in the prose after it.
func endsWhole(side, after string) bool {
	last, _ := utf8.DecodeLastRuneInString(side)
	next, _ := utf8.DecodeRuneInString(after)
	closes := unicode.IsDigit(last) || strings.ContainsRune(")]!%²³", last)
	return closes && isBalanced(side) && !unicode.IsLetter(next) && !carriedOn().MatchString(strings.TrimLeft(after, " "))
}

var (
	partLabel    = lazy.Compile(`^\(\d{1,2}\) +\d`)
	startsClause = lazy.Compile(`(?:^|[\n:,;.]|\b(?:is|so|get|have|then|gives)) *$`)
	// endsWord matches prose after which a lone numeral is a quantity, and no label as in "Step 2".
	endsWord = lazy.Compile(`(?i)(?:^|[\n:,;.]|\b(?:is|so|get|have|then|gives|as|since|because|that|and)) *$`)
)

// trimmed narrows a run to leave out space, and brackets that belong to the sentence.
func trimmed(prose string, from, to int) (int, int) {
	for from < to {
		text := prose[from:to]
		excess := strings.Count(text, "(") - strings.Count(text, ")")
		switch {
		case text[0] == ' ', text[0] == '(' && (excess > 0 || text[len(text)-1] == ')' && !isBalanced(strings.Split(text, "=")[0])):
			from++
		case text[len(text)-1] == ' ', text[len(text)-1] == '(', text[len(text)-1] == ')' && excess < 0:
			to--
		default:
			return from, to
		}
	}
	return from, to
}

func isBalanced(text string) bool {
	return strings.Count(text, "(") == strings.Count(text, ")") && strings.Count(text, "[") == strings.Count(text, "]")
}
