//go:build !linux

package main

import "os"

// peakMegabytes reports that memory is measured only on Linux.
func peakMegabytes(*os.ProcessState) (peak int, known bool) { return 0, false }
