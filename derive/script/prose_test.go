package script_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/script"
)

// markedUp has every kind of Markdown, and text that would do harm if it were not kept as text.
const markedUp = "---\ntitle: 100% *a* & $x^2$\nauthor: [A, B]\n---\n" + `<!-- hidden --> after
Text: \input{secret} 50% #1 a_b <script>alert(1)</script> [link](https://example.org/a_b?x=%20&y) [bad](javascript:alert(1)) <a@example.org>\
***both*** ` + "`\\input{code}`" + ` "quoted" ![picture](a.png)

Formulas: $\input{secret}$ $\write18{ls}$ $^^5cinput{secret}$ $\text{</math><script>}$ $\frac{1}{$ $\end{document}$

$$
\begin{aligned} a &= b
- c \\ &\le \sum_{k=1}^n k
\end{aligned}
$$

1. An item
   ~~~
   x/x = 1 # \input{secret} <script> $\input{secret}$
   show \input{secret} = 1
   plot x from 0 to 1 # \input{secret} <script>
   ~~~
   - > - deep
     >   ~~~
     >   solve x^2 = 2
     >   ~~~

| $|x|$ | b |
|---|---|
| \input{secret} | <script> |

    \end{verbatim}\input{secret}<script>

***
#### Low
`

func TestProse(t *testing.T) {
	for text, want := range map[string]string{
		`\$5, or $6 and $7, &amp; \*a\*`:                       "$5, or $6 and $7, & *a*",
		"$f(x) = 2g(1, y)$, $ a + b $":                         "f(x) = 2g(1, y), a + b",
		"$1,000$ $007$ $0.(3)$ $3 × 4$ $[x]$":                  "1,000 007 0.(3) 3 × 4 [x]",
		`$[0, infinity)$ \(x^2\) \[1\]`:                        "[0, ∞) x² [1]",
		`$\{1\}$ $x \approx 1$ $pi ≈ 3$`:                       "{1} x ≈ 1 π ≈ 3",
		"$a *\nb$ and $c * d$":                                 "ab and cd",
		"so $$\nx = 1\n$$ then":                                "so x = 1 then",
		"```math\nx^2\n```":                                    "x²",
		`$$1 = 2 \checkmark$$`:                                 "[unchecked]",
		"$!1/x * x = 1$ and $!sqrt(2) ≈ 1.41$":                 "(defined where x ≠ 0) and √2 ≈ 1.41",
		"$$!1 + 1 = 2$$":                                       "1 + 1 = 2 ✓",
		fence("let a = -1/2") + `$\sin @a^2$ $\text{a@b}$`:     "sin (−1/2)² a@b",
		"a <!-- b --> c\n\n<!-- d\ne --> f":                    "a c f",
		"| $|x|$ | b |\n|-|-|\n| 1 | 2 |":                      "|x| b",
		fence("let n = 3, a = 1/2") + `$2@n \le @a^2 x^@n$`:    "2(3) ≤ (1/2)²x³",
		"$L = {1; 3}$ $h -> 0$ $x_max$":                        "L = {1; 3} h → 0 x_(max)",
		"|a|b|c|\n|-|-|-|\n|$x$|12|$y$|":                       "x 12 y",
		"--- \ntitle: Degree $@n$\n---\n" + fence("let n = 3"): "Degree 3",
		"7. a\n8. b":                           "7. a 8. b",
		"---\ntitle: T\ndate: today\n---\n# A": "T ═ today A ─",
		"---\nNo matter\n\n---":                "No matter",
		"<details>\n" + fence("1 = 1"):         "<details> 1 = 1 ✓",
	} {
		assert.Contains(t, shown(t, text, render.Text), want)
	}
	assert.Regexp(t, `^1:9: false`, faultsOf(t, "So $!1+1=3$, $1+1=4$.").Error())
	assert.Regexp(t, `never closed`, faultsOf(t, "<!-- a\n"+fence("1 = 2")).Error())
}

func TestHeadings(t *testing.T) {
	for text, want := range map[string]string{
		"# T\n## A\n### B": `<h1>T</h1>\s*<h2>A</h2>\s*<h3>B</h3>`,
		"# A\n# B":         `"tusi">\s*<h2>A</h2>\s*<h2>B</h2>`,
		"a\n\n### A":       `"tusi">\s*<p>a</p>\s*<h2>A</h2>`,
	} {
		assert.Regexp(t, want, shown(t, text, render.HTML))
	}
}

func TestProseStaysText(t *testing.T) {
	for format, forbidden := range map[render.Format]string{
		render.LaTeX: `\\input|\\write|\^\^|\\end\{(document|verbatim)|hidden`, render.HTML: `<script|href="javascript|<img|hidden<`,
		render.Markdown: `(?m)^[^\x60\n]*(<script>.|\]\(javascript)`,
	} {
		assert.NotRegexp(t, forbidden, shown(t, markedUp, format), format)
	}
	assert.Contains(t, shown(t, markedUp, render.HTML), `<a href="https://example.org/a_b?x=%20&amp;y">link</a>`)
}

func TestWarnings(t *testing.T) {
	var warnings strings.Builder
	_, err := run(t, "![a](b)\n```tsui\n1 = 2\n```\n\na|b\n-|-\n1|2|3\n\n\t~~~\n\t1 = 2\n\t~~~", script.Options{Name: "f.md", Warnings: &warnings})
	require.NoError(t, err)
	assert.Regexp(t, `^f.md:1:1: a picture.*\nf.md:2:4: .*not checked.*\nf.md:8:4: .*more cells.*\nf.md:10:2: .*indented too far.*\n.*nothing in it was checked\n$`, warnings.String())
}

func TestEverythingTypesets(t *testing.T) {
	engine := derivetest.Need(t, "pdflatex")
	files := examples(t)
	files["marked up"], files["empty"] = markedUp, ""
	for name, text := range files {
		d, err := run(t, text, script.Options{})
		require.NoError(t, err, name)
		var source strings.Builder
		require.NoError(t, render.Write(&source, d, render.Options{Format: render.LaTeX}))
		latex := exec.CommandContext(t.Context(), engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "a.tex")
		latex.Dir = t.TempDir()
		require.NoError(t, os.WriteFile(filepath.Join(latex.Dir, "a.tex"), []byte(source.String()), 0o600))
		log, err := latex.CombinedOutput()
		require.NoError(t, err, "%s: %s", name, log[max(0, len(log)-1000):])
		assert.NotRegexp(t, `Overfull|No pages`, string(log), name)
	}
}
