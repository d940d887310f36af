package document

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// maxSize bounds the bytes of a document, with all that it includes.
const maxSize = 64 << 20

var errTooLarge = &expr.Error{Cause: expr.ErrLimit, Message: fmt.Sprintf("the document is past the limit of %d MB", maxSize>>20)}

func readFile(name string, room int) (string, error) {
	f, err := os.Open(name)
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err // the caller names the file
	}
	if err != nil {
		return "", err
	}
	defer f.Close()
	if info, err := f.Stat(); err == nil && info.Size() > int64(room) {
		return "", errTooLarge
	}
	return readText(name, f, room)
}

func readText(name string, r io.Reader, room int) (string, error) {
	var text strings.Builder
	limited := &io.LimitedReader{R: r, N: int64(room) + 1}
	switch _, err := io.Copy(&text, NewTextReader(limited)); {
	case err != nil:
		return "", err
	case isBinary(text.String()):
		return "", errors.New("the file is not text: " + whatIsRead)
	case limited.N == 0:
		return "", errTooLarge
	}
	if err := refuseForeign(name, text.String()); err != nil {
		return "", err
	}
	return strings.ReplaceAll(text.String(), "\x00", ""), nil
}

// isBinary reports whether text starts as a PDF does, or with more control
// characters than an export leaves behind.
func isBinary(text string) bool {
	head, controls := strings.TrimRight(text[:min(len(text), 1<<16)], "\x00"), 0
	for _, c := range []byte(head) {
		if c < '\t' || '\r' < c && c < ' ' {
			controls++
		}
	}
	return controls > 2+len(head)/50 || strings.HasPrefix(head, "%PDF-")
}
