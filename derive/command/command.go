// Package command is the table of what tusi does with a formula. The command
// line makes a subcommand of each entry, and a derivation file takes each as a
// line. To add one, write its file here and list it in [All].
package command

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// All returns the commands.
func All() []Command {
	return []Command{
		divideCommand(), factorCommand(), expandCommand(), simplifyCommand(), apartCommand(),
		solveCommand(), classifyCommand(), proveCommand(),
	}
}

// A Command is something that can be done with a formula.
type Command struct {
	Name    string
	Aliases []string
	Operand string // what the formula is, as in "the equation"
	Options []Option

	Second    string // the option, if any, that a second operand on the command line gives
	Several   bool   // more operands on the command line join the first, as the equations of a system do
	OfNumbers bool   // it has use for a formula without letters

	// For the command line's help. Usage follows the name.
	Usage, Short, Long, Example string

	Run func(context.Context, Request) (Answer, error)
}

// An Option is a flag on the command line, a word in a line of a file, or both.
type Option struct {
	Flag    string // without its dashes; empty for an option that only files have
	Word    string // as in "divide … at 1"; empty for one that only the command line has
	Takes   Arity
	Default string
	Help    string
	Choices []string // for the shell's completion
}

// An Arity says how many values an option takes.
type Arity uint8

const (
	One      Arity = iota
	None           // it is a switch
	Repeated       // the flag is given once for each; a file lists them with commas
	Listed         // with commas
)

// A Form is what is wanted of an answer.
type Form uint8

const (
	Text     Form = iota // for a terminal
	JSON                 // an object
	Document             // a write-up that stands alone
	Passage              // blocks for a derivation file
)

// A Request is a formula, with what is in force where it stands.
type Request struct {
	decide.Setting
	Either  []expr.Statement // the assumptions with "or" that are in force, to which solve keeps
	Formula string
	More    []string            // further operands, for a command that takes several
	Options map[string][]string // those given, by their Flag or else their Word
	Form    Form

	// Labels, unless nil, are what messages call the options, by their Flag, as a form does.
	Labels map[string]string
}

// An Answer holds what its request's form asks for: JSON, or any text and then
// any write-up.
type Answer struct {
	JSON    []byte
	Text    string
	WriteUp writeup.Derivation
	Claim   *decide.Result           // if the formula was one
	Family  *classify.Classification // if it was classified by one parameter, outside a derivation file
}

// A UsageError is a mistake in how a command was called.
type UsageError struct {
	Message string
	Try     []string // the arguments of a command line that may do, if any
}

func (e UsageError) Error() string { return e.Message }

func usagef(format string, args ...any) error {
	return UsageError{Message: fmt.Sprintf(format, args...)}
}

func (r Request) has(option string) bool { _, given := r.Options[option]; return given }

func (r Request) value(option string) string { return strings.Join(r.Options[option], ", ") }

// spell names an option as the user writes it.
func (r Request) spell(flag, word string) string {
	if label, has := r.Labels[flag]; has {
		return `"` + label + `"`
	} else if r.Form == Passage && word != "" {
		return `"` + word + `"`
	}
	return "--" + flag
}

// name reads the value of an option that takes one name. It is empty if there is none.
func (r Request) name(flag, word string) (string, error) {
	if r.value(flag) == "" {
		return "", nil
	}
	return r.nameIn(r.value(flag), flag, word)
}

// names reads the values of an option that takes any number of names.
func (r Request) names(flag, word string) (names []string, err error) {
	for _, value := range r.Options[flag] {
		if value == "" {
			continue
		}
		list := strings.Split(value, ",")
		if strings.ContainsAny(value, "{(") { // the comma is in a subscript
			list = []string{value}
		}
		for _, text := range list {
			name, err := r.nameIn(text, flag, word)
			if names = append(names, name); err != nil {
				return nil, err
			}
		}
	}
	return names, nil
}

func (r Request) nameIn(text, flag, word string) (string, error) {
	v, err := r.Reader.Among(r.Formula).Parse(text)
	if v.Kind() == expr.KindNamed {
		return "", usagef("%s has a value, so it cannot follow %s", v, r.spell(flag, word))
	} else if fault, ok := errors.AsType[*expr.Error](err); ok && errors.Is(err, expr.ErrAmbiguous) {
		return "", usagef("after %s, %s", r.spell(flag, word), fault.Message)
	} else if err != nil || v.Kind() != expr.KindVariable {
		return "", usagef("%s takes one name, such as c or delta, not %q", r.spell(flag, word), text)
	}
	return v.Name(), nil
}

// isTaken reports whether a name has a meaning where the formula stands.
func (r Request) isTaken(name string) bool {
	if r.Reader.Lookup == nil {
		return false
	}
	_, taken := r.Reader.Lookup(name)
	return taken
}

func asJSON[T any](object T) (Answer, error) {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(object)
	return Answer{JSON: b.Bytes()}, err
}

func asWriteUp(d writeup.Derivation, err error) (Answer, error) { return Answer{WriteUp: d}, err }

// A Result can be plain text, a JSON object or a short write-up.
type Result interface {
	fmt.Stringer
	Summary(context.Context) (writeup.Derivation, error)
}

// AnswerOf returns a result in a form.
func AnswerOf(ctx context.Context, form Form, r Result) (Answer, error) {
	switch form {
	case JSON:
		return asJSON(r)
	case Text:
		return Answer{Text: r.String() + "\n"}, nil
	}
	return asWriteUp(r.Summary(ctx))
}
