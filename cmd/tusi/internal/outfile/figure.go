package outfile

// A figure's file ends in a comment with the checksum of the rest. One that
// lacks it, or was edited since, is the user's and is never replaced.

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

const signature = "<!-- Written by tusi, which replaces this file unless it is edited. "

// maxFigure is more bytes than any figure has.
const maxFigure = 16 << 20

func signed(svg []byte) []byte {
	return fmt.Appendf(bytes.Clone(svg), "%s%x -->\n", signature, sha256.Sum256(svg))
}

// isFree reports whether path holds nothing, or a figure as it was written.
func isFree(path string) bool {
	info, err := os.Lstat(path)
	if err != nil {
		return true // any fault but its absence shows when it is created
	}
	if !info.Mode().IsRegular() || info.Mode().Perm()&0o222 == 0 || info.Size() > maxFigure {
		return false
	}
	content, err := os.ReadFile(path)
	content = bytes.ReplaceAll(content, []byte("\r\n"), []byte("\n")) // as git may check it out
	svg, _, _ := bytes.Cut(content, []byte(signature))
	return err == nil && bytes.Equal(content, signed(svg))
}

// Figure writes a figure beside a document, and returns the name that it has
// there: notes-figure-1.svg for notes.md, or notes-figure-1-2.svg if that is taken.
func (s *Set) Figure(document *File, number int, svg []byte) (string, error) {
	stem := fmt.Sprintf("%s-figure-%d", strings.TrimSuffix(document.path, filepath.Ext(document.path)), number)
	path := stem + ".svg"
	for n := 2; !isFree(path); n++ {
		path = fmt.Sprintf("%s-%d.svg", stem, n)
	}
	f, err := s.Create(path)
	if err != nil {
		return "", err
	}
	if _, err := f.Write(signed(append(bytes.Clone(svg), '\n'))); err != nil {
		return "", cannotWrite(path, err)
	}
	return filepath.Base(path), nil
}
