package markdown

import "strings"

const (
	space  = " \t\n\v\f\r"
	digits = "0123456789"
)

func startsWithAny(text, chars string) bool { return text != "" && strings.Contains(chars, text[:1]) }
func endsInAny(text, chars string) bool {
	return text != "" && strings.Contains(chars, text[len(text)-1:])
}

// cutMargin returns a line without the marks of up to n block quotes, and how many it had.
func cutMargin(line string, n int) (rest string, quotes int) {
	for ; quotes < n; quotes++ {
		after, ok := strings.CutPrefix(strings.TrimLeft(line, " \t"), ">")
		if !ok {
			break
		}
		line = after
	}
	return line, quotes
}

// blankMargins turns the marks of n block quotes into spaces, on each line but the first.
func blankMargins(text string, n int) string {
	if n == 0 || !strings.Contains(text, "\n") {
		return text
	}
	var b strings.Builder
	for line := range strings.Lines(text) {
		if b.Len() > 0 {
			rest, _ := cutMargin(line, n)
			b.WriteString(strings.Repeat(" ", len(line)-len(rest)))
			line = rest
		}
		b.WriteString(line)
	}
	return b.String()
}
