package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestSeparateFormulas(t *testing.T) {
	for typed, want := range map[string]string{
		"divide -x^3-1 --at -1/3":          "divide --at -1/3 -- -x^3-1",
		"divide --at -1 -h+1":              "divide --at -1 -- -h+1",
		"divide -o^2 -oa.tex --at=-1":      "divide -oa.tex --at=-1 -- -o^2",
		"divide --x+1 --fragment":          "divide --fragment -- --x+1",
		"divide -x --at 1":                 "divide --at 1 -- -x",
		"divide -z x":                      "divide -- -z x",
		"divide -at 1":                     "divide -at -- 1",
		"divide -h":                        "divide -h",
		"divide x --frob":                  "divide --frob -- x",
		"divide x --at":                    "divide --at",
		"--format json divide -2x -- --at": "--format json divide -- -2x --at",
		"derive -z":                        "derive -z",
		"derive -n5 maximum":               "derive -n5 -- maximum",
		"help divide":                      "help -- divide",
	} {
		assert.Equal(t, want, strings.Join(separateFormulas(newRoot(), strings.Fields(typed)), " "))
	}
}
