package render

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/tusi/tusi/derive/render/internal/tex"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// latexRune writes a character with the fonts that every TeX has as outlines,
// and estimates its width. One that they lack is shown by its code point.
func latexRune(r rune, style writeup.Style) (markup string, width float64) {
	switch {
	case r > unicode.MaxASCII && cyrillicSlot(r) >= 0:
		font := cmp.Or(map[writeup.Style]string{writeup.Italic: "wncyi10", writeup.Bold: "wncyb10"}[style], "wncyr10")
		return fmt.Sprintf(`\mbox{\font\cyrillic=%s at 1em \cyrillic\symbol{%d}}`, font, cyrillicSlot(r)), cyrillicWidth(r)
	case r > unicode.MaxASCII:
		return latexSymbol(r)
	case style == writeup.Code:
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
	if style != writeup.Upright && style != writeup.Code {
		width *= 1.17
	}
	switch {
	case (r == '<' || r == '>') && style != writeup.Code:
		return "$" + string(r) + "$", width
	case strings.ContainsRune(`\{}_^~"$<>|`+"`", r):
		return fmt.Sprintf(`{\normalfont\ttfamily\symbol{%d}}`, r), 0.53
	case strings.ContainsRune("#%&", r):
		return `\` + string(r), width
	}
	return string(r), width
}

var latexSymbols = map[rune]string{
	'∛': `$^3\!\surd$`, '∜': `$^4\!\surd$`, '∑': `$\Sigma$`, '′': `$'$`, '″': `$''$`, '•': `$\bullet$`, '§': `$\mathsection$`,
	'–': "--{}", '—': "---{}", '‘': "{`}", '’': "'", '“': "{``}", '”': "''",
	'ß': `{\ss}`, 'æ': `{\ae}`, 'Æ': `{\AE}`, 'œ': `{\oe}`, 'Œ': `{\OE}`, 'ø': `{\o}`, 'Ø': `{\O}`, 'ł': `{\l}`, 'Ł': `{\L}`, 'ı': `{\i}`,
	'©': `\mbox{\ooalign{\hfil c\hfil\crcr$\bigcirc$}}`, '€': `\mbox{\rlap{\kern-0.1em\raisebox{0.3ex}{\footnotesize=}}C}`,
	'£': `{\normalfont\fontshape{ui}\selectfont\symbol{36}}`, '¿': "{?`}", '¡': "{!`}", '„': ",{},",
	'½': `$\frac12$`, '⅓': `$\frac13$`, '⅔': `$\frac23$`, '¼': `$\frac14$`, '¾': `$\frac34$`, '∎': `$\blacksquare$`, '☐': `$\square$`,
	'ї': `\"{\i}`, 'Ї': `\"{I}`, 'ў': `\u{y}`, 'Ў': `\u{Y}`,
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
	if latex, ok := tex.Symbol(r); ok {
		return "$" + latex + "$", 1.2
	}
	if small := strings.ReplaceAll(norm.NFKD.String(string(r)), "−", "-"); len(small) == 1 && (unicode.Is(unicode.Lm, r) || strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉₊₋", r)) {
		if '₀' <= r && r <= 'ₜ' || r == 'ᵢ' || r == 'ⱼ' {
			return "${}_{" + small + "}$", 0.7
		}
		return "${}^{" + small + "}$", 0.7
	}
	return fmt.Sprintf(`\texttt{[U+%04X]}`, r), 5.3
}

// unprintable returns the characters that a document shows by their code points.
func unprintable(latex string) (characters []string) {
	for _, after := range strings.Split(latex, `\texttt{[U+`)[1:] {
		var r rune
		if _, err := fmt.Sscanf(after, "%X]", &r); err == nil && len(characters) < 100 && !slices.Contains(characters, string(r)) {
			characters = append(characters, string(r))
		}
	}
	return characters
}

// cyrillicSlot returns the place of r in the Cyrillic fonts that come with
// amssymb's, or -1.
func cyrillicSlot(r rune) int {
	for first, letters := range map[int]string{
		0: "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя", 60: "«", 62: "»",
		65: "АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ", 94: "ЬЪ", 97: "абцдефгхијклмнопчрстувщшыз", 125: "№ьъ",
	} {
		if i := slices.Index([]rune(letters), r); i >= 0 {
			return first + i
		}
	}
	return -1
}

func cyrillicWidth(r rune) float64 {
	if unicode.IsUpper(r) || strings.ContainsRune("жшщюфыљњ№", r) {
		return 1
	}
	return 0.65
}
