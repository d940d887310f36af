// Command tusi derives, writes up and checks polynomial algebra exactly.
// Run "tusi help" for its commands.
package main

import (
	"context"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	root := newRoot()
	root.SetArgs(separateFormulas(root, os.Args[1:]))
	cmd, err := root.ExecuteContextC(ctx)
	stop()
	os.Exit(int(report(cmd, err)))
}

var commands []func() *cobra.Command

// register adds a command. Each command's file calls it from init, and sets
// the command's RunE with [action].
func register(command func() *cobra.Command) { commands = append(commands, command) }

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "tusi",
		Short: "Derive, write up and check polynomial algebra exactly",
		Long: `Tusi derives, writes up and checks polynomial algebra exactly.

Formulas may be plain text (alpha^2 - 4/27), Unicode (α² − 4/27) or LaTeX.

Exit codes: 0 done; 1 refuted, or something is wrong; 2 bad input or past a
limit; 3 undecided or timed out.`,
		Example: `  tusi derive -o tusi.pdf
  tusi solve "x^3 - 3x + 1 = 0" --steps
  tusi prove "(a + b)^2 >= 4ab"
  tusi check notes.tex`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	addOutputFlags(root)
	root.PersistentFlags().Var(new(timeout), "timeout", "give up after this long, such as 500ms, 30s or 2m")
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error { return usageError{err} })
	for _, command := range commands {
		root.AddCommand(command())
	}
	return root
}

// version returns the module's version, which for a clone names the commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
