package main

// A first guess that is refused gets the command that was probably meant, made
// from the user's own input.

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/tusi/tusi/cmd/tusi/internal/guess"
	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document"
)

// A remedy is an error with the arguments of a command to try in its place.
type remedy struct {
	error
	args []string
}

func (r remedy) Unwrap() error { return r.error }

// command writes the remedy as a shell reads it.
func (r remedy) command() string {
	words := []string{"tusi"}
	for _, arg := range r.args {
		switch arg = strings.Join(strings.FieldsFunc(arg, unicode.IsControl), " "); {
		case regexp.MustCompile(`^[\w./-]+$`).MatchString(arg):
		case !strings.ContainsAny(arg, "\"$`\\!"):
			arg = `"` + arg + `"`
		default:
			arg = "'" + strings.ReplaceAll(arg, "'", `'\''`) + "'"
		}
		words = append(words, arg)
	}
	return strings.Join(words, " ")
}

// withoutCommand returns the error for arguments that start with a formula or
// a file in place of a command, and nil for any others.
func withoutCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	isFlag, _ := asFlag(root, args[0])
	if cmd, _, _ := root.Find(args[:1]); isFlag || cmd != root {
		return nil
	}
	words := slices.IndexFunc(args[1:], func(arg string) bool { isFlag, _ := asFlag(root, arg); return isFlag }) + 1
	if words == 0 {
		words = len(args)
	}
	text := strings.Join(args[:words], " ") // the shell splits a formula that lacks its quotes
	if exists(args[0]) {
		return remedy{errors.New("a command is missing"), slices.Concat([]string{commandForFile(args[0])}, args)}
	} else if call := guess.Call(text, ""); call != nil {
		return remedy{errors.New("a command is missing"), slices.Concat(call, args[words:])}
	} else if command := guess.Command(text); command != "" && !isWord(args[0]) {
		return remedy{errors.New("a command is missing"), slices.Concat([]string{command, text}, args[words:])}
	}
	return nil
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// commandForFile returns derive for a file with a tusi fence, and check for any other.
func commandForFile(path string) string {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() <= script.MaxSize {
		if text, _ := os.ReadFile(path); bytes.Contains(text, []byte("```tusi")) {
			return "derive"
		}
	}
	return "check"
}

// isWord reports whether text is more likely a misspelt command than a product.
func isWord(text string) bool { return regexp.MustCompile(`^[a-zA-Z_-]{3,}$`).MatchString(text) }

// withRemedy adds a remedy to the error of a command whose one operand belongs elsewhere.
func withRemedy(cmd *cobra.Command, args []string, err error) error {
	if _, unread := errors.AsType[*expr.Error](err); !unread || len(args) != 1 || !takesFormula(cmd) {
		return err
	}
	if info, missing := os.Stat(args[0]); missing == nil {
		err = fmt.Errorf("%s takes a formula, and %s is a file", cmd.Name(), document.Quote(args[0]))
		if cmd.Name() == "solve" && !info.IsDir() {
			return remedy{err, []string{"solve", "--batch", args[0]}}
		}
		return remedy{err, []string{commandForFile(args[0]), args[0]}}
	}
	call := guess.Call(args[0], cmd.Name())
	if call == nil {
		return err
	}
	if call[0] == cmd.Name() {
		call = append(call, flagsOf(cmd)...)
	}
	return remedy{err, call}
}

// flagsOf returns the flags that were given to cmd.
func flagsOf(cmd *cobra.Command) (args []string) {
	cmd.Flags().Visit(func(f *pflag.Flag) {
		values := []string{f.Value.String()}
		if list, ok := f.Value.(pflag.SliceValue); ok {
			values = list.GetSlice()
		}
		for _, value := range values {
			if args = append(args, "--"+f.Name); value != f.NoOptDefVal {
				args = append(args, value)
			}
		}
	})
	return args
}
