package markup

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// scanned returns the items of a text in which ´ stands for a backtick.
func scanned(t testing.TB, syntax Syntax, text string) (items []Item) {
	noFiles := func(_, _ string) (string, string, error) { return "", "", nil }
	require.NoError(t, Scan(t.Context(), syntax, "", strings.ReplaceAll(text, "´", "`"), noFiles, func(it Item) bool {
		items = append(items, it)
		return true
	}))
	return items
}

// outline writes items on one line, with formulas between dollars and without their spaces.
func outline(items []Item) string {
	var parts []string
	for _, it := range items[:len(items)-1] {
		formula := strings.ReplaceAll(spell(it.Tokens), " ", "")
		parts = append(parts, map[Kind]string{
			Inline: "$" + formula + "$", Display: "$$" + formula + "$$", Heading: "#", Entry: "(", Block: "[", Close: ")",
			Directive: fmt.Sprintf("<%s %t>", it.Text, it.Trailing), Warning: "warning",
		}[it.Kind])
	}
	return strings.Join(parts, " ")
}

var markdownOutlines = []struct{ name, text, want string }{
	{"delimiters", `$a$ \(b\) $´c´$ $$d$$ \[e\] \begin{equation}f\end{equation}`, `$a$ $b$ $c$ $$d$$ $$e$$ $$\begin{equation}f\end{equation}$$`},
	{"quote in item", "- > $$\n  > a\n  > =b\n  > $$", "( $$a=b$$ )"},
	{"item in quotes", "> > 1. $a\n> >    =b$\n> > 2. $c$", "( $a=b$ ) ( $c$ )"},
	{"greater in a quote", "> $$\n> a\n> > b\n>\n> $$", "$$a>b$$"},
	{"lazy quote", "> $$a\n=b$$", "$$a=b$$"},
	{"nested items", "- a\n  - $b$\n\n  $c$\n- d\n\n$e$", "( ( $b$ ) $c$ ) ( ) $e$"},
	{"tabs", "-\t$a$\n\n\t>\t$$b\n\t>\t=c$$", "( $a$ $$b=c$$ )"},
	{"item after a display", "1. a\n\n$$b$$\n2. c", "( ) $$b$$ ( )"},
	{"number in a sentence", "It is\n42. So", ""},
	{"marks in a display", "So $$\na\n- b\n+ c\n* d\n=\n1. e\n> f\n---\n$$", "$$a-b+c*d=1.e>f---$$"},
	{"marks in an item's display", "- \\[\n  a\n  - b\n  \\]\n- c", "( $$a-b$$ ) ( )"},
	{"display outside its item", "1. So\n$$\na\n- b\n$$\n2. c", "( $$a-b$$ ) ( )"},
	{"blank lines in a display", "$$\n\na\n\n= b\n\n$$ and $c$", "$$a=b$$ $c$"},
	{"blank line in an environment", "\\begin{align}\na\n\n- b\n\\end{align}", `$$\begin{align}a-b\end{align}$$`},
	{"indented display", "So\n\n    $$a$$", "$$a$$"},
	{"stray $$ before prose", "Cheap: $$\n\nWe have\n\n$$\na\n$$", "$$a$$"},
	{"stray $$ before a display", "Cheap: $$\n\n$$\na\n$$\n\nDear: $$ too\n\n$$b$$", "$$a$$ $$b$$"},
	{"stray marks in items", "- a $$\n- b $$\n- c$\n- d$", "( ) ( ) ( ) ( )"},
	{"stray $ before a quote", "a$\n> $b$", "$b$"},
	{"money", `$5 and $6, \$7, from $8 to 9$`, ""},
	{"table", "a | b\n--|--\n$|x|$ | $\\|y\\|$\n5$ | 6$", "$|x|$ $|y|$"},
	{"headings", "# $a$ #\n$b$\n===\n\n***\n$$c$$\n---", "# $a$ # $b$ # $$c$$ #"},
	{"HTML", "<details>\n<summary>$a$</summary>\n    $$b &lt; c$$\n</details>\n<div>$d$</div>", "$a$ $$b<c$$ $d$"},
	{"footnote", "a[^1]\n\n[^1]: $b$\n\n    $c$", "$b$ $c$"},

	{"code", "´$a$´ ´´ ´ $b$´´ <code>$c$</code>\n\n    $d$\n\n~~~\n$e$\n´´´\n~~~\n$f$", "$f$"},
	{"code in an item", "1. a\n\n       $b$\n   ´´´\n   $c$\n\n$d$", "( ) $d$"},
	{"fence set in", "a\n     ´´´\n     $b$\n\n     $c$\n     ´´´\n$d$", "$d$"},
	{"$$ in code", "´$$´\n- $a$ ´$$´", "( $a$ )"},
	{"comment", "a <!-- $b$\n\n- $c$ --> $d$", "$d$"},
	{"front matter", "---\ntitle: $a$\n---\n$b$", "$b$"},
	{"struck out", "~~$a$~~ <del>$b$</del> $c$", "$c$"},
	{"links", "[$a$](x/$b$ \"$c$\") <http://x/$d$>\n\n[e]: /$f$", "$a$"},
	{"figure", "[asy]\nlabel(\"$a$\");\n\n- $b$\n[/asy] $c$", "$c$"},
	{"directive", "<!-- tusi: off -->\n$a$ <!-- tusi: ignore -->\n% tusi: on\n\n> <!-- tusi: reset -->\n> b % tusi: identity",
		"<off false> $a$ <ignore true> <on false> <reset false> <identity true>"},
	{"directive in a display", "$$\na % tusi: ignore\n$$", "<ignore true> $$a$$"},

	{"admonitions", "!!! note \"$a$\"\n\n    $b$\n\n    ???+ tip\n        $c$\n\n            $d$\n\n$e$", "[ $a$ $b$ [ $c$ ) ) $e$"},
	{"tabs of MkDocs", "=== \"A\"\n\n    $a$\n=== \"B\"\n    ´´´\n    $b$\n    ´´´", "[ $a$ ) [ )"},
	{"directive", "´´´´{note} $a$\n:class: $b$\n\n{math}´c´ {eq}´$d$´\n´´´{code-cell}\n$e$\n´´´\n´´´´\n$f$", "[ $a$ $c$ ) $f$"},
	{"options in YAML", ":::{tip}\n---\nname: $a$\n---\n- $b$\n:::\n$c$", "[ ( $b$ ) ) $c$"},
	{"math directive", "´´´{math}\n:label: x\n\na\n=b\n\nc\n´´´\n:::{math} d\n:::", "$$a=b$$ $$c$$ $$d$$"},
	{"math fence in a quote", "> ´´´math\n> a\n> - b\n> ´´´", "$$a-b$$"},
	{"divs", "::: {.a}\n::: b\n$a$\n:::\n´´´{r}\n:::\n$b$\n´´´\n$c$\n:::\n$d$", "[ [ $a$ ) $c$ ) $d$"},
	{"open div", "::: a\n- $b$", "[ ( $b$ ) )"},
	{"raw blocks", "´´´{=latex}\n% $a$\n\\[b\\]\n´´´\n´´´{=html}\n$c$\n´´´\n´´´latex\n$d$\n´´´", "$$b$$"},

	{"doubled", `$2 \\times 3$ \\(\\frac12\\) \\[\\{a\\}\\]`, `$2\times3$ $\frac12$ $$\{a\}$$`},
	{"doubled rows", `\\begin{align}a\\\\b\\\\\\pi\\end{align}`, `$$\begin{align}a\\b\\\pi\end{align}$$`},
	{"row end before letters", `$$a &= b \\c &= d \\xy$$ $$\alpha \\pi$$`, `$$a&=b\\c&=d\\xy$$ $$\alpha\\pi$$`},
}

func TestMarkdownItems(t *testing.T) {
	for _, c := range markdownOutlines {
		assert.Equal(t, c.want, outline(scanned(t, Markdown, c.text)), c.name)
	}
}

func TestMarkdownPositions(t *testing.T) {
	for text, want := range map[string]string{
		"é $a = b$":                          "1:3 1:6",
		"---\na: b\n---\n$a=b$":              "4:1 4:3",
		"- > $$\n  > a\n  >\t= b\n  > $$":    "1:5 3:5",
		"!!! note\n\t$a=b$":                  "2:2 2:4",
		"> ´´´{math}\n> :label: x\n> a=b":    "1:3 3:4",
		"´´´{=tex}\n\n $a=b$\n´´´":           "3:2 3:4",
		`\\(a \\times b = c\\)`:              "1:1 1:16",
		"| é | $\\|a\\| = b$ |\n|---|:-:|\n": "1:7 1:14",
	} {
		var got []string
		for _, it := range scanned(t, Markdown, text) {
			for _, token := range it.Tokens {
				if token.Text == "=" {
					got = append(got, fmt.Sprintf("%d:%d %d:%d", it.Line, it.Column, token.Line, token.Column))
				}
			}
		}
		assert.Equal(t, []string{want}, got, text)
	}
}

// At this size, a time that grows with the square of the input would be minutes.
func TestMarkdownTimeIsLinear(t *testing.T) {
	for _, unit := range []string{
		"$1 ", `\(`, "\\[\n", "$$a\n\nso it ", `\$`, "> ", "- ", "::: a\n", "[^1]: ", "´a´´", "<!--", "<a ", "<pre>", "[a](b:", "*a_", "a\n", `\begin{align}`,
	} {
		start := time.Now()
		scanned(t, Markdown, strings.Repeat(unit, 1<<17/len(unit))+"\n\n#\n\n# a\n"+`\) \] \end{align}`)
		assert.Less(t, time.Since(start), 3*time.Second, unit)
	}
}

// FuzzMarkdown checks that each Entry and each Block is closed, and nothing else.
func FuzzMarkdown(f *testing.F) {
	for _, c := range markdownOutlines {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, "tex") || strings.Contains(text, `\def`) { // LaTeX has its own structure and limits
			t.Skip()
		}
		depth := 0
		for _, it := range scanned(t, Markdown, text) {
			depth += map[Kind]int{Entry: 1, Block: 1, Close: -1}[it.Kind]
			require.GreaterOrEqual(t, depth, 0)
		}
		require.Zero(t, depth)
	})
}
