package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/proofs/property"
)

func init() { register(newPropsCommand) }

// A propsReport is the result of one run of props.
type propsReport struct {
	Seed       int64             `json:"seed"`
	Trials     int               `json:"trials"`
	Failed     int               `json:"failed"`
	Properties []property.Report `json:"properties"`

	repeat string // the other flags that a repeat of the run needs
}

func newPropsCommand() *cobra.Command {
	var report propsReport
	var list bool
	var subject solverOptions
	known := slices.Concat(property.Theorems(), property.Errata())
	cmd := &cobra.Command{
		Use:   "props [NAME... | --solver COMMAND]",
		Short: "Test the paper's theorems, or your own solver, on generated equations",
		Long: `Props tries each theorem of the paper on generated equations, and compares its
prediction with roots that are isolated without it. The report counts the cases
that were hit. A failure is shrunk to a small equation, and exits with 1.

With no name it runs the theorems, corrected where need be. The properties
named erratum-... are statements as printed; they run only by name, and fail.

--solver tests a root finder in any language. The shell starts COMMAND, which
reads a line of float64 coefficients, highest first, such as "1 0 -3 1". It
answers with a line of the real roots in any order, or an empty line for none,
flushes its output, and reads on. A lost root, a wrong value, a crash, a hang
and nonsense are failures. An answer that is off by no more than rounding the
coefficients explains is counted apart, and fails only with --strict.`,
		Example: `  tusi props
  tusi props tusi-theorem general-theorem --trials 5000 --seed 7
  tusi props erratum-general-interval
  tusi props --solver "python3 cubic.py"
  tusi props --solver ./quintic --degree 5 --tolerance 1e-9`,
	}
	cmd.ValidArgs = namesOf(known)
	cmd.RunE = action(func(ctx context.Context, out *output, names []string) error {
		if list {
			return listProperties(out, known)
		}
		if report.Trials < 1 {
			return usagef("--trials must be at least 1")
		}
		if !cmd.Flags().Changed("seed") {
			report.Seed = rand.Int64N(1e9)
		}
		err := subject.check(cmd, names)
		switch {
		case err != nil:
		case subject.Command != "":
			report.repeat, err = subject.repeat(cmd), subject.test(ctx, out, &report)
		default:
			err = report.runNamed(ctx, out, known, names)
		}
		if err != nil {
			return err
		}
		if err := emitAnswer(ctx, out, report); err != nil || report.Failed == 0 {
			return err
		}
		return exitRefuted
	})
	cmd.Flags().IntVar(&report.Trials, "trials", 200, "try each property on `N` equations")
	cmd.Flags().Int64Var(&report.Seed, "seed", 0, "repeat the run that printed seed `S` (default: a new seed)")
	cmd.Flags().BoolVar(&list, "list", false, "list the properties")
	subject.addFlags(cmd)
	return cmd
}

func listProperties(out *output, known []property.Property) error {
	var rows [][]writeup.Text
	var entries []map[string]string
	for _, p := range known {
		rows = append(rows, []writeup.Text{writeup.Words(p.Name), p.Text()})
		entries = append(entries, map[string]string{"name": p.Name, "statement": p.Statement})
	}
	return emitList(out, "Properties", rows, map[string][]map[string]string{"properties": entries})
}

// runNamed runs the properties with some names, or with none the theorems.
func (r *propsReport) runNamed(ctx context.Context, out *output, known []property.Property, names []string) error {
	var chosen []property.Property
	for _, name := range names {
		i := slices.IndexFunc(known, func(p property.Property) bool { return p.Name == name })
		if i < 0 {
			return usagef("unknown property %q: the properties are %s", name, strings.Join(namesOf(known), ", "))
		}
		chosen = append(chosen, known[i])
	}
	if chosen == nil {
		chosen = property.Theorems()
	}
	return r.run(ctx, out, chosen...)
}

func namesOf(properties []property.Property) (names []string) {
	for _, p := range properties {
		names = append(names, p.Name)
	}
	return names
}

func (r *propsReport) run(ctx context.Context, out *output, chosen ...property.Property) error {
	r.Properties = make([]property.Report, len(chosen))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	out.progress.total.Store(int64(len(chosen)))
	for i, p := range chosen {
		group.Go(func() (err error) {
			r.Properties[i], err = p.Run(ctx, r.Trials, r.Seed)
			out.progress.add(1)
			return err
		})
	}
	err := group.Wait()
	for _, p := range r.Properties {
		if p.Failure != nil {
			r.Failed++
		}
	}
	return err
}

func (r propsReport) tally() string {
	return fmt.Sprintf("%d passed, %d failed. To repeat this run: --seed %d --trials %d%s", len(r.Properties)-r.Failed, r.Failed, r.Seed, r.Trials, r.repeat)
}

func outcomeOf(p property.Report) string {
	if p.Failure != nil {
		return fmt.Sprintf("FAILED at trial %d", p.Passed+1)
	}
	return fmt.Sprintf("passed %d trials", p.Passed)
}

func (r propsReport) String() string {
	var b strings.Builder
	for _, p := range r.Properties {
		fmt.Fprintf(&b, "%s: %s\n  %s\n\n", p.Name, outcomeOf(p), visible(strings.Join(p.Details(), "\n  ")))
	}
	return b.String() + r.tally()
}

// Summary sets the report as a document.
func (r propsReport) Summary(ctx context.Context) (writeup.Derivation, error) {
	b := writeup.NewBuilder(ctx, "Property tests")
	b.Say("#1", writeup.Words(r.tally()))
	for _, p := range r.Properties {
		b.Section("#1", writeup.Words(p.Name+": "+outcomeOf(p)))
		b.Add(p.Blocks()...)
	}
	return b.Done()
}
