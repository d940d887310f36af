//go:build unix

package main

import (
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestSignalsLeaveNoDraft(t *testing.T) {
	// Under nohup, the command would inherit an ignored hang-up.
	caught := make(chan os.Signal, 1)
	signal.Notify(caught, syscall.SIGHUP)
	defer signal.Stop(caught)

	for _, s := range []syscall.Signal{syscall.SIGHUP, syscall.SIGINT, syscall.SIGTERM, syscall.SIGQUIT} {
		dir := t.TempDir()
		files := func() int { entries, _ := os.ReadDir(dir); return len(entries) }
		run := exec.Command("tusi", "solve", "--batch", "-", "-o", filepath.Join(dir, "roots.jsonl"))
		_, err := run.StdinPipe() // which stays open, so the command waits
		require.NoError(t, err)
		require.NoError(t, run.Start())
		require.Eventually(t, func() bool { return files() == 1 }, time.Minute, time.Millisecond)
		require.NoError(t, run.Process.Signal(s))
		assert.EqualError(t, run.Wait(), exitInterrupted.Error(), s)
		assert.Zero(t, files(), s)
	}
}
