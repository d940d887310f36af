package main

import (
	"bufio"
	"context"
	"fmt"
	"math"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/roots"
)

// solverMain is the program "solver" of the transcripts. Its argument says how it behaves.
// Where it breaks down, it does so on the polynomials with three real roots.
func solverMain() {
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		var c []float64
		for word := range strings.FieldsSeq(lines.Text()) {
			x, _ := strconv.ParseFloat(word, 64)
			c = append(c, x)
		}
		found, separator, end := exactRoots(c), " ", "\n"
		switch behaviour := os.Args[1]; {
		case behaviour == "cardano":
			found = cardano(c[0], c[1], c[2], c[3])
		case behaviour == "rounding":
			c[len(c)-1] *= 1 + 0x1p-52
			found = exactRoots(c)
		case behaviour == "windows":
			separator, end = "\t", " \r\n"
		case len(found) < 3:
		case behaviour == "crash":
			fmt.Fprintln(os.Stderr, "math domain error \x1b[31m")
			os.Exit(7)
		case behaviour == "hang":
			end = ""
		case behaviour == "commas":
			separator = ", "
		case behaviour == "column":
			separator = "\n"
		}
		fmt.Print(strings.ReplaceAll(strings.Trim(fmt.Sprint(found), "[]"), " ", separator) + end)
		if os.Args[1] == "once" {
			return
		}
	}
}

func exactRoots(coefficients []float64) (all []float64) {
	var exact []*big.Rat
	for _, c := range coefficients {
		exact = append(exact, new(big.Rat).SetFloat64(c))
	}
	found, _ := roots.Find(context.Background(), poly.New(exact...))
	for _, root := range found {
		all = append(all, root.Float64())
	}
	return all
}

// cardano is the formula as textbooks have it, with cosines for three real roots.
func cardano(a, b, c, d float64) []float64 {
	p, q, shift := (3*a*c-b*b)/(3*a*a), (2*b*b*b-9*a*b*c+27*a*a*d)/(27*a*a*a), b/(3*a)
	if square := q*q/4 + p*p*p/27; square > 0 || p == 0 {
		return []float64{math.Cbrt(-q/2+math.Sqrt(square)) + math.Cbrt(-q/2-math.Sqrt(square)) - shift}
	}
	r := 2 * math.Sqrt(-p/3)
	angle := math.Acos(min(max(3*q/(p*r), -1), 1)) / 3
	return []float64{r*math.Cos(angle) - shift, r*math.Cos(angle+2*math.Pi/3) - shift, r*math.Cos(angle+4*math.Pi/3) - shift}
}

// need skips a test without a program, or fails it when CI=true.
func need(t *testing.T, program string) {
	absent, err := missing("missing:" + program)
	if require.NoError(t, err); absent {
		t.Skip(program, "is not installed")
	}
}

// TestDocsAdapters runs the adapters of the manual around a solver that overlooks the constant term.
func TestDocsAdapters(t *testing.T) {
	t.Parallel()
	page := manual(t)["../../docs/properties.md"]
	for _, c := range []struct{ language, program, adapter, file, solver, command string }{
		{"python", "python3", "adapter.py", "mysolver.py", "def real_roots(c):\n    return [0.0, -c[1] / c[0]]\n", "python3 adapter.py"},
		{"c", "cc", "adapter.c", "mysolver.c", "int real_roots(const double *c, int n, double *x) { x[0] = 0; x[1] = -c[1] / c[0]; return n; }\n",
			"cc -Wall -Werror -o adapter adapter.c mysolver.c && ./adapter"},
	} {
		t.Run(c.language, func(t *testing.T) {
			need(t, c.program)
			code := regexp.MustCompile("(?s)```" + c.language + "\n(.*?)```").FindStringSubmatch(page)[1]
			assert.LessOrEqual(t, strings.Count(code, "\n"), 10)
			run := exec.Command("tusi", "props", "--solver", c.command, "--degree", "2", "--seed", "1", "--wait", "2m")
			run.Dir = t.TempDir()
			require.NoError(t, os.WriteFile(filepath.Join(run.Dir, c.adapter), []byte(code), 0o666))
			require.NoError(t, os.WriteFile(filepath.Join(run.Dir, c.file), []byte(c.solver), 0o666))
			printed, _ := run.CombinedOutput()
			assert.Regexp(t, `x\^2 - 1 = 0: it returns 0, -0, and 0 is no root`, string(printed))
		})
	}
}
