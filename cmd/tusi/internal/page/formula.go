package page

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/cmd/tusi/internal/guess"
	"github.com/tusi/tusi/derive/command"
	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// read typesets the formula as it is read, line by line.
func read(_ context.Context, q question) (a answer, err error) {
	formulas, _ := guess.Formulas(q.Fields["formula"])
	for _, formula := range formulas {
		text, err := command.Read(formula)
		if err != nil {
			return a, err
		}
		a.writeUp.Blocks = append(a.writeUp.Blocks, writeup.Line{Role: writeup.Prose, Math: text})
	}
	return a, nil
}

var verdicts = map[decide.Verdict]status{decide.Proved: {good, "Proved"}, decide.Refuted: {bad, "Refuted"}, decide.Undecided: {doubtful, "Undecided"}}

// formula runs a command of the table.
func formula(ctx context.Context, q question) (answer, error) {
	name := q.Fields["command"]
	if name == "solve" && isNumber(q.Fields["formula"]) {
		return answer{reply: reply{Next: linkFor([]string{"simplify", q.Fields["formula"]}, q.Fields)}}, errors.New("this is a number, with no unknown to solve for")
	}
	result, err := run(ctx, name, q.Fields)
	if err != nil {
		return answer{reply: reply{Next: remedy(name, q.Fields, err)}}, err
	}
	a := answer{reply: reply{Status: status{neutral, "Done"}}, writeUp: result.WriteUp, name: name}
	if result.Claim != nil {
		a.Status = verdicts[result.Claim.Verdict]
	}
	if result.Family != nil {
		if member, err := result.Family.At(ctx, ""); err == nil { // a family that is too large has its table all the same
			a.writeUp.Blocks = append(a.writeUp.Blocks, member.Figure...)
			a.Next = &link{"Move the line with a slider", "family", fields{"formula": q.Fields["formula"], "param": q.Fields["param"], "marks": q.Fields["marks"]}}
		}
	}
	return a, nil
}

func isNumber(text string) bool {
	e, err := expr.Parse(text)
	return err == nil && len(e.Variables()) == 0
}

func commandNamed(name string) (command.Command, bool) {
	all := command.All()
	i := slices.IndexFunc(all, func(c command.Command) bool { return c.Name == name })
	return all[max(i, 0)], i >= 0
}

// run gives a command the formula, and those of its options that are filled in.
func run(ctx context.Context, name string, f fields) (command.Answer, error) {
	c, known := commandNamed(name)
	formulas, second := guess.Formulas(f["formula"])
	switch {
	case !known:
		return command.Answer{}, fmt.Errorf("there is no command %.20q", name)
	case formulas == nil:
		return command.Answer{}, fmt.Errorf("%s is missing: type it, or pick an example", c.Operand)
	case second > 0 && !c.Several:
		return command.Answer{}, fmt.Errorf("line %d may be a second formula; give one, or join the lines with a sign", second)
	}
	request := command.Request{Formula: formulas[0], Options: map[string][]string{}, Form: command.Document, Labels: map[string]string{}}
	if second > 0 {
		request.More = formulas[1:]
	}
	for _, o := range c.Options {
		value, look := strings.TrimSpace(f[o.Flag]), looks[o.Flag]
		if request.Labels[o.Flag] = look.Label; o.Flag == "" || value == "" {
			continue
		}
		request.Options[o.Flag] = []string{value}
		if list := guess.List(value); look.isList && list != nil {
			request.Options[o.Flag] = list
		}
	}
	return c.Run(ctx, request)
}

// remedy returns a link to what was probably meant, if an error tells.
func remedy(name string, f fields, err error) *link {
	usage, _ := errors.AsType[command.UsageError](err)
	args := usage.Try
	if _, unread := errors.AsType[*expr.Error](err); unread && args == nil {
		args = guess.Call(f["formula"], name)
	}
	return linkFor(args, f)
}

// linkFor returns the link that does what a command line would, or nil if there is none.
func linkFor(args []string, f fields) *link {
	if len(args) < 2 {
		return nil
	}
	c, _ := commandNamed(args[0])
	meant, title := fields{"command": c.Name, "formula": args[1], "steps": f["steps"]}, "Try: "+titleOf(c)+" "+args[1]
	for rest := args[2:]; len(rest) > 0; rest = rest[1:] {
		option := c.Second
		if flag, isFlag := strings.CutPrefix(rest[0], "--"); isFlag && len(rest) > 1 {
			option, rest = flag, rest[1:]
		}
		meant[option] = strings.TrimPrefix(meant[option]+", "+rest[0], ", ")
		title += "; " + looks[option].Label + ": " + rest[0]
	}
	return &link{title, "formula", meant}
}
