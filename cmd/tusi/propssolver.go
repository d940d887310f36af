package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/cmd/tusi/internal/solver"
	"github.com/tusi/tusi/proofs/property"
)

// solverOptions are the flags with which props tests another program.
type solverOptions struct {
	solver.Program
	property.Solver
}

// solverFlags are those that go with --solver.
var solverFlags = []string{"degree", "tolerance", "strict", "wait"}

func (o *solverOptions) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&o.Command, "solver", "", "test the root finder that the shell starts as `COMMAND`")
	flags.IntVar(&o.Degree, "degree", 3, "give the solver polynomials of degree `D`, from 2 to 8")
	flags.Float64Var(&o.Tolerance, "tolerance", 1e-6, "allow the solver's roots the relative error `T`")
	flags.BoolVar(&o.Strict, "strict", false, "let the solver fail on ill-conditioned polynomials too")
	o.Wait = 10 * time.Second
	flags.Var((*timeout)(&o.Wait), "wait", "take the solver to hang if an answer takes this long")
}

func (o *solverOptions) check(cmd *cobra.Command, names []string) error {
	switch given := cmd.Flags().Changed("solver"); {
	case !given && o.repeat(cmd) != "":
		return usagef("%s is for --solver", strings.Fields(o.repeat(cmd))[0])
	case given && strings.TrimSpace(o.Command) == "":
		return usagef("--solver takes the command that starts the solver")
	case given && len(names) > 0:
		whole := strings.Join(append([]string{o.Command}, names...), " ")
		return remedy{errors.New("--solver takes one command, in quotes, and no names of properties"), []string{"props", "--solver", whole}}
	case o.Wait == 0:
		return usagef("--wait must be longer than 0")
	}
	return nil
}

// repeat returns those of [solverFlags] that were given, each after a space.
func (o *solverOptions) repeat(cmd *cobra.Command) (flags string) {
	for _, name := range solverFlags {
		if f := cmd.Flag(name); f.Changed && f.NoOptDefVal == "" {
			flags += fmt.Sprintf(" --%s %s", name, f.Value)
		} else if f.Changed && f.Value.String() == f.NoOptDefVal {
			flags += " --" + name
		}
	}
	return flags
}

func (o *solverOptions) test(ctx context.Context, out *output, report *propsReport) error {
	defer o.Close(ctx)
	o.Solver.Solve = o.Program.Solve
	err := report.run(ctx, out, o.Property())
	if ctx.Err() != nil && o.Asked() != "" {
		fmt.Fprintf(out.stderr, "tusi: with seed %d, the solver has yet to answer the input %s\n", report.Seed, o.Asked())
	}
	return err
}
