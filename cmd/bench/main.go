// Command bench times tusi beside PARI/GP, and SymPy where it finishes, as
// whole processes on the same input, and checks that their answers agree.
// Factoring in several variables is timed beside SymPy and Maxima.
// Run it from the top of a clone:
//
//	go run ./cmd/bench
//
// It exits 1 if a program fails or answers differ. A missed target is only
// reported, since times depend on the machine.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"time"
)

var (
	runs     = flag.Int("runs", 5, "take the best of this many runs, or more for quick rows")
	only     = flag.String("only", "", "run only the rows that match this regular expression")
	python   = flag.String("python", "python3", "a Python that has SymPy")
	sympyCap = flag.Duration("sympy", 20*time.Second, "time allowed to SymPy for a row; 0 leaves it out")
)

func main() {
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := bench(ctx)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func bench(ctx context.Context) error {
	wanted, err := regexp.Compile(*only)
	if err != nil {
		return err
	}
	version, err := exec.Command("gp", "--version-short").Output()
	if err != nil {
		return fmt.Errorf("PARI/GP is needed (Debian's pari-gp): %w", err)
	}
	dir, err := os.MkdirTemp("", "tusi-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	b := bed{dir, filepath.Join(dir, "tusi.exe")}
	if out, err := exec.CommandContext(ctx, "go", "build", "-o", b.tusi, "./cmd/tusi").CombinedOutput(); err != nil {
		return fmt.Errorf("building tusi: %w\n%s", err, out)
	}
	if *sympyCap > 0 && exec.Command(*python, "-c", "import sympy").Run() != nil {
		fmt.Printf("%s has no SymPy, which is left out; -python names another.\n", *python)
		*sympyCap = 0
	}
	fmt.Printf("%s, %s/%s, %d cores, PARI/GP %s\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), strings.TrimSpace(string(version)))

	// Memory comes first, as a child's peak starts from its parent's size.
	var failed error
	if wanted.MatchString(memoryRow) {
		failed = b.memory(ctx)
	}
	const layout = "| %-42v | %9v | %9v | %6v | %-14v | %9v |\n"
	fmt.Printf(layout, "Work", "tusi", "PARI/GP", "Ratio", "Target", "SymPy")
	fmt.Println("|---|--:|--:|--:|---|--:|")
	for _, r := range rows() {
		if !wanted.MatchString(r.name) || ctx.Err() != nil {
			continue
		}
		t, err := b.race(ctx, r)
		if err != nil {
			failed = errors.Join(failed, fmt.Errorf("%s: %w", r.name, err))
			continue
		}
		ratio := float64(t.tusi) / float64(t.gp)
		fmt.Printf(layout, r.name, millis(t.tusi), millis(t.gp), fmt.Sprintf("%.3f", ratio), fmt.Sprintf("≤ %v, %s", r.target, verdict(ratio <= r.target)), t.sympy)
	}
	if wanted.MatchString(severalRow) && ctx.Err() == nil {
		failed = errors.Join(failed, b.several(ctx))
	}
	return errors.Join(failed, ctx.Err())
}

func millis(d time.Duration) string { return fmt.Sprintf("%.1f ms", d.Seconds()*1000) }

func verdict(met bool) string {
	if met {
		return "met"
	}
	return "missed"
}
