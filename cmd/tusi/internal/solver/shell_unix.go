//go:build unix

package solver

import (
	"os"
	"os/exec"
	"syscall"
)

// shell returns a command that leads a process group of its own.
func shell(command string) *exec.Cmd {
	cmd := exec.Command("/bin/sh", "-c", command)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	return cmd
}

// killTree kills a shell and its group, or what is left of them.
func killTree(shell *os.Process) {
	_ = syscall.Kill(-shell.Pid, syscall.SIGKILL)
	_ = shell.Kill() // should it have left the group
}

// isNotFound reports whether an exit code is the shell's for a program that it cannot run.
func isNotFound(code int) bool { return code == 126 || code == 127 }
