package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/proofs/document"
)

func init() { register(newCheckCommand) }

func newCheckCommand() *cobra.Command {
	var strict, all bool
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Check the algebra in LaTeX, Markdown, notebooks and text",
		Long: `Check finds the relations in .tex, .md, .qmd, .Rmd, .ipynb and .txt files, or in
folders of them, and gives each a status. It follows an argument from line to line.
A - stands for standard input. In a .txt file, each line is a claim of its own.

  verified      the kernel proved it, for all values or from the lines before it
  wrong         the text presents it as an identity or a step, and it fails
  suspect       it fails, and is probably meant as one
  not-identity  a given: an equation, a definition or a condition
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
  tusi check notes.tex -o report.html
  tusi check chapters/ --format github
  tusi check chapters/ -o algebra.sarif
  echo '(x + 1)^2 = x^2 + 1' | tusi check -`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return usagef("name a file or a folder to check, or - for standard input")
			}
			return nil
		},
		RunE: action(func(ctx context.Context, out *output, paths []string) error {
			defer collectLessOften()()
			c := checkRun{out: out, reporter: newReporter(out, all), counts: document.Counts{}}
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
	cmd.Flags().BoolVar(&all, "all", false, "show every relation with its status, as JSON and HTML always do")
	return cmd
}
