package script

import (
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/tusi/tusi/derive/writeup"
)

// frontMatter reads the YAML that may start a file, and blanks it in source. It
// returns the title, and a paragraph of the subtitle, the authors and the date.
// Other keys are settings of other programs.
func (r *run) frontMatter(source []byte) (title writeup.Text, byline []writeup.Block) {
	rest, opened := strings.CutPrefix(r.file.text, "---\n")
	matter, _, closed := strings.Cut(rest+"\n", "\n---\n")
	var keys map[string]yaml.Node
	if !opened || !closed || strings.HasPrefix(matter, "\n") || yaml.Unmarshal([]byte(matter), &keys) != nil || len(keys) == 0 {
		return nil, nil // it is a rule, and prose
	}
	for i := range len("---\n" + matter + "\n---") {
		source[i] = '\n'
	}
	var words func(node yaml.Node) []writeup.Text
	words = func(node yaml.Node) (all []writeup.Text) {
		if node.Kind == yaml.ScalarNode && node.Value != "" {
			return []writeup.Text{r.remark(inserted(node.Value, r.file.starts[min(node.Line, len(r.file.starts)-1)]))}
		}
		for i, item := range node.Content {
			if node.Kind == yaml.SequenceNode || i%2 == 1 {
				all = append(all, words(*item)...)
			}
		}
		return all
	}
	var parts []writeup.Text
	for _, key := range []string{"subtitle", "author", "authors", "date"} {
		parts = append(parts, words(keys[key])...)
	}
	if parts != nil {
		byline = []writeup.Block{writeup.Paragraph(writeup.Join(parts, " · "))}
	}
	return writeup.Join(words(keys["title"]), " "), byline
}
