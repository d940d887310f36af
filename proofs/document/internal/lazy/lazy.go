// Package lazy compiles regular expressions at their first use, so that a
// program that checks no document does not pay for them when it starts.
package lazy

import (
	"regexp"
	"sync"
)

// A Pattern returns its regular expression.
type Pattern func() *regexp.Regexp

// Compile is [regexp.MustCompile], put off.
func Compile(pattern string) Pattern {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
