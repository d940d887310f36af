package script

import (
	"regexp"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"
)

var fenceOfMatter = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^---[ \t]*\n(\S(?s:.*?))\n(?:---|\.\.\.)[ \t]*(?:\n|$)`)
})

// frontMatter reads the YAML that may start a file, and blanks it in source. It
// returns the title, and the subtitle, the authors and the date. Other keys are
// settings of other programs.
func (r *run) frontMatter(source []byte) (title, byline []snippet) {
	matter := fenceOfMatter().FindStringSubmatch(r.file.text)
	var keys map[string]yaml.Node
	if matter == nil || yaml.Unmarshal([]byte(matter[1]), &keys) != nil || len(keys) == 0 {
		return nil, nil // it is a rule, and prose
	}
	for i := range len(matter[0]) {
		source[i] = '\n'
	}
	var words func(node yaml.Node) []snippet
	words = func(node yaml.Node) (all []snippet) {
		if node.Kind == yaml.ScalarNode && node.Value != "" {
			return []snippet{inserted(strings.Join(strings.Fields(node.Value), " "), r.file.starts[min(node.Line, len(r.file.starts)-1)])}
		}
		for i, item := range node.Content {
			if node.Kind == yaml.SequenceNode || i%2 == 1 {
				all = append(all, words(*item)...)
			}
		}
		return all
	}
	for _, key := range []string{"subtitle", "author", "authors", "date"} {
		byline = append(byline, words(keys[key])...)
	}
	return words(keys["title"]), byline
}
