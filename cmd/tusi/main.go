// Command tusi derives, writes up and checks polynomial algebra exactly.
// Run "tusi help" for its commands.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), endingSignals()...)
	cmd, args := newRoot(), os.Args[1:]
	err := withoutCommand(cmd, args)
	if err == nil {
		cmd.SetArgs(separateFormulas(cmd, args))
		cmd, err = cmd.ExecuteContextC(ctx)
	}
	stop()
	os.Exit(int(report(cmd, err)))
}

// endingSignals returns the signals on which a command tidies up and ends.
// Under nohup, it goes on ignoring a hang-up.
func endingSignals() []os.Signal {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT}
	if !signal.Ignored(syscall.SIGHUP) {
		signals = append(signals, syscall.SIGHUP)
	}
	return signals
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

Formulas may be plain text (alpha^2 - 4/27), Unicode (α² − 4/27) or LaTeX. A - in
place of one reads it from standard input.

Exit codes: 0 done; 1 refuted, or something is wrong; 2 bad input or past a
limit; 3 undecided or timed out.`,
		Example: `  tusi derive mine.md -o mine.pdf
  tusi derive -o tusi.pdf
  tusi solve "x^3 - 3x + 1 = 0" --steps
  tusi prove "(a + b)^2 >= 4ab"
  tusi check notes.tex
  tusi serve`,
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
	root.AddCommand(&cobra.Command{
		Use: "version", Short: "Print the version", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := fmt.Fprintln(cmd.OutOrStdout(), "tusi version", root.Version)
			return err
		},
	})
	root.InitDefaultHelpCmd()
	help, _, _ := root.Find([]string{"help"})
	help.Args = func(_ *cobra.Command, topic []string) error {
		_, _, unknown := root.Find(topic) // which suggests what was meant
		return unknown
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
