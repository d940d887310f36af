// Command measure gives the figures in docs/check.md:
//
//	go run ./cmd/measure [-half 1|2] [-misses] [-time] PATH...
//
// A path is a folder that holds a book, or a .jsonl file of solutions. For a book it
// prints the counts and every flag, and plants slips. For solutions it counts the
// right and the wrong ones that have a flag. With -time it only times the text,
// once and ten times over, one file after another.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"log"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/tusi/tusi/proofs/document"
)

// A source is a document, with a name that says its kind.
type source struct{ name, text string }

func main() {
	half := flag.Int("half", 0, "take every other file or solution, from the first (1) or the second (2)")
	misses := flag.Bool("misses", false, "print the planted slips that are not flagged")
	seed := flag.Uint64("seed", 1, "seed for the slips")
	timed := flag.Bool("time", false, "measure the time, and nothing else")
	flag.Parse()
	if flag.NArg() == 0 || *half < 0 || *half > 2 {
		log.Fatal("usage: measure [-half 1|2] [-misses] [-seed S] [-time] PATH...")
	}
	var books, right, wrong []source
	for _, path := range flag.Args() {
		if filepath.Ext(path) == ".jsonl" {
			r, w := readSolutions(path, *half)
			right, wrong = append(right, r...), append(wrong, w...)
		} else {
			books = append(books, halfOf(readFolder(path), *half)...)
		}
	}
	if *timed {
		timeAll(slices.Concat(books, right, wrong))
		return
	}
	for _, group := range []struct {
		name    string
		sources []source
	}{{"right solutions", right}, {"wrong solutions", wrong}, {"files of books", books}} {
		if len(group.sources) > 0 {
			counts, flagged := printFlags(group.sources)
			fmt.Printf("%s with a flag: %s; %s\n", group.name, share(flagged, len(group.sources)), counts)
		}
	}
	if len(books) > 0 {
		plant(books, rand.New(rand.NewPCG(*seed, 1)), *misses)
	}
}

// printFlags prints every flag in some sources. It returns the counts, and how many sources have a flag.
func printFlags(sources []source) (counts document.Counts, flagged int) {
	counts = document.Counts{}
	for _, s := range sources {
		flags := 0
		for _, f := range check(s) {
			if counts[f.Status]++; f.Flagged() {
				flags++
				fmt.Println(f)
			}
		}
		flagged += min(flags, 1)
	}
	return counts, flagged
}

func share(part, whole int) string {
	return fmt.Sprintf("%d of %d, %.1f%%", part, whole, 100*float64(part)/float64(max(whole, 1)))
}

func halfOf[T comparable](all []T, half int) (chosen []T) {
	for i, one := range all {
		if half == 0 || i%2 == half-1 {
			chosen = append(chosen, one)
		}
	}
	return chosen
}

// timeAll checks each source as it is, and then as ten copies in one file.
func timeAll(sources []source) {
	for _, times := range []int{1, 10} {
		start, size, relations := time.Now(), 0, 0
		for _, s := range sources {
			s.text = strings.Repeat(s.text+"\n\n", times)
			size, relations = size+len(s.text), relations+len(check(s))
		}
		fmt.Printf("%d times: %d bytes, %d relations, %v\n", times, size, relations, time.Since(start).Round(time.Millisecond))
	}
}

func readFolder(path string) (sources []source) {
	entries, err := os.ReadDir(path)
	if err != nil {
		log.Fatal(err)
	}
	for _, entry := range entries {
		name := filepath.Join(path, entry.Name())
		sources = append(sources, source{name, read(name)})
	}
	return sources
}

func read(name string) string {
	f, err := os.Open(name)
	if err != nil {
		log.Fatal(err)
	}
	defer f.Close()
	text, err := io.ReadAll(document.NewTextReader(f))
	if err != nil {
		log.Fatal(err)
	}
	return string(text)
}

// check returns the findings in a source, without its warnings.
func check(s source) (findings []document.Finding) {
	for f, err := range document.Check(context.Background(), s.name, strings.NewReader(s.text)) {
		if err == nil {
			findings = append(findings, f)
		}
	}
	return findings
}
