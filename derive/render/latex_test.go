package render_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/article"
	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

// run writes a file, runs a program on it in a folder of its own, and returns its output.
func run(t *testing.T, name, content, program string, args ...string) string {
	t.Helper()
	cmd := exec.Command(derivetest.Need(t, program), append(args, name)...)
	cmd.Dir = t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(cmd.Dir, name), []byte(content), 0o600))
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, "%s", out[max(0, len(out)-2000):])
	return string(out)
}

// overflows compiles a document, and returns TeX's complaints about what does
// not fit, and about fonts that it has only as bitmaps.
func overflows(t *testing.T, document string) []string {
	t.Helper()
	log := run(t, "test.tex", document, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape")
	return regexp.MustCompile(`Overfull.*|Package .* Warning.*|Float too large.*|\w+\.\d+pk`).FindAllString(log, -1)
}

var wholeArticle = sync.OnceValues(func() (writeup.Derivation, error) { return article.Article(context.Background(), 3) })

// paper holds every write-up of the paper.
func paper(t *testing.T, degrees ...int) writeup.Derivation {
	return built(t, func(b *writeup.Builder) {
		whole, err := wholeArticle()
		b.Fail(err)
		b.Add(whole.Blocks...)
		for _, n := range degrees {
			d, err := article.Maximum(context.Background(), n)
			b.Fail(err)
			b.Include(d)
		}
	})
}

func TestNoLineOverflows(t *testing.T) {
	t.Parallel()
	derivetest.Need(t, "pdflatex")
	d := paper(t, 2, 4, 7, 12, 17, 200, 1000)
	d.Blocks = slices.Concat(d.Blocks, awkward(t).Blocks, charts(t))
	assert.Empty(t, overflows(t, write(t, d, render.Options{Format: render.LaTeX})))
}

func TestFragmentFitsAPlainArticle(t *testing.T) {
	t.Parallel()
	fragment := write(t, awkward(t), render.Options{Format: render.LaTeX, Fragment: true})
	assert.NotContains(t, fragment, `\documentclass`)
	assert.NotContains(t, fragment, `\input`)
	needs, _, _ := strings.Cut(strings.TrimPrefix(fragment, "% Needs "), "\n")
	complaints := overflows(t, `\documentclass[12pt]{article}`+needs+"\\begin{document}\n"+fragment+`\hbox to 1pt{too wide}\end{document}`)
	assert.Len(t, complaints, 1, "only the planted box overflows")
}

func TestFragmentFitsTwoColumns(t *testing.T) {
	t.Parallel()
	d := paper(t, 12)
	long := writeup.Table{Header: []writeup.Text{writeup.Words("Row")}, Rows: slices.Repeat([][]writeup.Text{{writeup.Words("Задача")}}, 150)}
	d.Blocks = append(append(d.Blocks, long), charts(t)...)
	fragment := write(t, d, render.Options{Format: render.LaTeX, Fragment: true})
	needs, _, _ := strings.Cut(strings.TrimPrefix(fragment, "% Needs "), "\n")
	assert.Empty(t, overflows(t, `\documentclass[twocolumn]{article}`+needs+"\\begin{document}\n"+fragment+`\end{document}`))
}

func TestWarnsOfLettersThatTeXLacks(t *testing.T) {
	var warnings strings.Builder
	document := write(t, writeup.Derivation{Title: writeup.Words("Задача 数")}, render.Options{Format: render.LaTeX, Warnings: &warnings})
	assert.Equal(t, 1, strings.Count(document, "[U+"))
	assert.Contains(t, warnings.String(), "lack 数,")
}
