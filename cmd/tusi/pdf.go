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

// typeset replaces the LaTeX document in a file by its PDF.
func typeset(ctx context.Context, engine, path string) error {
	source, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "tusi")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := os.WriteFile(filepath.Join(dir, "tusi.tex"), source, 0o600); err != nil {
		return err
	}
	// The documents have no cross-references, so one pass is enough.
	run := exec.CommandContext(ctx, engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "tusi.tex")
	run.Dir, run.WaitDelay = dir, grace
	if log, err := run.CombinedOutput(); ctx.Err() != nil {
		return ctx.Err()
	} else if err != nil {
		if _, complaint, ok := bytes.Cut(log, []byte("\n! ")); ok {
			complaint, _, _ = bytes.Cut(complaint, []byte("\n"))
			err = errors.New(string(complaint))
		}
		return fmt.Errorf("%s failed: %w\nIt needs the packages of texlive-latex-recommended and texlive-pictures; -o FILE.tex writes the source", filepath.Base(engine), err)
	}
	pdf, err := os.ReadFile(filepath.Join(dir, "tusi.pdf"))
	if err != nil {
		return err
	}
	return os.WriteFile(path, pdf, 0o666)
}
