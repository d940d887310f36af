package document_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document"
)

// inFolder writes files into a new folder and makes it the working one.
func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		require.NoError(t, os.MkdirAll(filepath.Dir(name), 0o755))
		require.NoError(t, os.WriteFile(name, []byte(text), 0o644))
	}
}

// checkFiles returns a line for each finding and each error.
func checkFiles(t *testing.T, paths ...string) (lines []string) {
	for f, err := range document.CheckFiles(t.Context(), paths...) {
		line := fmt.Sprintf("%s:%d %s", f.File, f.Line, f.Status)
		if err != nil {
			line = err.Error()
		}
		lines = append(lines, filepath.ToSlash(line))
	}
	return lines
}

func TestInputIsFollowedOnce(t *testing.T) {
	inFolder(t, map[string]string{
		"main.tex":          "\\usepackage{own,amsmath}\\input{parts/one}\n\n\\input lost\n\n$f(2) = 4$",
		"own.sty":           `\newcommand{\half}{\frac12}`,
		"parts/one.tex":     "$\\half + \\half = 1$\n\n\\include{my two}\\input{main}",
		"parts/my two.tex":  "\\input{parts/one}Let $f(x) = x^2$.",
		"parts/ignored.tex": "$1 + 1 = 3$",
	})
	assert.ElementsMatch(t, []string{
		"parts/one.tex:1 verified",
		"parts/my two.tex:1 not-identity",
		"main.tex:3:1: warning: lost is not checked: there is no such file",
		"main.tex:5 verified",
	}, checkFiles(t, "main.tex"))
}

func TestEachWayToIncludeAFileIsFollowed(t *testing.T) {
	for _, command := range []string{
		`\input d/part`, "\\include\n{d/part}", "\\include\t{d/part}", "\\include%\n{d/part}", `\subfile {d/part}`,
		`\import {d/}{part}`, `\subimport {d}{part}`, `\usepackage {d/own}`, `\RequirePackage {d/own}`,
	} {
		inFolder(t, map[string]string{"main.tex": command + "\n", "d/part.tex": "$2 + 2 = 5$", "d/own.sty": `\input{d/part}`})
		assert.Equal(t, []string{"d/part.tex:1 wrong"}, checkFiles(t, "main.tex"), command)
	}
}

func TestFolderChecksPartsWithTheirMaster(t *testing.T) {
	inFolder(t, map[string]string{
		"a part.tex":         `$\two + 1 = 4$`,
		"book.tex":           `\documentclass{book}\def\two{2}\input{a part}`,
		"sub/list.TXT":       "1 + 1 = 2",
		"sub/code.go":        "1 + 1 = 3",
		".git/hidden.md":     "$1 + 1 = 3$",
		"empty/picture.png":  "",
		"node_modules/x.txt": "1 + 1 = 3",
	})
	assert.Equal(t, []string{"a part.tex:1 wrong", "sub/list.TXT:1 verified"}, checkFiles(t, ".", "book.tex"))
	assert.Equal(t, []string{"empty: the folder has no .tex, .md, .ipynb or .txt file"}, checkFiles(t, "empty"))
}

func TestManyFilesComeInOrderAndCanBeLeftEarly(t *testing.T) {
	files, want := map[string]string{}, []string{}
	for i := range 40 {
		name := fmt.Sprintf("%02d.txt", i)
		files[name], want = "1 + 1 = 2\n"+strings.Repeat("1 + 1 = 3\n", i%2), append(want, name+":1 verified")
		if i%2 == 1 {
			want = append(want, name+":2 wrong")
		}
	}
	inFolder(t, files)
	assert.Equal(t, want, checkFiles(t, "."))
	for f := range document.CheckFiles(t.Context(), ".") {
		assert.Equal(t, "00.txt", f.File)
		break
	}
}

func TestUnreadableFileDoesNotStopTheRest(t *testing.T) {
	inFolder(t, map[string]string{"paper.tex": "%PDF-1.5", "image.md": "\x89PNG\r\n\x1a\n\x01\x02\x03\x04\x05", "good.txt": "1 + 1 = 2"})
	lines := checkFiles(t, "lost.tex", "paper.tex", "image.md", "good.txt")
	require.Len(t, lines, 4)
	assert.Contains(t, lines[0], "lost.tex: ")
	assert.Contains(t, lines[1], "paper.tex: the file is not text")
	assert.Contains(t, lines[2], "image.md: the file is not text")
	assert.Equal(t, "good.txt:1 verified", lines[3])
}

func TestFilePastTheLimitIsRefused(t *testing.T) {
	inFolder(t, map[string]string{"big.tex": ""})
	require.NoError(t, os.Truncate("big.tex", 65<<20))
	var errs []error
	for _, err := range document.CheckFiles(t.Context(), "big.tex") {
		errs = append(errs, err)
	}
	require.Len(t, errs, 1)
	assert.ErrorIs(t, errs[0], expr.ErrLimit)
	assert.ErrorContains(t, errs[0], "64 MB")
}

func TestSavedFormsGiveTheSameFindings(t *testing.T) {
	texts := map[string]string{
		"a.tex": "Café: $3 × 4 = 12$\n% tusi: ignore\n\\[ 1 + 1 = 3 \\]\n\n$(x + 1)² = x² + 2x + 2$\n",
		"a.md":  "# Café\n\n```\n$1 + 1 = 3$\n```\n$$\n3 × 4 = 12\n$$\n\n$(x + 1)² = x² + 2x + 2$\n",
		"a.txt": "3 × 4 = 12\n# café\n(x + 1)² = x² + 2x + 2\n",
	}
	for name, clean := range texts {
		want, _ := check(t, name, clean)
		require.NotEmpty(t, want)
		assert.Equal(t, document.Verified, want[0].Status)
		assert.True(t, want[len(want)-1].Flagged())
		typed := strings.NewReplacer("\n", "\r\n", " = ", "\u00a0=\u00a0").Replace(clean) + "\x00"
		for _, e := range []encoding.Encoding{unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), charmap.Windows1252} {
			saved, err := e.NewEncoder().String(typed)
			require.NoError(t, err)
			got, _ := check(t, name, saved)
			assert.Equal(t, fmt.Sprint(want), fmt.Sprint(got), "%s in %v", name, e)
		}
	}
}
