package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document"
)

func init() { register(newCheckCommand) }

func newCheckCommand() *cobra.Command {
	var strict, all bool
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Check the algebra in LaTeX, Markdown and text files",
		Long: `Check finds the relations in .tex, .md and .txt files, or in folders of them,
and gives each a status. A - stands for standard input. In a .txt file, each line
is a claim of its own.

  verified      the kernel proved it
  wrong         the text presents it as an identity, and it has a counterexample
  suspect       it is false, and a small slip from an identity
  not-identity  an equation, a definition or a condition
  skipped       outside the language, such as an integral

It prints what is wrong or suspect, and then the count of each status. It exits
with 1 if anything is wrong, and with 2 if a file cannot be read.

Comments steer it (in Markdown, write <!-- tusi: ignore -->):

  % tusi: ignore         pass over this line, or the next formula
  % tusi: identity       this line, or the next formula, must be an identity
  % tusi: assume x > 0   until the next heading, or "% tusi: reset"
  % tusi: off            pass over everything until "% tusi: on"`,
		Example: `  tusi check notes.tex
  tusi check --strict chapters/
  tusi check --all homework.md
  echo '(x + 1)^2 = x^2 + 1' | tusi check -`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return usagef("name a file or a folder to check, or - for standard input")
			}
			return nil
		},
		RunE: action(func(ctx context.Context, out *output, paths []string) error {
			c := checkRun{out: out, all: all, counts: document.Counts{}}
			if err := c.run(ctx, paths); err != nil {
				return err
			}
			switch {
			case c.unreadable:
				return exitBadInput
			case c.counts[document.Wrong] > 0 || strict && c.counts[document.Suspect] > 0:
				return exitRefuted
			}
			return nil
		}),
	}
	cmd.Flags().BoolVar(&strict, "strict", false, "exit with 1 on a suspect relation too")
	cmd.Flags().BoolVar(&all, "all", false, "show every relation with its status, as JSON always does")
	return cmd
}

// maxReported bounds the findings in a write-up, which unlike text and JSON is
// held in memory.
const maxReported = 100_000

type checkRun struct {
	out        *output
	all        bool
	counts     document.Counts
	shown      int
	kept       []document.Finding
	unreadable bool
}

func (c *checkRun) run(ctx context.Context, paths []string) error {
	var sources []iter.Seq2[document.Finding, error]
	if slices.Contains(paths, "-") {
		in, _, err := c.out.open("-")
		if err != nil {
			return err
		}
		sources = append(sources, document.Check(ctx, "stdin", in))
	}
	if len(paths) == 1 && !exists(paths[0]) && isClaim(paths[0]) {
		return remedy{fmt.Errorf("there is no file %q; check reads files, and prove takes a claim", paths[0]), []string{"prove", paths[0]}}
	}
	var clash error // between an input and the output
	wanted := func(name string) bool {
		info, err := os.Stat(name)
		if err != nil {
			return true // and is reported when it is read
		}
		if !slices.Contains(paths, name) && c.out.files.Writes(info) && isReport(name) {
			return false // the last run's, met in a folder
		}
		clash = cmp.Or(clash, c.out.files.Reads(name, info))
		return clash == nil
	}
	sources = append(sources, document.CheckFilesIf(ctx, wanted, slices.DeleteFunc(slices.Clone(paths), func(p string) bool { return p == "-" })...))
	for _, source := range sources {
		for f, err := range source {
			if _, isWarning := errors.AsType[*document.Warning](err); isWarning {
				fmt.Fprintln(c.out.stderr, err)
			} else if ctx.Err() != nil {
				return ctx.Err()
			} else if err != nil {
				fmt.Fprintln(c.out.stderr, "tusi:", err)
				c.unreadable = true
			} else if err := c.show(f); err != nil {
				return err
			}
		}
	}
	if clash != nil {
		return clash
	}
	if c.unreadable && len(c.counts) == 0 {
		return errors.New("nothing was checked")
	}
	return c.finish()
}

func isClaim(text string) bool {
	_, _, err := expr.Reader{}.ParseImplication(text)
	return err == nil
}

func isReport(name string) bool {
	text, err := os.ReadFile(name)
	return err == nil && document.IsReport(string(text))
}

func (c *checkRun) show(f document.Finding) (err error) {
	c.out.progress.add(1)
	c.counts[f.Status]++
	switch format := c.out.format; {
	case format == render.JSON:
		err = c.showJSON(f)
	case !c.all && !f.Flagged() && (format != render.Coq || f.Status != document.Verified):
	case format == render.Text:
		if _, err = fmt.Fprintln(c.out, f); err == nil && f.Flagged() {
			err = c.out.flush()
		}
	case len(c.kept) == maxReported:
		err = fmt.Errorf("the report is past the limit of %d relations: use --format text or json", maxReported)
	default:
		c.kept = append(c.kept, f)
	}
	return err
}

// showJSON writes the next entry of the list of findings, so that a long list
// is never held in memory.
func (c *checkRun) showJSON(f document.Finding) error {
	var point *proofs.Counterexample
	if f.Flagged() {
		point = &f.Counterexample
	}
	entry := bytes.NewBufferString(",\n  ")
	if c.shown++; c.shown == 1 {
		entry = bytes.NewBufferString("{\"findings\": [\n  ")
	}
	encoder := json.NewEncoder(entry)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(struct {
		File           string                 `json:"file"`
		Line           int                    `json:"line"`
		Column         int                    `json:"column"`
		Status         document.Status        `json:"status"`
		Formula        string                 `json:"formula"`
		Reason         string                 `json:"reason"`
		Counterexample *proofs.Counterexample `json:"counterexample"`
		Difference     string                 `json:"difference,omitempty"`
		Repair         string                 `json:"repair,omitempty"`
	}{f.File, f.Line, f.Column, f.Status, f.Formula, f.Reason, point, f.Difference, f.Repair})
	if err == nil {
		err = c.out.stream(bytes.TrimSpace(entry.Bytes()), "\n], ")
	}
	return err
}

func (c *checkRun) finish() (err error) {
	switch c.out.format {
	case render.Text:
		_, err = fmt.Fprintln(c.out, c.counts)
	case render.JSON:
		if c.shown == 0 {
			fmt.Fprint(c.out, `{"findings": [`)
		}
		for _, status := range document.Statuses() {
			c.counts[status] += 0 // a count of 0 is written too
		}
		counts, _ := json.Marshal(c.counts) // a map of strings to numbers always encodes
		_, err = fmt.Fprintf(c.out, "\n], \"counts\": %s}\n", counts)
	default:
		err = c.out.emit(document.Report(c.kept, c.counts))
	}
	return err
}
