package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/command"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// An exitCode is the program's exit status. A command that has written its
// whole answer returns one as its error: the output is kept, and no message
// is added.
type exitCode int

const (
	exitRefuted     exitCode = 1
	exitBadInput    exitCode = 2
	exitUndecided   exitCode = 3
	exitInterrupted exitCode = 130 // what shells report for Ctrl-C
)

func (c exitCode) Error() string { return fmt.Sprintf("exit status %d", int(c)) }

// A failure is the exit status of a command that has said why it has no answer.
// The file of -o is left as it was.
type failure exitCode

func (f failure) Error() string { return exitCode(f).Error() }

// A usageError is a mistake in the command line. Its message points to the help.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// oneFormula checks that a command got exactly one argument, which the
// message calls what.
func oneFormula(what string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		switch {
		case len(args) == 0:
			return usagef("%s is missing", what)
		case len(args) > 1:
			return usagef("got %d arguments; put %s in quotes: '%s'", len(args), what, strings.Join(args, " "))
		}
		return nil
	}
}

// report explains err on standard error, and returns the exit status.
func report(cmd *cobra.Command, err error) exitCode {
	var code exitCode
	var failed failure
	switch {
	case errors.As(err, &failed):
		return exitCode(failed)
	case err == nil || errors.As(err, &code):
		return code
	case errors.Is(err, context.DeadlineExceeded):
		cmd.PrintErrln("tusi: undecided:", timeoutReason(cmd))
		return exitUndecided
	case errors.Is(err, context.Canceled):
		cmd.PrintErrln("tusi: interrupted")
		return exitInterrupted
	}
	cmd.PrintErrln("tusi:", visible(strings.TrimSpace(err.Error())))
	if fault, ok := errors.AsType[*expr.Error](err); ok && fault.Caret() != "" {
		cmd.PrintErrln("  " + strings.ReplaceAll(fault.Caret(), "\n", "\n  "))
	}
	if usage, ok := errors.AsType[command.UsageError](err); ok && usage.Try != nil {
		err = remedy{err, usage.Try}
	} else if ok {
		err = usageError{err}
	}
	if r, ok := errors.AsType[remedy](err); ok {
		cmd.PrintErrln("Try:", r.command())
	} else if _, ok := errors.AsType[usageError](err); ok || !cmd.HasParent() {
		cmd.PrintErrf("Run '%s --help' for usage.\n", cmd.CommandPath())
	}
	return exitBadInput
}

// visible spells out the control characters that a message has taken from the
// command line, so that none acts on the terminal.
func visible(message string) string {
	var b strings.Builder
	for _, r := range message {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

func verdictCode(v proofs.Verdict) error {
	switch v {
	case proofs.Proved:
		return nil
	case proofs.Refuted:
		return exitRefuted
	}
	return exitUndecided
}
