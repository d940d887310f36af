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

// chooseFormat settles the format from --format, which may also be an
// extension such as tex, and from the name of the output file.
func chooseFormat(asked, path string, fragment bool) (format render.Format, pdf bool, err error) {
	name, extension := strings.TrimPrefix(strings.ToLower(asked), "."), strings.ToLower(filepath.Ext(path))
	if format = extensions["."+name]; slices.Contains(formats, name) {
		format = render.Format(name)
	}
	switch pdf = extension == ".pdf"; {
	case name == "pdf" && !pdf:
		err = usagef("for a PDF, write -o FILE.pdf")
	case asked != "" && format == "":
		err = usagef("unknown format %q: the formats are %s", asked, strings.Join(formats, ", "))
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
