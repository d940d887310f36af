// Command measure gives the figures in docs/check.md for a folder of documents:
//
//	go run ./cmd/measure FOLDER
//
// It prints the counts and every flag, plants slips in the verified equations,
// and times the folder's text once and ten times over. With -sample N it
// also prints N relations drawn at random, to be read and labelled.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"log"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/tusi/tusi/proofs/document"
)

func main() {
	sample := flag.Int("sample", 0, "print this many relations drawn at random")
	misses := flag.Bool("misses", false, "print the planted slips that are not flagged")
	seed := flag.Uint64("seed", 1, "seed for the sample and the slips")
	flag.Parse()
	if flag.NArg() != 1 {
		log.Fatal("usage: measure [-sample N] [-misses] [-seed S] FOLDER")
	}
	var findings []document.Finding
	counts, texts := document.Counts{}, map[string]string{}
	for f, err := range document.CheckFiles(context.Background(), flag.Arg(0)) {
		if err != nil {
			log.Print(err)
			continue
		}
		if findings, counts[f.Status] = append(findings, f), counts[f.Status]+1; f.Flagged() {
			fmt.Println(f)
		}
		if texts[f.File] == "" {
			texts[f.File] = read(f.File)
		}
	}
	fmt.Println(counts)

	random := rand.New(rand.NewPCG(*seed, 0))
	for _, i := range random.Perm(len(findings))[:min(*sample, len(findings))] {
		fmt.Println("sample:", findings[i])
	}
	if len(findings) == 0 {
		return
	}
	plant(findings, texts, rand.New(rand.NewPCG(*seed, 1)), *misses)

	var whole strings.Builder
	for _, name := range slices.Sorted(maps.Keys(texts)) {
		whole.WriteString(texts[name] + "\n\n")
	}
	for _, times := range []int{1, 10} {
		text, start := strings.Repeat(whole.String(), times), time.Now()
		n := len(check(findings[0].File, text))
		fmt.Printf("%d times: %d bytes, %d relations, %v\n", times, len(text), n, time.Since(start).Round(time.Millisecond))
	}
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

func check(name, text string) (findings []document.Finding) {
	for f, err := range document.Check(context.Background(), name, strings.NewReader(text)) {
		if err == nil {
			findings = append(findings, f)
		}
	}
	return findings
}
