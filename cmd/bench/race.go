package main

import (
	"bytes"
	"context"
	"embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

//go:embed *.gp *.py *.mac
var scripts embed.FS

// A bed is a scratch folder with the tusi to be timed.
type bed struct{ dir, tusi string }

// A result is one run of a program.
type result struct {
	time   time.Duration
	output []byte
	state  *os.ProcessState
}

// run times a program from start to exit, with its output going to a file. An
// argument "-" gets it input.txt.
func (b bed) run(ctx context.Context, command ...string) (result, error) {
	out, err := os.Create(filepath.Join(b.dir, "output"))
	if err != nil {
		return result{}, err
	}
	defer out.Close()
	var complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = b.dir, out, &complaints
	if slices.Contains(command, "-") {
		in, err := os.Open(filepath.Join(b.dir, "input.txt"))
		if err != nil {
			return result{}, err
		}
		defer in.Close()
		cmd.Stdin = in
	}
	start := time.Now()
	err = cmd.Run()
	r := result{time: time.Since(start), state: cmd.ProcessState}
	if err != nil {
		return r, fmt.Errorf("%s: %w: %.300s", filepath.Base(command[0]), errors.Join(ctx.Err(), err), &complaints)
	}
	r.output, err = os.ReadFile(out.Name())
	return r, err
}

// write saves the lines of input.txt, and some scripts with the parameter filled in.
func (b bed) write(input []string, parameter int, names ...string) error {
	err := os.WriteFile(filepath.Join(b.dir, "input.txt"), []byte(strings.Join(input, "\n")+"\n"), 0o600)
	for _, name := range names {
		text, missing := scripts.ReadFile(name)
		text = bytes.ReplaceAll(text, []byte("PARAMETER"), []byte(strconv.Itoa(parameter)))
		err = errors.Join(err, missing, os.WriteFile(filepath.Join(b.dir, name), text, 0o600))
	}
	return err
}

// stacks are tried in turn for gp, which restarts its work when a small stack
// must grow, and touches more memory with a large one.
var stacks = []string{"8M", "128M"}

type times struct {
	tusi, gp time.Duration
	sympy    string
}

// race runs tusi and gp in turn, and keeps the best time of each.
func (b bed) race(ctx context.Context, r row) (t times, err error) {
	if err := b.write(r.input, r.parameter, r.script+".gp", r.script+".py"); err != nil {
		return t, err
	}
	var ours, theirs result
	t.tusi, t.gp = time.Hour, time.Hour
	for i, start := 0, time.Now(); i < max(*runs, 1) || time.Since(start) < time.Second; i++ {
		if ours, err = b.run(ctx, append([]string{b.tusi}, r.args...)...); err != nil {
			return t, err
		}
		if theirs, err = b.run(ctx, "gp", "-q", "-f", "--default", "parisizemax=4G", "-s", stacks[i%len(stacks)], r.script+".gp"); err != nil {
			return t, err
		}
		t.tusi, t.gp = min(t.tusi, ours.time), min(t.gp, theirs.time)
	}
	if err := r.agree(ours.output, theirs.output); err != nil {
		return t, fmt.Errorf("tusi and PARI/GP differ: %w", err)
	}
	if *sympyCap == 0 {
		return t, nil
	}
	ctx, cancel := context.WithTimeout(ctx, *sympyCap)
	defer cancel()
	if theirs, err = b.run(ctx, *python, r.script+".py"); errors.Is(err, context.DeadlineExceeded) {
		t.sympy = "> " + sympyCap.String()
		return t, nil
	} else if err != nil {
		return t, err
	}
	t.sympy = millis(theirs.time)
	if err := r.agree(ours.output, theirs.output); err != nil {
		return t, fmt.Errorf("tusi and SymPy differ: %w", err)
	}
	return t, nil
}

const memoryRow = "Peak memory, Uₙ and Vₙ at n = 100,000"

// memory reports the peak memory of the largest check of the paper.
func (b bed) memory(ctx context.Context) error {
	r, err := b.run(ctx, b.tusi, "paper", "u-factor", "v-factor", "--n", "100000")
	if err != nil {
		return fmt.Errorf("%s: %w", memoryRow, err)
	}
	if peak, known := peakMegabytes(r.state); known {
		fmt.Printf("%s: %d MB in %s (under 200 MB: %s)\n\n", memoryRow, peak, millis(r.time), verdict(peak < 200))
	}
	return nil
}
