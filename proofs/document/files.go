package document

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// CheckFiles is like [Check] for files, and for the .tex, .md, .ipynb and .txt
// files in folders. It follows \input and \include, and reads the macros of
// packages that lie beside a document. A file that another includes is checked
// as part of that one, and only once. An error about one file does not end the
// sequence.
func CheckFiles(ctx context.Context, paths ...string) iter.Seq2[Finding, error] {
	return CheckFilesIf(ctx, func(string) bool { return true }, paths...)
}

// CheckFilesIf is like [CheckFiles], but asks about each file before checking
// it, included ones too, and passes over those that are not wanted.
func CheckFilesIf(ctx context.Context, wanted func(name string) bool, paths ...string) iter.Seq2[Finding, error] {
	return func(yield func(Finding, error) bool) {
		var names []string
		for _, path := range paths {
			found, err := documentsAt(ctx, path)
			if names = append(names, found...); err != nil && !yield(Finding{}, err) {
				return
			}
		}
		ctx, cancel := context.WithCancel(ctx)
		ahead, done := queue{yield: yield}, map[string]bool{}
		defer ahead.running.Wait()
		defer cancel()
		for _, name := range mastersFirst(names) {
			if done[identity(name)] || !wanted(name) {
				continue
			}
			p := project{folder: filepath.Dir(name), wanted: wanted, room: maxSize, done: done, read: map[string]bool{}, repeated: map[string]bool{}}
			text, err := p.open(name)
			fresh := func(f Finding, err error) bool { return err == nil && p.repeated[f.File] || yield(f, err) }
			var more bool
			switch {
			case err != nil:
				more = ahead.drain(ctx, 0) && yield(Finding{}, fmt.Errorf("%s: %w", Quote(name), err))
			case len(text) > maxAhead || markup.MayLoad(text):
				more = ahead.drain(ctx, 0) && check(ctx, name, text, p.load, fresh)
			default:
				more = ahead.start(ctx, name, text)
			}
			if !more {
				return
			}
		}
		ahead.drain(ctx, 0)
	}
}

// documentsAt returns path, or the documents under it if it is a folder.
func documentsAt(ctx context.Context, path string) (names []string, err error) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return []string{path}, nil
	}
	var failures []error
	root := strings.TrimSuffix(path, string(filepath.Separator)) + string(filepath.Separator) // so that a link is followed
	err = filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		_, known := syntaxes[strings.ToLower(filepath.Ext(name))]
		switch {
		case err != nil:
			if cause, ok := errors.AsType[*fs.PathError](err); ok {
				err = fmt.Errorf("%s: %w", Quote(name), cause.Err)
			}
			failures = append(failures, err)
		case name != root && (strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case known && isRegular(name):
			names = append(names, name)
		}
		return ctx.Err()
	})
	if err = errors.Join(append(failures, err)...); err == nil && names == nil {
		err = fmt.Errorf("%s: the folder has no .tex, .md, .ipynb or .txt file", Quote(path))
	}
	return names, err
}

func isRegular(name string) bool {
	info, err := os.Stat(name)
	return err == nil && info.Mode().IsRegular()
}

// mastersFirst moves the files that include others to the front, whole
// documents before parts, so that each part is met with its macros.
func mastersFirst(names []string) []string {
	rank := map[string]int{}
	for _, name := range names {
		if len(names) == 1 || syntaxOf(name, "") != markup.LaTeX || !isRegular(name) {
			continue
		}
		text, _ := readFile(name, maxSize) // an error is reported when its turn comes
		if slices.ContainsFunc([]string{`\input`, `\include{`, `\include `, `\subfile`, `import{`}, func(c string) bool { return strings.Contains(text, c) }) {
			if rank[name] = 1; strings.Contains(text, `\documentclass`) {
				rank[name] = 2
			}
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return rank[b] - rank[a] })
	return names
}

// identity returns one name for a file, however it is reached.
func identity(name string) string {
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	if absolute, err := filepath.Abs(name); err == nil {
		return absolute
	}
	return name
}

// A project is a document with the files that it includes.
type project struct {
	folder     string
	wanted     func(name string) bool
	room       int             // bytes that may still be read
	read, done map[string]bool // identities, in this project and in any
	repeated   map[string]bool // names of the files that another project has reported
}

func (p *project) open(name string) (string, error) {
	id := identity(name)
	text, err := readFile(name, p.room)
	p.repeated[name] = p.done[id]
	p.read[id], p.done[id], p.room = true, true, p.room-len(text)
	return text, err
}

// load finds a file beside the main one, as TeX does, or else beside the one
// that asks. Each is read once, so files that include each other come to an end.
func (p *project) load(from, target string) (name, text string, err error) {
	for _, folder := range []string{p.folder, filepath.Dir(from)} {
		if filepath.IsAbs(target) {
			folder = ""
		}
		for _, extension := range []string{".tex", ""} {
			if name = filepath.Join(folder, target+extension); !isRegular(name) {
				continue
			}
			if p.read[identity(name)] || !p.wanted(name) {
				return "", "", nil
			}
			text, err = p.open(name)
			return name, text, err
		}
	}
	return "", "", errors.New("there is no such file")
}
