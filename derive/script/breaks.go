package script

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// These say where a line of a fence goes on, and where its clauses start.

// goesOnWith reports whether a line belongs to the formula before it, which is
// unfinished, or which it goes on with an operator or a clause.
func (s statement) goesOnWith(line string, indent int, before []part) bool {
	for _, p := range slices.Backward(before) {
		if p.formula.text != "" {
			inList := s.rule != nil || strings.Contains(p.formula.text, "for ")
			if endsOpen(p.formula.text) && (inList || !strings.HasSuffix(p.formula.text, ",")) {
				return true
			}
			break
		}
	}
	first, _ := utf8.DecodeRuneInString(line)
	if strings.ContainsRune("+*/·×", first) && !strings.HasPrefix(line, "+-") || strings.ContainsRune("-−", first) && indent > s.indent && !relationSign().MatchString(line) {
		return true
	}
	clauses, word := []string{"for", "if", "and"}, firstWord(line)
	if s.rule != nil {
		clauses = append(clauses, s.rule.clauses...)
	}
	return slices.Contains(clauses, word) && !startsWithOperator(line[len(word):])
}

// firstWord returns the letters that start a line, if a space or its end follows them.
func firstWord(line string) string {
	rest := strings.TrimLeftFunc(line, func(c rune) bool { return c < unicode.MaxASCII && unicode.IsLetter(c) })
	if rest != "" && rest[0] != ' ' && rest[0] != '\t' {
		return ""
	}
	return line[:len(line)-len(rest)]
}

const relationPattern = `[=<>≤≥≠⩽⩾≦≧＝≈]|!=|\\(?:[lg]eq?q?|[lg]eqslant|neq?|[lg]t|not|approx)(?:[^a-zA-Z]|$)`

var relationSign = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(relationPattern) })

func startsWithRelation(line string) bool {
	at := relationSign().FindStringIndex(line[:min(len(line), len(`\leqslant `))])
	return at != nil && at[0] == 0
}

// startsWithOperator reports whether text needs a term before it. A minus does if
// a space follows it.
func startsWithOperator(text string) bool {
	text = strings.TrimSpace(text)
	first, size := utf8.DecodeRuneInString(text)
	return startsWithRelation(text) || strings.ContainsRune("+*/^·×,", first) || strings.ContainsRune("-−", first) && strings.HasPrefix(text[size:], " ")
}

// endsOpen reports whether text needs a term after it.
func endsOpen(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimSpace(text))
	return strings.ContainsRune("+-−*/·×^,(=<>≤≥≠≈", last) && !strings.HasSuffix(strings.TrimSpace(text), "^*")
}

// clauses cuts text at words such as "at" and "by". It returns what comes before
// them, and what follows each. Such a word could be a product of letters, and is
// taken for one beside an operator.
func clauses(s snippet, words []string) (operand snippet, found map[string]snippet, err error) {
	found = map[string]snippet{}
	start, open := 0, ""
	end := func(at int) {
		if open == "" {
			operand = s.slice(start, at).trim()
		} else {
			found[open] = s.slice(start, at).trim()
		}
	}
	for i := range s.outside {
		if i == 0 || s.text[i-1] != ' ' && s.text[i-1] != '\t' {
			continue
		}
		word := firstWord(s.text[i:])
		if !slices.Contains(words, word) || len(word) < 3 && (endsOpen(s.text[:i]) || startsWithOperator(s.text[i+len(word):])) {
			continue
		}
		if _, twice := found[word]; twice || word == open {
			return operand, nil, s.errorAt(i, `"`+word+`" comes twice in this line; for a product, write * between its letters`)
		}
		end(i)
		start, open = i+len(word), word
	}
	end(len(s.text))
	return operand, found, nil
}

func startsWithArrow(line string) bool {
	return slices.ContainsFunc(strings.Fields(`=> <=> ==> -> ⇒ ⇔ ⟹ ⟺ → ∴ \implies \iff \Rightarrow \Leftrightarrow \therefore`), func(arrow string) bool {
		return strings.HasPrefix(line, arrow)
	})
}
