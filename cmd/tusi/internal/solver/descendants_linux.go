package solver

// A process can leave its group, as under timeout or setsid. So this program adopts
// its orphaned descendants, and then finds them among its children. It must not start
// anything else meanwhile.

import (
	"os"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

// descendants are the processes that come of this one, but for the children that it had before.
type descendants struct{ spared []int }

func watchDescendants() descendants {
	_ = unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) // without it, the group is still killed
	return descendants{spared: children()}
}

// kill ends them, one generation after another.
func (d descendants) kill() {
	for killed := true; killed; {
		killed = false
		for _, pid := range children() {
			if !slices.Contains(d.spared, pid) && unix.Kill(pid, unix.SIGKILL) == nil {
				_, err := unix.Wait4(pid, nil, 0, nil)
				killed = killed || err == nil
			}
		}
	}
}

func children() (pids []int) {
	self := strconv.Itoa(os.Getpid())
	entries, _ := os.ReadDir("/proc")
	for _, entry := range entries {
		pid, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		// The line is "pid (name) state parent …", and the name may hold anything.
		stat, _ := os.ReadFile("/proc/" + entry.Name() + "/stat")
		line := string(stat)
		if fields := strings.Fields(line[strings.LastIndexByte(line, ')')+1:]); len(fields) > 1 && fields[1] == self {
			pids = append(pids, pid)
		}
	}
	return pids
}
