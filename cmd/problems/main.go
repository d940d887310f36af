// Command problems gives the figures in docs/prove.md for a file of claims:
//
//	go run ./cmd/problems [-z3 | -coq] FILE
//
// After a line of headings, each line of the file has a verdict, a claim, its assumptions
// with semicolons between them, a source and a name, all parted by tabs; the last three may be
// missing. The claims are decided one at a time. It prints each that misses its verdict,
// and the count for each source.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/tusi/tusi/proofs"
)

type problem struct {
	verdict, claim, source, name string
	assume                       []string
}

// A solver returns "proved" or "refuted", or else why it has neither.
type solver func(context.Context, problem) string

func main() {
	withZ3 := flag.Bool("z3", false, "ask the program z3, in place of tusi")
	withCoq := flag.Bool("coq", false, "take only the true claims, and count those whose proofs coqc accepts")
	limit := flag.Duration("timeout", 10*time.Second, "the time for each claim")
	flag.Parse()
	if flag.NArg() != 1 {
		log.Fatal("usage: problems [-z3 | -coq] [-timeout D] FILE")
	}
	problems, err := read(flag.Arg(0))
	if err != nil {
		log.Fatal(err)
	}
	switch {
	case *withZ3:
		measure(problems, z3, *limit)
	case *withCoq:
		if problems = slices.DeleteFunc(problems, func(p problem) bool { return p.verdict != "proved" }); len(problems) == 0 {
			log.Fatal(flag.Arg(0) + " has no true claims")
		}
		measure(problems, coq, *limit)
	default:
		measure(problems, tusi, *limit)
	}
}

func read(name string) (all []problem, err error) {
	text, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	for i, line := range strings.Split(strings.TrimSpace(string(text)), "\n")[1:] {
		f := strings.Split(strings.TrimSpace(line), "\t")
		if len(f) < 2 || len(f) > 5 {
			return nil, fmt.Errorf("%s:%d: expected 2 to 5 fields, found %d", name, i+2, len(f))
		}
		f = append(f, []string{"", "unnamed", fmt.Sprint("line ", i+2)}[len(f)-2:]...)
		all = append(all, problem{f[0], f[1], f[3], f[4], strings.FieldsFunc(f[2], func(r rune) bool { return r == ';' })})
	}
	if all == nil {
		return nil, errors.New(name + " has no claims")
	}
	return all, nil
}

func tusi(ctx context.Context, p problem) string {
	result, err := proofs.Prove(ctx, p.claim, p.assume...)
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(result.Verdict)
}

func measure(problems []problem, solve solver, limit time.Duration) {
	var sources []string
	var times []time.Duration
	asked, right, wrong := map[string]int{}, map[string]int{}, 0
	for _, p := range problems {
		ctx, stop := context.WithTimeout(context.Background(), limit)
		start := time.Now()
		answer := solve(ctx, p)
		stop()
		times = append(times, time.Since(start))
		if asked[p.source]++; asked[p.source] == 1 {
			sources = append(sources, p.source)
		}
		if answer == p.verdict {
			right[p.source]++
			continue
		} else if answer == "proved" || answer == "refuted" {
			wrong++
		}
		fmt.Printf("%s %s: %s\n", p.source, p.name, answer)
	}
	total := 0
	for _, source := range sources {
		fmt.Printf("%s: %d of %d\n", source, right[source], asked[source])
		total += right[source]
	}
	slices.Sort(times)
	fmt.Printf("in all: %d of %d, and %d wrong; median %v, longest %v\n", total, len(problems), wrong,
		times[len(times)/2].Round(time.Millisecond), times[len(times)-1].Round(time.Millisecond))
}
