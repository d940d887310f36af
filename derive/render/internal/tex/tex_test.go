package tex

import (
	"encoding/xml"
	"io"
	"maps"
	"math/rand"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/poly/expr"
)

func spelled(source string, s expr.Spelling) (text string) {
	for _, piece := range Read(source, nil).Pieces(s) {
		text += piece.Markup
	}
	return text
}

func TestSpellings(t *testing.T) {
	for _, c := range []struct{ source, latex, text string }{
		{`\sin^2\theta = -1`, `\sin^{2}\theta = -1`, "sin² θ = −1"},
		{`\frac12 x + \frac{a+b}{c}`, `\frac{1}{2}x + \frac{a + b}{c}`, "(1/2)x + (a + b)/c"},
		{`x \in \R`, `x \in \mathbb{R}`, "x ∈ ℝ"},
		{`\sqrt[3]{x} \le \binom nk`, `\sqrt[{3}]{x} \le \binom{n}{k}`, "³√x ≤ binom(n, k)"},
		{`log(x^12) <= 1,000`, `\log (x^{12}) \le 1{,}000`, "log(x¹²) ≤ 1,000"},
		{`\alpha^12`, `\alpha^{1}2`, "α¹2"},
		{`\left( x`, `\left( x\right.`, "(x"},
		{`a &= b \\ &= c`, `\begin{aligned}a &  = b \\  &  = c\end{aligned}`, "a = b; = c"},
		{`\input{a}`, `\backslash \text{input}\lbrace a\rbrace `, `\input{a}`},
	} {
		assert.Equal(t, c.latex, spelled(c.source, expr.LaTeX), c.source)
		assert.Equal(t, c.text, spelled(c.source, expr.Unicode), c.source)
	}
	assert.Equal(t, []string{`\input`, `\begin{tikzpicture}`}, Read(`\input x \alpha \begin{tikzpicture}`, nil).Unknown)
}

// soup returns every known token, and then random runs of tokens, among them all
// that could open, close or run something.
func soup() []string {
	known := slices.Sorted(maps.Keys(symbols()))
	rough := strings.Fields(`{ { } } ^ ^ _ _ & \\ [ ] ( ' $ % # ~ " < x 12 \ \left \right \middle \frac \sqrt \binom \over \choose \not \text \text{ \textbf
		\begin{cases} \begin{aligned} \begin{array}{c|@{x}} \begin{pmatrix} \end{cases} \end{document} \boxed \overset \operatorname \pmod \tag \label
		\mathbb \mathrm \mathcal \boldsymbol \sum \lim \hline \input \input{secret} \write18 \def \csname \catcode \openout ^^5c \par </math><script>`)
	for _, name := range slices.Sorted(maps.Keys(accents)) {
		rough = append(rough, `\`+name)
	}
	sources := append(slices.Clone(known), strings.Repeat(`\frac{`, 100), strings.Repeat(`a \over `, 3), strings.Repeat("x^", 100), "\\", "\xff\x1b")
	random := rand.New(rand.NewSource(1))
	for range 3000 {
		var source strings.Builder
		for range 1 + random.Intn(12) {
			from := [][]string{known, rough, rough}[random.Intn(3)]
			source.WriteString(from[random.Intn(len(from))] + " "[:random.Intn(2)])
		}
		sources = append(sources, source.String())
	}
	return sources
}

func TestAnySourceIsHarmless(t *testing.T) {
	for _, source := range soup() {
		require.NotRegexp(t, `(^|[^\\])(\\\\)*\\(input|write|def|csname|catcode|openout|par\b|end\{document)|\^\^|<[a-z/]|\]\(`, spelled(source, expr.LaTeX), source)
		mathML := spelled(source, expr.MathML)
		require.NotContains(t, mathML, "<script", source)
		decoder := xml.NewDecoder(strings.NewReader("<math>" + mathML + "</math>"))
		for err := error(nil); err != io.EOF; _, err = decoder.Token() {
			require.NoError(t, err, source)
		}
	}
}

func TestAnySourceTypesets(t *testing.T) {
	latex := exec.CommandContext(t.Context(), derivetest.Need(t, "pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "soup.tex")
	document := "\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}\n"
	ascii := func(words string) string { return strings.Map(func(r rune) rune { return min(r, 'z') }, words) }
	for _, source := range soup() {
		math := ""
		for _, piece := range Read(source, ascii).Pieces(expr.LaTeX) {
			math += piece.Markup
		}
		document += "${}" + math + "$\\par\n\\begin{align*}&" + math + "\\end{align*}\n"
	}
	latex.Dir = t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(latex.Dir, "soup.tex"), []byte(document+`\end{document}`), 0o600))
	log, err := latex.CombinedOutput()
	require.NoError(t, err, "%s", log[max(0, len(log)-1500):])
}
