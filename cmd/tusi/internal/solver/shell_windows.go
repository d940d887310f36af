package solver

import (
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

// shell hands the command over as it is, since cmd does not read quotes as other programs do.
func shell(command string) *exec.Cmd {
	cmd := exec.Command("cmd")
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd /S /C "` + command + `"`}
	return cmd
}

// killTree kills a shell and what it started, or what is left of them.
func killTree(shell *os.Process) {
	_ = exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(shell.Pid)).Run()
	_ = shell.Kill()
}

// isNotFound reports whether an exit code is the shell's for a program that it cannot run.
func isNotFound(code int) bool { return code == 9009 }
