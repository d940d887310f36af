package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/tusi/tusi/cmd/tusi/internal/faults"
	"github.com/tusi/tusi/cmd/tusi/internal/guess"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document"
)

// file checks and writes up the user's own derivation.
func (o *deriveOptions) file(ctx context.Context, out *output, path string) error {
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case path != "-" && !exists(path) && guess.Command(path) != "" && !isWord(path):
		return remedy{errors.New("derive takes a file or a topic, and this is a formula"), []string{guess.Command(path), path}}
	case path != "-" && !exists(path) && !strings.ContainsAny(path, `./\`):
		return usagef("unknown topic %q: the topics are %s, and there is no such file", path, strings.Join(topicNames, ", "))
	case o.source:
		return usagef("--source prints the file of a topic: %s", strings.Join(topicNames, ", "))
	case o.hasDegree:
		return remedy{errors.New("--n is for the topic maximum; a file takes --set"), []string{"derive", path, "--set", "n=" + o.degree}}
	case extension == ".tex" && exists(path):
		return remedy{errors.New("a derivation file is Markdown; check reads LaTeX"), []string{"check", path}}
	}
	in, name, err := out.open(path)
	if err != nil {
		return err
	}
	defer in.Close()
	text, err := io.ReadAll(io.LimitReader(document.NewTextReader(in), script.MaxSize+1))
	if err != nil {
		return fmt.Errorf("reading %s: %w", name, err)
	}
	if path == "-" {
		name = "stdin"
	}
	d, err := o.run(ctx, out, name, string(text))
	if err != nil {
		return err
	}
	return out.emit(d)
}

// run runs a derivation file. If that has faults, it reports them.
func (o *deriveOptions) run(ctx context.Context, out *output, name, text string) (writeup.Derivation, error) {
	var warnings strings.Builder
	d, err := script.Run(ctx, text, script.Options{Name: name, Set: o.set, Warnings: &warnings})
	out.warn(warnings.String())
	if all, ok := errors.AsType[script.Faults](err); ok {
		return d, reportFaults(ctx, out, all)
	} else if err != nil {
		return d, fmt.Errorf("%s: %w", name, err)
	}
	return d, nil
}

// reportFaults explains each fault on standard error and, if JSON is to go to a
// stream, there too. It returns the [failure] of the gravest.
func reportFaults(ctx context.Context, out *output, all script.Faults) error {
	report := faults.Explain(ctx, all)
	for i, f := range all {
		message := f.Error() + report.Faults[i].Remedy()
		if f.Step == nil {
			message += "\n  " + strings.ReplaceAll(f.Caret(), "\n", "\n  ")
		}
		fmt.Fprintln(out.stderr, strings.TrimRight(visible(message), " \n"))
	}
	fmt.Fprintf(out.stderr, "tusi: %s; no write-up was made\n", report.Summary)
	for _, advice := range report.Advice {
		fmt.Fprintln(out.stderr, advice)
	}
	if out.format == render.JSON && (out.file == nil || out.file.Stream()) {
		if err := cmp.Or(emitJSON(out, report), out.flush()); err != nil {
			return err
		}
	}
	return failure(map[proofs.Verdict]exitCode{proofs.Undecided: exitUndecided, proofs.Refuted: exitRefuted, faults.Malformed: exitBadInput}[report.Verdict])
}
