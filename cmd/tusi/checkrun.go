package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document"
)

// A checkRun reads documents, and hands what it finds to a reporter.
type checkRun struct {
	out        *output
	reporter   reporter
	counts     document.Counts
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
			if warning, ok := errors.AsType[*document.Warning](err); ok {
				c.reporter.warning(warning)
			} else if ctx.Err() != nil {
				return ctx.Err()
			} else if err != nil {
				c.reporter.unreadable(err)
				c.unreadable = true
			} else if err := c.add(f); err != nil {
				return err
			}
		}
	}
	if clash != nil {
		return clash
	}
	if c.unreadable && len(c.counts) == 0 && !isCheckOnly(c.out.format) { // those formats say why
		return errors.New("nothing was checked")
	}
	return c.reporter.finish(c.counts)
}

func (c *checkRun) add(f document.Finding) error {
	c.out.progress.add(1)
	c.counts[f.Status]++
	return c.reporter.finding(f)
}

func isClaim(text string) bool {
	_, _, err := expr.Reader{}.ParseImplication(text)
	return err == nil
}

func isReport(name string) bool {
	text, err := os.ReadFile(name)
	return err == nil && document.IsReport(string(text))
}
