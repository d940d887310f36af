package main

import (
	"encoding/json"
	"fmt"
	"log"
	"strings"
)

// A solution is a line of a .jsonl file.
type solution struct {
	Problem string
	Steps   []string
	Label   int // the index of the first wrong step, or −1

	line int
}

// readSolutions returns each solution as a Markdown file, with its problem and its steps as paragraphs.
func readSolutions(path string, half int) (right, wrong []source) {
	var all []*solution
	for text := range strings.Lines(read(path)) {
		s := &solution{line: len(all) + 1}
		if err := json.Unmarshal([]byte(text), s); err != nil {
			log.Fatalf("%s:%d: %v", path, s.line, err)
		}
		all = append(all, s)
	}
	for _, s := range halfOf(all, half) {
		file := source{fmt.Sprintf("solution-%d.md", s.line), s.Problem + "\n\n" + strings.Join(s.Steps, "\n\n") + "\n"}
		if s.Label < 0 {
			right = append(right, file)
		} else {
			wrong = append(wrong, file)
		}
	}
	return right, wrong
}
