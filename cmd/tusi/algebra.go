package main

import (
	"context"
	"regexp"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/tusi/tusi/derive/command"
	"github.com/tusi/tusi/derive/render"
)

func init() {
	for _, c := range command.All() {
		register(func() *cobra.Command { return newAlgebraCommand(c) })
	}
}

// newAlgebraCommand makes a subcommand of an entry in the table of package command.
func newAlgebraCommand(c command.Command) *cobra.Command {
	cmd := &cobra.Command{Use: c.Name + " " + c.Usage, Aliases: c.Aliases, Short: c.Short, Long: c.Long, Example: c.Example, Args: oneFormula(c.Operand)}
	for _, o := range c.Options {
		switch flags := cmd.Flags(); {
		case o.Flag == "":
		case o.Takes == command.None:
			flags.Bool(o.Flag, false, o.Help)
		case o.Takes == command.Repeated:
			flags.StringArray(o.Flag, nil, o.Help)
		case o.Takes == command.Listed:
			flags.StringSlice(o.Flag, nil, o.Help)
		default:
			flags.String(o.Flag, o.Default, o.Help)
		}
		if o.Choices != nil {
			cobra.CheckErr(cmd.RegisterFlagCompletionFunc(o.Flag, cobra.FixedCompletions(o.Choices, cobra.ShellCompDirectiveNoFileComp)))
		}
	}
	cmd.RunE = action(func(ctx context.Context, out *output, args []string) error {
		request := command.Request{Formula: args[0], Options: givenFlags(cmd), Form: out.form()}
		if len(args) > 1 && c.Several {
			request.More = args[1:]
		} else if len(args) > 1 {
			request.Options[c.Second] = args[1:]
		}
		answer, err := c.Run(ctx, request)
		if err == nil {
			err = out.answer(answer)
		}
		if err == nil && answer.Claim != nil {
			err = verdictCode(answer.Claim.Verdict)
		}
		return err
	})
	one := cmd.Args
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if c.Second != "" && len(args) == 2 && !cmd.Flags().Changed(c.Second) || c.Several && len(args) > 1 && areRelations(args) {
			return nil
		}
		return one(cmd, args)
	}
	if c.Name == "solve" {
		addBatch(cmd)
	}
	return cmd
}

// areRelations tells the equations of a system from one formula that the shell has split.
func areRelations(args []string) bool {
	relation := regexp.MustCompile(`[^<>!=].*([=<>≤≥≠]|\\[lgn][et]).*[^=]`)
	return !slices.ContainsFunc(args, func(arg string) bool { return arg != "-" && !relation.MatchString(arg) })
}

// givenFlags returns the values of the flags that were given, less the switches that were turned off.
func givenFlags(cmd *cobra.Command) map[string][]string {
	given := map[string][]string{}
	cmd.Flags().Visit(func(f *pflag.Flag) {
		if list, ok := f.Value.(pflag.SliceValue); ok {
			given[f.Name] = list.GetSlice()
		} else if f.Value.Type() != "bool" || f.Value.String() == "true" {
			given[f.Name] = []string{f.Value.String()}
		}
	})
	return given
}

// form returns what the chosen format wants of an answer.
func (o *output) form() command.Form {
	switch o.format {
	case render.Text:
		return command.Text
	case render.JSON:
		return command.JSON
	}
	return command.Document
}

func (o *output) answer(a command.Answer) error {
	if _, err := o.Write(append(a.JSON, a.Text...)); err != nil || a.WriteUp.Blocks == nil {
		return err
	}
	return o.emit(a.WriteUp)
}

// emitAnswer writes a result in the chosen format.
func emitAnswer(ctx context.Context, out *output, r command.Result) error {
	a, err := command.AnswerOf(ctx, out.form(), r)
	if err != nil {
		return err
	}
	return out.answer(a)
}
