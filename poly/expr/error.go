package expr

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The causes of an [Error], for errors.Is.
var (
	ErrSyntax      = errors.New("malformed formula")
	ErrAmbiguous   = errors.New("ambiguous notation")
	ErrUnsupported = errors.New("unsupported notation")
	ErrLimit       = errors.New("past a limit")
)

// Limits on what is read.
const (
	maxNesting   = 200       // brackets, powers and fractions inside each other
	maxNodes     = 2_000_000 // symbols, with definitions written out
	maxDigits    = 200_000   // in one numeral, and in its power of ten
	maxRootIndex = 1000
	maxOrder     = 100 // of a derivative
)

// An Error is a fault at a place in a formula.
type Error struct {
	Cause   error  // such as ErrSyntax
	Message string // what is wrong, and how to settle it
	Source  string // the formula's text, if known
	Offset  int    // in bytes
}

// Errorf returns an error placed where e was read. The caller that holds the
// text adds it with [Locate].
func (e Expr) Errorf(cause error, format string, args ...any) error {
	return &Error{Cause: cause, Message: fmt.Sprintf(format, args...), Offset: e.node().start}
}

// Locate returns err, placed in source if it is an [Error] that has no text yet.
func Locate(err error, source string) error {
	var e *Error
	if !errors.As(err, &e) || e.Source != "" {
		return err
	}
	placed := *e
	placed.Source = source
	return &placed
}

func (e *Error) Unwrap() error { return e.Cause }

func (e *Error) Error() string {
	if e.Source == "" {
		return e.Message
	}
	return fmt.Sprintf("column %d: %s", e.column()+1, e.Message)
}

func (e *Error) column() int {
	return utf8.RuneCountInString(e.Source[:max(0, min(e.Offset, len(e.Source)))])
}

// Caret returns two lines: the formula, cut to fit a screen, and a caret under
// the fault. It is empty if the text is not known.
func (e *Error) Caret() string {
	if e.Source == "" {
		return ""
	}
	const reach = 60
	line, at := []rune(e.Source), e.column()
	if len(line) > at+reach {
		line = append(line[:at+reach], '…')
	}
	if at > reach {
		line, at = append([]rune{'…'}, line[at-reach:]...), reach+1
	}
	for i, r := range line {
		if !unicode.IsPrint(r) {
			line[i] = ' '
		}
	}
	return string(line) + "\n" + strings.Repeat(" ", at) + "^"
}
