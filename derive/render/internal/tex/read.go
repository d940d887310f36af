package tex

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A formula of more bytes, or with deeper groups, is shown as text. Both are well
// within what TeX can set.
const maxLength, maxDepth = 5000, 30

type reader struct {
	rest    string
	plain   bool // there is no backslash, so "sin" and "alpha" are commands too
	letters func(string) string
	unknown []string
	depth   int
	tooDeep bool
}

// peek returns the next command or character, after any space.
func (r *reader) peek() string {
	r.rest = strings.TrimLeftFunc(r.rest, unicode.IsSpace)
	after, isCommand := strings.CutPrefix(r.rest, `\`)
	name := after[:len(after)-len(strings.TrimLeftFunc(after, isLetter))]
	if _, known := symbols()[`\`+name]; isCommand && name != "" || r.plain && len(name) > 1 && (known || name == "sqrt" || name == "cbrt") {
		return r.rest[:len(r.rest)-len(after)+len(name)]
	}
	for _, sign := range []string{"<=>", "<=", ">=", "=>", "->", "...", "+-", "!="} {
		if strings.HasPrefix(r.rest, sign) && (r.plain || sign != "+-" && sign != "!=") {
			return sign
		}
	}
	_, size := utf8.DecodeRuneInString(after)
	return r.rest[:len(r.rest)-len(after)+size]
}

func (r *reader) next() string {
	token := r.peek()
	r.rest = r.rest[len(token):]
	return token
}

// accept passes over the token if it comes next.
func (r *reader) accept(token string) bool {
	if r.peek() != token {
		return false
	}
	r.next()
	return true
}

// list reads boxes up to the end, or to one of the stops, which it leaves unread.
func (r *reader) list(stops ...string) (boxes []box) {
	for token := r.peek(); token != "" && !slices.Contains(stops, token); token = r.peek() {
		switch token {
		case "^", "_":
			if len(boxes) == 0 {
				boxes = append(boxes, box{latex: "{}", mathML: "<mrow></mrow>"})
			}
			boxes[len(boxes)-1] = r.scripts(boxes[len(boxes)-1])
		case `\over`, `\choose`:
			r.next()
			under := join(r.list(append(stops[:len(stops):len(stops)], `\over`, `\choose`)...)...)
			if r.tooDeep = r.tooDeep || r.peek() == `\over` || r.peek() == `\choose`; r.tooDeep {
				r.rest = ""
			}
			boxes = []box{stacked(token == `\choose`, `\frac`, join(boxes...), under)}
		default:
			boxes = append(boxes, r.atom(false)...)
		}
	}
	return boxes
}

// until reads a list, and the token that closes it.
func (r *reader) until(close string) box {
	b := join(r.list(close)...)
	r.accept(close)
	return b
}

// argument reads a group in braces, or else one atom.
func (r *reader) argument() box {
	switch token := r.peek(); {
	case token == "{" || r.plain && token == "(":
		if r.next(); !r.enter() {
			return join()
		}
		defer r.leave()
		return r.until(map[string]string{"{": "}", "(": ")"}[token])
	case token == "" || token == "}":
		return join()
	case r.plain && len(r.rest) > 2 && strings.TrimLeftFunc(r.rest[:3], isLetter) == "" && len(token) == 1: // as in v_start
		word := r.rest[:len(r.rest)-len(strings.TrimLeftFunc(r.rest, isLetter))]
		r.rest = r.rest[len(word):]
		return join(r.words(word, "text")...)
	case token == "-" && r.plain:
		return join(append(r.atom(true), r.atom(true)...)...)
	}
	return join(r.atom(true)...)
}

func (r *reader) enter() bool {
	if r.depth == maxDepth {
		r.tooDeep, r.rest = true, ""
		return false
	}
	r.depth++
	return true
}

func (r *reader) leave() { r.depth-- }

// verbatim reads a group in braces as it stands, or else one token.
func (r *reader) verbatim() string {
	if r.peek() != "{" {
		return r.next()
	}
	depth, end := 0, 0
	for ; end < len(r.rest); end++ {
		switch r.rest[end] {
		case '\\':
			end++
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth == 0 {
			break
		}
	}
	text := r.rest[1:min(end, len(r.rest))]
	r.rest = r.rest[min(end+1, len(r.rest)):]
	return text
}

// atom reads what a script could be set on. As an argument, a number is one digit.
func (r *reader) atom(isArgument bool) []box {
	if !r.enter() {
		return nil
	}
	defer r.leave()
	if digits := len(r.rest) - len(strings.TrimLeftFunc(r.rest, isDigit)); digits > 0 {
		if isArgument && !r.plain {
			digits = 1
		}
		for !isArgument && digits+1 < len(r.rest) && strings.Contains(".,", r.rest[digits:digits+1]) && isDigit(rune(r.rest[digits+1])) {
			digits = len(r.rest) - len(strings.TrimLeftFunc(r.rest[digits+1:], isDigit))
		}
		number := r.rest[:digits]
		r.rest = r.rest[digits:]
		return []box{{latex: strings.ReplaceAll(number, ",", "{,}"), mathML: element("mn", "", number), text: number, width: 0.5 * float64(digits)}}
	}
	token := r.next()
	if r.plain && len(token) > 1 && isLetter(rune(token[0])) {
		token = `\` + token
	}
	if b, ok := symbols()[token]; ok {
		return []box{b}
	}
	if token == "{" && r.plain { // which is no argument, and so a set
		return []box{symbols()[`\{`], r.until("}"), symbols()[`\}`]}
	} else if token == "{" {
		group := r.until("}")
		group.latex = "{" + group.latex + "}"
		return []box{group}
	}
	if boxes, ok := r.command(token); ok {
		return boxes
	}
	if len(token) > 1 && token[0] == '\\' {
		r.unknown = append(r.unknown, token)
		if r.peek() == "{" {
			return slices.Concat(r.words(token+"{", "text"), []box{r.argument()}, r.words("}", "text"))
		}
	}
	return r.words(token, "text")
}

// scripts reads a subscript, a superscript or both, and sets them on base.
func (r *reader) scripts(base box) box {
	var parts [2]*box // below and above
	for i := strings.Index("_^", r.peek()); r.peek() != "" && i >= 0 && parts[i] == nil; i = strings.Index("_^", r.peek()) {
		r.next()
		parts[i] = new(r.argument())
	}
	if base.scripted {
		base.latex = "{}" + base.latex + "{}" // TeX takes one script of each kind
	}
	if base.fraction {
		base.text, base.fraction = enclosed(base), false
	}
	tags, width, tag := [3]string{"msub", "msup", "msubsup"}, 0.0, -1
	if base.class == large {
		tags = [3]string{"munder", "mover", "munderover"}
	}
	base.mathML = "<mrow>" + base.mathML + "</mrow>"
	for i, script := range parts {
		if script != nil {
			base.latex += "_^"[i:i+1] + "{" + script.latex + "}"
			base.mathML += script.mathML
			base.text += small(*script, i)
			width, tag = max(width, 0.75*script.width), tag+i+1
		}
	}
	base.mathML = "<" + tags[tag] + ">" + base.mathML + "</" + tags[tag] + ">"
	base.width, base.scripted = base.width+width, true
	return base
}

// small writes a script in lowered (0) or raised (1) characters, if it has them all.
func small(script box, level int) string {
	normal, little := []rune("0123456789+−n∘′"), []rune([]string{"₀₁₂₃₄₅₆₇₈₉₊₋ₙ∘′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ°′"}[level])
	var out []rune
	for _, c := range strings.ReplaceAll(script.text, " ", "") {
		i := slices.Index(normal, c)
		if i < 0 {
			return "_^"[level:level+1] + enclosed(script)
		}
		out = append(out, little[i])
	}
	return string(out)
}

// words returns text as boxes, set by a command such as "textbf". A character
// that means something to LaTeX or Markdown is set as a mathematical symbol.
func (r *reader) words(text, command string) (boxes []box) {
	isPlain := func(c rune) bool {
		return isLetter(c) || isDigit(c) || strings.ContainsRune(" .,;:!?()'-+=/@", c) || c > unicode.MaxASCII && unicode.IsPrint(c)
	}
	for text != "" {
		start := text[:min(len(text), 40)] // so that a line can break
		for !utf8.ValidString(start) && len(start) > 1 {
			start = start[:len(start)-1]
		}
		words := start[:len(start)-len(strings.TrimLeftFunc(start, isPlain))]
		if words == "" {
			c, size := utf8.DecodeRuneInString(text)
			if text = text[size:]; literals[c] != "" {
				boxes = append(boxes, box{latex: literals[c], mathML: element("mtext", "", string(c)), text: string(c), width: 0.8})
				continue
			}
			words = " "
		} else {
			text = text[len(words):]
		}
		latex := words
		if r.letters != nil {
			latex = r.letters(words)
		}
		boxes = append(boxes, box{
			latex: `\` + command + "{" + latex + "}", text: words, width: 0.55 * float64(utf8.RuneCountInString(words)),
			mathML: element("mtext", textStyles[command], strings.ReplaceAll(words, " ", "\u00a0")),
		})
	}
	return boxes
}

var textStyles = map[string]string{"textbf": `style="font-weight:bold"`, "textit": `style="font-style:italic"`}

// literals spells the characters that text cannot hold as they are.
var literals = map[rune]string{
	'\\': `\backslash`, '{': `\lbrace`, '}': `\rbrace`, '$': `\$`, '%': `\%`, '&': `\&`, '#': `\#`, '_': `\_`, '^': `\hat{\ }`, '~': `{\sim}`,
	'<': `{< }`, '>': `{>}`, '|': `\vert`, '*': `{\ast}`, '[': "[", ']': "]", '"': `\text{''}`, '`': `\grave{\ }`,
}
