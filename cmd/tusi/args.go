package main

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// separateFormulas moves a command's operands behind "--", so that a formula
// may start with a minus sign. What only looks like a flag stays in front,
// where it gets the usual error.
func separateFormulas(root *cobra.Command, args []string) []string {
	cmd := root
	var flags, operands, doubtful []string
	var all []string // the operands and the doubtful, in order
	for i := 0; i < len(args); i++ {
		arg := args[i]
		isFlag, takesNext := asFlag(cmd, arg)
		switch {
		case arg == "--":
			operands, all, i = append(operands, args[i+1:]...), append(all, args[i+1:]...), len(args)
		case isFlag && takesNext && i+1 == len(args):
			return append(flags, arg) // its value is missing
		case isFlag && takesNext:
			flags, i = append(flags, arg, args[i+1]), i+1
		case isFlag:
			flags = append(flags, arg)
		case cmd == root:
			if cmd, _, _ = root.Find([]string{arg}); cmd == root {
				return args // help, completion or a mistake
			}
			flags = append(flags, arg)
		case len(arg) > 1 && arg[0] == '-' && strings.Trim(arg[1:], letters) == "":
			doubtful, all = append(doubtful, arg), append(all, arg)
		default:
			operands, all = append(operands, arg), append(all, arg)
		}
	}
	// -x is a formula only where the command needs one and has no other.
	if len(all) == formulasNeeded(cmd, flags) && !slices.ContainsFunc(doubtful, func(arg string) bool { return cmd.Flag(arg[1:]) != nil }) {
		operands, doubtful = all, nil
	}
	if len(operands) > 0 {
		operands = append([]string{"--"}, operands...)
	}
	return slices.Concat(flags, doubtful, operands)
}

// takesFormula goes by the operand that the command's usage line names.
func takesFormula(cmd *cobra.Command) bool {
	return slices.ContainsFunc([]string{"POLY", "FORMULA", "EQUATION", "STATEMENT", "CLAIM"}, func(word string) bool { return strings.Contains(cmd.Use, word) })
}

// formulasNeeded returns how many formulas a command takes, given its flags.
func formulasNeeded(cmd *cobra.Command, flags []string) int {
	givesDivisor := func(flag string) bool { return strings.HasPrefix(flag, "--at") || strings.HasPrefix(flag, "--by") }
	switch {
	case strings.Contains(cmd.Use, "DIVISOR") && !slices.ContainsFunc(flags, givesDivisor):
		return 2
	case takesFormula(cmd):
		return 1
	}
	return 0
}

// asFlag reports whether arg is a flag, and whether the next argument is its value.
func asFlag(cmd *cobra.Command, arg string) (isFlag, takesNext bool) {
	if long, ok := strings.CutPrefix(arg, "--"); ok {
		name, _, hasValue := strings.Cut(long, "=")
		if f := cmd.Flag(name); f != nil {
			return true, !hasValue && f.NoOptDefVal == ""
		}
		return len(name) > 1 && strings.Trim(name, letters+"-_") == "", false
	}
	if len(arg) < 2 || arg[0] != '-' {
		return false, false
	}
	f := cmd.LocalFlags().ShorthandLookup(arg[1:2])
	if f == nil {
		f = cmd.InheritedFlags().ShorthandLookup(arg[1:2])
	}
	switch {
	case f == nil:
		return arg == "-h", false
	case len(arg) == 2:
		return true, f.NoOptDefVal == ""
	}
	_, namesFile := extensions[filepath.Ext(arg)] // as in -onotes.tex
	return f.Name == "output" && namesFile || !takesFormula(cmd), false
}
