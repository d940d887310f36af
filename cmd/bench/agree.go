package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"
)

// listed reads a line such as [1.5 E-7, 2.0], as the scripts print.
func listed(line string) []string {
	return strings.FieldsFunc(strings.ReplaceAll(line, " ", ""), func(r rune) bool { return strings.ContainsRune("[],~\r\n", r) })
}

// sameRoots compares tusi's JSON objects with a peer's lines of roots.
func sameRoots(ours, theirs []byte, digits int) error {
	decoder, number := json.NewDecoder(bytes.NewReader(ours)), 0
	for line := range strings.Lines(string(theirs)) {
		number++
		var solution struct {
			Roots []struct {
				Decimal      string
				Multiplicity int
			}
		}
		if err := decoder.Decode(&solution); err != nil {
			return fmt.Errorf("equation %d: %w", number, err)
		}
		var roots []string
		for _, r := range solution.Roots {
			roots = append(roots, slices.Repeat([]string{r.Decimal}, r.Multiplicity)...)
		}
		if !slices.EqualFunc(roots, listed(line), func(a, b string) bool { return near(a, b, digits) }) {
			return fmt.Errorf("equation %d: %.200s against %.200s", number, fmt.Sprint(roots), line)
		}
	}
	if decoder.More() || number == 0 {
		return fmt.Errorf("the peer answered only %d equations", number)
	}
	return nil
}

// near allows a relative difference of 10^(1-digits), as the peers do not
// promise to round their last digit correctly.
func near(a, b string, digits int) bool {
	x, okX := new(big.Rat).SetString(a)
	y, okY := new(big.Rat).SetString(b)
	if !okX || !okY {
		return false
	}
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(digits-1)), nil)
	y.Mul(y.Sub(y, x), new(big.Rat).SetInt(scale))
	return y.Abs(y).Cmp(x.Abs(x)) <= 0
}

// rootsShown checks that a write-up shows each of a peer's roots to 15 digits.
func rootsShown(ours, theirs []byte) error {
	shown := regexp.MustCompile(`-?\d+\.\d+`).FindAllString(strings.ReplaceAll(string(ours), "−", "-"), -1)
	roots := listed(string(theirs))
	for _, root := range roots {
		if !slices.ContainsFunc(shown, func(s string) bool { return near(s, root, 15) }) {
			return fmt.Errorf("the write-up lacks the root %s", root)
		}
	}
	if len(roots) == 0 {
		return fmt.Errorf("the peer printed no root: %.200q", theirs)
	}
	return nil
}

// bothProved checks that tusi proved two claims, and that the peer printed 1.
func bothProved(ours, theirs []byte) error {
	var report struct{ Claims []struct{ Verdict string } }
	if err := json.Unmarshal(ours, &report); err != nil {
		return err
	}
	if got := fmt.Sprint(report.Claims, " ", strings.TrimSpace(string(theirs))); got != "[{proved} {proved}] 1" {
		return fmt.Errorf("the verdicts are %.200s", got)
	}
	return nil
}
