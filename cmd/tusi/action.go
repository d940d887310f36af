package main

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/spf13/cobra"
)

// grace is how long a command may take, once told to stop, to give its own
// account. One that is stuck in a big multiplication is then left behind.
const grace = 150 * time.Millisecond

// action makes a command's RunE. The work gets a context that ends on Ctrl-C
// or at --timeout, and the output to write to. What it wrote is kept if it
// returns nil or an [exitCode]; on any other error, -o leaves its file alone.
// If the command takes a formula, an operand "-" is replaced by standard input.
func action(work func(ctx context.Context, out *output, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		ctx := cmd.Context()
		if limit := timeoutOf(cmd); limit > 0 {
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeout(ctx, limit)
			defer cancel()
		}
		out, err := openOutput(cmd)
		if err != nil {
			return err
		}
		defer out.close()

		err = await(ctx, func() (err error) {
			for i := 0; takesFormula(cmd) && i < len(args); i++ {
				if args[i], err = out.formula(args[i]); err != nil {
					return err
				}
			}
			return withRemedy(cmd, args, work(ctx, out, args))
		})
		if interrupt := cmd.Context().Err(); interrupt != nil {
			return interrupt
		}
		if _, answered := errors.AsType[exitCode](err); err == nil || answered {
			return cmp.Or(out.commit(ctx), err)
		}
		if _, failed := errors.AsType[failure](err); !failed && ctx.Err() != nil {
			out.timedOut(timeoutReason(cmd))
			return ctx.Err()
		}
		return err
	}
}

// await returns the error of work, or that of ctx if work does not end with it.
func await(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return err
	case <-time.After(grace):
		return ctx.Err()
	}
}

// timeoutOf returns --timeout, or 0 if there is none.
func timeoutOf(cmd *cobra.Command) time.Duration {
	return time.Duration(*cmd.Flag("timeout").Value.(*timeout))
}

func timeoutReason(cmd *cobra.Command) string {
	return "timed out after " + cmd.Flag("timeout").Value.String()
}

// A timeout is the value of --timeout: a duration, or a number of seconds.
type timeout time.Duration

func (t *timeout) Type() string { return "duration" }

func (t *timeout) String() string {
	if *t == 0 {
		return "0"
	}
	return time.Duration(*t).String()
}

func (t *timeout) Set(text string) error {
	d, err := time.ParseDuration(text)
	if err != nil {
		d, err = time.ParseDuration(text + "s")
	}
	if err != nil || d < 0 {
		return errors.New("expected a duration such as 500ms, 30s or 2m")
	}
	*t = timeout(d)
	return nil
}
