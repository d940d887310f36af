package page

import (
	"fmt"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// usual returns a question of each kind in turn. No two are the same, so that no cache could hide behind them.
func usual(i int) (task string, q question) {
	c := []link{
		{Tab: "read", Fields: fields{"formula": "x_{@}^3 - 3x + @ = 0"}},
		{Tab: "formula", Fields: fields{"command": "solve", "formula": "x^3 - 3x + @ = 0", "steps": "on"}},
		{Tab: "formula", Fields: fields{"command": "factor", "formula": "(x + @)^2 - 9y^2", "steps": "on"}},
		{Tab: "formula", Fields: fields{"command": "divide", "formula": "x^5 + 3x^4 + @", "by": "x^3 + 2", "steps": "on"}},
		{Tab: "formula", Fields: fields{"command": "prove", "formula": "a_{@}^2 + b^2 + @ >= 2a_{@} b", "steps": "on"}},
		{Tab: "formula", Fields: fields{"command": "classify", "formula": "x^3 - @x + q"}},
		{Tab: "family", Fields: fields{"formula": "alpha^3 - alpha^2 + 4 delta/27", "marks": "-1/3, 0, 2/3, 1", "value": "1/@"}},
		{Tab: "derivation", Fields: fields{"text": "# Number @\n```tusi\n(x + @)^2 = x^2 + 2 * @x + @^2\n  >= 1\n```"}},
		{Tab: "document", Fields: fields{"text": "\\newcommand{\\n}{@} Expanding, $(x + \\n)^2 = x^2 + @^2$, and $@ + 1 = 1 + @$."}},
		{Tab: "formula", Fields: fields{"command": "solve", "formula": "x^@ +"}},
	}[i%10]
	for name, value := range c.Fields {
		c.Fields[name] = strings.ReplaceAll(value, "@", strconv.Itoa(i+1))
	}
	return c.Tab, question{Fields: c.Fields}
}

func liveBytes() int {
	runtime.GC()
	runtime.GC() // which empties the pools
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	return int(memory.HeapAlloc)
}

// A worker is kept for many questions, so the library must not remember them.
func TestQuestionsLeaveNothingBehind(t *testing.T) {
	after := func(from, to int) int {
		for i := from; i < to; i++ {
			task, q := usual(i)
			require.Equal(t, i%10 == 9, ask(t, task, q).Problem != nil, q)
		}
		return liveBytes()
	}
	before := after(0, 100)
	assert.Less(t, after(100, 600)-before, 200<<10, "a reply alone has some KB")
}

// BenchmarkUsual gives the figures in docs/page.md, with -benchtime 10000x.
func BenchmarkUsual(b *testing.B) {
	server := newServer(b, time.Minute, workerThat("works"))
	var times []time.Duration
	for i := 0; b.Loop(); i++ {
		task, q := usual(i)
		start := time.Now()
		server.ask(b, task, q)
		if times = append(times, time.Since(start)); i == 999 {
			reportResident(b, server, "at-1000")
		}
	}
	slices.Sort(times)
	for _, percent := range []int{50, 99, 100} {
		b.ReportMetric(times[(len(times)-1)*percent/100].Seconds()*1000, fmt.Sprintf("ms-p%d", percent))
	}
	reportResident(b, server, "at-end")
}

// reportResident reports the memory of the server and of its worker, where Linux tells it.
func reportResident(b *testing.B, s server, when string) {
	w := <-s.idle
	s.idle <- w
	for name, pid := range map[string]int{"server": os.Getpid(), "worker": w.cmd.Process.Pid} {
		var size, pages int
		statm, _ := os.ReadFile(fmt.Sprintf("/proc/%d/statm", pid))
		if _, err := fmt.Sscan(string(statm), &size, &pages); err == nil {
			b.ReportMetric(float64(pages*os.Getpagesize())/1e6, "MB-"+name+"-"+when)
		}
	}
}

// BenchmarkExamples times each example of the page.
func BenchmarkExamples(b *testing.B) {
	server := newServer(b, time.Minute, workerThat("works"))
	for _, example := range newCatalog().Examples {
		example.Fields["steps"] = "on"
		b.Run(example.Title, func(b *testing.B) {
			for b.Loop() {
				server.ask(b, example.Tab, question{Fields: example.Fields})
			}
		})
	}
}
