package coq

import (
	"embed"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"sync"
)

//go:embed prelude/*.v
var preludeFiles embed.FS

const imports = `Require Import Reals Lra Lia List Bool Ring_polynom FunctionalExtensionality.
Import ListNotations.
Open Scope R_scope.
Unset Lia Cache.
Unset Nra Cache.
`

// A part of the prelude may use the names of those before it.
type part struct {
	text  string
	names []string
}

var (
	declaration = regexp.MustCompile(`(?m)^ *(?:Definition|Lemma|Fixpoint|Record|Inductive|Ltac) (\w+)`)
	remark      = regexp.MustCompile(`(?s)\(\*.*?\*\)`)
	word        = regexp.MustCompile(`[\w']+`)
)

var parts = sync.OnceValue(func() (all []part) {
	files, _ := fs.Glob(preludeFiles, "prelude/*.v")
	for _, file := range files {
		text, _ := preludeFiles.ReadFile(file)
		p := part{text: string(text)}
		for _, found := range declaration.FindAllStringSubmatch(p.text, -1) {
			p.names = append(p.names, found[1])
		}
		all = append(all, p)
	}
	return all
})

// wordsOf returns the words of Coq text, apart from its comments.
func wordsOf(text string) map[string]bool {
	words := map[string]bool{}
	for _, w := range word.FindAllString(remark.ReplaceAllString(text, " "), -1) {
		words[w] = true
	}
	return words
}

// preludeFor returns those parts of the prelude that body needs.
func preludeFor(body string) string {
	var texts []string
	used := wordsOf(body)
	for _, p := range slices.Backward(parts()) {
		if slices.ContainsFunc(p.names, func(name string) bool { return used[name] }) {
			texts = append(texts, p.text)
			for w := range wordsOf(p.text) {
				used[w] = true
			}
		}
	}
	texts = append(texts, imports)
	slices.Reverse(texts)
	return strings.Join(texts, "\n")
}
