// Package document checks the algebra in LaTeX, Markdown, Jupyter notebooks and
// plain text, as a spelling checker checks words: on the file as it is.
//
// It finds each relation and gives it a [Status]. Most equations in a text are
// definitions or things to solve, so one that fails is flagged only if the
// text presents it as an identity, or as a step from the lines before it. A
// relation is [Verified] only by the kernel, and [Wrong] or [Suspect] only with an
// exact counterexample.
package document

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"path/filepath"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/judge"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notebook"
)

// A Warning says that part of a document could not be followed, such as an
// \input that is missing or a formula that is never closed. The rest is checked.
type Warning struct {
	File         string
	Line, Column int
	Message      string
	Cell         int // as in a [Finding]
}

func (w *Warning) Error() string {
	return place(w.File, w.Cell, w.Line, w.Column) + ": warning: " + w.Message
}

// Check yields a finding for each relation in a document, in order. The
// sequence goes on after an error that is a [*Warning], and ends after any other.
//
// The extension of name says what the text is: .tex, .md, .ipynb or .txt. With
// any other, the text itself decides. It may be in any encoding that
// [NewTextReader] takes. Check opens no file, so \input gives a warning; see
// [CheckFiles].
func Check(ctx context.Context, name string, r io.Reader) iter.Seq2[Finding, error] {
	return func(yield func(Finding, error) bool) {
		text, err := readText(name, r, maxSize)
		if err != nil {
			yield(Finding{}, fmt.Errorf("%s: %w", Quote(name), err))
			return
		}
		check(ctx, name, text, noFiles, yield)
	}
}

func noFiles(_, _ string) (name, text string, err error) {
	return "", "", errors.New("the document is not read from a folder")
}

// check reports whether yield wants more.
func check(ctx context.Context, name, text string, load markup.Loader, yield func(Finding, error) bool) bool {
	j, wanted := judge.New(ctx), true
	err := markup.Scan(ctx, syntaxOf(name, text), name, text, load, func(it markup.Item) bool {
		for _, f := range j.Add(it) {
			if wanted && ctx.Err() == nil {
				wanted = yield(published(f))
			}
		}
		return wanted && ctx.Err() == nil
	})
	if ctx.Err() != nil {
		err = ctx.Err()
	} else if errors.Is(err, notebook.ErrUnreadable) {
		err = fmt.Errorf("%s: %w", Quote(name), err)
	}
	if wanted && err != nil {
		wanted = yield(Finding{}, err)
	}
	return wanted && ctx.Err() == nil
}

var syntaxes = map[string]markup.Syntax{
	".tex": markup.LaTeX, ".ltx": markup.LaTeX, ".latex": markup.LaTeX, ".txt": markup.Plain,
	".md": markup.Markdown, ".markdown": markup.Markdown, ".rmd": markup.Markdown, ".qmd": markup.Markdown,
	".ipynb": markup.Notebook,
}

var (
	looksLikeLaTeX   = lazy.Compile(`\\(?:documentclass|begin\{document|(?:sub)*section|item|input)\b|(?m)^\s*%.*(?:\$|\\\[)`)
	looksLikeMath    = lazy.Compile(`\$|\\[(\[]|\\begin`)
	startsAsNotebook = lazy.Compile(`^\s*\{\s*"(?:cells|metadata|nbformat|nbformat_minor)"\s*:`)
)

func syntaxOf(name, text string) markup.Syntax {
	syntax, known := syntaxes[strings.ToLower(filepath.Ext(name))]
	switch head := text[:min(len(text), 1<<16)]; {
	case known:
		return syntax
	case isNotebook(head):
		return markup.Notebook
	case looksLikeLaTeX().MatchString(head) && !strings.Contains(head, "```"):
		return markup.LaTeX
	case looksLikeMath().MatchString(head):
		return markup.Markdown
	}
	return markup.Plain
}

// isNotebook reports whether the head of a text is plainly that of a Jupyter notebook.
func isNotebook(head string) bool {
	return (strings.Contains(head, `"cell_type"`) || strings.Contains(head, `"nbformat"`)) && startsAsNotebook().MatchString(head)
}
