package main

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/derive/render"
)

var formats = []string{"text", "latex", "markdown", "html", "json", "coq"}

var extensions = map[string]render.Format{
	".txt": render.Text, ".tex": render.LaTeX, ".pdf": render.LaTeX,
	".md": render.Markdown, ".markdown": render.Markdown, ".html": render.HTML, ".htm": render.HTML,
	".json": render.JSON, ".jsonl": render.JSON, ".v": render.Coq,
}

func addOutputFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.String("format", "", "write `FORMAT`: text (the default), latex, markdown, html, json or coq")
	flags.StringP("output", "o", "", "write to `FILE`; .txt, .tex, .pdf, .md, .html, .json or .v picks the format")
	flags.Bool("fragment", false, "write LaTeX without its preamble, or HTML without its head")
	cobra.CheckErr(root.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(formats, cobra.ShellCompDirectiveNoFileComp)))
}

// An output is where a command writes its results: standard output, or the
// draft of the file that -o names. It is buffered; a write error surfaces at
// the end even if the command ignores it.
type output struct {
	format   render.Format
	fragment bool
	stdin    io.Reader
	stderr   io.Writer

	mu     sync.Mutex // a command that was left behind may still be writing
	buffer *bufio.Writer
	draft  *draft // nil for standard output
	bars   []*progress
}

func openOutput(cmd *cobra.Command) (*output, error) {
	flag := func(name string) string { return cmd.Flag(name).Value.String() }
	out := &output{format: render.Format(flag("format")), fragment: flag("fragment") == "true", stdin: cmd.InOrStdin(), stderr: cmd.ErrOrStderr()}
	path := flag("output")
	extension := strings.ToLower(filepath.Ext(path))
	switch {
	case out.format == "pdf":
		return nil, usagef("for a PDF, write -o FILE.pdf")
	case out.format != "" && !slices.Contains(formats, string(out.format)):
		return nil, usagef("unknown format %q: the formats are %s", out.format, strings.Join(formats, ", "))
	case extension == ".pdf" && (out.fragment || out.format != "" && out.format != render.LaTeX):
		return nil, usagef("a PDF is made from a whole LaTeX document: leave out --format and --fragment")
	case out.format != "":
	case extensions[extension] != "":
		out.format = extensions[extension]
	case extension != "":
		return nil, usagef("the extension %s names no format: use .txt, .tex, .pdf, .md, .html, .json or .v, or add --format", extension)
	case out.fragment:
		out.format = render.LaTeX
	default:
		out.format = render.Text
	}
	to := cmd.OutOrStdout()
	if path != "" && path != "-" {
		var err error
		if out.draft, err = newDraft(path, extension == ".pdf"); err != nil {
			return nil, err
		}
		to = out.draft.file
	}
	out.buffer = bufio.NewWriterSize(to, 32<<10)
	return out, nil
}

func (o *output) Write(p []byte) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.buffer.Write(p)
}

// flush sends on what was written so far, for a command that streams.
func (o *output) flush() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.buffer.Flush()
}

// emit writes a derivation in the chosen format.
func (o *output) emit(d derive.Derivation) error {
	return render.Write(o, d, render.Options{Format: o.format, Fragment: o.fragment})
}

// emitJSON writes a command's own object.
func emitJSON[T any](o *output, object T) error {
	encoder := json.NewEncoder(o)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(object)
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" }

// commit completes the output.
func (o *output) commit(ctx context.Context) error {
	o.endProgress()
	if err := o.flush(); err != nil || o.draft == nil {
		return err
	}
	return o.draft.commit(ctx)
}

// close removes whatever was not committed.
func (o *output) close() {
	o.endProgress()
	if o.draft != nil {
		o.draft.discard()
	}
}
