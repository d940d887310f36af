package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/proofs/paper"
)

func init() { register(newPaperCommand) }

func newPaperCommand() *cobra.Command {
	var degrees string
	var list bool
	cmd := &cobra.Command{
		Use:   "paper [ID...]",
		Short: "Check the claims of the paper on Tusi's cubics",
		Long: fmt.Sprintf(`Paper decides the claims of Kalantari and Zaare-Nahandi's paper on Tusi's
classification of cubics. Each gets a verdict and its scope. One that is false
as printed gets a counterexample, and its correction is proved.

With no ID it prints a line for each claim; with IDs, their statements too.
LaTeX, PDF, HTML and Markdown give a referee's report. --n runs the checks that
are made for each n, such as the divisions for U and V, at n from 2 to %d.

It exits with 0 if every claim has its recorded verdict, errata included.`, paper.MaxN),
		Example: `  tusi paper
  tusi paper erratum-general-interval
  tusi paper u-factor v-factor --n 2..300
  tusi paper -o report.pdf`,
		ValidArgsFunction: func(*cobra.Command, []string, string) (ids []cobra.Completion, _ cobra.ShellCompDirective) {
			for _, e := range paper.List() {
				ids = append(ids, cobra.CompletionWithDesc(e.ID, e.Title))
			}
			return ids, cobra.ShellCompDirectiveNoFileComp
		},
	}
	cmd.Flags().StringVarP(&degrees, "n", "n", "", "check at the degree `N`, or at each in A..B")
	cmd.Flags().BoolVar(&list, "list", false, "list the claims and their IDs")
	cmd.RunE = action(func(ctx context.Context, out *output, ids []string) (err error) {
		if list {
			return listClaims(out)
		}
		o := paper.Options{IDs: ids}
		if cmd.Flags().Changed("n") && degrees != "all" {
			if o.Degrees, err = readDegrees(degrees); err != nil {
				return err
			}
		}
		o.Progress = func() { out.progress.add(1) }
		audit, err := paper.Check(ctx, o)
		if errors.Is(err, paper.ErrUnknown) {
			return fmt.Errorf("%w; 'tusi paper --list' shows the IDs", err)
		} else if err != nil {
			return err
		}
		if out.format == render.Text && len(ids) > 0 {
			_, err = fmt.Fprintln(out, audit.Details())
		} else {
			err = emitAnswer(ctx, out, audit)
		}
		if err != nil {
			return err
		}
		return verdictCode(audit.Standing())
	})
	return cmd
}

func listClaims(out *output) error {
	var rows [][]writeup.Text
	entries := paper.List()
	for _, e := range entries {
		rows = append(rows, []writeup.Text{writeup.Words(e.ID), writeup.Words(e.Where), e.Text()})
	}
	return emitList(out, "The paper's claims", rows, map[string][]paper.Entry{"claims": entries})
}

// readDegrees reads N or A..B. A number too long for an int is left for the
// limit to refuse.
func readDegrees(text string) (paper.Range, error) {
	from, to, isRange := strings.Cut(text, "..")
	if !isRange {
		to = from
	}
	var ends [2]int
	for i, end := range []string{from, to} {
		n, err := strconv.Atoi(strings.TrimSpace(end))
		switch {
		case err != nil && !errors.Is(err, strconv.ErrRange):
			return paper.Range{}, usagef("--n takes a whole number or a range such as 2..300, not %q", text)
		case n < 2:
			return paper.Range{}, fmt.Errorf("n must be at least 2, not %s", end)
		}
		ends[i] = n
	}
	return paper.Range{From: ends[0], To: ends[1]}, nil
}
