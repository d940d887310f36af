package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/url"
	"os/signal"
	"strings"
	"sync"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/cmd/tusi/internal/outfile"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

// An output is where a command writes its results: standard output, or the
// draft of the file that -o names. It is buffered; a write error surfaces at
// the end even if the command ignores it.
type output struct {
	format   render.Format
	fragment bool
	stdin    io.Reader
	stdout   io.Writer
	stderr   io.Writer
	progress *progress

	files  outfile.Set
	file   *outfile.File // nil for standard output
	engine string        // the LaTeX engine that makes a PDF of source, if any
	source bytes.Buffer

	mu     sync.Mutex // a command that was left behind may still be writing
	buffer *bufio.Writer
	ending ending // for what was written so far; nil if it needs none
}

// An ending returns the text that completes an answer when the time runs out.
// It may be called while the command still runs.
type ending func(reason string) string

// jsonEnding gives an undecided verdict, if the format is JSON. resume leads
// from the JSON so far to a further key.
func (o *output) jsonEnding(resume string) ending {
	if o.format != render.JSON {
		return nil
	}
	return func(reason string) string {
		return fmt.Sprintf("%s\"verdict\": \"undecided\", \"reason\": %q}\n", resume, reason)
	}
}

func openOutput(cmd *cobra.Command) (_ *output, err error) {
	flag := func(name string) string { return cmd.Flag(name).Value.String() }
	out := &output{fragment: flag("fragment") == "true", stdin: cmd.InOrStdin(), stdout: cmd.OutOrStdout()}
	path, pdf := flag("output"), false
	if out.format, pdf, err = chooseFormat(formatsOf(cmd), flag("format"), path, out.fragment); err != nil {
		return nil, err
	}
	out.ending = out.jsonEnding("{")
	if pdf {
		if out.engine, err = findEngine(); err != nil {
			return nil, err
		}
	}
	to := out.stdout
	if path != "" && path != "-" {
		if out.file, err = out.files.Create(path); err != nil {
			return nil, err
		}
		to = out.file.File
	}
	out.progress = startProgress(cmd.Name(), cmd.ErrOrStderr())
	out.stderr, to = out.progress.around(cmd.ErrOrStderr()), out.progress.around(to)
	if pdf {
		to = &out.source
	}
	out.buffer = bufio.NewWriterSize(to, 32<<10)
	if out.file != nil && !out.file.Stream() {
		signal.Ignore(syscall.SIGPIPE) // a closed standard error must not leave the draft behind
		if out.format == render.Coq {
			out.warn(coqNameWarning(path))
		}
	}
	return out, nil
}

// warn prints each line of text as a warning.
func (o *output) warn(text string) {
	for line := range strings.Lines(text) {
		fmt.Fprintln(o.stderr, "tusi: warning:", strings.TrimSpace(line))
	}
}

func (o *output) Write(p []byte) (int, error) { return len(p), o.stream(p, nil) }

// stream writes a part of an answer. Should the time run out before the next,
// end completes it.
func (o *output) stream(part []byte, end ending) error {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.ending = end
	_, err := o.buffer.Write(part)
	return err
}

// timedOut completes an answer for programs on standard output.
func (o *output) timedOut(reason string) {
	if !o.mu.TryLock() { // the command is stuck in a write
		return
	}
	defer o.mu.Unlock()
	if o.ending != nil && (o.file == nil || o.file.Stream()) {
		fmt.Fprint(o.buffer, o.ending(reason))
		_ = o.buffer.Flush() // the time-out is reported in any case
		o.buffer.Reset(io.Discard)
	}
}

// setFormat is for a command whose default format is not text.
func (o *output) setFormat(format render.Format) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.format = format
	o.ending = o.jsonEnding("{")
}

// flush sends on what was written so far, for a command that streams.
func (o *output) flush() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.buffer.Flush()
}

// emit writes a derivation in the chosen format.
func (o *output) emit(d writeup.Derivation) error {
	var warnings strings.Builder
	defer func() { o.warn(warnings.String()) }()
	options := render.Options{Format: o.format, Fragment: o.fragment, Warnings: &warnings}
	if o.file != nil && !o.file.Stream() {
		options.Figures = o
	}
	return render.Write(o, d, options)
}

// SaveFigure implements [render.FigureStore].
func (o *output) SaveFigure(number int, svg []byte) (string, error) {
	name, err := o.files.Figure(o.file, number, svg)
	return percentEncoded(name), err
}

// percentEncoded returns a file's name as one segment of a relative URI. Unlike
// [url.PathEscape] it leaves no colon, which would end a scheme.
func percentEncoded(name string) string {
	return strings.ReplaceAll(url.QueryEscape(name), "+", "%20")
}

// emitJSON writes a command's own object.
func emitJSON[T any](o *output, object T) error {
	encoder := json.NewEncoder(o)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(object)
}

// commit completes the output.
func (o *output) commit(ctx context.Context) error {
	if err := o.flush(); err != nil {
		return err
	}
	if o.engine != "" {
		pdf, err := typeset(ctx, o.engine, o.source.Bytes())
		if err != nil {
			return err
		}
		if _, err := o.file.Write(pdf); err != nil {
			return err
		}
	}
	return o.files.Commit()
}

// close removes whatever was not committed.
func (o *output) close() {
	o.files.Discard()
	o.progress.stop()
}
