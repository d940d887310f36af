package main

import (
	"os"
	"syscall"
)

// peakMegabytes returns the largest resident size of a finished process.
func peakMegabytes(state *os.ProcessState) (peak int, known bool) {
	return int(state.SysUsage().(*syscall.Rusage).Maxrss >> 10), true
}
