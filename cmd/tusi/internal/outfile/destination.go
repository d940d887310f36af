package outfile

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// maxLinks is how many links in a row are followed, as on Linux.
const maxLinks = 40

// destination finds out what a name stands for, and opens it if it is a stream.
func destination(name string) (*File, error) {
	f := &File{name: name}
	path, err := follow(name)
	if err != nil {
		return nil, err
	}
	if f.old, err = os.Stat(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	folder, base := filepath.Split(path)
	number, _ := strconv.Atoi(base)
	switch {
	case f.old == nil && isDescriptors(folder):
		return nil, errors.New("it is not open")
	case f.old == nil:
		f.path = path
	case f.old.IsDir():
		return nil, errors.New("it is a folder")
	case isOwnDescriptors(folder):
		// Opening it anew would lose the shell's >>, and its place in the file.
		f.File, f.shared = os.NewFile(uintptr(number), name), true
	case isDescriptors(folder) || !f.old.Mode().IsRegular():
		f.File, err = os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		return f, err
	case f.old.Mode().Perm()&0o222 == 0: // which the system lets an administrator ignore
		return nil, errors.New("it is read-only")
	default:
		// Replacing a file needs only its folder's permission, so ask for its own.
		probe, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return nil, err
		}
		f.path = path
		return f, probe.Close()
	}
	return f, nil
}

// follow returns where the links from a name end, whether or not a file is there.
func follow(name string) (string, error) {
	for range maxLinks {
		folder, base := filepath.Split(name)
		folder, err := filepath.EvalSymlinks(cmp.Or(folder, "."))
		if err != nil {
			return "", err
		}
		name, folder = filepath.Join(folder, base), folder+string(filepath.Separator)
		target, err := os.Readlink(name)
		if err != nil || isDescriptors(folder) {
			return name, nil
		}
		if name = target; !filepath.IsAbs(target) {
			name = folder + target // not cleaned, as .. may follow a link
		}
	}
	return "", errors.New("its links go round in a circle")
}

// isDescriptors reports whether a folder lists the open files of a process.
func isDescriptors(folder string) bool {
	return folder == "/dev/fd/" || strings.HasPrefix(folder, "/proc/") && strings.HasSuffix(folder, "/fd/")
}

func isOwnDescriptors(folder string) bool {
	return folder == "/dev/fd/" || isDescriptors(folder) && strings.HasPrefix(folder, "/proc/"+strconv.Itoa(os.Getpid())+"/")
}
