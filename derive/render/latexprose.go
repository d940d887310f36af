package render

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/poly/expr"
)

// longestWord is the width in ems past which a word or a sum in prose may be broken.
const longestWord = 9

// A latexLine collects prose, and keeps every stretch without a break within room.
type latexLine struct {
	strings.Builder
	room          float64
	glued, widest float64 // the stretch without a break that ends here, and the widest
	total         float64
	lineStart     int
}

// put adds markup that cannot be broken.
func (l *latexLine) put(markup string, width float64) {
	if l.glued > 0 && l.glued+width > l.room {
		l.allowBreak()
	}
	l.WriteString(markup)
	l.glued, l.total = l.glued+width, l.total+width
	l.widest = max(l.widest, l.glued)
}

func (l *latexLine) allowBreak() {
	l.WriteString(`\allowbreak `)
	l.glued = 0
	l.wrap()
}

func (l *latexLine) space() {
	l.WriteByte(' ')
	l.glued, l.total = 0, l.total+0.34
	l.wrap()
}

// wrap keeps the source's lines short. It is called after a space.
func (l *latexLine) wrap() {
	if l.Len()-l.lineStart > 70 {
		l.WriteByte('\n')
		l.lineStart = l.Len()
	}
}

// latexProse writes text whose parts each fit in room, and returns the width
// of the widest.
func latexProse(t derive.Text, room float64) (latex string, widest float64) {
	l := setProse(t, room)
	return strings.TrimSpace(strings.ReplaceAll(l.String(), " \n", "\n")), l.widest
}

// proseWidth estimates the width of text on one line.
func proseWidth(t derive.Text) float64 { return setProse(t, 100).total }

func setProse(t derive.Text, room float64) *latexLine {
	l := &latexLine{room: room}
	cutter := typeset.Cutter{Spelling: expr.LaTeX, Style: typeset.Inline, Soft: min(longestWord, room), Hard: room}
	for _, span := range t {
		if run, ok := span.(derive.Run); ok {
			l.words(run)
			continue
		}
		parts := typeset.Fuse(pieces(span, expr.LaTeX, cutter.Cut), room)
		for i, part := range parts {
			if i == 0 {
				part.Markup = "$" + part.Markup
			} else if typeset.Total(parts[:min(len(parts), 20)]) > cutter.Soft {
				l.allowBreak()
			}
			if i == len(parts)-1 {
				part.Markup += "$"
			}
			l.put(part.Markup, part.Width)
		}
	}
	return l
}

func (l *latexLine) words(run derive.Run) {
	if run.Style != derive.Upright {
		l.WriteString(map[derive.Style]string{derive.Italic: `\emph`, derive.Bold: `\textbf`, derive.Code: `\texttt`}[run.Style] + "{")
		defer l.WriteString("}")
	}
	for i, word := range strings.Split(norm.NFC.String(printable(run.Words)), " ") {
		if i > 0 {
			l.space()
		}
		previous := ' '
		for j, r := range word {
			if j > 0 && (l.glued > longestWord || previous == '-' && (run.Style == derive.Code || len(word) > 2*longestWord) && r != '-' && j > 2) {
				l.allowBreak()
			}
			if r == previous && r == '-' {
				l.WriteString("{}") // no dash
			}
			l.put(latexRune(r, run.Style))
			previous = r
		}
	}
}

// latexRune writes a character with the fonts that every TeX has as outlines,
// and estimates its width. One that they lack is shown by its code point.
func latexRune(r rune, style derive.Style) (markup string, width float64) {
	switch {
	case r > unicode.MaxASCII:
		return latexSymbol(r)
	case style == derive.Code:
		width = 0.53
	case strings.ContainsRune("iljf.,:;!'()[]|", r):
		width = 0.33
	case strings.ContainsRune("trs-I", r):
		width = 0.42
	case strings.ContainsRune("MW", r):
		width = 1.03
	case unicode.IsUpper(r) || strings.ContainsRune("mw+=<>@#%&_", r):
		width = 0.84
	case strings.ContainsRune("acegoz0123456789", r):
		width = 0.5
	default:
		width = 0.56
	}
	if style == derive.Bold || style == derive.Italic {
		width *= 1.17
	}
	switch {
	case (r == '<' || r == '>') && style != derive.Code:
		return "$" + string(r) + "$", width
	case strings.ContainsRune(`\{}_^~"$<>|`+"`", r):
		return fmt.Sprintf(`{\normalfont\ttfamily\symbol{%d}}`, r), 0.53
	case strings.ContainsRune("#%&", r):
		return `\` + string(r), width
	}
	return string(r), width
}

var latexSymbols = map[rune]string{
	'−': "$-$", '·': `$\cdot$`, '⋅': `$\cdot$`, '×': `$\times$`, '÷': `$\div$`, '±': `$\pm$`, '≤': `$\le$`, '≥': `$\ge$`, '≠': `$\ne$`,
	'≈': `$\approx$`, '∞': `$\infty$`, '√': `$\surd$`, '∛': `$^3\!\surd$`, '∜': `$^4\!\surd$`, '∈': `$\in$`, '∉': `$\notin$`,
	'→': `$\to$`, '⇒': `$\Rightarrow$`, '⇔': `$\Leftrightarrow$`, '∑': `$\Sigma$`, '⋯': `$\cdots$`, '…': `$\ldots$`, '′': `$'$`, '″': `$''$`,
	'✓': `$\checkmark$`, '•': `$\bullet$`, '°': `$^\circ$`, '§': `$\mathsection$`, 'ℚ': `$\mathbb{Q}$`, 'ℝ': `$\mathbb{R}$`, 'ℤ': `$\mathbb{Z}$`,
	'–': "--{}", '—': "---{}", '‘': "{`}", '’': "'", '“': "{``}", '”': "''",
	'ß': `{\ss}`, 'æ': `{\ae}`, 'Æ': `{\AE}`, 'œ': `{\oe}`, 'Œ': `{\OE}`, 'ø': `{\o}`, 'Ø': `{\O}`, 'ł': `{\l}`, 'Ł': `{\L}`, 'ı': `{\i}`,
}

var latexAccents = map[rune]string{
	0x300: "`", 0x301: "'", 0x302: "^", 0x303: "~", 0x304: "=", 0x306: "u", 0x307: ".", 0x308: `"`, 0x30a: "r", 0x30b: "H", 0x30c: "v", 0x323: "d", 0x327: "c",
}

func latexSymbol(r rune) (markup string, width float64) {
	if s, ok := latexSymbols[r]; ok {
		return s, 1.2
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && parts[0] < unicode.MaxASCII && latexAccents[parts[1]] != "" {
		return `\` + latexAccents[parts[1]] + "{" + string(parts[0]) + "}", 1
	}
	// Greek letters and raised or lowered characters are what a formula makes of them.
	if e, err := expr.Parse(string(r)); err == nil && e.Kind() == expr.KindVariable {
		return "$" + e.Format(expr.LaTeX) + "$", 0.9
	}
	if small := strings.ReplaceAll(norm.NFKD.String(string(r)), "−", "-"); len(small) == 1 && (unicode.Is(unicode.Lm, r) || strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉₊₋", r)) {
		if '₀' <= r && r <= 'ₜ' || r == 'ᵢ' || r == 'ⱼ' {
			return "${}_{" + small + "}$", 0.7
		}
		return "${}^{" + small + "}$", 0.7
	}
	return fmt.Sprintf(`\texttt{[U+%04X]}`, r), 5.3
}
