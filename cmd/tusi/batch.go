package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/command"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/proofs/document"
)

// A batch is solve --batch: one equation a line in, one answer a line out.
type batch struct {
	digits  int
	path    string
	complex bool // with the roots that are not real
	text    bool // write text rather than JSON
}

// addBatch gives the solve command its --batch flag.
func addBatch(cmd *cobra.Command) {
	b := new(batch)
	cmd.Flags().StringVar(&b.path, "batch", "", "solve each line of `FILE` (- for standard input), and write a JSON object for each")
	singleArgs, single := cmd.Args, cmd.RunE
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		switch {
		case !cmd.Flags().Changed("batch"):
			return singleArgs(cmd, args)
		case len(args) > 0:
			return usagef("give either an equation or --batch, not both")
		case givenFlags(cmd)["steps"] != nil || cmd.Flag("method").Value.String() != "":
			return usagef("--steps and --method are for one equation, not for --batch")
		case cmd.Flags().Changed("for") || cmd.Flags().Changed("assume"):
			return usagef("--for and --assume are for one equation, not for --batch")
		}
		return nil
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if !cmd.Flags().Changed("batch") {
			return single(cmd, args)
		}
		return action(func(ctx context.Context, out *output, _ []string) (err error) {
			if b.digits, err = (command.Request{Options: givenFlags(cmd)}).Digits(); err != nil {
				return err
			}
			b.complex = givenFlags(cmd)["complex"] != nil
			chosen := cmd.Flags().Changed("format") || filepath.Ext(cmd.Flag("output").Value.String()) != ""
			if b.text = out.format == render.Text && chosen; out.format != render.Text && out.format != render.JSON {
				return usagef("--batch writes json or text only")
			}
			if !b.text {
				out.setFormat(render.JSON)
			}
			return b.run(ctx, out)
		})(cmd, args)
	}
}

// A job is a run of lines and, once done is closed, what came of them.
type job struct {
	lines      []batchLine
	answers    *bytes.Buffer
	complaints []string
	done       chan struct{}
}

// run solves on every processor, and writes in the order of the input. The
// channels bound the jobs in hand, so memory does not grow with the file.
func (b *batch) run(ctx context.Context, out *output) error {
	if _, err := solve.Solve(ctx, "x", b.digits); err != nil {
		return err // bad flags are not the fault of each line
	}
	in, name, err := out.open(b.path)
	if err != nil {
		return err
	}
	defer in.Close()
	defer collectLessOften()()
	ctx, stop := context.WithCancel(ctx)
	defer stop()

	workers := runtime.GOMAXPROCS(0)
	waiting, ordered := make(chan *job, 4*workers), make(chan *job, 4*workers)
	var unread error
	go func() {
		defer close(ordered)
		defer close(waiting)
		unread = readBatch(document.NewTextReader(in), func(lines []batchLine) bool {
			j := &job{lines: lines, done: make(chan struct{})}
			select {
			case ordered <- j:
				waiting <- j
				return true
			case <-ctx.Done():
				return false
			}
		})
	}()
	for range workers {
		go func() {
			for j := range waiting {
				b.solveAll(ctx, j, name)
			}
		}()
	}

	bad, err := writeInOrder(ctx, out, ordered)
	switch {
	case err != nil:
		return err
	case unread != nil:
		return unread
	case bad:
		return exitBadInput
	}
	return nil
}

// collectLessOften trades a few tens of megabytes for speed. So little stays
// live in a batch or a check that the collector would otherwise run all the time.
func collectLessOften() (restore func()) {
	if os.Getenv("GOGC") != "" {
		return func() {}
	}
	percent := debug.SetGCPercent(600)
	return func() { debug.SetGCPercent(percent) }
}

// writeInOrder writes each job's answers, and reports whether a line was bad.
// It flushes before it waits for input, so a program can converse with it.
func writeInOrder(ctx context.Context, out *output, jobs <-chan *job) (bad bool, err error) {
	for j := range jobs {
		if <-j.done; ctx.Err() != nil {
			break
		}
		if err := out.stream(j.answers.Bytes(), out.jsonEnding("{")); err != nil {
			return bad, err
		}
		j.answers.Reset()
		buffers.Put(j.answers)
		if len(jobs) == 0 || len(j.complaints) > 0 {
			if err := out.flush(); err != nil {
				return bad, err
			}
		}
		for _, complaint := range j.complaints {
			bad = true
			fmt.Fprintln(out.stderr, "tusi:", complaint)
		}
		out.progress.add(len(j.lines))
	}
	return bad, ctx.Err()
}
