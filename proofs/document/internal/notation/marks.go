package notation

import (
	"errors"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

var (
	openers = markup.Set(`( [ { \{ \langle \lfloor \lceil ⌊ ⌈`)
	closers = markup.Set(`) ] } \} \rangle \rfloor \rceil ⌋ ⌉`)

	ellipses = markup.Set(`... \dots \ldots \cdots \dotsb \dotsc \dotsm … ⋯`)

	// accents gives the name of each mark that makes a letter another variable. Arrows
	// and bold type are not among them, as vectors do not multiply as numbers do.
	accents = map[string]string{
		`\hat`: "hat", `\widehat`: "hat", `\bar`: "bar", `\overline`: "bar", `\tilde`: "tilde", `\widetilde`: "tilde",
		`\dot`: "dot", `\ddot`: "ddot", `\check`: "check", `\breve`: "breve",
		`\angle`: "angle", `\measuredangle`: "angle", "∠": "angle", `\Delta`: "Delta", "Δ": "Delta",
	}
	// otherLetters holds the letters that the language lacks.
	otherLetters = map[string]string{`\ell`: "ℓ", "ℓ": "ℓ", `\hbar`: "ħ"}

	// arithmeticWords change the number before them, so they are no units.
	arithmeticWords = markup.Set(`times plus minus over divided squared cubed factorial choose mod modulo base remainder r rem
		hundred hundreds thousand thousands million millions billion billions trillion dozen dozens k percent half halves third thirds
		tens tenths hundredths quarters fourths fifths more less fewer of to not no repeating recurring pi i st nd rd th terms digits`)
)

// degree is the variable that stands for ° in the argument of a function.
const degree = "°"

var errWords = errors.New("words are part of the formula")

// mark deals with t if it starts an accent, a unit, a name or an ellipsis.
func (s *speller) mark(t string) bool {
	switch words, isText := wordsIn(t); {
	case isText:
		s.words(words)
	case ellipses[t]:
		s.put(expr.Var(dots))
	case otherLetters[t] != "":
		s.put(expr.Var(otherLetters[t] + s.subscript()))
	case accents[t] != "":
		return s.accent(accents[t])
	case s.atDegree(t):
		if s.depth > 1 {
			s.put(expr.Var(degree))
		} else {
			s.unit(degree)
		}
	case t == `\%` || t == "%" && !s.TeX && !isAlphanumeric(s.peek()):
		s.percent()
	case isNumeral(t) && s.peek() == "_":
		s.inBase(t)
	case s.isSegment(t):
		s.put(expr.Var(t))
	default:
		return false
	}
	return true
}

func wordsIn(t string) (string, bool) {
	words, is := strings.CutPrefix(t, `\text{`)
	return strings.TrimSuffix(words, "}"), is
}

// words reads \text{…}: as a unit after a quantity, and as a name where an operand is due.
func (s *speller) words(words string) {
	fields := strings.Fields(strings.Trim(words, "."))
	isUnit := s.afterOperand
	label := ""
	if !isUnit {
		label = s.subscript()
	} else if s.accept("^") {
		label = "^" + strings.TrimSpace(s.argument())
	}
	switch next := s.peek(); {
	case len(fields) == 0 || strings.ContainsAny(words, `$\(),:;=_'`) || isAlphanumeric(next) || s.atBracket():
		s.err = errWords
	case strings.HasPrefix(next, `\`) && !chain.IsSizer(next) && next != `\cdot` && next != `\times` && next != `\div`:
		s.err = errWords
	case !isUnit && len(words) == 1:
		s.err = errWords // its case is lost
	case !isUnit:
		s.put(expr.Var(`"` + strings.Join(fields, " ") + `"` + label))
	case len(fields) > 4 || strings.ContainsAny(words, "0123456789") || changesNumber(fields[0]):
		s.err = errWords
	default:
		if last := len(fields) - 1; len(fields[last]) > 3 {
			fields[last] = strings.TrimSuffix(fields[last], "s")
		}
		s.unit(strings.Join(fields, " ") + label)
	}
}

// Differ reports whether some units are more than powers of one, as m and m² are.
func Differ(units []string) bool {
	base := func(unit string) string { return strings.TrimPrefix(strings.Split(unit, "^")[0], "square ") }
	return slices.ContainsFunc(units, func(unit string) bool { return base(unit) != base(units[0]) })
}

func changesNumber(word string) bool {
	return arithmeticWords[word] || strings.HasSuffix(word, "ths") && word != "months"
}

func (s *speller) unit(name string) {
	if !slices.Contains(s.notes.Units, name) {
		s.notes.Units = append(s.notes.Units, name)
	}
}

// atDegree reports whether t starts a degree sign, and moves past that.
func (s *speller) atDegree(t string) bool {
	if t != "^" {
		return t == degree || t == `\degree`
	}
	from := s.at
	if s.peek() == "{" || s.peek() == `\circ` {
		if strings.TrimSpace(s.argument()) == `\circ` {
			return true
		}
	}
	s.at = from
	return false
}

// percent reads the sign as a hundredth, or under the second reading as a mere label.
func (s *speller) percent() {
	text := strings.TrimRight(s.out.String(), " ")
	before := strings.TrimRight(text, "0123456789.")
	if sign := strings.TrimSpace(before); len(sign) > 1 && strings.ContainsAny(sign[len(sign)-1:], "+-") && s.parts == nil {
		s.notes.Doubt = "the percentage may be of the number before it"
	}
	switch {
	case before == text:
		s.err = errors.New("a percent sign stands after more than a numeral")
	case s.Reading == expr.Grouped && s.hasHundred:
		s.unit("%")
	default:
		number, err := expr.Parse(text[len(before):])
		s.out.Reset()
		s.out.WriteString(before)
		s.put(expr.Div(number, expr.Int(100)))
		s.err = err
	}
}

func isNumeral(t string) bool { return strings.Trim(t, "0123456789") == "" }

// inBase reads the base that is written under a numeral.
func (s *speller) inBase(digits string) {
	base, err := strconv.Atoi(strings.Trim(s.subscript(), "_()"))
	if err != nil || base < 2 || base > 36 {
		s.err = errors.New("what stands under " + digits + " is no base")
	} else if n, ok := new(big.Int).SetString(digits, base); !ok {
		s.err = errors.New(digits + " is no numeral in base " + strconv.Itoa(base))
	} else {
		s.put(expr.Named(digits+"_"+strconv.Itoa(base), expr.Num(new(big.Rat).SetInt(n))))
	}
}

// accent reads the letter, or the letters of a figure, that a mark makes a name of.
func (s *speller) accent(name string) bool {
	from := s.at
	letters := s.peek()
	if name == "angle" && isAlphanumeric(letters) || name == "Delta" && isCapitals(letters) {
		s.at++
	} else if !s.atShortArgument() {
		return false
	} else {
		letters = strings.TrimSpace(s.argument())
	}
	bare, index, _ := strings.Cut(letters, "_")
	if !isLetter(bare) && !isCapitals(bare) && (name != "angle" || !isAlphanumeric(bare)) {
		s.at = from // as in the repeating decimal 0.\overline{3}
		return false
	}
	if index != "" {
		index = "_" + strings.Trim(index, "{}")
	}
	s.put(expr.Var(name + "(" + strings.TrimPrefix(bare, `\`) + ")" + index + s.subscript()))
	return true
}

// subscript reads a subscript, if one comes next, and returns it with its mark.
func (s *speller) subscript() string {
	if !s.accept("_") {
		return ""
	}
	return "_" + strings.NewReplacer(" ", "", `\text`, "", "{", "", "}", "", `\`, "").Replace(s.argument())
}

func isCapitals(t string) bool {
	return t != "" && strings.Trim(t, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == ""
}

// isSegment reports whether a run of capitals is one name, as AB is in geometry.
// It is a product if one of its letters also stands alone.
func (s *speller) isSegment(t string) bool {
	if len(t) < 2 || len(t) > 4 || !isCapitals(t) || s.peek() == "_" || s.peek() == "'" || s.atBracket() {
		return false
	}
	if strings.ContainsAny(t, s.letters) {
		s.notes.Doubt = "two capitals may name a segment or a product of matrices"
		return false
	}
	return true
}
