package main

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/proofs/document"
)

var formats = []string{"text", "latex", "markdown", "html", "json", "coq"}

// These formats hold findings, not a write-up, so only check writes them.
const (
	formatSARIF  render.Format = "sarif"
	formatGitHub render.Format = "github"
)

func isCheckOnly(format render.Format) bool { return format == formatSARIF || format == formatGitHub }

var extensions = map[string]render.Format{
	".txt": render.Text, ".tex": render.LaTeX, ".pdf": render.LaTeX,
	".md": render.Markdown, ".markdown": render.Markdown, ".html": render.HTML, ".htm": render.HTML,
	".json": render.JSON, ".jsonl": render.JSON, ".v": render.Coq, ".sarif": formatSARIF,
}

func addOutputFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.String("format", "", "write `FORMAT`: text (the default), latex, markdown, html, json or coq; for check, also sarif or github")
	flags.StringP("output", "o", "", "write to `FILE`; .txt, .tex, .pdf, .md, .html, .json, .v or .sarif picks the format")
	flags.Bool("fragment", false, "write LaTeX without its preamble, or HTML without its head")
	cobra.CheckErr(root.RegisterFlagCompletionFunc("format", completeFormat))
}

func completeFormat(cmd *cobra.Command, _ []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
	return formatsOf(cmd), cobra.ShellCompDirectiveNoFileComp
}

// formatsOf returns the names that --format takes for a command.
func formatsOf(cmd *cobra.Command) []string {
	if cmd.Name() == "check" {
		return append(slices.Clip(formats), string(formatSARIF), string(formatGitHub))
	}
	return formats
}

// chooseFormat settles on one of the offered formats from --format, which may also
// be an extension such as tex, and from the name of the output file.
func chooseFormat(offered []string, asked, path string, fragment bool) (format render.Format, pdf bool, err error) {
	name, extension := strings.TrimPrefix(strings.ToLower(asked), "."), strings.ToLower(filepath.Ext(path))
	if format = extensions["."+name]; slices.Contains(formats, name) || isCheckOnly(render.Format(name)) {
		format = render.Format(name)
	}
	switch pdf = extension == ".pdf"; {
	case name == "pdf" && !pdf:
		err = usagef("for a PDF, write -o FILE.pdf")
	case asked != "" && format == "":
		err = usagef("unknown format %q: the formats are %s", asked, strings.Join(offered, ", "))
	case pdf && (fragment || format != "" && format != render.LaTeX):
		err = usagef("a PDF is made from a whole LaTeX document: leave out --format and --fragment")
	case format != "":
	case extensions[extension] != "":
		format = extensions[extension]
	case extension != "":
		err = usagef("the extension %s names no format: use .txt, .tex, .pdf, .md, .html, .json or .v, or add --format", document.Quote(extension))
	case fragment:
		format = render.LaTeX
	default:
		format = render.Text
	}
	if err == nil && !slices.Contains(offered, string(format)) {
		err = usagef("only tusi check writes the format %s: the formats here are %s", format, strings.Join(offered, ", "))
	}
	return format, pdf, err
}

// coqNameWarning says why coqc would reject a file for its name, if it would.
func coqNameWarning(path string) string {
	stem, isScript := strings.CutSuffix(filepath.Base(path), ".v")
	fit := regexp.MustCompile(`[^\pL\d_']`).ReplaceAllString(strings.TrimSuffix(stem, filepath.Ext(path)), "_")
	if !regexp.MustCompile(`^[\pL_]`).MatchString(fit) || fit == "_" {
		fit = "proof_" + fit
	}
	if isScript && fit == stem {
		return ""
	}
	return "coqc will reject the name " + document.Quote(filepath.Base(path)) + ", since it makes a module of it; " + fit + ".v would do"
}
