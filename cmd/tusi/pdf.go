package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

func findEngine() (string, error) {
	for _, name := range []string{"pdflatex", "lualatex", "xelatex"} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New(`a PDF needs pdflatex, lualatex or xelatex, and none is installed.
Get one from TeX Live, MacTeX or MiKTeX; on Debian or Ubuntu:
  sudo apt install texlive-latex-recommended texlive-pictures
Or write .html, which any browser shows and prints, or .tex to compile elsewhere`)
}

// typeset returns the PDF of a LaTeX document.
func typeset(ctx context.Context, engine string, source []byte) ([]byte, error) {
	dir, err := os.MkdirTemp("", "tusi")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := os.WriteFile(filepath.Join(dir, "tusi.tex"), source, 0o600); err != nil {
		return nil, err
	}
	// The documents have no cross-references, so one pass is enough.
	run := exec.CommandContext(ctx, engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "tusi.tex")
	run.Dir, run.WaitDelay = dir, grace
	if log, err := run.CombinedOutput(); ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err != nil {
		if _, complaint, ok := bytes.Cut(log, []byte("\n! ")); ok {
			complaint, _, _ = bytes.Cut(complaint, []byte("\n"))
			err = errors.New(string(complaint))
		}
		return nil, fmt.Errorf("%s failed: %w\nIt needs the packages of texlive-latex-recommended and texlive-pictures; -o FILE.tex writes the source", filepath.Base(engine), err)
	}
	return os.ReadFile(filepath.Join(dir, "tusi.pdf"))
}
