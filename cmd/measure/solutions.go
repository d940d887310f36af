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

// measureSolutions checks each solution as a Markdown file, with its problem and its
// steps as paragraphs. It prints the flags and their tally, and returns those files.
func measureSolutions(path string, half int) (sources []source) {
	var all []*solution
	for text := range strings.Lines(read(path)) {
		s := &solution{line: len(all) + 1}
		if err := json.Unmarshal([]byte(text), s); err != nil {
			log.Fatalf("%s:%d: %v", path, s.line, err)
		}
		all = append(all, s)
	}
	total, flagged := map[string]int{}, map[string]int{}
	for _, s := range halfOf(all, half) {
		kind := "wrong"
		if s.Label < 0 {
			kind = "right"
		}
		file, flags := source{fmt.Sprintf("%s-%d.md", kind, s.line), s.Problem + "\n\n" + strings.Join(s.Steps, "\n\n") + "\n"}, 0
		for _, f := range check(file) {
			if f.Flagged() {
				flags++
				fmt.Println(f)
			}
		}
		total[kind]++
		flagged[kind] += min(flags, 1)
		sources = append(sources, file)
	}
	for _, kind := range []string{"right", "wrong"} {
		fmt.Printf("%s solutions with a flag: %s\n", kind, share(flagged[kind], total[kind]))
	}
	return sources
}

func share(part, whole int) string {
	return fmt.Sprintf("%d of %d, %.1f%%", part, whole, 100*float64(part)/float64(max(whole, 1)))
}
