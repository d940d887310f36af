package main

// Factoring in several variables is raced against SymPy and Maxima.

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"math/rand"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const severalRow = "Three factors in 4 variables, of degree 6 with 20 terms"

var (
	letters = []string{"w", "x", "y", "z"}
	vars    = []multi.Var{0, 1, 2, 3}
)

// randomFactor is primitive, and has a term of the full degree and a constant one.
func randomFactor(r *rand.Rand, terms, degree int) multi.Poly {
	p := multi.Int(1 + r.Int63n(99))
	for p.Len() < terms {
		exponents, total := make([]int, len(vars)), 0
		for i := range exponents {
			exponents[i] = r.Intn(degree + 1)
			total += exponents[i]
		}
		if total == degree || total < degree && p.Len() > 1 {
			p = p.Add(multi.Monomial(big.NewRat(r.Int63n(199)-99, 1), vars, exponents))
		}
	}
	_, p = p.Primitive()
	return p
}

// spellSeveral writes p so that every program reads it.
func spellSeveral(p multi.Poly) string {
	var terms []string
	for exponents, c := range p.Monomials(vars) {
		term := "(" + c.RatString() + ")"
		for i, e := range exponents {
			if e > 0 {
				term += fmt.Sprintf("*%s^%d", letters[i], e)
			}
		}
		terms = append(terms, term)
	}
	return strings.Join(terms, " + ")
}

// fingerprints returns the sizes of some formulas at a point, sorted.
func fingerprints(ctx context.Context, formulas []string) (sizes []string, err error) {
	at := exact.Point{}
	for i, name := range letters {
		at[name] = exact.FromRat(big.NewRat(int64(1009+1000*i*i), 1))
	}
	for _, formula := range formulas {
		e, err := expr.Parse(formula)
		if err != nil {
			return nil, err
		}
		value, err := exact.Eval(ctx, expr.Abs(e), at)
		if err != nil {
			return nil, err
		}
		size, _ := value.Rat()
		sizes = append(sizes, size.RatString())
	}
	slices.Sort(sizes)
	return sizes, nil
}

func factorsInJSON(output []byte) (formulas []string) {
	var answer struct{ Factors []struct{ Formula string } }
	if json.Unmarshal(output, &answer) == nil {
		for _, f := range answer.Factors {
			formulas = append(formulas, f.Formula)
		}
	}
	return formulas
}

func factorsInLines(output []byte) []string {
	isEcho := func(line string) bool {
		return line == "" || strings.Contains(line, ".mac")
	}
	return slices.DeleteFunc(strings.Split(string(output), "\n"), isEcho)
}

// several times each program on a product that is multiplied out, and checks that
// it finds the factors that were planted.
func (b bed) several(ctx context.Context) error {
	r, product := rand.New(rand.NewSource(1)), multi.Int(1)
	var planted []string
	for range 3 {
		f := randomFactor(r, 20, 6)
		product, planted = product.Mul(f), append(planted, spellSeveral(f))
	}
	want, err := fingerprints(ctx, planted)
	input := spellSeveral(product)
	err = errors.Join(err, b.write([]string{input}, 0, "several.py", "several.mac"), os.WriteFile(filepath.Join(b.dir, "input.mac"), []byte("p : "+input+"$\n"), 0o600))
	if err != nil {
		return err
	}
	fmt.Printf("\n%s, multiplied out to %d terms:\n", severalRow, product.Len())
	_, noMaxima := exec.LookPath("maxima")
	for _, program := range []struct {
		name    string
		present bool
		command []string
		factors func([]byte) []string
	}{
		{"tusi", true, []string{b.tusi, "factor", "-", "--format", "json"}, factorsInJSON},
		{"SymPy", *sympyCap > 0, []string{*python, "several.py"}, factorsInLines},
		{"Maxima", noMaxima == nil, []string{"maxima", "--very-quiet", "--batch-string", `batchload("several.mac")$`}, factorsInLines},
	} {
		if !program.present {
			fmt.Printf("  %-7s left out\n", program.name)
			continue
		}
		best := time.Hour
		for range max(*runs, 1) {
			result, err := b.run(ctx, program.command...)
			if err != nil {
				return err
			}
			if got, err := fingerprints(ctx, program.factors(result.output)); err != nil || !slices.Equal(got, want) {
				return errors.Join(fmt.Errorf("%s did not find the planted factors: %.200s", program.name, result.output), err)
			}
			best = min(best, result.time)
		}
		if fmt.Printf("  %-7s %10s", program.name, millis(best)); program.name == "tusi" {
			fmt.Printf(" (under a second: %s)", verdict(best < time.Second))
		}
		fmt.Println()
	}
	return nil
}
