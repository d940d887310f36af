// Package outside finds the programs that some tests compare against.
// It is test support, and no part of the library.
package outside

import (
	"os"
	"os/exec"
	"testing"
)

// Need returns the path of program. Without it the test is skipped, or, when
// CI=true, fails: a missing tool must not pass for a green run.
func Need(t testing.TB, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err == nil {
		return path
	}
	if os.Getenv("CI") == "true" {
		t.Fatalf("%s is required when CI=true: %v", program, err)
	}
	t.Skipf("%s is not installed", program)
	return ""
}
